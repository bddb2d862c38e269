/* Pictures in memory and in files. */
#ifndef ASHLAR_IMAGE_H
#define ASHLAR_IMAGE_H

#include "ashlar/base.h"

enum { ASH_MAX_IMAGE_SIDE = 16384 };

typedef struct AshImage {
    int width, height;
    AshColor *pixels; /* top row first; free with ash_free */
} AshImage;

/* Reads PNG, JPEG, TGA or BMP, recognised by content. */
ASH_API bool ash_image_load(const char *path, AshImage *image, AshError *error);

/* Atomic, like ash_file_write. */
ASH_API bool ash_image_save_png(const char *path, const AshImage *image, AshError *error);

#endif
