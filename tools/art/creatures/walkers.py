"""The figures that walk upright: the gloam, and the player.

apps/game/effects/body.c joins the player's three models, and knows where neck and shoulder are.
"""

from ..drawing import drawn
from ..palette import Ramp
from .animals import CREAM, EYE, GINGER, HOOF, HORN, TOADSTOOL, flinch
from .coats import fur, hemmed, marked, plain
from .figure import Box, Clip, Figure, Part, Pose, both, pair, pulse, spread, swing

NIGHT = Ramp("191430", "463c78", "8c7cc0")
EMBER = Ramp("d84c1c", "ffb030", "fff8c0")
SKIN = Ramp("8c5640", "d9a074", "fad4a8")
HAIR = Ramp("2c1a1c", "5c3626", "96603a")
LEATHER = Ramp("472a22", "8c5a34", "c89458")
SHIRT = Ramp("244a3c", "4c8c58", "a0c880")
TROUSERS = Ramp("2c2c3c", "55566a", "8c8c9c")


def gloam() -> Figure:
    """A ragged shade on stilts, with an owl's mask, antlers and an ember for a heart."""
    rags, bone = fur(NIGHT, 0.7, 3), fur(HORN, 0.3)
    mask = marked(bone, front=drawn("11....11 000..000 000..000 .11..11.", NIGHT))
    eye = marked(plain(EMBER), front=drawn("66 84", EMBER))
    heart = marked(plain(EMBER, 1), front=drawn("1441 4884 4664 1441", EMBER))
    head = Part("head", (0, 21, -1), [
        Box((0, 20.5, -1.5), (9, 8, 7), rags), Box((0, 22, -5.25), (8, 5, 1), mask),
        Box((0, 20.75, -5.75), (2, 3, 1), plain(HORN, 3)),
        *both(Box((2.5, 24, -5.5), (2, 2, 1), eye, glows=True)),
        *both(Box((3, 28.5, -2), (1, 3, 1), bone)), *both(Box((5, 29.5, -2), (3, 1, 1), bone)),
        *both(Box((6, 30.5, -2), (1, 3, 1), bone))])
    arms = pair("arm", (5.5, 20, 0), Box((6, 10, 0), (2, 11, 3), rags),
                Box((6, 6, -1), (1, 4, 1), bone), Box((6, 7, 1), (1, 3, 1), bone))
    tatters = [Box((x, 11 - length, z), (2, length, 1), rags) for x, z, length in
               ((-3, -2.5, 3), (0, -2.5, 2), (3, -2.5, 4), (-3, 2.5, 4), (0, 2.5, 5), (3, 2.5, 3))]
    body = Part("body", (0, 11, 0), [
        Box((0, 11, 0), (8, 8, 6), rags), Box((0, 18, 0.5), (10, 4, 8), rags), *tatters,
        Box((0, 13, -2.75), (4, 4, 1), heart, glows=True),
        Box((0, 14.5, -3), (6, 1, 1), bone)], [head, *arms])
    legs = pair("leg", (2, 12, 0), Box((2, 1, 0), (2, 11, 2), fur(HOOF, 0.4, 2)),
                Box((2, 0, -1), (2, 1, 4), bone))

    def idle(share: float) -> dict[str, Pose]:
        peer = pulse(share, 0.1, 0.45, 0.15) - pulse(share, 0.55, 0.9, 0.15)
        return spread("arm", Pose(10 + 5 * swing(share, 2), 0, 5)) | {
            "body": Pose(-8 + 2 * swing(share, 2)), "head": Pose(8, 25 * peer, 24 * peer)}

    def walk(share: float) -> dict[str, Pose]:
        return {"body": Pose(-16, 0, 4 * swing(share), 0.5 * swing(share, 2, 0.25)),
                "head": Pose(16, 0, -4 * swing(share)),
                "right_arm": Pose(26 - 20 * swing(share, 1, 0.1), 0, 8),
                "left_arm": Pose(26 + 20 * swing(share, 1, 0.1), 0, -8),
                "right_leg": Pose(34 * swing(share)), "left_leg": Pose(-34 * swing(share))}

    def attack(share: float) -> dict[str, Pose]:
        rear, slash = pulse(share, 0, 0.3), pulse(share, 0.15, 0.9, 0.2)
        return spread("arm", Pose(10 + 150 * rear + 75 * slash, -14 * slash, 5 + 20 * rear)) | {
            "body": Pose(-8 + 20 * rear - 22 * slash), "head": Pose(8 + 18 * slash)}

    def hurt(share: float) -> dict[str, Pose]:
        return flinch(share) | spread("arm", Pose(30, 0, 60 * pulse(share, 0, 1, 0.3)))

    return Figure(Part("gloam", (0, 0, 0), [], [body, *legs]),
                  {"idle": Clip(6, idle), "walk": Clip(1, walk), "hurt": Clip(0.4, hurt),
                   "attack": Clip(0.9, attack)})


