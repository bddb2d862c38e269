/* Light, shadow, water and sky in pictures. */
#include <math.h>

#include "render/studio.h"

static void look_down_on_white(Studio *studio) {
    studio_fill(studio, (AshCell){-14, 63, -14}, (AshCell){14, 63, 14}, "snow");
    studio_look(studio, (AshVec3){0.5, 78, 0.5}, 0, -90);
}

static void the_shadow_falls_on_the_far_side(void **state) {
    Studio *studio = *state;
    look_down_on_white(studio);
    studio_fill(studio, (AshCell){0, 64, -7}, (AshCell){0, 68, 7}, "stone");
    AshVec3 east = {4, 64, 0.5}, west = {-3, 64, 0.5};
    for (int cascades = 1; cascades <= ASH_MAX_SHADOWS; cascades += 2) {
        studio->view.graphics.shadows = cascades;
        studio->view.hour = 8.5;
        Photo morning = studio_shoot(studio);
        Rgb sunny = photo_at(&morning, studio, east), shady = photo_at(&morning, studio, west);
        assert_below(brightness(shady) + 30, brightness(sunny));
        assert_below(shady.r / shady.b, sunny.r / sunny.b);
        studio->view.hour = 15.5;
        Photo evening = studio_shoot(studio);
        assert_below(brightness(photo_at(&evening, studio, east)) + 30,
                     brightness(photo_at(&evening, studio, west)));
    }
}

/* The pixels of the ground west of a wall that it darkens, in the morning. */
static int shadow_of(Studio *studio, const char *block) {
    studio->view.graphics.shadows = 3;
    studio->view.hour = 8;
    studio->view.camera.fov = 20;
    studio_look(studio, (AshVec3){-3, 68, -2}, 0, -90);
    studio_fill(studio, (AshCell){0, 64, -7}, (AshCell){0, 70, 7}, "air");
    Photo bare = studio_shoot(studio);
    studio_fill(studio, (AshCell){0, 64, -7}, (AshCell){0, 70, 7}, block);
    Photo walled = studio_shoot(studio);
    return photos_differ(&bare, &walled, 30);
}

static void shadows_follow_what_lets_light_through(void **state) {
    look_down_on_white(*state);
    assert_int_equal(shadow_of(*state, "stone"), STUDIO_PIXELS);
    assert_in_range(shadow_of(*state, "leaves"), STUDIO_PIXELS / 3, STUDIO_PIXELS * 98 / 100);
    assert_below(shadow_of(*state, "glass"), STUDIO_PIXELS / 2.0);
    assert_int_equal(shadow_of(*state, "glass_blue"), 0);
    assert_int_equal(shadow_of(*state, "water"), 0);
}

/* The eye leaves and comes back by another way, so the cascade ends up in another place. */
static void shadows_do_not_shimmer(void **state) {
    Studio *studio = *state;
    look_down_on_white(studio);
    studio_fill(studio, (AshCell){2, 64, 0}, (AshCell){2, 67, 2}, "leaves");
    studio->view.graphics.shadows = 1;
    studio->view.hour = 9;
    AshVec3 eye = {0.5, 66, 0.5};
    studio_look(studio, eye, 0, -90);
    Photo first = studio_shoot(studio);
    AshVec3 nudged = {eye.x + 0.013, eye.y, eye.z + 0.007};
    studio_look(studio, nudged, 0, -90);
    Photo walked = studio_shoot(studio);
    studio_look(studio, (AshVec3){3.21, 67.3, -2.7}, 40, -20);
    studio_shoot(studio);
    studio_look(studio, nudged, 0, -90);
    Photo returned = studio_shoot(studio);
    assert_below(0, photos_differ(&first, &walked, 4));
    assert_below(photos_differ(&walked, &returned, 4), 20);
}

static void enter_cave(Studio *studio) {
    studio_fill(studio, (AshCell){-4, 30, -6}, (AshCell){4, 34, 2}, "air");
    studio_look(studio, (AshVec3){0.5, 32, 0.5}, 0, 0);
}

