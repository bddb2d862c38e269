"""The examples' textures and blend map. All of them tile."""

from collections.abc import Callable
from random import Random

from ..drawing import Picture
from ..grid import Grid
from ..maps import ramp
from ..palette import Color
from ..patterns import smoothstep

TEXTURE_SIDE, MAP_SIDE = 64, 256

Field = Callable[[float, float], float]


def hills(seed: int, cells: int) -> Field:
    """From -1 to 1 over the unit square, with so many lattice cells along a side."""
    chance = Random(seed)
    lattice = Grid(lambda x, y: 2 * chance.random() - 1, cells, cells)

    def height(u: float, v: float) -> float:
        x, y = int(u * cells), int(v * cells)
        right, down = smoothstep(u * cells - x), smoothstep(v * cells - y)
        top, bottom = (lattice[x, row] * (1 - right) + lattice[x + 1, row] * right
                       for row in (y, y + 1))
        return top * (1 - down) + bottom * down

    return height


def layered(seed: int, weights: dict[int, float]) -> Field:
    layers = [(hills(seed + cells, cells), weight) for cells, weight in weights.items()]
    return lambda u, v: sum(layer(u, v) * weight for layer, weight in layers)


def speckled(seed: int, dark: Color, light: Color, weights: dict[int, float]) -> Picture:
    grain, side = layered(seed, weights), TEXTURE_SIDE
    return Grid(lambda x, y: dark.mixed(light, ramp(grain(x / side, y / side), -1, 1)), side, side)


def tiles() -> Picture:
    pale = speckled(1, Color(128, 126, 128), Color(158, 156, 154), {4: 0.5, 16: 0.3})
    dark = speckled(2, Color(52, 54, 64), Color(72, 74, 86), {4: 0.5, 16: 0.3})
    half = TEXTURE_SIDE // 2
    return Grid(lambda x, y: (pale if (x < half) == (y < half) else dark)[x, y],
                TEXTURE_SIDE, TEXTURE_SIDE)


def blend_map() -> Picture:
    """Red is rock, green is grass and blue is sand."""
    land = layered(12, {5: 0.7, 11: 0.36, 23: 0.14, 47: 0.05})

    def shares(x: int, y: int) -> Color:
        u, v = x / MAP_SIDE, y / MAP_SIDE
        rock = ramp(land(u, v), -0.1, 0.85)
        sand = 1 - ramp(land(u, v), -0.5, -0.27)
        return Color(round(255 * rock), round(255 * (1 - rock) * (1 - sand)),
                     round(255 * (1 - rock) * sand))

    return Grid(shares, MAP_SIDE, MAP_SIDE)


def paint() -> dict[str, Picture]:
    fine = {8: 0.2, 32: 0.45, 64: 0.5}
    return {
        "gallery/images/tiles.png": tiles(),
        "wander/images/blend.png": blend_map(),
        "wander/images/grass.png": speckled(3, Color(62, 112, 44), Color(118, 164, 66), fine),
        "wander/images/sand.png": speckled(4, Color(190, 168, 118), Color(226, 208, 160), fine),
        "wander/images/rock.png": speckled(5, Color(104, 100, 102), Color(166, 160, 154),
                                           {4: 0.25, 16: 0.45, 64: 0.3}),
    }
