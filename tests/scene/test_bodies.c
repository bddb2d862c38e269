/* Bodies against blocks, smooth terrain and each other, and their events. */
#include "ashlar/vector.h"
#include "scene/bodies.h"
#include "scene/scenes.h"
#include "support/world_fixture.h"

enum { GROUND = 64 }; /* the top of the flat preset */

static int make_world(void **state) {
    *state = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    return 0;
}

static int close_world(void **state) {
    ash_world_close(*state);
    return 0;
}

static AshScene *scene_on(AshWorld *world) {
    AshScene *scene = scenes_empty();
    ash_scene_set_world(scene, world);
    return scene;
}

static AshBody *body_of(AshScene *scene, AshEntity entity) {
    return ash_entity_get(scene, entity, ASH_BODY);
}

static AshVec3 position_of(AshScene *scene, AshEntity entity) {
    return ash_entity_pose(scene, entity).position;
}

static AshEntity add_body(AshScene *scene, AshBodyKind kind, AshVec3 position, AshVec3 velocity) {
    AshEntity entity = ash_entity_create(scene, "", 0);
    ash_entity_set_position(scene, entity, position);
    AshBody *body = ash_entity_add(scene, entity, ASH_BODY);
    body->kind = kind;
    body->velocity = velocity;
    body->friction = 0;
    return entity;
}

typedef struct Log {
    AshCollision events[64];
    int count;
} Log;

static Log run(AshScene *scene, int steps) {
    Log log = {0};
    while (steps-- > 0) {
        ash_scene_begin_step(scene);
        ash_scene_end_step(scene);
        int count;
        const AshCollision *events = ash_scene_collisions(scene, &count);
        for (int i = 0; i < count && log.count < COUNT_OF(log.events); i++) {
            log.events[log.count++] = events[i];
        }
    }
    return log;
}

static const AshVec3 STILL;

static void a_long_fall_ends_on_one_layer_of_glass_and_is_told_once(void **state) {
    for (int x = -999000000; x < 999999999; x += 999000000) {
        fixture_set(*state, (AshCell){x, 100, 0}, "glass");
        AshScene *scene = scene_on(*state);
        AshEntity crate = add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){x + 0.5, 1000, 0.5}, STILL);
        Log log = run(scene, 900);
        assert_vec_near(position_of(scene, crate), (AshVec3){x + 0.5, 101.5, 0.5}, 1e-9);
        assert_true(body_of(scene, crate)->on_ground);
        assert_int_equal(log.count, 1);
        assert_true(log.events[0].began && !log.events[0].other && log.events[0].normal.y == 1);
        ash_scene_destroy(scene);
    }
}

static void a_stack_comes_to_rest(void **state) {
    AshScene *scene = scene_on(*state);
    for (int i = 9; i >= 0; i--) {
        add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){20 + 0.03 * i, GROUND + 1 + 1.7 * i, 20},
                 STILL);
    }
    run(scene, 120);
    assert_int_equal(run(scene, 60).count, 0);
    for (int i = 0; i < 10; i++) {
        assert_near(position_of(scene, ash_scene_find_id(scene, 10 - i)).y, GROUND + 0.5 + i, 1e-4);
    }
    ash_scene_destroy(scene);
}

static void a_bullet_neither_passes_a_thin_wall_nor_skips_a_thin_trigger(void **state) {
    (void)state;
    AshScene *scene = scenes_empty();
    ash_scene_environment(scene)->gravity = 0;
    AshEntity bullet = add_body(scene, ASH_BODY_DYNAMIC, STILL, (AshVec3){900, 0, 0});
    AshEntity gate = add_body(scene, ASH_BODY_TRIGGER, (AshVec3){22, 0, 0}, STILL);
    AshEntity wall = add_body(scene, ASH_BODY_FIXED, (AshVec3){68, 0, 0}, STILL);
    ash_entity_transform(scene, gate)->scale.x = ash_entity_transform(scene, wall)->scale.x = 0.02;
    Log log = run(scene, 20);
    assert_near(position_of(scene, bullet).x, 67.49, 1e-9);
    assert_int_equal(log.count, 3);
    assert_true(log.events[0].trigger && log.events[0].began && log.events[0].other == gate);
    assert_true(log.events[1].trigger && !log.events[1].began);
    assert_true(log.events[2].began && log.events[2].other == wall && log.events[2].normal.x == -1);

    ash_entity_destroy(scene, wall);
    log = run(scene, 1);
    assert_true(log.count == 1 && !log.events[0].began && log.events[0].other == wall);
    ash_scene_destroy(scene);
}

