"""The layering check passes what is allowed, and fails on each kind of breach."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path


def check(path: str, line: str) -> "subprocess.CompletedProcess[str]":
    with tempfile.TemporaryDirectory() as root:
        file = Path(root, path)
        file.parent.mkdir(parents=True)
        file.write_text(f"/* A file. */\n{line}\n")
        command = [sys.executable, "tools/layering.py", root]
        return subprocess.run(command, capture_output=True, text=True)


class Layering(unittest.TestCase):
    def test_allowed(self) -> None:
        for path, include in (
            ("src/mesh/a.c", '"voxel/section.h"'),
            ("src/platform/a.c", "<SDL.h>"),
            ("src/render/a.h", "<epoxy/gl.h>"),
            ("src/base/a.c", "<unistd.h>"),
            ("src/world/a.c", "<stdatomic.h>"),
            ("apps/cli/a.c", '"game/ui/menu.h"'),
        ):
            with self.subTest(path=path, include=include):
                self.assertEqual(check(path, f"#include {include}").returncode, 0)

    def test_breaches(self) -> None:
        for path, include, reason in (
            ("src/voxel/a.c", '"mesh/quad.h"', "higher layer"),
            ("src/voxel/a.c", '"../mesh/quad.h"', "without .."),
            ("src/misc/a.c", '"base/map.h"', "no place"),
            ("src/engine/a.c", '"game/game.h"', "sees no app"),
            ("src/render/a.c", "<SDL2/SDL.h>", "only src/platform/"),
            ("src/platform/a.c", "<epoxy/gl.h>", "only src/render/"),
            ("apps/game/ui/a.c", '"base/memory.h"', "public headers"),
            ("apps/game/a.c", '"cli/cli.h"', "higher layer"),
            ("src/store/a.c", "<pthread.h>", "call the system"),
            ("apps/cli/a.c", "<signal.h>", "call the system"),
            ("include/ashlar/a.h", "<sys/types.h>", "call the system"),
            ("include/ashlar/a.h", '"base/memory.h"', "public headers"),
        ):
            with self.subTest(path=path, include=include):
                result = check(path, f"#include {include}")
                self.assertEqual(result.returncode, 1)
                self.assertIn(f"{path}:2: ", result.stderr)
                self.assertIn(reason, result.stderr)

    def test_system_calls_that_need_no_system_header(self) -> None:
        self.assertIn("calls realpath", check("src/ui/a.c", "x = realpath(a, NULL);").stderr)
        self.assertEqual(check("src/ui/a.c", "add_system(a);").returncode, 0)
        self.assertEqual(check("src/base/a.c", "x = realpath(a, NULL);").returncode, 0)


if __name__ == "__main__":
    unittest.main()
