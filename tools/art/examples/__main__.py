"""The command line: writes the example projects' models and pictures, or checks them."""

import argparse
import sys
from pathlib import Path

from .. import png
from . import pictures, sculptures

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"


def stale_files() -> dict[Path, bytes]:
    stale = {}
    for name, text in sculptures.carve().items():
        path = EXAMPLES / "gallery" / "models" / name
        if not path.is_file() or path.read_text() != text:
            stale[path] = text.encode()
    for name, picture in pictures.paint().items():
        path = EXAMPLES / name
        if not path.is_file() or not png.holds(path.read_bytes(), picture):
            stale[path] = png.encode(picture)
    return stale


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m tools.art.examples", description=__doc__)
    parser.add_argument("--check", action="store_true",
                        help="write nothing; fail if a file differs from what would be made")
    checking = parser.parse_args().check
    stale = stale_files()
    for path, data in stale.items():
        if checking:
            print(f"{path} is out of date; run: python3 -m tools.art.examples", file=sys.stderr)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
            print(f"made {path}")
    return 1 if checking and stale else 0


if __name__ == "__main__":
    sys.exit(main())
