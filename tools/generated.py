"""Keeps the committed files that a tool makes up to date: writes those that differ, or checks."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
BASE_PACK = ROOT / "packs" / "base"


class Content(NamedTuple):
    """What a file should hold. More than one encoding may do, since libraries differ."""

    encode: Callable[[], bytes]
    is_in: Callable[[bytes], bool]


def exactly(data: bytes) -> Content:
    return Content(lambda: data, lambda found: found == data)


def make_parser(module: str, description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=f"python3 -m {module}", description=description)
    parser.add_argument("--check", action="store_true",
                        help="write nothing; fail if a file differs from what would be written")
    return parser


def update(make: Callable[[], dict[Path, Content]], parser: argparse.ArgumentParser) -> int:
    """Returns the exit status."""
    only_check = parser.parse_args().check
    files = make()
    stale = [path for path, content in files.items()
             if not (path.is_file() and content.is_in(path.read_bytes()))]
    for path in stale:
        if only_check:
            print(f"{path} is missing or out of date; run: {parser.prog}", file=sys.stderr)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(files[path].encode())
            print(f"wrote {path}")
    return 1 if only_check and stale else 0
