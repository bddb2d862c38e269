/* Writes small .vox files and schematics byte by byte, apart from the engine's own writers. */
#ifndef TESTS_SUPPORT_VOXEL_FILES_H
#define TESTS_SUPPORT_VOXEL_FILES_H

#include "formats/binary.h"

/* Adds a chunk. Each letter of `fields` takes an argument: i a 32-bit number, s a string. */
void vox_chunk(ByteWriter *chunks, const char *id, const char *fields, ...);

/* The number that an XYZI chunk holds for one voxel. */
#define VOXEL(x, y, z, color) ((int)((x) | (y) << 8 | (z) << 16 | (unsigned)(color) << 24))

/* These write a scratch file, free the writer's bytes and return the path. */
const char *vox_file(const char *name, ByteWriter *chunks);
const char *binary_file(const char *name, ByteWriter *bytes, bool compressed);

/* Starts a schematic's root with its size. The caller adds the rest, and its end. */
ByteWriter schematic_begin(int width, int height, int length);
void schematic_put_bytes(ByteWriter *nbt, const char *name, const uint8_t *bytes, size_t count);

/* A schematic of version 2 that is one row of these blocks; the list ends with NULL. */
const char *schematic_row(const char *name, const char *const *blocks);

#endif
