#include "render/culling/coverage.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/numbers.h"

enum { LANES = 8, DEPTH_UNITS = 16, UNCOVERED_BYTE = 0x7F, MAX_DEPTH = 0x7F00 };

/* Pixels by which a tested quad is widened: more than the vertex shader grows it, and than the
 * rasteriser rounds it. A quad that covers needs no narrowing, since growing makes up for the
 * rounding. */
#define MARGIN 0.08F

/* A tested quad is brought nearer by this factor, for the same reasons. */
#define DEPTH_MARGIN 0.99F

#define FAR_OUTSIDE 1e9F

typedef int16_t Depths __attribute__((vector_size(2 * LANES), aligned(2), may_alias));
typedef int32_t FourMask __attribute__((vector_size(16)));
typedef uint64_t Halves __attribute__((vector_size(16)));

static const Depths LANE = {0, 1, 2, 3, 4, 5, 6, 7};

static inline Four choose(FourMask mask, Four yes, Four no) {
    return (Four)(((FourMask)yes & mask) | ((FourMask)no & ~mask));
}

/* The pixels from `low` to `high`, out of those from 0 to `last`. Truncation rounds down here,
 * since the numbers are made positive first. */
static inline int first_pixel(float low, int last) {
    return last + 2 - (int)((float)(last + 2) - lesser(greater(low, 0), (float)(last + 1)));
}

static inline int last_pixel(float high, int last) {
    return (int)(greater(lesser(high, (float)last), -1) + 1) - 1;
}

void coverage_clear(Coverage *coverage, int width, int height) {
    int stride = width + LANES; /* so that a whole vector can be read at any pixel */
    size_t bytes = (size_t)stride * (size_t)height * sizeof *coverage->depths;
    if (width != coverage->width || height != coverage->height)
        *coverage = (Coverage){width, height, stride, memory_resize(coverage->depths, bytes)};
    memset(coverage->depths, UNCOVERED_BYTE, bytes);
}

void coverage_free(Coverage *coverage) {
    free(coverage->depths);
    *coverage = (Coverage){0};
}

static inline bool span_shows(const int16_t *row, int left, int right, int16_t depth) {
    for (int x = left; x <= right; x += LANES) {
        Halves open =
            (Halves)((*(const Depths *)(row + x) > depth) & (LANE <= (int16_t)(right - x)));
        if (open[0] | open[1]) return true;
    }
    return false;
}

bool coverage_place(const Coverage *coverage, ScreenQuad *quad, Four distances) {
    Four x = quad->x, y = quad->y;
    quad->bottom = first_pixel(four_least(y) - MARGIN, coverage->height - 1);
    quad->top = last_pixel(four_most(y) + MARGIN, coverage->height - 1);
    quad->left = first_pixel(four_least(x) - MARGIN, coverage->width - 1);
    quad->right = last_pixel(four_most(x) + MARGIN, coverage->width - 1);
    quad->nearest =
        (int16_t)lesser(four_least(distances) * (DEPTH_UNITS * DEPTH_MARGIN), MAX_DEPTH);

    /* From the top, where a quad is most likely to look out over nearer ground. */
    while (quad->top >= quad->bottom && !span_shows(coverage->depths + quad->top * coverage->stride,
                                                    quad->left, quad->right, quad->nearest))
        quad->top--;
    if (quad->top < quad->bottom) return false;
    quad->furthest = (int16_t)(lesser(four_most(distances) * DEPTH_UNITS, MAX_DEPTH) + 2);
    quad->area = ((x[2] - x[0]) * (y[3] - y[1]) - (x[3] - x[1]) * (y[2] - y[0])) / 2;
    return true;
}

/* Where each edge crosses one row, and how far that moves from row to row. Edges of the other side,
 * and level ones, lie far outside. */
typedef struct Edges {
    Four left, right, slope;
} Edges;

static inline Edges edges_at_top(const ScreenQuad *quad, float margin) {
    Four x = quad->x, y = quad->y, zero = {0};
    Four run = (Four){x[1], x[2], x[3], x[0]} - x, rise = (Four){y[1], y[2], y[3], y[0]} - y;
    FourMask up = rise > 1e-3F, down = rise < -1e-3F;
    Four slope = choose(up | down, run / choose(up | down, rise, zero + 1), zero);
    Four crossing = x + ((float)quad->top - y) * slope;
    Four outwards = margin * (1 + choose(slope < 0, -slope, slope));
    return (Edges){choose(quad->area > 0 ? down : up, crossing - outwards, zero - FAR_OUTSIDE),
                   choose(quad->area > 0 ? up : down, crossing + outwards, zero + FAR_OUTSIDE),
                   slope};
}

static inline void span_of_row(const Edges *edges, const ScreenQuad *quad, int y, int *left,
                               int *right) {
    Four shift = (float)(y - quad->top) * edges->slope;
    *left = max_int(first_pixel(four_most(edges->left + shift), quad->right), quad->left);
    *right = last_pixel(four_least(edges->right + shift), quad->right);
}

bool coverage_shows(const Coverage *coverage, const ScreenQuad *quad) {
    Edges edges = edges_at_top(quad, MARGIN);
    for (int y = quad->top; y >= quad->bottom; y--) {
        int left, right;
        span_of_row(&edges, quad, y, &left, &right);
        if (span_shows(coverage->depths + y * coverage->stride, left, right, quad->nearest))
            return true;
    }
    return false;
}

void coverage_add(Coverage *coverage, const ScreenQuad *quad) {
    Edges edges = edges_at_top(quad, 0);
    int top = last_pixel(four_most(quad->y), quad->top);
    int bottom = first_pixel(four_least(quad->y), quad->top);
    for (int y = top; y >= bottom; y--) {
        int left, right;
        span_of_row(&edges, quad, y, &left, &right);
        for (int x = left; x <= right; x += LANES) {
            Depths *depths = (Depths *)(coverage->depths + y * coverage->stride + x);
            Depths nearer = (*depths > quad->furthest) & (LANE <= (int16_t)(right - x));
            *depths = (*depths & ~nearer) | (quad->furthest & nearer);
        }
    }
}
