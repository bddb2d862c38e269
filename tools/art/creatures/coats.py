"""Coats paint the sides of boxes, each as it is seen from outside."""

import zlib
from collections.abc import Callable

from ..drawing import Picture, overlaid
from ..grid import Grid
from ..palette import MIDDLE, Ramp

# From the name of a side (front, back, left, right, top or bottom), its width and its height.
Coat = Callable[[str, int, int], Picture]


def grain(*place: object) -> float:
    """From -1 to 1, and always the same for one place."""
    return zlib.adler32(b"%d" % zlib.crc32(repr(place).encode())) % 61 / 30 - 1


def fur(ramp: Ramp, roughness: float = 0.6, lock: int = 1) -> Coat:
    """Paler on top and darker towards the belly, in locks that are so many texels long."""
    def paint(side: str, width: int, height: int) -> Picture:
        def tone(x: int, y: int) -> float:
            shade = {"top": 0.6, "bottom": -1.2}.get(side, 0.6 - 1.4 * (y + 0.5) / height)
            strand = (y + round(lock * grain(x, width))) // lock
            return MIDDLE + shade + roughness * round(1.4 * grain(side, x, strand, width))
        return Grid(lambda x, y: ramp(tone(x, y)), width, height)
    return paint


def curls(ramp: Ramp) -> Coat:
    """Staggered rows of round tufts, lit from above."""
    tuft = ((0, 2, 2, 0), (0, 1, 1, 0), (-1.2, -0.5, -0.5, -1.2))

    def paint(side: str, width: int, height: int) -> Picture:
        def tone(x: int, y: int) -> float:
            return MIDDLE + tuft[y % 3][(x + y // 3 * 2) % 4] + 0.4 * grain(side, x, y)
        return Grid(lambda x, y: ramp(tone(x, y)), width, height)
    return paint


def plain(ramp: Ramp, tone: float = MIDDLE) -> Coat:
    return lambda side, width, height: Grid(lambda x, y: ramp(tone), width, height)


def hemmed(coat: Coat, hem: Coat, rows: int, ragged: bool = False) -> Coat:
    """Another coat on the lowest rows and the underside: hooves, boots or a pale belly."""
    def paint(side: str, width: int, height: int) -> Picture:
        upper, lower = coat(side, width, height), hem(side, width, height)
        if side in ("top", "bottom"):
            return upper if side == "top" else lower
        return Grid(lambda x, y: (lower if y >= height - rows + (ragged and grain(x, side) > 0)
                                  else upper)[x, y], width, height)
    return paint


def striped(coat: Coat, ramp: Ramp, period: int) -> Coat:
    """Broken stripes that run from nose to tail."""
    def paint(side: str, width: int, height: int) -> Picture:
        picture = coat(side, width, height)
        for x, y in picture.points():
            across = {"left": y, "right": y, "top": min(x, width - 1 - x)}.get(side, 0)
            if across % period == 1 and grain(side, x, y) > -0.7:
                picture[x, y] = ramp(MIDDLE + grain(x, y))
        return picture
    return paint


def marked(coat: Coat, **marks: Picture) -> Coat:
    """Lays pictures over sides, from the top. `flank` is both left and right, with the nose to the
    left of the picture."""
    def paint(side: str, width: int, height: int) -> Picture:
        mark = marks.get("flank" if side in ("left", "right") else side)
        picture = coat(side, width, height)
        if mark is None:
            return picture
        picture = overlaid(picture, mark)
        if side != "right":
            return picture
        return Grid(lambda x, y: picture[width - 1 - x, y], width, height)
    return paint
