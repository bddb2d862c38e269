/* The little arithmetic that the game needs beyond ashlar/vector.h. */
#ifndef GAME_ARITHMETIC_H
#define GAME_ARITHMETIC_H

#include "ashlar/vector.h"

/* From 0 up to 1, and always the same for one number: SplitMix64's finaliser. */
static inline double random_share(uint64_t number) {
    number = (number + 1) * UINT64_C(0x9E3779B97F4A7C15);
    number = (number ^ number >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    number = (number ^ number >> 27) * UINT64_C(0x94D049BB133111EB);
    return (double)((number ^ number >> 31) >> 11) * 0x1p-53;
}

/* The cells within `margin` blocks of the box between two points. */
static inline AshBox cells_round(AshVec3 a, AshVec3 b, int margin) {
    AshBox box = ash_box(ash_cell_at(a), ash_cell_at(b));
    return (AshBox){{box.min.x - margin, box.min.y - margin, box.min.z - margin},
                    {box.max.x + margin, box.max.y + margin, box.max.z + margin}};
}

#endif
