"""Turns text into pictures, and lays pictures over each other."""

from collections.abc import Iterable, Sequence
from itertools import cycle

from .grid import SIZE, Grid, Point, letters
from .palette import CLEAR, MIDDLE, Color, Ramp

Picture = Grid[Color]
Tones = Grid[int]

INK = Color(26, 16, 30)
INK_SHARE = 0.78

BLANK = "."
ALPHABETS = ("012345678", "abcdefghi", "ABCDEFGHI", "rstuvwxyz")


def drawn(text: str, *ramps: Ramp) -> Picture:
    """Reads a sprite. The n-th of ALPHABETS spells the tones of the n-th ramp; a dot is clear."""
    colors = {BLANK: CLEAR}
    for alphabet, ramp in zip(ALPHABETS, ramps):
        colors |= {letter: ramp(tone) for tone, letter in enumerate(alphabet)}
    return letters(text).map(colors.__getitem__)


def filled(color: Color, width: int, height: int) -> Picture:
    return Grid(lambda x, y: color, width, height)


def plain() -> Tones:
    return Grid(lambda x, y: MIDDLE)


def stamp(picture: Picture, sprite: Picture, corner: Point) -> None:
    """Copies the sprite's visible texels, with its top left at `corner`."""
    for x, y in sprite.points():
        if sprite[x, y].alpha:
            picture[corner[0] + x, corner[1] + y] = sprite[x, y]


def strewn(ground: Picture, sprites: Sequence[Picture], corners: Iterable[Point]) -> Picture:
    """A copy of the ground with the sprites stamped on it in turn, one at each corner."""
    picture = ground.copy()
    for sprite, corner in zip(cycle(sprites), corners):
        stamp(picture, sprite, corner)
    return picture


def overlaid(ground: Picture, sprite: Picture, corner: Point = (0, 0)) -> Picture:
    return strewn(ground, [sprite], [corner])


def outlined(sprite: Picture) -> Picture:
    """One texel larger on each side, for a rim in a dark shade of whatever it touches."""
    padded = overlaid(filled(CLEAR, sprite.width + 2, sprite.height + 2), sprite, (1, 1))

    def color(x: int, y: int) -> Color:
        beside = [padded[x + dx, y + dy] for dx, dy in ((0, -1), (-1, 0), (1, 0), (0, 1))]
        touched = [texel for texel in beside if texel.alpha]
        if padded[x, y].alpha or not touched:
            return padded[x, y]
        return min(touched, key=sum).mixed(INK, INK_SHARE)

    return Grid(color, padded.width, padded.height)


def item(text: str, *ramps: Ramp) -> Picture:
    """A sprite with its rim, in the middle of a clear square."""
    sprite = outlined(drawn(text, *ramps))
    corner = ((SIZE - sprite.width) // 2, (SIZE - sprite.height) // 2)
    return overlaid(filled(CLEAR, SIZE, SIZE), sprite, corner)


def carved(ground: Tones, marks: Sequence[str], corners: Iterable[Point]) -> Tones:
    """Like `strewn`, but a mark changes the tones under it: + and * lighten, - and = darken."""
    changes = {"=": -2, "-": -1, BLANK: 0, "+": 1, "*": 2}
    tones = ground.copy()
    for mark, (left, top) in zip(cycle(map(letters, marks)), corners):
        for x, y in mark.points():
            tones[left + x, top + y] = ground[left + x, top + y] + changes[mark[x, y]]
    return tones


def bevelled(layout: str, joint: int) -> Tones:
    """Raises stones out of their joints. Digits give the stones' tones, and dots the joints."""
    plan = letters(layout)

    def tone(x: int, y: int) -> int:
        if plan[x, y] == BLANK:
            return joint
        lit = (plan[x, y - 1] == BLANK) + (plan[x - 1, y] == BLANK)
        shaded = (plan[x, y + 1] == BLANK) + (plan[x + 1, y] == BLANK)
        return int(plan[x, y]) + lit - shaded

    return Grid(tone, plan.width, plan.height)
