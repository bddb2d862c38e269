"""Things that a carpenter or a mason builds.

Digits are oak, small letters dark wood and capitals iron, unless a picture says otherwise.
"""

from . import palette
from .drawing import Picture, drawn, overlaid, strewn
from .grid import SIZE, Grid

# In the furnace, digits are stone, small letters soot and capitals embers.
FURNACE_SIDE = """
    7666666666666665
    6555545555455553
    3333333333333332
    1111111111111111
    6555416555541655
    5444315444431544
    4333214333321433
    1111111111111111
    5416555541655555
    4315444431544544
    4315445431544444
    3214333321433333
    1111111111111111
    6666666516666665
    5444544315445443
    3222222212222221
"""

FURNACE_MOUTH = """
    ...16716651...
    .165154154165.
    .1541aaaa1542.
    1651aabbaa1651
    1541abbbba1541
    1111abBbba1111
    1651bBDbCb1651
    1541CEGDFC1541
    1431DGHGGD1431
    ..1dcdcdcdc1..
"""

FURNACE_FIRE = """
    ...C..D...
    ..CD.CEC..
    .CEFDEGD.C
    .DGHFGHFDD
    .FHIHIIHG.
    .GIIIIIIH.
"""

FURNACE_TOP = """
    7666666666666665
    6555545555455553
    6544444444444443
    6544666666654443
    6546111111125443
    6461aeaeaea16343
    6561aeaeaea16343
    6561adadada16343
    6561adBdBda16343
    6561BdCdCdB16333
    6561adadada16343
    6545211111126343
    6444566666663443
    6544433333334443
    6444434444434433
    5222222222222221
"""

BENCH_TOP = """
    GFddeeeeddeeedFE
    FC666666666665EB
    d65554555555554b
    e65c5c5c5c5c554b
    e64444444444434b
    e62222222222223b
    d66655555GGGGF4b
    e654455445555E4b
    e644444334444E3b
    e622222222222D3b
    e666556655555D4b
    d65c45555544554b
    e644cc444444434b
    e54444c44334443b
    FE333333333333EB
    EBbbbbbbbbbbbbBA
"""

BENCH_SIDE = """
    6666566666656665
    5444444334444443
    bbbbbbbbbbbbbbbb
    fd222222222222ec
    fd343343343343ec
    fd454354354354ec
    fd454354344354ec
    fd444354354354ec
    fd454344354354ec
    fd454354354344ec
    fd454354354354ec
    fd343343343343ec
    fGffffeeffffffGc
    fdccccccccccccec
    fd111111111111ec
    db000000000000ca
"""

HAMMER_AND_SAW = """
    GGFE..dff.
    EDDB..d.e.
    .ec...ddc.
    .ec...HGE.
    .ec...HGF.
    .ec....GE.
    .db....GF.
    ........E.
"""

DRAWERS = """
    1111111111
    6666666653
    5444FD4442
    3333333332
    1111111111
    6666666653
    5444FD4442
    3333333332
"""

CHEST_SIDE = """
    eFDffffffffffFDd
    eEC5665555565ECb
    eGC4444334444GCb
    eEC3343333433ECb
    cDBbbbbbbbbbbDBb
    aBAaaaaaaaaaaBAa
    fFDffffffffffFDc
    eEC5556655555ECb
    eGC4334444444GCb
    eEC2222222222ECb
    eEC6555555665ECb
    eEC4444433444ECb
    eEC2222222222ECb
    eGC5566555555GCb
    eEC4444443344ECb
    cDBbbbbbbbbbbDBa
"""

CHEST_TOP = """
    fFDffffffffffFDd
    eEC6655555665ECb
    eGC4444334444GCb
    eEC2222222222ECb
    eEC5556655555ECb
    eEC4334444544ECb
    eEC4444443344ECb
    eGC2222222222GCb
    eEC6555556655ECb
    eEC4443234444ECb
    eEC4444344434ECb
    eEC2222222222ECb
    eEC5566555555ECb
    eGC4444443344GCb
    eEC3343333333ECb
    cDBbbbbbbbbbbDBa
"""

LOCK = ".76. 7653 6a43 5a42 .32."

SHELVES = """
    6666566666656665
    5aaaaaaaaaaaaaa3
    5aaaaaaaaaaaaaa3
    5abbbbbbbbbbbbb3
    5abbbbbbbbbbbbb3
    5abbbbbbbbbbbbb3
    5abbbbbbbbbbbbb3
    5666556666566663
    4333333233333332
    5aaaaaaaaaaaaaa3
    5aaaaaaaaaaaaaa3
    5abbbbbbbbbbbbb3
    5abbbbbbbbbbbbb3
    5abbbbbbbbbbbbb3
    5666666556666653
    3222222222222221
"""

