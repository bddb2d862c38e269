"""What a figure is made of: parts that turn about pivots, boxes on them, and clips."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from .coats import Coat

Vector = tuple[float, float, float]


@dataclass(frozen=True)
class Box:
    """`foot` is the middle of its underside, in the figure's own space."""

    foot: Vector
    size: tuple[int, int, int]
    coat: Coat
    glows: bool = False


@dataclass(frozen=True)
class Part:
    name: str
    pivot: Vector
    boxes: Sequence[Box]
    children: Sequence[Part] = ()

    def family(self) -> Iterator[Part]:
        yield self
        for child in self.children:
            yield from child.family()


class Pose(NamedTuple):
    """Degrees and texels. Pitch raises a nose and swings a leg forward; roll raises the right."""

    pitch: float = 0
    yaw: float = 0
    roll: float = 0
    rise: float = 0
    advance: float = 0


class Clip(NamedTuple):
    """`poses` is given the share of the clip that has passed, and answers by part."""

    seconds: float
    poses: Callable[[float], Mapping[str, Pose]]


@dataclass(frozen=True)
class Figure:
    root: Part
    clips: Mapping[str, Clip] = field(default_factory=dict)


def mirrored(point: Vector) -> Vector:
    return (-point[0], point[1], point[2])


def both(box: Box) -> list[Box]:
    """The box, and its twin on the other side."""
    return [box, replace(box, foot=mirrored(box.foot))]


def pair(name: str, pivot: Vector, *boxes: Box) -> list[Part]:
    """The parts right_NAME and left_NAME, from the measures of the right one."""
    return [Part(f"right_{name}", pivot, boxes),
            Part(f"left_{name}", mirrored(pivot), [both(box)[1] for box in boxes])]


def swing(share: float, times: float = 1, late: float = 0) -> float:
    """Runs from 0 through 1 and -1, so many times in a clip."""
    return math.sin(math.tau * (share * times - late))


def pulse(share: float, start: float, end: float, ramp: float = 0.5) -> float:
    """Rises from 0 to 1 after `start` and sinks before `end`, each in `ramp` of that time."""
    amount = max(0, min(1, min(share - start, end - share) / (end - start) / ramp))
    return amount * amount * (3 - 2 * amount)


def trot(share: float, degrees: float) -> dict[str, Pose]:
    """Four legs, of which each moves with the one that is diagonally across."""
    forward, back = Pose(degrees * swing(share)), Pose(-degrees * swing(share))
    return {"right_foreleg": forward, "left_hindleg": forward,
            "left_foreleg": back, "right_hindleg": back}


def spread(name: str, pose: Pose) -> dict[str, Pose]:
    """The pose for the right part of a pair, and its mirror image for the left."""
    return {f"right_{name}": pose, f"left_{name}": pose._replace(yaw=-pose.yaw, roll=-pose.roll)}
