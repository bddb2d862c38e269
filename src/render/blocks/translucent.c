#include "render/blocks/translucent.h"

#include <math.h>

#include "ashlar/vector.h"
#include "base/numbers.h"

/* Keys count in fractions of a step, so that faces within one cell are ordered too. */
enum {
    KEY_UNITS = 48,
    KEY_STEP = 3 * KEY_UNITS + 1,
    KEY_LIMIT = (3 * SECTION_SIZE + 1) * KEY_STEP
};

/* From this many blocks away, the eye's cell is rounded to COARSE_STEP, to sort less often. */
enum { COARSE_DISTANCE = 96, COARSE_STEP = 8 };

static uint32_t first_quad(const MeshLayout *layout) {
    return layout->group_start[group_index(LAYER_EXPOSED, PASS_TRANSLUCENT, 0)];
}

static uint32_t quad_count(const MeshLayout *layout) {
    return layout->group_start[group_index(LAYER_EXPOSED, PASS_TRANSLUCENT, GROUP_SIDES)] -
           first_quad(layout);
}

static bool all_at_one_height(const Quad *quads, uint32_t count) {
    for (uint32_t i = 1; i < count; i++) {
        if (quad_cell(quads[i], 1) != quad_cell(quads[0], 1)) return false;
    }
    return true;
}

void translucent_keep(StoredSection *section, const Quad *quads) {
    uint32_t count = quad_count(&section->layout);
    quads += first_quad(&section->layout);
    if (count < 2 || (section->layout.translucent_is_level && all_at_one_height(quads, count)))
        return;
    section->translucent = memory_copy(quads, count * sizeof *quads);
    section->sorted_for = (AshCell){INT32_MAX, 0, 0};
}

/* Eyes that give the same order give the same cell. */
static AshCell standpoint(const MeshLayout *layout, AshCell eye) {
    if (abs(eye.x) + abs(eye.y) + abs(eye.z) > COARSE_DISTANCE + 3 * SECTION_SIZE / 2) {
        eye.x &= -COARSE_STEP;
        eye.z &= -COARSE_STEP;
    }
    int y = clamp_int(eye.y, layout->min[1] - 1, layout->max[1] + 1);
    if (layout->translucent_is_level) return (AshCell){0, y, 0};
    return (AshCell){clamp_int(eye.x, layout->min[0] - 1, layout->max[0] + 1), y,
                     clamp_int(eye.z, layout->min[2] - 1, layout->max[2] + 1)};
}

static int axis_key(Quad quad, const Face *face, int axis, int eye) {
    int steps = quad_cell(quad, axis) - eye;
    float centre = face->origin[axis] + (face->edge_u[axis] + face->edge_v[axis]) / 2;
    float depth = steps > 0 ? centre : steps < 0 ? 1 - centre : 0.5F + fabsf(centre - 0.5F);
    return abs(steps) * KEY_STEP + clamp_int((int)(depth * KEY_UNITS), 0, KEY_UNITS);
}

/* 0 for the furthest that there can be. */
static int nearness(Quad quad, const Face *faces, AshCell eye, bool level) {
    const Face *face = &faces[quad_face(quad)];
    int key = axis_key(quad, face, 1, eye.y);
    if (!level) key += axis_key(quad, face, 0, eye.x) + axis_key(quad, face, 2, eye.z);
    return KEY_LIMIT - 1 - key;
}

void translucent_sort(StoredSection *section, AshCell eye, const Face *faces,
                      const QuadPool *pool) {
    if (!section->translucent) return;
    const MeshLayout *layout = &section->layout;
    AshCell from = standpoint(layout, eye);
    if (ash_cell_equal(from, section->sorted_for)) return;
    section->sorted_for = from;

    /* A counting sort. */
    const Quad *quads = section->translucent;
    uint32_t count = quad_count(layout);
    uint32_t *starts = NEW_ARRAY(uint32_t, KEY_LIMIT + 1);
    uint16_t *keys = NEW_ARRAY(uint16_t, count);
    Quad *sorted = NEW_ARRAY(Quad, count);
    for (uint32_t i = 0; i < count; i++) {
        keys[i] = (uint16_t)nearness(quads[i], faces, from, layout->translucent_is_level);
        starts[keys[i] + 1]++;
    }
    for (int key = 1; key < KEY_LIMIT; key++) starts[key] += starts[key - 1];
    for (uint32_t i = 0; i < count; i++) sorted[starts[keys[i]]++] = quads[i];
    quad_pool_write(pool, &section->space, first_quad(layout), sorted, count);
    free(sorted);
    free(keys);
    free(starts);
}
