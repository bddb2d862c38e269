/* Pictures of distant terrain. The land is red and builds are green, so a blue pixel is sky. */
#include <string.h>

#include "ashlar/render.h"
#include "ashlar/window.h"
#include "support/world_fixture.h"

enum { WIDTH = 320, HEIGHT = 180, PIXELS = WIDTH * HEIGHT, FAR_AWAY = 999000000 };

/* Plateaus with sheer walls, in a sea that is red too. */
static const char CLIFFS[] =
    "{\"stone\": \"wool_red\", \"sea\": {\"block\": \"glass_red\", \"level\": 50},"
    " \"height\": {\"type\": \"curve\", \"of\": {\"type\": \"simplex\", \"size\": 130},"
    "   \"points\": [[-1, 20], [-0.2, 45], [-0.2, 70], [0.3, 75], [0.3, 150], [1, 170]]},"
    " \"biomes\": {\"all\": {\"strata\": [{\"block\": \"wool_red\"}]}}}";
static const char PLAIN[] = "{\"stone\": \"wool_red\", \"height\": 63,"
                            " \"biomes\": {\"all\": {\"strata\": [{\"block\": \"bricks\"}]}}}";

typedef struct Studio {
    AshWindow *window;
    AshRenderer *renderer;
    AshColor pixels[PIXELS];
} Studio;

static int open_studio(void **state, AshWindowDesc desc) {
    static Studio studio;
    AshError error;
    desc.offscreen = true;
    desc.width = WIDTH;
    desc.height = HEIGHT;
    studio.window = ash_window_open(&desc, &error);
    assert_ok(studio.window, error);
    studio.renderer = ash_renderer_create(studio.window, &error);
    assert_ok(studio.renderer, error);
    *state = &studio;
    return 0;
}

static int open_core(void **state) {
    return open_studio(state, (AshWindowDesc){.gl = ASH_GL_CORE});
}

static int open_es(void **state) {
    return open_studio(state, (AshWindowDesc){.gl = ASH_GL_ES});
}

static int close_studio(void **state) {
    Studio *studio = *state;
    ash_renderer_destroy(studio->renderer);
    ash_window_close(studio->window);
    return 0;
}

static AshWorld *world_of(const char *preset, const char *path) {
    return fixture_create(
        &(AshWorldDesc){.path = path, .seed = 7, .preset = scratch_file("land.json", preset)});
}

static AshView view_from(AshVec3 eye, double yaw, double pitch) {
    return (AshView){.camera = {eye, .yaw = yaw, .pitch = pitch},
                     .graphics = {.distance = 48, .horizon = 2048},
                     .hour = 12};
}

static void keep_pixels(Studio *studio) {
    int width, height;
    AshColor *pixels = ash_renderer_read_pixels(studio->renderer, &width, &height);
    memcpy(studio->pixels, pixels, sizeof studio->pixels);
    ash_free(pixels);
}

static void shoot(Studio *studio, AshWorld *world, AshView view) {
    AshError error;
    assert_ok(ash_renderer_draw_complete(studio->renderer, world, &view, &error), error);
    keep_pixels(studio);
}

/* Returns whether everything has loaded. */
static bool draw_frame(Studio *studio, AshWorld *world, AshView view) {
    AshError error;
    assert_ok(ash_renderer_draw(studio->renderer, world, &view, &error), error);
    keep_pixels(studio);
    return ash_renderer_stats(studio->renderer).progress >= 1;
}

static bool is_land(AshColor color) {
    return color.r > color.b && color.r > color.g;
}

static bool is_sky(AshColor color) {
    return color.b > color.r + 40;
}

static bool is_build(AshColor color) {
    return color.g > color.r + 20 && color.g > color.b + 20;
}

static bool is_lit(AshColor color) {
    return color.r + color.g + color.b > 60;
}

