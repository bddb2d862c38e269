"""Follows the manual's tutorials as they are printed, and compiles its C.

A block after "Save this as `FILE`" is written to that file. A `sh` block is run, and a `text` block
is what the commands before it must print.
"""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path.cwd()
PROGRAM = Path(os.environ["ASHLAR_PROGRAM"])
BLOCK = re.compile(r"(.*?)^```(\w*)\n(.*?)^```", re.S | re.M)

# Stands in for the program, so that nothing opens a window and pictures are small.
WRAPPER = """#!/bin/bash
subcommand=$1
shift
case $subcommand in
edit) exit ;;
play) if [[ -d $1 ]]; then subcommand=render; set -- "$@" -o played.png --steps 60 --distance 32
          set -- "$@" --quality low --horizon 0
      else subcommand=exec; exec <<< "tick 2" > /dev/null; fi ;;
esac
[[ $subcommand == render ]] && set -- "$@" --size 96x54
exec "$ASHLAR_PROGRAM" "$subcommand" "$@"
"""

# What the manual's fragments of C take for granted.
C_CONTEXT = """#include <ashlar/ashlar.h>
#include <math.h>
#include <stdio.h>
AshWorld *world; AshScene *scene; AshProject *project; AshCamera camera; AshError error; int score;
void drop_loot(AshCell cell);
"""


def blocks_of(page: str, language: str) -> list[str]:
    found = BLOCK.findall((ROOT / page).read_text(encoding="utf-8"))
    return [body for _, kind, body in found if kind == language]


def as_c_file(block: str) -> str:
    """Leaves a fragment's definitions at the top, and puts its statements in a function."""
    if "int main(" in block:
        return block
    parts = re.split(r"\n\n(?=\S)", block)
    outer = [part for part in parts if part.startswith(("static ", "typedef ", "enum "))]
    inner = [part for part in parts if part not in outer]
    return "\n".join([C_CONTEXT, *outer, "void fragment(void) {", *inner, "}"])


class Snippets(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.save("build/release/ashlar", WRAPPER).chmod(0o755)
        self.environment = {name: value for name, value in os.environ.items()
                            if not name.startswith("XDG_") and "DISPLAY" not in name}
        self.environment |= {"HOME": str(self.folder),
                             "PATH": f"{self.folder}/build/release:{os.environ['PATH']}"}

    def save(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def shell(self, commands: str) -> str:
        result = subprocess.run(["bash", "-eo", "pipefail", "-c", commands], cwd=self.folder,
                                env=self.environment, stdin=subprocess.DEVNULL, text=True,
                                capture_output=True)
        self.assertEqual(result.returncode, 0, f"\n{commands}{result.stdout}{result.stderr}")
        self.assertNotRegex(result.stderr, r"\.(lua|py):\d+", commands)
        return result.stdout

    def follow(self, page: str) -> int:
        """Returns how many promised outputs were compared."""
        printed, compared = "", 0
        for prose, language, body in BLOCK.findall((ROOT / page).read_text(encoding="utf-8")):
            if named := re.search(r"[Ss]ave\s+this\s+as\s+`([^`]+)`:\s*$", prose):
                self.save(named[1], body)
            elif language == "sh" and not re.search(r"^(sudo )?make ", body, re.M):
                printed = self.shell(body)
            elif language == "text":
                self.assertEqual(printed, body)
                compared += 1
        return compared

    def test_the_readme(self) -> None:
        (self.folder / "examples").symlink_to(ROOT / "examples")
        self.follow("README.md")
        self.assertTrue((self.folder / "played.png").exists())

    def test_the_tour(self) -> None:
        self.assertEqual(self.follow("docs/tour.md"), 3)

    def test_modding(self) -> None:
        self.assertEqual(self.follow("docs/modding.md"), 1)
        counts = self.shell("echo count -200 55 -200 200 100 200 | ashlar exec isles.ashlar")
        self.assertGreater(int(re.findall(r'"moonstone": (\d+)', counts)[0]), 100)

    def test_import_and_export(self) -> None:
        self.assertEqual(self.follow("docs/import-export.md"), 1)

    def test_scripting(self) -> None:
        self.assertEqual(self.follow("docs/scripting.md"), 2)
        for block in blocks_of("docs/scripting.md", "lua"):
            self.save("snippet.lua", block)
            self.shell("echo script snippet.lua | ashlar exec my.ashlar")
        self.shell("sed -i s/coin.lua/coin.py/ my_game/scenes/main.json\n"
                   "ashlar play my_game --trust")

    def test_c_compiles(self) -> None:
        pages = sorted((ROOT / "docs").glob("*.md"))
        blocks = [block for page in pages for block in blocks_of(str(page), "c")]
        self.assertGreater(len(blocks), 5)
        for number, block in enumerate(blocks):
            self.save(f"{number}.c", as_c_file(block))
        self.shell(f"cc -std=c17 -Werror -fsyntax-only -I'{ROOT}/include' *.c")

    def test_the_first_program_draws_a_world(self) -> None:
        self.save("game.c", blocks_of("docs/library.md", "c")[0])
        self.shell(f"cc game.c -I'{ROOT}/include' -L'{PROGRAM.parent}' -lashlar -o game\n"
                   f"LD_LIBRARY_PATH='{PROGRAM.parent}' ASHLAR_SNAPSHOT=game.png ./game")
        self.assertGreater((self.folder / "game.png").stat().st_size, 50_000)


if __name__ == "__main__":
    unittest.main()
