/* Pictures of distant terrain. The land is red and builds are green, so a blue pixel is sky. */
#include "render/studio.h"

enum { FAR_AWAY = 999000000 };

/* Plateaus with sheer walls, in a sea that is red too. */
static const char CLIFFS[] =
    "{\"stone\": \"wool_red\", \"sea\": {\"block\": \"glass_red\", \"level\": 50},"
    " \"height\": {\"type\": \"curve\", \"of\": {\"type\": \"simplex\", \"size\": 130},"
    "   \"points\": [[-1, 20], [-0.2, 45], [-0.2, 70], [0.3, 75], [0.3, 150], [1, 170]]},"
    " \"biomes\": {\"all\": {\"strata\": [{\"block\": \"wool_red\"}]}}}";
static const char PLAIN[] = "{\"stone\": \"wool_red\", \"height\": 63,"
                            " \"biomes\": {\"all\": {\"strata\": [{\"block\": \"bricks\"}]}}}";

static Studio *studio_with(void **state, const char *preset, const char *path) {
    Studio *studio = *state;
    studio_load(studio, &(AshWorldDesc){
                            .path = path, .seed = 7, .preset = scratch_file("land.json", preset)});
    studio->view.graphics.distance = 48;
    studio->view.graphics.horizon = 2048;
    return studio;
}

/* Draws as a game does, and returns whether everything has loaded. */
static bool draw_frame(Studio *studio) {
    AshError error;
    assert_ok(ash_renderer_draw(studio->renderer, studio->world, &studio->view, &error), error);
    return ash_renderer_stats(studio->renderer).progress >= 1;
}

