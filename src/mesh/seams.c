#include "mesh/seams.h"

#include "base/numbers.h"
#include "mesh/transpose.h"

enum { BATCH = 16 }; /* rows whose three masks fit in vector registers together */

/* Two cells hold different blocks if any plane differs between them. The top layer is compared with
 * the start of the next mask, which is always there: a section's opaque mask follows its planes. */
SIMD_KERNEL(find_block_seams, (Seams *restrict seams, const Section *restrict section),
            (seams, section)) {
    for (int first = 0; first < SECTION_ROWS; first += BATCH) {
        uint32_t x[BATCH] = {0}, y[BATCH] = {0}, z[BATCH] = {0};
        for (int p = 0; p < section->plane_count; p++) {
            const uint32_t *rows = (const uint32_t *)section->planes + p * SECTION_ROWS + first;
            for (int i = 0; i < BATCH; i++) {
                x[i] |= rows[i] ^ rows[i] >> 1;
                y[i] |= rows[i] ^ rows[i + SECTION_SIZE];
                z[i] |= rows[i] ^ rows[i + 1];
            }
        }
        for (int i = 0; i < BATCH; i++) {
            seams->after[0].rows[first + i] = x[i];
            seams->after[1].rows[first + i] = y[i];
            seams->after[2].rows[first + i] = z[i];
        }
    }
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
    find_block_seams(seams, section);
    seams->transposed_heights = 0;
    for (int entry = 0; entry < section->palette_count; entry++) {
        for (int tint = 0; tint < TINT_COUNT; tint++) {
            if (!takes_tint(table, &table->states[section->palette[entry]], tint)) continue;
            CellMask tinted = {0};
            section_select_entry(section, entry, &tinted);
            add_tint_seams(seams, &tinted, column->tints[tint]);
        }
    }
}

SIMD_KERNEL(transpose_seams, (Seams * seams, uint64_t heights), (seams, heights)) {
    while (heights) {
        int first = row_index(take_bit(&heights), 0);
        for (int axis = 1; axis < 3; axis++) {
            transpose_layer(&seams->transposed[axis].rows[first], &seams->after[axis].rows[first]);
        }
    }
}

void seams_transpose(Seams *seams, uint32_t heights) {
    transpose_seams(seams, heights & ~seams->transposed_heights);
    seams->transposed_heights |= heights;
}
