/* Geometry in pictures: no holes, the right order, and the same result however it is reached. */
#include <math.h>

#include "render/studio.h"

static int count_bright(const Photo *photo) {
    int count = 0;
    for (int i = 0; i < STUDIO_PIXELS; i++) count += photo->pixels[i].b > 60;
    return count;
}

/* Patches of other blocks leave small quads along the edges of long ones. */
static void a_dark_room_shows_no_sky(void **state) {
    Studio *studio = *state;
    Random random = {7};
    studio->view.graphics.distance = 96;
    studio_fill(studio, (AshCell){-20, 200, -20}, (AshCell){20, 230, 20}, "stone");
    for (int i = 0; i < 300; i++) {
        AshCell at = {random_int(&random, -20, 20), random_int(&random, 200, 230),
                      random_int(&random, -20, 20)};
        studio_fill(
            studio,
            (AshCell){i % 3 == 0 ? -20 : at.x, i % 3 == 1 ? 200 : at.y, i % 3 == 2 ? -20 : at.z},
            (AshCell){i % 3 == 0 ? 20 : at.x, i % 3 == 1 ? 230 : at.y, i % 3 == 2 ? 20 : at.z},
            "bricks");
    }
    studio_fill(studio, (AshCell){-19, 201, -19}, (AshCell){19, 229, 19}, "air");
    for (int i = 0; i < 80; i++) {
        AshVec3 eye = {random_real(&random, -18.7, 19.7), random_real(&random, 201.2, 229.8),
                       random_real(&random, -18.7, 19.7)};
        studio_look(studio, eye, random_real(&random, 0, 360), random_real(&random, -30, 90));
        Photo photo = studio_shoot(studio);
        assert_int_equal(count_bright(&photo), 0);
    }
    studio_fill(studio, (AshCell){0, 230, 0}, (AshCell){0, 230, 0}, "air");
    studio_look(studio, (AshVec3){0.5, 202, 0.5}, 0, 90);
    Photo with_hole = studio_shoot(studio);
    assert_below(0, count_bright(&with_hole));
}

static Photo shoot_garden(Studio *studio, int32_t at) {
    studio_reset((void **)&studio);
    studio_fill(studio, (AshCell){at - 4, 64, at - 9}, (AshCell){at - 1, 67, at - 7}, "bricks");
    studio_fill(studio, (AshCell){at + 1, 66, at - 8}, (AshCell){at + 3, 68, at - 6}, "leaves");
    studio_fill(studio, (AshCell){at - 3, 63, at - 5}, (AshCell){at + 3, 63, at - 3}, "water");
    studio_fill(studio, (AshCell){at, 64, at - 6}, (AshCell){at, 64, at - 6}, "torch");
    studio->view.graphics = ash_graphics_preset(ASH_QUALITY_MEDIUM);
    studio->view.graphics.distance = 32;
    studio->view.graphics.horizon = 0;
    studio->view.hour = 9;
    studio->view.seconds = 5;
    studio->view.outline = (AshOutline){true, {at - 2, 65, at - 7}, .side = ASH_SOUTH};
    studio_look(studio, (AshVec3){at + 0.375, 66.625, at + 0.125}, 10, 2);
    return studio_shoot(studio);
}

static void the_far_lands_look_like_the_origin(void **state) {
    Photo home = shoot_garden(*state, 0);
    Photo away = shoot_garden(*state, 999000000), other = shoot_garden(*state, -999000000);
    assert_int_equal(photos_differ(&home, &away, 8), 0);
    assert_int_equal(photos_differ(&home, &other, 8), 0);
}

static Rgb seen_through(Studio *studio, const char *const blocks[3], int first_z, int direction) {
    for (int i = 0; i < 3; i++) {
        int z = first_z + direction * i;
        studio_fill(studio, (AshCell){-2, 70, z}, (AshCell){2, 74, z}, blocks[i]);
    }
    studio->view.camera.fov = 8;
    studio_look(studio, (AshVec3){0.5, 72.5, first_z + 0.5 - 6 * direction},
                direction > 0 ? 180 : 0, 0);
    Photo photo = studio_shoot(studio);
    return photo_mean(&photo);
}

/* From both sides, within a section and across the border of two. */
static void every_translucent_layer_shows_in_order(void **state) {
    static const int PLACES[][2] = {{10, 1}, {12, -1}, {31, 1}, {32, -1}};
    for (int i = 0; i < 4; i++) {
        int z = PLACES[i][0], direction = PLACES[i][1];
        studio_reset(state);
        const char *layers[3] = {"glass_red", "ice", "water"};
        Rgb all = seen_through(*state, layers, z, direction);
        for (int gone = 0; gone < 3; gone++) {
            const char *fewer[3] = {layers[0], layers[1], layers[2]};
            fewer[gone] = "air";
            assert_below(2, color_gap(all, seen_through(*state, fewer, z, direction)));
        }
        Rgb red_first =
            seen_through(*state, (const char *[]){"glass_red", "air", "glass_blue"}, z, direction);
        Rgb blue_first =
            seen_through(*state, (const char *[]){"glass_blue", "air", "glass_red"}, z, direction);
        assert_below(blue_first.r + 10, red_first.r);
        assert_below(red_first.b + 10, blue_first.b);
    }
}

