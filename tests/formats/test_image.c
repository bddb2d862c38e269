#include <stb_image_write.h>
#include <string.h>
#include <zlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "formats/image.h"
#include "support/check.h"

static AshImage decode(const void *bytes, size_t size) {
    AshImage image;
    AshError error;
    assert_ok(image_decode("picture", bytes, size, &image, &error), error);
    return image;
}

static void written_pictures_read_back_exactly(void **state) {
    (void)state;
    Random random = {1};
    for (int round = 0; round < 40; round++) {
        AshImage image = {random_int(&random, 1, 70), random_int(&random, 1, 70), NULL};
        int count = image.width * image.height;
        image.pixels = NEW_ARRAY(AshColor, count);
        for (int i = 0; i < count; i++) {
            uint64_t bits = random_bits(&random);
            memcpy(&image.pixels[i], &bits, sizeof(AshColor));
            if (round % 2) image.pixels[i].a = 255;
        }
        Bytes png = image_encode_png(&image);
        AshImage back = decode(png.data, png.size);
        assert_int_equal(back.width, image.width);
        assert_memory_equal(back.pixels, image.pixels, (size_t)count * sizeof(AshColor));
        free(back.pixels);
        free(png.data);
        free(image.pixels);
    }
}

static void add_chunk(Text *png, const char *type, const void *data, size_t size) {
    text_add_bytes(png, (uint8_t[]){0, 0, 0, (uint8_t)size}, 4);
    text_add(png, type);
    text_add_bytes(png, data, size);
    uint32_t sum = (uint32_t)crc32_z(0, (uint8_t *)png->chars + png->length - size - 4, size + 4);
    for (int shift = 24; shift >= 0; shift -= 8)
        text_add_bytes(png, &(uint8_t){(uint8_t)(sum >> shift)}, 1);
}

/* A PNG of one row, whose samples start with these. A palette has two colours, the second clear. */
static Text make_png(int width, uint8_t color_type, uint8_t depth, const uint8_t samples[8]) {
    enum { PALETTE = 3 };
    static const int channels[] = {1, 0, 3, 1, 2, 0, 4};
    Text png = {0};
    text_add(&png, "\x89PNG\r\n\x1A\n");
    uint8_t header[13] = {0,     0,         (uint8_t)(width >> 8), (uint8_t)width, 0, 0, 0, 1,
                          depth, color_type};
    add_chunk(&png, "IHDR", header, sizeof header);
    if (color_type == PALETTE) {
        add_chunk(&png, "PLTE", (uint8_t[]){1, 2, 3, 40, 50, 60}, 6);
        add_chunk(&png, "tRNS", (uint8_t[]){255, 0}, 2);
    }
    uint8_t row[9] = {0}, packed[64];
    memcpy(row + 1, samples, 8);
    uLongf size = sizeof packed;
    int row_size = 1 + (channels[color_type] * depth + 7) / 8;
    compress(packed, &size, row, (uLong)row_size);
    add_chunk(&png, "IDAT", packed, size);
    add_chunk(&png, "IEND", "", 0);
    return png;
}

static void every_png_colour_type_is_read(void **state) {
    (void)state;
    static const struct {
        uint8_t color_type, depth, samples[8];
        AshColor expected;
    } cases[] = {
        {0, 1, {0x80}, {255, 255, 255, 255}},
        {0, 16, {90, 90}, {90, 90, 90, 255}},
        {2, 16, {10, 10, 20, 20, 30, 30}, {10, 20, 30, 255}},
        {3, 2, {0x40}, {40, 50, 60, 0}},
        {3, 8, {0}, {1, 2, 3, 255}},
        {4, 8, {70, 128}, {70, 70, 70, 128}},
        {6, 16, {1, 1, 2, 2, 3, 3, 4, 4}, {1, 2, 3, 4}},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Text png = make_png(1, cases[i].color_type, cases[i].depth, cases[i].samples);
        AshImage image = decode(png.chars, png.length);
        assert_memory_equal(image.pixels, &cases[i].expected, sizeof(AshColor));
        free(image.pixels);
        free(png.chars);
    }
}

static void collect(void *file, void *bytes, int size) {
    text_add_bytes(file, bytes, (size_t)size);
}

static void other_formats_are_read_upright_and_refused_if_cut_short(void **state) {
    (void)state;
    enum { SIZE = 32, HALF = SIZE * SIZE / 2 };
    uint8_t pixels[SIZE * SIZE][3] = {{0}}; /* red above blue */
    for (int i = 0; i < SIZE * SIZE; i++) pixels[i][i < HALF ? 0 : 2] = 200;
    Text files[5] = {{0}};
    stbi_write_bmp_to_func(collect, &files[0], SIZE, SIZE, 3, pixels);
    stbi_write_tga_to_func(collect, &files[1], SIZE, SIZE, 3, pixels);
    stbi_write_tga_with_rle = 0;
    stbi_write_tga_to_func(collect, &files[2], SIZE, SIZE, 3, pixels);
    stbi_write_jpg_to_func(collect, &files[3], SIZE, SIZE, 3, pixels, 95);
    stbi_write_png_to_func(collect, &files[4], SIZE, SIZE, 3, pixels, 0);
    for (int i = 0; i < COUNT_OF(files); i++) {
        AshImage image = decode(files[i].chars, files[i].length);
        assert_in_range(image.pixels[0].r, 195, 205);
        assert_in_range(image.pixels[SIZE * SIZE - 1].b, 195, 205);
        free(image.pixels);
        AshError error;
        assert_false(image_decode("cut", files[i].chars, files[i].length - 20, &image, &error));
        assert_contains(error.message, "cut: the image is ");
        free(files[i].chars);
    }
}

static void huge_and_foreign_files_are_refused(void **state) {
    (void)state;
    AshImage image;
    AshError error;
    Text png = make_png(ASH_MAX_IMAGE_SIDE + 1, 0, 8, (uint8_t[8]){0});
    assert_false(image_decode("huge", png.chars, png.length, &image, &error));
    assert_contains(error.message, "huge: the image is 16385x1; the limits are");
    free(png.chars);
    assert_false(ash_image_load(scratch_file("words.png", "no picture here"), &image, &error));
    assert_contains(error.message, "words.png: not a PNG, JPEG, TGA or BMP");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(written_pictures_read_back_exactly),
        cmocka_unit_test(every_png_colour_type_is_read),
        cmocka_unit_test(other_formats_are_read_upright_and_refused_if_cut_short),
        cmocka_unit_test(huge_and_foreign_files_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
