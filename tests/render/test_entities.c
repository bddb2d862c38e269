/* Entities in pictures: their shapes, batches and files, and what an editor asks about them. */
#include <math.h>

#include "ashlar/files.h"
#include "formats/model_files.h"
#include "render/renderer.h"
#include "render/stage_set.h"

static const double ASPECT = (double)STUDIO_WIDTH / STUDIO_HEIGHT;

static AshEntity add_unlit(Studio *studio, AshMesh mesh, AshColor color, AshVec3 position) {
    AshEntity entity = set_add(studio, mesh, color, position);
    set_renderable(studio, entity)->unlit = true;
    return entity;
}

/* In square blocks, for an orthographic camera. */
static double covered_area(Studio *studio) {
    Photo photo = studio_shoot(studio);
    int count = 0;
    for (int i = 0; i < STUDIO_PIXELS; i++) count += photo.pixels[i].r == 255;
    return count * pow(studio->view.camera.ortho_height / STUDIO_HEIGHT, 2);
}

static void primitives_have_their_outlines_at_any_distance(void **state) {
    Studio *studio = *state;
    static const double AREAS[] = {[ASH_MESH_CUBE] = 1,
                                   [ASH_MESH_PYRAMID] = 0.5,
                                   [ASH_MESH_PLANE] = 0,
                                   [ASH_MESH_SPHERE] = M_PI / 4};
    AshEntity entity = add_unlit(studio, ASH_MESH_CUBE, RED, (AshVec3){0, 0, -300});
    studio->view.camera.ortho_height = 2;
    for (AshMesh mesh = ASH_MESH_CUBE; mesh <= ASH_MESH_SPHERE; mesh++) {
        set_renderable(studio, entity)->mesh = mesh;
        assert_float_equal(covered_area(studio), AREAS[mesh], 0.02);
    }
    set_renderable(studio, entity)->mesh = ASH_MESH_CUBE;
    studio->view.debug.wireframe = true;
    assert_below(0.03, covered_area(studio));
    assert_below(covered_area(studio), 0.15);
    set_renderable(studio, entity)->visible = false;
    assert_color(color_at(studio, 0.5, 0, 0), BACKGROUND);
}

static void entities_are_culled_and_batched(void **state) {
    Studio *studio = *state;
    studio_shoot(studio);
    int backdrop_calls = ash_renderer_stats(studio->renderer).draw_calls;
    for (int i = 0; i < 600; i++) {
        AshColor color = {(uint8_t)i, 100, 100, 255};
        set_add(studio, i % 2 ? ASH_MESH_CUBE : ASH_MESH_PYRAMID, color,
                (AshVec3){i % 10, 0, i < 200 ? -30 - i : i});
    }
    studio_shoot(studio);
    AshRenderStats stats = ash_renderer_stats(studio->renderer);
    assert_int_equal(stats.entities, 200);
    assert_int_equal(stats.draw_calls, backdrop_calls + 2);
    assert_int_equal(stats.triangles, 100 * 12 + 100 * 6);
    assert_int_equal(stats.vertices, 100 * 24 + 100 * 16);
}

static void textures_are_upright_tinted_mirrored_and_cut_out(void **state) {
    Studio *studio = *state;
    scratch_picture("set/halves.png", WHITE, BLUE);
    scratch_picture("set/cut.png", GREEN, (AshColor){0});
    AshEntity entity = add_unlit(studio, ASH_MESH_CUBE, (AshColor){255, 0, 128, 255}, (AshVec3){0});
    AshTransform *transform = ash_entity_transform(studio->view.scene, entity);
    transform->scale = (AshVec3){3, 3, 1};
    set_renderable(studio, entity)->texture = "halves.png";
    assert_color(color_at(studio, -0.7, 0, 0.5), (AshColor){255, 0, 128, 255});
    assert_color(color_at(studio, 0.7, 0, 0.5), (AshColor){0, 0, 128, 255});
    transform->scale.x = -3;
    assert_color(color_at(studio, 0.7, 0, 0.5), (AshColor){255, 0, 128, 255});

    transform->scale.x = 3;
    AshRenderable *renderable = set_renderable(studio, entity);
    renderable->mesh = ASH_MESH_SPRITE;
    renderable->color = WHITE;
    renderable->texture = "cut.png";
    renderable->crisp = true;
    assert_color(color_at(studio, -0.2, 0, 0), GREEN);
    assert_color(color_at(studio, 0.2, 0, 0), BACKGROUND);

    *renderable = (AshRenderable){ASH_MESH_BLOCK, WHITE, .visible = true, .block = "wool_blue"};
    Rgb wool = color_at(studio, 0, 0, 0);
    assert_below(wool.r + 40, wool.b);
}

