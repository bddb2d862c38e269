#include "content/block_colors.h"

#include <string.h>

#include "base/memory.h"

char *color_block_name(AshColor color) {
    return string_format(COLOR_BLOCK_PREFIX "%02x%02x%02x", color.r, color.g, color.b);
}

bool color_block_parse(const char *name, AshColor *color) {
    if (strncmp(name, COLOR_BLOCK_PREFIX, strlen(COLOR_BLOCK_PREFIX)) != 0) return false;
    const char *digits = name + strlen(COLOR_BLOCK_PREFIX);
    if (strlen(digits) != 6 || strspn(digits, "0123456789abcdef") != 6) return false;
    unsigned long rgb = strtoul(digits, NULL, 16);
    *color = (AshColor){(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb, UINT8_MAX};
    return true;
}

AshColor typical_tint(Tint tint) {
    static const AshColor TINTS[] = {[TINT_GRASS] = {128, 191, 74, 255},
                                     [TINT_FOLIAGE] = {97, 173, 61, 255},
                                     [TINT_NONE] = {255, 255, 255, 255}};
    return TINTS[tint];
}

/* A tinted cube is judged by its top, since its sides are only partly tinted. */
AshColor block_mean_color(const AshContent *content, AshBlock block) {
    const BlockState *state = &content->blocks.states[block];
    const Face *faces = content->blocks.faces;
    bool is_cube = state->flags & BLOCK_CUBE;
    bool by_top = is_cube && faces[state->faces[ASH_UP]].tint != TINT_NONE;
    int count = is_cube ? ASH_SIDE_COUNT : state->model_count, sums[3] = {0};
    for (int i = 0; i < count; i++) {
        const Face *face =
            &faces[is_cube ? state->faces[by_top ? ASH_UP : i] : state->model[i].face];
        AshColor average = content->textures.textures[face->texture].average;
        AshColor tint = typical_tint((Tint)face->tint);
        sums[0] += average.r * tint.r;
        sums[1] += average.g * tint.g;
        sums[2] += average.b * tint.b;
    }
    int scale = count ? count * UINT8_MAX : 1;
    return (AshColor){(uint8_t)(sums[0] / scale), (uint8_t)(sums[1] / scale),
                      (uint8_t)(sums[2] / scale), UINT8_MAX};
}

/* The "red mean" weighting: close to how far apart colours look, for very little work. */
int color_distance(AshColor a, AshColor b) {
    int red_mean = (a.r + b.r) / 2, red = a.r - b.r, green = a.g - b.g, blue = a.b - b.b;
    return (512 + red_mean) * red * red + 1024 * green * green + (767 - red_mean) * blue * blue;
}
