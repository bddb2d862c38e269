#include "mesh/coarse.h"

/* The rectangles that could start at one face. */
typedef struct Growth {
    const Slices *slices;
    const Coarseness *coarseness;
    int slice, row, bit;
    uint32_t joinable[SECTION_SIZE]; /* by row: the faces that may be joined */
} Growth;

/* Compares `count` fields of `bits` bits that lie `stride` bits apart. */
SIMD_INLINE bool fields_are_near(uint32_t a, uint32_t b, int count, int bits, int stride) {
    int mask = (1 << bits) - 1;
    for (int i = 0; i < count && a != b; i++, a >>= stride, b >>= stride) {
        if (abs(((int)a & mask) - ((int)b & mask)) > COARSE_TOLERANCE) return false;
    }
    return true;
}

/* Faces with and without sky light stay apart, since they are culled apart. */
SIMD_INLINE bool can_join(const Look *a, const Look *b, bool any_shade) {
    if (a->face != b->face || !fields_are_near(a->tint, b->tint, 3, 5, 5)) return false;
    Shade first = a->corners.at[0] & SHADE_LIGHT, second = b->corners.at[0] & SHADE_LIGHT;
    return any_shade || (!(first & SHADE_SKY) == !(second & SHADE_SKY) &&
                         fields_are_near(first, second, CHANNEL_COUNT, 4, 8));
}

/* Looks at one row from the first face's bit on, as far as `within` goes or the way is barred.
 * Returns the bits that a rectangle could have there. */
SIMD_INLINE uint32_t survey_row(Growth *growth, int row, uint32_t within, int side) {
    const Look *first = &growth->slices->looks[growth->row][growth->bit];
    uint32_t faces = slices_faces(growth->slices, growth->slice, row, side);
    const CellMask *hidden = growth->coarseness->hidden;
    uint64_t open = (faces | (hidden ? slice_row(hidden, growth->slice, row, side) : 0)) & within;
    int end = growth->bit + lowest_bit(~(open >> growth->bit));
    uint32_t span = (uint32_t)((UINT64_C(1) << end) - (UINT64_C(1) << growth->bit));
    for (uint64_t left = faces & span; left;) {
        int bit = take_bit(&left);
        if (can_join(first, &growth->slices->looks[row][bit], growth->coarseness->any_shade))
            continue;
        span &= (UINT32_C(1) << bit) - 1;
        break;
    }
    growth->joinable[row] = faces & span;
    return span;
}

/* Of the rectangles that start at the face, the one that holds the most faces, and is smallest. */
SIMD_INLINE Rectangle best_rectangle(Growth *growth, int side) {
    Rectangle best = {growth->row, growth->bit, 1, 1};
    int most = 1;
    uint32_t span = UINT32_MAX;
    for (int last = growth->row; last < SECTION_SIZE; last++) {
        span = survey_row(growth, last, span, side);
        if (!span) break;
        if (!growth->joinable[last]) continue;
        int count = 0;
        uint32_t used = 0;
        for (int row = growth->row; row <= last; row++) {
            count += count_bits(growth->joinable[row] & span);
            used |= growth->joinable[row] & span;
        }
        if (count <= most) continue;
        most = count;
        best.rows = last - growth->row + 1;
        best.bits = highest_bit(used) - growth->bit + 1;
    }
    return best;
}

/* The mean of one corner over the rectangle's faces in a part of it. False if there are none. */
SIMD_INLINE bool mean_shade(const Growth *growth, Rectangle part, int corner, Shade *mean) {
    uint32_t sums[SHADE_FIELDS] = {0}, count = 0;
    for (int row = part.row; row < part.row + part.rows; row++) {
        uint64_t bits = growth->joinable[row] & bit_range(part.bit, part.bit + part.bits - 1);
        for (; bits; count++) {
            Shade shade = growth->slices->looks[row][take_bit(&bits)].corners.at[corner];
            for (int i = 0; i < SHADE_FIELDS; i++) sums[i] += shade >> FIELD_SHIFTS[i] & 0x0F;
            *mean = shade;
        }
    }
    if (count > 1) *mean = 0;
    for (int i = 0; i < SHADE_FIELDS && count > 1; i++) {
        *mean |= (sums[i] + count / 2) / count << FIELD_SHIFTS[i];
    }
    return count > 0;
}

/* Each corner takes the mean of its own quarter, which keeps the broad run of light and shade. */
SIMD_INLINE Look mean_look(const Growth *growth, Rectangle area, int side) {
    Look look = growth->slices->looks[area.row][area.bit];
    for (int corner = 0; corner < 4 && area.rows * area.bits > 1; corner++) {
        bool far_u = corner == 1 || corner == 2, far_v = corner >= 2;
        bool far_bit = bits_run_along_u(side) ? far_u : far_v;
        bool far_row = bits_run_along_u(side) ? far_v : far_u;
        Rectangle quarter = {area.row + far_row * (area.rows / 2),
                             area.bit + far_bit * (area.bits / 2), (area.rows + 1) / 2,
                             (area.bits + 1) / 2};
        Shade *shade = &look.corners.at[corner];
        if (!mean_shade(growth, quarter, corner, shade)) mean_shade(growth, area, corner, shade);
    }
    return look;
}

SIMD_INLINE void look_at_slice(Slices *slices, const Draft *draft, const FaceSet *faces, int slice,
                               int side) {
    for (uint64_t used = slices->used_rows[slice]; used;) {
        int row = take_bit(&used);
        for (uint64_t bits = slices_faces(slices, slice, row, side); bits;) {
            int bit = take_bit(&bits), cell[3];
            slices_locate(cell, side, slice, row, bit);
            AshBlock block = section_get(draft->section, cell[0], cell[1], cell[2]);
            FaceId face = face_of(draft, faces, block, side);
            slices->looks[row][bit] =
                (Look){draft->input.light ? slices_shade(draft, side, slice, row, bit)
                                          : shade_flat(SHADE_SKY),
                       face, .tint = draft_tints(draft, face)[cell[2] * SECTION_SIZE + cell[0]]};
        }
    }
}

SIMD_INLINE void merge_side(Draft *draft, const FaceSet *faces, const Coarseness *coarseness,
                            int side) {
    Slices slices;
    Growth growth = {&slices, .coarseness = coarseness};
    slices_cut(&slices, draft, faces->cells, side);
    for (uint64_t left = slices.used; left;) {
        growth.slice = take_nearest_slice(&left, side);
        look_at_slice(&slices, draft, faces, growth.slice, side);
        for (uint64_t used = slices.used_rows[growth.slice]; used;) {
            growth.row = take_bit(&used);
            for (uint32_t bits; (bits = slices_faces(&slices, growth.slice, growth.row, side));) {
                growth.bit = lowest_bit(bits);
                Rectangle area = best_rectangle(&growth, side);
                Look look = mean_look(&growth, area, side);
                look.is_inner = coarseness->is_inner;
                draft_add(draft, slices_quad(side, growth.slice, area), &look);
                uint32_t run = (uint32_t)bit_range(area.bit, area.bit + area.bits - 1);
                for (int row = area.row; row < area.row + area.rows; row++) {
                    slices_remove(&slices, growth.slice, row, run, side);
                }
            }
        }
    }
}

SIMD_KERNEL(merge, (Draft * draft, const FaceSet *faces, const Coarseness *coarseness),
            (draft, faces, coarseness)) {
    FOR_CONSTANT_SIDE(faces->side, merge_side, draft, faces, coarseness);
}

void coarse_merge(Draft *draft, const FaceSet *faces, const Coarseness *coarseness) {
    merge(draft, faces, coarseness);
}
