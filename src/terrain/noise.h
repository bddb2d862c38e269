/* Noise and random numbers that depend only on a seed and a position.
 *
 * A position is split into a whole lattice cell and a fraction before any rounding to float, so
 * noise is as fine a billion blocks out as at the origin. */
#ifndef TERRAIN_NOISE_H
#define TERRAIN_NOISE_H

#include "base/numbers.h"
#include "content/preset.h"
#include "terrain/lanes.h"

/* Keeps a lattice coordinate within 32 bits, even skewed for simplex noise. */
#define NOISE_MAX_COORDINATE 1.2e9

/* Evaluates a noise node at `count` positions, a multiple of LANES. Values lie mostly from -1 to
 * 1, however many octaves there are. */
void noise_fill(const Node *node, uint32_t seed, const double *x, const double *z, int count,
                double *values);

/* Perlin noise in three dimensions, at positions measured in lattice cells. */
void noise_fill_3d(uint32_t seed, const double *x, const double *y, const double *z, int count,
                   float *values);

/* A stream of random numbers for one place. */
typedef struct Dice {
    uint64_t state;
} Dice;

static inline Dice dice_at(uint64_t seed, int32_t x, int32_t z) {
    return (Dice){mix_bits(seed + ((uint64_t)(uint32_t)x << 32 | (uint32_t)z))};
}

static inline uint32_t dice_bits(Dice *dice) {
    dice->state += UINT64_C(0x9E3779B97F4A7C15);
    return (uint32_t)(mix_bits(dice->state) >> 32);
}

/* From 0 up to, but not including, 1. */
static inline double dice_fraction(Dice *dice) {
    return dice_bits(dice) * 0x1p-32;
}

static inline int dice_in(Dice *dice, Range range) {
    return range.low +
           (int)((uint64_t)dice_bits(dice) * (uint64_t)(range.high - range.low + 1) >> 32);
}

#endif
