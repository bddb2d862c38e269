#include "terrain/noise.h"

#include <math.h>

/* Large odd numbers that spread each axis over all the bits of a hash. */
#define STRIDE_X 0x9E3779B1U
#define STRIDE_Y 0xC2B2AE3DU
#define STRIDE_Z 0x85EBCA77U

/* These bring each kind of noise to a standard deviation of about 0.4. */
#define PERLIN_GAIN 2.2F
#define PERLIN_3D_GAIN 1.8F
#define SIMPLEX_GAIN 88.0F

#define SIMPLEX_SKEW 0.36602540378443865   /* (sqrt(3) - 1) / 2 */
#define SIMPLEX_UNSKEW 0.2113248654051871F /* (3 - sqrt(3)) / 6 */

/* A position along one axis of a lattice. */
typedef struct Axis {
    Words cell;
    Floats fraction;
} Axis;

/* The fraction is from 0 to 2, so that what follows can round down by truncating. */
SIMD_INLINE Axis axis_split(const WideDoubles *position) {
    Ints whole = CONVERT(*position, Ints);
    Floats rest = CONVERT(*position - CONVERT(whole, WideDoubles), Floats);
    return (Axis){(Words)whole - 1, rest + 1};
}

/* On a lattice that is 2^octave times finer, and shifted by `shift` of its cells so that the
 * octaves' grids do not line up. The cell comes out multiplied by `stride`. */
SIMD_INLINE Axis axis_refine(Axis axis, int octave, float shift, uint32_t stride) {
    Floats position = axis.fraction * (float)(1 << octave) + shift;
    Ints whole = CONVERT(position, Ints);
    return (Axis){((axis.cell << octave) + (Words)whole) * stride,
                  position - CONVERT(whole, Floats)};
}

SIMD_INLINE Words scramble(Words bits) {
    bits = (bits ^ bits >> 15) * 0x2C1B3C6DU;
    return (bits ^ bits >> 13) * 0x297A2D39U;
}

/* From -1 to 1, out of the bits that are left after dropping the highest few. */
SIMD_INLINE Floats signed_unit(Words hash, int dropped) {
    return CONVERT((Ints)(hash << dropped), Floats) * 0x1p-31F;
}

SIMD_INLINE Floats fade(Floats t) {
    return t * t * t * (t * (t * 6 - 15) + 10);
}

/* The height, at an offset from a lattice point, of the random plane through that point. */
SIMD_INLINE Floats plane(Words point, Floats x, Floats z) {
    Words hash = scramble(point);
    return signed_unit(hash, 0) * x + signed_unit(hash, 10) * z;
}

SIMD_INLINE Floats perlin(Axis x, Axis z, uint32_t seed) {
    Words west = x.cell ^ seed, east = (x.cell + STRIDE_X) ^ seed, south = z.cell + STRIDE_Z;
    Floats u = x.fraction, v = z.fraction, across = fade(u);
    Floats north_west = plane(west ^ z.cell, u, v), north_east = plane(east ^ z.cell, u - 1, v);
    Floats south_west = plane(west ^ south, u, v - 1),
           south_east = plane(east ^ south, u - 1, v - 1);
    Floats near = LERP(north_west, north_east, across), far = LERP(south_west, south_east, across);
    return LERP(near, far, fade(v)) * PERLIN_GAIN;
}

SIMD_INLINE Floats simplex_corner(Words point, Floats u, Floats v) {
    Floats unskew = (u + v) * SIMPLEX_UNSKEW, x = u - unskew, z = v - unskew;
    Floats weight = floats_positive_part(0.5F - x * x - z * z);
    weight *= weight;
    return weight * weight * plane(point, x, z);
}

