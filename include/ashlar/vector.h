/* Arithmetic on points, cells and boxes. An axis is 0, 1 or 2 for x, y or z.
 *
 * All of it is inline and pure, so any thread may call it. Link with -lm. */
#ifndef ASHLAR_VECTOR_H
#define ASHLAR_VECTOR_H

#include <math.h>

#include "ashlar/base.h"

/* Numbers */

/* NaN gives `low`. */
static inline double ash_clamp(double value, double low, double high) {
    return value > low ? (value < high ? value : high) : low;
}

static inline double ash_radians(double degrees) {
    return degrees * 0.017453292519943295;
}

static inline double ash_degrees(double radians) {
    return radians * 57.29577951308232;
}

/* Points and directions */

static inline AshVec3 ash_vec3(double x, double y, double z) {
    AshVec3 vector = {x, y, z};
    return vector;
}

static inline AshVec3 ash_vec3_add(AshVec3 a, AshVec3 b) {
    return ash_vec3(a.x + b.x, a.y + b.y, a.z + b.z);
}

static inline AshVec3 ash_vec3_sub(AshVec3 a, AshVec3 b) {
    return ash_vec3(a.x - b.x, a.y - b.y, a.z - b.z);
}

static inline AshVec3 ash_vec3_scale(AshVec3 vector, double factor) {
    return ash_vec3(vector.x * factor, vector.y * factor, vector.z * factor);
}

/* start + direction * distance */
static inline AshVec3 ash_vec3_along(AshVec3 start, AshVec3 direction, double distance) {
    return ash_vec3_add(start, ash_vec3_scale(direction, distance));
}

/* `from` at a share of 0, and `to` at 1. */
static inline AshVec3 ash_vec3_mix(AshVec3 from, AshVec3 to, double share) {
    return ash_vec3_along(from, ash_vec3_sub(to, from), share);
}

static inline double ash_vec3_dot(AshVec3 a, AshVec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline AshVec3 ash_vec3_cross(AshVec3 a, AshVec3 b) {
    return ash_vec3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline double ash_vec3_length(AshVec3 vector) {
    return sqrt(ash_vec3_dot(vector, vector));
}

/* The length as seen from above. */
static inline double ash_vec3_level_length(AshVec3 vector) {
    return hypot(vector.x, vector.z);
}

static inline double ash_vec3_distance(AshVec3 a, AshVec3 b) {
    return ash_vec3_length(ash_vec3_sub(a, b));
}

/* Zero stays zero. */
static inline AshVec3 ash_vec3_unit(AshVec3 vector) {
    double length = ash_vec3_length(vector);
    return length > 0 ? ash_vec3_scale(vector, 1 / length) : vector;
}

static inline bool ash_vec3_equal(AshVec3 a, AshVec3 b) {
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

static inline double ash_vec3_get(AshVec3 vector, int axis) {
    return axis == 0 ? vector.x : axis == 1 ? vector.y : vector.z;
}

/* The part itself, to be changed. */
static inline double *ash_vec3_part(AshVec3 *vector, int axis) {
    return axis == 0 ? &vector->x : axis == 1 ? &vector->y : &vector->z;
}

static inline AshVec3 ash_vec3_on_axis(int axis, double length) {
    return ash_vec3(axis == 0 ? length : 0, axis == 1 ? length : 0, axis == 2 ? length : 0);
}

/* Cells */

static inline bool ash_cell_equal(AshCell a, AshCell b) {
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

/* The lowest one. */
static inline AshVec3 ash_cell_corner(AshCell cell) {
    return ash_vec3(cell.x, cell.y, cell.z);
}

static inline AshVec3 ash_cell_center(AshCell cell) {
    return ash_vec3(cell.x + 0.5, cell.y + 0.5, cell.z + 0.5);
}

static inline bool ash_box_has(AshBox box, AshCell cell) {
    return cell.x >= box.min.x && cell.x <= box.max.x && cell.y >= box.min.y &&
           cell.y <= box.max.y && cell.z >= box.min.z && cell.z <= box.max.z;
}

/* Bounds */

static inline AshBounds ash_bounds(AshVec3 min, AshVec3 max) {
    AshBounds bounds = {min, max};
    return bounds;
}

/* The space that the cells fill. */
static inline AshBounds ash_box_bounds(AshBox box) {
    return ash_bounds(ash_cell_corner(box.min),
                      ash_vec3(box.max.x + 1.0, box.max.y + 1.0, box.max.z + 1.0));
}

static inline AshVec3 ash_bounds_center(AshBounds bounds) {
    return ash_vec3_scale(ash_vec3_add(bounds.min, bounds.max), 0.5);
}

static inline AshBounds ash_bounds_moved(AshBounds bounds, AshVec3 offset) {
    return ash_bounds(ash_vec3_add(bounds.min, offset), ash_vec3_add(bounds.max, offset));
}

/* By `margin` at both ends of each axis. */
static inline AshBounds ash_bounds_grown(AshBounds bounds, AshVec3 margin) {
    return ash_bounds(ash_vec3_sub(bounds.min, margin), ash_vec3_add(bounds.max, margin));
}

/* The least that holds both. */
static inline AshBounds ash_bounds_joined(AshBounds a, AshBounds b) {
    return ash_bounds(
        ash_vec3(fmin(a.min.x, b.min.x), fmin(a.min.y, b.min.y), fmin(a.min.z, b.min.z)),
        ash_vec3(fmax(a.max.x, b.max.x), fmax(a.max.y, b.max.y), fmax(a.max.z, b.max.z)));
}

/* Touching does not count. */
static inline bool ash_bounds_overlap(AshBounds a, AshBounds b) {
    return a.min.x < b.max.x && b.min.x < a.max.x && a.min.y < b.max.y && b.min.y < a.max.y &&
           a.min.z < b.max.z && b.min.z < a.max.z;
}

#endif
