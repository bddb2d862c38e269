/* Writing PNG. One fixed filter and zlib's fastest level: a screenshot must not stall the game. */
#include <string.h>
#include <zlib.h>

#include "base/memory.h"
#include "formats/image.h"

enum {
    CHUNK_HEAD = 8, /* the length and the type */
    CHUNK_OVERHEAD = CHUNK_HEAD + 4,
    HEADER_SIZE = 13,
    COLOR_TYPE_RGB = 2,
    COLOR_TYPE_RGBA = 6,
    FILTER_SUB = 1, /* each byte less the same byte of the pixel to its left */
};

static void put_big_endian(uint8_t *bytes, uint32_t value) {
    for (int i = 0; i < 4; i++) bytes[i] = (uint8_t)(value >> (24 - 8 * i));
}

/* Frames the `size` bytes that are already in place after the chunk's head. */
static void close_chunk(Bytes *png, const char type[4], size_t size) {
    uint8_t *chunk = png->data + png->size;
    put_big_endian(chunk, (uint32_t)size);
    memcpy(chunk + 4, type, 4);
    put_big_endian(chunk + CHUNK_HEAD + size, (uint32_t)crc32_z(0, chunk + 4, size + 4));
    png->size += CHUNK_OVERHEAD + size;
}

static bool has_alpha(const AshImage *image) {
    size_t count = (size_t)image->width * (size_t)image->height;
    for (size_t i = 0; i < count; i++) {
        if (image->pixels[i].a != UINT8_MAX) return true;
    }
    return false;
}

static Bytes filter_rows(const AshImage *image, bool with_alpha) {
    size_t row_size = 1 + (size_t)image->width * (with_alpha ? 4 : 3);
    Bytes rows = {.size = row_size * (size_t)image->height};
    uint8_t *out = rows.data = memory_alloc(rows.size);
    const AshColor *pixel = image->pixels;
    for (int y = 0; y < image->height; y++) {
        *out++ = FILTER_SUB;
        AshColor left = {0};
        for (int x = 0; x < image->width; x++, left = *pixel++) {
            *out++ = (uint8_t)(pixel->r - left.r);
            *out++ = (uint8_t)(pixel->g - left.g);
            *out++ = (uint8_t)(pixel->b - left.b);
            if (with_alpha) *out++ = (uint8_t)(pixel->a - left.a);
        }
    }
    return rows;
}

Bytes image_encode_png(const AshImage *image) {
    static const uint8_t signature[] = {0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    bool with_alpha = has_alpha(image);
    Bytes rows = filter_rows(image, with_alpha);
    uLongf packed_size = compressBound(rows.size);
    size_t capacity = sizeof signature + HEADER_SIZE + packed_size + 3 * CHUNK_OVERHEAD;
    Bytes png = {memory_zeroed(capacity + 1, 1), sizeof signature};
    memcpy(png.data, signature, sizeof signature);

    uint8_t *header = png.data + png.size + CHUNK_HEAD;
    put_big_endian(header, (uint32_t)image->width);
    put_big_endian(header + 4, (uint32_t)image->height);
    header[8] = 8; /* bits a channel */
    header[9] = with_alpha ? COLOR_TYPE_RGBA : COLOR_TYPE_RGB;
    close_chunk(&png, "IHDR", HEADER_SIZE);

    uint8_t *packed = png.data + png.size + CHUNK_HEAD;
    if (compress2(packed, &packed_size, rows.data, rows.size, Z_BEST_SPEED) != Z_OK) abort();
    close_chunk(&png, "IDAT", packed_size);
    close_chunk(&png, "IEND", 0);
    free(rows.data);
    return png;
}

bool ash_image_save_png(const char *path, const AshImage *image, AshError *error) {
    if (image->width < 1 || image->height < 1)
        return ash_fail(error, "%s: the image is empty", path);
    Bytes png = image_encode_png(image);
    bool written = ash_file_write(path, png.data, png.size, error);
    free(png.data);
    return written;
}