static void a_cave_is_dark_until_a_lamp_tints_it(void **state) {
    Studio *studio = *state;
    enter_cave(studio);
    Photo dark = studio_shoot(studio);
    assert_below(brightness(photo_mean(&dark)), 10);

    AshCell lamp = {2, 30, -5};
    studio_fill(studio, lamp, lamp, "lamp_red");
    Photo red = studio_shoot(studio);
    assert_below(2 * photo_middle(&red).b + 20, photo_middle(&red).r);
    studio_fill(studio, lamp, lamp, "lamp_blue");
    Photo blue = studio_shoot(studio);
    assert_below(2 * photo_middle(&blue).r + 20, photo_middle(&blue).b);
}

static void a_tunnel_ends_in_darkness_not_in_sky(void **state) {
    Studio *studio = *state;
    studio_fill(studio, (AshCell){-3, 29, -200}, (AshCell){3, 35, 2}, "air");
    studio_look(studio, (AshVec3){0.5, 32, 0.5}, 0, 0);
    Photo photo = studio_shoot(studio);
    assert_below(brightness(photo_middle(&photo)), 10);
}

static void glows_fall_off_with_distance(void **state) {
    Studio *studio = *state;
    enter_cave(studio);
    studio->view.held.block = fixture_block(studio->world, "torch");
    Photo torch = studio_shoot(studio);
    AshVec3 near = {0.5, 30, -2.7}, far = {-3, 31, -6};
    assert_below(15, brightness(photo_at(&torch, studio, far)));
    assert_below(brightness(photo_at(&torch, studio, far)) + 10,
                 brightness(photo_at(&torch, studio, near)));

    /* The one that counts comes last, after more than fit. */
    AshGlow lights[ASH_MAX_GLOWS + 2];
    for (int i = 0; i <= ASH_MAX_GLOWS; i++)
        lights[i] = (AshGlow){{100 + i, 30, 0}, {255, 0, 0, 255}, 5};
    lights[ASH_MAX_GLOWS + 1] = (AshGlow){{0.5, 32, -4}, {0, 255, 0, 255}, 8};
    studio->view.held.block = ASH_AIR;
    studio->view.glows = lights;
    studio->view.glow_count = ASH_MAX_GLOWS + 2;
    Photo green = studio_shoot(studio);
    assert_below(photo_middle(&green).r + 40, photo_middle(&green).g);

    lights[0].position.x = NAN;
    Photo with_bad_glow = studio_shoot(studio);
    assert_int_equal(photos_differ(&green, &with_bad_glow, 0), 0);
}

static void corners_are_darker_and_sides_differ(void **state) {
    Studio *studio = *state;
    look_down_on_white(studio);
    studio_fill(studio, (AshCell){-3, 64, -3}, (AshCell){-1, 66, -1}, "snow");
    studio_look(studio, (AshVec3){2.5, 68.5, 2.5}, -45, -40);
    Photo photo = studio_shoot(studio);
    double top = brightness(photo_at(&photo, studio, (AshVec3){-1, 67, -1}));
    double east = brightness(photo_at(&photo, studio, (AshVec3){0, 65.5, -1.5}));
    double south = brightness(photo_at(&photo, studio, (AshVec3){-1.5, 65.5, 0}));
    assert_below(east + 8, south);
    assert_below(south + 8, top);
    assert_below(brightness(photo_at(&photo, studio, (AshVec3){0.2, 64, -1.5})) + 15,
                 brightness(photo_at(&photo, studio, (AshVec3){2, 64, -1.5})));
}

static Photo shoot_at(Studio *studio, double hour, double yaw, double pitch) {
    studio->view.hour = hour;
    studio_look(studio, studio->view.camera.position, yaw, pitch);
    return studio_shoot(studio);
}

static void the_day_turns(void **state) {
    Studio *studio = *state;
    Photo noon = shoot_at(studio, 12, 0, 40), dawn = shoot_at(studio, 6, 75, 4);
    assert_below(photo_middle(&noon).r + 60, photo_middle(&noon).b);
    assert_below(photo_middle(&dawn).b + 40, photo_middle(&dawn).r);

    Photo sun = shoot_at(studio, 12, 180, 62), moon = shoot_at(studio, 0, 180, 62);
    assert_below(245, brightness(photo_middle(&sun)));
    assert_below(140, brightness(photo_middle(&moon)));

    Photo night = shoot_at(studio, 0, 0, 50), ground = shoot_at(studio, 0, 0, -60);
    int stars = 0;
    for (int i = 0; i < STUDIO_PIXELS; i++) stars += night.pixels[i].r > 80;
    assert_in_range(stars, 20, STUDIO_PIXELS / 50);
    assert_below(brightness(photo_mean(&night)), 40);
    assert_in_range((int)photo_mean(&ground).g, 25, 80);
}

