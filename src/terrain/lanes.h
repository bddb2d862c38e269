/* Short vectors for the generator's kernels. Operators work lane by lane, and a comparison gives
 * all ones where it holds. Only operations that IEEE 754 rounds exactly are used, so every
 * processor gives the same bits. */
#ifndef TERRAIN_LANES_H
#define TERRAIN_LANES_H

#include <stdint.h>

#include "base/simd.h"

/* Vectors never cross a real call, so how they would be passed does not matter. */
#pragma GCC diagnostic ignored "-Wpsabi"

enum { LANES = 8, DOUBLE_LANES = 4 };

/* These may be laid over any array of their element type. */
#define VECTOR_OF(Type, lanes)                                                                     \
    Type __attribute__((vector_size((lanes) * sizeof(Type)), aligned(sizeof(Type)), may_alias))
typedef VECTOR_OF(float, LANES) Floats;
typedef VECTOR_OF(int32_t, LANES) Ints;
typedef VECTOR_OF(uint32_t, LANES) Words;
typedef VECTOR_OF(double, DOUBLE_LANES) Doubles;
typedef VECTOR_OF(int64_t, DOUBLE_LANES) Longs;
typedef VECTOR_OF(float, DOUBLE_LANES) HalfFloats;
typedef VECTOR_OF(int32_t, DOUBLE_LANES) HalfInts;

#define CONVERT(vector, Type) __builtin_convertvector(vector, Type)
#define JOIN(low, high) __builtin_shufflevector(low, high, 0, 1, 2, 3, 4, 5, 6, 7)

SIMD_INLINE int whole_vectors(int count) {
    return (count + LANES - 1) / LANES * LANES;
}

SIMD_INLINE Floats floats_of(float value) {
    return (Floats){value, value, value, value, value, value, value, value};
}

SIMD_INLINE Doubles doubles_of(double value) {
    return (Doubles){value, value, value, value};
}

SIMD_INLINE Floats floats_pick(Ints mask, Floats chosen, Floats otherwise) {
    return (Floats)((mask & (Ints)chosen) | (~mask & (Ints)otherwise));
}

SIMD_INLINE Doubles doubles_pick(Longs mask, Doubles chosen, Doubles otherwise) {
    return (Doubles)((mask & (Longs)chosen) | (~mask & (Longs)otherwise));
}

SIMD_INLINE Floats floats_abs(Floats values) {
    return (Floats)((Ints)values & INT32_MAX);
}

SIMD_INLINE Floats floats_positive_part(Floats values) {
    return (Floats)((Ints)values & ~((Ints)values >> 31));
}

SIMD_INLINE Doubles doubles_abs(Doubles values) {
    return (Doubles)((Longs)values & INT64_MAX);
}

/* These two turn what is not a number into `low`. */
SIMD_INLINE Doubles doubles_clamp(Doubles values, double low, double high) {
    values = doubles_pick(values > low, values, doubles_of(low));
    return doubles_pick(values < high, values, doubles_of(high));
}

SIMD_INLINE double clamp_real(double value, double low, double high) {
    value = value > low ? value : low;
    return value < high ? value : high;
}

/* For magnitudes under 2^51: the sum has no bits left for a fraction. */
SIMD_INLINE Doubles doubles_round(Doubles values) {
    return values + 0x1.8p52 - 0x1.8p52;
}

SIMD_INLINE Doubles doubles_floor(Doubles values) {
    Doubles nearest = doubles_round(values);
    return doubles_pick(nearest > values, nearest - 1, nearest);
}

/* Works on numbers and on vectors. */
#define LERP(from, to, amount) ((from) + ((to) - (from)) * (amount))

#endif
