#include "mesh/greedy.h"

/* For each row of a slice, the faces that must not be merged with the next one. */
typedef struct Breaks {
    uint32_t along[SECTION_SIZE];  /* the next bit */
    uint32_t across[SECTION_SIZE]; /* the same bit of the next row */
} Breaks;

SIMD_INLINE bool same_corners(const Corners *a, const Corners *b) {
    uint64_t first[2], second[2];
    memcpy(first, a, sizeof first);
    memcpy(second, b, sizeof second);
    return ((first[0] ^ second[0]) | (first[1] ^ second[1])) == 0;
}

/* A face can be stretched only along an axis on which its shade does not change. */
SIMD_INLINE bool can_stretch(const Corners *corners, bool along_u) {
    const Shade *at = corners->at;
    return along_u ? ((at[0] ^ at[1]) | (at[3] ^ at[2])) == 0
                   : ((at[0] ^ at[3]) | (at[1] ^ at[2])) == 0;
}

/* Shades the faces of one row, and breaks them from the earlier faces that are shaded otherwise. */
SIMD_INLINE void shade_row(Slices *slices, Breaks *breaks, const Draft *draft, int slice, int row,
                           int side) {
    uint32_t faces = slices->rows[slice][row], above = row ? slices->rows[slice][row - 1] : 0;
    for (uint64_t bits = faces; bits;) {
        int bit = take_bit(&bits);
        Corners *corners = &slices->looks[row][bit].corners;
        *corners = slices_shade(draft, side, slice, row, bit);
        if (faces << 1 >> bit & 1) {
            bool joins = (int)same_corners(corners, &slices->looks[row][bit - 1].corners) &
                         can_stretch(corners, bits_run_along_u(side));
            breaks->along[row] |= (uint32_t)!joins << bit >> 1;
        }
        if (above >> bit & 1) {
            bool joins = (int)same_corners(corners, &slices->looks[row - 1][bit].corners) &
                         can_stretch(corners, !bits_run_along_u(side));
            breaks->across[row - 1] |= (uint32_t)!joins << bit;
        }
    }
}

/* Grows the first face of `row` along the row, then across rows, and takes it from `rows`. */
SIMD_INLINE Rectangle take_rectangle(uint32_t *rows, const Breaks *breaks, int row) {
    int bit = lowest_bit(rows[row]), last_row = row;
    int bits = lowest_bit(~((uint64_t)(rows[row] >> 1 & ~breaks->along[row]) >> bit)) + 1;
    uint32_t run = (uint32_t)(((UINT64_C(1) << bits) - 1) << bit);
    rows[row] ^= run;
    while (last_row < SECTION_LAST && !((~rows[last_row + 1] | breaks->across[last_row]) & run)) {
        rows[++last_row] ^= run;
    }
    return (Rectangle){row, bit, last_row - row + 1, bits};
}

SIMD_INLINE void merge_slices(Draft *draft, const FaceSet *faces, bool lit, int side) {
    Slices slices;
    slices_cut(&slices, draft, faces->cells, side);
    for (uint64_t left = slices.used; left;) {
        int slice = take_nearest_slice(&left, side);
        Breaks breaks;
        for (uint64_t used = slices.used_rows[slice]; used;) {
            int row = take_bit(&used);
            breaks.along[row] = slice_row(&draft->seams.after[bit_axis(side)], slice, row, side);
            breaks.across[row] = slice_row(&draft->seams.after[row_axis(side)], slice, row, side);
            if (lit) shade_row(&slices, &breaks, draft, slice, row, side);
        }
        /* Finding the rectangles first keeps their hard-to-predict branches out of the packing. */
        Rectangle areas[SECTION_ROWS];
        int count = 0;
        for (uint64_t used = slices.used_rows[slice]; used;) {
            int row = lowest_bit(used);
            if (slices.rows[slice][row])
                areas[count++] = take_rectangle(slices.rows[slice], &breaks, row);
            used &= used - (slices.rows[slice][row] == 0);
        }
        for (const Rectangle *area = areas; area < areas + count; area++) {
            Look look = slices_paint(draft, faces, side, slice, area->row, area->bit);
            if (lit) look.corners = slices.looks[area->row][area->bit].corners;
            slices_add(draft, side, slice, *area, &look);
        }
    }
}

SIMD_KERNEL(merge, (Draft * draft, const FaceSet *faces), (draft, faces)) {
    if (draft->input.light) {
        FOR_CONSTANT_SIDE(faces->side, merge_slices, draft, faces, true);
    } else {
        FOR_CONSTANT_SIDE(faces->side, merge_slices, draft, faces, false);
    }
}

void greedy_merge(Draft *draft, const FaceSet *faces) {
    merge(draft, faces);
}
