#include "terrain/graph.h"

#include <math.h>

#include "terrain/noise.h"

#define MAX_ROUNDED 1e15 /* within what doubles_round takes */

/* The sine of an angle in turns, within 1e-9: a Taylor series on the half turn round 0. */
SIMD_INLINE Doubles sine(Doubles turns) {
    turns = doubles_clamp(turns, -MAX_ROUNDED, MAX_ROUNDED);
    turns -= doubles_round(turns);
    turns = doubles_pick(turns > 0.25, 0.5 - turns, turns);
    turns = doubles_pick(turns < -0.25, -0.5 - turns, turns);
    Doubles angle = turns * (2 * M_PI), squared = angle * angle, sum = doubles_of(1);
    for (int power = 13; power > 1; power -= 2) {
        sum = 1 - sum * squared * (1.0 / (power * (power - 1)));
    }
    return doubles_clamp(sum * angle, -1, 1);
}

SIMD_INLINE Doubles apply(const Node *node, NodeKind kind, Doubles a, Doubles b) {
    switch (kind) {
    case NODE_SINE:
        return sine(a / node->size);
    case NODE_ABS:
        return doubles_abs(a);
    case NODE_FLOOR:
        return doubles_floor(doubles_clamp(a, -MAX_ROUNDED, MAX_ROUNDED));
    case NODE_ADD:
        return a + b;
    case NODE_SUBTRACT:
        return a - b;
    case NODE_MULTIPLY:
        return a * b;
    case NODE_DIVIDE:
        return doubles_pick(b == 0, doubles_of(0), a / doubles_pick(b == 0, doubles_of(1), b));
    case NODE_MIN:
        return doubles_pick(a < b, a, b);
    default:
        return doubles_pick(a > b, a, b);
    }
}

SIMD_INLINE void apply_to_all(const Node *node, NodeKind kind, NodeValues *values, int count,
                              double *results) {
    Field a = node->inputs[0], b = node->inputs[1];
    for (int i = 0; i < count; i += DOUBLE_LANES) {
        *(Doubles *)&results[i] =
            apply(node, kind, field_lanes(values, a, i), field_lanes(values, b, i));
    }
}

/* Most nodes are sums and products, so each of those gets a loop with no choice in it. */
SIMD_KERNEL(run_arithmetic, (const Node *node, NodeValues *values, int count, double *results),
            (node, values, count, results)) {
    if (node->kind == NODE_ADD) {
        apply_to_all(node, NODE_ADD, values, count, results);
    } else if (node->kind == NODE_MULTIPLY) {
        apply_to_all(node, NODE_MULTIPLY, values, count, results);
    } else {
        apply_to_all(node, node->kind, values, count, results);
    }
}

SIMD_KERNEL(find_span, (NodeValues * values, Field field, int count, Span *span),
            (values, field, count, span)) {
    /* Two of each, so that a step need not wait for the one before. */
    Doubles low[2] = {doubles_of(HUGE_VAL), doubles_of(HUGE_VAL)}, high[2] = {-low[0], -low[1]};
    for (int i = 0; i < count; i += LANES) {
        for (int half = 0; half < 2; half++) {
            Doubles value = field_lanes(values, field, i + half * DOUBLE_LANES);
            low[half] = doubles_pick(value < low[half], value, low[half]);
            high[half] = doubles_pick(value > high[half], value, high[half]);
        }
    }
    *span = (Span){HUGE_VAL, -HUGE_VAL};
    for (int i = 0; i < LANES; i++) {
        span->low = fmin(span->low, low[i % 2][i / 2]);
        span->high = fmax(span->high, high[i % 2][i / 2]);
    }
}

Span field_span(NodeValues *values, Field field, int count) {
    Span span;
    find_span(values, field, count, &span);
    return span;
}