static int count(const Studio *studio, bool (*matches)(AshColor)) {
    int total = 0;
    for (int i = 0; i < PIXELS; i++) total += matches(studio->pixels[i]);
    return total;
}

/* For a level camera, whose columns of pixels are upright planes. The skyline is where land
 * first shows through the haze. Sky behind red glass counts as a hole too. */
static void assert_no_sky_below_skyline(const Studio *studio) {
    for (int x = 0; x < WIDTH; x++) {
        int y = 0;
        while (y < HEIGHT &&
               !(is_land(studio->pixels[y * WIDTH + x]) && studio->pixels[y * WIDTH + x].b < 80))
            y++;
        assert_true(y < HEIGHT);
        for (; y < HEIGHT; y++) {
            AshColor color = studio->pixels[y * WIDTH + x];
            if (color.b > 120) fail_msg("sky below the skyline at pixel %d, %d", x, y);
        }
    }
}

static void cliffs_across_the_boundaries_leave_no_hole(void **state) {
    AshWorld *world = world_of(CLIFFS, NULL);
    Random random = {1};
    for (int i = 0; i < 12; i++) {
        int x = random_int(&random, -300, 300) + (i < 9 ? 0 : FAR_AWAY);
        int z = random_int(&random, -300, 300);
        double y = ash_world_height(world, x, z) + (i % 2 ? 2.6 : 60);
        AshView view = view_from((AshVec3){x + 0.5, y, z + 0.5}, random_real(&random, 0, 360), 0);
        shoot(*state, world, view);
        assert_no_sky_below_skyline(*state);
    }
    ash_world_close(world);
}

static void looking_down_shows_only_land(void **state) {
    AshWorld *world = world_of(CLIFFS, NULL);
    for (int y = 200; y <= 800; y *= 2) {
        shoot(*state, world, view_from((AshVec3){10.3, y, -20.6}, 25, -90));
        assert_int_equal(count(*state, is_sky), 0);
    }
    ash_world_close(world);
}

/* The flight is faster than any loading, and goes on for as long as the workers take. */
static void no_hole_opens_while_tiles_and_columns_change(void **state) {
    AshWorld *world = world_of(CLIFFS, NULL);
    AshView view = view_from((AshVec3){0, 230, 0}, 90, -90);
    while (!draw_frame(*state, world, view)) continue;
    for (int frame = 0; frame < 40; frame++) {
        view.camera.position.x += 9;
        draw_frame(*state, world, view);
        assert_int_equal(count(*state, is_sky), 0);
    }
    ash_world_close(world);
}

static void builds_show_saved_or_not_and_go_with_undo(void **state) {
    const char *path = scratch_path("builds.ashlar");
    AshWorld *world = world_of(PLAIN, path);
    AshView view = view_from((AshVec3){0, 90, 0}, 0, 0);
    view.camera.fov = 30;
    fixture_fill(world, (AshBox){{-80, 64, -303}, {-77, 140, -300}}, "wool_lime");
    shoot(*state, world, view);
    int tower = count(*state, is_build);
    assert_in_range(tower, 4 * 76, 7 * 90);

    fixture_fill(world, (AshBox){{40, 160, -620}, {139, 179, -600}}, "wool_lime");
    shoot(*state, world, view);
    int both = count(*state, is_build);
    assert_in_range(both - tower, 55 * 11, 60 * 14); /* with nothing under it */
    ash_world_undo(world);
    while (!draw_frame(*state, world, view)) continue;
    assert_int_equal(count(*state, is_build), tower);

    ash_world_redo(world);
    fixture_save_and_close(world);
    world = fixture_open(&(AshWorldDesc){.path = path});
    shoot(*state, world, view);
    assert_int_equal(count(*state, is_build), both);
    ash_world_close(world);
}

