/* ashlar render, through the real program. */
#include "ashlar/files.h"
#include "ashlar/image.h"
#include "support/program.h"

#define SMALL "--size", "96x54", "--quality", "low", "--distance", "32", "--horizon", "0"

static int make_world(void **state) {
    *state = (void *)scratch_path("flat.ashlar");
    assert_status(RUN_ASHLAR("new", *state, "--preset", "flat"), 0);
    return 0;
}

static void it_draws_the_view_with_no_display(void **state) {
    const char *const kinds[] = {"core", "es"};
    for (int i = 0; i < 2; i++) {
        const char *path = scratch_path("view.png");
        const char *output =
            assert_status(RUN_ASHLAR("render", *state, "-o", path, SMALL, "--pos", "-5,66,-5",
                                     "--look", "30,0", "--time", "12", "--gl", kinds[i], "--json"),
                          0);
        assert_contains(output, "\"quads\": ");
        assert_contains(output, "\"draw_calls\": ");
        AshImage image;
        AshError error;
        assert_ok(ash_image_load(path, &image, &error), error);
        assert_int_equal(image.width, 96);
        assert_int_equal(image.height, 54);
        AshColor sky = image.pixels[20 * 96 + 48], grass = image.pixels[50 * 96 + 48];
        assert_true(sky.b > 200 && grass.g > grass.b + 40);
        ash_free(image.pixels);
    }
}

static void a_wireframe_shows_the_sky_through_the_ground(void **state) {
    const char *path = scratch_path("edges.png");
    assert_status(RUN_ASHLAR("render", *state, "-o", path, SMALL, "--pos", "16,90,16", "--look",
                             "0,-90", "--time", "12", "--wireframe"),
                  0);
    AshImage image;
    AshError error;
    assert_ok(ash_image_load(path, &image, &error), error);
    int pixels = image.width * image.height, grass = 0;
    for (int i = 0; i < pixels; i++) grass += image.pixels[i].g > image.pixels[i].b;
    assert_in_range(grass, 100, pixels / 4);
    ash_free(image.pixels);
}

static void a_faulty_shader_gives_no_picture(void **state) {
    scratch_file("pack/shaders/blocks.glsl", "\nnot a shader\n");
    const char *path = scratch_path("faulty.png");
    assert_refused(RUN_ASHLAR("render", *state, "-o", path, SMALL, "--pack", scratch_path("pack")),
                   1, "pack/shaders/blocks.glsl:2: ");
    assert_false(ash_file_info(path).exists);
}

static void a_bad_output_is_named(void **state) {
    assert_refused(RUN_ASHLAR("render", *state, "-o", scratch_path("no/such.png"), SMALL), 1,
                   "no/such.png");
    assert_refused(RUN_ASHLAR("render", *state), 2, "OUT.png");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_draws_the_view_with_no_display),
        cmocka_unit_test(a_wireframe_shows_the_sky_through_the_ground),
        cmocka_unit_test(a_faulty_shader_gives_no_picture),
        cmocka_unit_test(a_bad_output_is_named),
    };
    return cmocka_run_group_tests(tests, make_world, NULL);
}
