/* A picture in the hand, made solid: each texel is a small box of its colour. */
#include "render/overlay/overlay.h"

#include "base/numbers.h"

/* A larger picture is sampled down to this many texels along each side. */
enum { MAX_TEXELS = 64 };

/* Its normals lean this far upwards, or it would be dark whenever the sun is ahead. */
#define SKYWARD 0.9F

/* From the picture to the eye's own axes. The picture's height is 1, and its middle is at 0. */
static void picture_pose(const Frame *frame, mat4 pose) {
    const AshHeldBlock *held = &frame->view.held;
    if (held->is_arm) {
        hand_stroke(frame, (vec3){0.02F, -0.6F, -1}, pose);
        glm_rotate_z(pose, glm_rad(10), pose);
        glm_rotate_x(pose, glm_rad(-48), pose);
        glm_rotate_y(pose, glm_rad(22), pose);
        glm_scale_uni(pose, 0.8F);
        return;
    }
    /* A tool's handle is at its lower left, and ends up nearest the eye. */
    hand_stroke(frame, (vec3){-0.02F, -0.42F, -1.05F}, pose);
    glm_rotate_y(pose, glm_rad(held->block == ASH_AIR ? 148 : 160), pose);
    glm_rotate_z(pose, glm_rad(held->block == ASH_AIR ? 18 : -6), pose);
    glm_scale_uni(pose, 0.52F);
}

static void add_side(Overlay *overlay, const Frame *frame, mat4 pose, vec3 low, vec3 size, int side,
                     AshColor color) {
    int u = side_axis_u(side), v = side_axis_v(side);
    OverlayVertex corners[4] = {0};
    for (int i = 0; i < 4; i++) {
        float *position = corners[i].position;
        glm_vec3_copy(low, position);
        if (side % 2 == 0) position[side / 2] += size[side / 2];
        if (i == 1 || i == 2) position[u] += size[u];
        if (i >= 2) position[v] += size[v];
        glm_mat4_mulv3(pose, position, 1, position);
        color_to_vector(color, corners[i].color);
        corners[i].color[3] = 1;
    }
    vec3 normal = {0};
    normal[side / 2] = side % 2 ? -1 : 1;
    glm_mat4_mulv3(pose, normal, 0, normal);
    if (glm_dot(normal, corners[0].position) > 0) return;
    normal[1] += SKYWARD * glm_vec3_norm(normal);
    for (int i = 0; i < 4; i++) hand_normal(frame, normal, corners[i].normal);
    overlay_add_quad(overlay, corners);
}

static bool is_solid(AshColor color) {
    return color.a > UINT8_MAX / 2;
}

void overlay_add_held_picture(Overlay *overlay, const Frame *frame) {
    const AshImage *picture = frame->view.held.picture;
    int width = min_int(picture->width, MAX_TEXELS), height = min_int(picture->height, MAX_TEXELS);
    float aspect = (float)picture->width / (float)picture->height;
    vec3 size = {aspect / (float)width, 1 / (float)height,
                 frame->view.held.is_arm ? aspect : 1 / 16.0F};
    mat4 pose;
    picture_pose(frame, pose);
    for (int i = 0; i < width * height; i++) {
        int x = i % width, y = i / width;
        AshColor color = overlay_texel(picture, x, y, width, height);
        vec3 low = {(float)x * size[0] - aspect / 2, 0.5F - (float)(y + 1) * size[1], -size[2] / 2};
        for (AshSide side = 0; is_solid(color) && side < ASH_SIDE_COUNT; side++) {
            AshCell beside = ash_cell_beside((AshCell){x, -y, 0}, side);
            if (beside.z == 0 &&
                is_solid(overlay_texel(picture, beside.x, -beside.y, width, height)))
                continue;
            add_side(overlay, frame, pose, low, size, (int)side, color);
        }
    }
}
