"""Writes a figure as binary glTF: a node and a mesh for each part, with its skin beside it."""

import json
import math
import struct
from collections.abc import Sequence

from ..grid import SIZE
from .figure import Box, Clip, Figure, Part, Pose, Vector
from .skin import Skin

Json = dict[str, object]
Rows = Sequence[Sequence[float]]

FLOAT, UNSIGNED_SHORT, NEAREST, NEAREST_MIPMAP_LINEAR = 5126, 5123, 9728, 9986
KEYS_A_SECOND, FEWEST_KEYS = 10, 16
DECIMALS = 5  # hides the last bits of a sine, which differ between machines

# Each side's outward direction, and those of its picture's right and top.
FRAMES: dict[str, tuple[Vector, Vector, Vector]] = {
    "front": ((0, 0, -1), (-1, 0, 0), (0, 1, 0)), "back": ((0, 0, 1), (1, 0, 0), (0, 1, 0)),
    "left": ((-1, 0, 0), (0, 0, 1), (0, 1, 0)), "right": ((1, 0, 0), (0, 0, -1), (0, 1, 0)),
    "top": ((0, 1, 0), (1, 0, 0), (0, 0, -1)), "bottom": ((0, -1, 0), (1, 0, 0), (0, 0, 1)),
}
CORNERS = ((-1, 1), (-1, -1), (1, -1), (1, 1))
TRIANGLES = (0, 1, 2, 0, 2, 3)


def rotation(pose: Pose) -> list[float]:
    """The quaternion of a roll, then a pitch, then a yaw to the right."""
    halves = [math.radians(degrees) / 2 for degrees in (pose.pitch, -pose.yaw, pose.roll)]
    (sx, sy, sz), (cx, cy, cz) = map(math.sin, halves), map(math.cos, halves)
    return [sx * cy * cz + cx * sy * sz, cx * sy * cz - sx * cy * sz,
            cx * cy * sz - sx * sy * cz, cx * cy * cz + sx * sy * sz]


def chunk(kind: bytes, body: bytes, padding: bytes) -> bytes:
    body += padding * (-len(body) % 4)
    return struct.pack("<I", len(body)) + kind + body


class Writer:
    def __init__(self, skin: Skin):
        self.skin = skin
        self.data = b""
        self.lists: dict[str, list[Json]] = {}
        self.accessors: dict[bytes, int] = {}
        self.nodes: dict[str, tuple[int, list[float]]] = {}  # index and translation, by part

    def add(self, kind: str, item: Json) -> int:
        self.lists.setdefault(kind, []).append(item)
        return len(self.lists[kind]) - 1

    def accessor(self, rows: Rows, component: int = FLOAT) -> int:
        """Equal data is stored once."""
        rows = [[round(value, DECIMALS) + 0 for value in row] for row in rows]
        layout = f"<{len(rows[0])}{'f' if component == FLOAT else 'H'}"
        data = b"".join(struct.pack(layout, *row) for row in rows)
        key = layout.encode() + data
        if key not in self.accessors:
            view = self.add("bufferViews",
                            {"buffer": 0, "byteOffset": len(self.data), "byteLength": len(data)})
            self.data += data + bytes(-len(data) % 4)
            columns = list(zip(*struct.iter_unpack(layout, data)))
            self.accessors[key] = self.add("accessors", {
                "bufferView": view, "componentType": component, "count": len(rows),
                "type": f"VEC{len(columns)}" if len(columns) > 1 else "SCALAR",
                "min": [min(column) for column in columns],
                "max": [max(column) for column in columns]})
        return self.accessors[key]

    def primitive(self, boxes: Sequence[Box], pivot: Vector) -> Json:
        positions: list[list[float]] = []
        normals: list[Vector] = []
        places: list[tuple[float, float]] = []
        for box in boxes:
            middle = (box.foot[0], box.foot[1] + box.size[1] / 2, box.foot[2])
            for side, (out, right, up) in FRAMES.items():
                positions += [[(middle[i] - pivot[i]
                                + (out[i] + x * right[i] + y * up[i]) * box.size[i] / 2) / SIZE
                               for i in range(3)] for x, y in CORNERS]
                normals += [out] * len(CORNERS)
                places += self.skin.corners(box, side)
        indices = [[first + corner] for first in range(0, len(positions), len(CORNERS))
                   for corner in TRIANGLES]
        return {"attributes": {"POSITION": self.accessor(positions),
                               "NORMAL": self.accessor(normals),
                               "TEXCOORD_0": self.accessor(places)},
                "indices": self.accessor(indices, UNSIGNED_SHORT), "material": int(boxes[0].glows)}

    def node(self, part: Part, parent_pivot: Vector) -> int:
        translation = [(part.pivot[i] - parent_pivot[i]) / SIZE for i in range(3)]
        node: Json = {"name": part.name, "translation": translation}
        groups = [[box for box in part.boxes if box.glows == glows] for glows in (False, True)]
        if part.boxes:
            primitives = [self.primitive(boxes, part.pivot) for boxes in groups if boxes]
            node["mesh"] = self.add("meshes", {"primitives": primitives})
        if part.children:
            node["children"] = [self.node(child, part.pivot) for child in part.children]
        self.nodes[part.name] = (self.add("nodes", node), translation)
        return self.nodes[part.name][0]

    def animation(self, name: str, clip: Clip) -> None:
        count = max(FEWEST_KEYS, round(clip.seconds * KEYS_A_SECOND))
        times = self.accessor([[clip.seconds * key / count] for key in range(count + 1)])
        frames = [clip.poses(key / count) for key in range(count + 1)]
        samplers: list[Json] = []
        channels: list[Json] = []
        for part in frames[0]:
            node, (x, y, z) = self.nodes[part]
            poses = [frame[part] for frame in frames]
            places = [[x, y + pose.rise / SIZE, z - pose.advance / SIZE] for pose in poses]
            for path, rows in (("rotation", list(map(rotation, poses))), ("translation", places)):
                channels.append({"sampler": len(samplers), "target": {"node": node, "path": path}})
                samplers.append({"input": times, "output": self.accessor(rows)})
        self.add("animations", {"name": name, "samplers": samplers, "channels": channels})


def encode(figure: Figure, skin: Skin, skin_file: str) -> bytes:
    writer = Writer(skin)
    root = writer.node(figure.root, (0, 0, 0))
    for name, clip in figure.clips.items():
        writer.animation(name, clip)
    matt = {"baseColorTexture": {"index": 0}, "metallicFactor": 0}
    document: Json = {
        "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [root]}],
        "extensionsUsed": ["KHR_materials_unlit"],
        "materials": [{"name": "skin", "pbrMetallicRoughness": matt},
                      {"name": "glow", "pbrMetallicRoughness": matt,
                       "extensions": {"KHR_materials_unlit": {}}}],
        "textures": [{"source": 0, "sampler": 0}], "images": [{"uri": skin_file}],
        "samplers": [{"magFilter": NEAREST, "minFilter": NEAREST_MIPMAP_LINEAR}],
        "buffers": [{"byteLength": len(writer.data)}]}
    document.update(writer.lists)
    text = json.dumps(document, separators=(",", ":")).encode()
    body = chunk(b"JSON", text, b" ") + chunk(b"BIN\0", writer.data, b"\0")
    return struct.pack("<4sII", b"glTF", 2, struct.calcsize("<4sII") + len(body)) + body
