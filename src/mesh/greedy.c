#include "mesh/greedy.h"

/* For each row of a slice, the faces that are shaded otherwise than the next one. */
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
    uint32_t faces = slices_faces(slices, slice, row, side);
    uint32_t above = row ? slices_faces(slices, slice, row - 1, side) : 0;
    breaks->along[row] = breaks->across[row] = 0;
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

/* The faces of a row that must not be merged with the next along `axis`. */
SIMD_INLINE uint32_t seams_of(const Seams *seams, int axis, int slice, int row, int side) {
    const CellMask *mask = side / 2 == 0 ? &seams->transposed[axis] : &seams->after[axis];
    return mask->rows[slice_index(slice, row, side)];
}

/* Grows a slice's first face along its row, then across rows, and takes it from the slice. `used`
 * has a bit for each row with faces left. `breaks` is NULL if there is no light. */
SIMD_INLINE Rectangle take_rectangle(Slices *slices, const Seams *seams, const Breaks *breaks,
                                     int slice, uint64_t *used, int side) {
    int row = lowest_bit(*used);
    uint32_t faces = slices_faces(slices, slice, row, side);
    uint32_t cuts =
        seams_of(seams, bit_axis(side), slice, row, side) | (breaks ? breaks->along[row] : 0);
    uint32_t run_ends = faces & (~(faces >> 1) | cuts);
    uint32_t run = faces & (run_ends ^ (run_ends - 1)); /* up to the first end */
    int last = row;
    for (;; last++) {
        slices_remove(slices, slice, last, run, side);
        *used ^= (uint64_t)(slices_faces(slices, slice, last, side) == 0) << last;
        if (last == SECTION_LAST) break;
        cuts = seams_of(seams, row_axis(side), slice, last, side) |
               (breaks ? breaks->across[last] : 0);
        if (run & (cuts | ~slices_faces(slices, slice, last + 1, side))) break;
    }
    return (Rectangle){row, lowest_bit(run), last - row + 1, count_bits(run)};
}

/* Returns the end of the list, where `more` quads now fit. */
SIMD_INLINE Quad *make_room(QuadList *quads, int more) {
    ARRAY_RESERVE(*quads, quads->count + more);
    return &quads->items[quads->count];
}

/* Adds the quads of one slice to the draft's unpainted ones. */
SIMD_INLINE void merge_slice(Draft *draft, Slices *slices, int slice, bool lit, int side) {
    Breaks breaks;
    for (uint64_t used = slices->used_rows[slice]; used && lit;) {
        shade_row(slices, &breaks, draft, slice, take_bit(&used), side);
    }
    QuadList *quads = &draft->unpainted;
    Quad *restrict next = make_room(quads, SECTION_ROWS);
    for (uint64_t used = slices->used_rows[slice]; used;) {
        Rectangle area =
            take_rectangle(slices, &draft->seams, lit ? &breaks : NULL, slice, &used, side);
        *next++ =
            quad_shaded(slices_quad(side, slice, area),
                        lit ? slices->looks[area.row][area.bit].corners : shade_flat(SHADE_SKY));
    }
    quads->count = (int)(next - quads->items);
}

SIMD_INLINE void merge_slices(Draft *draft, const FaceSet *faces, bool lit, int side) {
    Slices slices;
    uint32_t heights = slices_cut(&slices, draft, faces->cells, side);
    if (side / 2 == 0) seams_transpose(&draft->seams, heights);
    for (uint64_t left = slices.used; left;) {
        merge_slice(draft, &slices, take_nearest_slice(&left, side), lit, side);
    }
}

SIMD_KERNEL(merge, (Draft * draft, const FaceSet *faces), (draft, faces)) {
    if (draft->input.light) {
        FOR_CONSTANT_SIDE(faces->side, merge_slices, draft, faces, true);
    } else {
        FOR_CONSTANT_SIDE(faces->side, merge_slices, draft, faces, false);
    }
}

static void find_paints(Draft *draft, const FaceSet *faces) {
    const Section *section = draft->section;
    ARRAY_RESERVE(draft->paints, section->palette_count);
    for (int entry = 0; entry < section->palette_count; entry++) {
        FaceId face = face_of(draft, faces, section->palette[entry], faces->side);
        draft->paints.items[entry] =
            (Paint){face,
                    draft_tints(draft, face),
                    {&draft->groups[draft_group(draft, face, LAYER_EXPOSED)],
                     &draft->groups[draft_group(draft, face, LAYER_BURIED)]}};
    }
}

/* A pass of its own, since the hard-to-predict branches of merging would hold up its look-ups. */
SIMD_KERNEL(paint_quads,
            (const Section *restrict section, const Paint *restrict paints, QuadList quads),
            (section, paints, quads)) {
    /* Runs of quads share a group, and so one check for room. Any group will do to start with. */
    QuadList *group = paints[0].groups[LAYER_EXPOSED];
    Quad *next = make_room(group, quads.count);
    for (int i = 0; i < quads.count; i++) {
        Quad quad = quads.items[i];
        int x = quad_cell(quad, 0), z = quad_cell(quad, 2);
        const Paint *paint = &paints[section_entry(section, x, quad_cell(quad, 1), z)];
        if (group != paint->groups[quad_layer(quad)]) {
            group->count = (int)(next - group->items);
            group = paint->groups[quad_layer(quad)];
            next = make_room(group, quads.count - i);
        }
        *next++ = quad_painted(quad, paint->face, paint->tints[z * SECTION_SIZE + x]);
    }
    group->count = (int)(next - group->items);
}

void greedy_merge(Draft *draft, const FaceSet *faces) {
    draft->unpainted.count = 0;
    merge(draft, faces);
    if (draft->unpainted.count == 0) return;
    find_paints(draft, faces);
    paint_quads(draft->section, draft->paints.items, draft->unpainted);
}
