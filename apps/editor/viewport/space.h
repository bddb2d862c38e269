/* The vector arithmetic that the viewport needs, beyond the game's. */
#ifndef EDITOR_SPACE_H
#define EDITOR_SPACE_H

#include "ashlar/render.h"
#include "game/vector.h"

static inline double to_radians(double degrees) {
    return degrees * M_PI / 180;
}

static inline double vector_dot(AshVec3 a, AshVec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline AshVec3 vector_cross(AshVec3 a, AshVec3 b) {
    return (AshVec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline AshVec3 vector_along(AshVec3 start, AshVec3 direction, double distance) {
    return vector_add(start, vector_scale(direction, distance));
}

/* Zero stays zero. */
static inline AshVec3 vector_unit(AshVec3 vector) {
    double length = vector_length(vector);
    return length > 0 ? vector_scale(vector, 1 / length) : vector;
}

/* Anticlockwise, as seen from the tip of the unit vector `axis`. */
static inline AshVec3 vector_turned(AshVec3 vector, AshVec3 axis, double radians) {
    AshVec3 turned =
        vector_along(vector_scale(vector, cos(radians)), vector_cross(axis, vector), sin(radians));
    return vector_along(turned, axis, vector_dot(axis, vector) * (1 - cos(radians)));
}

static inline AshVec3 world_axis(int axis) {
    return (AshVec3){axis == 0, axis == 1, axis == 2};
}

static inline AshVec3 pose_axis(const AshPose *pose, int axis) {
    return (AshVec3){pose->axes[axis][0], pose->axes[axis][1], pose->axes[axis][2]};
}

static inline double snap_to(double value, double step) {
    return round(value / step) * step;
}

/* Drops the noise of arithmetic, so that files hold 0.3 and not 0.30000000000000004. */
static inline double tidy_number(double value) {
    return round(value * 1000) / 1000 + 0.0;
}

static inline AshVec3 tidy_vector(AshVec3 vector) {
    return (AshVec3){tidy_number(vector.x), tidy_number(vector.y), tidy_number(vector.z)};
}

/* Blocks along a ray to a plane; negative if it never gets there. */
static inline double ray_to_plane(AshRay ray, AshVec3 point, AshVec3 normal) {
    double slope = vector_dot(ray.direction, normal);
    return fabs(slope) < 1e-4 ? -1 : vector_dot(vector_between(ray.origin, point), normal) / slope;
}

#endif
