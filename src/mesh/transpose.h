/* Swaps x and z in one layer of a mask, so that its bits run along z. */
#ifndef MESH_TRANSPOSE_H
#define MESH_TRANSPOSE_H

#include <string.h>

#include "base/simd.h"
#include "voxel/section.h"

typedef uint32_t EightRows __attribute__((vector_size(8 * sizeof(uint32_t))));

#ifdef __clang__
#define PICK_ROWS __builtin_shufflevector
#else
#define PICK_ROWS(a, b, ...) __builtin_shuffle(a, b, (EightRows){__VA_ARGS__})
#endif

/* In every square of 2 `size` rows by 2 `size` bits, swaps the two quarters off the diagonal.
 * `low` holds the first rows of the squares, `high` their partners, and `mask` their first bits. */
SIMD_INLINE void swap_quarters(EightRows *low, EightRows *high, int size, uint32_t mask) {
    EightRows change = (*low >> size ^ *high) & mask;
    *high ^= change;
    *low ^= change << size;
}

/* Deals 16 rows out to the two vectors in turn, which parts the neighbours among them. */
SIMD_INLINE void deal_rows(EightRows *a, EightRows *b) {
    EightRows even = PICK_ROWS(*a, *b, 0, 2, 4, 6, 8, 10, 12, 14);
    *b = PICK_ROWS(*a, *b, 1, 3, 5, 7, 9, 11, 13, 15);
    *a = even;
}

/* Bit j of out[i] becomes bit i of rows[j]: quarters are swapped in squares of every size. */
SIMD_INLINE void transpose_layer(uint32_t out[SECTION_SIZE], const uint32_t rows[SECTION_SIZE]) {
    static const uint32_t FIRST_BITS[] = {0x55555555, 0x33333333, 0x0F0F0F0F, 0x00FF00FF};
    EightRows a, b, c, d;
    memcpy(&a, rows, sizeof a);
    memcpy(&b, rows + 8, sizeof b);
    memcpy(&c, rows + 16, sizeof c);
    memcpy(&d, rows + 24, sizeof d);
    swap_quarters(&a, &c, 16, 0x0000FFFF);
    swap_quarters(&b, &d, 16, 0x0000FFFF);
    for (int deal = 0; deal < 4; deal++) { /* four deals put 16 rows back in order */
        deal_rows(&a, &b);
        deal_rows(&c, &d);
        swap_quarters(&a, &b, 1 << deal, FIRST_BITS[deal]);
        swap_quarters(&c, &d, 1 << deal, FIRST_BITS[deal]);
    }
    memcpy(out, &a, sizeof a);
    memcpy(out + 8, &b, sizeof b);
    memcpy(out + 16, &c, sizeof c);
    memcpy(out + 24, &d, sizeof d);
}

#endif
