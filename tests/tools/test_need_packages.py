"""The package installer, on a PATH where apt, dpkg, sudo and id are stand-ins."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

PACKAGES = """\
# groups  package  probe        why
build     present  run:bash     is there
build     absent   run:nothing  draws text
lint,test other    -            checks things
"""

# Knows of no package until its lists are updated.
APT_GET = """
[[ $1 == --simulate ]] || echo "apt-get $*" >>"$LOG"
[[ $* == *update* ]] && : >"$LOG.lists"
[[ -e $LOG.lists ]]
"""


class NeedPackages(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.log = self.folder / "log"
        self.log.touch()
        (self.folder / "list").write_text(PACKAGES)
        for name in ("bash", "env"):
            os.symlink(str(shutil.which(name)), self.folder / name)
        self.stand_in("dpkg-query", '[[ $3 == present ]] && echo "<installed>"')
        self.stand_in("apt-get", APT_GET)
        self.stand_in("id", "echo 0")

    def stand_in(self, name: str, script: str) -> None:
        (self.folder / name).write_text(f"#!{self.folder}/bash\n{script}\n")
        (self.folder / name).chmod(0o755)

    def need(self, group: str, status: int) -> str:
        result = subprocess.run(
            ["bash", "tools/need_packages.sh", group],
            env={
                "PATH": str(self.folder),
                "LOG": str(self.log),
                "ASHLAR_PACKAGE_LIST": str(self.folder / "list"),
            },
            capture_output=True,
            text=True,
        )
        self.assertEqual(result.returncode, status, result.stderr)
        return result.stderr

    def test_installs_only_what_is_missing_after_an_update(self) -> None:
        self.assertRegex(self.need("build", 0), r"absent +draws text")
        self.assertRegex(self.log.read_text(), r"^.* update\n.* install .*recommends absent\n$")

    def test_keeps_lists_that_work(self) -> None:
        Path(f"{self.log}.lists").touch()
        self.need("test", 0)
        self.assertRegex(self.log.read_text(), r"^.* install .*recommends other\n$")

    def test_is_silent_when_nothing_is_missing(self) -> None:
        self.stand_in("dpkg-query", 'echo "<installed>"')
        self.assertEqual(self.need("build", 0) + self.log.read_text(), "")

    def test_uses_sudo_or_says_what_to_run(self) -> None:
        self.stand_in("id", "echo 1000")
        self.assertIn("apt-get install absent", self.need("build", 1))
        self.assertEqual(self.log.read_text(), "")
        self.stand_in("sudo", 'echo -n "sudo " >>"$LOG"; exec "$@"')
        self.assertIn("through sudo", self.need("build", 0))
        self.assertRegex(self.log.read_text(), r"sudo apt-get .* install")

    def test_fails_when_apt_does(self) -> None:
        self.stand_in("apt-get", "exit 100")
        self.assertIn("Could not install: absent", self.need("build", 1))

    def test_names_what_is_missing_on_other_systems(self) -> None:
        (self.folder / "apt-get").unlink()
        message = self.need("build", 1)
        self.assertRegex(message, r"absent +draws text")
        self.assertNotIn("present", message)


if __name__ == "__main__":
    unittest.main()
