"""How blocks are made, kept and lit."""

import math
from typing import Sequence

from .svg import BLUE, DIRT, FAINT, GRASS, INK, RED, SKY, STONE, SUN, WHITE, Grid, Sheet, bits_of


def pipeline() -> Sheet:
    sheet = Sheet(170, "From a seed to pixels")
    stages = (("seed and\npreset", "", WHITE), ("blocks", "noise", GRASS), ("light", "flood", SUN),
              ("quads", "meshing", DIRT), ("visible\nquads", "culling", SKY),
              ("pixels", "GPU", WHITE))
    for i, (name, step, fill) in enumerate(stages):
        x = 20 + 136 * i
        sheet.box((x, 40), (80, 52), fill, INK)
        sheet.text((x + 40, 57 if "\n" in name else 66), name, anchor="middle")
        if step:
            sheet.arrow((x - 52, 66), (x - 4, 66))
            sheet.text((x - 28, 26), step, FAINT, "middle")
    for left, right, words in ((104, 508, "on worker threads, when a column is new or edited"),
                               (516, 780, "every frame")):
        sheet.line([(left, 106), (left, 116), (right, 116), (right, 106)], BLUE)
        sheet.text(((left + right) / 2, 138), words, BLUE, "middle")
    return sheet


def sections() -> Sheet:
    sheet = Sheet(310, "A column of sections, and one row of a section as bit planes")
    sheet.heading(20, "A column, from the side")
    column = Grid(sheet, (30, 50), 48)
    for y, (fill, words) in enumerate(((SKY, "all air: shared"), (SKY, ""), (SKY, "mixed"),
                                       (STONE, "all stone: one value"), (STONE, ""))):
        column.cell(0, y, fill)
        sheet.text(column.at(1.2, y + 0.5), words)
    for x, top in enumerate((3, 2, 2, 3, 4, 4, 5, 5)):
        for y in range(top, 8):
            fill = GRASS if y == top else DIRT if y == top + 1 else STONE
            sheet.box(column.at(x / 8, 2 + y / 8), (6, 6), fill, fill, 0.5)
    sheet.box(column.at(0, 2), (48, 48), "none", INK, 2)
    sheet.arrow((140, 170), (250, 170), FAINT)

    sheet.heading(290, "Eight cells of one row of a mixed section")
    palette = (("air", SKY), ("stone", STONE), ("dirt", DIRT), ("grass", GRASS))
    row = (1, 1, 2, 2, 3, 3, 0, 0)
    planes = [sum((entry >> p & 1) << x for x, entry in enumerate(row)) for p in range(2)]
    grid = Grid(sheet, (410, 56), 32)
    grid.name(0, "palette index")
    for x, entry in enumerate(row):
        grid.cell(x, 0, palette[entry][1], str(entry))
    for p, plane in enumerate(planes):
        grid.bits(2 + p, f"plane {p}", bits_of(plane, 8), SUN)
    sheet.text(grid.at(4, 1.6), "is stored as", FAINT, "middle")
    sheet.text(grid.at(4, 4.6), "so the grass is", FAINT, "middle")
    grid.bits(5, "plane 0 & plane 1", bits_of(planes[0] & planes[1], 8), GRASS)
    sheet.text(grid.at(4, 6.8), "Bit 0, the cell at x = 0, is on the left.", FAINT, "middle")
    key = Grid(sheet, (700, 88), 24)
    sheet.text((700, 72), "palette")
    for entry, (name, fill) in enumerate(palette):
        key.cell(0, entry, fill, str(entry))
        sheet.text(key.at(1.3, entry + 0.5), name)
    return sheet


def gradient_noise(slopes: Sequence[float], x: float) -> float:
    cell = math.floor(x)
    t = x - cell
    left, right = slopes[cell % len(slopes)] * t, slopes[(cell + 1) % len(slopes)] * (t - 1)
    return left + (right - left) * t ** 3 * (t * (t * 6 - 15) + 10)


