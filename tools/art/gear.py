"""Tools, the bare arm, and the cracks that both leave in a block.

In a tool, digits are its head and small letters its wooden handle.
"""

from . import palette
from .drawing import Picture, drawn, item
from .grid import Grid, letters
from .palette import CLEAR, Color

TOOLS = {
    "pickaxe": """
        ...677776.....
        .....44567.gf.
        ........4676d.
        .........f565.
        ........fd346.
        .......ed..355
        ......fd....45
        .....ed.....45
        ....fd......34
        ...ed........4
        ..fd.........3
        .ed...........
        fd............
    """,
    "axe": """
        .......887....
        .....88765....
        ....876554.gf.
        ....865544fed.
        ....7544443d..
        ....643.f332..
        .......ed.2...
        ......fd......
        .....ed.......
        ....fd........
        ...ed.........
        ..fd..........
        .ed...........
        fd............
    """,
    "shovel": """
        ..........7776
        .........76664
        ........766543
        .......7665443
        ........55443.
        ........f443..
        .......ed.3...
        ......fd......
        .....ed.......
        ....fd........
        ...ed.........
        .ffd..........
        .fd...........
        ..c...........
    """,
    "sword": """
        ............87
        ...........864
        ..........8643
        .........8643.
        ........7643..
        .......7643...
        ..43..7643....
        ..3437543.....
        ...34443......
        ....343.......
        ...fd343......
        ..ed..32......
        54d...........
        42............
    """,
}

HEADS = {"wooden": palette.OAK, "stone": palette.STONE, "iron": palette.IRON,
         "diamond": palette.DIAMOND}

# From the knuckles to the shoulder. Digits are skin and small letters the sleeve.
ARM = """
    5665
    4554
    5555
    5554
    4544
    4444
    4454
    4444
    3433
    gggg
    eeee
    eefe
    eeee
    deee
    eeed
    eeee
    edee
    eeee
"""

# The stage at which each texel cracks.
CRACKS = """
    ..7......7......
    ..6.....6.....7.
    ...5....5....67.
    7..4....4...5...
    .65.3..3...44...
    ...432.2..3..6..
    ......11.2....77
    .......01.......
    .....210...45...
    76.43..1123..6..
    ..5....2...4..7.
    ..6...3....4....
    .7....4.....5...
    .....5.5....66..
    ....6...6.....7.
    ....7....7......
"""
CRACK_STAGES = 8
CRACK = Color(18, 12, 14, 185)
CHIPPED_EDGE = Color(255, 236, 200, 48)


def cracks(stage: int) -> Picture:
    plan = letters(CRACKS)

    def is_open(x: int, y: int) -> bool:
        return y >= 0 and plan[x, y].isdigit() and int(plan[x, y]) <= stage

    def color(x: int, y: int) -> Color:
        return CRACK if is_open(x, y) else CHIPPED_EDGE if is_open(x, y - 1) else CLEAR

    return Grid(color)


def paint() -> dict[str, Picture]:
    pictures = {f"items/{material}_{tool}": item(text, ramp, palette.OAK_BARK)
                for material, ramp in HEADS.items() for tool, text in TOOLS.items()}
    pictures |= {f"cracks/{stage}": cracks(stage) for stage in range(CRACK_STAGES)}
    pictures["hud/arm"] = drawn(ARM, palette.SKIN, palette.VERDIGRIS)
    return pictures
