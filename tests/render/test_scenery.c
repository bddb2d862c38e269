/* What surrounds entities in pictures: lights, shadows, fog, skyboxes and smooth terrain. */
#include <math.h>
#include <stdio.h>

#include "formats/model_files.h"
#include "render/gpu/gl.h"
#include "render/scene/lamps.h"
#include "render/stage_set.h"
#include "scene/smooth.h"

static AshLamp *sun_lamp(const Studio *studio) {
    return ash_entity_get(studio->view.scene, set_sun(studio), ASH_DIRECTIONAL_LIGHT);
}

static AshLamp *add_lamp(Studio *studio, AshVec3 position, AshLamp lamp) {
    AshEntity entity = ash_entity_create(studio->view.scene, NULL, 0);
    ash_entity_transform(studio->view.scene, entity)->position = position;
    AshLamp *added = ash_entity_add(studio->view.scene, entity, ASH_POINT_LIGHT);
    *added = lamp;
    return added;
}

/* A white floor at height 0, seen from above. */
static AshEntity add_floor(Studio *studio, double blocks_seen) {
    AshEntity floor = set_add(studio, ASH_MESH_PLANE, WHITE, (AshVec3){0});
    ash_entity_transform(studio->view.scene, floor)->scale = (AshVec3){400, 1, 400};
    studio->view.camera = (AshCamera){{0, blocks_seen / 2, 0}, .pitch = -90, .fov = 90};
    return floor;
}

/* Lights */

/* The grey that a floor shows under the least ambient light and a lamp of this strength. */
static AshColor grey_under(double strength) {
    double light = 0.016 + pow(fmax(strength - 0.03, 0), 2);
    uint8_t grey = (uint8_t)(255 * sqrt(light * 1.22 / (1 + 0.2 * light)));
    return (AshColor){grey, grey, grey, 255};
}

static void a_point_light_follows_its_formula(void **state) {
    Studio *studio = *state;
    AshEntity floor = add_floor(studio, 16);
    sun_lamp(studio)->ambient = 0;
    AshLamp *lamp =
        add_lamp(studio, (AshVec3){0, 3, 0}, (AshLamp){WHITE, 0.2, 1.5, 1, 2, 0.2, 0.05});
    for (int x = 0; x <= 9; x += 3) {
        double d = hypot(x, 3), strength = (0.2 + 1.5 * 3 / d) / (2 + 0.2 * d + 0.05 * d * d);
        assert_color(color_at(studio, x, 0, 0), grey_under(strength));
    }
    lamp->diffuse = 0;
    Rgb matt = color_at(studio, 0, 0, 0), aside = color_at(studio, 5, 0, 0);
    set_renderable(studio, floor)->shininess = 32;
    assert_below(matt.r + 50, color_at(studio, 0, 0, 0).r);
    assert_below(color_gap(aside, color_at(studio, 5, 0, 0)), 2);
}

static AshVec3 lamp_place(int index, double y) {
    int row = index / 16;
    return (AshVec3){index % 16 * 4 - 30, y, row * 4 - 14};
}

static void every_lamp_shines_on_meshes_and_on_blocks(void **state) {
    Studio *studio = *state;
    AshEntity floor = add_floor(studio, 52);
    sun_lamp(studio)->ambient = 0;
    for (int with_blocks = 0; with_blocks < 2; with_blocks++) {
        double y = with_blocks ? STUDIO_FLOOR : 0;
        if (with_blocks) {
            ash_entity_destroy(studio->view.scene, floor);
            set_add_world(studio);
            studio_fill(studio, (AshCell){-40, 63, -20}, (AshCell){40, 63, 20}, "snow");
            studio->view.camera.position.y += y;
            studio->view.graphics.distance = 64;
            studio->view.hour = 0;
        }
        for (int i = 0; i < MAX_LAMPS; i++) {
            add_lamp(studio, lamp_place(i, y + 1),
                     (AshLamp){i % 2 ? RED : GREEN, .diffuse = 3, .constant = 1, .quadratic = 2});
        }
        Photo photo = studio_shoot(studio);
        for (int i = 0; i < MAX_LAMPS; i++) {
            Rgb seen = photo_at(&photo, studio, lamp_place(i, y));
            assert_below(30, i % 2 ? seen.r - seen.g : seen.g - seen.r);
        }
    }
}

