"""The animals. "walk" lasts a second for one whole stride, "hurt" 0.4 and "attack" 0.9."""

from ..drawing import drawn
from ..palette import Ramp
from .coats import curls, fur, hemmed, marked, plain, striped
from .figure import Box, Clip, Figure, Part, Pose, both, pair, pulse, spread, swing, trot

EYE = Ramp("17101c", "5a4a52", "ffffff")
HORN = Ramp("8a7358", "e6d7b0", "fffbe8")
HOOF = Ramp("1f181d", "43363a", "776560")
NOSE = Ramp("6e3d47", "d9968c", "fbd2bd")
RUST = Ramp("542a22", "b0622d", "eaa858")
GINGER = Ramp("8a4426", "d98f42", "fbd68a")
MOSS = Ramp("2c5a34", "69a03c", "c0dc68")
BRISTLE = Ramp("33242a", "77523c", "b88c60")
CREAM = Ramp("a88860", "e8cf9e", "fff4d4")
TOADSTOOL = Ramp("7c1c2c", "d83c34", "ff8c68")
FLEECE = Ramp("a99cb8", "eee6e0", "ffffff")
DUSK = Ramp("353a58", "7482a8", "b8c6e0")
TEAL = Ramp("173f58", "2c9a9c", "98e6c8")
BILL = Ramp("a8501c", "f5a62c", "ffe27c")


def flinch(share: float) -> dict[str, Pose]:
    jolt = pulse(share, 0, 1, 0.3)
    return {"body": Pose(pitch=12 * jolt, roll=7 * jolt * swing(share, 2), rise=jolt),
            "head": Pose(pitch=22 * jolt, yaw=14 * jolt * swing(share, 2))}


def aurox() -> Figure:
    """A shaggy ox that stands still for so long that moss grows on its hump."""
    shag = fur(RUST, 0.7, 3)
    face = marked(fur(RUST), front=drawn("........ ........ ........ .80..08. .00..00.", EYE))
    muzzle = marked(fur(NOSE, 0.2), front=drawn("...... .1..1. ...... .3333.", NOSE))
    head = Part("head", (0, 15, -9), [
        Box((0, 10, -12), (8, 9, 7), face), Box((0, 9.5, -16), (6, 4, 3), muzzle),
        Box((0, 16.5, -12.5), (9, 3, 7), fur(GINGER, 0.8, 3)),
        *both(Box((7, 17, -11.5), (6, 2, 2), fur(HORN, 0.3))),
        *both(Box((9.5, 18, -12), (2, 4, 2), hemmed(plain(HORN, 6), fur(HORN, 0.3), 2))),
        *both(Box((5.5, 14, -10), (3, 2, 1), fur(RUST)))])
    tail = Part("tail", (0, 16, 10), [
        Box((0, 7, 10.5), (2, 9, 2), hemmed(shag, fur(GINGER), 4, ragged=True))])
    body = Part("body", (0, 11, 0), [
        Box((0, 6, 1), (12, 11, 18), shag),
        Box((0, 5, -4), (14, 15, 10), hemmed(fur(MOSS, 0.9), shag, 13, ragged=True)),
        Box((3, 20, -3), (1, 2, 1), plain(MOSS)),
        Box((3, 22, -3), (3, 1, 3), marked(plain(FLEECE, 8), top=drawn("... .4.", BILL)))],
        [head, tail])
    leg = hemmed(shag, fur(HOOF, 0.3), 2)
    legs = [*pair("foreleg", (4, 7, -5), Box((4, 0, -5), (4, 8, 4), leg)),
            *pair("hindleg", (3.5, 7, 7), Box((3.5, 0, 7), (4, 8, 4), leg))]

    def idle(share: float) -> dict[str, Pose]:
        graze = pulse(share, 0.4, 0.95, 0.2)
        return {"body": Pose(rise=0.25 * swing(share, 3)),
                "tail": Pose(-6, 0, 16 * swing(share, 4)),
                "head": Pose(graze * (3 * swing(share, 14) - 48), 16 * pulse(share, 0, 0.35),
                             rise=-2.5 * graze)}

    def walk(share: float) -> dict[str, Pose]:
        return trot(share, 28) | {
            "body": Pose(roll=2.5 * swing(share), rise=0.3 * swing(share, 2)),
            "head": Pose(4 * swing(share, 2, 0.2)), "tail": Pose(-14, 0, 12 * swing(share))}

    return Figure(Part("aurox", (0, 0, 0), [], [body, *legs]),
                  {"idle": Clip(8, idle), "walk": Clip(1, walk), "hurt": Clip(0.4, flinch)})


