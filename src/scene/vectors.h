/* Arithmetic on points and boxes. An axis is 0, 1 or 2 for x, y or z. */
#ifndef SCENE_VECTORS_H
#define SCENE_VECTORS_H

#include <math.h>

#include "ashlar/base.h"

static inline double *vec_part(AshVec3 *vector, int axis) {
    return axis == 0 ? &vector->x : axis == 1 ? &vector->y : &vector->z;
}

static inline double vec_at(AshVec3 vector, int axis) {
    return *vec_part(&vector, axis);
}

static inline AshVec3 vec_along(int axis, double length) {
    AshVec3 vector = {0};
    *vec_part(&vector, axis) = length;
    return vector;
}

static inline AshVec3 vec_add(AshVec3 a, AshVec3 b) {
    return (AshVec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline AshVec3 vec_sub(AshVec3 a, AshVec3 b) {
    return (AshVec3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline AshVec3 vec_scale(AshVec3 vector, double factor) {
    return (AshVec3){vector.x * factor, vector.y * factor, vector.z * factor};
}

static inline double vec_dot(AshVec3 a, AshVec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline AshVec3 vec_cross(AshVec3 a, AshVec3 b) {
    return (AshVec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double vec_length(AshVec3 vector) {
    return sqrt(vec_dot(vector, vector));
}

static inline AshVec3 cell_middle(AshCell cell) {
    return (AshVec3){cell.x + 0.5, cell.y + 0.5, cell.z + 0.5};
}

static inline AshVec3 vec_of_floats(const float parts[3]) {
    return (AshVec3){parts[0], parts[1], parts[2]};
}

static inline AshBounds bounds_shifted(AshBounds bounds, AshVec3 offset) {
    return (AshBounds){vec_add(bounds.min, offset), vec_add(bounds.max, offset)};
}

static inline AshBounds bounds_grown(AshBounds bounds, AshVec3 margin) {
    return (AshBounds){vec_sub(bounds.min, margin), vec_add(bounds.max, margin)};
}

static inline AshVec3 bounds_centre(AshBounds bounds) {
    return vec_scale(vec_add(bounds.min, bounds.max), 0.5);
}

/* The space between two boxes along an axis; negative where they overlap on it. */
static inline double bounds_gap(const AshBounds *a, const AshBounds *b, int axis) {
    double above = vec_at(a->min, axis) - vec_at(b->max, axis);
    double below = vec_at(b->min, axis) - vec_at(a->max, axis);
    return above > below ? above : below;
}

#endif
