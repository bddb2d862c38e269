"""The creatures and the player: vocal folds, heard through a throat of the right size."""

import math
from random import Random

from .signals import Curve, Signal, curve, lowpass, mix, shape
from .sources import folds, throat, thud


def breath_of(seconds: float, attack: float) -> Curve:
    return curve((0, 0), (attack, 1), (0.65 * seconds, 0.8), (seconds, 0))


def low(random: Random, seconds: float, pitch: float, roughness: float) -> Signal:
    """An ox begins with its mouth shut, and the formants rise as it opens."""
    melody = curve((0, 0.75 * pitch), (0.35 * seconds, pitch), (0.7 * seconds, 0.97 * pitch),
                   (seconds, 0.7 * pitch))
    mouth = curve((0, 0), (0.15 * seconds, 0), (0.5 * seconds, 1), (seconds, 0.5))
    voice = throat(folds(random, seconds, melody, roughness, 0.04),
                   (lambda time: 230 + 190 * mouth(time), 90, 1),
                   (lambda time: 620 + 230 * mouth(time), 110, 1.1), (1250, 160, 0.4),
                   (1750, 220, 0.2))
    return shape(lowpass(voice, 2500), breath_of(seconds, 0.25 * seconds))


def grunt(random: Random, seconds: float, pitch: float) -> Signal:
    melody = curve((0, pitch), (0.4 * seconds, 1.35 * pitch), (seconds, 0.8 * pitch))
    voice = throat(folds(random, seconds, melody, 0.9, 0.15),
                   (curve((0, 330), (seconds, 520)), 130, 1),
                   (curve((0, 950), (seconds, 1500)), 170, 1.3), (2300, 300, 0.6))
    return shape(lowpass(voice, 3000), breath_of(seconds, 0.02))


def snuffle(random: Random) -> Signal:
    return mix(0.6, (0, 0.8, grunt(random, 0.14, 75)), (0.2, 0.6, grunt(random, 0.1, 82)),
               (0.36, 1, grunt(random, 0.22, 68)))


def squeal(random: Random) -> Signal:
    melody = curve((0, 520), (0.08, 900), (0.2, 820), (0.33, 480))
    voice = throat(folds(random, 0.33, melody, 0.4, 0.2), (1000, 350, 0.6), (1900, 400, 1.3),
                   (3000, 500, 0.9))
    return shape(lowpass(voice, 4000), breath_of(0.33, 0.02))


def bleat(random: Random, seconds: float, pitch: float) -> Signal:
    """An open front vowel, whose pitch and loudness quaver a dozen times a second."""
    def quaver(time: float) -> float:
        return math.sin(math.tau * 12 * time) * min(1, 6 * time)
    melody = curve((0, 0.85 * pitch), (0.15 * seconds, pitch), (seconds, 0.88 * pitch))
    source = folds(random, seconds, lambda time: melody(time) * (1 + 0.045 * quaver(time)),
                   0.2, 0.08)
    voice = throat(source, (curve((0, 350), (0.07, 760)), 150, 1),
                   (curve((0, 1300), (0.07, 1850)), 200, 1.7), (2800, 280, 1.1))
    breath = breath_of(seconds, 0.04)
    return shape(lowpass(voice, 4000), lambda time: breath(time) * (1 + 0.45 * quaver(time)))


def quack(random: Random, seconds: float, pitch: float) -> Signal:
    """A harsh buzz with almost no fundamental, through a short throat."""
    melody = curve((0, 0.9 * pitch), (0.25 * seconds, pitch), (seconds, 0.72 * pitch))
    voice = throat(folds(random, seconds, melody, 0.35, 0.1),
                   (curve((0, 750), (0.4 * seconds, 1150), (seconds, 950)), 170, 1),
                   (curve((0, 1500), (0.4 * seconds, 1900), (seconds, 1700)), 220, 1.6),
                   (2750, 300, 1.2))
    return shape(lowpass(voice, 4000), breath_of(seconds, 0.015))


def quacking(random: Random) -> Signal:
    return mix(0.62, (0, 1, quack(random, 0.19, 235)), (0.27, 0.7, quack(random, 0.16, 215)))


def moan(random: Random, seconds: float, pitch: float, roughness: float) -> Signal:
    """Two breathy hoots a tritone apart, which no animal makes, over a growl."""
    def hoot(ratio: float) -> Signal:
        top = pitch * ratio
        melody = curve((0, 0.8 * top), (0.3 * seconds, top), (seconds, 0.66 * top))
        return throat(folds(random, seconds, melody, 0.05, 0.5), (melody, 40, 1), (760, 90, 0.2))
    growl = throat(folds(random, seconds, curve((0, 48), (seconds, 38)), 1, 0.1), (300, 120, 1),
                   (820, 160, 0.8))
    voice = mix(seconds, (0, 1, hoot(1)), (0, 0.5, hoot(math.sqrt(2))), (0, roughness, growl))
    return shape(lowpass(voice, 1800), breath_of(seconds, 0.2 * seconds))


def wince(random: Random) -> Signal:
    """A blow, and the breath that it knocks out."""
    voice = throat(folds(random, 0.2, curve((0, 200), (0.2, 125)), 0.25, 0.15), (560, 110, 1),
                   (1080, 130, 0.9), (2450, 220, 0.4))
    return mix(0.26, (0, 0.7, thud(random, 120)),
               (0.015, 1, shape(lowpass(voice, 3000), curve((0, 0), (0.015, 1), (0.2, 0)))))


MAKERS = {
    "aurox_call": lambda random: low(random, 1.25, 118, 0.12),
    "aurox_hurt": lambda random: low(random, 0.42, 185, 0.5),
    "truffler_call": snuffle,
    "truffler_hurt": squeal,
    "tuffet_call": lambda random: bleat(random, 0.7, 290),
    "tuffet_hurt": lambda random: bleat(random, 0.28, 410),
    "dabble_call": quacking,
    "dabble_hurt": lambda random: quack(random, 0.2, 350),
    "gloam_call": lambda random: moan(random, 1.3, 250, 0.45),
    "gloam_hurt": lambda random: moan(random, 0.4, 390, 1.2),
    "hurt": wince,
}
