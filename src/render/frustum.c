#include "render/frustum.h"

#include "base/numbers.h"

static float half_height(double fov) {
    return (float)tan(fov / 2 * RADIANS_PER_DEGREE);
}

CameraAxes camera_axes(const AshCamera *camera) {
    CameraAxes axes;
    offset_between((AshVec3){0}, ash_direction(camera->yaw, camera->pitch), axes.forward);
    offset_between((AshVec3){0}, ash_direction(camera->yaw + 90, 0), axes.right);
    if (camera->roll != 0)
        glm_vec3_rotate(axes.right, (float)(-camera->roll * RADIANS_PER_DEGREE), axes.forward);
    glm_vec3_cross(axes.right, axes.forward, axes.up);
    return axes;
}

void camera_projection(double fov, double aspect, mat4 matrix) {
    glm_mat4_zero(matrix);
    matrix[1][1] = 1 / half_height(fov);
    matrix[0][0] = matrix[1][1] / (float)aspect;
    matrix[2][2] = matrix[2][3] = -1;
    matrix[3][2] = -2 * NEAR_PLANE;
}

void camera_matrix(const AshCamera *camera, double aspect, mat4 matrix) {
    CameraAxes axes = camera_axes(camera);
    mat4 projection, turn;
    camera_projection(camera->fov, aspect, projection);
    if (camera->ortho_height > 0) {
        float top = (float)camera->ortho_height / 2, right = top * (float)aspect;
        glm_ortho(-right, right, -top, top, 0, ORTHO_FAR_PLANE, projection);
    }
    glm_look((vec3){0}, axes.forward, axes.up, turn);
    glm_mat4_mul(projection, turn, matrix);
}

void camera_ray(const AshCamera *camera, double aspect, float x, float y, vec3 ray) {
    CameraAxes axes = camera_axes(camera);
    glm_vec3_copy(axes.forward, ray);
    glm_vec3_muladds(axes.right, x * half_height(camera->fov) * (float)aspect, ray);
    glm_vec3_muladds(axes.up, y * half_height(camera->fov), ray);
}

Frustum frustum_of(mat4 matrix) {
    static const struct {
        int axis;
        float sign;
    } SIDES[] = {{0, 1}, {0, -1}, {1, 1}, {1, -1}, {2, -1}};
    Frustum frustum = {.plane_count = 5};
    for (int side = 0; side < frustum.plane_count; side++) {
        for (int i = 0; i < 4; i++)
            frustum.planes[side][i] = matrix[i][3] + SIDES[side].sign * matrix[i][SIDES[side].axis];
    }
    return frustum;
}

bool frustum_touches(const Frustum *frustum, const vec3 min, const vec3 max) {
    for (int side = 0; side < frustum->plane_count; side++) {
        const float *plane = frustum->planes[side];
        float deepest = plane[3];
        for (int axis = 0; axis < 3; axis++)
            deepest += plane[axis] * (plane[axis] > 0 ? max[axis] : min[axis]);
        if (deepest < 0) return false;
    }
    return true;
}
