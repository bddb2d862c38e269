/* The faces towards one side, cut into planes for merging.
 *
 * A slice is one plane, kept as rows of bits. Bits run along x, or along z in the planes that face
 * along x; rows run along the remaining axis. */
#ifndef MESH_SLICES_H
#define MESH_SLICES_H

#include <string.h>

#include "mesh/draft.h"

/* Cube faces to be merged. */
typedef struct FaceSet {
    const CellMask *cells;
    int side;
    bool other_faces; /* drawn with the blocks' `other_faces` */
} FaceSet;

typedef struct Slices {
    uint32_t rows[SECTION_SIZE][SECTION_SIZE]; /* [slice][row] */
    uint32_t used_rows[SECTION_SIZE];          /* for each slice, a bit for each row with faces */
    Look looks[SECTION_SIZE][SECTION_SIZE];    /* [row][bit] of one slice, where it has a face */
} Slices;

typedef struct Rectangle {
    int row, bit, rows, bits;
} Rectangle;

SIMD_INLINE int bit_axis(int side) {
    return side / 2 == 0 ? 2 : 0;
}

SIMD_INLINE int row_axis(int side) {
    return side / 2 == 1 ? 2 : 1;
}

SIMD_INLINE bool bits_run_along_u(int side) {
    return bit_axis(side) == side_axis_u(side);
}

/* Slices in the order of their distance from any eye that can see them, so that nearer faces are
 * drawn first and hide the rest early. */
SIMD_INLINE int nth_slice(int n, int side) {
    return side % 2 ? n : SECTION_LAST - n;
}

SIMD_INLINE void slices_cut(Slices *slices, Draft *draft, const CellMask *cells, int side) {
    memset(slices->rows, 0, sizeof slices->rows);
    uint32_t heights = 0;
    for (int y = 0; y < SECTION_SIZE; y++) {
        uint64_t used = simd_nonzero_bits(&cells->rows[row_index(y, 0)]);
        heights |= (uint32_t)(used != 0) << y;
        while (used) {
            int z = take_bit(&used);
            uint64_t row = cells->rows[row_index(y, z)];
            if (side / 2 == 1) slices->rows[y][z] = (uint32_t)row;
            if (side / 2 == 2) slices->rows[z][y] = (uint32_t)row;
            while (side / 2 == 0 && row) slices->rows[take_bit(&row)][y] |= UINT32_C(1) << z;
        }
    }
    for (int slice = 0; slice < SECTION_SIZE; slice++) {
        slices->used_rows[slice] = simd_nonzero_bits(slices->rows[slice]);
    }
    draft_shade_heights(draft, heights);
}

SIMD_INLINE void slices_locate(int cell[3], int side, int slice, int row, int bit) {
    cell[side / 2] = slice;
    cell[row_axis(side)] = row;
    cell[bit_axis(side)] = bit;
}

/* Fills `looks` for one slice. */
SIMD_INLINE void slices_look(Slices *slices, const Draft *draft, int slice, int side,
                             bool other_faces) {
    for (uint64_t used = slices->used_rows[slice]; used;) {
        int row = take_bit(&used);
        for (uint64_t bits = slices->rows[slice][row]; bits;) {
            int cell[3], bit = take_bit(&bits);
            slices_locate(cell, side, slice, row, bit);
            AshBlock block = section_get(draft->section, cell[0], cell[1], cell[2]);
            const BlockState *state = &draft->input.table->states[block];
            const Shade *own = shade_cell(&draft->shades, cell[0], cell[1], cell[2]);
            Look *look = &slices->looks[row][bit];
            look->face = other_faces ? state->other_faces[side] : state->faces[side];
            look->tint = draft_tint(draft, look->face, cell[0], cell[2]);
            look->is_inner = false;
            look->corners = draft->input.light ? shade_corners(shade_front(own, side), side)
                                               : shade_flat(SHADE_SKY);
        }
    }
}

SIMD_INLINE void slices_add(Draft *draft, int side, int slice, Rectangle area, const Look *look) {
    int cell[3];
    slices_locate(cell, side, slice, area.row, area.bit);
    bool bits_are_u = bits_run_along_u(side);
    draft_add(draft, cell, bits_are_u ? area.bits : area.rows, bits_are_u ? area.rows : area.bits,
              look);
}

/* Calls `function(arguments, side)` with the side as a constant, so that each side gets its own
 * copy of the loops, with axes and strides worked out by the compiler. */
#define FOR_CONSTANT_SIDE(side, function, ...)                                                     \
    do {                                                                                           \
        if ((side) == ASH_EAST) function(__VA_ARGS__, ASH_EAST);                                   \
        if ((side) == ASH_WEST) function(__VA_ARGS__, ASH_WEST);                                   \
        if ((side) == ASH_UP) function(__VA_ARGS__, ASH_UP);                                       \
        if ((side) == ASH_DOWN) function(__VA_ARGS__, ASH_DOWN);                                   \
        if ((side) == ASH_SOUTH) function(__VA_ARGS__, ASH_SOUTH);                                 \
        if ((side) == ASH_NORTH) function(__VA_ARGS__, ASH_NORTH);                                 \
    } while (0)

#endif
