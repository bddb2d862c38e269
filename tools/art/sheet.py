"""The contact sheet: each texture enlarged and tiled, so that seams and repeats show."""

from collections.abc import Sequence

from .drawing import Picture, filled, stamp
from .grid import SIZE, Grid
from .palette import Color

BACKDROP = Color(52, 58, 74)
REPEATS, SCALE, GAP, COLUMNS = 3, 5, 2, 6
PATCH = SIZE * REPEATS


def patch(texture: Picture) -> Picture:
    """Tiles the first frame over the backdrop."""
    def color(x: int, y: int) -> Color:
        texel = texture[x, y % SIZE]
        return BACKDROP.mixed(texel.with_alpha(255), texel.alpha / 255)

    return Grid(color, PATCH, PATCH)


def contact_sheet(textures: Sequence[Picture]) -> Picture:
    pitch = PATCH + GAP
    rows = (len(textures) + COLUMNS - 1) // COLUMNS
    sheet = filled(BACKDROP, min(len(textures), COLUMNS) * pitch + GAP, rows * pitch + GAP)
    for index, texture in enumerate(textures):
        row, column = divmod(index, COLUMNS)
        stamp(sheet, patch(texture), (GAP + column * pitch, GAP + row * pitch))
    return sheet.enlarged(SCALE)
