"""Strips of frames. Each is a function of a phase that repeats after 1, so it loops unbroken."""

from collections.abc import Callable
from math import sqrt

from . import palette
from .drawing import Picture
from .grid import SIZE, Grid, inset, strip
from .palette import CLEAR, Color
from .patterns import noise, scatter, squared_distance, wave

FRAME_COUNT = 16
WATER_ALPHA = 185
GOLDEN_TURN = 0.618  # spreads phases evenly, with no pattern

RIPPLE_CENTERS = scatter(4, 17, stretch=2.5)
CRUST_CENTERS = scatter(3, 7)
FIRE_GUSTS = noise(5, 8, 4)
FLAME_HEIGHTS = (7, 10, 13, 11, 8, 9, 12, 15, 14, 10, 8, 11, 13, 12, 9, 6)


def animation(color_at: Callable[[int, int, float], Color]) -> Picture:
    def frame(index: int) -> Picture:
        return Grid(lambda x, y: color_at(x, y, index / FRAME_COUNT))

    return strip([frame(index) for index in range(FRAME_COUNT)])


def water(x: int, y: int, phase: float) -> Color:
    """Ripples swell and fade in turn, each a light crest over a dark trough."""
    tone = 0.0
    for index, (left, top) in enumerate(RIPPLE_CENTERS):
        age = phase + index * GOLDEN_TURN
        reach = 0.5 + 0.5 * wave(age)
        center = left + wave(age + 0.25)
        crest, trough = (max(0, reach - squared_distance((x, y), (center, row), 3.5))
                         for row in (top, top + 1))
        tone += 1.5 * crest - 1.2 * trough
    halves = round(2 * tone)
    return palette.WATER(palette.MIDDLE + halves / 2).with_alpha(WATER_ALPHA)


def lava(x: int, y: int, phase: float) -> Color:
    """Rafts of crust circle slowly, and the seams between them glow."""
    distances = []
    for index, (left, top) in enumerate(CRUST_CENTERS):
        turn = phase + index * GOLDEN_TURN
        center = (left + wave(turn), top + wave(turn + 0.25))
        distances.append(sqrt(squared_distance((x, y), center)))
    nearest, second = sorted(distances)[:2]
    pulse = 0.6 * wave(phase + (x + y) / SIZE)
    return palette.LAVA(round(max(2, 6.6 - 1.3 * (second - nearest) + pulse)))


def fire(x: int, y: int, phase: float) -> Color:
    """Tongues sway while gusts rise through them; heat falls off towards their tips."""
    height = SIZE - 1 - y
    sway = round(wave(phase + y / SIZE) * height / 12)
    gust = FIRE_GUSTS[x, y + round(phase * SIZE)]
    reach = FLAME_HEIGHTS[(x + sway) % SIZE] * (0.6 + 0.55 * gust)
    heat = 1 - height / reach
    return palette.FLAME(round(7.4 * heat)) if heat > 0 else CLEAR


def sea_lantern(x: int, y: int, phase: float) -> Color:
    """Rings of light spread from a pearl to its frame."""
    depth = inset(x, y)
    across, down = abs(x - (SIZE - 1) / 2), abs(y - (SIZE - 1) / 2)
    if depth == 0 or across + down >= 12:
        return palette.SEA_LIGHT((3 if x + y < SIZE else 1) - (depth > 0))
    radius = (across + down + max(across, down)) / 2
    return palette.SEA_LIGHT(round(8.6 - 0.5 * radius + 0.9 * wave(radius / 5 - phase)))


def paint() -> dict[str, Picture]:
    return {look.__name__: animation(look) for look in (water, lava, fire, sea_lantern)}
