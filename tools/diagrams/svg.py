"""A sheet to draw on. It has a background of its own, so it reads on light and on dark pages."""

import math
from dataclasses import dataclass
from typing import Iterable, Sequence
from xml.sax.saxutils import escape

Point = tuple[float, float]

WIDTH = 800
PAPER, INK, FAINT, RULE = "#f7f5f0", "#23272e", "#5d6570", "#cfcabf"
WHITE, SKY, GRASS, DIRT, STONE = "#ffffff", "#dcecf9", "#8fc866", "#c49a6c", "#a4a9b0"
SUN, BLUE, RED = "#ffd970", "#2468b4", "#c8402f"


class Sheet:
    def __init__(self, height: int, title: str) -> None:
        self.lines = [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" '
            f'viewBox="0 0 {WIDTH} {height}" font-family="DejaVu Sans, Verdana, sans-serif">',
            f"<title>{escape(title)}</title>",
        ]
        self.add("rect", x=0.5, y=0.5, width=WIDTH - 1, height=height - 1, rx=8, fill=PAPER,
                 stroke=RULE)

    def add(self, tag: str, content: str = "", **attributes: object) -> None:
        words = [tag]
        for name, value in attributes.items():
            shown = f"{round(value, 1):g}" if isinstance(value, float) else value
            words.append(f'{name.replace("_", "-")}="{shown}"')
        self.lines.append(f"<{' '.join(words)}" + (f">{content}</{tag}>" if content else "/>"))

    def text(self, at: Point, words: str, color: str = INK, anchor: str = "start",
             size: int = 13, weight: str = "normal") -> None:
        """`at` is half way up the first line."""
        for i, line in enumerate(words.split("\n")):
            self.add("text", escape(line), x=at[0], y=at[1] + size * (0.35 + 1.35 * i), fill=color,
                     font_size=size, text_anchor=anchor, font_weight=weight)

    def heading(self, x: float, words: str) -> None:
        self.text((x, 26), words, size=14, weight="bold")

    def box(self, at: Point, size: Point, fill: str, stroke: str = RULE, width: float = 1) -> None:
        self.add("rect", x=at[0], y=at[1], width=size[0], height=size[1], fill=fill, stroke=stroke,
                 stroke_width=width)

    def dot(self, at: Point, color: str = INK, radius: float = 4) -> None:
        self.add("circle", cx=at[0], cy=at[1], r=radius, fill=color)

    def line(self, points: Iterable[Point], color: str = INK, width: float = 2, dashes: str = "0",
             fill: str = "none") -> None:
        self.add("polyline", points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points), fill=fill,
                 stroke=color, stroke_width=width, stroke_dasharray=dashes, stroke_linejoin="round")

    def arrow(self, start: Point, end: Point, color: str = INK, dashes: str = "0") -> None:
        angle = math.atan2(end[1] - start[1], end[0] - start[0])

        def back(turn: float) -> Point:
            return end[0] - 9 * math.cos(angle + turn), end[1] - 9 * math.sin(angle + turn)

        self.line([start, back(0)], color, dashes=dashes)
        self.line([back(-0.4), end, back(0.4), back(-0.4)], color, width=1, fill=color)

    def finish(self) -> str:
        return "\n".join(self.lines) + "\n</svg>\n"


@dataclass
class Grid:
    """Square cells on a sheet, counted from its top left corner."""

    sheet: Sheet
    corner: Point
    side: float

    def at(self, x: float, y: float) -> Point:
        return self.corner[0] + x * self.side, self.corner[1] + y * self.side

    def cell(self, x: int, y: float, fill: str, label: str = "", color: str = INK) -> None:
        self.sheet.box(self.at(x, y), (self.side, self.side), fill)
        if label:
            self.sheet.text(self.at(x + 0.5, y + 0.5), label, color, "middle")

    def name(self, y: float, words: str) -> None:
        self.sheet.text(self.at(-0.3, y + 0.5), words, anchor="end")

    def bits(self, y: float, name: str, bits: Sequence[int], fill: str) -> None:
        self.name(y, name)
        for x, bit in enumerate(bits):
            self.cell(x, y, fill if bit else WHITE, str(bit), INK if bit else FAINT)


def bits_of(word: int, count: int) -> list[int]:
    """The lowest first, so that x grows to the right."""
    return [word >> x & 1 for x in range(count)]