/* Each point takes over every input from its own on, so of a step's two points the later wins. */
SIMD_KERNEL(run_curve, (const Node *node, NodeValues *values, int count, double *results),
            (node, values, count, results)) {
    const CurvePoint *points = node->points;
    Field input = node->inputs[0];
    Span span = field_span(values, input, count);
    int last = node->point_count - 1;
    Doubles before = doubles_of(points[0].output);
    for (int i = 0; i < count; i += DOUBLE_LANES) *(Doubles *)&results[i] = before;
    for (int p = 0; p <= last && points[p].input <= span.high; p++) {
        CurvePoint from = points[p], to = points[min_int(p + 1, last)];
        if (p < last && to.input <= span.low) continue;
        double run = to.input - from.input,
               gradient = run > 0 ? (to.output - from.output) / run : 0;
        for (int i = 0; i < count; i += DOUBLE_LANES) {
            Doubles past = field_lanes(values, input, i) - from.input;
            Doubles *result = (Doubles *)&results[i];
            *result = doubles_pick(past >= 0, from.output + past * gradient, *result);
        }
    }
}

SIMD_KERNEL(read_coordinate, (Field field, NodeValues *values, int count, double *results),
            (field, values, count, results)) {
    for (int i = 0; i < count; i += DOUBLE_LANES) {
        *(Doubles *)&results[i] = doubles_clamp(field_lanes(values, field, i),
                                                -NOISE_MAX_COORDINATE, NOISE_MAX_COORDINATE);
    }
}

/* Only a warp can lead out of range, so plain x and z are used as they are. */
static const double *coordinate(Field field, NodeValues *values, int count, double *buffer) {
    if (field.node < FIRST_COMPUTED_NODE) return values[field.node];
    read_coordinate(field, values, count, buffer);
    return buffer;
}

/* The image repeats. */
static AshColor pixel_at(const AshImage *image, int64_t x, int64_t y) {
    x = (x % image->width + image->width) % image->width;
    y = (y % image->height + image->height) % image->height;
    return image->pixels[y * image->width + x];
}

static double image_at(const ImageSource *picture, double x, double y) {
    double left = floor(x), top = floor(y), channels[3] = {0};
    double across = picture->smooth ? x - left : 0, down = picture->smooth ? y - top : 0;
    for (int corner = 0; corner < 4; corner++) {
        int right = corner & 1, lower = corner >> 1;
        double weight = (right ? across : 1 - across) * (lower ? down : 1 - down);
        if (weight == 0) continue;
        AshColor pixel = pixel_at(&picture->image, (int64_t)left + right, (int64_t)top + lower);
        channels[0] += pixel.r * weight;
        channels[1] += pixel.g * weight;
        channels[2] += pixel.b * weight;
    }
    double sum = 0;
    int strongest = 0;
    for (int c = 0; c < 3; c++) {
        sum += channels[c] * picture->weights[c];
        if (channels[c] > channels[strongest]) strongest = c;
    }
    return picture->strongest ? strongest : sum / UINT8_MAX;
}

static void run_source(const Node *node, uint64_t seed, NodeValues *values, int count,
                       double *results) {
    NodeValues warped_x, warped_z;
    const double *x = coordinate(node->inputs[0], values, count, warped_x);
    const double *z = coordinate(node->inputs[1], values, count, warped_z);
    if (node->kind != NODE_IMAGE) {
        noise_fill(node, (uint32_t)mix_bits(seed + node->noise.salt), x, z, count, results);
        return;
    }
    for (int i = 0; i < count; i++) {
        results[i] = image_at(&node->picture, x[i] / node->size, z[i] / node->size);
    }
}

void graph_run(const Preset *preset, uint64_t seed, int first, int end, int count,
               NodeValues *values) {
    for (int n = first; n < end; n++) {
        const Node *node = &preset->nodes.items[n];
        if (node->kind <= NODE_IMAGE) {
            run_source(node, seed, values, count, values[n]);
        } else if (node->kind == NODE_CURVE) {
            run_curve(node, values, count, values[n]);
        } else {
            run_arithmetic(node, values, count, values[n]);
        }
    }
}