static void the_first_directional_light_casts_shadows_and_others_add(void **state) {
    Studio *studio = *state;
    AshScene *scene = studio->view.scene;
    add_floor(studio, 12);
    AshEntity cube = set_add(studio, ASH_MESH_CUBE, WHITE, (AshVec3){-20, 20, 0}); /* out of view */
    *sun_lamp(studio) = (AshLamp){WHITE, .ambient = 0.2, .diffuse = 0.8};
    ash_entity_transform(scene, set_sun(studio))->rotation = (AshVec3){-45, 90, 0};
    studio->view.graphics.shadows = 2;
    double sunlit = color_at(studio, 0, 0, 3).r;
    assert_below(color_at(studio, 0, 0, 0).r * 2, sunlit);
    set_renderable(studio, cube)->casts_shadow = false;
    assert_float_equal(color_at(studio, 0, 0, 0).r, sunlit, 2);

    set_renderable(studio, cube)->casts_shadow = true;
    AshEntity fill = ash_entity_create(scene, NULL, 0);
    ash_entity_transform(scene, fill)->rotation.x = -90;
    ((AshLamp *)ash_entity_add(scene, fill, ASH_DIRECTIONAL_LIGHT))->color = BLUE;
    Rgb filled = color_at(studio, 0, 0, 0);
    assert_below(filled.r + 100, filled.b);
}

static void entities_and_blocks_shade_and_light_each_other(void **state) {
    Studio *studio = *state;
    set_add_world(studio);
    studio->view.graphics.shadows = 1;
    studio->view.hour = 9;
    studio_look(studio, (AshVec3){0, 66, 5}, 0, -20);
    Photo bare = studio_shoot(studio);
    AshEntity roof = set_add(studio, ASH_MESH_PLANE, WHITE, (AshVec3){0, 70, 0});
    ash_entity_transform(studio->view.scene, roof)->scale = (AshVec3){40, 1, 40};
    assert_below(color_at(studio, 0, 64, 0).g + 20, photo_at(&bare, studio, (AshVec3){0, 64, 0}).g);
    ash_entity_destroy(studio->view.scene, roof);

    set_add(studio, ASH_MESH_CUBE, WHITE, (AshVec3){0, 64.5, 0});
    double open = color_at(studio, 0, 65, 0).r;
    studio_fill(studio, (AshCell){4, 69, -2}, (AshCell){8, 70, 6}, "stone");
    assert_below(color_at(studio, 0, 65, 0).r + 30, open);

    studio_fill(studio, (AshCell){-4, 63, -4}, (AshCell){4, 69, 7}, "stone");
    studio_fill(studio, (AshCell){-3, 64, -3}, (AshCell){3, 68, 6}, "air");
    assert_below(brightness(color_at(studio, 0, 64.5, 0.5)), 20);
    studio_fill(studio, (AshCell){2, 64, 0}, (AshCell){2, 64, 0}, "lamp_red");
    Rgb lit = color_at(studio, 0, 64.5, 0.5);
    assert_below(lit.b + 60, lit.r);
}

/* The environment */

static void fog_thickens_from_its_start_to_its_end(void **state) {
    Studio *studio = *state;
    set_renderable(studio, add_floor(studio, 2))->unlit = true;
    studio_look(studio, (AshVec3){0, 6, 0}, 0, -30);
    AshEnvironment *environment = ash_scene_environment(studio->view.scene);
    assert_color(color_at(studio, 0, 0, -40), WHITE);
    environment->fog = true;
    environment->fog_start = 10;
    environment->fog_end = 20;
    assert_color(color_at(studio, 0, 0, -6), WHITE);
    assert_in_range((int)color_at(studio, 0, 0, -13.7).r, 110, 160);
    assert_color(color_at(studio, 0, 0, -40), BACKGROUND);
    environment->fog_color = RED;
    assert_color(color_at(studio, 0, 0, -40), RED);
}

