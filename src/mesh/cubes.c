#include "mesh/cubes.h"

#include "mesh/coarse.h"
#include "mesh/cover.h"
#include "mesh/greedy.h"
#include "mesh/models.h"

/* What hides a face, besides opaque blocks. */
typedef struct Hiders {
    bool foliage;
    const BlockState *kin; /* blocks of this one's type, if not NULL; of a liquid, only those */
    float min_surface;     /* whose surface is at least this high, in blocks */
} Hiders;

#define BRIM 1.0F /* the surface of a liquid that has more above it */

static float surface_of(const BlockTable *table, const BlockState *state) {
    return state->flags & BLOCK_LIQUID ? table->faces[state->other_faces[ASH_UP]].origin[1] : BRIM;
}

/* Adds to `mask` the cells of a type whose own surface is at least `min_surface`. */
static void select_type(const BlockTable *table, const Section *section, int type,
                        float min_surface, CellMask *mask) {
    for (int entry = 0; entry < section->palette_count; entry++) {
        const BlockState *state = &table->states[section->palette[entry]];
        if (state->type == type && surface_of(table, state) >= min_surface) {
            section_select_entry(section, entry, mask);
        }
    }
}

/* Adds to `mask` the cells of a liquid with the same liquid above, in the section at `side`. */
static void select_submerged(const MeshInput *input, int side, int type, CellMask *mask) {
    AshCell at = ash_cell_beside((AshCell){0, input->level, 0}, (AshSide)side);
    const Section *section = neighbourhood_section(input->around, at.x, at.y, at.z);
    if (!(section->any_flags & BLOCK_LIQUID)) return;
    CellMask liquid = {0}, above = {0}, surface;
    select_type(input->table, section, type, 0, &liquid);
    select_type(input->table, neighbourhood_section(input->around, at.x, at.y + 1, at.z), type, 0,
                &above);
    cover_find_exposed(&surface, &liquid, (Cover){&liquid, &above}, ASH_UP);
    for (int row = 0; row < SECTION_ROWS; row++)
        mask->rows[row] |= liquid.rows[row] ^ surface.rows[row];
}

/* The hiding cells of the section at `side`: its own opaque mask, or else `scratch`, filled in. */
static const CellMask *select_hiders(const MeshInput *input, int side, Hiders hiders,
                                     CellMask *scratch) {
    const Section *section = section_beside(input->around, input->level, side);
    bool foliage = hiders.foliage && section->any_flags & BLOCK_FOLIAGE;
    if (!foliage && !hiders.kin) return section->opaque;
    section_select_flags(section, input->table, BLOCK_OPAQUE | (foliage ? BLOCK_FOLIAGE : 0U),
                         scratch);
    if (!hiders.kin) return scratch;
    select_type(input->table, section, hiders.kin->type, hiders.min_surface, scratch);
    if (hiders.min_surface > 0) select_submerged(input, side, hiders.kin->type, scratch);
    return scratch;
}

/* How a kind of cell is turned into quads. */
typedef enum Style {
    EXACT,
    COARSE,
    CROWN,  /* solid leaves */
    LEAVES, /* see-through ones: exact outside, and coarse where one leaf faces another */
} Style;

static void add_coarse(Draft *draft, const FaceSet *faces, Cover cover, Style style) {
    CellMask hidden;
    cover_find_exposed(&hidden, cover.within, cover, faces->side);
    for (int row = 0; row < SECTION_ROWS; row++) hidden.rows[row] ^= cover.within->rows[row];
    coarse_merge(draft, faces, &(Coarseness){&hidden, .any_shade = style == CROWN});
}

static void add_inner_leaves(Draft *draft, const CellMask *leaves, const FaceSet *outer) {
    Cover opaque = {draft->section->opaque,
                    section_beside(draft->input.around, draft->input.level, outer->side)->opaque};
    CellMask inner;
    cover_find_exposed(&inner, leaves, opaque, outer->side);
    for (int row = 0; row < SECTION_ROWS; row++) inner.rows[row] ^= outer->cells->rows[row];
    coarse_merge(draft, &(FaceSet){&inner, .side = outer->side}, &(Coarseness){.is_inner = true});
}

