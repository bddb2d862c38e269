/* Kernels that are written once and compiled twice: for AVX2, and for any processor.
 *
 * Both copies come from the same source, and floating-point contraction is off, so they give the
 * same bits. Functions that a kernel calls must be SIMD_INLINE to be compiled with it. */
#ifndef BASE_SIMD_H
#define BASE_SIMD_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#define SIMD_INLINE static inline __attribute__((always_inline))

#ifdef __x86_64__
#define SIMD_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))
#else
#define SIMD_AVX2
#endif

/* True if the processor has AVX2 and ASHLAR_SIMD is not "off". */
bool simd_enabled(void);

/* Lets tests compare the two paths in one process. It cannot turn on what the processor lacks. */
void simd_allow(bool allowed);

/* Defines `static void name parameters`, which runs the best copy of the body that follows:
 *
 *     SIMD_KERNEL(twice, (float *values, int count), (values, count)) { ... }
 */
#define SIMD_KERNEL(name, parameters, arguments)                                                   \
    SIMD_INLINE void name##_body parameters;                                                       \
    SIMD_AVX2 static void name##_avx2 parameters {                                                 \
        name##_body arguments;                                                                     \
    }                                                                                              \
    static void name parameters {                                                                  \
        if (simd_enabled()) {                                                                      \
            name##_avx2 arguments;                                                                 \
        } else {                                                                                   \
            name##_body arguments;                                                                 \
        }                                                                                          \
    }                                                                                              \
    SIMD_INLINE void name##_body parameters

/* Bit i is set if values[i] equals `wanted`, for 32 values. Compilers do not find this one. */
SIMD_INLINE uint32_t simd_equal_bits(const uint16_t *values, uint16_t wanted) {
    uint32_t bits = 0;
#ifdef __SSE2__
    __m128i all = _mm_set1_epi16((short)wanted);
    for (int i = 0; i < 32; i += 16) {
        __m128i low = _mm_cmpeq_epi16(_mm_loadu_si128((const __m128i *)&values[i]), all);
        __m128i high = _mm_cmpeq_epi16(_mm_loadu_si128((const __m128i *)&values[i + 8]), all);
        bits |= (uint32_t)_mm_movemask_epi8(_mm_packs_epi16(low, high)) << i;
    }
#else
    for (int i = 0; i < 32; i++) bits |= (uint32_t)(values[i] == wanted) << i;
#endif
    return bits;
}

/* Bit i is bit `bit` of values[i], for 32 values: one row of a transposed matrix. */
SIMD_INLINE uint32_t simd_gather_bit(const uint32_t *values, int bit) {
    uint32_t bits = 0;
#ifdef __SSE2__
    __m128i to_sign = _mm_cvtsi32_si128(31 - bit);
    for (int i = 0; i < 32; i += 16) {
        __m128i four[4];
        for (int j = 0; j < 4; j++) {
            four[j] = _mm_sll_epi32(_mm_loadu_si128((const __m128i *)&values[i + 4 * j]), to_sign);
        }
        __m128i signs =
            _mm_packs_epi16(_mm_packs_epi32(four[0], four[1]), _mm_packs_epi32(four[2], four[3]));
        bits |= (uint32_t)_mm_movemask_epi8(signs) << i;
    }
#else
    for (int i = 0; i < 32; i++) bits |= (values[i] >> bit & 1) << i;
#endif
    return bits;
}

/* Bit i is set if values[i] is not zero, for 32 values. */
SIMD_INLINE uint32_t simd_nonzero_bits(const uint32_t *values) {
    uint32_t signs[32];
    for (int i = 0; i < 32; i++) signs[i] = values[i] | (0U - values[i]);
    return simd_gather_bit(signs, 31);
}

#endif
