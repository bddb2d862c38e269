#include "mesh/far_palette.h"

#include "base/memory.h"
#include "base/numbers.h"

enum { MOST_TEXELS = 1024 }; /* of a larger texture, only about this many are looked at */

static AshColor color_of_sum(const double sum[3], double weight, double alpha) {
    double scale = weight > 0 ? 1 / weight : 0;
    return (AshColor){(uint8_t)(sum[0] * scale), (uint8_t)(sum[1] * scale),
                      (uint8_t)(sum[2] * scale), (uint8_t)(alpha * UINT8_MAX)};
}

static FarPaint paint_of_face(const TextureSet *set, const Face *face) {
    const Texture *texture = &set->textures[face->texture];
    int area = texture->own_size * texture->own_size, stride = area / MOST_TEXELS | 1, count = 0;
    const AshColor *texels = texture->texels;
    double plain[3] = {0}, tinted[3] = {0}, weight = 0;
    for (int i = 0; i < area; i += stride, count++) {
        const uint8_t channels[3] = {texels[i].r, texels[i].g, texels[i].b};
        double alpha = texels[i].a / (double)UINT8_MAX;
        double cover = face->pass == PASS_OPAQUE ? 1 : alpha;
        double tinted_share = face->tint == TINT_NONE ? 0 : alpha;
        for (int c = 0; c < 3; c++) {
            tinted[c] += channels[c] * tinted_share;
            plain[c] += channels[c] * (cover - tinted_share);
        }
        weight += cover;
    }
    return (FarPaint){color_of_sum(plain, weight, weight / count), color_of_sum(tinted, weight, 0),
                      face->tint == TINT_NONE ? TINT_GRASS : face->tint};
}

static FarLook look_of_block(const AshContent *content, const BlockState *state) {
    bool is_cube = state->flags & BLOCK_CUBE;
    if (!is_cube && (!(state->flags & BLOCK_SOLID) || state->model_count == 0)) return (FarLook){0};
    const FaceId *ids = state->flags & BLOCK_FOLIAGE ? state->other_faces : state->faces;
    const Face *top = &content->blocks.faces[is_cube ? ids[ASH_UP] : state->model[0].face];
    const Face *side = is_cube ? &content->blocks.faces[ids[ASH_SOUTH]] : top;
    return (FarLook){paint_of_face(&content->textures, top),
                     paint_of_face(&content->textures, side), top->flags, .shown = true};
}

FarLook *far_palette_create(const AshContent *content) {
    FarLook *looks = NEW_ARRAY(FarLook, content->blocks.state_count);
    for (int block = 0; block < content->blocks.state_count; block++)
        looks[block] = look_of_block(content, &content->blocks.states[block]);
    return looks;
}

AshColor far_paint_color(const FarPaint *paint, const AshColor tints[TINT_COUNT]) {
    AshColor plain = paint->plain, tinted = paint->tinted, tint = tints[paint->tint];
    return (AshColor){(uint8_t)(plain.r + tinted.r * tint.r / UINT8_MAX),
                      (uint8_t)(plain.g + tinted.g * tint.g / UINT8_MAX),
                      (uint8_t)(plain.b + tinted.b * tint.b / UINT8_MAX), plain.a};
}