static void transparent_entities_blend_from_far_to_near(void **state) {
    Studio *studio = *state;
    add_unlit(studio, ASH_MESH_CUBE, (AshColor){255, 0, 0, 128}, (AshVec3){0, 0, 2});
    add_unlit(studio, ASH_MESH_SPHERE, (AshColor){0, 255, 0, 128}, (AshVec3){0});
    add_unlit(studio, ASH_MESH_CUBE, BLUE, (AshVec3){0, 0, -2});
    assert_color(color_at(studio, 0, 0, 0), (AshColor){128, 64, 63, 255});
}

static void assert_arm_at(Studio *studio, AshEntity arm, double x) {
    AshBounds bounds;
    assert_true(ash_renderer_bounds(studio->renderer, studio->view.scene, arm, &bounds));
    assert_float_equal(bounds.min.x, x, 0.001);
    assert_float_equal(bounds.max.x, (x + 1), 0.001);
    assert_color(color_at(studio, x + 0.5, 0.5, 0), (AshColor){255, 128, 0, 255});
    assert_color(color_at(studio, x - 0.3, 0.5, 0), BACKGROUND);
}

static void a_model_follows_its_clip(void **state) {
    Studio *studio = *state;
    scratch_arm("set");
    AshEntity arm = add_unlit(studio, ASH_MESH_MODEL, WHITE, (AshVec3){-4, -1, 0});
    AshRenderable *renderable = set_renderable(studio, arm);
    renderable->model = "arm.gltf";
    renderable->animation_time = 2.5;
    assert_arm_at(studio, arm, -1);
    renderable->animation_loops = false;
    assert_arm_at(studio, arm, 2);
    renderable->animation = "dance";
    assert_arm_at(studio, arm, -2);
    assert_notice(studio, "no animation \"dance\"");
}

static void faulty_files_get_placeholders_until_they_are_saved(void **state) {
    Studio *studio = *state;
    AshEntity entity = add_unlit(studio, ASH_MESH_MODEL, WHITE, (AshVec3){-0.5, -0.5, 0});
    set_renderable(studio, entity)->model = "late/square.obj";
    ash_file_remove(scratch_path("set/late/square.obj"), NULL);
    ash_file_remove(scratch_path("set/late/skin.png"), NULL);
    assert_below(color_at(studio, -0.5, -0.5, 0.5).g + 40, color_at(studio, -0.5, -0.5, 0.5).r);
    assert_notice(studio, "late/square.obj");
    assert_false(ash_renderer_take_notice(studio->renderer, NULL));

    scratch_picture("set/late/skin.png", GREEN, GREEN);
    scratch_file("set/late/square.mtl", "newmtl skin\nmap_Kd skin.png\n");
    scratch_file("set/late/square.obj", SQUARE_OBJ);
    await_color(studio, GREEN);
    scratch_picture("set/late/skin.png", BLUE, BLUE);
    await_color(studio, BLUE);
}

