"""Every colour in the art, as ramps of nine tones: 0 is the darkest and 4 the material's own.

Shadows lean towards violet or teal and lights towards yellow, as under a warm sun.
"""

from typing import NamedTuple

MIDDLE, LIGHTEST = 4, 8


class Color(NamedTuple):
    """sRGB with straight alpha, each 0 to 255."""

    red: int
    green: int
    blue: int
    alpha: int = 255

    def mixed(self, other: "Color", amount: float) -> "Color":
        return Color(*(round(a + (b - a) * amount) for a, b in zip(self, other)))

    def with_alpha(self, alpha: int) -> "Color":
        return self._replace(alpha=alpha)


class Ramp:
    """Runs through three colours. A tone beyond either end gives that end."""

    def __init__(self, shadow: str, middle: str, light: str):
        self.shadow, self.middle, self.light = (
            Color(*bytes.fromhex(code)) for code in (shadow, middle, light))

    def __call__(self, tone: float) -> Color:
        end = self.shadow if tone < MIDDLE else self.light
        return self.middle.mixed(end, min(abs(tone - MIDDLE) / MIDDLE, 1))


CLEAR = Color(0, 0, 0, 0)

# Greys that are multiplied by a tint.
GRASS_GREY = Ramp("787878", "cacaca", "ffffff")
LEAF_GREY = Ramp("4c4c4c", "c8c8c8", "ffffff")
DYE_GREY = Ramp("9c9c9c", "e0e0e0", "ffffff")

STONE = Ramp("4d4a54", "938f88", "cbc4b2")
GRANITE = Ramp("5c3c44", "a8735f", "e2b99a")
DIORITE = Ramp("757583", "cbc7c0", "faf5e6")
ANDESITE = Ramp("4a5358", "828b88", "bcc0ae")
SLATE = Ramp("22232f", "484c5b", "7b8190")
BEDROCK = Ramp("14121b", "413d47", "86807f")
OBSIDIAN = Ramp("0a0814", "271c40", "7b5cb0")
GRAVEL = Ramp("504853", "8f857e", "cbbfa9")
CLAY = Ramp("6b7088", "a0a5b2", "d2d2cf")
DIRT = Ramp("503628", "957049", "cba76c")
NEEDLES = Ramp("35241f", "6d4a27", "b5843c")
SAND = Ramp("b8935f", "e1cb92", "faf0c2")
SANDSTONE = Ramp("9c7149", "d9bd82", "f8ebb9")
RED_SAND = Ramp("8c4029", "c7723a", "eda95c")
SNOW = Ramp("98acd4", "e2eaf6", "ffffff")
ICE = Ramp("5b8ad0", "9cc6f0", "effcff")
LIMESTONE = Ramp("5f4c50", "c0a984", "fff3d0")
BRICK = Ramp("592830", "a8533e", "de9568")
MORTAR = Ramp("6c5c5a", "b3a38e", "e2d6ba")

COAL = Ramp("0f0e16", "292833", "6c6d7c")
CHARCOAL = Ramp("15100f", "3a2f2b", "857264")
RAW_IRON = Ramp("6b4038", "cf9a78", "ffe9cb")
IRON = Ramp("575c70", "c0c4cb", "fffef4")
DARK_IRON = Ramp("1e1c28", "4f4e5b", "9a9aa2")
COPPER = Ramp("66291f", "cd7040", "ffcb94")
VERDIGRIS = Ramp("1d5658", "48a58c", "b0ebc4")
GOLD = Ramp("8a4816", "efb92e", "fffabc")
DIAMOND = Ramp("1a6490", "55d6dc", "f0fff8")
EMERALD = Ramp("09483c", "22b85c", "ccffae")

OAK_BARK = Ramp("35251f", "765838", "b08f58")
OAK = Ramp("603c28", "b38850", "e6c582")
BIRCH_BARK = Ramp("8e8a90", "dcd7c9", "fffcee")
BIRCH = Ramp("8c6c48", "d6bf88", "f8edbc")
SPRUCE_BARK = Ramp("2c1f1e", "604631", "96744a")
SPRUCE = Ramp("38231f", "78543a", "ad8552")
ACACIA_BARK = Ramp("36303a", "71665e", "a99b82")
ACACIA = Ramp("652d25", "b8643a", "e9a05e")
CHERRY_BARK = Ramp("23141f", "53303a", "946058")
CHERRY = Ramp("935460", "dea79c", "fce0ca")

GREEN = Ramp("1c4630", "4a8f36", "acd65a")
MOSS = Ramp("2a4530", "5d8238", "a8c058")
BIRCH_LEAF = Ramp("34592f", "78a33e", "d0dd6c")
SPRUCE_LEAF = Ramp("153432", "386c48", "7fae66")
BLOSSOM = Ramp("ac5484", "f0a8c4", "fff0ee")
REED = Ramp("38693a", "86b650", "e0e88e")
STRAW = Ramp("7c5022", "cfa43c", "f8e488")
PUMPKIN = Ramp("7c2f18", "de7c1e", "ffc454")
RED = Ramp("5a1428", "c8332f", "ff9266")
BLUE = Ramp("20246c", "4570d8", "b2dcff")
CREAM = Ramp("94807c", "e6d9be", "fffef6")

SKIN = Ramp("96584c", "e2a882", "ffe6c4")
BEEF = Ramp("5c1426", "c03c44", "f89888")
PORK = Ramp("98445c", "ec9094", "ffdcd0")
ROAST = Ramp("341a18", "7c4428", "c88c50")
CRACKLING = Ramp("64301c", "c07c38", "f8d488")

GLASS = Ramp("5d879e", "b4d8e0", "ffffff")
WATER = Ramp("1a4a9c", "2c80d0", "96dcf0")
LAVA = Ramp("7a1616", "ee6416", "ffe874")
FLAME = Ramp("c42c14", "ffa224", "fffbd0")
LAMPLIGHT = Ramp("c06a20", "ffcf6a", "fffdea")
RED_LIGHT = Ramp("801020", "f4443a", "ffdcc0")
GREEN_LIGHT = Ramp("0e6234", "4ade54", "eeffcc")
BLUE_LIGHT = Ramp("1c2494", "4482fa", "d8f6ff")
SEA_LIGHT = Ramp("215f70", "7fd6cc", "f6fff0")
MOON = Ramp("6874a4", "c6cfe4", "fffef2")