def truffler() -> Figure:
    """A striped boar of the woods, with toadstools on its back."""
    hide = fur(BRISTLE, 0.5, 2)
    face = marked(hide, front=drawn("...ee... ...ee... .80ee08. .00..00.", EYE, CREAM))
    snout = marked(fur(NOSE, 0.2), front=drawn("5665 1551", NOSE))
    cap = marked(fur(TOADSTOOL, 0.3), top=drawn("8... ..8. .... .8.8", FLEECE),
                 flank=drawn(".8.. ...8", FLEECE), front=drawn("..8. 8...", FLEECE))
    ears = pair("ear", (3, 10.5, -7),
                Box((3.25, 10, -7), (2, 3, 1), marked(hide, front=drawn(".. 44 33", NOSE))))
    head = Part("head", (0, 8, -6), [
        Box((0, 3.5, -8), (8, 7, 5), face), Box((0, 3.75, -12), (4, 3, 4), snout),
        *both(Box((2.5, 4, -11.5), (1, 3, 1), plain(HORN, 7)))], ears)
    tail = Part("tail", (0, 9, 7), [Box((0, 9, 7.25), (1, 4, 1), hemmed(fur(CREAM), hide, 2))])
    body = Part("body", (0, 7, 0), [
        Box((0, 3, 0.5), (10, 8, 13), striped(hide, CREAM, 3)),
        Box((1.5, 11, 2.5), (2, 2, 2), fur(CREAM, 0.2)), Box((1.5, 13, 2.5), (4, 2, 4), cap),
        Box((-2, 11, -2), (1, 1, 1), plain(CREAM)), Box((-2, 12, -2), (3, 1, 3), fur(TOADSTOOL))],
        [head, tail])
    leg = hemmed(hide, fur(HOOF, 0.3), 1)
    legs = [*pair("foreleg", (3, 4, -3.5), Box((3, 0, -3.5), (3, 4, 3), leg)),
            *pair("hindleg", (3, 4, 5), Box((3, 0, 5), (3, 4, 3), leg))]

    def idle(share: float) -> dict[str, Pose]:
        sniff = pulse(share, 0.1, 0.7, 0.2)
        return spread("ear", Pose(roll=-20 - 25 * pulse(share, 0.8, 0.9))) | {
            "body": Pose(-4 * sniff), "tail": Pose(25, 0, 25 * swing(share, 8)),
            "head": Pose(sniff * (4 * swing(share, 12) - 26), 18 * sniff * swing(share, 3))}

    def walk(share: float) -> dict[str, Pose]:
        return trot(share, 38) | spread("ear", Pose(roll=-20 + 12 * swing(share, 2))) | {
            "body": Pose(roll=4 * swing(share), rise=0.3 * swing(share, 2)),
            "tail": Pose(25, 0, 20 * swing(share))}

    def attack(share: float) -> dict[str, Pose]:
        crouch, toss = pulse(share, 0, 0.3), pulse(share, 0.17, 0.7, 0.25)
        return {"truffler": Pose(8 * toss, advance=5 * toss - 2 * crouch, rise=toss),
                "head": Pose(32 * toss - 28 * crouch)}

    return Figure(Part("truffler", (0, 0, 0), [], [body, *legs]),
                  {"idle": Clip(6, idle), "walk": Clip(1, walk), "hurt": Clip(0.4, flinch),
                   "attack": Clip(0.9, attack)})