static bool is_clear_land(AshColor color) {
    return color.r > color.b && color.r > color.g && color.b < 80;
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

static int count(Photo photo, bool (*matches)(AshColor)) {
    int total = 0;
    for (int i = 0; i < STUDIO_PIXELS; i++) total += matches(photo.pixels[i]);
    return total;
}

/* For a level camera, whose columns of pixels are upright planes. The skyline is where land first
 * shows through the haze. Sky behind red glass counts as a hole too. */
static void assert_no_sky_below_skyline(Photo photo) {
    for (int x = 0; x < STUDIO_WIDTH; x++) {
        int y = 0;
        while (y < STUDIO_HEIGHT && !is_clear_land(photo.pixels[y * STUDIO_WIDTH + x])) y++;
        assert_true(y < STUDIO_HEIGHT);
        for (; y < STUDIO_HEIGHT; y++) {
            if (photo.pixels[y * STUDIO_WIDTH + x].b > 120)
                fail_msg("sky below the skyline at pixel %d, %d", x, y);
        }
    }
}

static void cliffs_across_the_boundaries_leave_no_hole(void **state) {
    Studio *studio = studio_with(state, CLIFFS, NULL);
    Random random = {1};
    for (int i = 0; i < 12; i++) {
        int x = random_int(&random, -300, 300) + (i < 9 ? 0 : FAR_AWAY);
        int z = random_int(&random, -300, 300);
        double y = ash_world_height(studio->world, x, z) + (i % 2 ? 2.6 : 60);
        studio_look(studio, (AshVec3){x + 0.5, y, z + 0.5}, random_real(&random, 0, 360), 0);
        assert_no_sky_below_skyline(studio_shoot(studio));
    }
}

static void looking_down_shows_only_land(void **state) {
    Studio *studio = studio_with(state, CLIFFS, NULL);
    for (int y = 200; y <= 800; y *= 2) {
        studio_look(studio, (AshVec3){10.3, y, -20.6}, 25, -90);
        assert_int_equal(count(studio_shoot(studio), is_sky), 0);
    }
}

/* The flight does not wait for the workers, so on a slow machine it outruns them. */
static void no_hole_opens_while_tiles_and_columns_change(void **state) {
    Studio *studio = studio_with(state, CLIFFS, NULL);
    studio_look(studio, (AshVec3){0, 230, 0}, 90, -90);
    while (!draw_frame(studio)) continue;
    for (int frame = 0; frame < 40; frame++) {
        studio->view.camera.position.x += 9;
        draw_frame(studio);
        assert_int_equal(count(studio_read(studio), is_sky), 0);
    }
}

static void columns_are_handed_over_gradually(void **state) {
    Studio *studio = studio_with(state, PLAIN, NULL);
    studio_look(studio, (AshVec3){16, 120, 0}, 0, -35);
    studio->view.camera.fov = 12;
    static const int DISTANCES[] = {70, 60, 70}; /* the column in view starts 64 blocks off */
    studio->view.graphics.distance = DISTANCES[0];
    studio_shoot(studio);
    studio->view.camera.position.y++;
    while (!draw_frame(studio)) continue;
    for (int i = 1; i < 3; i++) {
        Photo before = studio_read(studio), last = before;
        studio->view.graphics.distance = DISTANCES[i];
        int largest_change = 0;
        for (bool is_done = false; !is_done;) {
            is_done = draw_frame(studio);
            Photo photo = studio_read(studio);
            assert_int_equal(count(photo, is_sky), 0);
            int change = photos_differ(&last, &photo, 8);
            if (change > largest_change) largest_change = change;
            last = photo;
        }
        assert_below(STUDIO_PIXELS / 10.0, photos_differ(&before, &last, 8));
        assert_below(largest_change, 0.7 * photos_differ(&before, &last, 8));
    }
}

/* A block is 0.9 pixels wide at the tower, and 0.45 at the floating slab. */
static void builds_show_saved_or_not_and_go_with_undo(void **state) {
    const char *path = scratch_path("builds.ashlar");
    Studio *studio = studio_with(state, PLAIN, path);
    studio_look(studio, (AshVec3){0, 90, 0}, 0, 0);
    studio->view.camera.fov = 30;
    studio_fill(studio, (AshCell){-80, 64, -303}, (AshCell){-77, 140, -300}, "wool_lime");
    int tower = count(studio_shoot(studio), is_build);
    assert_in_range(tower, 3 * 66, 5 * 72);

    studio_fill(studio, (AshCell){40, 160, -620}, (AshCell){139, 179, -600}, "wool_lime");
    int both = count(studio_shoot(studio), is_build);
    assert_in_range(both - tower, 43 * 8, 48 * 11);
    ash_world_undo(studio->world);
    while (!draw_frame(studio)) continue;
    assert_int_equal(count(studio_read(studio), is_build), tower);

    ash_world_redo(studio->world);
    fixture_save_and_close(studio->world);
    studio->world = fixture_open(&(AshWorldDesc){.path = path});
    assert_int_equal(count(studio_shoot(studio), is_build), both);
}

static void excavations_show(void **state) {
    Studio *studio = studio_with(state, PLAIN, NULL);
    studio_look(studio, (AshVec3){0, 200, 0}, 0, -45);
    studio_fill(studio, (AshCell){-40, 30, -220}, (AshCell){40, 30, -100}, "wool_lime");
    assert_int_equal(count(studio_shoot(studio), is_build), 0);
    studio_fill(studio, (AshCell){-40, 31, -220}, (AshCell){40, 63, -100}, "air");
    assert_true(count(studio_shoot(studio), is_build) > 500);
}

static void a_long_tunnel_stays_dark(void **state) {
    Studio *studio = studio_with(state, PLAIN, NULL);
    studio_fill(studio, (AshCell){-20, 5, -200}, (AshCell){20, 40, 10}, "air");
    studio_look(studio, (AshVec3){0.5, 20, 0.5}, 0, 0);
    assert_int_equal(count(studio_shoot(studio), is_lit), 0);
}

static Photo shoot_wall_at(Studio *studio, int x) {
    studio_fill(studio, (AshCell){x - 9, 64, -150}, (AshCell){x + 20, 99, -140}, "wool_lime");
    studio_look(studio, (AshVec3){x + 0.25, 90, 0.25}, 10, -5);
    return studio_shoot(studio);
}

static void the_picture_is_the_same_far_from_the_origin(void **state) {
    enum { LARGEST_TILE = 8192 };
    Studio *studio = studio_with(state, PLAIN, NULL);
    Photo here = shoot_wall_at(studio, 0);
    Photo there = shoot_wall_at(studio, FAR_AWAY - FAR_AWAY % LARGEST_TILE);
    assert_true(count(here, is_build) > 300);
    assert_int_equal(photos_differ(&here, &there, 0), 0);
}

static void culling_tiles_changes_no_pixel(void **state) {
    Studio *studio = studio_with(state, PLAIN, NULL);
    studio_fill(studio, (AshCell){-30, 64, -12}, (AshCell){2, 72, -10}, "wool_lime");
    studio_look(studio, (AshVec3){0.3, 66.6, 0.4}, 5, 3);
    Photo culled = studio_shoot(studio);
    int calls = ash_renderer_stats(studio->renderer).draw_calls;
    studio->view.debug.no_frustum_culling = true;
    Photo whole = studio_shoot(studio);
    assert_int_equal(photos_differ(&culled, &whole, 0), 0);
    assert_below(2 * calls, ash_renderer_stats(studio->renderer).draw_calls);
}

static void memory_stays_flat_on_a_journey(void **state) {
    Studio *studio = studio_with(state, PLAIN, NULL);
    double first = 0;
    for (int leg = 0; leg < 8; leg++) {
        studio_look(studio, (AshVec3){leg * 2048, 90, 0}, 90, 0);
        studio_shoot(studio);
        double bytes = (double)ash_renderer_stats(studio->renderer).gpu_bytes;
        if (leg == 0) first = bytes;
        assert_below(bytes, 1.1 * first);
    }
}

static void level_ground_shows_no_seam(void **state) {
    Studio *studio = *state;
    studio_load(studio, &(AshWorldDesc){.preset = "flat"});
    studio->view.graphics.distance = 64;
    studio->view.graphics.horizon = 2048;
    for (int yaw = 5; yaw < 360; yaw += 45) {
        studio_look(studio, (AshVec3){0, 80, 0}, yaw, -12);
        Photo photo = studio_shoot(studio);
        double ground = photo_middle(&photo).g;
        for (int i = 0; i < STUDIO_PIXELS; i++) assert_below(0.8 * ground, photo.pixels[i].g);
    }
}

int main(void) {
    const struct CMUnitTest core[] = {
        cmocka_unit_test(cliffs_across_the_boundaries_leave_no_hole),
        cmocka_unit_test(level_ground_shows_no_seam),
        cmocka_unit_test(looking_down_shows_only_land),
        cmocka_unit_test(no_hole_opens_while_tiles_and_columns_change),
        cmocka_unit_test(columns_are_handed_over_gradually),
        cmocka_unit_test(builds_show_saved_or_not_and_go_with_undo),
        cmocka_unit_test(a_long_tunnel_stays_dark),
        cmocka_unit_test(culling_tiles_changes_no_pixel),
        cmocka_unit_test(memory_stays_flat_on_a_journey),
    };
    const struct CMUnitTest es[] = {
        cmocka_unit_test(excavations_show),
        cmocka_unit_test(the_picture_is_the_same_far_from_the_origin),
    };
    return cmocka_run_group_tests(core, studio_open_core, studio_close) +
           cmocka_run_group_tests(es, studio_open_es, studio_close);
}