static void a_skybox_shows_each_side_where_it_belongs(void **state) {
    Studio *studio = *state;
    static const struct {
        const char *file;
        double yaw, pitch;
    } SIDES[] = {{"set/sky/Right.png", 90, 0}, {"set/sky/west.png", -90, 0},
                 {"set/sky/top.png", 0, 90},   {"set/sky/down.png", 0, -90},
                 {"set/sky/back.png", 180, 0}, {"set/sky/north.png", 0, 0}};
    AshEnvironment *environment = ash_scene_environment(studio->view.scene);
    environment->background = ASH_BACKGROUND_SKYBOX;
    environment->skybox = "nowhere";
    assert_color(color_at(studio, 0, 0, 0), BACKGROUND);
    assert_notice(studio, "no picture named east or right");

    environment->skybox = "sky";
    for (int i = 0; i < 6; i++)
        scratch_picture(SIDES[i].file, (AshColor){(uint8_t)(40 * i), 0, 0, 255}, GREEN);
    for (int i = 0; i < 6; i++) {
        studio_look(studio, (AshVec3){0}, SIDES[i].yaw, SIDES[i].pitch);
        Photo photo = studio_shoot(studio);
        assert_color(photo_near(&photo, STUDIO_WIDTH / 4, STUDIO_HEIGHT / 2),
                     (AshColor){(uint8_t)(40 * i), 0, 0, 255});
    }
}

/* Smooth terrain */

static AshSmoothTerrain *add_terrain(Studio *studio, const char *blend_map) {
    AshScene *scene = studio->view.scene;
    scratch_picture("set/red.png", RED, RED);
    scratch_picture("set/green.png", GREEN, GREEN);
    scratch_picture("set/stripes.png", BLUE, WHITE);
    AshSmoothTerrain *terrain =
        ash_entity_add(scene, ash_entity_create(scene, "Ground", 0), ASH_SMOOTH_TERRAIN);
    *terrain = (AshSmoothTerrain){300,         1.5,           -7, blend_map, "red.png",
                                  "green.png", "stripes.png", 9,  4,         .height_b = -3};
    return terrain;
}

/* So rough that the two ways to split a cell differ by blocks. */
static const char *rough_map(void) {
    enum { WIDTH = 211, HEIGHT = 157 };
    static AshColor pixels[WIDTH * HEIGHT];
    Random random = {3};
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        uint64_t bits = random_bits(&random);
        pixels[i] = (AshColor){(uint8_t)bits, (uint8_t)(bits >> 8), (uint8_t)(bits >> 16), 255};
    }
    assert_true(ash_image_save_png(scratch_path("set/rough.png"),
                                   &(AshImage){WIDTH, HEIGHT, pixels}, NULL));
    return "rough.png";
}