def arm_boxes(x: float, shoulder: float) -> list[Box]:
    glove = hemmed(fur(SKIN, 0.15), fur(LEATHER, 0.3), 3)
    return [Box((x, shoulder - 9.5, 0), (3, 7, 3), glove),
            Box((x, shoulder - 3, 0), (4, 4, 4), hemmed(fur(SHIRT, 0.4), fur(CREAM, 0.2), 1))]


def player() -> Figure:
    """A mason, with an apron, a scarf and a pack."""
    apron = drawn("""........ .3....3. .3....3. .555555. .444444. .444444. 111gg111 .444444.
                     .422224. .444444. .333333.""", LEATHER, GINGER)
    belt = drawn("........ " * 6 + "11111111", LEATHER)
    pack = marked(fur(LEATHER, 0.4), back=drawn("666666 555555 22gg22 ..22..", LEATHER, GINGER))
    scarf = fur(TOADSTOOL, 0.4)
    trunk = Part("trunk", (0, 10, 0), [
        Box((0, 9.5, 0), (8, 11, 5), marked(fur(SHIRT, 0.4), front=apron, back=belt)),
        Box((0, 19.25, 0), (7, 2, 6), scarf), Box((-2, 16.25, -2.75), (2, 3, 1), scarf),
        Box((0, 12, 4), (6, 6, 3), pack), Box((0, 18, 4.25), (9, 2, 2), fur(CREAM, 0.4))])
    arm = Part("left_arm", (-5.5, 20, 0), arm_boxes(-5.5, 20))
    legs = pair("leg", (2, 10, 0), Box((2, 3, 0), (3, 7, 4), fur(TROUSERS, 0.3)),
                Box((2.1, 0, -0.4), (4, 3, 5), hemmed(fur(LEATHER, 0.3), plain(HOOF), 1)))

    def idle(share: float) -> dict[str, Pose]:
        return {"trunk": Pose(rise=0.15 * swing(share)),
                "left_arm": Pose(roll=-3 - 2 * swing(share))}

    def walk(share: float) -> dict[str, Pose]:
        return {"trunk": Pose(yaw=-4 * swing(share)), "left_arm": Pose(-38 * swing(share)),
                "left_leg": Pose(42 * swing(share)), "right_leg": Pose(-42 * swing(share))}

    return Figure(Part("player", (0, 0, 0), [], [trunk, arm, *legs]),
                  {"idle": Clip(3, idle), "walk": Clip(1, walk)})


def player_head() -> Figure:
    front = drawn("""44444444 4.44...4 .33..33. .ia..ai. .ia..ai. .v....v. ...ss... ........""",
                  HAIR, EYE, SKIN, Ramp("8c5640", "c07860", "e8907c"))
    flank = drawn("44444444 44443444 ...34443 ....4434 ...D.444 ......33", HAIR, EYE, SKIN)
    back = drawn("44444444 44344444 44444344 43444444 44443444 33444433 ..3333..", HAIR)
    face = marked(fur(SKIN, 0.1), front=front, flank=flank, back=back)
    cap = fur(GINGER, 0.3)
    return Figure(Part("head", (0, 0, 0), [
        Box((0, 0, 0), (8, 8, 8), face), Box((0, 7, 0), (9, 2, 9), cap),
        Box((0, 6.75, -5.25), (7, 1, 2), plain(GINGER, 2))]))


def build() -> dict[str, Figure]:
    return {"gloam": gloam(), "player": player(), "player_head": player_head(),
            "player_arm": Figure(Part("arm", (0, 0, 0), arm_boxes(0, 0)))}
