"""Makes the example projects' models and pictures."""

import sys
from pathlib import Path

from ...generated import ROOT, Content, exactly, make_parser, update
from .. import png
from . import pictures, sculptures

EXAMPLES = ROOT / "examples"


def make_files() -> dict[Path, Content]:
    files = {EXAMPLES / name: png.content(picture) for name, picture in pictures.paint().items()}
    return files | {EXAMPLES / "gallery" / "models" / name: exactly(text.encode())
                    for name, text in sculptures.carve().items()}


if __name__ == "__main__":
    sys.exit(update(make_files, make_parser("tools.art.examples", __doc__)))
