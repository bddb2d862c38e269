#include "voxel/sweep.h"

#include <math.h>

/* Blocks: how far a fence stands above its own cell. */
static const double OVERHANG = 0.5;

/* A box, counted from the lowest corner of `base`. */
typedef struct Body {
    const BlockReader *reader;
    AshCell base;
    double min[AXIS_COUNT], max[AXIS_COUNT];
} Body;

/* Cells from Body.base, both ends included, and the one that a loop over them has reached. */
typedef struct Cells {
    int first[AXIS_COUNT], last[AXIS_COUNT], at[AXIS_COUNT];
} Cells;

static Body make_body(const BlockReader *reader, AshBounds box) {
    AshCell base = ash_cell_at(box.min);
    return (Body){reader,
                  base,
                  {box.min.x - base.x, box.min.y - base.y, box.min.z - base.z},
                  {box.max.x - base.x, box.max.y - base.y, box.max.z - base.z}};
}

/* The cells whose blocks may reach into the body, which may stand up to `below` under it. */
static Cells cells_round(const Body *body, double below) {
    Cells cells;
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        double min = body->min[axis] - (axis == AXIS_Y ? below : 0);
        cells.first[axis] = cells.at[axis] = (int)floor(min + SWEEP_TOUCH);
        cells.last[axis] = (int)floor(body->max[axis] - SWEEP_TOUCH);
    }
    return cells;
}

static bool next_cell(Cells *cells) {
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        if (++cells->at[axis] <= cells->last[axis]) return true;
        cells->at[axis] = cells->first[axis];
    }
    return false;
}

/* Pass AXIS_COUNT as `ignored` to compare on every axis. */
static bool overlaps_box(const Body *body, const int at[], const ModelBox *box, int ignored) {
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        if (axis == ignored) continue;
        if (body->max[axis] - at[axis] <= box->min[axis] + SWEEP_TOUCH) return false;
        if (body->min[axis] - at[axis] >= box->max[axis] - SWEEP_TOUCH) return false;
    }
    return true;
}

static bool overlaps_block(const Body *body, const int at[], const BlockState *state) {
    unsigned joins = reader_joins(body->reader, cell_offset(body->base, at), state);
    for (int i = 0; i < state->collision_count; i++) {
        const ModelBox *box = &state->collision[i];
        if (model_box_is_present(box, joins) && overlaps_box(body, at, box, AXIS_COUNT))
            return true;
    }
    return false;
}

/* How far the body can go along `axis`, the way of `sign`, before it meets the block at `at`. */
static double gap_to_block(const Body *body, const int at[], int axis, int sign) {
    AshCell cell = cell_offset(body->base, at);
    const BlockState *state = reader_state(body->reader, cell);
    unsigned joins = reader_joins(body->reader, cell, state);
    double nearest = INFINITY;
    for (int i = 0; i < state->collision_count; i++) {
        const ModelBox *box = &state->collision[i];
        if (!model_box_is_present(box, joins) || !overlaps_box(body, at, box, axis)) continue;
        double gap = sign > 0 ? at[axis] + (double)box->min[axis] - body->max[axis]
                              : body->min[axis] - (at[axis] + (double)box->max[axis]);
        if (gap >= -SWEEP_TOUCH) nearest = fmin(nearest, fmax(gap, 0));
    }
    return nearest;
}

/* Moves the body along one axis, a layer of cells at a time, and returns how far it got. */
static double slide(Body *body, int axis, double motion) {
    if (motion == 0 || isnan(motion)) return 0;
    int sign = motion > 0 ? 1 : -1;
    double distance = fmin(fabs(motion), ASH_MAX_REACH);
    double front = sign > 0 ? body->max[axis] : body->min[axis];
    double overhang = axis == AXIS_Y ? OVERHANG : 0;
    Cells cells = cells_round(body, OVERHANG);

    for (int layer = sign > 0 ? cells.last[axis] : (int)floor(front);; layer += sign) {
        double gap_to_layer = sign > 0 ? layer - front : front - (layer + 1 + overhang);
        if (gap_to_layer > distance) break;
        cells.first[axis] = cells.last[axis] = cells.at[axis] = layer;
        do {
            distance = fmin(distance, gap_to_block(body, cells.at, axis, sign));
        } while (next_cell(&cells));
    }
    body->min[axis] += sign * distance;
    body->max[axis] += sign * distance;
    return sign * distance;
}

AshVec3 sweep_box(const BlockReader *reader, AshBounds box, AshVec3 motion) {
    Body body = make_body(reader, box);
    bool z_first = fabs(motion.z) > fabs(motion.x);
    motion.y = slide(&body, AXIS_Y, motion.y);
    if (z_first) motion.z = slide(&body, AXIS_Z, motion.z);
    motion.x = slide(&body, AXIS_X, motion.x);
    if (!z_first) motion.z = slide(&body, AXIS_Z, motion.z);
    return motion;
}

bool sweep_overlaps(const BlockReader *reader, AshBounds box) {
    Body body = make_body(reader, box);
    Cells cells = cells_round(&body, OVERHANG);
    do {
        const BlockState *state = reader_state(reader, cell_offset(body.base, cells.at));
        if (overlaps_block(&body, cells.at, state)) return true;
    } while (next_cell(&cells));
    return false;
}

bool sweep_would_overlap(const BlockReader *reader, AshBounds box, AshCell cell, AshBlock block) {
    Body body = make_body(reader, box);
    const int at[] = {cell.x - body.base.x, cell.y - body.base.y, cell.z - body.base.z};
    return overlaps_block(&body, at, &reader->table->states[block]);
}

static bool layer_has_liquid(const Body *body, Cells cells, int y) {
    cells.first[AXIS_Y] = cells.last[AXIS_Y] = cells.at[AXIS_Y] = y;
    do {
        AshCell cell = cell_offset(body->base, cells.at);
        if (reader_state(body->reader, cell)->flags & BLOCK_LIQUID) return true;
    } while (next_cell(&cells));
    return false;
}

double sweep_immersion(const BlockReader *reader, AshBounds box) {
    Body body = make_body(reader, box);
    Cells cells = cells_round(&body, 0);
    double wet = 0;
    for (int y = cells.first[AXIS_Y]; y <= cells.last[AXIS_Y]; y++) {
        if (!layer_has_liquid(&body, cells, y)) continue;
        wet += fmin(body.max[AXIS_Y], y + 1) - fmax(body.min[AXIS_Y], y);
    }
    return wet > 0 ? fmin(wet / (body.max[AXIS_Y] - body.min[AXIS_Y]), 1) : 0;
}
