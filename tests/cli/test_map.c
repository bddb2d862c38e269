/* ashlar map, through the real program. */
#include "ashlar/image.h"
#include "support/program.h"

static AshImage draw(const char *world, const char *center, const char *radius, const char *scale) {
    const char *path = scratch_path("map.png");
    assert_status(RUN_ASHLAR("map", world, "-o", path, "--center", center, "--radius", radius,
                             "--scale", scale),
                  0);
    AshImage image;
    AshError error;
    assert_ok(ash_image_load(path, &image, &error), error);
    return image;
}

static AshColor pixel(const AshImage *image, int x, int y) {
    return image->pixels[y * image->width + x];
}

static void builds_show_in_their_place_at_any_scale(void **state) {
    (void)state;
    const char *world = scratch_path("flat.ashlar");
    assert_status(RUN_ASHLAR("new", world, "--preset", "flat"), 0);
    assert_status(program_run(&(ProgramDesc){.arguments = WORDS("exec", world),
                                             .input = "set -999000003 64 21 wool_red\n"}),
                  0);
    const char *const scales[] = {"1", "8"};
    for (int i = 0, scale = 1; i < 2; i++, scale *= 8) {
        AshImage image = draw(world, "-999000010,0", "40", scales[i]);
        assert_int_equal(image.width, 80 / scale);
        for (int p = 0; p < image.width * image.height; p++) {
            bool built = p % image.width == 47 / scale && p / image.width == 61 / scale;
            assert_int_equal(image.pixels[p].r > image.pixels[p].g, built);
        }
        ash_free(image.pixels);
    }
}

static void water_is_blue_and_hills_are_lit_from_the_top_left(void **state) {
    (void)state;
    const char *world = scratch_path("waves.ashlar");
    assert_status(RUN_ASHLAR("new", world, "--preset", "waves"), 0);
    const char *const scales[] = {"1", "2"};
    for (int scale = 1; scale <= 2; scale++) {
        AshImage image = draw(world, "48,48", "48", scales[scale - 1]);
        AshColor pond = pixel(&image, 72 / scale, 72 / scale);
        assert_true(pond.b > pond.g && pond.g > pond.r);
        int lit = 0, shaded = 0; /* the two sides of the hill at (24, 24) */
        for (int i = 6 / scale; i < 20 / scale; i++) {
            lit += pixel(&image, 24 / scale - i, 24 / scale - i).g;
            shaded += pixel(&image, 24 / scale + i, 24 / scale + i).g;
        }
        assert_true(lit > shaded * 1.1);
        ash_free(image.pixels);
    }
}

static void impossible_maps_are_refused(void **state) {
    (void)state;
    const char *world = scratch_path("refused.ashlar"), *path = scratch_path("refused.png");
    assert_status(RUN_ASHLAR("new", world, "--preset", "flat"), 0);
    assert_refused(RUN_ASHLAR("map", world, "-o", path, "--radius", "0"), 2, "--radius");
    assert_refused(RUN_ASHLAR("map", world, "-o", path, "--radius", "9000", "--scale", "1"), 1,
                   "a scale of 3");
    assert_refused(RUN_ASHLAR("map", world, "-o", scratch_path("no/folder.png"), "--radius", "4"),
                   1, "folder.png");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(builds_show_in_their_place_at_any_scale),
        cmocka_unit_test(water_is_blue_and_hills_are_lit_from_the_top_left),
        cmocka_unit_test(impossible_maps_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