/* The axes are those of the skewed lattice, where each cell is two triangles. */
SIMD_INLINE Floats simplex(Axis x, Axis z, uint32_t seed) {
    Floats u = x.fraction, v = z.fraction;
    Words goes_east = (Words)(u > v);
    Floats step = CONVERT((Ints)goes_east & 1, Floats);
    Words middle = (x.cell + (goes_east & STRIDE_X)) ^ (z.cell + (~goes_east & STRIDE_Z));
    Words last = (x.cell + STRIDE_X) ^ (z.cell + STRIDE_Z);
    return (simplex_corner(x.cell ^ z.cell ^ seed, u, v) +
            simplex_corner(middle ^ seed, u - step, v - 1 + step) +
            simplex_corner(last ^ seed, u - 1, v - 1)) *
           SIMPLEX_GAIN;
}

SIMD_INLINE Floats floats_root(Floats values) {
    for (int lane = 0; lane < LANES; lane++) values[lane] = sqrtf(values[lane]);
    return values;
}

/* Each cell holds one random point; the result describes the nearest ones. */
SIMD_INLINE Floats cellular(Axis x, Axis z, uint32_t seed, CellOutput output) {
    Floats nearest = floats_of(9), second = nearest, value = {0};
    for (int dz = -1; dz <= 1; dz++) {
        for (int dx = -1; dx <= 1; dx++) {
            Words hash = scramble((x.cell + (uint32_t)dx * STRIDE_X) ^
                                  (z.cell + (uint32_t)dz * STRIDE_Z) ^ seed);
            Floats u = signed_unit(hash, 0) * 0.4F + ((float)dx + 0.5F) - x.fraction;
            Floats v = signed_unit(hash, 10) * 0.4F + ((float)dz + 0.5F) - z.fraction;
            Floats squared = u * u + v * v;
            Ints wins = squared < nearest;
            second = floats_pick(wins, nearest, floats_pick(squared < second, squared, second));
            nearest = floats_pick(wins, squared, nearest);
            value = floats_pick(wins, signed_unit(hash, 20), value);
        }
    }
    if (output == CELL_VALUE) return value;
    if (output == CELL_EDGE) return floats_root(second) - floats_root(nearest);
    return floats_root(nearest);
}

SIMD_INLINE Floats octave_at(const Node *node, NodeKind kind, Axis x, Axis z, int octave,
                             uint32_t seed) {
    seed = (seed + (uint32_t)octave) * STRIDE_Y;
    bool on_blocks = kind == NODE_WHITE;
    x = axis_refine(x, octave, on_blocks ? 0 : (float)(seed >> 24) / 256, STRIDE_X);
    z = axis_refine(z, octave, on_blocks ? 0 : (float)(seed >> 16 & 255) / 256, STRIDE_Z);
    if (kind == NODE_PERLIN) return perlin(x, z, seed);
    if (kind == NODE_SIMPLEX) return simplex(x, z, seed);
    if (kind == NODE_CELLULAR) return cellular(x, z, seed, node->noise.output);
    return signed_unit(scramble(x.cell ^ z.cell ^ seed), 0);
}

/* Signed octaves partly cancel, so they are normalised by their root sum of squares. Folded ones
 * and distances only pile up. */
static float total_strength(const Node *node) {
    bool cancels = !node->noise.ridged && node->kind != NODE_CELLULAR;
    float total = 0, strength = 1;
    for (int octave = 0; octave < node->noise.octaves; octave++) {
        total += cancels ? strength * strength : strength;
        strength *= node->noise.roughness;
    }
    return cancels ? sqrtf(total) : total;
}

