"""Loose ground, and the turf, needles and snow that lie on it."""

from . import palette
from .drawing import Picture, carved, drawn, filled, overlaid, plain, strewn
from .grid import SIZE, Grid, letters
from .palette import CLEAR, MIDDLE
from .patterns import mottled, scatter

DRIFTS = (".+++. +...+ .---.", "++.. --++ ..--", "*")
SMEARS = (".++++. +----+", "+++... ---+++ ...---", "+++ ---")
PEBBLES = (".65. 6554 .44. .22.", "gf fe cc", "554 443 .22",
           ".ff. feed .cc.", "76 54 22", "65. 544 .22")
NEEDLES = ("*.. -+. .-+", "..* .+- +-.", "+*+ ---", "* + -", ".+ *- -.")

EARTH = """
    4455444334444544
    4565434444554334
    4443324445543444
    3444444544332444
    4444554344444455
    5445654444434565
    2444332445544433
    4434444455434444
    4444444443324544
    4554443444444344
    5654344455444444
    4332444565434554
    4444444443324433
    4444554444444444
    5434433445544434
    3344444444334445
"""

GRASS = """
    4544434644543445
    4534445544534444
    3444545343444644
    4464343444445534
    4554444454545344
    5534464453534445
    3344554443444454
    4444534444464353
    4545344544455444
    4535444534435444
    4434464344443454
    6444455444544453
    5544435446534444
    3544443455344544
    4344544453444535
    4444534434454434
"""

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
    5565556556555655
    5455545554554545
    4544454445444544
    4443544434454443
    3432443323443342
    33.2332.2.343231
    .2..23....32.22.
    .....2....2.....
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


def covered_dirt(cover: Picture) -> Picture:
    shadow = cover.map(lambda color: palette.DIRT(SHADOW_TONE) if color.alpha else CLEAR)
    return overlaid(overlaid(drawn(EARTH, palette.DIRT), shadow, (0, 1)), cover)


def grass_top() -> Picture:
    """Blades, over soft patches that still show when the blades are too far off to see."""
    blades, patches = letters(GRASS).map(int), mottled(3, 7, 7, 0.3)
    return Grid(lambda x, y: palette.GRASS_GREY(blades[x, y] + (patches[x, y] - MIDDLE) / 2))


def gravel() -> Picture:
    pebbles = [drawn(text, palette.GRAVEL, palette.STONE) for text in PEBBLES]
    return strewn(filled(palette.GRAVEL(3), SIZE, SIZE), pebbles, scatter(3, 23))


def paint() -> dict[str, Picture]:
    return {
        "dirt": drawn(EARTH, palette.DIRT),
        "gravel": gravel(),
        "clay": carved(plain(), SMEARS, scatter(8, 11, stretch=2)).map(palette.CLAY),
        "sand": drawn(RIPPLES, palette.SAND),
        "red_sand": drawn(RIPPLES, palette.RED_SAND),
        "podzol_top": carved(plain(), NEEDLES, scatter(7, 26)).map(palette.NEEDLES),
        "podzol_side": covered_dirt(drawn(TURF, palette.NEEDLES)),
        "grass_top": grass_top(),
        "grass_side_overlay": overlaid(filled(CLEAR, SIZE, SIZE), drawn(TURF, palette.GRASS_GREY)),
        "snow": carved(plain(), DRIFTS, scatter(5, 12, stretch=1.5)).map(palette.SNOW),
        "snowy_grass_side": covered_dirt(drawn(SNOW_CAP, palette.SNOW)),
    }