static void picking_agrees_with_the_picture(void **state) {
    Studio *studio = *state;
    AshScene *scene = studio->view.scene;
    Random random = {7};
    AshEntity entities[9] = {0};
    const AshVec3 far = {999000000, 0, -999000000};
    for (int i = 1; i < 9; i++) {
        AshVec3 position = {far.x + random_real(&random, -2, 2), random_real(&random, -2, 2),
                            far.z + random_real(&random, -2, 2)};
        entities[i] =
            add_unlit(studio, (AshMesh)(i % 4), (AshColor){(uint8_t)i, 0, 0, 255}, position);
        ash_entity_transform(scene, entities[i])->rotation = (AshVec3){i * 50, i * 70, i * 20};
        ash_entity_transform(scene, entities[i])->scale = (AshVec3){2, 1, i % 3 ? 1.5 : -1};
    }
    ash_scene_environment(scene)->color = (AshColor){0, 0, 0, 255};
    for (int ortho_height = 0; ortho_height <= 6; ortho_height += 6) {
        AshCamera camera = {{far.x + 1, 1, far.z + 6}, -10, -10, 60, 25, ortho_height};
        studio->view.camera = camera;
        Photo photo = studio_shoot(studio);
        int wrong = 0, hits = 0;
        for (int pixel = 0; pixel < STUDIO_PIXELS; pixel += 47) {
            int row = pixel / STUDIO_WIDTH;
            double x = (pixel % STUDIO_WIDTH + 0.5) * 2 / STUDIO_WIDTH - 1;
            double y = 1 - (row + 0.5) * 2 / STUDIO_HEIGHT, distance = 3;
            AshRay line = ash_camera_ray(&camera, ASPECT, x, y);
            AshEntity picked = ash_renderer_pick(studio->renderer, scene, line, &distance);
            hits += picked != 0;
            wrong += picked != entities[photo.pixels[pixel].r % 9];
            AshVec3 back =
                ash_camera_project(&camera, ASPECT,
                                   (AshVec3){line.origin.x + line.direction.x * distance,
                                             line.origin.y + line.direction.y * distance,
                                             line.origin.z + line.direction.z * distance});
            assert_below(hypot(back.x - x, back.y - y), 0.001);
        }
        assert_below(60, hits);
        assert_below(wrong, 4);
    }
}

static void lines_keep_their_width_and_hide_unless_on_top(void **state) {
    Studio *studio = *state;
    add_unlit(studio, ASH_MESH_CUBE, BLUE, (AshVec3){0});
    AshLine line = {{-900, 0, -2}, {900, 0, -2}, RED, 8, false};
    studio->view.lines = &line;
    studio->view.line_count = 1;
    assert_color(color_at(studio, 0, 0, 0), BLUE);
    line.on_top = true;
    Photo photo = studio_shoot(studio);
    int red = 0;
    for (int i = 0; i < STUDIO_PIXELS; i++) red += photo.pixels[i].r == 255;
    assert_int_equal(red, 8 * STUDIO_WIDTH);

    line = (AshLine){{0, -1, -50}, {0, -1, 50}, RED, 8, false};
    assert_color(color_at(studio, 0, -1, 3), RED);
    assert_color(color_at(studio, 0.3, -1, 3), BACKGROUND);
}

static AshColor middle_of(const AshTarget *target, int width, int height) {
    AshImage image = ash_target_read(target);
    assert_int_equal(image.width, width);
    assert_int_equal(image.height, height);
    AshColor middle = image.pixels[height / 2 * width + width / 2];
    ash_free(image.pixels);
    return middle;
}

