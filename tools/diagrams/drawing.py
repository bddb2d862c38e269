"""How blocks become few enough quads to draw."""

import math
from typing import Iterator

from .svg import BLUE, DIRT, FAINT, GRASS, INK, RED, SKY, STONE, SUN, WHITE, Grid, Sheet, bits_of


def merged(rows: tuple[str, ...]) -> Iterator[tuple[int, int, int, int]]:
    """Gives the x, y, width and height of each rectangle. A dot is no face."""
    left = {(x, y): face for y, row in enumerate(rows) for x, face in enumerate(row) if face != "."}
    while left:
        (x, y), face = next(iter(left.items()))
        width = height = 1
        while left.get((x + width, y)) == face:
            width += 1
        while all(left.get((x + i, y + height)) == face for i in range(width)):
            height += 1
        for i in range(width * height):
            del left[x + i % width, y + i // width]
        yield x, y, width, height


def meshing() -> Sheet:
    sheet = Sheet(300, "Finding faces with a shift, and merging them into rectangles")
    sheet.heading(20, "The east faces of a row")
    solid = 0b01101110
    grid = Grid(sheet, (130, 66), 30)
    for y, name, word, fill, words in (
            (0, "solid", solid, STONE, "x grows to the right"),
            (2.2, "solid >> 1", solid >> 1, SKY, "the neighbour to the east is solid"),
            (4.4, "faces", solid & ~(solid >> 1), SUN, "solid & ~(solid >> 1)")):
        grid.bits(y, name, bits_of(word, 8), fill)
        sheet.text(grid.at(0, y + 1.45), words, FAINT, size=12)
    for x, bit in enumerate(bits_of(solid & ~(solid >> 1), 8)):
        if bit:
            sheet.line([grid.at(x + 1, 0), grid.at(x + 1, 1)], RED, 4)

    rows = ("gggggg..ss", "gggggg..ss", "gggggggsss", "..ggggdsss", "..ggggdddd", "..ggggdddd")
    quads = list(merged(rows))
    faces = sum(width * height for _, _, width, height in quads)
    sheet.heading(440, f"One slice: {faces} faces become {len(quads)} quads")
    grid = Grid(sheet, (440, 56), 34)
    for y, row in enumerate(rows):
        for x, face in enumerate(row):
            grid.cell(x, y, {"g": GRASS, "s": STONE, "d": DIRT, ".": WHITE}[face])
    for number, (x, y, width, height) in enumerate(quads, 1):
        sheet.box(grid.at(x, y), (34 * width, 34 * height), "none", INK, 2.5)
        sheet.text(grid.at(x + 0.5, y + 0.5), str(number), anchor="middle", weight="bold")
    sheet.text(grid.at(0, 6.55), "numbered in the order that they are found", FAINT, size=12)
    return sheet


def frustum_panel(sheet: Sheet) -> None:
    sheet.heading(20, "Frustum")
    grid, eye, spread = Grid(sheet, (20, 50), 30), (3.5, 6.5), 0.55
    for x, y in ((x, y) for y in range(7) for x in range(7)):
        aside = max(abs(x + 0.5 - eye[0]) - 0.5, 0)
        grid.cell(x, y, SUN if aside < (eye[1] - y) * spread else WHITE)
    sheet.line([grid.at(0, eye[1] - eye[0] / spread), grid.at(*eye),
                grid.at(7, eye[1] - eye[0] / spread)], BLUE)
    sheet.dot(grid.at(*eye), BLUE, 6)
    sheet.text(grid.at(0, 7.6), "sections, from above", FAINT, size=12)


def facing_panel(sheet: Sheet) -> None:
    sheet.heading(260, "Facing")
    grid = Grid(sheet, (295, 75), 22)
    sheet.box(grid.at(0, 0), (110, 110), WHITE, FAINT)
    for x, y in ((1, 0.7), (3, 1.6), (1.3, 3.2)):
        sheet.box(grid.at(x, y), (24, 24), STONE, STONE)
        sheet.line([grid.at(x, y), grid.at(x, y + 1.1), grid.at(x + 1.1, y + 1.1)], "#e0a400", 4)
    sheet.dot((268, 245), BLUE, 6)
    sheet.arrow((268, 245), (296, 200), BLUE)
    sheet.text((260, 278), "only two sides can face\nan eye to the south-west", FAINT, size=12)


def occlusion_panel(sheet: Sheet) -> None:
    sheet.heading(450, "Occlusion")
    land = ("...............", "...............", "..........###..", "####..#########",
            "#####..########", "######.###...##", "##.....##.....#", "#...######..###",
            "#..############", "###############")
    eye = (2, 1)
    seen = set()
    for dx, dy in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        waiting, reached = [eye], set()
        while waiting:
            x, y = cell = waiting.pop()
            if 0 <= y < len(land) and 0 <= x < len(land[0]) and land[y][x] == ".":
                waiting += [] if cell in reached else [(x + dx, y), (x, y + dy)]
                reached.add(cell)
        seen |= reached
    grid = Grid(sheet, (450, 50), 22)
    for y, row in enumerate(land):
        for x, brick in enumerate(row):
            grid.cell(x, y, SUN if (x, y) in seen else STONE if brick == "#" else WHITE)
    sheet.dot(grid.at(eye[0] + 0.5, eye[1] + 0.5), BLUE, 6)
    sheet.text(grid.at(3.6, 6.5), "turns back", anchor="middle", size=12)
    sheet.text(grid.at(11.5, 6.5), "sealed", anchor="middle", size=12)
    sheet.text(grid.at(0, 10.7), "bricks, from the side", FAINT, size=12)


def culling() -> Sheet:
    sheet = Sheet(316, "Three kinds of culling; what each keeps is yellow")
    frustum_panel(sheet)
    facing_panel(sheet)
    occlusion_panel(sheet)
    return sheet


def leaves(x: int, z: int, level: int, eye: tuple[int, int]) -> Iterator[tuple[int, int, int]]:
    """The tiles of a square, split by the rule of src/render/far/far_tiles.c."""
    half = 32 << level
    gaps = (max(abs(low + half - centre) - half, 0) for low, centre in zip((x, z), eye))
    if level > 0 and max(math.hypot(*gaps), 128) < 1.25 * 2 * half:
        for i in range(4):
            yield from leaves(x + i % 2 * half, z + i // 2 * half, level - 1, eye)
    else:
        yield x, z, level


def tiles() -> Sheet:
    sheet = Sheet(396, "Tiles of distant terrain, which double in width away from the eye")
    sheet.heading(20, "4,096 x 2,048 blocks, from above")
    fills = ("#3f8f4f", "#6cb266", "#9acd85", "#cbe5b2", "#eff7e2")
    grid, eye = Grid(sheet, (20, 50), 600 / 4096), (800, 1100)
    for x, z, level in (tile for x in (0, 2048) for tile in leaves(x, 0, 5, eye)):
        side = (64 << level) * grid.side
        sheet.box(grid.at(x, z), (side, side), fills[level], INK, 0.5)
    sheet.dot(grid.at(*eye), RED, 128 * grid.side)
    key = Grid(sheet, (640, 78), 22)
    sheet.text((640, 58), "level: tile width")
    for level, fill in enumerate(fills):
        key.cell(0, 1.3 * level, fill)
        sheet.text(key.at(1.4, 1.3 * level + 0.5), f"{level}: {64 << level:,}")
    sheet.dot((651, 245), RED, 11)
    sheet.text((671, 245), "real blocks")
    sheet.text((20, 372), "Every tile is 64 x 64 samples of the preset, whatever its width.", FAINT)
    return sheet
