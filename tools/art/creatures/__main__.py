"""Builds the models and skins of the base pack's creatures and player."""

import sys
from pathlib import Path

from ...generated import BASE_PACK, Content, exactly, make_parser, update
from .. import png
from . import animals, gltf, walkers
from .skin import Skin


def build_files() -> dict[Path, Content]:
    files = {}
    for name, figure in (animals.build() | walkers.build()).items():
        skin, skin_path = Skin(figure), BASE_PACK / "models" / f"{name}.png"
        files[skin_path] = png.content(skin.picture)
        files[skin_path.with_suffix(".glb")] = exactly(gltf.encode(figure, skin, skin_path.name))
    return files


if __name__ == "__main__":
    sys.exit(update(build_files, make_parser("tools.art.creatures", __doc__)))
