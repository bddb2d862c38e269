"""Writes 8-bit RGBA PNG files, and reads back the ones that it wrote."""

import struct
import zlib

from ..generated import Content
from .drawing import Picture

SIGNATURE = b"\x89PNG\r\n\x1a\n"
BIT_DEPTH, RGBA = 8, 6
NO_FILTER = b"\0"


def chunk(kind: bytes, body: bytes) -> bytes:
    return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))


def header(picture: Picture) -> bytes:
    fields = struct.pack(">IIBBxxx", picture.width, picture.height, BIT_DEPTH, RGBA)
    return SIGNATURE + chunk(b"IHDR", fields)


def scanlines(picture: Picture) -> bytes:
    return b"".join(NO_FILTER + b"".join(bytes(picture[x, y]) for x in range(picture.width))
                    for y in range(picture.height))


def wrap(picture: Picture, compressed: bytes) -> bytes:
    return header(picture) + chunk(b"IDAT", compressed) + chunk(b"IEND", b"")


def encode(picture: Picture) -> bytes:
    return wrap(picture, zlib.compress(scanlines(picture), zlib.Z_BEST_COMPRESSION))


def holds(data: bytes, picture: Picture) -> bool:
    """Whether a file is this picture's encoding. Builds of zlib differ, so it is unpacked first."""
    start = len(header(picture)) + struct.calcsize(">I4s")
    end = -struct.calcsize(">I") - len(chunk(b"IEND", b""))
    compressed = data[start:end]
    if data != wrap(picture, compressed):
        return False
    try:
        return zlib.decompress(compressed) == scanlines(picture)
    except zlib.error:
        return False


def content(picture: Picture) -> Content:
    return Content(lambda: encode(picture), lambda data: holds(data, picture))