static void targets_and_thumbnails_leave_the_window_and_the_world_alone(void **state) {
    Studio *studio = *state;
    AshError error;
    set_add_world(studio);
    studio_look(studio, (AshVec3){0, 66, 5}, 0, 0);
    add_unlit(studio, ASH_MESH_CUBE, RED, (AshVec3){0, 66, 0});
    Photo before = studio_shoot(studio);

    assert_null(ash_target_create(0, 9, &error));
    AshTarget *target = ash_target_create(333, 41, &error);
    assert_ok(target, error);
    AshView view = studio->view;
    view.target = target;
    assert_ok(ash_renderer_draw(studio->renderer, studio->world, &view, &error), error);
    assert_below(middle_of(target, 333, 41).b + 240, middle_of(target, 333, 41).r);

    scratch_arm("set");
    assert_ok(ash_renderer_model_thumbnail(studio->renderer, view.scene, "arm.gltf", BLUE, target,
                                           &error),
              error);
    assert_below(middle_of(target, 333, 41).b + 150, middle_of(target, 333, 41).r);
    assert_false(
        ash_renderer_model_thumbnail(studio->renderer, view.scene, "no.glb", BLUE, target, &error));
    assert_notice(studio, error.message);
    ash_target_destroy(target);

    Photo untouched = studio_read(studio), after = studio_shoot(studio);
    assert_int_equal(photos_differ(&before, &untouched, 0), 0);
    assert_int_equal(photos_differ(&before, &after, 0), 0);
    assert_int_equal(ash_renderer_stats(studio->renderer).uploaded_quads, 0);
}

static void add_pool(Studio *studio) {
    set_add_world(studio);
    studio_fill(studio, (AshCell){20, 54, -10}, (AshCell){40, 63, 10}, "water");
}

static void water_tints_the_entities_in_it(void **state) {
    Studio *studio = *state;
    add_pool(studio);
    set_add(studio, ASH_MESH_CUBE, WHITE, (AshVec3){30, 62, -1});
    studio_look(studio, (AshVec3){30, 62, 0}, 0, 0);
    Rgb seen = color_at(studio, 30, 62, -0.5);
    assert_below(1.6 * seen.r, seen.b);
}

static void a_first_torch_dive_or_creature_builds_no_shader(void **state) {
    Studio *studio = *state;
    add_pool(studio);
    studio_look(studio, (AshVec3){0, 66, 0}, 270, 0);
    studio->view.held.block = fixture_block(studio->world, "stone");
    Photo plain = studio_shoot(studio);
    do {
        assert_true(ash_renderer_draw(studio->renderer, studio->world, &studio->view, NULL));
        Photo rehearsing = studio_read(studio);
        assert_int_equal(photos_differ(&plain, &rehearsing, 0), 0);
    } while (ash_renderer_stats(studio->renderer).progress < 1);
    assert_int_equal(ash_renderer_stats(studio->renderer).shaders_waiting, 0);

    int built = studio->renderer->shaders.variants.count;
    AshEntity leaves = set_add(studio, ASH_MESH_BLOCK, WHITE, (AshVec3){26, 62, 0});
    set_renderable(studio, leaves)->block = "leaves";
    for (int i = 0; i < 4; i++) {
        studio->view.held.block = fixture_block(studio->world, i % 2 ? "torch" : "stone");
        studio->view.camera.position = (AshVec3){30, i < 2 ? 65 : 62, 0};
        studio_shoot(studio);
        assert_int_equal(ash_renderer_stats(studio->renderer).entities, 1);
    }
    assert_int_equal(studio->renderer->shaders.variants.count, built);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SET_TEST(primitives_have_their_outlines_at_any_distance),
        SET_TEST(entities_are_culled_and_batched),
        SET_TEST(textures_are_upright_tinted_mirrored_and_cut_out),
        SET_TEST(transparent_entities_blend_from_far_to_near),
        SET_TEST(a_model_follows_its_clip),
        SET_TEST(faulty_files_get_placeholders_until_they_are_saved),
        SET_TEST(picking_agrees_with_the_picture),
        SET_TEST(lines_keep_their_width_and_hide_unless_on_top),
        SET_TEST(water_tints_the_entities_in_it),
        SET_TEST(a_first_torch_dive_or_creature_builds_no_shader),
        SET_TEST(targets_and_thumbnails_leave_the_window_and_the_world_alone),
    };
    return cmocka_run_group_tests_name("core", tests, studio_open_core, studio_close) +
           cmocka_run_group_tests_name("es", tests, studio_open_es, studio_close);
}
