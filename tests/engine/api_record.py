"""Holds the public C API to its record, tests/engine/api_record.inc.

Each line of the record is a fact that the compiler checks against the headers: a function's type,
a struct's size, a member's place and type, or a constant's value. So a parameter may be renamed,
but nothing that a compiled program relies on may change. The layouts are those of 64-bit Linux.

    python3 tests/engine/api_record.py          checks
    python3 tests/engine/api_record.py --add    records what is new, and never changes a line
"""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

RECORD = Path("tests/engine/api_record.inc")
HEADERS = Path("include")
INCLUDES = '#include <stddef.h>\n#include <stdio.h>\n#include "ashlar/ashlar.h"\n'
CHECKS = """
#define SAME(thing, ...) __builtin_types_compatible_p(__typeof__(thing), __VA_ARGS__)
#define FUNCTION(name, ...) _Static_assert(SAME(name, __VA_ARGS__), #name " changed");
#define TYPE(name, ...) _Static_assert(SAME(name, __VA_ARGS__), #name " changed");
#define SIZE(name, bytes) _Static_assert(sizeof(name) == (bytes), #name " changed its size");
#define VALUE(name, value) _Static_assert((name) == (value), #name " changed its value");
#define MEMBER(type, name, offset, ...) _Static_assert(offsetof(type, name) == (offset) && \\
    SAME(((type *)0)->name, __VA_ARGS__), #type "." #name " changed");
"""


def compile_c(source: str, headers: Path, *options: str) -> "subprocess.CompletedProcess[str]":
    command = ["cc", "-std=c17", "-I", str(headers), *options, "-x", "c", "-"]
    return subprocess.run(command, input=INCLUDES + source, capture_output=True, text=True)


def public_text(headers: Path) -> str:
    """Ashlar's own declarations and macros, preprocessed."""
    kept, is_ours = [], False
    for line in compile_c("", headers, "-E", "-dD").stdout.splitlines():
        if marker := re.match(r'# \d+ "(.*)"', line):
            is_ours = Path(marker[1]).parent == headers / "ashlar"
        elif is_ours:
            kept.append(line)
    return "\n".join(kept).replace("_Bool", "bool").replace("__extension__ ", "")


def split(text: str, separator: str) -> list[str]:
    """Splits outside all brackets."""
    parts, depth = [""], 0
    for letter in text:
        depth += (letter in "({[") - (letter in ")}]")
        if letter == separator and depth == 0:
            parts.append("")
        else:
            parts[-1] += letter
    return [part.strip() for part in parts if part.strip()]


def declared(declaration: str) -> Iterator[tuple[str, str]]:
    """The names and types in, say, "const char *a, *b[2]"."""
    base = ""
    for part in split(declaration, ","):
        part = base + part
        name = re.search(r"(?<=\(\*)\w+|\w+(?=\(\w|\[|$)", part)
        assert name, f"cannot read the declaration {declaration}"
        base = base or part[:name.start()].split("*")[0]
        yield name[0], (part[:name.start()] + part[name.end():]).strip()


def members(body: str, prefix: str = "") -> Iterator[tuple[str, str]]:
    for declaration in split(body, ";"):
        if inner := re.fullmatch(r"(?:union|struct) \{(.*)\} ?(\w*)", declaration):
            yield from members(inner[1], f"{prefix}{inner[2]}." if inner[2] else prefix)
        else:
            yield from ((prefix + name, kind) for name, kind in declared(declaration))


def questions(headers: Path) -> Iterator[tuple[str, str]]:
    """Lines of the record, each with the C expression that gives its %lld, if it has one."""
    text = public_text(headers)
    for name in re.findall(r"^#define (ASH_\w+) \(?-?\d+\)?$", text, re.M):
        yield f"VALUE({name}, %lld)", name
    text = " ".join(re.sub(r"^#.*", "", text, flags=re.M).split())
    text = re.sub(r" ?__attribute__\(\(\w+\([^)]*\)\)\) ?", "", text)
    text = re.sub(r"static inline [^{]*\{.*?; \}", "", text)
    for declaration in split(text, ";"):
        if listed := re.fullmatch(r"(?:typedef )?enum ?\w* \{(.*)\} ?\w*", declaration):
            for name in (item.split()[0] for item in split(listed[1], ",")):
                yield f"VALUE({name}, %lld)", name
        elif struct := re.fullmatch(r"(?:typedef )?(?:struct|union) (\w+) \{(.*)\} ?\w*",
                                    declaration):
            yield f"SIZE({struct[1]}, %lld)", f"sizeof({struct[1]})"
            for name, kind in members(struct[2]):
                if name != "reserved":
                    place = f"{struct[1]}, {name}"
                    yield f"MEMBER({place}, %lld, {kind})", f"offsetof({place})"
        else:
            word = "TYPE" if declaration.startswith("typedef ") else "FUNCTION"
            for name, kind in declared(declaration.removeprefix("typedef ")):
                yield f"{word}({name}, {kind})", "0"


def describe(headers: Path) -> list[str]:
    """The record that these headers would have."""
    calls = "".join(f'printf("{line}\\n", (long long)({expression}));\n'
                    for line, expression in questions(headers))
    with tempfile.TemporaryDirectory() as folder:
        program = f"{folder}/describe"
        built = compile_c(f"int main(void) {{\n{calls}}}", headers, "-w", "-o", program)
        assert built.returncode == 0, built.stderr
        return subprocess.check_output([program], text=True).splitlines()


def subject(line: str) -> str:
    return ",".join(line.split(",")[:2 if line.startswith("MEMBER") else 1])


def breaks(record: str, headers: Path = HEADERS) -> str:
    """The compiler's complaints; empty if every recorded fact still holds."""
    checked = compile_c(CHECKS + record, headers, "-fsyntax-only")
    return checked.stderr if checked.returncode else ""


def additions(record: str, headers: Path = HEADERS) -> list[str]:
    known = {subject(line) for line in record.splitlines()}
    return list(dict.fromkeys(line for line in describe(headers) if subject(line) not in known))


def problem(record: str, headers: Path = HEADERS) -> str:
    if complaints := breaks(record, headers):
        return (f"{complaints}This breaks programs built on the released C API. Keep what was "
                "there, and add a new function, or a member in place of reserved words.")
    if new := additions(record, headers):
        return "\n".join([*new, "To record these: python3 tests/engine/api_record.py --add"])
    return ""


def main() -> None:
    if sys.argv[1:] == ["--add"]:
        record = RECORD.read_text()
        RECORD.write_text(record + "".join(f"{line}\n" for line in additions(record)))
    sys.exit(problem(RECORD.read_text()) or None)


if __name__ == "__main__":
    main()
