#include "content/texels.h"

#include <string.h>

#include "base/memory.h"
#include "base/numbers.h"

AshImage texels_crop(const AshImage *image, int left, int top, int width, int height) {
    AshImage result = {width, height, NEW_ARRAY(AshColor, width * height)};
    for (int y = 0; y < height; y++) {
        memcpy(&result.pixels[y * width], &image->pixels[(top + y) * image->width + left],
               (size_t)width * sizeof(AshColor));
    }
    return result;
}

/* The source texel under the centre of texel `index`. */
static int nearest(int index, int count, int source_count) {
    return (int)((2 * index + 1) * (int64_t)source_count / (2 * count));
}

AshImage texels_stretch(const AshImage *image, int width, int height) {
    AshImage result = {width, height, NEW_ARRAY(AshColor, width * height)};
    int *columns = NEW_ARRAY(int, width);
    for (int x = 0; x < width; x++) columns[x] = nearest(x, width, image->width);
    for (int y = 0; y < height; y++) {
        const AshColor *row = &image->pixels[nearest(y, height, image->height) * image->width];
        for (int x = 0; x < width; x++) result.pixels[y * width + x] = row[columns[x]];
    }
    free(columns);
    return result;
}

static uint8_t multiply(uint8_t a, uint8_t b) {
    return (uint8_t)((a * b + UINT8_MAX / 2) / UINT8_MAX);
}

void texels_multiply(AshImage *image, AshColor color) {
    for (int i = 0; i < texel_count(image); i++) {
        AshColor old = image->pixels[i];
        image->pixels[i] = (AshColor){multiply(old.r, color.r), multiply(old.g, color.g),
                                      multiply(old.b, color.b), multiply(old.a, color.a)};
    }
}

typedef struct ColorSum {
    uint64_t r, g, b, weight;
} ColorSum;

static void add_weighted(ColorSum *sum, AshColor color) {
    sum->r += (uint64_t)color.r * color.a;
    sum->g += (uint64_t)color.g * color.a;
    sum->b += (uint64_t)color.b * color.a;
    sum->weight += color.a;
}

/* With an alpha of 0. */
static AshColor mean(ColorSum sum) {
    if (!sum.weight) return (AshColor){0};
    return (AshColor){(uint8_t)(sum.r / sum.weight), (uint8_t)(sum.g / sum.weight),
                      (uint8_t)(sum.b / sum.weight), 0};
}

static AshColor average_within(const AshImage *image, int left, int top, int width, int height) {
    ColorSum sum = {0};
    for (int y = top; y < top + height; y++) {
        for (int x = left; x < left + width; x++)
            add_weighted(&sum, image->pixels[y * image->width + x]);
    }
    AshColor average = mean(sum);
    average.a = (uint8_t)(sum.weight / (uint64_t)max_int(width * height, 1));
    return average;
}

AshColor texels_average(const AshImage *image) {
    return average_within(image, 0, 0, image->width, image->height);
}

AshImage texels_shrink(const AshImage *image, int width, int height) {
    AshImage result = {width, height, NEW_ARRAY(AshColor, width * height)};
    for (int y = 0; y < height; y++) {
        int top = y * image->height / height, rows = (y + 1) * image->height / height - top;
        for (int x = 0; x < width; x++) {
            int left = x * image->width / width, columns = (x + 1) * image->width / width - left;
            result.pixels[y * width + x] =
                average_within(image, left, top, max_int(columns, 1), max_int(rows, 1));
        }
    }
    return result;
}

static ColorSum sum_around(const AshImage *image, int x, int y) {
    ColorSum sum = {0};
    for (int row = max_int(y - 1, 0); row <= min_int(y + 1, image->height - 1); row++) {
        for (int column = max_int(x - 1, 0); column <= min_int(x + 1, image->width - 1); column++) {
            add_weighted(&sum, image->pixels[row * image->width + column]);
        }
    }
    return sum;
}

void texels_bleed(AshImage *image) {
    AshColor average = texels_average(image);
    average.a = 0;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            AshColor *texel = &image->pixels[y * image->width + x];
            if (texel->a) continue;
            ColorSum around = sum_around(image, x, y);
            *texel = around.weight ? mean(around) : average;
        }
    }
}
