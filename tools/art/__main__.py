"""The command line: paints the base pack's art, checks it, or lays it out on a contact sheet."""

import argparse
import sys
from fnmatch import fnmatchcase
from pathlib import Path

from . import (animated, crafts, emblems, furniture, gear, goods, harvest, leaves, maps, masonry,
               ores, plants, png, rock, soil, wood)
from .drawing import Picture
from .sheet import contact_sheet

BASE_PACK = Path(__file__).resolve().parents[2] / "packs" / "base"
FAMILIES = (rock, masonry, soil, ores, wood, leaves, plants, harvest, crafts, furniture, animated)


def paint_textures() -> dict[str, Picture]:
    return {name: picture for family in FAMILIES for name, picture in family.paint().items()}


def paint_files(pack: Path) -> dict[Path, Picture]:
    images = emblems.paint() | gear.paint() | goods.paint()
    folders = {"textures": paint_textures(), "images": images, "maps": maps.paint()}
    return {pack / folder / f"{name}.png": picture
            for folder, pictures in folders.items() for name, picture in pictures.items()}


def stale_files(pack: Path) -> dict[Path, Picture]:
    return {path: picture for path, picture in paint_files(pack).items()
            if not (path.is_file() and png.holds(path.read_bytes(), picture))}


def write_pack(pack: Path) -> int:
    for path, picture in stale_files(pack).items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(png.encode(picture))
        print(f"painted {path}")
    return 0


def check_pack(pack: Path) -> int:
    stale = stale_files(pack)
    for path in stale:
        cause = "differs from what tools/art paints" if path.exists() else "is missing"
        print(f"{path} {cause}; run: python3 -m tools.art", file=sys.stderr)
    return 1 if stale else 0


def write_sheet(path: Path, patterns: list[str]) -> int:
    chosen = {name: picture for name, picture in paint_textures().items()
              if any(fnmatchcase(name, pattern) for pattern in patterns)}
    if not chosen:
        print(f"no texture is named like {' or '.join(patterns)}", file=sys.stderr)
        return 1
    path.write_bytes(png.encode(contact_sheet(list(chosen.values()))))
    print(f"{path} shows, row by row: {' '.join(chosen)}")
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m tools.art",
                                     description="Paints the base pack's textures and images.")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true",
                      help="write nothing; fail if a file differs from what would be painted")
    mode.add_argument("--sheet", type=Path, metavar="OUT.png",
                      help="write only a contact sheet, each texture enlarged and tiled 3x3")
    parser.add_argument("--only", nargs="+", metavar="NAME",
                        help="the textures on the sheet, such as stone or '*_ore'")
    parser.add_argument("--pack", type=Path, default=BASE_PACK, metavar="DIR",
                        help="the pack to paint or check (default: packs/base)")
    arguments = parser.parse_args()
    if arguments.only and not arguments.sheet:
        parser.error("--only needs --sheet")
    try:
        if arguments.sheet:
            return write_sheet(arguments.sheet, arguments.only or ["*"])
        return check_pack(arguments.pack) if arguments.check else write_pack(arguments.pack)
    except OSError as error:
        print(error, file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
