/* What is done to a texture's pixels on their way into a layer. */
#ifndef CONTENT_TEXELS_H
#define CONTENT_TEXELS_H

#include "ashlar/image.h"

static inline int texel_count(const AshImage *image) {
    return image->width * image->height;
}

/* These two return a new image. Stretching takes the nearest texel, so that pixel art stays sharp.
 */
AshImage texels_crop(const AshImage *image, int left, int top, int width, int height);
AshImage texels_stretch(const AshImage *image, int width, int height);

/* A new image in which each texel is the average of those that it covers. */
AshImage texels_shrink(const AshImage *image, int width, int height);

/* Multiplies all four channels. */
void texels_multiply(AshImage *image, AshColor color);

/* Weighted by alpha; the result's alpha is the mean alpha. */
AshColor texels_average(const AshImage *image);

/* Gives invisible texels the colour of the visible ones around them, so that filtering and mipmaps
 * do not mix in black. */
void texels_bleed(AshImage *image);

#endif
