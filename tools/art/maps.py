"""Blend maps for terrain presets: red is rock, green is grass and blue is dirt."""

from .drawing import Picture
from .grid import Grid
from .palette import Color
from .patterns import smoothstep, wave

SIDE = 128


def ramp(value: float, start: float, end: float) -> float:
    return smoothstep(min(max((value - start) / (end - start), 0), 1))


def valley(x: int, y: int) -> Color:
    """A track that winds between rocky hills, crossed by a second one."""
    across, down = x / SIDE, y / SIDE
    from_track = 1 + min(wave(across + 0.11 * wave(down) + 0.03 * wave(3 * down + 0.2)),
                         wave(down + 0.08 * wave(2 * across + 0.3)) + 0.01)
    lumps = (wave(2 * across + down) + 0.6 * wave(3 * down - 2 * across + 0.4)
             + 0.35 * wave(7 * across + 3 * down) + 0.25 * wave(4 * across - 9 * down))
    dirt = 1 - ramp(from_track, 0, 0.05)
    rock = ramp(from_track * (1 + 0.22 * lumps), 0.1, 2.5)
    return Color(round(255 * rock), round(255 * (1 - rock) * (1 - dirt)), round(255 * dirt))


def paint() -> dict[str, Picture]:
    return {"valley": Grid(valley, SIDE, SIDE)}
