#include "voxel/column.h"

#include <string.h>

#include "base/memory.h"
#include "base/numbers.h"

static Column *allocate(ColumnPos pos) {
    Column *column = memory_alloc(sizeof(Column));
    atomic_init(&column->references, 1);
    column->pos = pos;
    return column;
}

Column *column_create(ColumnPos pos) {
    Column *column = allocate(pos);
    for (int level = 0; level < COLUMN_SECTIONS; level++) column->sections[level] = section_air();
    for (int i = 0; i < SECTION_ROWS; i++) column->sky_floor[i] = ASH_MIN_Y;
    for (int tint = 0; tint < TINT_COUNT; tint++) {
        for (int i = 0; i < SECTION_ROWS; i++) column->tints[tint][i] = WHITE_TINT;
    }
    return column;
}

Column *column_retain(Column *column) {
    atomic_fetch_add(&column->references, 1);
    return column;
}

void column_release(Column *column) {
    if (!column || atomic_fetch_sub(&column->references, 1) > 1) return;
    for (int level = 0; level < COLUMN_SECTIONS; level++) section_release(column->sections[level]);
    free(column);
}

void column_unshare(Column **column) {
    Column *shared = *column;
    if (atomic_load(&shared->references) == 1) return;
    Column *copy = allocate(shared->pos);
    for (int level = 0; level < COLUMN_SECTIONS; level++) {
        copy->sections[level] = section_retain(shared->sections[level]);
    }
    memcpy(copy->sky_floor, shared->sky_floor, sizeof copy->sky_floor);
    memcpy(copy->tints, shared->tints, sizeof copy->tints);
    column_release(shared);
    *column = copy;
}

void column_put(Column *column, int level, Section *section) {
    section_release(column->sections[level]);
    column->sections[level] = section;
}

/* Carries the rows of cells that still see the sky down through one section. Returns how many
 * cells it stopped. */
static int stop_sky(Column *column, int level, const BlockTable *table,
                    uint32_t sunlit[SECTION_SIZE]) {
    CellMask clear;
    section_select_flags(column->sections[level], table, BLOCK_CLEAR, &clear);
    int stopped = 0;
    for (int z = 0; z < SECTION_SIZE; z++) {
        for (int y = SECTION_LAST; y >= 0 && sunlit[z]; y--) {
            uint64_t blocked = sunlit[z] & ~clear.rows[row_index(y, z)];
            sunlit[z] &= clear.rows[row_index(y, z)];
            for (; blocked; stopped++) {
                column->sky_floor[z * SECTION_SIZE + take_bit(&blocked)] =
                    (int16_t)(level_bottom(level) + y + 1);
            }
        }
    }
    return stopped;
}

void column_find_sky(Column *column, const BlockTable *table) {
    uint32_t sunlit[SECTION_SIZE];
    memset(sunlit, 0xFF, sizeof sunlit);
    for (int i = 0; i < SECTION_ROWS; i++) column->sky_floor[i] = ASH_MIN_Y;
    int left = SECTION_ROWS;
    for (int level = COLUMN_SECTIONS - 1; level >= 0 && left > 0; level--) {
        if (!section_is_air(column->sections[level]))
            left -= stop_sky(column, level, table, sunlit);
    }
}

uint64_t column_filled_levels(const Column *column) {
    uint64_t levels = 0;
    for (int level = 0; level < COLUMN_SECTIONS; level++) {
        levels |= (uint64_t)!section_is_air(column->sections[level]) << level;
    }
    return levels;
}

size_t column_bytes(const Column *column) {
    size_t bytes = sizeof(Column);
    for (int level = 0; level < COLUMN_SECTIONS; level++) {
        bytes += section_bytes(column->sections[level]);
    }
    return bytes;
}

const Section *neighbourhood_section(const Neighbourhood *around, int dx, int level, int dz) {
    if (level < 0 || level >= COLUMN_SECTIONS) return section_air();
    return around->columns[1 + dz][1 + dx]->sections[level];
}

void neighbourhood_release(Neighbourhood *around) {
    for (int i = 0; i < 9; i++) column_release(around->columns[i / 3][i % 3]);
}