static void walking_round_glass_sorts_it_again(void **state) {
    Studio *studio = *state;
    Rgb front = seen_through(studio, (const char *[]){"glass_red", "air", "glass_blue"}, 10, 1);
    studio_look(studio, (AshVec3){0.5, 72.5, 18.5}, 0, 0);
    Photo back = studio_shoot(studio);
    assert_below(1.2 * photo_mean(&back).r / photo_mean(&back).b, front.r / front.b);
}

static void far_leaves_keep_their_colour(void **state) {
    Studio *studio = *state;
    studio_fill(studio, (AshCell){-20, 100, -1}, (AshCell){20, 140, -1}, "leaves");
    Rgb colors[3];
    for (int i = 0; i < 3; i++) {
        studio->view.graphics.distance = 128;
        studio_look(studio, (AshVec3){0.5, 120, 2 + 14 * i}, 0, 0);
        Photo photo = studio_shoot(studio);
        colors[i] = (Rgb){0};
        for (int patch = 0; patch < 100; patch++) {
            Rgb part = photo_near(&photo, 74 + patch % 10 * 5, 50 + patch / 10 * 5);
            colors[i] = (Rgb){colors[i].r + part.r / 100, colors[i].g + part.g / 100, 0};
        }
    }
    assert_below(color_gap(colors[0], colors[1]), 30);
    assert_below(color_gap(colors[0], colors[2]), 30);
    assert_below(colors[2].r + 20, colors[2].g);
}

static void culling_drops_quads_and_keeps_the_picture(void **state) {
    Studio *studio = *state;
    Random random = {3};
    studio_load(studio, &(AshWorldDesc){.preset = "forest", .seed = 5});
    studio->view.graphics.distance = 80;
    for (int i = 0; i < 6; i++) {
        AshVec3 eye = {random_real(&random, 0, 8), 0, random_real(&random, 0, 8)};
        eye.y = ash_world_height(studio->world, (int)eye.x, (int)eye.z) + 2.3 + 4 * i;
        studio_look(studio, eye, random_real(&random, 0, 360), random_real(&random, -40, 0));
        studio->view.debug = (AshDebugView){0};
        Photo culled = studio_shoot(studio);
        int64_t few = ash_renderer_stats(studio->renderer).quads;
        studio->view.debug =
            (AshDebugView){.no_frustum_culling = true, .no_occlusion_culling = true};
        Photo whole = studio_shoot(studio);
        assert_int_equal(photos_differ(&culled, &whole, 0), 0);
        assert_below((double)few, (double)ash_renderer_stats(studio->renderer).quads);
    }
}

static void fog_hides_the_edge(void **state) {
    Studio *studio = *state;
    for (int distance = 32; distance <= 128; distance *= 4) {
        studio->view.graphics.distance = distance;
        studio_look(studio, (AshVec3){0.5, 64 + distance / 2.0, 0.5}, 0, -25);
        Photo photo = studio_shoot(studio);
        Rgb edge = photo_at(&photo, studio, (AshVec3){0.5, 64, -1.05 * distance});
        Rgb beyond = photo_at(&photo, studio, (AshVec3){0.5, 64, -2.0 * distance});
        Rgb middle = photo_at(&photo, studio, (AshVec3){0.5, 64, -0.5 * distance});
        assert_below(color_gap(edge, beyond), 4);
        assert_below(middle.b + 40, middle.g);
    }
}

static void the_outline_marks_its_face(void **state) {
    Studio *studio = *state;
    studio_fill(studio, (AshCell){0, 64, -2}, (AshCell){0, 64, -2}, "obsidian");
    studio_look(studio, (AshVec3){0.5, 66.2, 0.5}, 0, -35);
    AshVec3 top = {0.5, 65, -1.5}, front = {0.5, 64.5, -1};
    Photo plain = studio_shoot(studio);
    studio->view.outline = (AshOutline){true, {0, 64, -2}, .side = ASH_UP};
    Photo marked = studio_shoot(studio);
    assert_below(brightness(photo_at(&plain, studio, top)) + 10,
                 brightness(photo_at(&marked, studio, top)));
    assert_below(color_gap(photo_at(&plain, studio, front), photo_at(&marked, studio, front)), 1);
}

