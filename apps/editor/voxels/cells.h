/* The little arithmetic on cells and boxes that the voxel tools need. */
#ifndef EDITOR_VOXELS_CELLS_H
#define EDITOR_VOXELS_CELLS_H

#include "ashlar/vector.h"

static inline int32_t *cell_axis(AshCell *cell, int axis) {
    return axis == 0 ? &cell->x : axis == 1 ? &cell->y : &cell->z;
}

static inline int side_axis(AshSide side) {
    return (int)side / 2;
}

static inline int side_sign(AshSide side) {
    return side % 2 ? -1 : 1;
}

static inline AshCell cell_moved(AshCell cell, AshSide side, int steps) {
    *cell_axis(&cell, side_axis(side)) += side_sign(side) * steps;
    return cell;
}

static inline AshCell box_size(AshBox box) {
    return (AshCell){box.max.x - box.min.x + 1, box.max.y - box.min.y + 1,
                     box.max.z - box.min.z + 1};
}

static inline AshBox box_at(AshCell corner, AshCell size) {
    return (AshBox){corner, {corner.x + size.x - 1, corner.y + size.y - 1, corner.z + size.z - 1}};
}

/* With `margin` more cells on every side. */
static inline AshBox box_grown(AshBox box, int margin) {
    return (AshBox){{box.min.x - margin, box.min.y - margin, box.min.z - margin},
                    {box.max.x + margin, box.max.y + margin, box.max.z + margin}};
}

/* Without the part above or below the world. */
static inline AshBox box_within_heights(AshBox box) {
    box.min.y = (int32_t)ash_clamp(box.min.y, ASH_MIN_Y, ASH_MAX_Y);
    box.max.y = (int32_t)ash_clamp(box.max.y, ASH_MIN_Y, ASH_MAX_Y);
    return box;
}

#endif
