"""Paints every side of a figure's boxes, and packs them into one picture."""

from ..drawing import Picture, filled
from ..grid import Point
from ..palette import Color
from .figure import Box, Figure

WIDTH = 128
BORDER = 1  # repeats a side's edge, so that filtering never reaches a neighbour
UNUSED = Color(128, 116, 108)

# The axes along each side's width and height.
SIDES = {"front": (0, 1), "back": (0, 1), "left": (2, 1), "right": (2, 1),
         "top": (0, 2), "bottom": (0, 2)}


def paint_side(box: Box, side: str) -> Picture:
    across, down = SIDES[side]
    return box.coat(side, box.size[across], box.size[down])


class Skin:
    """Sides that look the same share their place."""

    def __init__(self, figure: Figure):
        sides = [paint_side(box, side)
                 for part in figure.root.family() for box in part.boxes for side in SIDES]
        self._corners: dict[object, Point] = {}
        x = y = shelf = 0
        for side in sorted(sides, key=lambda side: -side.height):
            if self._key(side) in self._corners:
                continue
            if x + side.width + 2 * BORDER > WIDTH:
                x, y, shelf = 0, y + shelf, 0
            self._corners[self._key(side)] = (x + BORDER, y + BORDER)
            x += side.width + 2 * BORDER
            shelf = max(shelf, side.height + 2 * BORDER)
        self.picture = filled(UNUSED, WIDTH, 1 << (y + shelf - 1).bit_length())
        for side in sides:
            self._stamp(side)

    @staticmethod
    def _key(side: Picture) -> object:
        return (side.width, *side.values)

    def _stamp(self, side: Picture) -> None:
        left, top = self._corners[self._key(side)]
        for y in range(-BORDER, side.height + BORDER):
            for x in range(-BORDER, side.width + BORDER):
                nearest = (min(max(x, 0), side.width - 1), min(max(y, 0), side.height - 1))
                self.picture[left + x, top + y] = side[nearest]

    def corners(self, box: Box, side: str) -> list[tuple[float, float]]:
        """Texture coordinates, anticlockwise from the side's top left."""
        picture = paint_side(box, side)
        left, top = self._corners[self._key(picture)]
        right, bottom = left + picture.width, top + picture.height
        return [(x / self.picture.width, y / self.picture.height)
                for x, y in ((left, top), (left, bottom), (right, bottom), (right, top))]
