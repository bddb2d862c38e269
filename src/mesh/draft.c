#include "mesh/draft.h"

#include <string.h>

const uint16_t WHITE_TINTS[SECTION_ROWS] = {[0 ... SECTION_ROWS - 1] = WHITE_TINT};

void draft_begin(Draft *draft, const MeshInput *input) {
    draft->input = *input;
    draft->column = input->around->columns[1][1];
    draft->section = draft->column->sections[input->level];
    seams_find(&draft->seams, draft->column, input->level, input->table);
    draft->shaded_heights = 0;
    for (int group = 0; group < GROUP_COUNT; group++) draft->groups[group].count = 0;
    draft->drawn = (CellMask){0};
    draft->plant_quads = 0;
}

void draft_shade_heights(Draft *draft, uint32_t heights) {
    if (!draft->input.light) return;
    uint64_t wanted = (uint64_t)heights | (uint64_t)heights << 1 | (uint64_t)heights << 2;
    for (uint64_t missing = wanted & ~draft->shaded_heights; missing;) {
        shade_grid_fill(&draft->shades, draft->input.light, draft->input.level,
                        take_bit(&missing) - 1);
    }
    draft->shaded_heights |= wanted;
}

static int side_of(const Draft *draft, Quad quad) {
    return draft->input.table->faces[quad_face(quad)].side;
}

static bool all_face_up(const Draft *draft, const QuadList *quads) {
    for (int i = 0; i < quads->count; i++) {
        if (side_of(draft, quads->items[i]) != ASH_UP) return false;
    }
    return true;
}

static void unmerge(const Draft *draft, QuadList *quads) {
    for (int i = 0, count = quads->count; i < count; i++) {
        Quad whole = quads->items[i];
        int side = side_of(draft, whole), width = quad_width(whole);
        quads->items[i].shape &= ~UINT32_C(0) << QUAD_OPENNESS_SHIFT;
        for (int part = 1; part < width * quad_height(whole); part++) {
            Quad unit = quads->items[i];
            unit.place += (uint32_t)((part % width << 5 * side_axis_u(side)) +
                                     (part / width << 5 * side_axis_v(side)));
            ARRAY_PUSH(*quads, unit);
        }
    }
}

/* Large quads that cross each other have no right order to be drawn in; faces of cells do. */
static void make_translucent_sortable(Draft *draft, MeshLayout *layout) {
    QuadList *sides = &draft->groups[group_index(LAYER_EXPOSED, PASS_TRANSLUCENT, 0)];
    layout->translucent_is_level = true;
    for (int side = 0; side < GROUP_SIDES; side++) {
        layout->translucent_is_level &= all_face_up(draft, &sides[side]);
    }
    for (int side = 0; side < GROUP_SIDES && !layout->translucent_is_level; side++) {
        unmerge(draft, &sides[side]);
    }
}

static void find_bounds(const CellMask *drawn, MeshLayout *layout) {
    uint32_t used[3] = {0}; /* a bit for each coordinate on each axis */
    uint32_t from_above[SECTION_SIZE] = {0};
    for (int y = 0; y < SECTION_SIZE; y++) {
        uint32_t layer = 0;
        for (int z = 0; z < SECTION_SIZE; z++) {
            from_above[z] |= drawn->rows[row_index(y, z)];
            layer |= drawn->rows[row_index(y, z)];
        }
        used[0] |= layer;
        used[1] |= (uint32_t)(layer != 0) << y;
    }
    used[2] = simd_nonzero_bits(from_above);
    for (int axis = 0; axis < 3; axis++) {
        layout->min[axis] = (uint8_t)lowest_bit(used[axis]);
        layout->max[axis] = (uint8_t)highest_bit(used[axis]);
    }
}

/* The cells whose faces a quad draws. */
static AshBox cells_of(Quad quad, int side) {
    int low[3] = {quad_cell(quad, 0), quad_cell(quad, 1), quad_cell(quad, 2)};
    int high[3] = {low[0], low[1], low[2]};
    high[side_axis_u(side)] += quad_width(quad) - 1;
    high[side_axis_v(side)] += quad_height(quad) - 1;
    return (AshBox){{low[0], low[1], low[2]}, {high[0], high[1], high[2]}};
}

/* Only the buried layer is worth placing exactly: it is the one that culling hopes to drop. */
static void find_bricks(const Draft *draft, SectionMesh *mesh) {
    MeshLayout *layout = &mesh->layout;
    bricks_find_exits(layout->exits, draft->input.around, draft->input.level);
    bricks_of_cells(&layout->drawn[LAYER_EXPOSED], &draft->drawn);
    for (uint32_t i = layout->group_start[group_index(LAYER_BURIED, 0, 0)];
         i < mesh_quad_count(layout); i++) {
        bricks_add_box(&layout->drawn[LAYER_BURIED],
                       cells_of(mesh->quads[i], side_of(draft, mesh->quads[i])));
    }
}

SectionMesh *draft_finish(Draft *draft) {
    MeshLayout layout = {.plant_quads = (uint32_t)draft->plant_quads};
    make_translucent_sortable(draft, &layout);
    for (int group = 0; group < GROUP_COUNT; group++) {
        layout.group_start[group + 1] =
            layout.group_start[group] + (uint32_t)draft->groups[group].count;
    }
    if (mesh_quad_count(&layout) == 0) return NULL;
    find_bounds(&draft->drawn, &layout);

    SectionMesh *mesh = memory_alloc(sizeof *mesh + mesh_quad_count(&layout) * sizeof(Quad));
    mesh->layout = layout;
    for (int group = 0; group < GROUP_COUNT; group++) {
        const QuadList *quads = &draft->groups[group];
        if (quads->count == 0) continue;
        memcpy(&mesh->quads[layout.group_start[group]], quads->items,
               (size_t)quads->count * sizeof(Quad));
    }
    if (draft->input.light) find_bricks(draft, mesh);
    return mesh;
}
