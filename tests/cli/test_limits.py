"""Past a limit of docs/limits.md the real program refuses, within caps on memory and work."""

import json
import os
import resource
import shutil
import sqlite3
import struct
import subprocess
import tempfile
import unittest
import zlib
from pathlib import Path

MIB = 1 << 20
MEMORY_CAP = 1536 * MIB  # of address space
CPU_CAP = 10  # seconds
HANG_SECONDS = 200


def set_caps() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_CAP, CPU_CAP))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def deflated_zeros(start: bytes, mebibytes: int, window: int) -> bytes:
    """A stream with no end. After a full flush, the same piece can follow again and again."""
    packer = zlib.compressobj(wbits=window)
    head = packer.compress(start) + packer.flush(zlib.Z_FULL_FLUSH)
    return head + (packer.compress(bytes(MIB)) + packer.flush(zlib.Z_FULL_FLUSH)) * mebibytes


def zstd_zeros(claimed: int, mebibytes: int) -> bytes:
    """A frame of blocks that each repeat one byte 128 Ki times."""
    block = struct.pack("<I", 128 << 10 << 3 | 2)
    return struct.pack("<IBQ", 0xFD2FB528, 0xE0, claimed) + block * 8 * mebibytes + b"\1\0\0"


def tag(kind: int, name: str, payload: bytes = b"") -> bytes:
    return struct.pack(">BH", kind, len(name)) + name.encode() + payload


def schematic(size: tuple[int, int, int], palette: list[str], cells: bytes) -> bytes:
    sizes = zip(("Width", "Height", "Length"), size)
    entries = b"".join(tag(3, name, struct.pack(">i", i)) for i, name in enumerate(palette))
    members = b"".join(tag(3, name, struct.pack(">i", side)) for name, side in sizes)
    members += tag(3, "Version", struct.pack(">i", 2)) + tag(10, "Palette", entries + b"\0")
    return tag(10, "", members + tag(7, "BlockData", struct.pack(">I", len(cells)) + cells) + b"\0")


def chunk(name: str, *fields: int | str) -> bytes:
    content = b"".join(
        struct.pack("<i", field) if isinstance(field, int)
        else struct.pack("<i", len(field)) + field.encode() for field in fields)
    return name.encode() + struct.pack("<ii", len(content), 0) + content


def vox(*chunks: bytes) -> bytes:
    """Its model 0 is one voxel."""
    body = chunk("SIZE", 1, 1, 1) + chunk("XYZI", 1, 1 << 24) + b"".join(chunks)
    return b"VOX " + struct.pack("<i4sii", 150, b"MAIN", 0, len(body)) + body


def moved(node: int, child: int, offset: str) -> bytes:
    return chunk("nTRN", node, 0, child, -1, 0, 1, 1, "_t", offset)


def group(node: int, *children: int) -> bytes:
    return chunk("nGRP", node, 0, len(children), *children)


def shape(node: int) -> bytes:
    return chunk("nSHP", node, 0, 1, 0, 0)


def png(width: int, height: int, data: bytes = b"x") -> bytes:
    header = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    parts = b"IHDR" + header, b"IDAT" + data, b"IEND"
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(part) - 4) + part + struct.pack(">I", zlib.crc32(part))
        for part in parts)


def wav(rate: int, size: int) -> bytes:
    """The header of a sound of `size` one-byte samples."""
    fields = struct.pack("<IHHIIHH4sI", 16, 1, 1, rate, 0, 1, 8, b"data", size)
    return b"RIFF\0\0\0\0WAVEfmt " + fields


