"""The public C API is as recorded, and the check notices each kind of change."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import api_record

RECORD = api_record.RECORD.read_text()


def problem_after(old: str, new: str) -> str:
    """What the check says once ashlar/check.h or ashlar/json.h is changed."""
    with tempfile.TemporaryDirectory() as folder:
        headers = Path(shutil.copytree(api_record.HEADERS, Path(folder, "include")))
        for header in headers / "ashlar/check.h", headers / "ashlar/json.h":
            header.write_text(header.read_text().replace(old, new))
        return api_record.problem(RECORD, headers)


@unittest.skipUnless(sys.maxsize > 2**32, "the record has 64-bit layouts")
class Api(unittest.TestCase):
    def test_the_headers_agree_with_the_record(self) -> None:
        if problem := api_record.problem(RECORD):
            self.fail(problem)

    def test_the_library_exports_the_recorded_functions(self) -> None:
        library = Path(os.environ["ASHLAR_PROGRAM"]).with_name("libashlar.so")
        symbols = subprocess.check_output(["nm", "-D", "--defined-only", library], text=True)
        self.assertEqual(set(re.findall(r" T (ash_\w+)", symbols)),
                         set(re.findall(r"^FUNCTION\((\w+)", RECORD, re.M)))

    def test_breaks_are_caught(self) -> None:
        for old, new, name in [
            ("ash_check(const AshCheckDesc", "ash_check(AshCheckDesc", "ash_check"),
            ("ash_json_free(", "ash_json_release(", "ash_json_free"),
            ("int line, column;", "int column, line;", "line"),
            ("int pack_count;", "float pack_count;", "pack_count"),
            ("ASH_RESERVED(8)", "ASH_RESERVED(9)", "AshCheckDesc"),
            ("ASH_JSON_NULL,", "ASH_JSON_NULL, ASH_JSON_DATE,", "ASH_JSON_BOOL"),
        ]:
            with self.subTest(new):
                self.assertRegex(problem_after(old, new), f"(?s){name}.*This breaks")

    def test_an_addition_asks_to_be_recorded(self) -> None:
        problem = problem_after("bool trust;", "bool trust, deep;")
        self.assertRegex(problem, r"(?s)^MEMBER\(AshCheckDesc, deep, 21, bool\).*--add")

    def test_a_parameter_may_be_renamed(self) -> None:
        self.assertEqual(problem_after("AshCheckDesc *desc", "AshCheckDesc *what"), "")


if __name__ == "__main__":
    unittest.main()
