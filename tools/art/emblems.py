"""The pictures that are not block faces: the sun, the moon, the icon and the logo."""

from math import sqrt

from . import palette
from .drawing import BLANK, Picture, carved, drawn, filled, stamp, strewn
from .grid import SIZE, Grid, letters
from .masonry import TOOL_MARKS
from .palette import CLEAR, Color, Ramp
from .patterns import mottled, scatter

SKY_SIZE = 32
SUN_RADIUS, MOON_RADIUS = 10, 10
CRATERS = (".333. 32234 32345 .455.", "32 35", ".33. 3234 3345 .55.", "3", "33 45")
CRATER_CORNERS = ((11, 10), (19, 11), (17, 17), (15, 21), (10, 17), (15, 14))

ICON_SIZE = 64
OUTLINE = palette.BEDROCK(1)

DRESSED_FACE = """
    6666666666666665
    6555555555555553
    6544444444444443
    6546666666665343
    6546554554543243
    6546545544443243
    6546555443443243
    6546454444543243
    6546544534443243
    6546554444433243
    6546443445443243
    6546544444343243
    6545333333332243
    6543222222222243
    6544444444444443
    5333333333333332
"""

# A run of one letter is one stone.
WORD = """
    .aaabb...aaabbb.aa...bb.aa......aaabb..aaabbb.
    aaaabbb.aaaabbb.aa...bb.aa.....aaaabbb.aaabbbb
    cc...dd.cc......aa...cc.aa.....cc...dd.cc...dd
    cc...dd.cc......dd...cc.bb.....cc...dd.cc...dd
    eeeffff.ddddee..ddeeecc.bb.....eeeffff.eeeffff
    eeeffff..dddeee.ddeeeff.bb.....eeeffff.eeefff.
    gg...hh......ff.gg...ff.bb.....gg...hh.gg..hh.
    gg...hh.ggghhhh.gg...hh.cccddd.gg...hh.gg..hhh
    gg...hh.ggghhh..gg...hh.cccddd.gg...hh.gg...hh
"""
STONE_SIZE, LOGO_DEPTH = 4, 4


def disc(ramp: Ramp, radius: float, tone_at_rim: int, tone_at_center: int, glow: int) -> Picture:
    """A ball of light in a halo, whose alpha steps down from `glow`."""
    middle = (SKY_SIZE - 1) / 2

    def color(x: int, y: int) -> Color:
        distance = sqrt((x - middle) * (x - middle) + (y - middle) * (y - middle))
        if distance <= radius:
            rim = distance * distance * distance / (radius * radius * radius)
            return ramp(round(tone_at_center + (tone_at_rim - tone_at_center) * rim))
        ring = int((distance - radius) / 1.8)
        return ramp(tone_at_rim).with_alpha(glow >> ring if ring < 3 else 0)

    return Grid(color, SKY_SIZE, SKY_SIZE)


def moon() -> Picture:
    craters = [drawn(text, palette.MOON) for text in CRATERS]
    return strewn(disc(palette.MOON, MOON_RADIUS, 5, 6, glow=48), craters, CRATER_CORNERS)


def outlined(picture: Picture) -> Picture:
    def color(x: int, y: int) -> Color:
        beside = ((x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1))
        touches = any(picture[point].alpha for point in beside)
        return OUTLINE if touches and not picture[x, y].alpha else picture[x, y]

    return Grid(color, picture.width, picture.height)


def icon(size: int = ICON_SIZE) -> Picture:
    """A block seen from a corner, its edges sloping one texel in two."""
    face = letters(DRESSED_FACE).map(int)
    half_width, wall_height = size // 2 - 4, size // 2

    def color(x: int, y: int) -> Color:
        across = (x + 0.5 - size / 2) / half_width
        down = y + 0.5 - 2  # texels below the far corner of the top
        wall = (down - half_width * (1 - abs(across) / 2)) / wall_height
        if wall < 0:
            nearness = down / half_width
            u, v, light = nearness + across / 2, nearness - across / 2, 2
        else:
            u, v, light = (across + 1, wall, 0) if across < 0 else (across, wall, -3)
        if not (0 <= u < 1 and 0 <= v < 1):
            return CLEAR
        return palette.LIMESTONE(face[int(u * SIZE), int(v * SIZE)] + light)

    return outlined(Grid(color, size, size))


def lettering() -> Picture:
    plan = letters(WORD)
    stones = plan.enlarged(STONE_SIZE)
    grain = carved(mottled(1, 8, 8, 0.08), TOOL_MARKS, scatter(2, 8))

    def differs(x: int, y: int, right: int, down: int) -> bool:
        inside = 0 <= x + right < stones.width and 0 <= y + down < stones.height
        return not inside or stones[x + right, y + down] != stones[x, y]

    def color(x: int, y: int) -> Color:
        if stones[x, y] == BLANK:
            return CLEAR
        if differs(x, y, 1, 0) or differs(x, y, 0, 1):
            return palette.LIMESTONE(2)
        if differs(x, y, -1, 0) or differs(x, y, 0, -1):
            return palette.LIMESTONE(8 if y < stones.height // 2 else 7)
        return palette.LIMESTONE(grain[x, y] + 2 - 3 * y // stones.height)

    return Grid(color, stones.width, stones.height)


def logo() -> Picture:
    front = lettering()
    picture = filled(CLEAR, front.width + LOGO_DEPTH + 2, front.height + LOGO_DEPTH + 2)
    for depth in range(LOGO_DEPTH, 0, -1):
        flank = palette.LIMESTONE(0).mixed(OUTLINE, depth / (2 * LOGO_DEPTH))
        stamp(picture, front.map(lambda color: flank if color.alpha else CLEAR),
              (1 + depth // 2, 1 + depth))
    stamp(picture, front, (1, 1))
    return outlined(picture)


def paint() -> dict[str, Picture]:
    return {
        "sun": disc(palette.LAMPLIGHT, SUN_RADIUS, 5, 8, glow=120),
        "moon": moon(),
        "icon": icon(),
        "logo": logo(),
    }


def paint_desktop_icons() -> dict[str, Picture]:
    """By their paths in an icon theme. The large ones keep their texels sharp."""
    icons = [icon(32), icon(48), *(icon().enlarged(scale) for scale in (1, 2, 4))]
    return {f"{picture.width}x{picture.height}/apps/ashlar": picture for picture in icons}
