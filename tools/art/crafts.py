"""Cloth, glass, pottery and lights."""

from . import palette
from .drawing import Picture, carved, drawn, filled, overlaid
from .grid import SIZE, Grid, letters
from .palette import CLEAR, Color
from .patterns import mottled, scatter

TORCH = "ih gf ec AB 64 CB 53 53 42 31"
TORCH_CORNER = (7, 6)

WEAVE = """
    56654532
    45544643
    33334643
    22223532
    45325665
    46434554
    46433333
    35322222
"""

WINDOW = """
    7666666666666664
    6..............3
    6...8..........3
    6..8..7........3
    6.8..7.........3
    6...7..........3
    6..7...........3
    6..............3
    5..............3
    5..............2
    5..............2
    5...........6..2
    5..........6...2
    5..............2
    5..............2
    4333333322222221
"""

LEADED_PANE = """
    0000000000000000
    0776666226666650
    0765552772555540
    0655527666255540
    0655276866525540
    0652768665552540
    0627686655555240
    0276666555555420
    0266665555555420
    0626655555554240
    0652555555542540
    0655255555425440
    0655525554254440
    0655552442544440
    0544444224444430
    0000000000000000
"""
LEAD_TONE, LEAD_ALPHA, PANE_ALPHA = 2, 215, 140

LANTERN = """
    gfeeeeeffeeeeefd
    fhd2333dc3332dgb
    ed34455ed55443cb
    e245566ed665542b
    e345677fe776543b
    e35677888877653b
    e35678888887653b
    fdeef888888feedb
    ecdde888888eddcb
    e35678888887653b
    e35677888877653b
    e345677fe776543b
    e245566ed665542b
    ed34455ed55443cb
    fgc2333dc3332cfb
    dbbbbbbbbbbbbbba
"""

LAMPS = {
    "lamp": palette.LAMPLIGHT,
    "lamp_red": palette.RED_LIGHT,
    "lamp_green": palette.GREEN_LIGHT,
    "lamp_blue": palette.BLUE_LIGHT,
}


def wool() -> Picture:
    weave, fluff = letters(WEAVE), mottled(2, 16, 16, 0.1)
    return Grid(lambda x, y: palette.DYE_GREY(int(weave[x, y]) + fluff[x, y] - palette.MIDDLE))


def stained_glass() -> Picture:
    def color(tone: int) -> Color:
        return palette.DYE_GREY(tone).with_alpha(LEAD_ALPHA if tone <= LEAD_TONE else PANE_ALPHA)

    return letters(LEADED_PANE).map(int).map(color)


def paint() -> dict[str, Picture]:
    torch = drawn(TORCH, palette.OAK, palette.FLAME, palette.SPRUCE)
    brushed = carved(mottled(7, 4, 16, 0.1), ("+++. .---", "- +"), scatter(3, 6))
    return {
        "wool": wool(),
        "glass": drawn(WINDOW, palette.GLASS),
        "stained_glass": stained_glass(),
        "terracotta": brushed.map(lambda tone: palette.DYE_GREY(tone - 1)),
        "torch": overlaid(filled(CLEAR, SIZE, SIZE), torch, TORCH_CORNER),
    } | {name: drawn(LANTERN, light, palette.SPRUCE) for name, light in LAMPS.items()}