static void clouds_drift(void **state) {
    Studio *studio = *state;
    Photo clear = shoot_at(studio, 12, 0, 40);
    studio->view.graphics.clouds = true;
    Photo cloudy = studio_shoot(studio);
    studio->view.seconds = 30;
    Photo later = studio_shoot(studio);
    assert_in_range(photos_differ(&clear, &cloudy, 20), STUDIO_PIXELS / 20, STUDIO_PIXELS * 3 / 4);
    assert_below(STUDIO_PIXELS / 20.0, photos_differ(&cloudy, &later, 20));
}

static void textures_animate_without_new_meshes(void **state) {
    Studio *studio = *state;
    studio_fill(studio, (AshCell){-3, 63, -3}, (AshCell){3, 63, 3}, "lava");
    Photo before = shoot_at(studio, 12, 0, -90);
    studio->view.seconds = 1.3;
    Photo after = studio_shoot(studio);
    assert_int_equal(ash_renderer_stats(studio->renderer).uploaded_quads, 0);
    assert_below(STUDIO_PIXELS / 10.0, photos_differ(&before, &after, 10));
}

static void shiny_blocks_glint_towards_the_sun(void **state) {
    Studio *studio = *state;
    studio_fill(studio, (AshCell){-4, 63, -4}, (AshCell){4, 63, 4}, "obsidian");
    studio->view.graphics.highlights = true;
    Photo towards = shoot_at(studio, 12, 180, -62), away = shoot_at(studio, 12, 0, -45);
    assert_below(brightness(photo_middle(&away)) + 20, brightness(photo_middle(&towards)));
}

static void flood(Studio *studio) {
    studio_fill(studio, (AshCell){-90, 50, -90}, (AshCell){90, 63, 20}, "water");
    studio->view.graphics.distance = 64;
}

static double mirrored(Studio *studio, double pitch) {
    studio->view.graphics.reflections = false;
    Photo dull = shoot_at(studio, 12, 0, pitch);
    studio->view.graphics.reflections = true;
    Photo mirror = studio_shoot(studio);
    return brightness(photo_middle(&mirror)) - brightness(photo_middle(&dull));
}

static void water_mirrors_more_at_a_slant(void **state) {
    flood(*state);
    assert_below(mirrored(*state, -80) + 10, mirrored(*state, -6));
}

static void under_water_the_view_is_blue_and_short(void **state) {
    Studio *studio = *state;
    flood(studio);
    studio_look(studio, (AshVec3){0.5, 60, 0.5}, 0, 0);
    Photo empty = studio_shoot(studio);
    assert_below(photo_mean(&empty).r * 2, photo_mean(&empty).b);
    studio_fill(studio, (AshCell){-9, 50, -48}, (AshCell){9, 62, -48}, "snow");
    Photo far_wall = studio_shoot(studio);
    assert_int_equal(photos_differ(&empty, &far_wall, 6), 0);

    /* The surface has a texture, which the sky alone would not. */
    Photo up = shoot_at(studio, 12, 0, 70);
    studio->view.seconds = 1.3;
    Photo later = studio_shoot(studio);
    assert_below(STUDIO_PIXELS / 20.0, photos_differ(&up, &later, 3));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        STUDIO_TEST(the_shadow_falls_on_the_far_side),
        STUDIO_TEST(shadows_follow_what_lets_light_through),
        STUDIO_TEST(shadows_do_not_shimmer),
        STUDIO_TEST(a_cave_is_dark_until_a_lamp_tints_it),
        STUDIO_TEST(a_tunnel_ends_in_darkness_not_in_sky),
        STUDIO_TEST(glows_fall_off_with_distance),
        STUDIO_TEST(corners_are_darker_and_sides_differ),
        STUDIO_TEST(the_day_turns),
        STUDIO_TEST(clouds_drift),
        STUDIO_TEST(textures_animate_without_new_meshes),
        STUDIO_TEST(shiny_blocks_glint_towards_the_sun),
        STUDIO_TEST(water_mirrors_more_at_a_slant),
        STUDIO_TEST(under_water_the_view_is_blue_and_short),
    };
    return cmocka_run_group_tests_name("core", tests, studio_open_core, studio_close) +
           cmocka_run_group_tests_name("es", tests, studio_open_es, studio_close);
}