def tuffet() -> Figure:
    """A ball of wool with long ears, which gets about in hops."""
    wool, skin = curls(FLEECE), fur(DUSK, 0.25)
    face = marked(skin, front=drawn("....... ....... .80.08. .00.00. d..e..d", EYE, NOSE))
    ears = pair("ear", (3.5, 11.5, -7.5),
                Box((4.25, 5, -7.5), (1, 7, 3), hemmed(skin, fur(NOSE, 0.2), 2)))
    head = Part("head", (0, 9, -6), [Box((0, 6, -8), (7, 6, 5), face),
                                     Box((0, 11.25, -8), (5, 2, 6), wool)], ears)
    tail = Part("tail", (0, 9, 6), [Box((0, 7.5, 8), (4, 4, 3), wool)])
    body = Part("body", (0, 3, 0), [
        Box((0, 4.5, 0), (13, 8, 11), wool), Box((0, 3, 0), (10, 11, 9), wool),
        Box((0, 4, 0), (9, 9, 13), wool)], [head, tail])
    leg = hemmed(skin, fur(HOOF, 0.3), 1)
    legs = [*pair("foreleg", (2.5, 4, -3), Box((2.5, 0, -3), (2, 4, 2), leg)),
            *pair("hindleg", (2.5, 4, 3), Box((2.5, 0, 3), (2, 4, 2), leg))]

    def idle(share: float) -> dict[str, Pose]:
        wonder = pulse(share, 0.1, 0.45, 0.3) - pulse(share, 0.55, 0.9, 0.3)
        return {"body": Pose(rise=0.25 * swing(share, 3)),
                "head": Pose(0, 10 * wonder, 14 * wonder),
                "right_ear": Pose(roll=14 + 70 * pulse(share, 0.15, 0.4, 0.2)),
                "left_ear": Pose(roll=-14 - 70 * pulse(share, 0.6, 0.85, 0.2)),
                "tail": Pose(yaw=20 * swing(share, 12) * pulse(share, 0.4, 0.7))}

    def walk(share: float) -> dict[str, Pose]:
        height = abs(swing(share, 0.5))
        return (spread("foreleg", Pose(45 * height)) | spread("hindleg", Pose(-45 * height))
                | spread("ear", Pose(roll=48 + 34 * swing(share, 1, 0.45)))
                | {"tuffet": Pose(9 * swing(share), rise=4 * height)})

    def hurt(share: float) -> dict[str, Pose]:
        return flinch(share) | spread("ear", Pose(roll=14 + 120 * pulse(share, 0, 1, 0.3)))

    return Figure(Part("tuffet", (0, 0, 0), [], [body, *legs]),
                  {"idle": Clip(6, idle), "walk": Clip(1, walk), "hurt": Clip(0.4, hurt)})


def dabble() -> Figure:
    """A plump, crested bird that waddles."""
    plumes = fur(TEAL, 0.5)
    face = marked(hemmed(plumes, fur(CREAM, 0.2), 2), flank=drawn("..... .08.. .00..", EYE),
                  front=drawn("..... 0...0 0...0", EYE))
    head = Part("head", (0, 8, -3), [
        Box((0, 8, -3.5), (5, 5, 5), face), Box((0, 8.75, -7.5), (4, 1, 3), fur(BILL, 0.3)),
        Box((0, 9.75, -6.5), (2, 1, 1), plain(BILL, 5)),
        Box((0, 13, -3.5), (1, 1, 3), fur(TOADSTOOL)),
        Box((0, 13, -1.5), (1, 3, 1), fur(TOADSTOOL))])
    wing = marked(plumes, flank=drawn("...... ...... ..8822 .22222", TEAL))
    wings = pair("wing", (3.5, 7.5, 0), Box((4, 3.75, 0.5), (1, 4, 6), wing))
    tail = Part("tail", (0, 7, 4), [Box((0, 6.5, 5), (5, 1, 4), fur(GINGER)),
                                    Box((0, 6.75, 7), (3, 1, 3), fur(TOADSTOOL))])
    body = Part("body", (0, 3, 0), [
        Box((0, 2.5, 0), (7, 6, 9), hemmed(plumes, fur(CREAM, 0.3), 5, ragged=True))],
        [head, tail, *wings])
    legs = pair("leg", (1.75, 3, 0), Box((1.75, 1, 0), (1, 2, 1), plain(BILL, 3)),
                Box((1.75, 0, -0.75), (3, 1, 3), fur(BILL, 0.3)))

    def idle(share: float) -> dict[str, Pose]:
        peck = pulse(share, 0.1, 0.22) + pulse(share, 0.24, 0.36)
        stretch = pulse(share, 0.75, 0.98, 0.2)
        return spread("wing", Pose(roll=stretch * (55 + 30 * swing(share, 15)))) | {
            "body": Pose(14 * stretch - 30 * peck), "tail": Pose(35, 12 * swing(share, 6)),
            "head": Pose(-40 * peck, 40 * pulse(share, 0.42, 0.7, 0.2))}

    def walk(share: float) -> dict[str, Pose]:
        return spread("wing", Pose(roll=12 + 8 * swing(share, 2))) | {
            "body": Pose(roll=10 * swing(share)), "tail": Pose(35, 18 * swing(share)),
            "head": Pose(roll=-8 * swing(share), advance=0.6 * swing(share, 2)),
            "right_leg": Pose(40 * swing(share)), "left_leg": Pose(-40 * swing(share))}

    def hurt(share: float) -> dict[str, Pose]:
        return flinch(share) | spread("wing", Pose(roll=100 * abs(swing(share, 1.5))))

    return Figure(Part("dabble", (0, 0, 0), [], [body, *legs]),
                  {"idle": Clip(6, idle), "walk": Clip(1, walk), "hurt": Clip(0.4, hurt)})


def build() -> dict[str, Figure]:
    return {make.__name__: make() for make in (aurox, truffler, tuffet, dabble)}
