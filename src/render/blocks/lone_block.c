#include "render/blocks/lone_block.h"

#include "content/block_colors.h"

LoneBlock lone_block(const BlockTable *table, AshBlock block) {
    const BlockState *state = &table->states[block];
    LoneBlock lone = {0};
    if (state->flags & BLOCK_CUBE) {
        const FaceId *faces = state->flags & BLOCK_LIQUID ? state->other_faces : state->faces;
        for (int side = 0; side < ASH_SIDE_COUNT; side++)
            lone.faces[lone.count++] = &table->faces[faces[side]];
        return lone;
    }
    unsigned joined = state->join_group ? 1 << ASH_EAST | 1 << ASH_WEST : 0;
    lone.is_sprite = state->model_count > 0;
    for (int i = 0; i < state->model_count && lone.count < MAX_LONE_FACES; i++) {
        const ModelFace *part = &state->model[i];
        if (part->needs & ~joined || part->unless & joined) continue;
        lone.faces[lone.count++] = &table->faces[part->face];
        if (!(table->faces[part->face].flags & FACE_TWO_SIDED)) lone.is_sprite = false;
    }
    if (lone.count == 0) lone.is_sprite = false;
    return lone;
}

void lone_face_tint(const Face *face, vec3 tint) {
    AshColor color = typical_tint((Tint)face->tint);
    glm_vec3_divs((vec3){color.r, color.g, color.b}, UINT8_MAX, tint);
}

void face_point(const Face *face, float a, float b, vec3 position, vec2 uv) {
    for (int i = 0; i < 3; i++)
        position[i] = face->origin[i] + a * face->edge_u[i] + b * face->edge_v[i];
    for (int i = 0; i < 2; i++) uv[i] = face->uv_origin[i] + a * face->uv_u[i] + b * face->uv_v[i];
}

void face_normal(const Face *face, vec3 normal) {
    glm_vec3_crossn((float *)face->edge_u, (float *)face->edge_v, normal);
}
