"""Checks that every C file includes only what its folder may see, and keeps system calls in place.

Usage: layering.py [ROOT]
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# A folder of src/ may include itself and those before it.
ENGINE_LAYERS = (
    "base", "formats", "content", "voxel", "terrain", "mesh", "store", "world", "scene",
    "command", "platform", "render", "ui", "script", "engine",
)

# Likewise for apps/, which see nothing of src/.
APP_LAYERS = ("game", "editor", "cli")

# Libraries that one folder keeps to itself.
CONFINED = (
    ("SDL", re.compile(r"SDL2?/|SDL[_.]"), "src/platform"),
    ("OpenAL", re.compile(r"AL/"), "src/platform"),
    ("OpenGL", re.compile(r"epoxy/|GL/|GLES\d?/|EGL/"), "src/render"),
    ("SQLite", re.compile(r"sqlite3"), "src/store"),
)

# These alone may call the system. Elsewhere a <header> must be ISO C's or a library's.
SYSTEM_FOLDERS = ("src/base", "src/platform")
PORTABLE = re.compile(
    r"(assert|ctype|errno|float|inttypes|limits|locale|math|time|string"
    r"|std(align|arg|atomic|bool|def|int|io|lib|noreturn)|[a-z]mmintrin"
    r"|ft2build|jansson|lauxlib|lua|lualib|Python|stb_\w+|zlib|zstd)\.h$"
    r"|(ashlar|assimp|cglm|fontconfig)/")

# System calls that come with ISO C's headers.
SYSTEM_CALL = re.compile(
    r"(?<![\w.>])(system|popen|realpath|mkstemp|mkdtemp|setenv|unsetenv|putenv|fileno|fdopen"
    r"|nanosleep|clock_gettime)\(")

# The only C++, which alone sees Dear ImGui and may also see OpenGL.
BRIDGE = Path("apps/editor/gui/bridge.cpp")
IMGUI = re.compile(r"(backends/|imgui/)?imgui")

INCLUDE = re.compile(r'\s*#\s*include\s*(["<])([^">]+)[">]')


def fault(path: Path, header: str) -> str | None:
    """Why the file at `path`, relative to the root, may not include `header`."""
    top, folder = path.parts[:2]
    if ".." in Path(header).parts:
        return "name it without .."
    if IMGUI.match(header) and path != BRIDGE:
        return f"only {BRIDGE} may see Dear ImGui"
    for library, pattern, home in CONFINED:
        is_allowed = f"{top}/{folder}" == home or (path == BRIDGE and library == "OpenGL")
        if pattern.match(header) and not is_allowed:
            return f"only {home}/ may see {library}"
    target = header.split("/")[0]
    if target not in ENGINE_LAYERS + APP_LAYERS:
        return None
    if top == "include":
        return "a public header may include only public headers"
    layers = ENGINE_LAYERS if top == "src" else APP_LAYERS
    if target not in layers:
        return "apps use only the public headers" if top == "apps" else "the engine sees no app"
    if folder not in layers:
        return f"{top}/{folder}/ has no place among the layers"
    if layers.index(target) > layers.index(folder):
        return f"{target}/ is a higher layer than {folder}/"
    return None


def is_portable(header: str) -> bool:
    libraries = (PORTABLE, IMGUI, *(pattern for _, pattern, _ in CONFINED))
    return any(pattern.match(header) for pattern in libraries)


def line_fault(path: Path, line: str) -> str | None:
    may_call_system = "/".join(path.parts[:2]) in SYSTEM_FOLDERS
    system_rule = "only src/base/ and src/platform/ may call the system"
    if include := INCLUDE.match(line):
        bracket, header = include.groups()
        reason = fault(path, header)
        if not (reason or may_call_system or bracket == '"' or is_portable(header)):
            reason = system_rule
        return reason and f"includes {header}: {reason}"
    call = None if may_call_system else SYSTEM_CALL.search(line)
    return f"calls {call[1]}: {system_rule}" if call else None


def faults(root: Path) -> Iterator[str]:
    for top in ("include", "src", "apps"):
        for file in sorted([*(root / top).rglob("*.[ch]"), *(root / top).rglob("*.cpp")]):
            path = file.relative_to(root)
            for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
                if reason := line_fault(path, line):
                    yield f"{path}:{number}: {reason}"


def main() -> int:
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent
    found = list(faults(root))
    for line in found:
        print(line, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
