"""Holds the script API, the console commands and the command line to interface_record.txt.

Each line of that record is a name and what it takes, as the program itself describes them. A later
version may add names, alternatives ("a|b") and optional words at the end ("[c]"). It may not take
anything away, or add an argument to an event, which would break handlers in Python.

    python3 tests/cli/interface_record.py          checks
    python3 tests/cli/interface_record.py --add    records what is new, if nothing is broken
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

RECORD = Path("tests/cli/interface_record.txt")


def ask(*arguments: str, typed: str = "") -> str:
    program = os.environ.get("ASHLAR_PROGRAM", "build/release/ashlar")
    return subprocess.run([program, *arguments], input=typed, capture_output=True, text=True,
                          check=True).stdout


def parameter_words(parameters: str) -> Iterator[str]:
    for name, kind, optional in re.findall(r"(\w+): (\w+)(\??)", parameters):
        yield f"[{name}:{kind}]" if optional else f"{name}:{kind}"


def script_lines() -> Iterator[str]:
    heading = table = ""
    for line in ask("api").splitlines():
        if line.startswith("## "):
            heading = line
        elif title := re.match(r"\| (Function|Event|Member) \|", line):
            is_method = title[1] == "Function" and heading == "## An entity"
            table = "method" if is_method else title[1].lower()
        elif row := re.match(r"\| `(\w+)(?:\((.*?)\))?` \| (.*?) ?\|", line):
            yield f"{table} {row[1]} = {' '.join(parameter_words(row[2] or ''))}"
            if table != "event" and row[3]:
                yield f"{table} {row[1]} gives = {row[3]}"
    vector = ask("api", "lua").split("---@class Vector")[1].split("\n\n")[0]
    for name in re.findall(r"---@(?:field|operator) (\w+)", vector):
        yield f"vector {name} ="


def console_lines() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        world = f"{folder}/empty.ashlar"
        ask("new", world, "--preset", "flat")
        for command in json.loads(ask("exec", world, typed="help\n"))["commands"]:
            name, _, words = command["usage"].partition(" ")
            yield f"command {name} = {words}"


def option_lines(owner: str, page: str) -> Iterator[str]:
    for short, long, value in re.findall(r"^  (?:(-\w), )?(--[\w-]+)(?: (\S+))?", page, re.M):
        yield from (f"option {owner} {flag} = {value}" for flag in (short, long) if flag)


def program_lines() -> Iterator[str]:
    page = ask("--help")
    yield from option_lines("ashlar", page)
    for name in re.findall(r"^  ([a-z]+(?: [a-z]+)?)(?= |$)", page, re.M):
        own = ask(*name.split(), "--help")
        usage = own.splitlines()[0].removeprefix(f"Usage: ashlar {name}")
        yield f"subcommand {name} = {usage.replace('[OPTIONS]', '').strip()}"
        yield from option_lines(name, own.split("General options:")[0])


def describe_program() -> str:
    lines = [*script_lines(), *console_lines(), *program_lines()]
    return "".join(sorted(f"{line.rstrip()}\n" for line in lines))


def words_by_name(record: str) -> dict[str, list[str]]:
    pairs = (line.split(" =") for line in record.splitlines())
    return {name: words.split() for name, words in pairs}


def is_optional(word: str) -> bool:
    return word.startswith("[")


def word_covers(old: str, new: str) -> bool:
    old_choices, new_choices = (set(word.strip("[]").split("|")) for word in (old, new))
    return old_choices <= new_choices and is_optional(old) <= is_optional(new)


def words_cover(name: str, old: list[str], new: list[str]) -> bool:
    if name.startswith("event "):
        return old == new
    return (len(new) >= len(old) and all(map(word_covers, old, new))
            and all(map(is_optional, new[len(old):])))


def breaks(record: str, description: str) -> list[str]:
    now = words_by_name(description)
    return [
        f"{name} is gone" if name not in now
        else f"{name} was \"{' '.join(old)}\", and is now \"{' '.join(now[name])}\""
        for name, old in words_by_name(record).items()
        if name not in now or not words_cover(name, old, now[name])
    ]


def main() -> None:
    description = describe_program()
    if found := breaks(RECORD.read_text(), description):
        sys.exit("\n".join([*found, "This breaks scripts that were written for a release."]))
    if sys.argv[1:] == ["--add"]:
        RECORD.write_text(description)


if __name__ == "__main__":
    main()
