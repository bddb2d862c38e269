"""Materials and food, and the small signs of the HUD."""

from . import palette
from .drawing import Picture, drawn, item, outlined

STICK = """
    ..........65
    .........653
    ........553.
    .......643..
    ...6..553...
    ...55643....
    ....553.....
    ...643......
    ..553.......
    .643........
    553.........
    43..........
"""

LUMP = """
    ....776....
    ..7786654..
    .776655544.
    .7655574433
    66554765433
    65444654332
    54564443322
    .4443333522
    .33332232..
    ...2222....
"""

INGOT = """
    ........777...
    .....77766667.
    ..777666666687
    77666666688743
    58666688744433
    55868874444333
    45574444433332
    4446444333322.
    .3453333222...
    ..343222......
"""

GEM = """
    ...788876...
    ..78877665..
    .7887766554.
    888887776655
    566677554433
    .5566754433.
    ..55675433..
    ...556433...
    ....5543....
    .....43.....
"""

CRYSTAL = """
    ...76...
    ..7865..
    .788654.
    77877543
    76876543
    66766543
    66765533
    65655433
    55544332
    .544332.
    ..4332..
    ...32...
"""

FEATHER = """
    .........8887
    .......888875
    ......8887e75
    .....8887e665
    ....8.87e665.
    ...8887e66...
    ...887e6654..
    ..887e6654...
    ..87e65......
    ..7e6544.....
    ..e54........
    .e...........
    d............
"""

HIDE = """
    .66.......54.
    6655566655543
    .65555555443.
    ..655455443..
    ..655555443..
    ..554555543..
    ..555554443..
    ..555444443..
    .65544454433.
    6544333333332
    .43.......32.
"""

BONE = """
    .........87..
    .........876.
    .........7765
    ........76544
    .......764...
    ......764....
    .....764.....
    ....764......
    ...764.......
    87764........
    76654........
    .554.........
    ..43.........
"""

STRING = """
    ...7887......
    .7786776.....
    .8677566.....
    877566754....
    756677545....
    667755443....
    .7554543.....
    .5445434.....
    ...343..6..65
    .........66..
"""

# Digits are the fruit, small letters its stalk and capitals the leaf.
APPLE = """
    ......d.GF.
    .....d.FED.
    ..554c444..
    .576533443.
    57865444433
    57654444433
    55544444432
    45444444332
    44444443332
    .344433322.
    ..332.222..
"""

# Digits are the bowl, small letters the broth and capitals red caps.
STEW = """
    ...6666666...
    .66deeffed65.
    6deFEfgefEDd4
    6efEDfehgfed3
    566eeffeed443
    4556666554432
    .45554444332.
    ..444433322..
    ....33222....
"""

# In meat, digits are the flesh and small letters fat, bone or the marks of the grill.
STEAK = """
    ......fggf...
    ....fg5665fe.
    ..fg56655554e
    .f566555f544e
    f5655f554444d
    f555f44f4443d
    f54f444443dd.
    e44444433d2..
    .d44333dd2...
    .2ddddd22....
    ..22222......
"""

CHOP = """
    ....gggff...
    ..gg66655fe.
    .g66555554fe
    .g65555444fe
    g655gg5444fd
    g555ge4443ed
    f55444443ed.
    f54444333d..
    .4443332....
    ..3322......
"""

SHANK = """
    .......66654.
    .....66765544
    ....667655443
    ....665554443
    ...6555f44433
    ...555444f332
    ...54f444332.
    ...44443332..
    ...g33322....
    ..gf.........
    hgf..........
    gfe..........
    .e...........
"""

DRUMSTICK = """
    ......6665..
    .....677554.
    ....67765443
    ....66554443
    ....55544433
    ....54444332
    ....4443332.
    ...g43322...
    ..gf........
    hgf.........
    gfe.........
    .e..........
"""

MEATS = {
    "beef": (STEAK, palette.BEEF, palette.ROAST),
    "pork": (CHOP, palette.PORK, palette.CRACKLING),
    "mutton": (SHANK, palette.BEEF, palette.ROAST),
    "chicken": (DRUMSTICK, palette.SKIN, palette.CRACKLING),
}

# Digits are the wood, small letters the flame.
TORCH = """
    ..f.
    .fg.
    fhhf
    ehie
    .fg.
    .21.
    .64.
    .53.
    .64.
    .53.
    .53.
    .42.
"""

# Digits are oak, small letters glass and capitals iron.
DOOR = """
    66666665
    6hg5hg43
    Dge5ge43
    6ee4ee43
    65554443
    62222243
    635554G3
    635444C3
    66666543
    62222243
    D3555443
    63544443
    66666543
    43333332
"""

LADDER = """
    64......64
    6577777754
    6433333343
    64......53
    64......64
    6577777754
    6433333343
    64......53
    64......64
    6577777754
    6433333343
    64......53
    6577777754
    53......53
"""

HEART = """
    .65.54.
    6875444
    5654443
    4444433
    .44433.
    ..332..
    ...2...
"""

BUBBLE = """
    ..666..
    .68855.
    6885554
    6855554
    6555564
    .55664.
    ..444..
"""

FLAME = """
    .....4.....
    .....44....
    ....454....
    ...4554..3.
    ..345654.3.
    3.45666443.
    3345676543.
    34567776543
    34678887543
    34678887643
    .346888643.
    ..3456543..
"""

ARROW = """
    .........8.....
    .........88....
    .........888...
    .........8888..
    88888888888888.
    888888888888888
    77777777777777.
    .........7777..
    .........777...
    .........77....
    .........7.....
"""


def paint_items() -> dict[str, Picture]:
    pictures = {
        "stick": item(STICK, palette.OAK_BARK),
        "coal": item(LUMP, palette.COAL),
        "charcoal": item(LUMP, palette.CHARCOAL),
        "iron_ingot": item(INGOT, palette.IRON),
        "copper_ingot": item(INGOT, palette.COPPER),
        "gold_ingot": item(INGOT, palette.GOLD),
        "brick": item(INGOT, palette.BRICK),
        "diamond": item(GEM, palette.DIAMOND),
        "emerald": item(CRYSTAL, palette.EMERALD),
        "feather": item(FEATHER, palette.SNOW, palette.MORTAR),
        "leather": item(HIDE, palette.ACACIA),
        "bone": item(BONE, palette.CREAM),
        "string": item(STRING, palette.DIORITE),
        "apple": item(APPLE, palette.RED, palette.OAK_BARK, palette.GREEN),
        "mushroom_stew": item(STEW, palette.SPRUCE, palette.SANDSTONE, palette.RED),
        "torch": item(TORCH, palette.OAK, palette.FLAME),
        "door": item(DOOR, palette.OAK, palette.GLASS, palette.IRON),
        "ladder": item(LADDER, palette.OAK),
    }
    for name, (text, raw, cooked) in MEATS.items():
        pictures[f"raw_{name}"] = item(text, raw, palette.CREAM)
        pictures[f"cooked_{name}"] = item(text, cooked, palette.SANDSTONE)
    return pictures


def paint() -> dict[str, Picture]:
    signs = {"heart": (HEART, palette.RED_LIGHT), "bubble": (BUBBLE, palette.WATER),
             "flame": (FLAME, palette.FLAME), "arrow": (ARROW, palette.CREAM)}
    pictures = {f"hud/{name}": outlined(drawn(text, ramp)) for name, (text, ramp) in signs.items()}
    return pictures | {f"items/{name}": picture for name, picture in paint_items().items()}
