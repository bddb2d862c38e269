/* Between transforms and poses. */
#include "scene/pose.h"

AshPose ash_transform_pose(const AshTransform *transform) {
    AshPose pose;
    Floats sines, cosines;
    sines_and_cosines(transform->rotation, &sines, &cosines);
    pose_fill(&pose, transform, sines, cosines);
    return pose;
}

AshVec3 ash_pose_point(const AshPose *pose, AshVec3 point) {
    return ash_vec3_add(pose->position, pose_offset(pose, point));
}

static double determinant(AshVec3 x, AshVec3 y, AshVec3 z) {
    return ash_vec3_dot(x, ash_vec3_cross(y, z));
}

/* Cramer's rule. */
AshVec3 pose_own_offset(const AshPose *pose, AshVec3 offset) {
    AshVec3 x = vec_of_floats(pose->axes[0]), y = vec_of_floats(pose->axes[1]);
    AshVec3 z = vec_of_floats(pose->axes[2]);
    double volume = determinant(x, y, z);
    if (volume == 0) return offset;
    return (AshVec3){determinant(offset, y, z) / volume, determinant(x, offset, z) / volume,
                     determinant(x, y, offset) / volume};
}

/* A mirror is put down to x. */
static AshVec3 pose_scale(const AshPose *pose) {
    AshVec3 x = vec_of_floats(pose->axes[0]), y = vec_of_floats(pose->axes[1]);
    AshVec3 z = vec_of_floats(pose->axes[2]);
    double sign = determinant(x, y, z) < 0 ? -1 : 1;
    return (AshVec3){sign * ash_vec3_length(x), ash_vec3_length(y), ash_vec3_length(z)};
}

AshVec3 pose_rotation(const AshPose *pose) {
    const double nearly_upright = 1e-5;
    AshVec3 scale = pose_scale(pose), unit[3];
    for (int i = 0; i < 3; i++) {
        double length = ash_vec3_get(scale, i);
        unit[i] = length != 0 ? ash_vec3_scale(vec_of_floats(pose->axes[i]), 1 / length)
                              : ash_vec3_on_axis(i, 1);
    }
    AshVec3 right = unit[0], up = unit[1], behind = unit[2];
    double level = hypot(behind.x, behind.z);
    AshVec3 radians = {atan2(-behind.y, level), atan2(-behind.x, behind.z), atan2(right.y, up.y)};
    /* Facing straight up or down, yaw and roll are the same turn. */
    if (level < nearly_upright) radians = (AshVec3){radians.x, atan2(right.z, right.x), 0};
    return ash_vec3_scale(radians, 1 / RADIANS_PER_DEGREE);
}

/* The axes are floats, so further digits are noise: files should say 90, not 89.9999974. */
static double to_places(double value, int places) {
    double unit = pow(10, places);
    return round(value * unit) / unit + 0.0;
}

AshTransform ash_pose_transform(const AshPose *pose) {
    enum { ANGLE_PLACES = 4, SCALE_DIGITS = 6 };
    AshTransform transform = {pose->position, pose_rotation(pose), pose_scale(pose)};
    for (int axis = 0; axis < 3; axis++) {
        double *angle = ash_vec3_part(&transform.rotation, axis);
        double *scale = ash_vec3_part(&transform.scale, axis);
        *angle = to_places(*angle, ANGLE_PLACES);
        if (!isnormal(*scale)) continue;
        *scale = to_places(*scale, SCALE_DIGITS - (int)ceil(log10(fabs(*scale))));
    }
    return transform;
}
