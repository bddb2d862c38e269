/* Evaluates a preset's nodes for a batch of points, one node at a time.
 *
 * Values are doubles, so arithmetic on coordinates is exact everywhere. A point's values never
 * depend on the rest of its batch. */
#ifndef TERRAIN_GRAPH_H
#define TERRAIN_GRAPH_H

#include "content/preset.h"
#include "terrain/lanes.h"

enum { MAX_POINTS = 1160 }; /* a column with a border of one, in whole vectors */

typedef double NodeValues[MAX_POINTS];

/* Computes nodes `first` up to `end` for `count` points, a multiple of LANES. `values` has an
 * entry for each node, and the earlier ones are filled. */
void graph_run(const Preset *preset, uint64_t seed, int first, int end, int count,
               NodeValues *values);

typedef struct Span {
    double low, high;
} Span;

/* The least and the greatest value of a field among `count` points, a multiple of LANES. Nearby
 * points span little, which lets whole parts of a curve and whole biomes be skipped. */
Span field_span(NodeValues *values, Field field, int count);

SIMD_INLINE double field_at(NodeValues *values, Field field, int point) {
    return values[field.node][point] * field.scale + field.offset;
}

SIMD_INLINE Doubles field_lanes(NodeValues *values, Field field, int point) {
    return *(const Doubles *)&values[field.node][point] * field.scale + field.offset;
}

#endif
