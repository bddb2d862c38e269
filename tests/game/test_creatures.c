/* How creatures move, fight and get in the way, and the camera that shows the player's body. */
#include "game/creatures/herd.h"
#include "game/sandbox.h"
#include "game/scripting.h"

static Creature *first(Game *game) {
    assert_true(creatures_count(game) > 0);
    return &game->herd->creatures.items[0];
}

static void send_first(Game *game, double x, double y, double z, int steps) {
    play(game, "tick 10");
    mind_send(game->herd, first(game), (AshVec3){x, y, z});
    while (steps-- > 0 && first(game)->path.count > 0) game_step(game);
    assert_near(first(game)->feet.x, x, 0.3);
    assert_near(first(game)->feet.y, y, 0.3);
    assert_near(first(game)->feet.z, z, 0.3);
}

static void strike(Game *game) {
    play(game, "hold break; release break; tick 1");
}

static void every_kind_climbs_steps_and_slabs(void **state) {
    Game *game = *state;
    play(game, "fill 4 64 -30 12 64 30 stone; fill 6 65 -30 12 65 30 stone_slab;"
               "fill 8 65 -30 12 65 30 stone; fill 9 66 -30 12 66 30 stone");
    for (int i = 0; i < ash_creature_count(game_content(game)); i++) {
        play(game, "spawn %s 2.5 64 5.5", ash_creature_at(game_content(game), i)->name);
        send_first(game, 10.5, 67, 5.5, 1500);
        play(game, "despawn %d", first(game)->id);
    }
}

static void every_kind_swims_across_and_climbs_out(void **state) {
    Game *game = *state;
    play(game, "fill 4 60 -30 7 63 30 water; fill 8 64 -30 12 64 30 stone");
    for (int i = 0; i < ash_creature_count(game_content(game)); i++) {
        play(game, "spawn %s 2.5 64 5.5", ash_creature_at(game_content(game), i)->name);
        send_first(game, 9.5, 65, 5.5, 1500);
        play(game, "despawn %d", first(game)->id);
    }
}

static void they_wander_but_keep_from_cliffs_lava_and_fences(void **state) {
    Game *game = *state;
    play(game, "fill 5 64 0 9 70 4 stone; fill 4 63 9 10 63 15 lava; fill 5 63 10 9 63 14 stone;"
               "fill -10 64 -1 -4 64 5 fence; fill -9 64 0 -5 64 4 air;"
               "spawn tuffet 7.5 71 2.5; spawn aurox 7.5 64 12.5; spawn dabble -6.5 64 2.5");
    const AshVec3 middles[] = {{7.5, 71, 2.5}, {7.5, 64, 12.5}, {-6.5, 64, 2.5}};
    for (int step = 0; step < 120 * STEPS_PER_SECOND; step++) {
        game_step(game);
        for (int i = 0; i < 3; i++) {
            Creature *creature = &game->herd->creatures.items[i];
            if (step % 1000 == 999) mind_provoke(game->herd, creature);
            AshVec3 offset = ash_vec3_sub(creature->feet, middles[i]);
            assert_near(fmax(fabs(offset.x), fabs(offset.z)), 0, 2.7);
            assert_near(offset.y, 0.5, 0.6);
            assert_int_equal(creature->health, creature->kind->health);
        }
    }
    for (int i = 0; i < 3; i++) assert_true(game->herd->creatures.items[i].walked > 10);
}

static void a_path_ends_where_the_ground_was_taken_away(void **state) {
    Game *game = *state;
    play(game, "spawn tuffet 2.5 64 5.5; tick 10");
    mind_send(game->herd, first(game), (AshVec3){12.5, 64, 5.5});
    play(game, "fill 8 50 -30 9 63 30 air; tick 600");
    assert_near(first(game)->feet.y, 64, 1e-6);
    assert_near(first(game)->feet.x, 4, 4);
}

