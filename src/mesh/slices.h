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
    uint32_t used;                             /* a bit for each slice with faces */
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

/* Takes slices in the order of their distance from any eye that can see them, so that nearer faces
 * are drawn first and hide the rest early. */
SIMD_INLINE int take_nearest_slice(uint64_t *slices, int side) {
    int slice = side % 2 ? lowest_bit(*slices) : highest_bit(*slices);
    *slices ^= UINT64_C(1) << slice;
    return slice;
}

/* One row of one slice of any mask. */
SIMD_INLINE uint32_t slice_row(const CellMask *mask, int slice, int row, int side) {
    if (side / 2 == 1) return mask->rows[row_index(slice, row)];
    if (side / 2 == 2) return mask->rows[row_index(row, slice)];
    return simd_gather_bit(&mask->rows[row_index(row, 0)], slice);
}

SIMD_INLINE void slices_cut(Slices *slices, Draft *draft, const CellMask *cells, int side) {
    uint32_t heights = 0;
    memset(slices->rows, 0, sizeof slices->rows);
    for (int y = 0; y < SECTION_SIZE; y++) {
        const uint32_t *restrict layer = &cells->rows[row_index(y, 0)];
        uint32_t *restrict drawn = &draft->drawn.rows[row_index(y, 0)], used_x = 0;
        for (int z = 0; z < SECTION_SIZE; z++) used_x |= layer[z];
        if (!used_x) continue;
        heights |= UINT32_C(1) << y;
        for (int z = 0; z < SECTION_SIZE; z++) drawn[z] |= layer[z];
        for (int z = 0; z < SECTION_SIZE && side / 2 == 1; z++) slices->rows[y][z] = layer[z];
        for (int z = 0; z < SECTION_SIZE && side / 2 == 2; z++) slices->rows[z][y] = layer[z];
        for (uint64_t left = side / 2 == 0 ? used_x : 0; left;) {
            int x = take_bit(&left);
            slices->rows[x][y] = slice_row(cells, x, y, side);
        }
    }
    for (int slice = 0; slice < SECTION_SIZE; slice++) {
        slices->used_rows[slice] = heights ? simd_nonzero_bits(slices->rows[slice]) : 0;
    }
    slices->used = simd_nonzero_bits(slices->used_rows);
    draft_shade_heights(draft, heights);
}

SIMD_INLINE void slices_locate(int cell[3], int side, int slice, int row, int bit) {
    cell[side / 2] = slice;
    cell[row_axis(side)] = row;
    cell[bit_axis(side)] = bit;
}

/* The look of a face under an open sky. */
SIMD_INLINE Look slices_paint(const Draft *draft, const FaceSet *faces, int side, int slice,
                              int row, int bit) {
    int cell[3];
    slices_locate(cell, side, slice, row, bit);
    const BlockState *state =
        &draft->input.table->states[section_get(draft->section, cell[0], cell[1], cell[2])];
    FaceId face = faces->other_faces ? state->other_faces[side] : state->faces[side];
    return (Look){shade_flat(SHADE_SKY), face, .tint = draft_tint(draft, face, cell[0], cell[2])};
}

/* The corners of a face in a draft that has light. */
SIMD_INLINE Corners slices_shade(const Draft *draft, int side, int slice, int row, int bit) {
    int cell[3];
    slices_locate(cell, side, slice, row, bit);
    return shade_corners(shade_front(shade_cell(&draft->shades, cell[0], cell[1], cell[2]), side),
                         side);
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
