"""Doors, and what the player does with items."""

from random import Random

from .materials import PLANK, PLATE, knock
from .signals import Signal, curve, lowpass, mix, shape, swell
from .sources import bubble, burst, crunch, folds, throat, thud


def door_open(random: Random) -> Signal:
    """The latch, then a hinge that sticks and slips ever faster, heard through the boards."""
    slips = folds(random, 0.36, curve((0, 45), (0.2, 150), (0.36, 210)), 0.3, 0)
    creak = throat(slips, (480, 45, 0.6), (790, 50, 1), (1240, 60, 1.3), (1900, 90, 1))
    return mix(0.45, (0, 0.5, knock(random, PLATE, 3)), (0, 0.7, knock(random, PLANK, 1.3)),
               (0.06, 0.7, shape(creak, curve((0, 0), (0.08, 1), (0.26, 0.8), (0.36, 0)))))


def door_close(random: Random) -> Signal:
    return mix(0.3, (0, 1, knock(random, PLANK, 0.7)), (0, 0.7, thud(random, 100)),
               (0.045, 0.25, knock(random, PLATE, 3.4)))


def pickup(random: Random) -> Signal:
    return mix(0.14, (0, 1, bubble(480, 0.35)), (0, 0.1, burst(random, 800, 2500, 0.001, 0.004)))


def chewing(random: Random) -> Signal:
    """Each bite is duller than the last."""
    def bite(cutoff: float) -> Signal:
        return lowpass(crunch(random, (500, 4500), 1500, swell(0.008, 0.025)), cutoff)
    return mix(0.55, (0, 1, bite(6000)), (0.18, 0.7, bite(2200)), (0.36, 0.5, bite(1100)))


MAKERS = {"door_open": door_open, "door_close": door_close, "pickup": pickup, "chewing": chewing}
