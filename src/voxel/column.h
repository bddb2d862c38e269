/* A stack of sections, 32 x 32 blocks across and as tall as the world.
 *
 * Like sections, columns are shared by counting references and copied when written, so a worker
 * that holds one has a snapshot. */
#ifndef VOXEL_COLUMN_H
#define VOXEL_COLUMN_H

#include "voxel/section.h"

enum { COLUMN_SECTIONS = (ASH_MAX_Y - ASH_MIN_Y + 1) / SECTION_SIZE }; /* 64: a bit each */

/* Block coordinates divided by 32, rounded down. */
typedef struct ColumnPos {
    int32_t x, z;
} ColumnPos;

typedef struct Column {
    atomic_int references;
    ColumnPos pos;
    Section *sections[COLUMN_SECTIONS]; /* from the bottom; never NULL */
    /* These two are indexed by z * 32 + x. */
    int16_t sky_floor[SECTION_ROWS]; /* the lowest y that has only clear cells from it up */
    uint16_t tints[TINT_COUNT][SECTION_ROWS]; /* biome colours, from pack_tint */
} Column;

/* A column and its neighbours, as [z][x] with the column itself at [1][1]. */
typedef struct Neighbourhood {
    Column *columns[3][3];
} Neighbourhood;

static inline ColumnPos column_at(int32_t x, int32_t z) {
    return (ColumnPos){x >> SECTION_SHIFT, z >> SECTION_SHIFT};
}

/* For use in a Map. */
static inline uint64_t column_key(ColumnPos pos) {
    return (uint64_t)(uint32_t)pos.x << 32 | (uint32_t)pos.z;
}

/* Column `index`, from 0 to 8, of the Neighbourhood round `pos`. */
static inline ColumnPos column_around(ColumnPos pos, int index) {
    return (ColumnPos){pos.x + index % 3 - 1, pos.z + index / 3 - 1};
}

/* For use in a Map. Within the world, a column's x fits in 26 bits. */
static inline uint64_t section_key(ColumnPos pos, int level) {
    return column_key(pos) << 6 | (uint64_t)level;
}

/* A section's level is its index in its column. */
static inline int level_at(int y) {
    return (y - ASH_MIN_Y) >> SECTION_SHIFT;
}

static inline int level_bottom(int level) {
    return ASH_MIN_Y + level * SECTION_SIZE;
}

/* Five bits a channel, red lowest. */
enum { WHITE_TINT = 0x7FFF };
static inline uint16_t pack_tint(AshColor color) {
    return (uint16_t)(color.r >> 3 | (color.g >> 3) << 5 | (color.b >> 3) << 10);
}

static inline AshColor unpack_tint(uint16_t tint) {
    return (AshColor){(uint8_t)((tint & 31) * 255 / 31), (uint8_t)((tint >> 5 & 31) * 255 / 31),
                      (uint8_t)((tint >> 10 & 31) * 255 / 31), UINT8_MAX};
}

/* All air, with white tints. */
Column *column_create(ColumnPos pos);
Column *column_retain(Column *column);
void column_release(Column *column); /* accepts NULL */

/* Replaces `*column` with a copy of its own if it is shared. */
void column_unshare(Column **column);

/* Takes over the reference to `section`. Call column_find_sky after the last change. */
void column_put(Column *column, int level, Section *section);

/* Works out `sky_floor` from the blocks. */
void column_find_sky(Column *column, const BlockTable *table);

/* Bit n is set if the section at level n is not plain air. */
uint64_t column_filled_levels(const Column *column);

size_t column_bytes(const Column *column);

/* dx and dz are -1, 0 or 1. Above and below the world there is air. */
const Section *neighbourhood_section(const Neighbourhood *around, int dx, int level, int dz);
void neighbourhood_release(Neighbourhood *around);

/* x and z may be local or the world's; y is the world's, and within its bounds. */
static inline AshBlock column_get(const Column *column, int x, int y, int z) {
    return section_get(column->sections[level_at(y)], x & SECTION_LAST, y & SECTION_LAST,
                       z & SECTION_LAST);
}

#endif
