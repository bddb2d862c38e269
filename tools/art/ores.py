"""Ores, and the blocks made from them. Each ore has its own shape as well as its own colour."""

from . import palette
from .drawing import Picture, drawn, strewn
from .grid import Point
from .palette import Ramp
from .rock import STONE

# Digits are the mineral, small letters the stone round it, and capitals its tarnish.
LUMPS = (".564. 64432 43321 b211b .bbb.", "54. 432 b1b", ".65.. 54332 b321b .bbb.")
NODULES = (".76. 6543 5432 b21b .bb.", "65 42 bb", ".765. 65432 b321b .bbb.")
STREAKS = ("..76F .654D G532b E2bb. bb...", "75 3D bb", "F65. b543 .b2D ..bb")
NUGGETS = (".86.. 76543 b4352 .bb21 ...bb", "75 42 bb", ".87. 6542 b31b .bb.")
BRILLIANTS = (".787. 75643 b432b .b1b. ..b..", ".8. 653 b2b .b.", "86 42 bb")
PRISMS = (".7. 863 653 642 b1b .b.", "74 52 31 bb", "..85 .753 642b 31b. bb..")

POCKETS: tuple[Point, ...] = ((2, 1), (10, 1), (7, 6), (1, 8), (12, 10), (5, 12))

RIVETED_PLATE = """
    7777777777777775
    7555555555555542
    7584555665558442
    7541556655554142
    7555566555555442
    7555665555554442
    7556655655544442
    7566556555444442
    7565565554444442
    7555555544444542
    7555555444445442
    7555554444454442
    7584544444448432
    7541444444444132
    7444444444443332
    5222222222222221
"""

CAST_PANEL = """
    8777777777777775
    7655555555555542
    7522222222222442
    7524567654444642
    7525676544454642
    7526765444544642
    7527654445444642
    7526544454444642
    7525444444444642
    7524444444443642
    7524444444433642
    7524444444335642
    7524444443353642
    7546666666666742
    7444444444444432
    5222222222222221
"""

SEAMED_SHEETS = """
    7666666276666662
    6565544265554542
    6654444265444442
    6544454264454442
    6444444264444432
    644443326444433D
    54333FE2543333ED
    211111D1211111D1
    6662766666627666
    4542656554426555
    4442665444426544
    4432654445426444
    4432644444326445
    3332644443326444
    33E2F43333325433
    11DC2D1111112111
"""

CUT_GEM = """
    7777777777777775
    7687777777776532
    7568666666665332
    7556866666653332
    7555888777733222
    7555867655433222
    7555876554433222
    7555765544533222
    7555755445433222
    7555754454433222
    7555744444333222
    7555433333323222
    7554333333332222
    7543333333333222
    7432222222222212
    5222222222222221
"""


def ore(shapes: tuple[str, ...], mineral: Ramp) -> Picture:
    sprites = [drawn(shape, mineral, palette.STONE, palette.VERDIGRIS) for shape in shapes]
    return strewn(drawn(STONE, palette.STONE), sprites, POCKETS)


def paint() -> dict[str, Picture]:
    return {
        "coal_ore": ore(LUMPS, palette.COAL),
        "iron_ore": ore(NODULES, palette.RAW_IRON),
        "copper_ore": ore(STREAKS, palette.COPPER),
        "gold_ore": ore(NUGGETS, palette.GOLD),
        "diamond_ore": ore(BRILLIANTS, palette.DIAMOND),
        "emerald_ore": ore(PRISMS, palette.EMERALD),
        "iron_block": drawn(RIVETED_PLATE, palette.IRON),
        "gold_block": drawn(CAST_PANEL, palette.GOLD),
        "copper_block": drawn(SEAMED_SHEETS, palette.COPPER, palette.STONE, palette.VERDIGRIS),
        "diamond_block": drawn(CUT_GEM, palette.DIAMOND),
    }
