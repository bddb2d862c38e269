"""Stone that has been laid, dressed or fired."""

from . import palette
from .drawing import Picture, Tones, bevelled, carved, drawn, overlaid
from .grid import Grid
from .patterns import facets, scatter

JOINT = 1
TOOL_MARKS = ("-- .+", "++", "-", "+. .-")

COBBLES = """
    555..44444.44..5
    5555.44444..4.55
    5555.44444.5..55
    555...444.555...
    ...44....55555.4
    4.44444.555555.4
    4.44444.55555.44
    4.44444..555..44
    ...444.44...3..4
    .55...4444.333..
    5555.44444.3333.
    5555.44444.3333.
    5555..444...33..
    .55.33...555...4
    ...3333.55555...
    .5..33...555..5.
"""

MOSS = """
    ......565.......
    .....35442......
    ......432.......
    56.....2......56
    4452.........354
    432...........43
    .2........56...2
    ........56545...
    ...56..354432...
    ..3545..3.32....
    ...432..........
    ....2...........
    ............565.
    ..........355442
    .56........43.2.
    .32.........2...
"""

ASHLAR_COURSES = """
    444444444.55555.
    444444444.55555.
    444444444.55555.
    444444444.55555.
    444444444.55555.
    ................
    555.4444444.5555
    555.4444444.5555
    555.4444444.5555
    555.4444444.5555
    ................
    44444.44444444.4
    44444.44444444.4
    44444.44444444.4
    44444.44444444.4
    ................
"""

BRICKS = """
    6555554e5544443e
    5444443e4333332d
    4334332d3322321d
    ddcdddcdeddcdddd
    554e6665554e6555
    443d5554554d5444
    332d4443333d4333
    dcddeddcdddddcdd
    5544444e6555554e
    4334333d5444543d
    3222321d4333332d
    dddcddddeddddcdd
    554e5554443e6655
    443d4443433d5545
    332d3332222d4434
    cddddddcddddeddc
"""

SANDSTONE_SIDE = """
    6655566666556666
    5555555455555455
    4454444444444444
    4433344444333444
    3355533333555333
    5544455555444555
    4444444454444444
    4443444444443444
    3322233443222333
    5566532225665555
    5455556665555445
    4444444544444444
    4444334444444334
    4334554444334554
    3443333433443333
    2332222322332222
"""


def stone_brick_tones() -> Tones:
    courses = bevelled(ASHLAR_COURSES, JOINT)
    worn = carved(courses, TOOL_MARKS, scatter(6, 16))
    return Grid(lambda x, y: JOINT if courses[x, y] == JOINT else worn[x, y])


def paint() -> dict[str, Picture]:
    cobblestone = bevelled(COBBLES, JOINT).map(palette.STONE)
    sandstone_top = carved(facets(5, 6, [4], stretch=1.3), ["-", "+"], scatter(2, 10))
    return {
        "cobblestone": cobblestone,
        "mossy_cobblestone": overlaid(cobblestone, drawn(MOSS, palette.MOSS)),
        "stone_bricks": stone_brick_tones().map(palette.STONE),
        "bricks": drawn(BRICKS, palette.BRICK, palette.MORTAR),
        "sandstone_top": sandstone_top.map(palette.SANDSTONE),
        "sandstone_side": drawn(SANDSTONE_SIDE, palette.SANDSTONE),
    }
