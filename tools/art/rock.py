"""Natural rock and ice. These cover whole mountains, so no mark may stand out and repeat."""

from . import palette
from .drawing import Picture, Tones, carved, drawn, strewn
from .patterns import facets, mottled, scatter

ICE_ALPHA = 190

CRACKS = ("--=.. ++.-- ...++", ".=- -++ +..", "-=- .++")
CRYSTALS = ("*+ +-", "-= .-", "+* -.", "=- +.", ".+ +*", "-. =-")
PORES = ("=- ++", "*+ --", "= +")
GLINTS = ("...+ ..*. .*.. +...", "..+ .*. +..", ".+ +.")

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


def stone_tones() -> Tones:
    return carved(facets(3, 11, [4], stretch=1.8), CRACKS, scatter(5, 3))


def ice_tones(seed: int) -> Tones:
    return carved(facets(seed, 5, [4]), GLINTS, scatter(seed + 1, 4))


def obsidian() -> Picture:
    shards = facets(8, 9, [2, 3, 4, 2], stretch=0.7).map(palette.OBSIDIAN)
    gleams = [drawn(text, palette.OBSIDIAN) for text in ("..56 .75. 65.. 5...", ".6 65 5.")]
    return strewn(shards, gleams, scatter(2, 4))


def paint() -> dict[str, Picture]:
    return {
        "stone": stone_tones().map(palette.STONE),
        "granite": carved(facets(7, 9, [4]), CRYSTALS, scatter(1, 17)).map(palette.GRANITE),
        "diorite": carved(mottled(4, 8, 8), CRYSTALS, scatter(9, 20)).map(palette.DIORITE),
        "andesite": carved(facets(12, 13, [4]), PORES, scatter(3, 8)).map(palette.ANDESITE),
        "slate": drawn(SLATE, palette.SLATE),
        "bedrock": facets(6, 15, [4, 3, 4, 5], 1.3).map(lambda tone: palette.BEDROCK(2 * tone - 4)),
        "obsidian": obsidian(),
        "ice": ice_tones(2).map(lambda tone: palette.ICE(tone).with_alpha(ICE_ALPHA)),
        "packed_ice": carved(facets(14, 8, [4, 4, 3], 0.7), GLINTS, scatter(4, 5)).map(palette.ICE),
    }