/* `kind` is a constant in each caller, so each gets a loop of its own. */
SIMD_INLINE void fill_octaves(const Node *node, NodeKind kind, uint32_t seed, const double *x,
                              const double *z, int count, double *values) {
    double frequency = 1 / node->size;
    float first_strength = 1 / total_strength(node);
    for (int i = 0; i < count; i += LANES) {
        /* Noise is read at the middle of a block, away from the edges of white noise's cells. */
        WideDoubles u = (*(const WideDoubles *)&x[i] + 0.5) * frequency;
        WideDoubles v = (*(const WideDoubles *)&z[i] + 0.5) * frequency;
        if (kind == NODE_SIMPLEX) {
            WideDoubles skew = (u + v) * SIMPLEX_SKEW;
            u += skew;
            v += skew;
        }
        Axis along_x = axis_split(&u), along_z = axis_split(&v);
        Floats sum = {0};
        float strength = first_strength;
        for (int octave = 0; octave < node->noise.octaves; octave++) {
            Floats value = octave_at(node, kind, along_x, along_z, octave, seed);
            if (node->noise.ridged) value = 1 - 2 * floats_abs(value);
            sum += value * strength;
            strength *= node->noise.roughness;
        }
        *(WideDoubles *)&values[i] = CONVERT(sum, WideDoubles);
    }
}

SIMD_KERNEL(fill_2d,
            (const Node *node, uint32_t seed, const double *x, const double *z, int count,
             double *values),
            (node, seed, x, z, count, values)) {
    switch (node->kind) {
    case NODE_PERLIN:
        fill_octaves(node, NODE_PERLIN, seed, x, z, count, values);
        break;
    case NODE_SIMPLEX:
        fill_octaves(node, NODE_SIMPLEX, seed, x, z, count, values);
        break;
    case NODE_CELLULAR:
        fill_octaves(node, NODE_CELLULAR, seed, x, z, count, values);
        break;
    default:
        fill_octaves(node, NODE_WHITE, seed, x, z, count, values);
    }
}

void noise_fill(const Node *node, uint32_t seed, const double *x, const double *z, int count,
                double *values) {
    fill_2d(node, seed, x, z, count, values);
}

/* The noise along one of the four edges of a cell that run along x. */
SIMD_INLINE Floats edge_3d(Axis x, Words edge, Floats y, Floats z) {
    Floats ends[2];
    for (int end = 0; end < 2; end++) {
        Words hash = scramble((x.cell + (uint32_t)end * STRIDE_X) ^ edge);
        ends[end] = signed_unit(hash, 0) * (x.fraction - (float)end) + signed_unit(hash, 8) * y +
                    signed_unit(hash, 16) * z;
    }
    return LERP(ends[0], ends[1], fade(x.fraction));
}

SIMD_INLINE Floats face_3d(Axis x, Axis z, Words face, Floats y) {
    Floats near = edge_3d(x, face ^ z.cell, y, z.fraction);
    Floats far = edge_3d(x, face ^ (z.cell + STRIDE_Z), y, z.fraction - 1);
    return LERP(near, far, fade(z.fraction));
}

SIMD_INLINE Axis axis_3d(const double *position, uint32_t shift_bits, uint32_t stride) {
    Axis axis = axis_split((const WideDoubles *)position);
    return axis_refine(axis, 0, (float)(shift_bits & 255) / 256, stride);
}

SIMD_KERNEL(fill_3d,
            (uint32_t seed, const double *x, const double *y, const double *z, int count,
             float *values),
            (seed, x, y, z, count, values)) {
    for (int i = 0; i < count; i += LANES) {
        Axis u = axis_3d(&x[i], seed, STRIDE_X), w = axis_3d(&z[i], seed >> 16, STRIDE_Z);
        Axis v = axis_3d(&y[i], seed >> 8, STRIDE_Y);
        Floats below = face_3d(u, w, v.cell ^ seed, v.fraction);
        Floats above = face_3d(u, w, (v.cell + STRIDE_Y) ^ seed, v.fraction - 1);
        *(Floats *)&values[i] = LERP(below, above, fade(v.fraction)) * PERLIN_3D_GAIN;
    }
}

void noise_fill_3d(uint32_t seed, const double *x, const double *y, const double *z, int count,
                   float *values) {
    fill_3d(seed, x, y, z, count, values);
}
