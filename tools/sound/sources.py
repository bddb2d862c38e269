"""Simple physical models of the things that make sound."""

import math
from collections.abc import Callable, Sequence
from random import Random

from .signals import (RATE, Curve, Signal, add, frames, highpass, lowpass, noise, resonate, shape,
                      swell, tone)

# Frequency, the time in which it dies away by a factor of e, and amplitude.
Mode = tuple[float, float, float]


def ring(modes: Sequence[Mode], scale: float = 1) -> Signal:
    """A struck solid is a sum of dying sines. One that is `scale` times smaller rings higher."""
    audible = [(frequency * scale, decay, amplitude) for frequency, decay, amplitude in modes
               if frequency * scale < 0.47 * RATE]
    return [sum(amplitude * math.exp(-i / RATE / decay) * math.sin(math.tau * frequency * i / RATE)
                for frequency, decay, amplitude in audible)
            for i in range(frames(6 * max(decay for _, decay, _ in modes)))]


def burst(random: Random, low: float, high: float, attack: float, decay: float) -> Signal:
    """Noise in a band: a scuff, a crack or a hiss, by its envelope."""
    band = lowpass(highpass(highpass(noise(random, attack + 6 * decay), low), low), high)
    return shape(band, swell(attack, decay))


def thud(random: Random, pitch: float) -> Signal:
    """A soft weight on the ground, which has no clear note."""
    rumble = lowpass(resonate(noise(random, 0.16), pitch, pitch), 3 * pitch)
    return shape(rumble, swell(0.004, 0.025))


def scatter(random: Random, seconds: float, rate: float, envelope: Curve,
            grain: Callable[[], Signal]) -> Signal:
    """Up to `rate` grains a second, at random times. Most are faint, as in nature."""
    result = [0.0] * frames(seconds)
    time = 0.0
    while (time := time - math.log(1 - random.random()) / rate) < seconds:
        strength = math.sqrt(envelope(time))
        if random.random() < strength:
            add(result, grain(), time, strength * (0.15 + random.random() ** 3))
    return result


def spread(random: Random, low: float, high: float) -> float:
    """Even over octaves, as sizes are."""
    return low * math.pow(high / low, random.random())


def crunch(random: Random, band: tuple[float, float], rate: float, envelope: Curve,
           decay: float = 0.001) -> Signal:
    """Many small things colliding or snapping, each with a note of its own."""
    def grain() -> Signal:
        return ring([(spread(random, *band), decay * spread(random, 0.5, 1.5), 1)])
    return scatter(random, 0.5, rate, envelope, grain)


def bubble(frequency: float, rise: float) -> Signal:
    """A bubble rings at about 3 Hz divided by its radius in metres. A small one is damped sooner,
    and the note rises as it nears the surface."""
    damping = 0.043 * frequency + 0.0014 * math.pow(frequency, 1.5)
    note = tone(lambda time: frequency * (1 + rise * damping * time), 5 / damping)
    return shape(note, swell(0.5 / frequency, 1 / damping))


def bubbles(random: Random, seconds: float, band: tuple[float, float], rate: float,
            envelope: Curve) -> Signal:
    return scatter(random, seconds, rate, envelope,
                   lambda: bubble(spread(random, *band), spread(random, 0.03, 0.15)))


def folds(random: Random, seconds: float, pitch: Curve, roughness: float, breath: float) -> Signal:
    """Vocal folds: air swells through them, and is cut off sharply. Rough ones make every other
    cycle weaker and vary its length, which is heard as a growl."""
    open_share = 0.6
    result: Signal = []
    phase, detune, strength, is_odd = 0.0, 1.0, 1.0, False
    for i in range(frames(seconds)):
        phase += pitch(i / RATE) * detune / RATE
        if phase >= 1:
            phase, is_odd = phase - 1, not is_odd
            detune = 1 + (0.01 + 0.1 * roughness) * (2 * random.random() - 1)
            strength = 1 - roughness * (0.6 * is_odd + 0.3 * random.random())
        opening = phase / open_share
        slope = 2 * opening - 3 * opening * opening if opening < 1 else 0
        # Spreading the closure over one sample keeps it from aliasing.
        closing = (phase - open_share) * RATE / (pitch(i / RATE) * detune)
        slope -= 1 - closing if 0 <= closing < 1 else 0
        hiss = breath * (2 * random.random() - 1) * (1 if opening < 1 else 0.3)
        result.append(strength * slope + hiss)
    return result


def throat(source: Signal, *formants: tuple[float | Curve, float, float]) -> Signal:
    """Each formant is (centre, width, gain). A throat L metres long has them 175 / L Hz apart."""
    result = [0.0] * len(source)
    for centre, width, gain in formants:
        add(result, resonate(source, centre, width), 0, gain)
    return result
