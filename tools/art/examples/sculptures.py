"""The gallery's models, as OBJ files. Each is made of surfaces over the unit square."""

from collections.abc import Callable, Sequence
from math import cos, hypot, sin, tau

Point = tuple[float, float, float]
Surface = Callable[[float, float], Point]

MATERIALS = {  # diffuse colour, specular strength, exponent
    "marble": ((0.82, 0.8, 0.76), 0.25, 30),
    "gold": ((0.95, 0.7, 0.25), 0.9, 70),
    "glaze": ((0.12, 0.42, 0.62), 0.9, 110),
    "pearl": ((0.96, 0.8, 0.72), 0.6, 50),
}


def between(a: Point, b: Point) -> Point:
    return b[0] - a[0], b[1] - a[1], b[2] - a[2]


def unit_cross(a: Point, b: Point) -> Point:
    x, y, z = a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    length = hypot(x, y, z) or 1
    return x / length, y / length, z / length


def numbers(point: Point) -> str:
    return " ".join(f"{round(part, 3) + 0.0:g}" for part in point)


class Model:
    def __init__(self) -> None:
        self.lines = ["mtllib materials.mtl"]
        self.vertices = 0

    def add(self, material: str, surface: Surface, columns: int, rows: int) -> "Model":
        """Its front is the side from which u runs to the right and v upwards."""
        step = 1e-4
        for row in range(rows + 1):
            for column in range(columns + 1):
                u, v = column / columns, row / rows
                normal = unit_cross(between(surface(u - step, v), surface(u + step, v)),
                                    between(surface(u, v - step), surface(u, v + step)))
                self.lines += [f"v {numbers(surface(u, v))}", f"vn {numbers(normal)}"]
        self.lines.append(f"usemtl {material}")
        for row in range(rows):
            for column in range(columns):
                first = self.vertices + row * (columns + 1) + column + 1
                corners = first, first + 1, first + columns + 2, first + columns + 1
                self.lines.append("f " + " ".join(f"{corner}//{corner}" for corner in corners))
        self.vertices += (columns + 1) * (rows + 1)
        return self

    def turn(self, material: str, outline: Sequence[tuple[float, float]]) -> "Model":
        """Adds straight pieces between (radius, height) points, turned as on a lathe."""
        for (r0, y0), (r1, y1) in zip(outline, outline[1:]):
            self.add(material, lambda u, v: turned(u, r0 + (r1 - r0) * v, y0 + (y1 - y0) * v),
                     24, 1)
        return self

    def text(self) -> str:
        return "\n".join(self.lines) + "\n"


def turned(share: float, radius: float, height: float) -> Point:
    return radius * sin(share * tau), height, radius * cos(share * tau)


def pedestal() -> Model:
    """One block tall."""
    def shaft(u: float, v: float) -> Point:
        return turned(u, 0.37 - 0.03 * v + 0.018 * cos(12 * u * tau), 0.18 + 0.66 * v)

    return (Model().turn("marble", [(0.58, 0), (0.58, 0.1), (0.46, 0.12), (0.33, 0.2)])
            .add("marble", shaft, 48, 1)
            .turn("marble", [(0.3, 0.82), (0.52, 0.92), (0.52, 1), (0.001, 1)]))


def vase() -> Model:
    def wall(u: float, v: float) -> Point:
        radius = 0.27 + 0.17 * sin((0.03 + 0.98 * v) * tau - 0.5) - 0.04 * v
        return turned(u, radius * (1 + 0.05 * sin((8 * u + 2 * v) * tau)), 1.25 * v)

    return (Model().add("glaze", wall, 40, 16)
            .turn("gold", [(0.13, 1.22), (0.22, 1.27), (0.2, 1.31), (0.001, 1.2)]))


def knot() -> Model:
    def path(v: float) -> Point:
        angle = v * tau
        return (0.2 * (sin(angle) + 2 * sin(2 * angle)), 0.2 * (cos(angle) - 2 * cos(2 * angle)),
                -0.24 * sin(3 * angle))

    def tube(u: float, v: float) -> Point:
        middle = path(v)
        ahead = between(middle, path(v + 1e-3))
        side = unit_cross(ahead, (0, 0, 1))
        up = unit_cross(ahead, side)
        x, y, z = (middle[i] + 0.125 * (side[i] * cos(u * tau) + up[i] * sin(u * tau))
                   for i in range(3))
        return x, y, z

    return Model().add("gold", tube, 10, 90)


def shell() -> Model:
    def whorl(u: float, v: float) -> Point:
        size = 0.02 ** v
        radius = 0.3 * size * (1 + 0.05 * cos(8 * u * tau))
        return turned(7 * v, 0.22 * size + radius * cos(u * tau),
                      1.3 - 0.98 * size + radius * sin(u * tau))

    return Model().add("pearl", whorl, 16, 98)


def carve() -> dict[str, str]:
    files = {f"{make.__name__}.obj": make().text() for make in (pedestal, vase, knot, shell)}
    files["materials.mtl"] = "\n".join(
        f"newmtl {name}\nKd {numbers(color)}\nKs {shine} {shine} {shine}\nNs {exponent}\n"
        for name, (color, shine, exponent) in MATERIALS.items())
    return files
