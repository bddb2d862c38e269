#include "mesh/greedy.h"

SIMD_INLINE bool looks_alike(const Look *a, const Look *b) {
    return a->face == b->face && a->tint == b->tint &&
           !memcmp(&a->corners, &b->corners, sizeof(Corners));
}

/* A face can be stretched only along an axis on which its shade does not change. */
SIMD_INLINE bool can_stretch(const Look *look, bool along_u) {
    const Shade *at = look->corners.at;
    return along_u ? at[0] == at[1] && at[3] == at[2] : at[0] == at[3] && at[1] == at[2];
}

/* Grows the first face of `row` along the row, then across rows, and takes it from the slice. */
SIMD_INLINE Rectangle take_rectangle(Slices *slices, int slice, int row, int side) {
    uint32_t *rows = slices->rows[slice];
    int bit = lowest_bit(rows[row]), end_bit = bit + 1, end_row = row + 1;
    const Look *look = &slices->looks[row][bit];
    if (can_stretch(look, bits_run_along_u(side))) {
        int limit = bit + lowest_bit(~((uint64_t)rows[row] >> bit));
        while (end_bit < limit && looks_alike(look, &slices->looks[row][end_bit])) end_bit++;
    }
    uint32_t run = (uint32_t)bit_range(bit, end_bit - 1);
    rows[row] &= ~run;
    bool growing = can_stretch(look, !bits_run_along_u(side));
    while (growing && end_row < SECTION_SIZE && (rows[end_row] & run) == run) {
        for (int b = bit; b < end_bit && growing; b++) {
            growing = looks_alike(look, &slices->looks[end_row][b]);
        }
        if (growing) rows[end_row++] &= ~run;
    }
    return (Rectangle){row, bit, end_row - row, end_bit - bit};
}

SIMD_INLINE void merge_side(Draft *draft, const FaceSet *faces, int side) {
    Slices slices;
    slices_cut(&slices, draft, faces->cells, side);
    for (int n = 0; n < SECTION_SIZE; n++) {
        int slice = nth_slice(n, side);
        slices_look(&slices, draft, slice, side, faces->other_faces);
        for (uint64_t used = slices.used_rows[slice]; used;) {
            int row = take_bit(&used);
            while (slices.rows[slice][row]) {
                Rectangle area = take_rectangle(&slices, slice, row, side);
                slices_add(draft, side, slice, area, &slices.looks[row][area.bit]);
            }
        }
    }
}

SIMD_KERNEL(merge, (Draft * draft, const FaceSet *faces), (draft, faces)) {
    FOR_CONSTANT_SIDE(faces->side, merge_side, draft, faces);
}

void greedy_merge(Draft *draft, const FaceSet *faces) {
    merge(draft, faces);
}
