"""Natural rock and ice. These cover whole mountains, so no mark may stand out and repeat."""

from . import palette
from .drawing import Picture, Tones, bevelled, carved, drawn, plain
from .patterns import facets, scatter

ICE_ALPHA = 190

CRYSTALS = ("*+ ++", "-- -=", ".+ *+", "-. =-", "++. .+*", "-= .-", "+* +.")
VEINS = ("..-- -=+. .+..", "*+ ++", "=- -.", "-... +=-. ..+-", ".++ +*.")
PORES = ("=- ++", "*+ --", "= +")
GLINTS = ("...+ ..*. .*.. +...", "..+ .*. +..", ".+ +.")

STONE = """
    4455544444444334
    4554444443333554
    4444444432555444
    4444444445544444
    3334444444444444
    5543344444444433
    4445533344444455
    4444455444333444
    4444444444554344
    4333244444444444
    3555433444444444
    4544445444444333
    4444444443344554
    4444444435533444
    4433344444454444
    4355433444444444
"""

BEDROCK = """
    44444.5555..333.
    4444.555555.33.4
    .44.5555555...44
    5...555555.444..
    555...55..44444.
    5555.3...444444.
    555.3333.44444.5
    55.333333.44..55
    ...33333...55...
    .44.33..5555555.
    4444...4.555555.
    44444.444.5555.4
    4444.44444.5..44
    .44.444444..44..
    3...4444..44444.
    .444.....5.44..4
"""

OBSIDIAN = """
    3321154332215432
    3211543322164332
    2116433221543321
    1157432211443221
    1464322101332210
    1443221541122101
    0332216433110154
    1122154332211543
    5411443322115643
    4331133221147432
    3322112211454322
    3222101101443221
    2221154110332211
    2211643321122105
    1115433222110154
    4114332221101543
"""

SLATE = """
    5554443245555444
    4444322344444444
    3322256653333222
    2566554444222565
    5444444433256544
    4443333222544444
    3322225665433333
    6552554444442226
    4443244443335654
    4333233222254444
    2222566655243333
    5665444444322225
    4444444333256654
    4433332222544444
    2222556652333332
    6655444432222566
"""


def ice_tones(seed: int, plate_count: int) -> Tones:
    return carved(facets(seed, plate_count, [4]), GLINTS, scatter(seed + 1, 4))


def paint() -> dict[str, Picture]:
    return {
        "stone": drawn(STONE, palette.STONE),
        "granite": carved(plain(), CRYSTALS, scatter(1, 23)).map(palette.GRANITE),
        "diorite": carved(plain(), VEINS, scatter(9, 13)).map(palette.DIORITE),
        "andesite": carved(facets(12, 13, [4]), PORES, scatter(3, 8)).map(palette.ANDESITE),
        "slate": drawn(SLATE, palette.SLATE),
        "bedrock": bevelled(BEDROCK, joint=0).map(palette.BEDROCK),
        "obsidian": drawn(OBSIDIAN, palette.OBSIDIAN),
        "ice": ice_tones(2, 5).map(lambda tone: palette.ICE(tone).with_alpha(ICE_ALPHA)),
        "packed_ice": ice_tones(14, 8).map(palette.ICE),
    }
