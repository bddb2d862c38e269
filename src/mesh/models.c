#include "mesh/models.h"

/* Near 1024 over the golden ratio, and odd: its multiples visit every place of a section's floor,
 * and are evenly spread however early one stops. */
enum { SCATTER_STEP = 633 };

static const BlockState *neighbour_of(const Draft *draft, AshCell cell, int side) {
    AshCell at = ash_cell_beside(cell, (AshSide)side);
    const Section *section =
        neighbourhood_section(draft->input.around, at.x >> SECTION_SHIFT,
                              draft->input.level + (at.y >> SECTION_SHIFT), at.z >> SECTION_SHIFT);
    return &draft->input.table->states[section_get(section, at.x & SECTION_LAST,
                                                   at.y & SECTION_LAST, at.z & SECTION_LAST)];
}

/* A bit for each side on which the block joins its neighbour. */
static unsigned joins_of(const Draft *draft, AshCell cell, const BlockState *state) {
    unsigned joins = 0;
    for (int side = 0; side < ASH_SIDE_COUNT && state->join_group; side++) {
        if (side / 2 != 1 && block_joins(state, neighbour_of(draft, cell, side)))
            joins |= 1U << side;
    }
    return joins;
}

static float within_cell(float coordinate) {
    return coordinate < 0 ? 0 : coordinate > 1 ? 1 : coordinate;
}

/* A straight face is shaded like the part of a cube's face that it covers. */
static Corners corners_of(const Draft *draft, AshCell cell, const Face *face) {
    if (!draft->input.light) return shade_flat(SHADE_SKY);
    const Shade *own = shade_cell(&draft->shades, cell.x, cell.y, cell.z);
    int side = face->side;
    if (side == SIDE_ANY || face->flags & FACE_TWO_SIDED) return shade_flat(*own);

    float depth = face->origin[side / 2];
    bool on_boundary = side % 2 ? depth <= 0 : depth >= 1;
    Corners whole = shade_corners(on_boundary ? shade_front(own, side) : own, side);
    int u = side_axis_u(side), v = side_axis_v(side);
    float u0 = within_cell(face->origin[u]), u1 = within_cell(face->origin[u] + face->edge_u[u]);
    float v0 = within_cell(face->origin[v]), v1 = within_cell(face->origin[v] + face->edge_v[v]);
    return (Corners){{shade_between(whole, u0, v0), shade_between(whole, u1, v0),
                      shade_between(whole, u1, v1), shade_between(whole, u0, v1)}};
}

/* Returns the quad's group. */
static int add_face(Draft *draft, AshCell cell, FaceId face) {
    draft->drawn.rows[row_index(cell.y, cell.z)] |= UINT32_C(1) << cell.x;
    draft_shade_heights(draft, UINT32_C(1) << cell.y);
    Look look = {corners_of(draft, cell, &draft->input.table->faces[face]), face,
                 .tint = draft_tints(draft, face)[cell.z * SECTION_SIZE + cell.x]};
    return draft_add(draft, quad_make((int[]){cell.x, cell.y, cell.z}, 1, 1), &look);
}

void models_add_riser(Draft *draft, AshCell cell, int side, float top) {
    const BlockTable *table = draft->input.table;
    const BlockState *state = &table->states[section_get(draft->section, cell.x, cell.y, cell.z)];
    float bottom = table->faces[neighbour_of(draft, cell, side)->other_faces[ASH_UP]].origin[1];
    for (int i = 0; i < state->model_count; i++) {
        const Face *face = &table->faces[state->model[i].face];
        float height = face->edge_u[1] + face->edge_v[1];
        if (face->side == side && face->origin[1] == bottom && bottom + height == top) {
            add_face(draft, cell, state->model[i].face);
        }
    }
}

static void add_model(Draft *draft, AshCell cell) {
    const BlockTable *table = draft->input.table;
    const BlockState *state = &table->states[section_get(draft->section, cell.x, cell.y, cell.z)];
    unsigned joins = joins_of(draft, cell, state);
    for (int i = 0; i < state->model_count; i++) {
        const ModelFace *part = &state->model[i];
        if ((joins & part->needs) != part->needs || joins & part->unless) continue;
        if (part->hidden_by != SIDE_ANY &&
            neighbour_of(draft, cell, part->hidden_by)->flags & BLOCK_OPAQUE) {
            continue;
        }
        int group = add_face(draft, cell, part->face);
        if (group == PLANT_GROUP && state->flags & BLOCK_PLANT) draft->plant_quads++;
    }
}

/* Adds either the plants or the other models, in scattered order. */
static void add_models(Draft *draft, bool plants) {
    const Section *section = draft->section;
    CellMask cells;
    bool any = false;
    for (int entry = 0; entry < section->palette_count; entry++) {
        const BlockState *state = &draft->input.table->states[section->palette[entry]];
        if (state->flags & BLOCK_CUBE || state->model_count == 0) continue;
        if (((state->flags & BLOCK_PLANT) != 0) != plants) continue;
        if (!any) cells = (CellMask){0};
        any = true;
        section_select_entry(section, entry, &cells);
    }
    if (!any) return;

    uint32_t heights[SECTION_ROWS] = {0}; /* for each place on the floor, a bit for each y */
    for (int row = 0; row < SECTION_ROWS; row++) {
        for (uint64_t bits = cells.rows[row]; bits;) {
            int y = row / SECTION_SIZE, z = row % SECTION_SIZE;
            heights[z * SECTION_SIZE + take_bit(&bits)] |= 1U << y;
        }
    }
    for (int i = 0; i < SECTION_ROWS; i++) {
        int place = i * SCATTER_STEP % SECTION_ROWS;
        for (uint64_t bits = heights[place]; bits;) {
            add_model(draft,
                      (AshCell){place % SECTION_SIZE, take_bit(&bits), place / SECTION_SIZE});
        }
    }
}

void models_add(Draft *draft) {
    add_models(draft, false);
    add_models(draft, true);
}
