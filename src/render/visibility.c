#include "render/visibility.h"

#include "base/numbers.h"

/* Blocks added round a section's bounds, for quads that are grown to close pinholes. */
#define BOUNDS_MARGIN 0.125F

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

static bool is_beyond(const vec3 min, const vec3 max, double distance) {
    double x = fmaxf(fmaxf(min[0], -max[0]), 0), z = fmaxf(fmaxf(min[2], -max[2]), 0);
    return x * x + z * z > distance * distance;
}

static uint64_t groups_to_draw(const Culling *culling, const MeshLayout *layout, AshCell corner) {
    vec3 offset, min, max;
    offset_between(culling->eye, cell_corner(corner), offset);
    for (int axis = 0; axis < 3; axis++) {
        min[axis] = offset[axis] + (float)layout->min[axis] - BOUNDS_MARGIN;
        max[axis] = offset[axis] + (float)layout->max[axis] + 1 + BOUNDS_MARGIN;
    }
    if (is_beyond(min, max, culling->distance) || !frustum_touches(&culling->frustum, min, max))
        return 0;
    return culling->groups & (culling->by_facing ? groups_facing_eye(min, max) : ALL_GROUPS);
}

static int steps_between(AshCell a, AshCell b) {
    return abs((a.x >> SECTION_SHIFT) - (b.x >> SECTION_SHIFT)) +
           abs((a.y >> SECTION_SHIFT) - (b.y >> SECTION_SHIFT)) +
           abs((a.z >> SECTION_SHIFT) - (b.z >> SECTION_SHIFT));
}

void visibility_find(const MeshStore *store, const Culling *culling, VisibleSections *visible) {
    AshCell eye = ash_cell_at(culling->eye);
    visible->count = 0;
    int cursor = 0;
    for (const StoredColumn *column; (column = map_next(&store->columns, &cursor));) {
        for (uint64_t levels = column->levels; levels;) {
            int level = take_bit(&levels);
            StoredSection *section = column->sections[level];
            AshCell corner = {column->pos.x * SECTION_SIZE, level_bottom(level),
                              column->pos.z * SECTION_SIZE};
            uint64_t groups = groups_to_draw(culling, &section->layout, corner);
            if (!groups) continue;
            ARRAY_PUSH(*visible,
                       (VisibleSection){section, corner, steps_between(eye, corner), groups});
        }
    }
}
