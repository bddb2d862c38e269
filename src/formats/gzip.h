/* gzip files and zlib streams, in memory. The caller frees the results. */
#ifndef FORMATS_GZIP_H
#define FORMATS_GZIP_H

#include "base/files.h"

bool gzip_is_recognised(Bytes file);

/* Returns the cause of a failure, which leaves `result` empty, or NULL. */
const char *gzip_expand(Bytes file, size_t limit, Bytes *result);

/* Whether a zlib stream expands to more than `limit` bytes. It keeps none of them. */
bool zlib_expands_past(Bytes stream, size_t limit);

Bytes gzip_compress(Bytes bytes);

#endif