# Digits are the cover and small letters its gilding.
TALL_BOOK, SHORT_BOOK, THIN_BOOK = "43 fd 42 42 31", "43 42 fd 31", "4 3 f 3 2"
LEANING_BOOK = "43.. 342. .f3. .342 ..31"
BOOKS = (
    (TALL_BOOK, palette.RED, (1, 2)), (SHORT_BOOK, palette.BLUE, (3, 3)),
    (THIN_BOOK, palette.CREAM, (5, 2)), (TALL_BOOK, palette.GREEN, (6, 2)),
    (LEANING_BOOK, palette.COPPER, (8, 2)), (TALL_BOOK, palette.BLUE, (13, 2)),
    (SHORT_BOOK, palette.GREEN, (1, 10)), (TALL_BOOK, palette.COPPER, (3, 9)),
    (THIN_BOOK, palette.BLUE, (5, 9)), (SHORT_BOOK, palette.CREAM, (8, 10)),
    (TALL_BOOK, palette.RED, (10, 9)), (THIN_BOOK, palette.VERDIGRIS, (12, 9)),
    (SHORT_BOOK, palette.RED, (13, 10)),
)

DOOR = """
    ffffffeeffffffed
    fddddddddddddddb
    fd554256425542db
    fd542dddddd442db
    fd52d..fd..d42db
    fd5d...fd...d2db
    fd5d...fd...f2db
    fd5dffffffeef2db
    fd5d...fd...f2db
    fd5d...fd...f2db
    fd5dffffffeef2db
    fd433233323332db
    FFFFFFFEFE5642db
    DGDDGDDDGC5542db
    fd332233225442db
    fd564255425GFEdb
    fd554254425FACdb
    fd544256425DACdb
    fd5542554254C2db
    fd554253425542db
    fd564252325542db
    fd554254425642db
    fd544255425542db
    fd554255425442db
    fd554256425542db
    FFFFFFFEFE5542db
    DGDDGDDDGC5342db
    fd332233225442db
    fd554255425542db
    fd443244324432db
    fdffffeefffffedb
    dbbbbbbbbbbbbbba
"""

LADDER = """
    ..fd........fd..
    .6G566655666G54.
    .34333323333432.
    ..cb........cb..
"""


def joinery(text: str) -> Picture:
    return drawn(text, palette.OAK, palette.SPRUCE, palette.DARK_IRON)


def stonework(text: str) -> Picture:
    return drawn(text, palette.STONE, palette.DARK_IRON, palette.LAVA)


def bookshelf() -> Picture:
    books = [drawn(shape, cover, palette.GOLD) for shape, cover, _ in BOOKS]
    return strewn(joinery(SHELVES), books, [corner for _, _, corner in BOOKS])


def paint() -> dict[str, Picture]:
    furnace, bench, chest = stonework(FURNACE_SIDE), joinery(BENCH_SIDE), joinery(CHEST_SIDE)
    tools = drawn(HAMMER_AND_SAW, palette.OAK, palette.SPRUCE_BARK, palette.IRON)
    door, rung = joinery(DOOR), joinery(LADDER)
    cold_mouth = drawn(FURNACE_MOUTH, palette.STONE, palette.DARK_IRON, palette.CHARCOAL)
    glowing = overlaid(furnace, stonework(FURNACE_MOUTH), (1, 4))
    return {
        "furnace_side": furnace,
        "furnace_top": stonework(FURNACE_TOP),
        "furnace_front": overlaid(furnace, cold_mouth, (1, 4)),
        "furnace_burning": overlaid(glowing, stonework(FURNACE_FIRE), (3, 7)),
        "crafting_table_top": joinery(BENCH_TOP),
        "crafting_table_side": overlaid(bench, joinery(DRAWERS), (3, 4)),
        "crafting_table_front": overlaid(bench, tools, (3, 4)),
        "chest_top": joinery(CHEST_TOP),
        "chest_side": chest,
        "chest_front": overlaid(chest, drawn(LOCK, palette.GOLD, palette.COAL), (6, 3)),
        "bookshelf": bookshelf(),
        "door_upper": Grid(lambda x, y: door[x, y]),
        "door_lower": Grid(lambda x, y: door[x, y + SIZE]),
        "ladder": Grid(lambda x, y: rung[x, y]),
    }