static void the_held_block_is_in_front_of_a_wall(void **state) {
    Studio *studio = *state;
    studio_fill(studio, (AshCell){-3, 64, -1}, (AshCell){3, 69, -1}, "stone");
    studio_look(studio, (AshVec3){0.5, 66, 0.3}, 0, 0);
    studio->view.held.block = fixture_block(studio->world, "wool_red");
    Photo photo = studio_shoot(studio);
    Rgb corner = photo_near(&photo, STUDIO_WIDTH * 5 / 6, STUDIO_HEIGHT * 7 / 8);
    assert_below(corner.g + 40, corner.r);
}

static void an_edit_shows_in_the_next_frame(void **state) {
    Studio *studio = *state;
    studio_shoot(studio);
    studio_fill(studio, (AshCell){-1, 65, -2}, (AshCell){1, 67, -2}, "wool_red");
    assert_true(ash_renderer_draw(studio->renderer, studio->world, &studio->view, NULL));
    Photo photo = studio_read(studio);
    assert_below(photo_middle(&photo).g + 40, photo_middle(&photo).r);
}

static void msaa_softens_edges(void **state) {
    Studio *studio = *state;
    studio_fill(studio, (AshCell){-9, 70, -9}, (AshCell){9, 72, -9}, "obsidian");
    studio_look(studio, (AshVec3){0.5, 66, 0.5}, 25, 30);
    Photo hard = studio_shoot(studio);
    studio->view.graphics.msaa = 4;
    Photo soft = studio_shoot(studio);
    assert_in_range(photos_differ(&hard, &soft, 25), 100, STUDIO_PIXELS / 20);
}

static void a_frozen_frustum_stays_behind(void **state) {
    Studio *studio = *state;
    studio_look(studio, (AshVec3){16, 66, 16}, 0, -10);
    studio_fill(studio, (AshCell){12, 64, 40}, (AshCell){20, 70, 40}, "wool_red");
    studio->view.debug.freeze_frustum = true;
    studio_shoot(studio);
    studio_look(studio, (AshVec3){16, 66, 24}, 180, 0);
    Photo frozen = studio_shoot(studio);
    studio->view.debug.freeze_frustum = false;
    Photo thawed = studio_shoot(studio);
    assert_below(photo_middle(&frozen).r, photo_middle(&frozen).b);
    assert_below(photo_middle(&thawed).b + 40, photo_middle(&thawed).r);
}

static void wireframe_shows_what_is_behind(void **state) {
    Studio *studio = *state;
    studio_fill(studio, (AshCell){-9, 64, -6}, (AshCell){9, 80, -6}, "obsidian");
    Photo solid = studio_shoot(studio);
    studio->view.debug.wireframe = true;
    Photo wires = studio_shoot(studio);
    assert_below(brightness(photo_mean(&solid)) + 50, brightness(photo_mean(&wires)));
    assert_in_range(STUDIO_PIXELS - count_bright(&wires), 100, STUDIO_PIXELS / 4);
}

static void wild_views_still_draw(void **state) {
    Studio *studio = *state;
    studio->view =
        (AshView){.camera = {{NAN, 1e300, -1e300}, .yaw = INFINITY, .pitch = 400, .fov = NAN},
                  .graphics = {.distance = -5, .horizon = -5, .shadows = 99, .msaa = -1},
                  .hour = NAN,
                  .held = {UINT16_MAX, NAN, -3, NULL, false, {0}},
                  .outline = {true, {INT32_MAX, 0, INT32_MIN}, (AshSide)99, NULL}};
    Photo photo = studio_shoot(studio);
    assert_below(0, brightness(photo_mean(&photo)));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        STUDIO_TEST(a_dark_room_shows_no_sky),
        STUDIO_TEST(the_far_lands_look_like_the_origin),
        STUDIO_TEST(every_translucent_layer_shows_in_order),
        STUDIO_TEST(walking_round_glass_sorts_it_again),
        STUDIO_TEST(far_leaves_keep_their_colour),
        STUDIO_TEST(culling_drops_quads_and_keeps_the_picture),
        STUDIO_TEST(fog_hides_the_edge),
        STUDIO_TEST(the_outline_marks_its_face),
        STUDIO_TEST(the_held_block_is_in_front_of_a_wall),
        STUDIO_TEST(an_edit_shows_in_the_next_frame),
        STUDIO_TEST(msaa_softens_edges),
        STUDIO_TEST(a_frozen_frustum_stays_behind),
        STUDIO_TEST(wireframe_shows_what_is_behind),
        STUDIO_TEST(wild_views_still_draw),
    };
    return cmocka_run_group_tests_name("core", tests, studio_open_core, studio_close) +
           cmocka_run_group_tests_name("es", tests, studio_open_es, studio_close);
}
