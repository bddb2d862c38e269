#include "mesh/draft.h"

#include "base/numbers.h"

void draft_begin(Draft *draft, const MeshInput *input) {
    draft->input = *input;
    draft->column = input->around->columns[1][1];
    draft->section = draft->column->sections[input->level];
    draft->quads.count = 0;
    draft->plant_quads = 0;
    draft->shaded_heights = 0;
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

/* One number to compare corners by: occlusion counts for most, then light. */
static uint32_t brightness_of(Shade shade) {
    uint32_t light = (shade & SHADE_LIGHT) * 0x01010101 >> 24;
    return light + (~shade >> 30) * 64;
}

int draft_add(Draft *draft, const int cell[3], int width, int height, const Look *look) {
    const Shade *at = look->corners.at;
    /* Splitting along the brighter diagonal keeps a dark corner's shadow from streaking across. */
    bool split =
        brightness_of(at[1]) + brightness_of(at[3]) > brightness_of(at[0]) + brightness_of(at[2]);
    Quad quad = {.place = (uint32_t)(cell[0] | cell[1] << 5 | cell[2] << 10 |
                                     look->tint << QUAD_TINT_SHIFT | split << QUAD_SPLIT_SHIFT),
                 .shape = (uint32_t)((width - 1) | (height - 1) << 5) | (uint32_t)look->face
                                                                            << QUAD_FACE_SHIFT};
    for (int corner = 0; corner < 4; corner++) {
        quad.shape |= ~at[corner] >> 30 << (QUAD_OPENNESS_SHIFT + 2 * corner);
        quad.light[corner] = (uint16_t)((at[corner] & 0x0F0F) | (at[corner] >> 12 & 0xF0F0));
    }

    const Face *face = &draft->input.table->faces[look->face];
    bool sunless = !(shade_any_corner(look->corners) & SHADE_SKY);
    bool buried = face->pass != PASS_TRANSLUCENT && (sunless || look->is_inner);
    int group = group_index(buried ? LAYER_BURIED : LAYER_EXPOSED, face->pass,
                            face->flags & FACE_TWO_SIDED ? SIDE_ANY : face->side);
    ARRAY_PUSH(draft->quads, (DraftQuad){quad, group});
    return group;
}

static const Face *face_of(const Draft *draft, Quad quad) {
    return &draft->input.table->faces[quad_face(quad)];
}

static bool translucent_is_level(const Draft *draft) {
    for (int i = 0; i < draft->quads.count; i++) {
        const Face *face = face_of(draft, draft->quads.items[i].quad);
        if (face->pass == PASS_TRANSLUCENT && face->side != ASH_UP) return false;
    }
    return true;
}

/* Large quads that cross each other have no right order to be drawn in; faces of cells do. */
static void unmerge_translucent(Draft *draft) {
    for (int i = 0, count = draft->quads.count; i < count; i++) {
        DraftQuad whole = draft->quads.items[i];
        const Face *face = face_of(draft, whole.quad);
        if (face->pass != PASS_TRANSLUCENT) continue;
        draft->quads.items[i].quad.shape &= ~UINT32_C(0) << QUAD_OPENNESS_SHIFT;
        int width = quad_width(whole.quad);
        for (int part = 1; part < width * quad_height(whole.quad); part++) {
            DraftQuad unit = draft->quads.items[i];
            unit.quad.place += (uint32_t)((part % width << 5 * side_axis_u(face->side)) +
                                          (part / width << 5 * side_axis_v(face->side)));
            ARRAY_PUSH(draft->quads, unit);
        }
    }
}

/* The cells whose faces a quad draws. */
static AshBox cells_of(Quad quad, const Face *face) {
    int low[3] = {quad_cell(quad, 0), quad_cell(quad, 1), quad_cell(quad, 2)};
    int high[3] = {low[0], low[1], low[2]};
    high[side_axis_u(face->side)] += quad_width(quad) - 1;
    high[side_axis_v(face->side)] += quad_height(quad) - 1;
    return (AshBox){{low[0], low[1], low[2]}, {high[0], high[1], high[2]}};
}

SectionMesh *draft_finish(Draft *draft) {
    if (draft->quads.count == 0) return NULL;
    MeshLayout layout = {.translucent_is_level = translucent_is_level(draft),
                         .plant_quads = (uint32_t)draft->plant_quads};
    if (!layout.translucent_is_level) unmerge_translucent(draft);

    uint32_t next[GROUP_COUNT] = {0};
    for (int i = 0; i < draft->quads.count; i++) next[draft->quads.items[i].group]++;
    for (int group = 0; group < GROUP_COUNT; group++) {
        layout.group_start[group + 1] = layout.group_start[group] + next[group];
        next[group] = layout.group_start[group];
    }

    SectionMesh *mesh = memory_alloc(sizeof *mesh + mesh_quad_count(&layout) * sizeof(Quad));
    uint64_t used[3] = {0}; /* a bit for each coordinate on each axis */
    for (int i = 0; i < draft->quads.count; i++) {
        DraftQuad drafted = draft->quads.items[i];
        mesh->quads[next[drafted.group]++] = drafted.quad;
        AshBox cells = cells_of(drafted.quad, face_of(draft, drafted.quad));
        used[0] |= bit_range(cells.min.x, cells.max.x);
        used[1] |= bit_range(cells.min.y, cells.max.y);
        used[2] |= bit_range(cells.min.z, cells.max.z);
        bricks_add_box(&layout.drawn[drafted.group / (GROUP_COUNT / LAYER_COUNT)], cells);
    }
    for (int axis = 0; axis < 3; axis++) {
        layout.min[axis] = (uint8_t)lowest_bit(used[axis]);
        layout.max[axis] = (uint8_t)highest_bit(used[axis]);
    }
    bricks_find_exits(layout.exits, draft->input.around, draft->input.level);
    mesh->layout = layout;
    return mesh;
}
