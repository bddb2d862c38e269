/* A small repeating picture of smooth noise, for clouds and ripples. */
#ifndef RENDER_SKY_NOISE_TILE_H
#define RENDER_SKY_NOISE_TILE_H

#include "ashlar/base.h"

enum { NOISE_TILE_SIZE = 256, NOISE_TILE_BLOBS = 12 }; /* texels, and blobs, along an edge */

/* Red is the height, spread about evenly over its range. Green and blue are its slopes along x and
 * y, with 128 for level. The caller frees it. */
AshColor *noise_tile_make(void);

#endif
