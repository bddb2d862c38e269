/* The little vector arithmetic that the game needs. */
#ifndef GAME_VECTOR_H
#define GAME_VECTOR_H

#include <math.h>

#include "ashlar/base.h"

static inline double clamp_real(double value, double low, double high) {
    return fmin(fmax(value, low), high);
}

static inline AshVec3 vector_add(AshVec3 a, AshVec3 b) {
    return (AshVec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline AshVec3 vector_scale(AshVec3 vector, double factor) {
    return (AshVec3){vector.x * factor, vector.y * factor, vector.z * factor};
}

/* The length seen from above. */
static inline double vector_level_length(AshVec3 vector) {
    return hypot(vector.x, vector.z);
}

static inline AshVec3 vector_between(AshVec3 from, AshVec3 to) {
    return (AshVec3){to.x - from.x, to.y - from.y, to.z - from.z};
}

static inline double vector_length(AshVec3 vector) {
    return sqrt(vector.x * vector.x + vector.y * vector.y + vector.z * vector.z);
}

static inline AshVec3 cell_middle(AshCell cell) {
    return (AshVec3){cell.x + 0.5, cell.y + 0.5, cell.z + 0.5};
}

static inline bool cells_are_same(AshCell a, AshCell b) {
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

static inline bool box_has_cell(AshBox box, AshCell cell) {
    return cell.x >= box.min.x && cell.x <= box.max.x && cell.y >= box.min.y &&
           cell.y <= box.max.y && cell.z >= box.min.z && cell.z <= box.max.z;
}

/* From 0 up to 1, and always the same for one number: SplitMix64's finaliser. */
static inline double random_share(uint64_t number) {
    number = (number + 1) * UINT64_C(0x9E3779B97F4A7C15);
    number = (number ^ number >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    number = (number ^ number >> 27) * UINT64_C(0x94D049BB133111EB);
    return (double)((number ^ number >> 31) >> 11) * 0x1p-53;
}

static inline AshBounds bounds_moved(AshBounds bounds, AshVec3 offset) {
    return (AshBounds){vector_add(bounds.min, offset), vector_add(bounds.max, offset)};
}

/* The cells within `margin` blocks of the box between two points. */
static inline AshBox cells_round(AshVec3 a, AshVec3 b, int margin) {
    AshBox box = ash_box(ash_cell_at(a), ash_cell_at(b));
    return (AshBox){{box.min.x - margin, box.min.y - margin, box.min.z - margin},
                    {box.max.x + margin, box.max.y + margin, box.max.z + margin}};
}

#endif
