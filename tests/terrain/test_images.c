/* Blend maps and height maps against their formulas. */
#include <stdio.h>

#include "base/files.h"
#include "terrain/land.h"

/* Returns the preset's path. */
static const char *write_blend_preset(const char *file) {
    char *text = string_format(
        "{'extends': 'blend_map', 'biomes': {'green': {'trees': null, 'plants': null}},"
        " 'height': {'file': '%s', 'size': 1, 'weights': [40, 9, -12], 'offset': 30},"
        " 'fields': {'channel': {'file': '%s', 'size': 1}}}",
        file, file);
    const char *path = land_write_json("blend.json", text);
    free(text);
    return path;
}

static void assert_follows_the_formula(Land *land, const AshImage *image) {
    const AshBlock surfaces[] = {land_block_named("stone"), land_block_named("grass"),
                                 land_block_named("dirt")};
    for (int repeat = -1; repeat <= 1; repeat++) {
        int32_t left = repeat * (FAR_AWAY / image->width) * image->width,
                top = repeat * image->height;
        for (int i = 0; i < image->width * image->height; i++) {
            AshColor pixel = image->pixels[i];
            int32_t x = left + i % image->width, z = top + i / image->width;
            int height = (30 * 255 + pixel.r * 40 + pixel.g * 9 - pixel.b * 12) / 255;
            int strongest = pixel.r >= pixel.g && pixel.r >= pixel.b ? 0
                            : pixel.g >= pixel.b                     ? 1
                                                                     : 2;
            assert_int_equal(land_get(land, x, height, z), surfaces[strongest]);
            assert_int_equal(land_get(land, x, height + 1, z), ASH_AIR);
        }
    }
}

static void a_blend_map_outlives_its_file(void **state) {
    (void)state;
    Random random = {1};
    AshColor pixels[23 * 17];
    for (int i = 0; i < COUNT_OF(pixels); i++) {
        uint64_t bits = random_bits(&random);
        pixels[i] = (AshColor){(uint8_t)bits, (uint8_t)(bits >> 8), (uint8_t)(bits >> 16), 255};
    }
    AshImage image = {23, 17, pixels};
    AshError error;
    assert_ok(ash_image_save_png(scratch_path("Paint.png"), &image, &error), error);
    char *resolved =
        terrain_resolve_preset(land_content(), write_blend_preset(".\\\\paint.PNG"), &error);
    assert_ok(resolved, error);
    assert_int_equal(remove(scratch_path("Paint.png")), 0);

    Land land = land_open(scratch_file("resolved.json", resolved), 1);
    assert_follows_the_formula(&land, &image);
    land_close(&land);
    free(resolved);
}

static void the_sample_blend_map_follows_the_formula(void **state) {
    (void)state;
    const char *samples = getenv("ASHLAR_SAMPLES");
    if (!samples) skip();
    char *path = path_join(samples, "Terrain_blend_map.tga");
    Bytes bytes;
    AshError error;
    assert_ok(file_read(path, 1 << 20, &bytes, &error), error);
    assert_ok(ash_file_write(scratch_path("sample.tga"), bytes.data, bytes.size, &error), error);

    /* Decoded here, apart from the engine: an 18-byte header, then blue, green, red, bottom row
     * first. */
    enum { SIDE = 128, HEADER = 18 };
    static AshColor pixels[SIDE * SIDE];
    for (int i = 0; i < SIDE * SIDE; i++) {
        const uint8_t *stored =
            &bytes.data[HEADER + bytes.data[0] + 3 * ((SIDE - 1 - i / SIDE) * SIDE + i % SIDE)];
        pixels[i] = (AshColor){stored[2], stored[1], stored[0], 255};
    }
    Land land = land_open(write_blend_preset("sample.tga"), 1);
    assert_follows_the_formula(&land, &(AshImage){SIDE, SIDE, pixels});
    land_close(&land);
    free(bytes.data);
    free(path);
}

static void a_grey_map_is_stretched_smoothly_or_in_steps(void **state) {
    (void)state;
    AshColor pixels[] = {{0, 0, 0, 255}, {255, 255, 255, 255}};
    AshError error;
    assert_ok(ash_image_save_png(scratch_path("grey.png"), &(AshImage){2, 1, pixels}, &error),
              error);
    Land smooth = land_open("{'height': {'type': 'image', 'file': 'grey.png', 'size': 8,"
                            " 'scale': 80, 'offset': 10}, " BARE_BIOMES "}",
                            1);
    Land stepped = land_open(
        land_write_json("stepped.json", "{'extends': 'land.json', 'height': {'smooth': false}}"),
        1);
    for (int x = -16; x < 16; x++) {
        assert_int_equal(land_sample(&smooth, x, 3).ground, 90 - 10 * abs(abs(x) - 8));
        assert_int_equal(land_sample(&stepped, x, 3).ground, x & 8 ? 90 : 10);
    }
    land_close(&smooth);
    land_close(&stepped);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_blend_map_outlives_its_file),
        cmocka_unit_test(the_sample_blend_map_follows_the_formula),
        cmocka_unit_test(a_grey_map_is_stretched_smoothly_or_in_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
