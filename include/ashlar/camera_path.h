/* A flight of the camera: keyframes joined by a smooth spline, and their JSON file. */
#ifndef ASHLAR_CAMERA_PATH_H
#define ASHLAR_CAMERA_PATH_H

#include "ashlar/base.h"

/* Degrees: the range of a keyframe's field of view. */
enum { ASH_MIN_FOV = 1, ASH_MAX_FOV = 179 };

typedef struct AshCameraPath AshCameraPath;

typedef struct AshKeyframe {
    double seconds;
    AshCamera camera;
} AshKeyframe;

ASH_API AshCameraPath *ash_camera_path_create(void);
ASH_API void ash_camera_path_destroy(AshCameraPath *path); /* accepts NULL */

/* Fails unless the keyframe is later than the last one. */
ASH_API bool ash_camera_path_add(AshCameraPath *path, AshKeyframe keyframe, AshError *error);

ASH_API int ash_camera_path_count(const AshCameraPath *path);

/* The time of the last keyframe, or 0. */
ASH_API double ash_camera_path_seconds(const AshCameraPath *path);

/* The camera passes through every keyframe, with no jump in its speed, and turns the shorter way
 * between two. Before the first and after the last it stands still. */
ASH_API AshCamera ash_camera_path_at(const AshCameraPath *path, double seconds);

ASH_API AshCameraPath *ash_camera_path_load(const char *file, AshError *error);
ASH_API bool ash_camera_path_save(const AshCameraPath *path, const char *file, AshError *error);

#endif
