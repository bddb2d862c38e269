"""Water and lava. Nearly all that is heard of a liquid is its bubbles."""

from random import Random

from .signals import Signal, curve, highpass, lowpass, mix, noise, swell
from .sources import bubbles, burst, crunch, thud

STEADY = curve((0, 1))


def brook(random: Random) -> Signal:
    seconds = 3.2
    return mix(seconds, (0, 1, bubbles(random, seconds, (450, 2600), 260, STEADY)),
               (0, 0.3, bubbles(random, seconds, (2000, 5500), 700, STEADY)),
               (0, 0.14, lowpass(highpass(noise(random, seconds), 300), 2200)))


def seething(random: Random) -> Signal:
    seconds = 3.2
    return mix(seconds, (0, 1, bubbles(random, seconds, (110, 380), 11, STEADY)),
               (0, 0.55, lowpass(noise(random, seconds), 130, 3)))


def splash(random: Random) -> Signal:
    """The slap, the cavity that closes behind the body, and the spray that falls back."""
    return mix(0.8, (0, 0.9, burst(random, 500, 5000, 0.008, 0.07)), (0, 0.5, thud(random, 120)),
               (0.05, 0.8, bubbles(random, 0.5, (180, 600), 70, swell(0.03, 0.08))),
               (0.04, 0.6, bubbles(random, 0.76, (700, 5000), 900, swell(0.08, 0.16))))


def stroke(random: Random) -> Signal:
    return mix(0.4, (0, 0.35, burst(random, 400, 2500, 0.07, 0.06)),
               (0.02, 1, bubbles(random, 0.38, (350, 2600), 380, swell(0.06, 0.07))))


def quench(random: Random) -> Signal:
    return mix(0.55, (0, 1, burst(random, 3000, 9000, 0.015, 0.14)),
               (0, 0.6, crunch(random, (1500, 6000), 250, swell(0.01, 0.15))))


MAKERS = {"splash": splash, "stroke_1": stroke, "stroke_2": stroke, "quench": quench}
LOOP_MAKERS = {"brook": brook, "seething": seething}
