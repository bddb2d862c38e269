#include "render/blocks/mipmaps.h"

#include <math.h>

#include "base/numbers.h"

/* Below this size a cut-out has no shape left, only a chance of being seen. */
enum { SMALLEST_SHAPE = 4 };

typedef struct ColorSum {
    double squares[3]; /* light adds up as about the square of sRGB */
    double weight, alpha, count;
} ColorSum;

static ColorSum sum_square(const AshColor *texels, int stride, int size, bool cutout) {
    ColorSum sum = {.count = size * size};
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
            AshColor texel = texels[y * stride + x];
            double weight = !cutout || texel.a >= CUTOUT_THRESHOLD;
            sum.squares[0] += weight * texel.r * texel.r;
            sum.squares[1] += weight * texel.g * texel.g;
            sum.squares[2] += weight * texel.b * texel.b;
            sum.weight += weight;
            sum.alpha += cutout ? weight * 255 : texel.a;
        }
    }
    return sum;
}

static uint8_t mean_channel(const ColorSum *sum, int channel) {
    return sum->weight > 0 ? (uint8_t)lround(sqrt(sum->squares[channel] / sum->weight)) : 0;
}

/* Makes the `wanted` best covered texels solid and the others holes. Equals are taken in a
 * scattered order, which visits every texel of a square whose size is a power of two. */
static void keep_best_covered(AshColor *texels, int count, int wanted) {
    int with_alpha[256] = {0};
    for (int i = 0; i < count; i++) with_alpha[texels[i].a]++;
    int least = 255;
    while (least > 0 && wanted > with_alpha[least]) wanted -= with_alpha[least--];
    int stride = (int)(count * 0.618) | 1;
    for (int i = 0, at = 0; i < count; i++, at = (at + stride) % count) {
        bool kept = texels[at].a > least || (texels[at].a == least && wanted-- > 0);
        texels[at].a = kept ? 255 : 0;
    }
}

void mipmap_shrink(const AshColor *from, int from_size, AshColor *to, int to_size, bool cutout) {
    ColorSum whole = cutout ? sum_square(from, from_size, from_size, true) : (ColorSum){0};
    int span = from_size / to_size;
    for (int y = 0; y < to_size; y++) {
        for (int x = 0; x < to_size; x++) {
            ColorSum sum = sum_square(from + (y * from_size + x) * span, from_size, span, cutout);
            const ColorSum *color = sum.weight > 0 ? &sum : &whole;
            to[y * to_size + x] =
                (AshColor){mean_channel(color, 0), mean_channel(color, 1), mean_channel(color, 2),
                           (uint8_t)ceil(sum.alpha / sum.count)};
        }
    }
    if (!cutout) return;
    double wanted = whole.weight / whole.count * to_size * to_size;
    bool round_up = to_size < SMALLEST_SHAPE && wanted > 0.25;
    keep_best_covered(to, to_size * to_size, (int)(round_up ? ceil(wanted) : round(wanted)));
}
