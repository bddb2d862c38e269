"""How bodies and rays meet blocks."""

import math

from .svg import BLUE, FAINT, INK, RED, SKY, STONE, SUN, WHITE, Grid, Point, Sheet

HALF_WIDTH = 0.3


def sweep_panel(sheet: Sheet) -> None:
    sheet.heading(20, "A box is swept, one axis at a time")
    grid, wall = Grid(sheet, (20, 50), 66), 3
    for x, z in ((x, z) for z in range(3) for x in range(5)):
        grid.cell(x, z, STONE if x == wall else WHITE)
    for x in range(6):
        sheet.text(grid.at(x, 3.18), str(x), FAINT, "middle", 12)

    def body(at: Point, fill: str, stroke: str) -> None:
        side = 2 * HALF_WIDTH * grid.side
        sheet.box(grid.at(at[0] - HALF_WIDTH, at[1] - HALF_WIDTH), (side, side), fill, stroke, 2)

    start, wanted = (1.0, 0.7), (4.5, 2.2)
    corner, end = (wall - HALF_WIDTH, start[1]), (wall - HALF_WIDTH, wanted[1])
    body(start, SKY, BLUE)
    body(end, SUN, BLUE)
    body(wanted, "none", RED)
    sheet.arrow(grid.at(*start), grid.at(*wanted), RED, "5 4")
    sheet.arrow(grid.at(*start), grid.at(*corner), BLUE)
    sheet.arrow(grid.at(*corner), grid.at(*end), BLUE)
    sheet.text(grid.at(2, 0.45), "1.7 of 3.5", BLUE, "middle")
    sheet.text(grid.at(2.3, 2.2), "slides to here", BLUE, "end")
    sheet.text(grid.at(4.5, 2.72), "wanted", RED, "middle")


def ray_panel(sheet: Sheet) -> None:
    sheet.heading(410, "A ray visits the cells that it crosses")
    grid = Grid(sheet, (410, 50), 46)
    solid = {(6, 2), (6, 3), (7, 3), (5, 0), (2, 3), (7, 2)}
    origin, direction = (0.6, 0.7), (1.0, 0.33)
    for cell in ((x, z) for z in range(4) for x in range(8)):
        grid.cell(*cell, STONE if cell in solid else WHITE)
    x, z, crossings = math.floor(origin[0]), math.floor(origin[1]), [origin]
    while (x, z) not in solid:
        grid.cell(x, z, SUN)
        time_x, time_z = (x + 1 - origin[0]) / direction[0], (z + 1 - origin[1]) / direction[1]
        x, z = (x + 1, z) if time_x < time_z else (x, z + 1)
        time = min(time_x, time_z)
        crossings.append((origin[0] + time * direction[0], origin[1] + time * direction[1]))
    sheet.line([grid.at(x, z), grid.at(x, z + 1)], RED, 4)
    sheet.line([grid.at(*origin), grid.at(*crossings[-1])], BLUE)
    for point in crossings:
        sheet.dot(grid.at(*point), INK, 3)
    sheet.dot(grid.at(*origin), BLUE, 6)
    sheet.text(grid.at(0, 4.55), "each dot is the nearest grid line ahead", FAINT, size=12)


def collision() -> Sheet:
    sheet = Sheet(284, "A box sliding along a wall, and a ray walking through the grid")
    sweep_panel(sheet)
    ray_panel(sheet)
    return sheet
