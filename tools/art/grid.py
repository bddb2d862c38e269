"""A rectangle of values whose edges wrap round, so that whatever is painted on it tiles."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Generic, TypeVar

SIZE = 16  # texels along the edge of a block

Point = tuple[int, int]
T = TypeVar("T")
U = TypeVar("U")


class Grid(Generic[T]):
    """Indexed as `grid[x, y]`, from the top left."""

    def __init__(self, value_at: Callable[[int, int], T], width: int = SIZE, height: int = SIZE):
        self.width = width
        self.height = height
        self.values = [value_at(x, y) for x, y in self.points()]

    def __getitem__(self, point: Point) -> T:
        return self.values[self._index(point)]

    def __setitem__(self, point: Point, value: T) -> None:
        self.values[self._index(point)] = value

    def _index(self, point: Point) -> int:
        return point[1] % self.height * self.width + point[0] % self.width

    def points(self) -> Iterator[Point]:
        return ((x, y) for y in range(self.height) for x in range(self.width))

    def map(self, change: Callable[[T], U]) -> Grid[U]:
        return Grid(lambda x, y: change(self[x, y]), self.width, self.height)

    def copy(self) -> Grid[T]:
        return self.map(lambda value: value)

    def enlarged(self, scale: int) -> Grid[T]:
        return Grid(lambda x, y: self[x // scale, y // scale],
                    self.width * scale, self.height * scale)


def letters(text: str) -> Grid[str]:
    """Reads rows of characters that are separated by white space."""
    rows = text.split()
    for row in rows:
        if len(row) != len(rows[0]):
            raise ValueError(f"the row {row!r} is not {len(rows[0])} long, as the first is")
    return Grid(lambda x, y: rows[y][x], len(rows[0]), len(rows))


def strip(frames: Sequence[Grid[T]]) -> Grid[T]:
    """Stacks the frames of an animation, the first at the top."""
    return Grid(lambda x, y: frames[y // SIZE][x, y], SIZE, SIZE * len(frames))


def inset(x: int, y: int) -> int:
    """How many texels lie between this one and the nearest edge of a block."""
    return min(x, y, SIZE - 1 - x, SIZE - 1 - y)
