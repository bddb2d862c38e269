"""Presses Tab in real shells, on a terminal. Usage: shells.py PREFIX"""

import os
import pty
import select
import signal
import sys
import tempfile
import unittest
from pathlib import Path

PATIENCE_SECONDS = 120

# What is typed before Tab, and the line that results.
CASES = (
    ("ren", "render"),
    ("--threads 2 bench gen", "--threads 2 bench generate"),
    ("bench generate --rad", "bench generate --radius"),
    ("render my", "render my house.ashlar"),
    ("render --qual", "render --quality"),
    ("render --quality me", "render --quality medium"),
    ("render --quality=me", "render --quality=medium"),
    ("render --fov me", "render --fov me"),
    ("new w --preset isl", "new w --preset islands"),
    ("new w --pack m", "new w --pack mod/"),
    ("api py", "api python"),
)

# Stands in front of the program, to show each line as the shell ran it.
RECORDER = """#!/bin/sh
[ "$1" = --complete ] && exec "$TREE/bin/ashlar" "$@"
echo "ran<$*>"
"""


class Shells(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.addCleanup(scratch.cleanup)
        self.home = Path(scratch.name)
        for folder in ("bin", "mod", ".local/share/fish/generated_completions"):
            (self.home / folder).mkdir(parents=True)
        (self.home / "my house.ashlar").touch()
        (self.home / "bin/ashlar").write_text(RECORDER)
        (self.home / "bin/ashlar").chmod(0o755)

    def start(self, command: list[str]) -> int:
        prefix = sys.argv[1]
        shell, terminal = pty.fork()
        if shell == 0:
            os.chdir(self.home)
            os.execvpe(command[0], command, {
                "HOME": str(self.home), "PATH": f"{self.home}/bin:/usr/bin:/bin", "TERM": "xterm",
                "TREE": prefix, "XDG_DATA_DIRS": f"{prefix}/share:/usr/share",
                "XDG_RUNTIME_DIR": str(self.home)})
        self.addCleanup(os.close, terminal)
        self.addCleanup(os.waitpid, shell, 0)
        self.addCleanup(os.kill, shell, signal.SIGKILL)
        return terminal

    def read_until(self, terminal: int, end: str) -> str:
        seen = b""
        while not seen.endswith(end.encode()):
            is_ready = select.select([terminal], [], [], PATIENCE_SECONDS)[0]
            self.assertTrue(is_ready, f"gave up waiting for {end!r} after {seen!r}")
            seen += os.read(terminal, 1)
        return seen.decode().removesuffix(end)

    def check(self, command: list[str], start_file: str, settings: str) -> None:
        (self.home / start_file).parent.mkdir(parents=True, exist_ok=True)
        (self.home / start_file).write_text(settings)
        terminal = self.start(command)
        for typed, line in CASES:
            self.read_until(terminal, "ready:")
            os.write(terminal, f"ashlar {typed}\t\r".encode())
            self.read_until(terminal, "ran<")
            with self.subTest(typed=typed):
                self.assertEqual(self.read_until(terminal, ">").rstrip("/"), line.rstrip("/"))

    def test_bash(self) -> None:
        self.check(["bash"], ".bashrc", "PS1=ready:; . /usr/share/bash-completion/bash_completion")

    def test_zsh(self) -> None:
        self.check(["zsh"], ".zshrc", "PS1=ready:; fpath+=($TREE/share/zsh/site-functions)\n"
                                      "autoload compinit; compinit -u")

    def test_fish(self) -> None:
        self.check(["fish"], ".config/fish/config.fish", "function fish_prompt; echo ready:; end")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
