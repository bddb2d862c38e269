/* The vector arithmetic that the viewport needs, beyond the library's. */
#ifndef EDITOR_SPACE_H
#define EDITOR_SPACE_H

#include "ashlar/render.h"
#include "ashlar/vector.h"

/* Anticlockwise, as seen from the tip of the unit vector `axis`. */
static inline AshVec3 vector_turned(AshVec3 vector, AshVec3 axis, double radians) {
    AshVec3 turned = ash_vec3_along(ash_vec3_scale(vector, cos(radians)),
                                    ash_vec3_cross(axis, vector), sin(radians));
    return ash_vec3_along(turned, axis, ash_vec3_dot(axis, vector) * (1 - cos(radians)));
}

static inline AshVec3 world_axis(int axis) {
    return ash_vec3_on_axis(axis, 1);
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
    double slope = ash_vec3_dot(ray.direction, normal);
    return fabs(slope) < 1e-4 ? -1 : ash_vec3_dot(ash_vec3_sub(point, ray.origin), normal) / slope;
}

#endif