static void excavations_show(void **state) {
    AshWorld *world = world_of(PLAIN, NULL);
    AshView view = view_from((AshVec3){0, 200, 0}, 0, -45);
    fixture_fill(world, (AshBox){{-40, 30, -220}, {40, 30, -100}}, "wool_lime");
    shoot(*state, world, view);
    assert_int_equal(count(*state, is_build), 0);
    fixture_fill(world, (AshBox){{-40, 31, -220}, {40, 63, -100}}, "air");
    shoot(*state, world, view);
    assert_true(count(*state, is_build) > 800);
    ash_world_close(world);
}

static void a_long_tunnel_stays_dark(void **state) {
    AshWorld *world = world_of(PLAIN, NULL);
    fixture_fill(world, (AshBox){{-20, 5, -200}, {20, 40, 10}}, "air");
    shoot(*state, world, view_from((AshVec3){0.5, 20, 0.5}, 0, 0));
    assert_int_equal(count(*state, is_lit), 0);
    ash_world_close(world);
}

static void the_picture_is_the_same_far_from_the_origin(void **state) {
    Studio *studio = *state;
    static AshColor at_origin[PIXELS];
    AshWorld *world = world_of(PLAIN, NULL);
    for (int x = 0; x <= FAR_AWAY; x += FAR_AWAY / 8192 * 8192) {
        fixture_fill(world, (AshBox){{x - 9, 64, -150}, {x + 20, 99, -140}}, "wool_lime");
        shoot(studio, world, view_from((AshVec3){x + 0.25, 90, 0.25}, 10, -5));
        assert_true(count(studio, is_build) > 500);
        if (x == 0) memcpy(at_origin, studio->pixels, sizeof at_origin);
    }
    assert_memory_equal(at_origin, studio->pixels, sizeof at_origin);
    ash_world_close(world);
}

static void culling_tiles_changes_no_pixel(void **state) {
    Studio *studio = *state;
    static AshColor culled[PIXELS];
    AshWorld *world = world_of(PLAIN, NULL);
    fixture_fill(world, (AshBox){{-30, 64, -12}, {2, 72, -10}}, "wool_lime");
    AshView view = view_from((AshVec3){0.3, 66.6, 0.4}, 5, 3);
    shoot(studio, world, view);
    memcpy(culled, studio->pixels, sizeof culled);
    int calls = ash_renderer_stats(studio->renderer).draw_calls;
    view.debug.no_frustum_culling = true;
    shoot(studio, world, view);
    assert_memory_equal(culled, studio->pixels, sizeof culled);
    assert_true(2 * calls < ash_renderer_stats(studio->renderer).draw_calls);
    ash_world_close(world);
}

static void memory_stays_flat_on_a_journey(void **state) {
    Studio *studio = *state;
    AshWorld *world = world_of(PLAIN, NULL);
    size_t first = 0;
    for (int leg = 0; leg < 8; leg++) {
        shoot(studio, world, view_from((AshVec3){leg * 2048, 90, 0}, 90, 0));
        size_t bytes = ash_renderer_stats(studio->renderer).gpu_bytes;
        if (leg == 0) first = bytes;
        assert_true(bytes < first + first / 10);
    }
    ash_world_close(world);
}

int main(void) {
    const struct CMUnitTest core[] = {
        cmocka_unit_test(cliffs_across_the_boundaries_leave_no_hole),
        cmocka_unit_test(looking_down_shows_only_land),
        cmocka_unit_test(no_hole_opens_while_tiles_and_columns_change),
        cmocka_unit_test(builds_show_saved_or_not_and_go_with_undo),
        cmocka_unit_test(a_long_tunnel_stays_dark),
        cmocka_unit_test(culling_tiles_changes_no_pixel),
        cmocka_unit_test(memory_stays_flat_on_a_journey),
    };
    const struct CMUnitTest es[] = {
        cmocka_unit_test(excavations_show),
        cmocka_unit_test(the_picture_is_the_same_far_from_the_origin),
    };
    return cmocka_run_group_tests(core, open_core, close_studio) +
           cmocka_run_group_tests(es, open_es, close_studio);
}
