/* A coarse depth buffer on the CPU, with the picture's own pixels: for each, a depth at or behind
 * the nearest opaque quad that has been put over its centre. */
#ifndef RENDER_CULLING_COVERAGE_H
#define RENDER_CULLING_COVERAGE_H

#include <stdbool.h>
#include <stdint.h>

/* A lane for each corner of a quad, or for each edge. */
typedef float Four __attribute__((vector_size(16)));

/* Quicker than fminf and fmaxf, which must mind NaN. */
static inline float lesser(float a, float b) {
    return a < b ? a : b;
}

static inline float greater(float a, float b) {
    return a > b ? a : b;
}

static inline float four_least(Four lanes) {
    return lesser(lesser(lanes[0], lanes[1]), lesser(lanes[2], lanes[3]));
}

static inline float four_most(Four lanes) {
    return greater(greater(lanes[0], lanes[1]), greater(lanes[2], lanes[3]));
}

/* Zero is empty. */
typedef struct Coverage {
    int width, height, stride;
    int16_t *depths;
} Coverage;

/* A convex quad in the picture. */
typedef struct ScreenQuad {
    Four x, y;                    /* pixels, with centres at whole numbers */
    int left, right, bottom, top; /* the pixels that it may touch, inclusive */
    int16_t nearest, furthest;    /* depths before and behind all of it */
    float area;                   /* positive from the front */
} ScreenQuad;

void coverage_clear(Coverage *coverage, int width, int height);
void coverage_free(Coverage *coverage);

/* Fills in a quad from its `x` and `y`, and from its corners' distances ahead of the eye. False if
 * it touches no pixel that is still uncovered at its depth: a quick test, by its bounding box. */
bool coverage_place(const Coverage *coverage, ScreenQuad *quad, Four distances);

/* The close test, for a placed quad. */
bool coverage_shows(const Coverage *coverage, const ScreenQuad *quad);

/* Covers the pixels of a placed quad that faces the eye. */
void coverage_add(Coverage *coverage, const ScreenQuad *quad);

#endif
