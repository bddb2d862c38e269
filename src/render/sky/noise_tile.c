#include "render/sky/noise_tile.h"

#include <math.h>

#include "base/memory.h"
#include "base/numbers.h"

enum { SIZE = NOISE_TILE_SIZE, LAST = SIZE - 1, OCTAVES = 3, SLOPE_REACH = 2 };

#define OCTAVE_GAIN 0.45F
#define HEIGHT_CONTRAST 2.6F
#define SLOPE_CONTRAST 1.4F

typedef struct Gradient {
    float x, y;
} Gradient;

static float eased(float t) {
    return t * t * (3 - 2 * t);
}

static Gradient *make_gradients(int cells) {
    Gradient *gradients = NEW_ARRAY(Gradient, cells * cells);
    for (int i = 0; i < cells * cells; i++) {
        float angle = (float)(mix_bits((uint64_t)i << 16 | (uint64_t)cells) % 3600) / 10;
        angle *= (float)RADIANS_PER_DEGREE;
        gradients[i] = (Gradient){cosf(angle), sinf(angle)};
    }
    return gradients;
}

/* Perlin noise on a lattice that wraps after `cells`. */
static void add_octave(float *heights, int cells, float weight) {
    Gradient *gradients = make_gradients(cells);
    for (int y = 0; y < SIZE; y++) {
        int row = y * cells / SIZE;
        const Gradient *low = gradients + row * cells;
        const Gradient *high = gradients + (row + 1 < cells ? row + 1 : 0) * cells;
        float v = (float)(y * cells % SIZE) / SIZE;
        for (int x = 0; x < SIZE; x++) {
            int left = x * cells / SIZE, right = left + 1 < cells ? left + 1 : 0;
            float u = (float)(x * cells % SIZE) / SIZE, across = eased(u);
            float below = (low[left].x * u + low[left].y * v) * (1 - across) +
                          (low[right].x * (u - 1) + low[right].y * v) * across;
            float above = (high[left].x * u + high[left].y * (v - 1)) * (1 - across) +
                          (high[right].x * (u - 1) + high[right].y * (v - 1)) * across;
            heights[y * SIZE + x] += weight * (below + (above - below) * eased(v));
        }
    }
    free(gradients);
}

/* Squeezes any number into a byte, with 128 for zero. */
static uint8_t squeezed(float value) {
    return (uint8_t)(128 + 127 * value / sqrtf(1 + value * value));
}

AshColor *noise_tile_make(void) {
    float *heights = NEW_ARRAY(float, SIZE *SIZE);
    float weight = 1;
    for (int octave = 0; octave < OCTAVES; octave++, weight *= OCTAVE_GAIN)
        add_octave(heights, (NOISE_TILE_BLOBS << octave) + octave, weight);

    AshColor *texels = NEW_ARRAY(AshColor, SIZE * SIZE);
    for (int y = 0; y < SIZE; y++) {
        for (int x = 0; x < SIZE; x++) {
            float along_x = heights[y * SIZE + ((x + SLOPE_REACH) & LAST)] -
                            heights[y * SIZE + ((x - SLOPE_REACH) & LAST)];
            float along_y = heights[((y + SLOPE_REACH) & LAST) * SIZE + x] -
                            heights[((y - SLOPE_REACH) & LAST) * SIZE + x];
            texels[y * SIZE + x] = (AshColor){squeezed(heights[y * SIZE + x] * HEIGHT_CONTRAST),
                                              squeezed(along_x * SLOPE_CONTRAST),
                                              squeezed(along_y * SLOPE_CONTRAST), 255};
        }
    }
    free(heights);
    return texels;
}
