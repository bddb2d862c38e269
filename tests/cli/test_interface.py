"""Scripts, commands and options are as recorded, and the check notices each kind of change."""

import unittest

from interface_record import RECORD, breaks, describe_program

RECORDED = RECORD.read_text()


class Interface(unittest.TestCase):
    def breaks_after(self, old: str, new: str) -> list[str]:
        self.assertIn(old, RECORDED)
        return breaks(RECORDED, RECORDED.replace(old, new))

    def test_the_program_agrees_with_the_record(self) -> None:
        self.assertEqual(breaks(RECORDED, describe_program()), [])

    def test_breaks_are_caught(self) -> None:
        for old, new in [
            ("function quit =", "function leave ="),
            ("function get_height = x:integer z:integer",
             "function get_height = z:integer x:integer"),
            ("function get_block gives = text", "function get_block gives = text?"),
            ("function find = name:text", "function find = name:text under:entity"),
            ("[members:table]", "members:table"),
            ("event step = dt:number", "event step = dt:number [count:integer]"),
            ("command give = ITEM [N]", "command give = ITEM"),
            ("subcommand new = WORLD", "subcommand new = WORLD --seed N"),
            ("option render -o = OUT.png\n", ""),
            ("option render --gl = core|es", "option render --gl = core"),
        ]:
            with self.subTest(new):
                self.assertEqual(len(self.breaks_after(old, new)), 1)

    def test_additions_pass(self) -> None:
        for old, new in [
            ("function quit =\n", "function quit = [status:integer]\nfunction pause =\n"),
            ("command height = X Z", "command height = X [Z]"),
            ("option render --gl = core|es", "option render --gl = core|es|any"),
        ]:
            with self.subTest(new):
                self.assertEqual(self.breaks_after(old, new), [])


if __name__ == "__main__":
    unittest.main()