static void a_child_trigger_senses_all_but_its_parent(void **state) {
    (void)state;
    AshScene *scene = scenes_parse(
        "{'environment': {'gravity': 0}, 'entities': ["
        "{'id': 1, 'body': {'velocity': [6, 0, 0]}},"
        "{'id': 2, 'parent': 1, 'body': {'kind': 'trigger', 'size': [5, 5, 5]}},"
        "{'id': 3, 'body': {'kind': 'fixed'}, 'transform': {'position': [6, 2, 0]}}]}");
    Log log = run(scene, 60);
    assert_int_equal(log.count, 1);
    assert_int_equal(log.events[0].entity, ash_scene_find_id(scene, 3));
    ash_scene_destroy(scene);
}

static void a_blow_is_shared_and_a_ball_bounces(void **state) {
    AshScene *scene = scene_on(*state);
    AshEntity pusher =
        add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){0, GROUND + 0.5, 40}, (AshVec3){4, 0, 0});
    AshEntity crate = add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){2, GROUND + 0.5, 40}, STILL);
    AshEntity ball =
        add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){0, GROUND + 0.6, 50}, (AshVec3){0, -20, 0});
    body_of(scene, ball)->bounce = 0.5;
    run(scene, 1);
    assert_near(body_of(scene, ball)->velocity.y, 10, 0.5);
    run(scene, 200);
    assert_near(body_of(scene, pusher)->velocity.x, 2, 1e-9);
    assert_near(body_of(scene, crate)->velocity.x, 2, 1e-9);
    assert_near(body_of(scene, ball)->velocity.y, 0, 0);
    ash_scene_destroy(scene);
}

static void a_body_climbs_a_slab_but_not_a_wall(void **state) {
    fixture_fill(*state, (AshBox){{-60, GROUND, -1}, {-55, GROUND, 1}}, "stone_slab");
    fixture_fill(*state, (AshBox){{-61, GROUND, -1}, {-61, GROUND + 1, 1}}, "stone");
    AshScene *scene = scene_on(*state);
    AshEntity walker =
        add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){-50, GROUND + 0.5, 0}, (AshVec3){-5, 0, 0});
    body_of(scene, walker)->step_height = 0.6;
    run(scene, 180);
    assert_vec_near(position_of(scene, walker), (AshVec3){-59.5, GROUND + 1, 0}, 1e-9);
    ash_scene_destroy(scene);
}

static void a_platform_carries_its_rider(void **state) {
    (void)state;
    for (int rise = -2; rise <= 2; rise += 2) {
        AshScene *scene = scenes_empty();
        AshEntity platform = add_body(scene, ASH_BODY_FIXED, STILL, STILL);
        AshEntity rider = add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){0, 1, 0}, STILL);
        run(scene, 5);
        body_of(scene, platform)->velocity = (AshVec3){3, rise, 0};
        run(scene, 20);
        assert_int_equal(run(scene, 100).count, 0);
        assert_true(body_of(scene, rider)->on_ground);
        AshVec3 apart = ash_vec3_sub(position_of(scene, rider), position_of(scene, platform));
        assert_vec_near(apart, (AshVec3){0, 1, 0}, rise < 0 ? 0.4 : 1e-4);
        ash_scene_destroy(scene);
    }
}

static void a_body_slides_along_smooth_terrain(void **state) {
    (void)state;
    AshScene *scene =
        scenes_parse("{'entities': [{'smooth_terrain': {'blend_map': 'maps/valley.png',"
                     "'offset_y': -3, 'height_g': 2, 'height_b': 5}}]}");
    AshEntity sledge = add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){0, 5, 0}, (AshVec3){9, 0, -7});
    run(scene, 90);
    double lowest = INFINITY, highest = -INFINITY, ground;
    for (int i = 0; i < 1200; i++) {
        assert_int_equal(run(scene, 1).count, 0);
        AshVec3 position = position_of(scene, sledge);
        assert_true(smooth_height(scene, position.x, position.z, &ground));
        assert_near(position.y - 0.5, ground, 1e-9);
        lowest = fmin(lowest, ground);
        highest = fmax(highest, ground);
    }
    assert_true(highest > lowest + 1);
    ash_scene_destroy(scene);
}

