"""Signals and filters. Times are seconds, and frequencies hertz."""

import math
from collections.abc import Callable
from itertools import accumulate
from random import Random

RATE = 22050

Signal = list[float]
Curve = Callable[[float], float]


def frames(seconds: float) -> int:
    return round(seconds * RATE)


def noise(random: Random, seconds: float) -> Signal:
    return [2 * random.random() - 1 for _ in range(frames(seconds))]


def curve(*points: tuple[float, float]) -> Curve:
    """Eases through (time, value) points, and holds the last."""
    def value_at(time: float) -> float:
        for (start, low), (end, high) in zip(points, points[1:]):
            if time < end:
                share = (time - start) / (end - start)
                return low + (high - low) * share * share * (3 - 2 * share)
        return points[-1][1]
    return value_at


def swell(attack: float, decay: float) -> Curve:
    """Rises for `attack`, then falls by a factor of e in every `decay`."""
    return lambda time: time / attack if time < attack else math.exp((attack - time) / decay)


def shape(signal: Signal, envelope: Curve) -> Signal:
    return [sample * envelope(i / RATE) for i, sample in enumerate(signal)]


def lowpass(signal: Signal, cutoff: float, poles: int = 2) -> Signal:
    share = 1 - math.exp(-math.tau * cutoff / RATE)
    for _ in range(poles):
        signal = list(accumulate(signal, lambda level, sample: level + share * (sample - level),
                                 initial=0.0))[1:]
    return signal


def highpass(signal: Signal, cutoff: float) -> Signal:
    return [sample - low for sample, low in zip(signal, lowpass(signal, cutoff, 1))]


def resonate(signal: Signal, centre: float | Curve, width: float) -> Signal:
    """A two-pole band-pass filter, whose gain is 1 at its centre."""
    radius = math.exp(-math.pi * width / RATE)
    gain = (1 - radius * radius) / 2
    result = [0.0, 0.0]
    for i, (sample, earlier) in enumerate(zip(signal, [0.0, 0.0] + signal)):
        frequency = centre(i / RATE) if callable(centre) else centre
        pull = (1 + radius * radius) * math.cos(math.tau * frequency / RATE)
        result.append(gain * (sample - earlier) + pull * result[-1] - radius * radius * result[-2])
    return result[2:]


def tone(pitch: Curve, seconds: float) -> Signal:
    turns = accumulate(pitch(i / RATE) / RATE for i in range(frames(seconds)))
    return [math.sin(math.tau * turn) for turn in turns]


def peak_of(signal: Signal) -> float:
    return max(max(signal), -min(signal))


def add(target: Signal, signal: Signal, time: float, gain: float) -> None:
    """Whatever runs past the end of `target` is lost."""
    start = frames(time)
    for i, sample in enumerate(signal[:max(len(target) - start, 0)], start):
        target[i] += gain * sample


def mix(seconds: float, *parts: tuple[float, float, Signal]) -> Signal:
    """Each part is (start, peak, signal)."""
    result = [0.0] * frames(seconds)
    for time, peak, signal in parts:
        add(result, signal, time, peak / peak_of(signal))
    return result


def faded(signal: Signal) -> Signal:
    """Ends in silence, and so without a click."""
    seconds = len(signal) / RATE
    return shape(highpass(signal, 40), curve((0, 1), (0.75 * seconds, 1), (seconds, 0)))


def looped(signal: Signal, overlap: float) -> Signal:
    """Fades the end into the beginning at constant power."""
    signal, count = highpass(signal, 40), frames(overlap)
    seam = [head * math.sqrt(i / count) + tail * math.sqrt(1 - i / count)
            for i, (head, tail) in enumerate(zip(signal, signal[-count:]))]
    return seam + signal[count:-count]