/* Adds the faces of `cells` that are not hidden, on the sides whose bits are set. */
static void add_faces(Draft *draft, const CellMask *cells, uint64_t sides, Hiders hiders,
                      Style style) {
    CellMask within, beyond, exposed;
    Cover cover = {.within = select_hiders(&draft->input, SIDE_ANY, hiders, &within)};
    while (sides) {
        FaceSet faces = {&exposed, take_bit(&sides), .other_faces = style == CROWN};
        cover.beyond = select_hiders(&draft->input, faces.side, hiders, &beyond);
        cover_find_exposed(&exposed, cells, cover, faces.side);
        if (style == COARSE || style == CROWN) {
            add_coarse(draft, &faces, cover, style);
        } else {
            greedy_merge(draft, &faces);
        }
        if (style == LEAVES) add_inner_leaves(draft, cells, &faces);
    }
}

enum {
    ALL_SIDES = (1 << ASH_SIDE_COUNT) - 1,
    LEVEL_SIDES = ALL_SIDES & ~(1 << ASH_UP | 1 << ASH_DOWN),
};

/* Beside a lower cell of the same liquid, only the part of a wall above that one is drawn: the rest
 * would show through it as a grid. */
static void add_walls(Draft *draft, const CellMask *cells, const BlockState *state, float top) {
    const MeshInput *input = &draft->input;
    Hiders as_high = {.kin = state, .min_surface = top}, any = {.kin = state};
    CellMask within, beyond, any_within, higher, bare;
    Cover cover = {.within = select_hiders(input, SIDE_ANY, as_high, &within)};
    for (uint64_t sides = LEVEL_SIDES; sides;) {
        int side = take_bit(&sides);
        cover.beyond = select_hiders(input, side, as_high, &beyond);
        cover_find_exposed(&higher, cells, cover, side);
        uint32_t found = 0;
        for (int row = 0; row < SECTION_ROWS; row++) found |= higher.rows[row];
        if (!found) continue;
        Cover liquid = {select_hiders(input, SIDE_ANY, any, &any_within),
                        select_hiders(input, side, any, &beyond)};
        cover_find_exposed(&bare, &higher, liquid, side);
        greedy_merge(draft, &(FaceSet){&bare, side, .other_faces = top < BRIM});
        for (int row = 0; row < SECTION_ROWS; row++) {
            for (uint64_t bits = higher.rows[row] ^ bare.rows[row]; bits;) {
                AshCell cell = {take_bit(&bits), row / SECTION_SIZE, row % SECTION_SIZE};
                models_add_riser(draft, cell, side, top);
            }
        }
    }
}

/* A liquid shows a wall only where it stands higher than its neighbour. Its surface always shows,
 * since there is a gap above it. */
static void add_liquid(Draft *draft, const CellMask *cells, const BlockState *state) {
    CellMask deep = {0}, surface;
    select_submerged(&draft->input, SIDE_ANY, state->type, &deep);
    for (int row = 0; row < SECTION_ROWS; row++) {
        deep.rows[row] &= cells->rows[row];
        surface.rows[row] = cells->rows[row] & ~deep.rows[row];
    }
    float height = surface_of(draft->input.table, state);
    add_faces(draft, cells, 1 << ASH_DOWN, (Hiders){.kin = state}, EXACT);
    add_walls(draft, &deep, state, BRIM);
    add_walls(draft, &surface, state, height);
    greedy_merge(draft, &(FaceSet){&surface, ASH_UP, .other_faces = true});
}

void cubes_add(Draft *draft) {
    const Section *section = draft->section;
    const BlockTable *table = draft->input.table;
    Detail detail = draft->input.detail;
    if (section->any_flags & BLOCK_OPAQUE) {
        add_faces(draft, section->opaque, ALL_SIDES, (Hiders){.foliage = detail != DETAIL_NEAR},
                  detail == DETAIL_FAR ? COARSE : EXACT);
    }
    if (section->any_flags & BLOCK_FOLIAGE) {
        CellMask foliage;
        section_select_flags(section, table, BLOCK_FOLIAGE, &foliage);
        add_faces(draft, &foliage, ALL_SIDES, (Hiders){.foliage = true},
                  detail == DETAIL_NEAR ? LEAVES : CROWN);
    }
    for (int entry = 0; entry < section->palette_count; entry++) {
        const BlockState *state = &table->states[section->palette[entry]];
        if ((state->flags & (BLOCK_CUBE | BLOCK_OPAQUE | BLOCK_FOLIAGE)) != BLOCK_CUBE) continue;
        CellMask cells = {0};
        section_select_entry(section, entry, &cells);
        if (state->flags & BLOCK_LIQUID) {
            add_liquid(draft, &cells, state);
        } else {
            add_faces(draft, &cells, ALL_SIDES, (Hiders){.kin = state}, EXACT);
        }
    }
}
