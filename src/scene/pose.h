/* The arithmetic of poses, inline because a step does it for every entity.
 *
 * Only positions are doubles. Axes multiply offsets from a parent, which are small, so a tree is as
 * exact a billion blocks out as at the origin. */
#ifndef SCENE_POSE_H
#define SCENE_POSE_H

#include <string.h>

#include "ashlar/scene.h"
#include "ashlar/vector.h"
#include "base/numbers.h"

typedef float Floats __attribute__((vector_size(16)));
typedef int32_t Ints __attribute__((vector_size(16)));

static inline AshVec3 vec_of_floats(const float parts[3]) {
    return (AshVec3){parts[0], parts[1], parts[2]};
}

/* Splits an angle into whole quarter turns, of which only the low bits count, and the degrees left
 * over. Adding the constant pushes the fraction out of the double, which rounds it. */
static inline float split_quarters(double degrees, int32_t *quarters) {
    const double rounder = 0x1.8p52;
    double shifted = degrees * (1.0 / 90) + rounder;
    int64_t bits;
    memcpy(&bits, &shifted, sizeof bits);
    *quarters = (int32_t)(bits & 3);
    return (float)(degrees - (shifted - rounder) * 90);
}

/* Of three angles at once: several times faster than libm, and exact at right angles. */
static inline void sines_and_cosines(AshVec3 degrees, Floats *sines, Floats *cosines) {
    int32_t x, y, z;
    Floats rest = {split_quarters(degrees.x, &x), split_quarters(degrees.y, &y),
                   split_quarters(degrees.z, &z)};
    Floats t = rest * (float)RADIANS_PER_DEGREE, t2 = t * t;
    /* Taylor series, within 45 degrees of zero. */
    Floats sine =
        t + t * t2 * (-1.0F / 6 + t2 * (1.0F / 120 + t2 * (-1.0F / 5040 + t2 * (1.0F / 362880))));
    Floats cosine = 1 + t2 * (-0.5F + t2 * (1.0F / 24 + t2 * (-1.0F / 720 + t2 * (1.0F / 40320))));
    /* An odd quarter swaps the two, and a half turn flips their signs. */
    Ints quarters = {x, y, z}, swap = ((Ints)sine ^ (Ints)cosine) & ((quarters & 1) != 0);
    *sines = (Floats)((Ints)sine ^ swap ^ (((quarters & 2) != 0) & INT32_MIN));
    *cosines = (Floats)((Ints)cosine ^ swap ^ ((((quarters + 1) & 2) != 0) & INT32_MIN));
}

/* Scales, rolls, pitches, then yaws. The sines and cosines are of the transform's rotation. */
static inline void pose_fill(AshPose *pose, const AshTransform *transform, Floats sine,
                             Floats cosine) {
    enum { PITCH, YAW, ROLL };
    Floats right = {cosine[YAW], 0, sine[YAW]}, behind = {-sine[YAW], 0, cosine[YAW]};
    Floats above = {0, 1, 0}, up = above * cosine[PITCH] + behind * sine[PITCH];
    Floats axes[3] = {
        (right * cosine[ROLL] + up * sine[ROLL]) * (float)transform->scale.x,
        (up * cosine[ROLL] - right * sine[ROLL]) * (float)transform->scale.y,
        (behind * cosine[PITCH] - above * sine[PITCH]) * (float)transform->scale.z,
    };
    pose->position = transform->position;
    for (int i = 0; i < 3; i++) memcpy(pose->axes[i], &axes[i], sizeof pose->axes[i]);
}

/* Takes a direction or an offset from the pose's own space to the space above. */
static inline AshVec3 pose_offset(const AshPose *pose, AshVec3 offset) {
    return ash_vec3_along(ash_vec3_along(ash_vec3_scale(vec_of_floats(pose->axes[0]), offset.x),
                                         vec_of_floats(pose->axes[1]), offset.y),
                          vec_of_floats(pose->axes[2]), offset.z);
}

static inline Floats pose_axis(const AshPose *pose, int axis) {
    return (Floats){pose->axes[axis][0], pose->axes[axis][1], pose->axes[axis][2]};
}

/* Takes `pose` from the space of `parent` to the space above. */
static inline void pose_apply_parent(AshPose *pose, const AshPose *parent) {
    Floats x = pose_axis(parent, 0), y = pose_axis(parent, 1), z = pose_axis(parent, 2);
    pose->position = ash_vec3_add(parent->position, pose_offset(parent, pose->position));
    for (int i = 0; i < 3; i++) {
        Floats axis = x * pose->axes[i][0] + y * pose->axes[i][1] + z * pose->axes[i][2];
        memcpy(pose->axes[i], &axis, sizeof pose->axes[i]);
    }
}

/* The reverse of pose_offset. A flattened pose has none, and leaves the offset as it is. */
AshVec3 pose_own_offset(const AshPose *pose, AshVec3 offset);

/* Pitch, yaw and roll, unrounded. */
AshVec3 pose_rotation(const AshPose *pose);

#endif