static void a_struck_animal_is_knocked_back_flees_and_leaves_drops(void **state) {
    Game *game = *state;
    play(game, "mode survival; spawn aurox 2.5 64 0.5; look 90 -20; tick 1");
    strike(game);
    assert_reply(game, "creatures", "\"health\": 11, \"mood\": \"fleeing\"");
    play(game, "tick 10");
    assert_true(first(game)->feet.x > 3.2 && first(game)->feet.y > 64.2);
    play(game, "tick 240");
    assert_true(distance_to_player(game->herd, first(game)) > 8);

    play(game, "despawn 1; give diamond_sword 1; select diamond_sword;"
               "spawn dabble 1.5 64 0.5; look 90 -50");
    strike(game);
    play(game, "tick 120");
    assert_int_equal(creatures_count(game), 0);
    assert_reply(game, "player", "\"raw_chicken\": 1");
}

static void a_hunter_goes_round_a_trench_and_hurts_only_in_survival(void **state) {
    Game *game = *state;
    play(game, "fill 4 55 -7 5 63 7 air; spawn gloam 8.5 64 0.5; tick 50");
    assert_reply(game, "creatures", "\"idle\"");
    play(game, "mode survival");
    for (int i = 0; i < 1200 && game->vitals.health == FULL_HEALTH; i++) game_step(game);
    assert_int_equal(game->vitals.health, FULL_HEALTH - 3);
    assert_near(first(game)->feet.y, 64, 1e-6);
    assert_string_equal(game->vitals.cause, "fighting the Gloam");

    play(game, "mode creative; tp 0.5 64 0.5; spawn gloam 0.6 64 0.5; tick 600");
    assert_reply(game, "player", "\"pos\": [0.5, 64, 0.5]");
    assert_int_equal(game->vitals.health, FULL_HEALTH - 3);
}

static void walls_and_doors_keep_a_hunter_out(void **state) {
    Game *game = *state;
    play(game, "mode survival; fill -1 64 -1 1 66 1 planks; fill 0 64 0 0 65 0 air;"
               "set 1 64 0 door[facing=east]; set 1 65 0 door[facing=east,half=upper];"
               "spawn gloam 4.5 64 0.5");
    mind_provoke(game->herd, first(game));
    play(game, "tick 600");
    assert_near(distance_to_player(game->herd, first(game)), 1, 1.2);
    assert_int_equal(game->vitals.health, FULL_HEALTH);
}

static void a_creature_hides_the_block_behind_it(void **state) {
    Game *game = *state;
    AshRayHit target;
    play(game, "fill 5 64 0 5 65 0 bricks; look 90 -10");
    assert_true(game_target(game, &target));
    play(game, "spawn aurox 3.5 64 0.5");
    assert_false(game_target(game, &target));
    strike(game);
    assert_string_equal(block_name_at(game, 5, 64, 0), "bricks");

    first(game)->wild = true; /* which a script that builds could not have foreseen */
    strike(game);
    assert_string_equal(block_name_at(game, 5, 64, 0), "air");
}

static void lua_makes_a_truffler_follow_an_apple_and_trade_for_it(void **state) {
    Game *game = *state;
    play(game, "mode survival; give apple 1; select apple; spawn truffler 8.5 64 0.5; tick 600");
    assert_near(distance_to_player(game->herd, first(game)), 2, 1.5);
    AshVec3 way = ash_vec3_sub(creature_middle(first(game)), game_eye(game).position);
    game_look(game, yaw_along(way), asin(way.y / ash_vec3_length(way)) / M_PI * 180);
    play(game, "hold use; release use; tick 1");
    assert_null(game_held_item(game));
    assert_int_equal(game->drops.count, 2);
}

