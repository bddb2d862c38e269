"""Seeded patterns that tile. They use plain arithmetic only, which every machine rounds alike."""

from collections.abc import Sequence
from math import fsum
from random import Random

from .grid import SIZE, Grid, Point
from .palette import MIDDLE

SCATTER_ROUNDS, SCATTER_TRIES = 4, 24


def smoothstep(amount: float) -> float:
    return amount * amount * (3 - 2 * amount)


def wave(turns: float) -> float:
    """Swings smoothly from -1 up to 1 and back in each turn."""
    return 2 * smoothstep(1 - abs(2 * (turns % 1) - 1)) - 1


def wrapped(offset: float) -> float:
    """The shortest offset that leads to the same place in a tiled field."""
    return (offset + SIZE / 2) % SIZE - SIZE / 2


def squared_distance(a: tuple[float, float], b: tuple[float, float], stretch: float = 1) -> float:
    """Across the tile's edges too. A `stretch` above 1 makes horizontal offsets count for less."""
    across, down = wrapped(a[0] - b[0]) / stretch, wrapped(a[1] - b[1])
    return across * across + down * down


def noise(seed: int, columns: int, rows: int) -> Grid[float]:
    """Smooth hills from 0 to 1, on a lattice with so many columns and rows to a tile."""
    chance = Random(seed)
    lattice = Grid(lambda x, y: chance.random(), columns, rows)

    def height(x: int, y: int) -> float:
        column, across = divmod(x * columns, SIZE)
        row, down = divmod(y * rows, SIZE)
        right, lower = smoothstep(across / SIZE), smoothstep(down / SIZE)
        top, bottom = (lattice[column, at] * (1 - right) + lattice[column + 1, at] * right
                       for at in (row, row + 1))
        return top * (1 - lower) + bottom * lower

    return Grid(height)


def mottled(seed: int, columns: int, rows: int, share: float = 0.2) -> Grid[int]:
    """The middle tone, with `share` of it in patches a tone darker and as much a tone lighter."""
    heights = noise(seed, columns, rows)
    ranked = sorted(heights.values)
    count = int(share * len(ranked))
    return heights.map(lambda h: MIDDLE - (h < ranked[count]) + (h > ranked[-1 - count]))


def scatter(seed: int, count: int, stretch: float = 1) -> list[Point]:
    """Points spread evenly, yet in no rows: each in turn moves to a lonelier place, if it can."""
    chance = Random(seed)

    def anywhere() -> Point:
        return int(chance.random() * SIZE), int(chance.random() * SIZE)

    points = [anywhere() for _ in range(count)]

    def crowding(place: Point) -> float:
        distances = (1 + squared_distance(place, other, stretch) for other in points)
        return fsum(1 / (distance * distance) for distance in distances)

    for _ in range(SCATTER_ROUNDS * count):
        places = [points.pop(0)] + [anywhere() for _ in range(SCATTER_TRIES)]
        points.append(min(places, key=crowding))
    return points


def facets(seed: int, count: int, tones: Sequence[int], stretch: float = 1) -> Grid[int]:
    """Broken rock: plates that take `tones` in turn, lit along the top and shaded underneath."""
    centers = scatter(seed, count, stretch)
    plates = Grid(lambda x, y: min(
        range(count), key=lambda plate: squared_distance((x, y), centers[plate], stretch)))

    def tone(x: int, y: int) -> int:
        plate = plates[x, y]
        return tones[plate % len(tones)] + (plates[x, y - 1] != plate) - (plates[x, y + 1] != plate)

    return Grid(tone)
