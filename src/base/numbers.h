/* Small arithmetic: limits, bit rows and hashing. */
#ifndef BASE_NUMBERS_H
#define BASE_NUMBERS_H

#include <stdint.h>

#define RADIANS_PER_DEGREE 0.017453292519943295

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

static inline int clamp_int(int value, int low, int high) {
    return min_int(max_int(value, low), high);
}

/* Bits `first` to `last`, both included. */
static inline uint64_t bit_range(int first, int last) {
    return (~UINT64_C(0) << first) & (~UINT64_C(0) >> (63 - last));
}

/* These two need at least one set bit. */
static inline int lowest_bit(uint64_t bits) {
    return __builtin_ctzll(bits);
}

static inline int highest_bit(uint64_t bits) {
    return 63 - __builtin_clzll(bits);
}

static inline int count_bits(uint64_t bits) {
    return __builtin_popcountll(bits);
}

/* Clears the lowest set bit and returns its index. */
static inline int take_bit(uint64_t *bits) {
    int index = lowest_bit(*bits);
    *bits &= *bits - 1;
    return index;
}

/* The SplitMix64 finaliser: every input bit affects every output bit. */
static inline uint64_t mix_bits(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return bits ^ (bits >> 31);
}

#endif
