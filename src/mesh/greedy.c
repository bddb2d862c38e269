#include "mesh/greedy.h"

#include <string.h>

/* A slice is one plane of faces, kept as rows of bits. Bits run along x, or along z in the planes
 * that face along x; rows run along the remaining axis. */
typedef struct Slices {
    uint32_t rows[SECTION_SIZE][SECTION_SIZE]; /* [slice][row] */
    uint32_t used_rows[SECTION_SIZE];          /* for each slice, a bit for each row with faces */
    uint32_t heights;                          /* a bit for each y with faces */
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

SIMD_INLINE void cut_slices(Slices *slices, const CellMask *exposed, int side) {
    memset(slices, 0, sizeof *slices);
    for (int y = 0; y < SECTION_SIZE; y++) {
        uint32_t used = simd_nonzero_bits(&exposed->rows[row_index(y, 0)]);
        slices->heights |= (uint32_t)(used != 0) << y;
        for (uint64_t left = used; left;) {
            int z = take_bit(&left);
            uint64_t cells = exposed->rows[row_index(y, z)];
            if (side / 2 == 1) slices->rows[y][z] = (uint32_t)cells;
            if (side / 2 == 2) slices->rows[z][y] = (uint32_t)cells;
            while (side / 2 == 0 && cells) slices->rows[take_bit(&cells)][y] |= UINT32_C(1) << z;
        }
    }
    for (int slice = 0; slice < SECTION_SIZE; slice++) {
        slices->used_rows[slice] = simd_nonzero_bits(slices->rows[slice]);
    }
}

SIMD_INLINE void locate(int cell[3], int side, int slice, int row, int bit) {
    cell[side / 2] = slice;
    cell[row_axis(side)] = row;
    cell[bit_axis(side)] = bit;
}

SIMD_INLINE Look look_of(const Draft *draft, const int cell[3], int side, FaceSet set) {
    AshBlock block = section_get(draft->section, cell[0], cell[1], cell[2]);
    const BlockState *state = &draft->input.table->states[block];
    Look look = {.corners = shade_flat(SHADE_SKY),
                 .face = set == USUAL_FACES ? state->faces[side] : state->other_faces[side]};
    look.tint = draft_tint(draft, look.face, cell[0], cell[2]);
    if (!draft->input.light) return look;
    const Shade *own = shade_cell(&draft->shades, cell[0], cell[1], cell[2]);
    look.corners = shade_corners(shade_front(own, side), side);
    bool unlit = !(shade_any_corner(look.corners) & SHADE_LIGHT);
    if (draft->input.is_far && unlit) look.corners = shade_flat(0);
    return look;
}

SIMD_INLINE bool looks_alike(const Look *a, const Look *b, FaceSet set) {
    if (a->face != b->face || a->tint != b->tint) return false;
    return set == CROWN_FACES || !memcmp(&a->corners, &b->corners, sizeof(Corners));
}

/* A face can be stretched only along an axis on which its shade does not change. */
SIMD_INLINE bool can_stretch(const Look *look, int axis, int side, FaceSet set) {
    const Shade *at = look->corners.at;
    if (set == CROWN_FACES) return true;
    return axis == side_axis_u(side) ? at[0] == at[1] && at[3] == at[2]
                                     : at[0] == at[3] && at[1] == at[2];
}

/* Grows the face at `row` and `bit` along its row, then across rows, and takes it from `rows`. */
SIMD_INLINE Rectangle take_rectangle(uint32_t *rows, Look looks[][SECTION_SIZE], int row, int bit,
                                     int side, FaceSet set) {
    const Look *look = &looks[row][bit];
    int end_bit = bit + 1, end_row = row + 1;
    if (can_stretch(look, bit_axis(side), side, set)) {
        int limit = bit + lowest_bit(~((uint64_t)rows[row] >> bit));
        while (end_bit < limit && looks_alike(look, &looks[row][end_bit], set)) end_bit++;
    }
    uint32_t run = (uint32_t)bit_range(bit, end_bit - 1);
    rows[row] &= ~run;
    bool growing = can_stretch(look, row_axis(side), side, set);
    while (growing && end_row < SECTION_SIZE && (rows[end_row] & run) == run) {
        for (int b = bit; b < end_bit && growing; b++) {
            growing = looks_alike(look, &looks[end_row][b], set);
        }
        if (growing) rows[end_row++] &= ~run;
    }
    return (Rectangle){row, bit, end_row - row, end_bit - bit};
}

SIMD_INLINE void add_rectangle(Draft *draft, Look looks[][SECTION_SIZE], Rectangle area, int slice,
                               int side, FaceSet set) {
    bool bits_are_u = bit_axis(side) == side_axis_u(side);
    Look look = looks[area.row][area.bit];
    for (int corner = 1; corner < 4 && set == CROWN_FACES; corner++) {
        bool far_u = corner != 3, far_v = corner != 1;
        int row = area.row + (bits_are_u ? far_v : far_u) * (area.rows - 1);
        int bit = area.bit + (bits_are_u ? far_u : far_v) * (area.bits - 1);
        look.corners.at[corner] = looks[row][bit].corners.at[corner];
    }
    int cell[3];
    locate(cell, side, slice, area.row, area.bit);
    draft_add(draft, cell, bits_are_u ? area.bits : area.rows, bits_are_u ? area.rows : area.bits,
              &look);
}

SIMD_INLINE void merge_side(Draft *draft, const CellMask *exposed, int side, FaceSet set) {
    Slices slices;
    Look looks[SECTION_SIZE][SECTION_SIZE]; /* of one slice; set only where it has a face */
    cut_slices(&slices, exposed, side);
    draft_shade_heights(draft, slices.heights);
    for (int slice = 0; slice < SECTION_SIZE; slice++) {
        uint32_t *rows = slices.rows[slice];
        for (uint64_t used = slices.used_rows[slice]; used;) {
            int row = take_bit(&used);
            for (uint64_t bits = rows[row]; bits;) {
                int cell[3], bit = take_bit(&bits);
                locate(cell, side, slice, row, bit);
                looks[row][bit] = look_of(draft, cell, side, set);
            }
        }
        for (uint64_t used = slices.used_rows[slice]; used;) {
            int row = take_bit(&used);
            while (rows[row]) {
                Rectangle area = take_rectangle(rows, looks, row, lowest_bit(rows[row]), side, set);
                add_rectangle(draft, looks, area, slice, side, set);
            }
        }
    }
}

/* Each side gets its own copy of the loops, with its axes and strides as constants. */
SIMD_KERNEL(merge, (Draft * draft, const CellMask *exposed, int side, FaceSet set),
            (draft, exposed, side, set)) {
    if (side == ASH_EAST) merge_side(draft, exposed, ASH_EAST, set);
    if (side == ASH_WEST) merge_side(draft, exposed, ASH_WEST, set);
    if (side == ASH_UP) merge_side(draft, exposed, ASH_UP, set);
    if (side == ASH_DOWN) merge_side(draft, exposed, ASH_DOWN, set);
    if (side == ASH_SOUTH) merge_side(draft, exposed, ASH_SOUTH, set);
    if (side == ASH_NORTH) merge_side(draft, exposed, ASH_NORTH, set);
}

void greedy_merge(Draft *draft, const CellMask *exposed, int side, FaceSet set) {
    merge(draft, exposed, side, set);
}
