"""Cloth, glass, pottery and lights."""

from . import palette
from .drawing import Picture, carved, drawn, filled, overlaid
from .grid import SIZE, Grid, letters
from .palette import CLEAR, Color
from .patterns import mottled, scatter

TORCH = "ih gf ec AB 64 CB 53 53 42 31"
TORCH_CORNER = (7, 6)

WEAVE = """
    63257425
    65366536
    46554654
    25432542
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
LEAD_TONE, LEAD_ALPHA, PANE_ALPHA = 2, 225, 130

LANTERN = """
    gffffeffffefffed
    fgd3e344443e3dfb
    fd34e455554e43cb
    f345f566665f543b
    feeffeeeeeefeecb
    e345e677776e543b
    f456e788887e654b
    f456e788887e654b
    f456e788887e654b
    e456e788887e654b
    f345e677776e543b
    feeffeeeeeefeecb
    f345e566665e543b
    fd34d455554d43cb
    efc3d344443d3ceb
    dbbbbbbbbbbbbbba
"""

LAMPS = {
    "lamp": palette.LAMPLIGHT,
    "lamp_red": palette.RED_LIGHT,
    "lamp_green": palette.GREEN_LIGHT,
    "lamp_blue": palette.BLUE_LIGHT,
}


def wool() -> Picture:
    weave, fluff = letters(WEAVE), mottled(2, 16, 16, 0.06)
    return Grid(lambda x, y: palette.DYE_GREY(int(weave[x, y]) + fluff[x, y] - palette.MIDDLE))


def stained_glass() -> Picture:
    def color(tone: int) -> Color:
        if tone <= LEAD_TONE:
            return palette.LEAF_GREY(tone + 2).with_alpha(LEAD_ALPHA)
        return palette.DYE_GREY(tone).with_alpha(PANE_ALPHA)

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
