#include "mesh/seams.h"

#include <string.h>

#include "base/simd.h"

/* Two cells hold different blocks if any plane differs between them. */
SIMD_KERNEL(add_block_seams, (Seams *restrict seams, const uint32_t *restrict plane),
            (seams, plane)) {
    for (int row = 0; row < SECTION_ROWS; row++)
        seams->after[0].rows[row] |= plane[row] ^ plane[row] >> 1;
    for (int row = 0; row < SECTION_ROWS - SECTION_SIZE; row++) {
        seams->after[1].rows[row] |= plane[row] ^ plane[row + SECTION_SIZE];
    }
    for (int row = 0; row < SECTION_ROWS - 1; row++)
        seams->after[2].rows[row] |= plane[row] ^ plane[row + 1];
}

SIMD_KERNEL(add_tint_seams,
            (Seams *restrict seams, const CellMask *restrict tinted, const uint16_t *tints),
            (seams, tinted, tints)) {
    uint16_t change_x[SECTION_ROWS] = {0}, change_z[SECTION_ROWS] = {0};
    for (int i = 0; i < SECTION_ROWS - 1; i++) change_x[i] = tints[i] ^ tints[i + 1];
    for (int i = 0; i < SECTION_ROWS - SECTION_SIZE; i++)
        change_z[i] = tints[i] ^ tints[i + SECTION_SIZE];
    uint32_t along_x[SECTION_SIZE], along_z[SECTION_SIZE];
    for (int z = 0; z < SECTION_SIZE; z++) {
        along_x[z] = ~simd_equal_bits(&change_x[z * SECTION_SIZE], 0);
        along_z[z] = ~simd_equal_bits(&change_z[z * SECTION_SIZE], 0);
    }
    for (int y = 0; y < SECTION_SIZE; y++) {
        for (int z = 0, row = row_index(y, 0); z < SECTION_SIZE; z++, row++) {
            seams->after[0].rows[row] |= tinted->rows[row] & along_x[z];
            seams->after[2].rows[row] |= tinted->rows[row] & along_z[z];
        }
    }
}

static bool takes_tint(const BlockTable *table, const BlockState *state, int tint) {
    for (int side = 0; side < ASH_SIDE_COUNT && state->flags & BLOCK_CUBE; side++) {
        if (table->faces[state->faces[side]].tint == tint) return true;
    }
    return false;
}

void seams_find(Seams *seams, const Column *column, int level, const BlockTable *table) {
    const Section *section = column->sections[level];
    memset(seams, 0, sizeof *seams);
    for (int p = 0; p < section->plane_count; p++) add_block_seams(seams, section->planes[p].rows);
    for (int entry = 0; entry < section->palette_count; entry++) {
        for (int tint = 0; tint < TINT_COUNT; tint++) {
            if (!takes_tint(table, &table->states[section->palette[entry]], tint)) continue;
            CellMask tinted = {0};
            section_select_entry(section, entry, &tinted);
            add_tint_seams(seams, &tinted, column->tints[tint]);
        }
    }
}
