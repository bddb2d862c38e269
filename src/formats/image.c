/* Reading pictures, through stb_image. */
#include "formats/image.h"

#include <stb_image.h>
#include <string.h>

#include "formats/binary.h"
#include "formats/gzip.h"

/* stb_image pads a TGA or BMP that is cut short with black, so its reads are watched. */
typedef struct Input {
    const uint8_t *at, *end;
    const char *read_ahead; /* stb's own buffer, which the last read of a whole file underfills */
    bool ran_out;
} Input;

static int read_input(void *context, char *bytes, int wanted) {
    Input *input = context;
    if (!input->read_ahead) input->read_ahead = bytes;
    int count = input->end - input->at < wanted ? (int)(input->end - input->at) : wanted;
    if (count < wanted && (count == 0 || bytes != input->read_ahead)) input->ran_out = true;
    memcpy(bytes, input->at, (size_t)count);
    input->at += count;
    return count;
}

static void skip_input(void *context, int count) {
    Input *input = context;
    input->at += input->end - input->at < count ? input->end - input->at : count;
}

static int is_input_over(void *context) {
    const Input *input = context;
    return input->at == input->end;
}

/* stb_image expands all of a PNG's data, up to a thousand times over, before it looks at how much
 * the picture needs. A small file can do no harm that way, and is spared the time of measuring. */
static bool is_overfull_png(const uint8_t *bytes, size_t size, int64_t pixels) {
    enum { HARMLESS_BYTES = 256 << 10, SIGNATURE_BYTES = 8, MOST_BYTES_A_PIXEL = 10 };
    if (size <= HARMLESS_BYTES || memcmp(bytes, "\x89PNG", 4) != 0) return false;
    ByteReader file = {bytes + SIGNATURE_BYTES, .left = size - SIGNATURE_BYTES};
    ByteWriter stream = {0};
    while (!file.overrun) {
        size_t length = read_big_endian(&file, 4);
        const uint8_t *chunk = read_bytes(&file, 4 + length + 4); /* its type, data and checksum */
        if (chunk && memcmp(chunk, "IDAT", 4) == 0) write_bytes(&stream, chunk + 4, length);
    }
    bool is_overfull =
        zlib_expands_past(stream.bytes, (size_t)pixels * MOST_BYTES_A_PIXEL + HARMLESS_BYTES);
    free(stream.bytes.data);
    return is_overfull;
}

bool image_decode(const char *name, const void *bytes, size_t size, AshImage *image,
                  AshError *error) {
    static const stbi_io_callbacks callbacks = {read_input, skip_input, is_input_over};
    *image = (AshImage){0};
    int width = 0, height = 0, channels = 0;
    if (size > MAX_IMAGE_BYTES ||
        !stbi_info_from_memory(bytes, (int)size, &width, &height, &channels)) {
        return ash_fail(error, "%s: not a PNG, JPEG, TGA or BMP image", name);
    }
    int64_t rows = llabs(height); /* a top-down BMP has a negative height */
    if (width > ASH_MAX_IMAGE_SIDE || rows > ASH_MAX_IMAGE_SIDE ||
        width * rows > MAX_IMAGE_PIXELS) {
        return ash_fail(error, "%s: the image is %dx%lld; the limits are %d a side and %d pixels",
                        name, width, (long long)rows, ASH_MAX_IMAGE_SIDE, MAX_IMAGE_PIXELS);
    }
    if (is_overfull_png(bytes, size, width * rows))
        return ash_fail(error, "%s: the image is damaged: it has far more data than pixels", name);
    Input input = {.at = bytes, .end = (const uint8_t *)bytes + size};
    void *pixels =
        stbi_load_from_callbacks(&callbacks, &input, &width, &height, &channels, STBI_rgb_alpha);
    if (!pixels || input.ran_out || width < 1 || height < 1) {
        free(pixels);
        return ash_fail(error, "%s: the image is %s", name,
                        input.ran_out ? "cut short" : "damaged");
    }
    *image = (AshImage){width, height, pixels};
    return true;
}

bool ash_image_load(const char *path, AshImage *image, AshError *error) {
    *image = (AshImage){0};
    Bytes bytes;
    if (!file_read(path, MAX_IMAGE_BYTES, &bytes, error)) return false;
    bool decoded = image_decode(path, bytes.data, bytes.size, image, error);
    free(bytes.data);
    return decoded;
}

bool image_has_extension(const char *path) {
    static const char *const extensions[] = {".png", ".jpg", ".jpeg", ".tga", ".bmp"};
    for (int i = 0; i < COUNT_OF(extensions); i++) {
        if (path_has_extension(path, extensions[i])) return true;
    }
    return false;
}
