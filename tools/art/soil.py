"""Loose ground, and the turf, needles and snow that lie on it."""

from . import palette
from .drawing import Picture, carved, drawn, filled, overlaid, strewn
from .grid import SIZE
from .palette import CLEAR, Ramp
from .patterns import mottled, scatter

CLODS = (".++. +..- .--.", "*+. +.- .=-", "++ --", ".+. +.- .-=")
TUFTS = ("+.+ +.+ -+- .-.", ".* .+ +- -.", "*.. +.+ -+. .-.", ".+ +. -.", "+ + -")
DRIFTS = (".+++. +...+ .---.", "++.. --++ ..--", "*")
PEBBLES = (".65. 6543 .321", "65 42", ".54. 5443 4432 .21.", "76. 653 .21", "54 31", "554 321")

RIPPLES = """
    4455544444434444
    5543355444444455
    3344433554445533
    4444444335553344
    4444544443334444
    4444444444444544
    5554444345554444
    3335544455333555
    4443355533444333
    4444433344444444
    4344444444544444
    4444455544444434
    5445533355444455
    3553344433555533
    4334444444333344
    4444445444444444
"""

TURF = """
    5465546456454654
    4554455445544554
    4443544434454443
    3432443323443342
    23.1332.2.332231
    .2..22....21.12.
    ....1......1....
"""

SNOW_CAP = """
    5566555565555665
    5555545555554555
    4454444454444444
    3444334444433443
    1233212343211221
    ..11...121......
"""

# Cast on the dirt by whatever covers it.
SHADOW_TONE = 1


def dirt() -> Picture:
    earth = carved(mottled(2, 8, 8, 0.12), CLODS, scatter(4, 14)).map(palette.DIRT)
    return strewn(earth, [drawn("54 21", palette.GRAVEL), drawn("4 1", palette.GRAVEL)],
                  scatter(11, 3))


def covered_dirt(cover: Picture) -> Picture:
    shadow = cover.map(lambda color: palette.DIRT(SHADOW_TONE) if color.alpha else CLEAR)
    return overlaid(overlaid(dirt(), shadow, (0, 1)), cover)


def gravel() -> Picture:
    ramps = (palette.GRAVEL, palette.STONE, palette.GRAVEL, palette.GRAVEL, palette.STONE)
    pebbles = [drawn(text, ramp) for ramp, text in zip(ramps * 6, PEBBLES * 5)]
    bed = mottled(1, 16, 16).map(lambda tone: palette.GRAVEL(tone - 1))
    return strewn(bed, pebbles, scatter(3, 26))


def podzol_top() -> Picture:
    litter = [drawn(text, palette.NEEDLES, palette.MOSS) for text in
              ("6.. 25. .25", "..6 .52 52.", "565 222", "5 5 2", "ed .b", ".5 62 2.")]
    return strewn(mottled(5, 8, 8).map(palette.NEEDLES), litter, scatter(7, 24))


def sand(ramp: Ramp) -> Picture:
    return drawn(RIPPLES, ramp)


def paint() -> dict[str, Picture]:
    return {
        "dirt": dirt(),
        "gravel": gravel(),
        "clay": carved(mottled(6, 4, 8, 0.1), DRIFTS[:2], scatter(8, 7)).map(palette.CLAY),
        "sand": sand(palette.SAND),
        "red_sand": sand(palette.RED_SAND),
        "podzol_top": podzol_top(),
        "podzol_side": covered_dirt(drawn(TURF, palette.NEEDLES)),
        "grass_top": carved(mottled(9, 8, 8, 0.1), TUFTS, scatter(2, 24)).map(palette.GRASS_GREY),
        "grass_side_overlay": overlaid(filled(CLEAR, SIZE, SIZE), drawn(TURF, palette.GRASS_GREY)),
        "snow": carved(mottled(1, 8, 8, 0), DRIFTS, scatter(5, 10)).map(palette.SNOW),
        "snowy_grass_side": covered_dirt(drawn(SNOW_CAP, palette.SNOW)),
    }
