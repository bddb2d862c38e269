"""Paints the base pack's textures and images, and the desktop's icons."""

import sys
from fnmatch import fnmatchcase
from pathlib import Path

from ..generated import BASE_PACK, ROOT, Content, make_parser, update
from . import (animated, crafts, emblems, furniture, gear, goods, harvest, leaves, maps, masonry,
               ores, plants, png, rock, soil, wood)
from .drawing import Picture
from .sheet import contact_sheet

ICONS = ROOT / "packaging" / "icons"
FAMILIES = (rock, masonry, soil, ores, wood, leaves, plants, harvest, crafts, furniture, animated)


def paint_textures() -> dict[str, Picture]:
    return {name: picture for family in FAMILIES for name, picture in family.paint().items()}


def paint_files() -> dict[Path, Content]:
    images = emblems.paint() | gear.paint() | goods.paint()
    folders = {BASE_PACK / "textures": paint_textures(), BASE_PACK / "images": images,
               BASE_PACK / "maps": maps.paint(), ICONS: emblems.paint_desktop_icons()}
    return {folder / f"{name}.png": png.content(picture)
            for folder, pictures in folders.items() for name, picture in pictures.items()}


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
    parser = make_parser("tools.art", __doc__)
    parser.add_argument("--sheet", type=Path, metavar="OUT.png",
                        help="write only a contact sheet, each texture enlarged and tiled 3x3")
    parser.add_argument("--only", nargs="+", metavar="NAME",
                        help="the textures on the sheet, such as stone or '*_ore'")
    arguments = parser.parse_args()
    if arguments.sheet:
        return write_sheet(arguments.sheet, arguments.only or ["*"])
    if arguments.only:
        parser.error("--only needs --sheet")
    return update(paint_files, parser)


if __name__ == "__main__":
    sys.exit(main())
