#include "render/culling/occlusion.h"

#include <string.h>

#include "voxel/box.h"

#define ALL_BRICKS UINT64_MAX
#define BRICKS_AT_X7 (BRICKS_AT_X0 << (BRICKS_ACROSS - 1))
enum { LAST_BRICK = BRICKS_ACROSS - 1, LAST_ROW_SHIFT = LAST_BRICK * BRICKS_ACROSS };

/* What one layer of bricks hands to the next along an axis. */
typedef struct Flow {
    uint64_t entered; /* sight goes on into these */
    uint64_t touched; /* sight may end on the near face of these */
} Flow;

/* What a section hands to its neighbour along x or z, in the neighbour's bricks. */
typedef struct SectionFlow {
    Flow layers[BRICKS_ACROSS];
} SectionFlow;

typedef struct Trace {
    const MeshStore *store;
    const Culling *culling;
    Occlusion result;
    AshCell eye;
    int x, y, z;     /* the octant: 1 or -1 on each axis */
    int level_count; /* from the eye's, in the direction of y */
} Trace;

/* A section without a mesh is either empty or out of reach, so it may count as open. */
static const MeshLayout OPEN_SECTION = {
    .exits = {[0 ... ASH_SIDE_COUNT - 1] = {{[0 ... LAST_BRICK] = ALL_BRICKS}}}};

/* One brick onwards, within a section and out of it. */
static uint64_t step_x(uint64_t bricks, int way) {
    return way > 0 ? (bricks & ~BRICKS_AT_X7) << 1 : (bricks & ~BRICKS_AT_X0) >> 1;
}

static uint64_t step_z(uint64_t bricks, int way) {
    return way > 0 ? bricks << BRICKS_ACROSS : bricks >> BRICKS_ACROSS;
}

static uint64_t leave_x(uint64_t bricks, int way) {
    return way > 0 ? (bricks & BRICKS_AT_X7) >> LAST_BRICK : (bricks & BRICKS_AT_X0) << LAST_BRICK;
}

static uint64_t leave_z(uint64_t bricks, int way) {
    return way > 0 ? bricks >> LAST_ROW_SHIFT : bricks << LAST_ROW_SHIFT;
}

/* Each flow comes in from the section before, and is replaced by what goes on to the next. Returns
 * a bit for each layer of the mesh that is touched. */
static unsigned flood_section(const Trace *trace, const MeshLayout *layout, SectionFlow *along_x,
                              Flow *along_y, SectionFlow *along_z) {
    uint64_t seen[LAYER_COUNT] = {0};
    for (int step = 0; step < BRICKS_ACROSS; step++) {
        int y = trace->y > 0 ? step : LAST_BRICK - step;
        uint64_t exits_x = layout->exits[trace->x > 0 ? ASH_EAST : ASH_WEST].layers[y];
        uint64_t exits_y = layout->exits[trace->y > 0 ? ASH_UP : ASH_DOWN].layers[y];
        uint64_t exits_z = layout->exits[trace->z > 0 ? ASH_SOUTH : ASH_NORTH].layers[y];
        Flow *x = &along_x->layers[y], *z = &along_z->layers[y];

        uint64_t reached = x->entered | along_y->entered | z->entered;
        for (uint64_t before = 0; reached != before;) {
            before = reached;
            reached |= step_x(reached & exits_x, trace->x) | step_z(reached & exits_z, trace->z);
        }
        uint64_t touched = reached | step_x(reached, trace->x) | step_z(reached, trace->z) |
                           x->touched | along_y->touched | z->touched;
        for (int layer = 0; layer < LAYER_COUNT; layer++) {
            seen[layer] |= touched & layout->drawn[layer].layers[y];
        }
        *x = (Flow){leave_x(reached & exits_x, trace->x), leave_x(reached, trace->x)};
        *z = (Flow){leave_z(reached & exits_z, trace->z), leave_z(reached, trace->z)};
        *along_y = (Flow){reached & exits_y, reached};
    }
    return (unsigned)(seen[LAYER_EXPOSED] != 0) << LAYER_EXPOSED |
           (unsigned)(seen[LAYER_BURIED] != 0) << LAYER_BURIED;
}

