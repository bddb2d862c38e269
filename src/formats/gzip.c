#include "formats/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include "base/memory.h"

enum { GZIP_WINDOW = MAX_WBITS + 16, MEMORY_LEVEL = 8, QUICK_LEVEL = 4, SCRATCH_BYTES = 1 << 16 };

bool gzip_is_recognised(Bytes file) {
    return file.size >= 2 && file.data[0] == 0x1F && file.data[1] == 0x8B;
}

/* With no `output` it only measures. */
static const char *expand_into(Bytes file, int window, uint8_t *output, size_t limit,
                               size_t *size) {
    z_stream stream = {.next_in = file.data, .avail_in = (uInt)file.size};
    int status = inflateInit2(&stream, window);
    uint8_t scratch[SCRATCH_BYTES];
    while (status == Z_OK && stream.total_out <= limit) {
        stream.next_out = output ? output + stream.total_out : scratch;
        stream.avail_out = output ? (uInt)(limit + 1 - stream.total_out) : SCRATCH_BYTES;
        status = inflate(&stream, Z_NO_FLUSH);
    }
    *size = stream.total_out;
    inflateEnd(&stream);
    if (*size > limit) return "it expands to more than the limit of 512 MiB";
    if (status == Z_BUF_ERROR) return "it is cut off: its compressed data ends early";
    return status == Z_STREAM_END ? NULL : "it is corrupt: its compressed data does not check";
}

/* Measuring first takes twice as long, but then a file that lies about its size costs no memory. */
const char *gzip_expand(Bytes file, size_t limit, Bytes *result) {
    *result = (Bytes){0};
    size_t size = 0;
    const char *fault = expand_into(file, GZIP_WINDOW, NULL, limit, &size);
    if (fault) return fault;
    result->data = calloc(size + 1, 1);
    if (!result->data) return "there is not enough memory for it";
    return expand_into(file, GZIP_WINDOW, result->data, size, &result->size);
}

bool zlib_expands_past(Bytes stream, size_t limit) {
    size_t size = 0;
    expand_into(stream, MAX_WBITS, NULL, limit, &size);
    return size > limit;
}

Bytes gzip_compress(Bytes bytes) {
    z_stream stream = {.next_in = bytes.data, .avail_in = (uInt)bytes.size};
    deflateInit2(&stream, QUICK_LEVEL, Z_DEFLATED, GZIP_WINDOW, MEMORY_LEVEL, Z_DEFAULT_STRATEGY);
    stream.avail_out = (uInt)deflateBound(&stream, bytes.size);
    uint8_t *output = stream.next_out = NEW_ARRAY(uint8_t, stream.avail_out + 1);
    deflate(&stream, Z_FINISH);
    Bytes result = {output, stream.total_out};
    deflateEnd(&stream);
    return result;
}
