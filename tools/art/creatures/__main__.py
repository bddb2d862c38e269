"""The command line: writes the base pack's models and skins, or checks them."""

import argparse
import sys
from pathlib import Path

from .. import png
from ..__main__ import BASE_PACK
from . import animals, gltf, walkers
from .skin import Skin


def stale_files(folder: Path) -> dict[Path, bytes]:
    """What each file that is missing or different should hold."""
    stale = {}
    for name, figure in (animals.build() | walkers.build()).items():
        skin = Skin(figure)
        skin_path, model_path = folder / f"{name}.png", folder / f"{name}.glb"
        model = gltf.encode(figure, skin, skin_path.name)
        if not (skin_path.is_file() and png.holds(skin_path.read_bytes(), skin.picture)):
            stale[skin_path] = png.encode(skin.picture)
        if not (model_path.is_file() and model_path.read_bytes() == model):
            stale[model_path] = model
    return stale


def run(folder: Path, only_check: bool) -> int:
    stale = stale_files(folder)
    for path, data in stale.items():
        if only_check:
            print(f"{path} is missing or out of date; run: python3 -m tools.art.creatures",
                  file=sys.stderr)
        else:
            folder.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
            print(f"built {path}")
    return 1 if only_check and stale else 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m tools.art.creatures",
                                     description="Builds the base pack's creatures and player.")
    parser.add_argument("--check", action="store_true",
                        help="write nothing; fail if a file differs from what would be built")
    parser.add_argument("--pack", type=Path, default=BASE_PACK, metavar="DIR",
                        help="the pack to build or check (default: packs/base)")
    arguments = parser.parse_args()
    try:
        return run(arguments.pack / "models", arguments.check)
    except OSError as error:
        print(error, file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
