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

enum { BATCH_VECTORS = 64 };

/* A position along one axis of a lattice. */
typedef struct Axis {
    Words cell;
    Floats fraction;
} Axis;

/* The fraction is from 0 to 2, so that what follows can round down by truncating. */
SIMD_INLINE Axis axis_split(Doubles first_half, Doubles second_half) {
    HalfInts low = CONVERT(first_half, HalfInts), high = CONVERT(second_half, HalfInts);
    Floats rest = JOIN(CONVERT(first_half - CONVERT(low, Doubles), HalfFloats),
                       CONVERT(second_half - CONVERT(high, Doubles), HalfFloats));
    return (Axis){(Words)JOIN(low, high) - 1, rest + 1};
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
    bits *= 0x2C1B3C6DU;
    return (bits ^ bits >> 15) * 0x297A2D39U;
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

/* Noise is read at the middle of a block, away from the edges of white noise's cells. */
SIMD_INLINE void locate(const Node *node, const double *x, const double *z, Axis *along_x,
                        Axis *along_z) {
    Doubles u[2], v[2];
    for (int half = 0; half < 2; half++) {
        u[half] = (((const Doubles *)x)[half] + 0.5) * (1 / node->size);
        v[half] = (((const Doubles *)z)[half] + 0.5) * (1 / node->size);
        Doubles skew = (u[half] + v[half]) * (node->kind == NODE_SIMPLEX ? SIMPLEX_SKEW : 0);
        u[half] += skew;
        v[half] += skew;
    }
    *along_x = axis_split(u[0], u[1]);
    *along_z = axis_split(v[0], v[1]);
}

/* An octave at a time, so that the processor can overlap one vector's work with the next's. */
typedef struct Batch {
    Axis x[BATCH_VECTORS], z[BATCH_VECTORS];
    Floats sums[BATCH_VECTORS];
    int count;
} Batch;

/* `kind` is a constant in each caller, so each gets a loop of its own. */
SIMD_INLINE void add_octaves(Batch *restrict batch, const Node *restrict node, NodeKind kind,
                             uint32_t seed) {
    float strength = 1 / total_strength(node);
    for (int octave = 0; octave < node->noise.octaves; octave++) {
        for (int i = 0; i < batch->count; i++) {
            Floats value = octave_at(node, kind, batch->x[i], batch->z[i], octave, seed);
            if (node->noise.ridged) value = 1 - 2 * floats_abs(value);
            batch->sums[i] += value * strength;
        }
        strength *= node->noise.roughness;
    }
}

SIMD_KERNEL(fill_batch,
            (const Node *node, uint32_t seed, const double *x, const double *z, int count,
             double *values),
            (node, seed, x, z, count, values)) {
    Batch batch;
    batch.count = count / LANES;
    for (int i = 0; i < batch.count; i++) {
        locate(node, &x[i * LANES], &z[i * LANES], &batch.x[i], &batch.z[i]);
        batch.sums[i] = floats_of(0);
    }
    switch (node->kind) {
    case NODE_PERLIN:
        add_octaves(&batch, node, NODE_PERLIN, seed);
        break;
    case NODE_SIMPLEX:
        add_octaves(&batch, node, NODE_SIMPLEX, seed);
        break;
    case NODE_CELLULAR:
        add_octaves(&batch, node, NODE_CELLULAR, seed);
        break;
    default:
        add_octaves(&batch, node, NODE_WHITE, seed);
    }
    for (int i = 0; i < count / DOUBLE_LANES; i++) {
        ((Doubles *)values)[i] = CONVERT(((const HalfFloats *)batch.sums)[i], Doubles);
    }
}

void noise_fill(const Node *node, uint32_t seed, const double *x, const double *z, int count,
                double *values) {
    for (int i = 0; i < count; i += BATCH_VECTORS * LANES) {
        fill_batch(node, seed, &x[i], &z[i], min_int(count - i, BATCH_VECTORS * LANES), &values[i]);
    }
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
    Axis axis = axis_split(((const Doubles *)position)[0], ((const Doubles *)position)[1]);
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
