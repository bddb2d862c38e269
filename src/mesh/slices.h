/* The faces towards one side, cut into planes for merging.
 *
 * A slice is one plane, kept as rows of bits. Bits run along x, or along z in the planes that face
 * along x; rows run along the remaining axis. */
#ifndef MESH_SLICES_H
#define MESH_SLICES_H

#include <string.h>

#include "mesh/draft.h"
#include "mesh/transpose.h"

/* Cube faces to be merged. */
typedef struct FaceSet {
    const CellMask *cells;
    int side;
    bool other_faces; /* drawn with the blocks' `other_faces` */
} FaceSet;

typedef struct Slices {
    CellMask faces;                         /* by slice_index; transposed if they face along x */
    uint32_t used;                          /* a bit for each slice with faces */
    uint32_t used_rows[SECTION_SIZE];       /* for each slice, a bit for each row with faces */
    Look looks[SECTION_SIZE][SECTION_SIZE]; /* [row][bit] of one slice, where it has a face */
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

/* Where a row of a slice is in a mask whose bits run the right way. */
SIMD_INLINE int slice_index(int slice, int row, int side) {
    return side / 2 == 1 ? row_index(slice, row) : row_index(row, slice);
}

/* One row of one slice of a mask whose bits run along x. */
SIMD_INLINE uint32_t slice_row(const CellMask *mask, int slice, int row, int side) {
    return side / 2 == 0 ? simd_gather_bit(&mask->rows[row_index(row, 0)], slice)
                         : mask->rows[slice_index(slice, row, side)];
}

/* Returns a bit for each height that has faces. */
SIMD_INLINE uint32_t slices_cut(Slices *slices, Draft *draft, const CellMask *cells, int side) {
    uint32_t heights = 0, used_rows[SECTION_SIZE] = {0};
    for (int y = 0; y < SECTION_SIZE; y++) {
        const uint32_t *restrict layer = &cells->rows[row_index(y, 0)];
        uint32_t *restrict faces = &slices->faces.rows[row_index(y, 0)];
        uint32_t *restrict drawn = &draft->drawn.rows[row_index(y, 0)], any = 0;
        for (int z = 0; z < SECTION_SIZE; z++) any |= faces[z] = layer[z];
        if (!any) continue;
        heights |= UINT32_C(1) << y;
        for (int z = 0; z < SECTION_SIZE; z++) drawn[z] |= layer[z];
        if (side / 2 == 0) transpose_layer(faces, layer);
        if (side / 2 == 1) used_rows[y] = simd_nonzero_bits(layer);
        for (int slice = 0; slice < SECTION_SIZE && side / 2 != 1; slice++) {
            used_rows[slice] |= faces[slice] ? UINT32_C(1) << y : 0;
        }
    }
    memcpy(slices->used_rows, used_rows, sizeof used_rows);
    slices->used = simd_nonzero_bits(used_rows);
    draft_shade_heights(draft, heights);
    return heights;
}

SIMD_INLINE uint32_t slices_faces(const Slices *slices, int slice, int row, int side) {
    return slices->faces.rows[slice_index(slice, row, side)];
}

SIMD_INLINE void slices_remove(Slices *slices, int slice, int row, uint32_t bits, int side) {
    slices->faces.rows[slice_index(slice, row, side)] &= ~bits;
}

SIMD_INLINE void slices_locate(int cell[3], int side, int slice, int row, int bit) {
    cell[side / 2] = slice;
    cell[row_axis(side)] = row;
    cell[bit_axis(side)] = bit;
}

SIMD_INLINE FaceId face_of(const Draft *draft, const FaceSet *faces, AshBlock block, int side) {
    const BlockState *state = &draft->input.table->states[block];
    return faces->other_faces ? state->other_faces[side] : state->faces[side];
}

/* The corners of a face in a draft that has light. */
SIMD_INLINE Corners slices_shade(const Draft *draft, int side, int slice, int row, int bit) {
    int cell[3];
    slices_locate(cell, side, slice, row, bit);
    return shade_corners(shade_front(shade_cell(&draft->shades, cell[0], cell[1], cell[2]), side),
                         side);
}

SIMD_INLINE Quad slices_quad(int side, int slice, Rectangle area) {
    int cell[3];
    slices_locate(cell, side, slice, area.row, area.bit);
    return bits_run_along_u(side) ? quad_make(cell, area.bits, area.rows)
                                  : quad_make(cell, area.rows, area.bits);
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