static void a_script_that_fails_leaves_the_creatures_alone(void **state) {
    Game *game = *state;
    play(game, "spawn aurox; spawn tuffet 500 64 0; tick 1");
    const char *file = scratch_file("fails.lua", "ashlar.hurt_creature(ashlar.creatures()[1], 5)\n"
                                                 "ashlar.spawn_creature('gloam', {3, 64, 3})\n"
                                                 "ashlar.teleport_player({500, 64, 0})\n"
                                                 "error('on purpose')");
    AshError error;
    assert_false(ash_scripts_run_file(game_scripts(game), file, &error));
    assert_contains(error.message, "on purpose");
    play(game, "tick 1");
    assert_int_equal(creatures_count(game), 1);
    assert_int_equal(first(game)->health, 12);
    play(game, "tp 500 64 0");
    assert_string_equal(first(game)->kind_name, "tuffet");
}

static void in_a_window_they_load_no_terrain(void **state) {
    (void)state;
    Game *game = sandbox_open((GameDesc){.never_wait = true});
    play(game, "height 16 16; tp 16 64 16; mode survival; view behind;"
               "spawn gloam 29.5 64 16.5; spawn aurox 50.5 70 16.5");
    int64_t generated = ash_world_stats(game_world(game)).work.columns_generated;
    play(game, "tick 600");
    game_pose_scene(game);
    assert_true(generated > 0);
    assert_int_equal(ash_world_stats(game_world(game)).work.columns_generated, generated);
    assert_reply(game, "creatures", "[50.5, 70, 16.5]");
    sandbox_close(game);
}

static void the_camera_steps_back_but_stays_out_of_walls(void **state) {
    Game *game = *state;
    play(game, "view behind");
    assert_near(game_camera(game).position.x, -3.5, 0.1);
    play(game, "view front");
    assert_near(game_camera(game).position.x, 4.5, 1e-6);
    assert_near(game_camera(game).yaw, 270, 0);

    play(game, "fill -2 64 -2 3 66 1 glass_pane; fill -1 64 -1 2 65 0 air");
    Random random = {5};
    for (int i = 0; i < 300; i++) {
        play(game, "view %s; look %d %d", i % 2 ? "behind" : "front", random_int(&random, 0, 359),
             random_int(&random, -90, 90));
        AshVec3 eye = game_eye(game).position, boom = ash_vec3_sub(game_camera(game).position, eye);
        AshRayHit hit;
        assert_true(ash_vec3_length(boom) > 0.1);
        assert_false(
            ash_world_ray(game_world(game), eye, boom, ash_vec3_length(boom) + 0.15, &hit));
    }
}

static int count_shown(Game *game) {
    game_pose_scene(game);
    int count = 0;
    for (AshQuery query = {.with = {ASH_RENDERABLE}}; ash_query_next(game_scene(game), &query);) {
        count++;
    }
    return count;
}

static void the_body_shows_only_from_outside(void **state) {
    Game *game = *state;
    play(game, "spawn tuffet");
    assert_int_equal(count_shown(game), 1);
    play(game, "view behind");
    assert_int_equal(count_shown(game), 1 + 4); /* the trunk, the head, an arm and its block */
    play(game, "set -1 65 0 stone");
    assert_int_equal(count_shown(game), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(every_kind_climbs_steps_and_slabs),
        sandbox_test(every_kind_swims_across_and_climbs_out),
        sandbox_test(they_wander_but_keep_from_cliffs_lava_and_fences),
        sandbox_test(a_path_ends_where_the_ground_was_taken_away),
        sandbox_test(a_struck_animal_is_knocked_back_flees_and_leaves_drops),
        sandbox_test(a_hunter_goes_round_a_trench_and_hurts_only_in_survival),
        sandbox_test(walls_and_doors_keep_a_hunter_out),
        sandbox_test(a_creature_hides_the_block_behind_it),
        sandbox_test(lua_makes_a_truffler_follow_an_apple_and_trade_for_it),
        sandbox_test(a_script_that_fails_leaves_the_creatures_alone),
        cmocka_unit_test(in_a_window_they_load_no_terrain),
        sandbox_test(the_camera_steps_back_but_stays_out_of_walls),
        sandbox_test(the_body_shows_only_from_outside),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
