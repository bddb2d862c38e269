"""Steps on each material, and its breaking. Digging and placing are these at other pitches."""

from dataclasses import dataclass
from random import Random

from .signals import Signal, mix, swell
from .sources import Mode, burst, crunch, ring, scatter, spread, thud

# Wood and stone damp their modes within milliseconds; glass and metal ring on.
STONE: list[Mode] = [(410, .006, 1), (870, .005, .8), (1490, .004, .8), (2330, .003, .6),
                     (3710, .002, .5)]
PLANK: list[Mode] = [(172, .028, 1), (305, .02, .8), (474, .015, .8), (760, .01, .5),
                     (1130, .007, .4), (1880, .004, .25)]
PANE: list[Mode] = [(1480, .02, .6), (2610, .018, 1), (4090, .012, .7), (6020, .008, .5)]
PLATE: list[Mode] = [(392, .06, .7), (671, .05, 1), (1083, .045, .8), (1790, .035, .6),
                     (2470, .03, .5), (3930, .02, .3)]

STEP_SECONDS = 0.2
BREAK_SECONDS = 0.4


def knock(random: Random, modes: list[Mode], scale: float = 1) -> Signal:
    """Where a thing is struck decides how much of each mode is heard."""
    struck = [(frequency * spread(random, 0.95, 1.05), decay, amplitude * spread(random, 0.5, 1))
              for frequency, decay, amplitude in modes]
    return mix(0.4, (0, 1, ring(struck, scale)), (0, 0.45, burst(random, 900, 6000, 0.0005, 0.004)))


@dataclass(frozen=True)
class Solid:
    modes: list[Mode]
    weight: float  # of the thud under it

    def step(self, random: Random) -> Signal:
        """The heel, then the sole with a scuff."""
        sole = spread(random, 0.045, 0.07)
        return mix(STEP_SECONDS, (0, 1, knock(random, self.modes)),
                   (0, self.weight, thud(random, 130)),
                   (sole, 0.35, knock(random, self.modes, 1.15)),
                   (sole, 0.1, burst(random, 1200, 4000, 0.015, 0.02)))

    def shatter(self, random: Random) -> Signal:
        """A crack, then smaller pieces that tumble."""
        pieces = scatter(random, BREAK_SECONDS, 130, swell(0.01, 0.1),
                         lambda: ring(self.modes, spread(random, 0.9, 2.6)))
        return mix(BREAK_SECONDS, (0, 1, knock(random, self.modes, 0.8)),
                   (0, self.weight, thud(random, 110)), (0.01, 0.8, pieces),
                   (0, 0.4, crunch(random, (1200, 6000), 1500, swell(0.003, 0.045))))


@dataclass(frozen=True)
class Loose:
    band: tuple[float, float]
    grains: float  # a second
    grain_decay: float
    attack: float
    weight: float

    def pressed(self, random: Random, decay: float) -> Signal:
        return crunch(random, self.band, self.grains, swell(self.attack, decay), self.grain_decay)

    def step(self, random: Random) -> Signal:
        return mix(STEP_SECONDS, (0, 1, self.pressed(random, 0.022)),
                   (0, self.weight, thud(random, 140)),
                   (spread(random, 0.05, 0.075), 0.55, self.pressed(random, 0.022)))

    def shatter(self, random: Random) -> Signal:
        return mix(BREAK_SECONDS, (0, 1, self.pressed(random, 0.07)),
                   (0, 1.2 * self.weight, thud(random, 110)),
                   (0.09, 0.4 * self.weight, thud(random, 160)))


MATERIALS: dict[str, Solid | Loose] = {
    "stone": Solid(STONE, 0.6),
    "wood": Solid(PLANK, 0.4),
    "glass": Solid(PANE, 0.35),
    "metal": Solid(PLATE, 0.4),
    "soil": Loose((450, 4200), 2200, 0.0006, 0.012, 1.3),
    "gravel": Loose((700, 4500), 900, 0.0016, 0.008, 0.6),
    "sand": Loose((900, 6000), 7000, 0.0003, 0.03, 0.6),
    "snow": Loose((500, 1900), 1100, 0.0018, 0.035, 0.5),
    "plant": Loose((1600, 7500), 2000, 0.0004, 0.02, 0.15),
    "cloth": Loose((200, 900), 4000, 0.001, 0.02, 1.5),
}

MAKERS = {f"{name}_{action}": make for name, material in MATERIALS.items()
          for action, make in (("step_1", material.step), ("step_2", material.step),
                               ("break", material.shatter))}