def noise() -> Sheet:
    sheet = Sheet(320, "Gradient noise, and octaves of it added up into a hillside")
    slopes = (0.8, -0.4, -0.9, 0.7, -0.6, 0.3, 0.9, -0.8, 0.2, -0.7, 0.6)
    sheet.heading(20, "Random slopes, blended")
    lattice = Grid(sheet, (50, 165), 92)
    sheet.line([lattice.at(-0.3, 0), lattice.at(3.3, 0)], FAINT, 1)
    for x in range(4):
        sheet.line([lattice.at(x + dx, -2 * slopes[x] * dx) for dx in (-0.3, 0.3)], RED, 2, "5 3")
        sheet.text(lattice.at(x, 0.95), f"{slopes[x]:+}", RED, "middle")
        sheet.dot(lattice.at(x, 0))
    curve = (lattice.at(i / 30, -2 * gradient_noise(slopes, i / 30)) for i in range(91))
    sheet.line(curve, BLUE, 3)
    sheet.text(lattice.at(1.5, 1.3), "the slope that each lattice point hashes to", FAINT, "middle")

    sheet.heading(410, "Octaves, added up and rounded down")
    cells = 60

    def octave(n: int, x: float) -> float:
        return gradient_noise(slopes, x / 20 * (1 << n) + 3.3 * n) * 16 / (1 << n)

    for n, (y, name) in enumerate(((78, "1"), (138, "+ ½"), (170, "+ ¼"))):
        sheet.text((442, y), name, anchor="end")
        sheet.line(((450 + 5.5 * i / 2, y - 5.5 * octave(n, i / 2)) for i in range(2 * cells + 1)),
                   BLUE)
    sheet.text((442, 250), "=", anchor="end")
    for x in range(cells):
        top = 245 - 5.5 * math.floor(sum(octave(n, x + 0.5) for n in range(3)))
        for start, fill in ((top, GRASS), (top + 5.5, DIRT), (top + 16.5, STONE)):
            sheet.box((450 + 5.5 * x, start), (5.5, 306 - start), fill, fill, 0.5)
    return sheet


def light() -> Sheet:
    sheet = Sheet(310, "Light flooding round a wall, and one step of the flood as bits")
    width, depth, torch, strength = 11, 7, (4, 3), 14
    open_rows = [(1 << width) - 1 & ~((abs(z - torch[1]) <= 1) << torch[0] + 1)
                 for z in range(depth)]
    front = [(z == torch[1]) << torch[0] for z in range(depth)]
    unlit = [cells & ~lit for cells, lit in zip(open_rows, front)]

    sheet.heading(20, "Red light from a torch, seen from above")
    grid = Grid(sheet, (20, 52), 33)
    for z in range(torch[1] - 1, torch[1] + 2):
        grid.cell(torch[0] + 1, z, FAINT)
    for level in range(strength, 0, -1):
        share = (level / strength) ** 2
        fill = f"#ff{round(250 - 95 * share):02x}{round(240 - 200 * share):02x}"
        for x, z in ((x, z) for z in range(depth) for x in range(width) if front[z] >> x & 1):
            grid.cell(x, z, fill, str(level))
        rows = [0, *front, 0]
        touching = [rows[z + 1] << 1 | rows[z + 1] >> 1 | rows[z] | rows[z + 2]
                    for z in range(depth)]
        if level == strength - 1:
            shown = (front[2], touching[2], unlit[2], touching[2] & unlit[2])
        front = [near & cells for near, cells in zip(touching, unlit)]
        unlit = [cells & ~near for near, cells in zip(touching, unlit)]
    sheet.box(grid.at(0, 2), (33 * width, 33), "none", BLUE, 2.5)

    sheet.heading(420, "From 13 to 12, in the marked row")
    steps = Grid(sheet, (516, 66), 24)
    for y, name, word, fill in zip((0, 2.2, 4.4, 6.6), ("front", "touching", "unlit", "reached"),
                                   shown, (SUN, SUN, SKY, "#ffb45e")):
        steps.bits(y, name, bits_of(word, width), fill)
    for y, words in enumerate(("the cells at 13", "next to the front, in any direction",
                               "open, and not yet reached", "touching & unlit: the cells at 12")):
        sheet.text(steps.at(0, 2.2 * y + 1.5), words, FAINT, size=12)
    return sheet
