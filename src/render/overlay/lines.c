/* A view's own lines and patches. Lines are widened in the picture's own coordinates, so that a
 * line which runs from the horizon to behind the eye is as wide everywhere. */
#include "render/overlay/overlay.h"

/* Lines are drawn a little nearer than they are, so that they win against the faces they lie on:
 * by a share of their distance, or in an orthographic view by some blocks. */
#define LIFT_SHARE 0.002F
#define LIFT_BLOCKS 0.02F

static void lifted_offset(const AshCamera *camera, AshVec3 point, vec3 offset) {
    offset_between(camera->position, point, offset);
    if (camera->ortho_height > 0) {
        glm_vec3_muladds(camera_axes(camera).forward, -LIFT_BLOCKS, offset);
    } else {
        glm_vec3_scale(offset, 1 - LIFT_SHARE, offset);
    }
}

static void to_clip_space(const Frame *frame, AshVec3 point, vec4 clip) {
    vec4 offset = {0, 0, 0, 1};
    lifted_offset(&frame->view.camera, point, offset);
    glm_mat4_mulv((vec4 *)frame->uniforms.view_projection, offset, clip);
}

/* Cuts off what is outside the view. False if nothing is left. */
static bool clip_line(vec4 ends[2]) {
    for (int side = 0; side < 6; side++) {
        float sign = side % 2 ? -1 : 1;
        float first = ends[0][3] + sign * ends[0][side / 2];
        float second = ends[1][3] + sign * ends[1][side / 2];
        if (!(first >= 0 || second >= 0) || !isfinite(first - second)) return false;
        if (first < 0 || second < 0)
            glm_vec4_lerp(ends[0], ends[1], first / (first - second), ends[first < 0 ? 0 : 1]);
    }
    return ends[0][3] > 0 && ends[1][3] > 0;
}

static void add_line(Overlay *overlay, const Frame *frame, const AshLine *line) {
    vec4 ends[2];
    to_clip_space(frame, line->from, ends[0]);
    to_clip_space(frame, line->to, ends[1]);
    if (!clip_line(ends)) return;
    for (int i = 0; i < 2; i++) glm_vec4_divs(ends[i], ends[i][3], ends[i]);

    float width = (float)frame->width, height = (float)frame->height;
    vec2 across = {(ends[0][1] - ends[1][1]) * height, (ends[1][0] - ends[0][0]) * width};
    glm_vec2_scale_as(across, line->width > 0 ? line->width : 1, across);
    OverlayVertex corners[4] = {0};
    for (int i = 0; i < 4; i++) {
        const float *end = ends[i / 2];
        float sign = i == 0 || i == 3 ? 1 : -1;
        glm_vec3_copy((vec3){end[0] + sign * across[0] / width, end[1] + sign * across[1] / height,
                             line->on_top ? -1 : end[2]},
                      corners[i].position);
        color_to_vector_and_alpha(line->color, corners[i].color);
    }
    overlay_add_quad(overlay, corners);
}

void overlay_add_view_lines(Overlay *overlay, const Frame *frame) {
    for (int on_top = 0; on_top < 2; on_top++) {
        for (int i = 0; i < frame->view.line_count; i++) {
            if (frame->view.lines[i].on_top == on_top)
                add_line(overlay, frame, &frame->view.lines[i]);
        }
    }
}

void overlay_add_view_patches(Overlay *overlay, const Frame *frame) {
    for (int i = 0; i < frame->view.patch_count; i++) {
        const AshPatch *patch = &frame->view.patches[i];
        OverlayVertex corners[4] = {0};
        for (int j = 0; j < 4; j++) {
            lifted_offset(&frame->view.camera, patch->corners[j], corners[j].position);
            color_to_vector_and_alpha(patch->color, corners[j].color);
        }
        overlay_add_quad(overlay, corners);
    }
}
