/* Cameras as matrices, and the space that a matrix shows as planes.
 *
 * Matrices take offsets from the eye, never positions, so they hold no large numbers. */
#ifndef RENDER_FRUSTUM_H
#define RENDER_FRUSTUM_H

#include <cglm/cglm.h>

#include "ashlar/vector.h"

/* Blocks. Close enough that a wall which the player touches is not cut open. There is no far
 * plane. */
#define NEAR_PLANE 0.08F

/* Blocks that an orthographic camera sees. */
#define ORTHO_FAR_PLANE 8192.0F

typedef struct CameraAxes {
    vec3 right, up, forward;
} CameraAxes;

CameraAxes camera_axes(const AshCamera *camera);

/* From offsets along the world's axes to clip space. */
void camera_matrix(const AshCamera *camera, double aspect, mat4 matrix);

/* The same for a camera that looks down -Z. */
void camera_projection(double fov, double aspect, mat4 matrix);

/* The direction through a point of the picture, with x and y from -1 to 1, scaled to reach one
 * block ahead. */
void camera_ray(const AshCamera *camera, double aspect, float x, float y, vec3 ray);

typedef struct Frustum {
    vec4 planes[6];  /* offsets inside give a positive product with each */
    int plane_count; /* 0 holds everything */
} Frustum;

/* The left, right, lower, upper and far sides. What is before the near side still casts shadows. */
Frustum frustum_of(mat4 matrix);

/* False only if all of the box is outside. Its corners are offsets from the eye. */
bool frustum_touches(const Frustum *frustum, const vec3 min, const vec3 max);

static inline void offset_between(AshVec3 from, AshVec3 to, vec3 offset) {
    offset[0] = (float)(to.x - from.x);
    offset[1] = (float)(to.y - from.y);
    offset[2] = (float)(to.z - from.z);
}

#endif
