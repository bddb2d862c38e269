"""Plants that fill a whole block: cactus, pumpkin and hay."""

from . import palette
from .drawing import Picture, carved, drawn, overlaid, plain, strewn
from .grid import Grid, letters
from .patterns import mottled, scatter

CACTUS_RIBS = "2454256425642453"
SPINES = ((2, 1), (6, 5), (10, 0), (13, 4), (2, 9), (6, 13), (10, 8), (13, 12))

CACTUS_TOP = """
    2343245324532432
    3554356435643553
    45g5345434535g53
    3455435435345442
    2334543443454322
    4543455555543454
    56g5445665444g53
    344445hg66544432
    233345gf65433322
    5655445554445653
    44g3454444543g42
    2334543443354322
    3454435435434542
    45g4345434533g42
    3443245324532432
    2222233223322221
"""

PUMPKIN_SIDE = """
    2332233333223322
    3553356554335542
    4653466654356542
    5642567654256543
    5642566554256543
    5542566544255443
    5542565544255443
    5542555544255443
    5442555444255443
    5442555444254443
    5442554444254433
    4442454443244433
    4432444443244332
    3432344433234332
    2331233332123321
    1221122221112211
"""

PUMPKIN_TOP = """
    2343245554324322
    3455356665356542
    4535535653565343
    3553545553553553
    2355345443435532
    4534533223354344
    565543fgd2345554
    566542fec1345654
    555442dcb1344554
    45444321cd344443
    3433543222443332
    2355345443434432
    3553554543443442
    3434435543344332
    2344245544324432
    1222234443222221
"""

# Small letters are the hollow, and capitals the cut flesh that catches the light.
PUMPKIN_FACE = """
    ..aa......aa..
    .abba....abba.
    .abcb....bcba.
    .GGGG.aa.GGGG.
    ......GG......
    .a..........a.
    .baa.aaaa.aab.
    .GbbabccbabbG.
    ..GGbcc.cbGG..
    ....GGG.GG....
"""

TWINE = "5645564556455645 3423342334233423"
STALKS = ("* + + +", "- = - -", "+ + +", "- - -")
CUT_ENDS = ("*+ +=", "*+. .-=", ".* +- =.")


def cactus_side() -> Picture:
    profile = letters(CACTUS_RIBS)
    ribs = Grid(lambda x, y: palette.GREEN(int(profile[x, y])))
    return strewn(ribs, [drawn("h 2", palette.GREEN, palette.STRAW)], SPINES)


def hay_side() -> Picture:
    straw = carved(mottled(3, 16, 3, 0.25), STALKS, scatter(1, 16, stretch=0.5))
    pinched = carved(straw, ["-" * straw.width], [(0, 5), (0, 13)])
    return strewn(pinched.map(palette.STRAW), [drawn(TWINE, palette.SPRUCE)], [(0, 3), (2, 11)])


def paint() -> dict[str, Picture]:
    pumpkin = drawn(PUMPKIN_SIDE, palette.PUMPKIN)
    face = drawn(PUMPKIN_FACE, palette.PUMPKIN, palette.SPRUCE_BARK, palette.PUMPKIN)
    return {
        "cactus_side": cactus_side(),
        "cactus_top": drawn(CACTUS_TOP, palette.GREEN, palette.CREAM),
        "pumpkin_side": pumpkin,
        "pumpkin_top": drawn(PUMPKIN_TOP, palette.PUMPKIN, palette.MOSS),
        "pumpkin_front": overlaid(pumpkin, face, (1, 3)),
        "hay_side": hay_side(),
        "hay_top": carved(plain(), CUT_ENDS, scatter(2, 30)).map(palette.STRAW),
    }