def gltf(nodes: list[dict[str, object]], vertices: int = 3) -> str:
    """Its mesh has no buffer, which the format takes for all zeros."""
    return json.dumps({
        "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": nodes,
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64," + "A" * 48}],
        "bufferViews": [{"buffer": 0, "byteLength": 36}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": vertices}]})


class Limits(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def file(self, name: str, content: bytes | str, size: int = 0) -> str:
        """`size` adds zeros, which take no room on disk."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        if size:
            os.truncate(path, size)
        return name

    def ashlar(self, command: str) -> tuple[int, str]:
        result = subprocess.run(
            [os.environ["ASHLAR_PROGRAM"], *command.split(), "--threads", "1"], cwd=self.folder,
            env=os.environ | dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME"), str(self.folder)),
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            preexec_fn=set_caps, timeout=HANG_SECONDS, check=False)
        return result.returncode, result.stdout.decode(errors="replace")

    def refuses(self, command: str, name: str, cause: str) -> None:
        with self.subTest(command=command, name=name):
            status, output = self.ashlar(command)
            self.assertEqual(status, 1, output[:500])
            self.assertIn(name, output[:2000])
            self.assertIn(cause, output[:2000])

    def make_world(self) -> None:
        self.assertEqual(self.ashlar("new world --preset flat")[0], 0)

    def refuses_import(self, name: str, cause: str) -> None:
        self.refuses(f"import world {name} --at 0,0,0", name, cause)

    def refuses_alone(self, name: str, cause: str) -> None:
        self.refuses(f"check {name}", name, cause)

    def refuses_pack(self, name: str, cause: str) -> None:
        """Removes the pack afterwards."""
        self.refuses("check pack", Path(name).name, cause)
        shutil.rmtree(self.folder / "pack")

    def test_schematics(self) -> None:
        self.make_world()
        lists = tag(10, "", tag(9, "a", b"\x09\0\0\0\1" * 100000))
        for name, content, cause in [
            ("bomb", deflated_zeros(tag(10, ""), 4096, 31), "limit of 512 MiB"),
            ("claim", schematic((65535, 65535, 65535), ["stone"], b"\0"), "does not fit its size"),
            ("side", schematic((65536, 1, 1), ["stone"], bytes(65536)), "from 1 to 65535"),
            ("tall", schematic((1, 3000, 1), ["stone"], bytes(3000)), "outside the world"),
            ("array", tag(10, "", tag(12, "a", b"\xff" * 4)), "runs past the end"),
            ("deep", lists, "nested more than 512"),
            ("kinds", schematic((1, 1, 1), [f"b{i}" for i in range(65535)], b"\0"), "65534 kinds"),
        ]:
            self.refuses_import(self.file(f"{name}.schem", content), cause)
        self.refuses_import(self.file("large.schem", b"\x1f\x8b", 513 * MIB), "limit of 512 MiB")

    def test_vox_files(self) -> None:
        self.make_world()
        doubling = [group(node, node + 1, node + 1) for node in range(60)]
        far = [group(0, 1, 2), shape(1)]
        spread = [moved(2 + i, 1, f"{i % 130 * 32} {i // 130 * 32} 0") for i in range(130 * 130)]
        for name, chunks, cause in [
            ("loop", [group(0, 0)], "holds itself"),
            ("doubling", [*doubling, shape(60)], "parts"),
            ("count", [chunk("XYZI", 2**31 - 1)], "XYZI"),
            ("across", [*far, moved(2, 1, "2000000000 0 0")], "voxels across"),
            ("ground", [*far, moved(2, 1, "60000 60000 0")], "4096"),
            ("cubes", [group(0, *range(2, 2 + len(spread))), shape(1), *spread], "16384 cubes"),
        ]:
            self.refuses_import(self.file(f"{name}.vox", vox(*chunks)), cause)

    def test_json(self) -> None:
        self.refuses_alone(self.file("deep.json", "[" * MIB), "nested")
        self.refuses_alone(self.file("large.json", "{", 65 * MIB), "limit of 64 MiB")
        self.refuses_alone(self.file("values.json", "[" + "{}," * 9000000), "8388608 values")
        field = '{"type": "abs", "of": ' * 1000 + "1" + "}" * 1000
        preset = f'{{"extends": "flat", "height": {field}}}'
        self.refuses_alone(self.file("fields.json", preset), "more than 64 deep")

    def test_packs(self) -> None:
        blocks = {f"b{i}": {"texture": "stone", "shape": "stairs"} for i in range(9000)}
        self.file("pack/blocks/list.json", json.dumps(blocks))
        self.refuses("check pack", 'block "b8', "65535 blocks")
        blocks = {f"b{i}": {"texture": "stone"} for i in range(70000)}
        self.refuses_pack(self.file("pack/blocks/list.json", json.dumps(blocks)), "16384 blocks")
        chain = {f"b{i}": {"extends": f"b{i + 1}"} for i in range(5000)}
        chain["b5000"] = {"texture": "stone"}
        self.refuses_pack(self.file("pack/blocks/chain.json", json.dumps(chain)), "64 times")

    def test_images(self) -> None:
        for content, cause in [
            (png(16385, 1), "16384 a side"),
            (png(16384, 16384), "67108864 pixels"),
            (png(8192, 8192), "damaged"),
            (png(16, 16, deflated_zeros(b"", 4096, 15)), "more data than pixels"),
            (struct.pack("<3B9xHHBB", 0, 0, 2, 2048, 2048, 32, 0), "cut short"),
        ]:
            self.refuses_pack(self.file("pack/textures/stone.png", content), cause)
        self.refuses_pack(self.file("pack/textures/stone.png", png(8, 8), 257 * MIB), "256 MiB")

    def test_sounds(self) -> None:
        for content, size, cause in [
            (wav(8000, 10**9), 0, "cut short"),
            (wav(10**9, 8), 100, "192000"),
            (wav(8000, 65 * MIB), 66 * MIB, "too long"),
            (wav(8000, 8), 129 * MIB, "128 MiB"),
        ]:
            self.file("pack/sounds/list.json", '{"bell": {"files": "bell.wav"}}')
            self.refuses_pack(self.file("pack/sounds/bell.wav", content, size), cause)

    def test_models(self) -> None:
        chain: list[dict[str, object]] = [{"children": [i + 1]} for i in range(60000)]
        doubling: list[dict[str, object]] = [{"children": [i + 1, i + 1]} for i in range(60)]
        for name, content, cause in [
            ("count.gltf", gltf([{"mesh": 0}], 2000000001), "out of range"),
            ("loop.gltf", gltf([{"mesh": 0, "children": [0]}]), "hold themselves"),
            ("chain.gltf", gltf([*chain, {"mesh": 0}]), "1024 deep"),
            ("doubling.gltf", gltf([*doubling, {"mesh": 0}]), "65536 nodes"),
            ("deep.gltf", '{"asset": {"version": "2.0"}, "extras": ' + "[" * MIB, "nested"),
            ("deep.fbx", "; FBX 7.4.0 project file\n" + "a: {\n" * 200000, "nested"),
            ("face.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf" + " 1 2 3" * 100000, "32767"),
            ("many.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\n" + "f 1 2 3\n" * 8400000, "triangles"),
        ]:
            self.refuses_alone(self.file(name, content), cause)
        record = struct.pack("<IIIB", 14 * 200000 + 27, 0, 0, 1) + b"a"
        binary = b"Kaydara FBX Binary  \0\x1a\0" + struct.pack("<I", 7400) + record * 200000
        self.refuses_alone(self.file("binary.fbx", binary), "nested")
        self.refuses_alone(self.file("large.glb", "glTF", 257 * MIB), "256 MiB")

    def test_endless_files(self) -> None:
        self.make_world()
        self.refuses_import("/dev/zero", "a device")
        self.refuses("exec world /dev/zero", "/dev/zero", "longer than")
        self.refuses("exec /dev/zero", "/dev/zero", "not a regular file")
        self.refuses("new other --preset /dev/zero", "/dev/zero", "a device")
        self.refuses("repair /dev/zero -o copy", "/dev/zero", "not a regular file")
        self.refuses_alone("/dev/zero", "not a regular file")

    def test_pipes_that_nobody_writes(self) -> None:
        self.make_world()
        os.mkfifo(self.folder / "pipe.json")
        self.refuses_alone("pipe.json", "nothing writes")
        self.refuses_import("pipe.json", "nothing writes")
        self.refuses("exec pipe.json", "pipe.json", "not a regular file")
        for name in "pack/pack.json", "pack/textures/stone.png", "pack/blocks/a.json":
            os.remove(self.folder / self.file(name, ""))
            os.mkfifo(self.folder / name)
            self.refuses_pack(name, "neither a file nor a folder")

    def test_saved_sections(self) -> None:
        self.make_world()
        for frame in zstd_zeros(1 << 40, 4096), zstd_zeros(MIB, 4096):
            with sqlite3.connect(self.folder / "world") as world:
                world.execute("REPLACE INTO sections VALUES (0, 0, 32, ?)", (frame,))
            world.close()
            self.refuses_alone("world", "damaged")

    def test_block_names(self) -> None:
        self.make_world()
        names = [(f"b{i}",) for i in range(100000)]
        with sqlite3.connect(self.folder / "world") as world:
            world.executemany("INSERT INTO block_names (name) VALUES (?)", names)
        world.close()
        self.refuses("exec world", "world", "65535")

    def test_commands(self) -> None:
        self.make_world()
        everything = "-1000000000 -1024 -1000000000 1000000000 1023 1000000000"
        for line, cause in [
            (f"fill {everything} stone", "4096"),
            (f"count {everything}", "4096"),
            (f"export {everything} out.glb", "4096"),
            ("export 0 0 0 70000 0 0 out.schem", "65535"),
            ("dump 0 0 0 4000 1000 4000", "8388608"),
            ("set 0 1024 0 stone", "1023"),
            ("x" * 2 * MIB, "longer than"),
        ]:
            self.refuses(f"exec world {self.file('lines.txt', line)}", "lines.txt:1", cause)


if __name__ == "__main__":
    unittest.main()
