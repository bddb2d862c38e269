"""Foliage: clumps of leaves over a dark depth, a quarter of it cut away."""

from collections.abc import Sequence

from . import palette
from .drawing import Picture, drawn, filled, strewn
from .grid import SIZE, Point
from .palette import CLEAR, Ramp
from .patterns import noise, scatter

HOLE_COUNT = SIZE * SIZE // 4
DEPTH_TONE = 2

BROAD = (".66. 6554 5443 .32.", "76. 654 .43", ".55. 5443 .432 ..2.", ".67 654 43.")
SMALL = (".6. 654 543 .2.", "76 53", "65. 543 .32", ".7 65 43")
NEEDLED = ("..6.. .545. 54.43 3...2", ".7. 545 3.3", "..5.. .645. 5.3.3")
FEATHERY = (".6665. 554443 .3.2..", "7665 .433", "655.. .4443 ..3.2")
BLOSSOMS = (".76. 7655 6543 .43.", ".7. 826 .5.", ".65. 6544 .432", "76 54")


def foliage(seed: int, shapes: Sequence[str], count: int, ramp: Ramp) -> Picture:
    sprites = [drawn(shape, ramp) for shape in shapes]
    picture = strewn(filled(CLEAR, SIZE, SIZE), sprites, scatter(seed, count))
    chance = noise(seed, SIZE // 2, SIZE // 2)

    def openness(point: Point) -> float:
        """Depth shows just under a clump; holes are what lies furthest from one."""
        x, y = point
        return chance[point] - bool(picture[x, y - 1].alpha)

    gaps = sorted((point for point in picture.points() if not picture[point].alpha), key=openness)
    for point in gaps[:-HOLE_COUNT]:
        picture[point] = ramp(DEPTH_TONE)
    # Holes keep a colour, for filters and for far leaves, which are drawn solid.
    return picture.map(lambda color: color if color.alpha else ramp(DEPTH_TONE).with_alpha(0))


def paint() -> dict[str, Picture]:
    return {
        "leaves": foliage(1, BROAD, 19, palette.LEAF_GREY),
        "birch_leaves": foliage(2, SMALL, 29, palette.BIRCH_LEAF),
        "spruce_leaves": foliage(3, NEEDLED, 23, palette.SPRUCE_LEAF),
        "acacia_leaves": foliage(4, FEATHERY, 20, palette.LEAF_GREY),
        "cherry_leaves": foliage(5, BLOSSOMS, 24, palette.BLOSSOM),
    }
