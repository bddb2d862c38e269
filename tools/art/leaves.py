"""Foliage: clumps of leaves over a dark depth, a quarter of it cut away."""

from collections.abc import Sequence
from itertools import product

from . import palette
from .drawing import Picture, drawn, filled, strewn
from .grid import SIZE, Point
from .palette import Ramp
from .patterns import scatter

# Every patch loses its darkest quarter, so that the holes are spread evenly at any distance.
PATCH, HOLES_PER_PATCH = 4, 4
DEPTH_TONE = 2

BROAD = (".67.. 66554 54543 .3.3.", "766. 6554 .543 ..3.",
         "..66. .6554 65443 4.32.", ".67 654 543 3..")
SMALL = (".6. 654 543 .2.", "76 53", "65. 543 .32", ".7 65 43")
NEEDLED = ("..6.. .545. 54.43 3...2", ".7. 545 3.3", "..5.. .645. 5.3.3")
FEATHERY = (".66.. 65554 4.3.3", "..76 6554 43.3", "76... 5554. .3.43")
BLOSSOMS = (".76. 7655 6543 .43.", ".7. 736 .5.", ".65. 6544 .443", ".7. 636 .5.")


def foliage(seed: int, shapes: Sequence[str], count: int, ramp: Ramp) -> Picture:
    depth = ramp(DEPTH_TONE)
    sprites = [drawn(shape, ramp) for shape in shapes]
    solid = strewn(filled(depth, SIZE, SIZE), sprites, scatter(seed, count))

    def leafiness(point: Point) -> tuple[bool, int]:
        x, y = point
        around = ((x, y), (x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1))
        return solid[point] != depth, sum(solid[near].green for near in around)

    picture = solid.copy()
    for left, top in product(range(0, SIZE, PATCH), repeat=2):
        patch = product(range(left, left + PATCH), range(top, top + PATCH))
        for point in sorted(patch, key=leafiness)[:HOLES_PER_PATCH]:
            # A hole keeps a colour, for filters and for far leaves, which are drawn solid.
            picture[point] = depth.with_alpha(0)
    return picture


def paint() -> dict[str, Picture]:
    return {
        "leaves": foliage(1, BROAD, 14, palette.LEAF_GREY),
        "birch_leaves": foliage(2, SMALL, 27, palette.BIRCH_LEAF),
        "spruce_leaves": foliage(3, NEEDLED, 20, palette.SPRUCE_LEAF),
        "acacia_leaves": foliage(4, FEATHERY, 18, palette.LEAF_GREY),
        "cherry_leaves": foliage(7, BLOSSOMS, 20, palette.BLOSSOM),
    }