/* Looks straight down, so that each pixel's depth is a height. */
static void assert_heights_are_drawn(Studio *studio, double x, double z) {
    static float depths[STUDIO_PIXELS];
    const double eye_height = 50, span = 24;
    studio->view.camera = (AshCamera){{x, eye_height, z}, .pitch = -90, .ortho_height = span};
    studio_shoot(studio);
    glReadPixels(0, 0, STUDIO_WIDTH, STUDIO_HEIGHT, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    for (int i = 0; i < STUDIO_PIXELS; i += 7) {
        int row = i / STUDIO_WIDTH;
        double east = (i % STUDIO_WIDTH + 0.5 - STUDIO_WIDTH / 2.0) * span / STUDIO_HEIGHT;
        double north = (row + 0.5 - STUDIO_HEIGHT / 2.0) * span / STUDIO_HEIGHT, y = NAN;
        assert_true(smooth_height(studio->view.scene, x + east, z - north, &y));
        assert_below(fabs(eye_height - depths[i] * ORTHO_FAR_PLANE - y), 0.01);
    }
}

static void bodies_stand_on_the_triangles_that_are_drawn(void **state) {
    Studio *studio = *state;
    if (!epoxy_is_desktop_gl()) skip(); /* ES cannot read depths */
    AshScene *scene = studio->view.scene;
    AshSmoothTerrain *terrain = add_terrain(studio, rough_map());
    assert_heights_are_drawn(studio, 0.3, -0.4);
    assert_heights_are_drawn(studio, -999000000.7, 999000123.2);

    AshEntity ball = ash_entity_create(scene, NULL, 0);
    ash_entity_add(scene, ball, ASH_BODY);
    ash_entity_transform(scene, ball)->position = (AshVec3){-3.3, 20, 8.1};
    for (int step = 0; step < 200; step++) {
        ash_scene_begin_step(scene);
        ash_scene_end_step(scene);
    }
    AshVec3 rest = ash_entity_transform(scene, ball)->position;
    double drop = 0;
    AshRay down = {rest, {0, -1, 0}};
    assert_true(ash_renderer_pick(studio->renderer, scene, down, &drop) ==
                ash_scene_find(scene, "Ground"));
    assert_float_equal(drop, 0.5, 0.001);

    char sample[1024];
    AshImage image;
    const char *samples = getenv("ASHLAR_SAMPLES");
    snprintf(sample, sizeof sample, "%s/Terrain_blend_map.tga", samples ? samples : "");
    if (!ash_image_load(sample, &image, NULL)) skip();
    assert_true(ash_image_save_png(scratch_path("set/real.png"), &image, NULL));
    ash_free(image.pixels);
    terrain->blend_map = "REAL.png";
    assert_heights_are_drawn(studio, 61, -20);
}

static void the_map_mixes_textures_and_heights_and_repeats(void **state) {
    Studio *studio = *state;
    scratch_picture("set/map.png", (AshColor){153, 51, 0, 255}, BLUE);
    AshSmoothTerrain *terrain = add_terrain(studio, "map.png");
    terrain->cell_size = 4;
    sun_lamp(studio)->ambient = 1 / sqrt(1.02); /* which shows a colour as it is */
    double y = 0, span = 300 * 4;
    for (int lap = -1; lap <= 1; lap++) {
        double x = (lap + 0.25) * span;
        assert_true(smooth_height(studio->view.scene, x, 0, &y));
        assert_float_equal(y, (-7 + 0.6 * 9 + 0.2 * 4), 0.001);
        studio_look(studio, (AshVec3){x, 3, 0}, 0, -90);
        assert_color(color_at(studio, x, y, 0), (AshColor){153, 51, 0, 255});

        x += span / 2;
        studio_look(studio, (AshVec3){x, -4, 0}, 0, -90);
        assert_color(color_at(studio, x + 1, -10, 0), BLUE);
        assert_color(color_at(studio, x + 3, -10, 0), WHITE);
        assert_color(color_at(studio, x - 3, -10, 0), BLUE);
    }
    studio->view.camera.position.y = 3;
    scratch_picture("set/map.png", GREEN, GREEN);
    await_color(studio, GREEN);
}

/* The camera moves by whole pixels, so the picture may only shift. */
static void the_ground_never_swims_and_slopes_face_the_sun(void **state) {
    Studio *studio = *state;
    enum { SHIFT = 13 };
    add_terrain(studio, rough_map());
    studio->view.camera =
        (AshCamera){{0, 50, 0}, .pitch = -90, .ortho_height = STUDIO_HEIGHT / 8.0};
    *sun_lamp(studio) = (AshLamp){WHITE, .diffuse = 1};
    Photo before = studio_shoot(studio);
    studio->view.camera.position.z += SHIFT / 8.0;
    Photo after = studio_shoot(studio), shifted = after;
    for (int i = SHIFT * STUDIO_WIDTH; i < STUDIO_PIXELS; i++)
        shifted.pixels[i - SHIFT * STUDIO_WIDTH] = before.pixels[i];
    assert_below(photos_differ(&after, &shifted, 4), 10);

    scratch_picture("set/step.png", RED, GREEN);
    AshScene *scene = studio->view.scene;
    *(AshSmoothTerrain *)ash_entity_get(scene, ash_scene_find(scene, "Ground"),
                                        ASH_SMOOTH_TERRAIN) =
        (AshSmoothTerrain){64, 1, .blend_map = "step.png", .height_r = 8};
    studio->view.camera.position.x = 32; /* where it falls to the east */
    ash_entity_transform(scene, set_sun(studio))->rotation = (AshVec3){-45, -90, 0};
    double facing = color_at(studio, 32, 0, 0).r;
    ash_entity_transform(scene, set_sun(studio))->rotation.y = 90;
    assert_below(color_at(studio, 32, 0, 0).r * 4, facing);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SET_TEST(a_point_light_follows_its_formula),
        SET_TEST(every_lamp_shines_on_meshes_and_on_blocks),
        SET_TEST(the_first_directional_light_casts_shadows_and_others_add),
        SET_TEST(entities_and_blocks_shade_and_light_each_other),
        SET_TEST(fog_thickens_from_its_start_to_its_end),
        SET_TEST(a_skybox_shows_each_side_where_it_belongs),
        SET_TEST(bodies_stand_on_the_triangles_that_are_drawn),
        SET_TEST(the_map_mixes_textures_and_heights_and_repeats),
        SET_TEST(the_ground_never_swims_and_slopes_face_the_sun),
    };
    return cmocka_run_group_tests_name("core", tests, studio_open_core, studio_close) +
           cmocka_run_group_tests_name("es", tests, studio_open_es, studio_close);
}
