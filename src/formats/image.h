/* Pictures to and from bytes, beside the file functions of ashlar/image.h. */
#ifndef FORMATS_IMAGE_H
#define FORMATS_IMAGE_H

#include "ashlar/image.h"
#include "base/files.h"

enum { MAX_IMAGE_BYTES = 256 << 20, MAX_IMAGE_PIXELS = 1 << 26 };

/* PNG of any colour type, JPEG, TGA or BMP. `name` is for the message. */
bool image_decode(const char *name, const void *bytes, size_t size, AshImage *image,
                  AshError *error);

/* Leaves alpha out if every pixel is opaque. The caller frees the data. */
Bytes image_encode_png(const AshImage *image);

/* Whether the name ends like that of a picture that can be read. */
bool image_has_extension(const char *path);

#endif