static bool are_touching(AshScene *scene, AshEntity a, AshEntity b, double margin) {
    AshBounds first, second;
    double gap;
    assert_true(ash_entity_bounds(scene, a, &first) && ash_entity_bounds(scene, b, &second));
    bounds_parting_axis(&first, &second, &gap);
    return gap < margin;
}

static void a_crowd_never_overlaps_and_its_clone_moves_alike(void **state) {
    enum { COUNT = 100 };
    Random random = {4};
    AshScene *scene = scene_on(*state);
    for (int i = 0; i < COUNT; i++) {
        int x = i % 5, z = i / 5 % 5, layer = i / 25;
        AshVec3 velocity = {random_real(&random, -9, 9), 0, random_real(&random, -9, 9)};
        AshEntity crate =
            add_body(scene, ASH_BODY_DYNAMIC,
                     (AshVec3){100 + 1.4 * x, GROUND + 1 + 2 * layer, 1.4 * z}, velocity);
        body_of(scene, crate)->bounce = random_real(&random, 0, 1);
    }
    AshScene *clone = ash_scene_clone(scene);
    for (int step = 0; step < 60; step++) {
        run(scene, 1);
        for (int a = 1; a <= COUNT; a++) {
            for (int b = 1; b < a; b++) {
                assert_false(are_touching(scene, ash_scene_find_id(scene, a),
                                          ash_scene_find_id(scene, b), -1e-4));
            }
        }
    }
    run(clone, 60);
    char *text = ash_scene_to_text(scene);
    assert_same_text(clone, text);
    ash_free(text);
    ash_scene_destroy(clone);
    ash_scene_destroy(scene);
}

static void bodies_in_one_place_part_and_wild_numbers_do_no_harm(void **state) {
    AshScene *scene = scene_on(*state);
    AshVec3 place = {-20, GROUND + 0.5, -20};
    AshEntity a = add_body(scene, ASH_BODY_DYNAMIC, place, STILL);
    AshEntity b = add_body(scene, ASH_BODY_DYNAMIC, place, (AshVec3){NAN, 0, 0});
    add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){NAN, INFINITY, 0}, STILL);
    body_of(scene, add_body(scene, ASH_BODY_DYNAMIC, (AshVec3){1e7, 0, 0}, STILL))->size =
        (AshVec3){1e6, 1e6, 1e6};
    run(scene, 60);
    assert_false(are_touching(scene, a, b, -1e-4));
    assert_near(position_of(scene, a).y + position_of(scene, b).y, 2 * GROUND + 2, 1e-4);
    ash_scene_destroy(scene);
}

static void a_ray_finds_the_nearest_solid_body(void **state) {
    (void)state;
    AshScene *scene = scenes_empty();
    add_body(scene, ASH_BODY_DYNAMIC, STILL, STILL);
    add_body(scene, ASH_BODY_TRIGGER, (AshVec3){0, 0, -2}, STILL);
    AshEntity near = add_body(scene, ASH_BODY_FIXED, (AshVec3){0, 0, -5}, STILL);
    add_body(scene, ASH_BODY_FIXED, (AshVec3){0, 0, -9}, STILL);
    double distance = 0;
    assert_int_equal(ash_scene_ray(scene, STILL, (AshVec3){0, 0, -3}, INFINITY, &distance), near);
    assert_near(distance, 4.5, 1e-9);
    assert_false(ash_scene_ray(scene, STILL, (AshVec3){0, 0, -1}, 4, NULL));
    assert_false(ash_scene_ray(scene, STILL, (AshVec3){0, 0, 1}, 40, NULL));
    ash_scene_destroy(scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_long_fall_ends_on_one_layer_of_glass_and_is_told_once),
        cmocka_unit_test(a_stack_comes_to_rest),
        cmocka_unit_test(a_bullet_neither_passes_a_thin_wall_nor_skips_a_thin_trigger),
        cmocka_unit_test(a_child_trigger_senses_all_but_its_parent),
        cmocka_unit_test(a_blow_is_shared_and_a_ball_bounces),
        cmocka_unit_test(a_body_climbs_a_slab_but_not_a_wall),
        cmocka_unit_test(a_platform_carries_its_rider),
        cmocka_unit_test(a_body_slides_along_smooth_terrain),
        cmocka_unit_test(a_crowd_never_overlaps_and_its_clone_moves_alike),
        cmocka_unit_test(bodies_in_one_place_part_and_wild_numbers_do_no_harm),
        cmocka_unit_test(a_ray_finds_the_nearest_solid_body),
    };
    return cmocka_run_group_tests(tests, make_world, close_world);
}
