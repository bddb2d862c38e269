#include "mesh/shade.h"

#include <string.h>

enum { LANES = 8 };
typedef uint32_t Lanes __attribute__((vector_size(LANES * sizeof(Shade))));

static const int CHANNEL_SHIFT[CHANNEL_COUNT] = {
    [CHANNEL_SKY] = 0, [CHANNEL_GREEN] = 8, [CHANNEL_RED] = 16, [CHANNEL_BLUE] = 24};

/* Sets `value` in the cells whose bit is set in a row of the light field. */
SIMD_INLINE void spread_row(Lanes cells[SHADE_ROW / LANES], uint64_t row, Shade value) {
    const Lanes bit = {1, 2, 4, 8, 16, 32, 64, 128};
    for (int i = 0; i < SHADE_ROW / LANES; i++) {
        uint32_t bits = (uint32_t)(row >> (LIGHT_MARGIN - 1 + i * LANES));
        cells[i] |= (Lanes)((bits & bit) == bit) & value;
    }
}

SIMD_KERNEL(fill_layer, (Shade * out, const LightLayer *layer), (out, layer)) {
    const uint64_t in_grid = ((UINT64_C(1) << SHADE_SPAN) - 1) << (LIGHT_MARGIN - 1);
    for (int z = -1; z <= SECTION_SIZE; z++, out += SHADE_ROW) {
        Lanes cells[SHADE_ROW / LANES] = {0};
        uint64_t open = layer->open[z] & in_grid, sunlit = layer->even_sky ? open : 0;
        if (layer->bits[CHANNEL_SKY][0]) {
            sunlit = open;
            for (int b = 0; b < LIGHT_BITS; b++) sunlit &= layer->bits[CHANNEL_SKY][b][z];
        }
        spread_row(cells, ~open, SHADE_OPAQUE);
        spread_row(cells, sunlit, SHADE_SKY);
        for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
            uint64_t left = channel == CHANNEL_SKY ? open & ~sunlit : open;
            for (int b = 0; b < LIGHT_BITS && left && layer->bits[channel][b]; b++) {
                uint64_t row = layer->bits[channel][b][z] & left;
                if (row) spread_row(cells, row, UINT32_C(1) << (CHANNEL_SHIFT[channel] + b));
            }
        }
        memcpy(out, cells, sizeof cells);
    }
}

void shade_grid_fill(ShadeGrid *grid, const LightField *light, int level, int y) {
    LightLayer layer = light_field_layer(light, level_bottom(level) + y);
    fill_layer(&grid->cells[(y + 1) * shade_stride(1)], &layer);
}

Shade shade_between(Corners corners, float u, float v) {
    const float weights[4] = {(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v};
    Shade shade = 0;
    for (int field = 0; field < SHADE_FIELDS; field++) {
        float sum = 0.5F;
        for (int corner = 0; corner < 4; corner++) {
            sum += weights[corner] * (float)(corners.at[corner] >> FIELD_SHIFTS[field] & 0x0F);
        }
        shade |= (Shade)sum << FIELD_SHIFTS[field];
    }
    return shade;
}
