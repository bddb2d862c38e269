#include "render/culling/visibility.h"

#include "render/culling/occlusion.h"
#include "voxel/box.h"
#include "world/view_plan.h"

/* Blocks. Beyond this, small plants are a few pixels each, and thin out to keep their number in
 * each part of the picture about the same. */
#define PLANTS_DISTANCE 56.0F

/* `min` and `max` are offsets from the eye. Translucent quads are sorted across their groups, so
 * none of those can be dropped. */
static uint64_t groups_facing_eye(const vec3 min, const vec3 max) {
    uint64_t groups = groups_of_side(SIDE_ANY) | groups_of_pass(PASS_TRANSLUCENT);
    for (int axis = 0; axis < 3; axis++) {
        if (min[axis] < 0) groups |= groups_of_side(2 * axis);
        if (max[axis] > 0) groups |= groups_of_side(2 * axis + 1);
    }
    return groups;
}

double column_distance(ColumnPos pos, AshVec3 eye) {
    return view_distance_to(&(Viewer){.camera.position = eye}, pos);
}

static uint64_t groups_to_draw(const Culling *culling, const MeshLayout *layout, AshCell corner) {
    vec3 offset, min, max;
    offset_between(culling->eye, ash_cell_corner(corner), offset);
    for (int axis = 0; axis < 3; axis++) {
        min[axis] = offset[axis] + (float)layout->min[axis] - BOUNDS_MARGIN;
        max[axis] = offset[axis] + (float)layout->max[axis] + 1 + BOUNDS_MARGIN;
    }
    if (!frustum_touches(&culling->frustum, min, max)) return 0;
    return culling->groups & (culling->by_facing ? groups_facing_eye(min, max) : ALL_GROUPS);
}

static int steps_between(AshCell a, AshCell b) {
    return abs((a.x >> SECTION_SHIFT) - (b.x >> SECTION_SHIFT)) +
           abs((a.y >> SECTION_SHIFT) - (b.y >> SECTION_SHIFT)) +
           abs((a.z >> SECTION_SHIFT) - (b.z >> SECTION_SHIFT));
}

static uint32_t plants_to_skip(const Culling *culling, const MeshLayout *layout, AshCell corner) {
    vec3 offset, nearest;
    offset_between(culling->eye, ash_cell_corner(corner), offset);
    for (int axis = 0; axis < 3; axis++) {
        nearest[axis] = glm_clamp(0, offset[axis], offset[axis] + SECTION_SIZE);
    }
    float kept = PLANTS_DISTANCE * PLANTS_DISTANCE / fmaxf(glm_vec3_norm2(nearest), 1);
    return kept >= 1 ? 0 : (uint32_t)((float)layout->plant_quads * (1 - kept));
}

static uint64_t groups_of_seen(SeenLevels seen, int level) {
    uint64_t groups = 0;
    for (int layer = 0; layer < LAYER_COUNT; layer++) {
        if (seen.of_layer[layer] >> level & 1) groups |= groups_of_layer(layer);
    }
    return groups;
}

void visibility_find(const MeshStore *store, const Culling *culling, VisibleSections *visible) {
    AshCell eye = ash_cell_at(culling->eye);
    bool by_occlusion = culling->by_occlusion && eye.y >= ASH_MIN_Y && eye.y <= ASH_MAX_Y;
    Occlusion occlusion = by_occlusion ? occlusion_trace(store, culling) : (Occlusion){0};
    visible->count = 0;
    int cursor = 0;
    for (const StoredColumn *column; (column = map_next(&store->columns, &cursor));) {
        if (column->nearness == 0 || column_distance(column->pos, culling->eye) > culling->distance)
            continue;
        SeenLevels seen = by_occlusion ? occlusion_seen(&occlusion, column->pos)
                                       : (SeenLevels){{UINT64_MAX, UINT64_MAX}};
        for (uint64_t levels = column->levels; levels;) {
            int level = take_bit(&levels);
            StoredSection *section = column->sections[level];
            AshCell corner = section_box(column->pos, level).min;
            uint64_t groups = groups_of_seen(seen, level);
            if (groups) groups &= groups_to_draw(culling, &section->layout, corner);
            if (!groups) continue;
            ARRAY_PUSH(*visible,
                       (VisibleSection){section, corner, steps_between(eye, corner), groups,
                                        plants_to_skip(culling, &section->layout, corner),
                                        column_blocks_missing(column)});
        }
    }
    free(occlusion.seen);
}
