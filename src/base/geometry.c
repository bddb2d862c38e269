#include "ashlar/base.h"

#include <math.h>

#include "base/numbers.h"

AshBox ash_box(AshCell a, AshCell b) {
    return (AshBox){{min_int(a.x, b.x), min_int(a.y, b.y), min_int(a.z, b.z)},
                    {max_int(a.x, b.x), max_int(a.y, b.y), max_int(a.z, b.z)}};
}

double ash_box_volume(AshBox box) {
    return ((double)box.max.x - box.min.x + 1) * ((double)box.max.y - box.min.y + 1) *
           ((double)box.max.z - box.min.z + 1);
}

/* Limited to twice the world's size, so that the conversion is always defined. */
static int32_t floor_coordinate(double value) {
    return (int32_t)floor(fmin(fmax(value, -2.0 * ASH_MAX_XZ), 2.0 * ASH_MAX_XZ));
}

AshCell ash_cell_at(AshVec3 point) {
    return (AshCell){floor_coordinate(point.x), floor_coordinate(point.y),
                     floor_coordinate(point.z)};
}

AshCell ash_cell_beside(AshCell cell, AshSide side) {
    return (AshCell){cell.x + (side == ASH_EAST) - (side == ASH_WEST),
                     cell.y + (side == ASH_UP) - (side == ASH_DOWN),
                     cell.z + (side == ASH_SOUTH) - (side == ASH_NORTH)};
}

AshVec3 ash_direction(double yaw, double pitch) {
    double level = cos(pitch * RADIANS_PER_DEGREE);
    return (AshVec3){sin(yaw * RADIANS_PER_DEGREE) * level, sin(pitch * RADIANS_PER_DEGREE),
                     -cos(yaw * RADIANS_PER_DEGREE) * level};
}
