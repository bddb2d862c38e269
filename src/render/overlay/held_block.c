/* The block in the hand. It has a camera of its own, so that it keeps its place and shape at any
 * field of view. */
#include "render/overlay/overlay.h"

#include "render/blocks/lone_block.h"

enum { HAND_FOV = 60 };

/* The share of the depth range, at its near end, that the block is squeezed into. */
#define DEPTH_SHARE 0.001F

void hand_stroke(const Frame *frame, const vec3 rest, mat4 pose) {
    const AshHeldBlock *held = &frame->view.held;
    float swing = glm_clamp_zo((float)held->swing);
    float reach = sinf(sqrtf(swing) * GLM_PIf), dip = sinf(swing * GLM_PIf);
    float right = 0.4F * fminf((float)frame->aspect, 2.2F);
    float drop = 1.2F * glm_clamp_zo((float)held->lowered);

    glm_translate_make(pose,
                       (vec3){rest[0] + right - 0.3F * reach,
                              rest[1] + 0.16F * reach - 0.2F * dip - drop, rest[2] - 0.2F * reach});
    glm_rotate_x(pose, 0.1F - 0.9F * dip, pose);
    glm_rotate_z(pose, 0.35F * reach, pose);
}

void hand_normal(const Frame *frame, const vec3 seen, vec3 normal) {
    CameraAxes axes = camera_axes(&frame->view.camera);
    glm_vec3_scale(axes.right, seen[0], normal);
    glm_vec3_muladds(axes.up, seen[1], normal);
    glm_vec3_muladds(axes.forward, -seen[2], normal);
    glm_vec3_normalize(normal);
}

/* From the block's cell to the eye's own axes: x right, y up and z backwards. */
static void hand_pose(const Frame *frame, bool slender, mat4 pose) {
    hand_stroke(frame, (vec3){0, slender ? -0.36F : -0.5F, -1.05F}, pose);
    glm_rotate_z(pose, slender ? 0.12F : 0, pose);
    glm_rotate_y(pose, glm_rad(slender ? 105 : 195), pose);
    glm_scale_uni(pose, slender ? 0.46F : 0.3F);
    glm_translate(pose, (vec3){-0.5F, -0.5F, -0.5F});
}

/* Torches and plants are held upright and larger. */
static bool is_slender(const BlockState *state) {
    return !(state->flags & (BLOCK_CUBE | BLOCK_SOLID));
}

static int layer_now(const Frame *frame, const Face *face) {
    const Texture *texture = &frame->content->textures.textures[face->texture];
    if (texture->frame_count < 2) return texture->first_layer;
    return texture->first_layer +
           (int)(frame->uniforms.seconds / texture->frame_seconds) % texture->frame_count;
}

static void add_face(Overlay *overlay, const Frame *frame, const Face *face, mat4 pose) {
    OverlayVertex corners[4] = {0};
    for (int i = 0; i < 4; i++) {
        OverlayVertex *corner = &corners[i];
        face_point(face, i == 1 || i == 2 ? 1 : 0, i >= 2 ? 1 : 0, corner->position, corner->texel);
        glm_mat4_mulv3(pose, corner->position, 1, corner->position);
        corner->texel[2] = (float)layer_now(frame, face);
        corner->texel[3] = (float)(PAINT_OPAQUE + face->pass);
        lone_face_tint(face, corner->color);
        corner->color[3] = 1;
    }
    vec3 normal;
    face_normal(face, normal);
    glm_mat4_mulv3(pose, normal, 0, normal);
    bool two_sided = face->flags & FACE_TWO_SIDED && !(face->flags & FACE_LIQUID);
    if (!two_sided && glm_dot(normal, corners[0].position) > 0) return;

    vec3 turned = {0, 1, 0};
    if (!two_sided) hand_normal(frame, normal, turned);
    for (int i = 0; i < 4 && !(face->flags & FACE_GLOWS); i++)
        glm_vec3_copy(turned, corners[i].normal);
    overlay_add_quad(overlay, corners);
}

static void add_block(Overlay *overlay, const Frame *frame) {
    const BlockTable *table = &frame->content->blocks;
    AshBlock block = frame->view.held.block;
    LoneBlock lone = lone_block(table, block);
    mat4 pose;
    hand_pose(frame, is_slender(&table->states[block]), pose);
    for (int i = 0; i < lone.count; i++) add_face(overlay, frame, lone.faces[i], pose);
}

void overlay_add_held_block(Overlay *overlay, const Frame *frame, mat4 matrix) {
    if (frame->view.held.picture) {
        overlay_add_held_picture(overlay, frame);
    } else {
        add_block(overlay, frame);
    }
    camera_projection(HAND_FOV, frame->aspect, matrix);
    for (int column = 0; column < 4; column++)
        matrix[column][2] = glm_lerp(-matrix[column][3], matrix[column][2], DEPTH_SHARE);
}