static bool is_in_view(const Culling *culling, ColumnPos pos, int level) {
    vec3 min, max;
    offset_between(culling->eye, ash_cell_corner(section_box(pos, level).min), min);
    glm_vec3_adds(min, SECTION_SIZE + BOUNDS_MARGIN, max);
    glm_vec3_subs(min, BOUNDS_MARGIN, min);
    return frustum_touches(&culling->frustum, min, max);
}

static SeenLevels *seen_at(const Occlusion *occlusion, int dx, int dz) {
    int reach = occlusion->reach;
    return &occlusion->seen[(dz + reach) * (2 * reach + 1) + dx + reach];
}

/* The flows have an element for each of the trace's levels. */
static void flood_column(const Trace *trace, int dx, int dz, SectionFlow *along_x,
                         SectionFlow *along_z) {
    static const SectionFlow NO_FLOW;
    ColumnPos pos = {trace->result.centre.x + dx, trace->result.centre.z + dz};
    const StoredColumn *column = map_get(&trace->store->columns, column_key(pos));
    SeenLevels *seen = seen_at(&trace->result, dx, dz);
    Flow along_y = {0};
    for (int i = 0; i < trace->level_count; i++) {
        if (!along_y.touched && !memcmp(&along_x[i], &NO_FLOW, sizeof NO_FLOW) &&
            !memcmp(&along_z[i], &NO_FLOW, sizeof NO_FLOW)) {
            continue;
        }
        int level = level_at(trace->eye.y) + i * trace->y;
        if (!is_in_view(trace->culling, pos, level)) {
            along_x[i] = along_z[i] = NO_FLOW;
            along_y = (Flow){0};
            continue;
        }
        const StoredSection *section = column ? column->sections[level] : NULL;
        unsigned layers = flood_section(trace, section ? &section->layout : &OPEN_SECTION,
                                        &along_x[i], &along_y, &along_z[i]);
        for (int layer = 0; layer < LAYER_COUNT; layer++) {
            seen->of_layer[layer] |= (uint64_t)(layers >> layer & 1) << level;
        }
    }
}

static void flood_octant(const Trace *trace) {
    int reach = trace->result.reach, levels = trace->level_count;
    SectionFlow *along_z = NEW_ARRAY(SectionFlow, (reach + 1) * levels); /* one row of columns */
    int brick_x = (trace->eye.x & SECTION_LAST) / BRICK_SIZE;
    int brick_y = (trace->eye.y & SECTION_LAST) / BRICK_SIZE;
    int brick_z = (trace->eye.z & SECTION_LAST) / BRICK_SIZE;
    along_z[0].layers[brick_y].entered = UINT64_C(1) << (brick_z * BRICKS_ACROSS + brick_x);
    for (int z = 0; z <= reach; z++) {
        SectionFlow along_x[COLUMN_SECTIONS];
        memset(along_x, 0, (size_t)levels * sizeof *along_x);
        for (int x = 0; x <= reach; x++) {
            flood_column(trace, x * trace->x, z * trace->z, along_x, &along_z[x * levels]);
        }
    }
    free(along_z);
}

Occlusion occlusion_trace(const MeshStore *store, const Culling *culling) {
    Trace trace = {store, culling, .eye = ash_cell_at(culling->eye)};
    int reach = (int)(culling->distance / SECTION_SIZE) + 1, eye_level = level_at(trace.eye.y);
    trace.result = (Occlusion){column_at(trace.eye.x, trace.eye.z), reach,
                               NEW_ARRAY(SeenLevels, (2 * reach + 1) * (2 * reach + 1))};

    uint64_t levels = UINT64_C(1) << eye_level;
    int cursor = 0;
    for (const StoredColumn *column; (column = map_next(&store->columns, &cursor));) {
        levels |= column->levels;
    }
    for (int octant = 0; octant < 8; octant++) {
        trace.x = octant & 1 ? 1 : -1;
        trace.y = octant & 2 ? 1 : -1;
        trace.z = octant & 4 ? 1 : -1;
        trace.level_count =
            abs((trace.y > 0 ? highest_bit(levels) : lowest_bit(levels)) - eye_level) + 1;
        flood_octant(&trace);
    }
    return trace.result;
}

SeenLevels occlusion_seen(const Occlusion *occlusion, ColumnPos pos) {
    int dx = pos.x - occlusion->centre.x, dz = pos.z - occlusion->centre.z;
    if (abs(dx) > occlusion->reach || abs(dz) > occlusion->reach) return (SeenLevels){0};
    return *seen_at(occlusion, dx, dz);
}
