#include <math.h>

#include "game/sandbox.h"

static const double EXACT = 1e-6;

/* Blocks a second, once up to speed. */
static double speed_with(Game *game, const char *actions) {
    game_release_all(game);
    play(game, "%s; tick 60", actions);
    AshVec3 from = game_position(game);
    play(game, "tick 60");
    return hypot(game_position(game).x - from.x, game_position(game).z - from.z);
}

static void speeds_are_as_documented(void **state) {
    Game *game = *state;
    assert_near(speed_with(game, "hold forward"), 4.3, 1e-3);
    assert_near(speed_with(game, "hold back; hold left"), 4.3, 1e-3);
    assert_near(speed_with(game, "hold forward; hold sprint"), 4.3 * 1.5, 1e-3);
    assert_near(speed_with(game, "hold forward; hold sneak; hold sprint"), 1.3, 1e-3);
    assert_near(speed_with(game, "hold forward; hold back"), 0, 0);
    assert_near(speed_with(game, "mode spectator; hold forward; hold sprint"), 24, 1e-2);
}

static void directions_follow_the_yaw(void **state) {
    Game *game = *state;
    play(game, "look 0 -80; hold forward; tick 60; release forward; tick 30");
    assert_near(game_position(game).z, 0.5 - 4.3, 0.01);
    play(game, "hold right; tick 60; release right; tick 30");
    assert_near(game_position(game).x, 0.5 + 4.3, 0.01);
}

static void a_jump_clears_one_block_but_not_two_or_a_fence(void **state) {
    Game *game = *state;
    play(game, "fill 2 64 0 9 64 0 stone; fill 6 65 0 6 66 0 stone");
    play(game, "hold forward; tick 60");
    assert_near(game_position(game).x, 1.7, EXACT);
    play(game, "hold jump; tick 300; release jump; tick 60");
    assert_near(game_position(game).x, 5.7, EXACT);
    assert_near(game_position(game).y, 65, 0);
    play(game, "fill 2 64 4 2 64 6 fence; tp 0.5 64 5; hold jump; hold sprint; tick 300");
    assert_near(game_position(game).x, 2.075, EXACT);
}

static void a_held_jump_repeats_and_a_tap_counts_once(void **state) {
    Game *game = *state;
    play(game, "hold jump; release jump");
    int jumps = 0;
    for (int step = 0; step < 200; step++) {
        game_hold(game, ACTION_JUMP, step >= 100);
        bool was_down = game_position(game).y == 64;
        game_step(game);
        jumps += was_down && game_position(game).y > 64;
        if (step == 99) assert_int_equal(jumps, 1);
    }
    assert_int_equal(jumps, 4);
}

static void a_ceiling_stops_a_jump(void **state) {
    Game *game = *state;
    play(game, "set 0 66 0 stone; hold jump; tick 2");
    assert_near(game_position(game).y, 64.2, EXACT);
}

static void slabs_and_stairs_are_walked_up_smoothly(void **state) {
    Game *game = *state;
    play(game, "set 2 64 0 stone_slab; fill 3 64 0 9 64 0 stone; fill 5 65 0 30 65 0 stone");
    play(game, "set 4 65 0 stone_stairs[facing=east]; hold forward");
    for (int step = 0; step < 120; step++) {
        double eye = game_camera(game).position.y;
        game_step(game);
        assert_near(game_camera(game).position.y, eye + 0.1, 0.1 + EXACT);
    }
    assert_near(game_position(game).y, 66, 0);
    assert_near(game_position(game).x, 8.9, 0.1);
    assert_near(game_camera(game).position.y, 67.62, EXACT);
}

static void sneaking_stops_at_edges(void **state) {
    Game *game = *state;
    play(game, "set 0 70 0 stone; hold sneak; hold forward");
    for (int yaw = 0; yaw < 360; yaw += 15) {
        play(game, "tp 0.5 71 0.5; look %d 0; tick 120", yaw);
        AshVec3 feet = game_position(game);
        assert_near(feet.y, 71, 0);
        assert_near(fmax(fabs(feet.x - 0.5), fabs(feet.z - 0.5)), 0.78, 0.02);
    }
    play(game, "release sneak; tick 120");
    assert_near(game_position(game).y, 64, 0);
}

static void a_swimmer_sinks_floats_and_climbs_out(void **state) {
    Game *game = *state;
    play(game, "fill -3 54 -3 3 63 3 water; tp 0.5 60 0.5; tick 60");
    assert_near(game_position(game).y, 59, 0.1);
    play(game, "hold jump; tick 240");
    for (int step = 0; step < 120; step++) {
        game_step(game);
        assert_near(game_camera(game).position.y, 64.9, 0.15);
    }
    for (int top = 64; top <= 65; top++) {
        play(game, "fill 4 63 -3 40 %d 3 stone; tp 0.5 62 0.5", top - 1);
        play(game, "hold jump; hold forward; tick 180; release jump; tick 60");
        assert_near(game_position(game).y, top, 0);
    }
    play(game, "fill 4 65 -3 4 65 3 stone; tp 0.5 62 0.5; hold jump; tick 300");
    assert_near(game_position(game).x, 3.7, EXACT);
}

static void a_ladder_is_climbed_held_and_descended_without_harm(void **state) {
    Game *game = *state;
    play(game, "mode survival; fill 2 64 0 4 75 0 stone; fill 1 64 0 1 75 0 ladder[facing=west]");
    play(game, "hold forward; tick 60");
    double height = game_position(game).y;
    play(game, "tick 60; release forward; hold sneak; tick 10");
    assert_near(game_position(game).y - height, 2.6, 0.15);
    height = game_position(game).y;
    play(game, "tick 60");
    assert_near(game_position(game).y, height, 0);
    play(game, "release sneak; hold jump; tick 60; release jump");
    assert_near(game_position(game).y - height, 2.6, EXACT);
    play(game, "hold forward; tick 130; release forward; tick 30");
    assert_near(game_position(game).y, 76, 0);
    assert_true(game_position(game).x > 2);

    play(game, "tp 1.5 90 0.5; tick 150");
    assert_near(game_position(game).y, 71.5, 1.5);
    play(game, "tick 240");
    assert_near(game_position(game).y, 64, 0);
    assert_reply(game, "player", "\"health\": 20");
}

static void no_push_gives_a_speed_that_a_save_cannot_hold(void **state) {
    play(*state, "mode survival");
    game_push(*state, (AshVec3){1e9, 0, 0});
    assert_true(game_hurt(*state, 1, "in a test", (AshVec3){6, 0, 0}));
    Game *game = *state = sandbox_reopen(*state);
    AshError notice;
    assert_false(ash_world_take_notice(game_world(game), &notice));
    play(game, "tick 1");
    assert_near(game_position(game).x, 0.5 + 100 * (1 - 0.28) / 60, EXACT);
}

static void a_spectator_hovers_and_flies_through_everything(void **state) {
    Game *game = *state;
    play(game, "mode spectator; tp 0.5 70 0.5; tick 60");
    assert_near(game_position(game).y, 70, 0);
    play(game, "hold sneak; tick 60; release sneak; tick 60");
    assert_near(game_position(game).y, 54, 0.01);
}

static void a_fast_fall_ends_on_one_layer_of_glass(void **state) {
    Game *game = *state;
    play(game, "set 0 100 0 glass; tp 0.5 1001 0.5; tick 800");
    assert_near(game_position(game).y, 101, 0);
}

static void walls_stop_the_player_alike_everywhere(void **state) {
    Game *game = *state;
    static const int places[] = {-999000000, -32, -1, 0, 31, 999000000};
    for (int i = 0; i < 6; i++) {
        for (int mirror = -1; mirror <= 1; mirror += 2) {
            int x = places[i];
            int z = mirror * (places[i] + 10);
            play(game, "fill %d 64 %d %d 66 %d stone", x - 2, z - 2, x + 2, z + 2);
            play(game, "fill %d 64 %d %d 66 %d air", x - 1, z - 1, x + 1, z + 1);
            for (int yaw = 45; yaw < 360; yaw += 90) {
                play(game, "tp %.1f 64 %.1f; look %d 0; hold forward; tick 90", x + 0.5, z + 0.5,
                     yaw);
                AshVec3 way = ash_direction(yaw, 0);
                assert_near(game_position(game).x, x + 0.5 + copysign(1.2, way.x), EXACT);
                assert_near(game_position(game).z, z + 0.5 + copysign(1.2, way.z), EXACT);
            }
        }
    }
}

static void the_arc_of_a_jump_ignores_the_frame_rate(void **state) {
    (void)state;
    Game *slow = sandbox_open((GameDesc){0});
    Game *fast = sandbox_open((GameDesc){0});
    play(slow, "hold jump; hold forward");
    play(fast, "hold jump; hold forward");
    double highest = 0;
    for (int frame = 1; frame <= 480; frame++) {
        double x = game_camera(fast).position.x;
        game_advance(fast, 1.0 / 240);
        highest = fmax(highest, game_position(fast).y);
        assert_near(game_camera(fast).position.x - x, 4.3 / 480, 4.3 / 480 + EXACT);
        if (frame % 24 != 0) continue;
        game_advance(slow, 1.0 / 10);
        assert_near(game_camera(slow).position.x, game_camera(fast).position.x, EXACT);
        assert_near(game_camera(slow).position.y, game_camera(fast).position.y, EXACT);
    }
    assert_near(highest, 65.25, 0.01);
    sandbox_close(slow);
    sandbox_close(fast);
}

/* Nothing streams terrain in here, so only what the test asks for gets loaded. */
static void unloaded_ground_is_neither_fallen_through_nor_stuck_to(void **state) {
    (void)state;
    Game *game = sandbox_open((GameDesc){.never_wait = true});
    play(game, "tp 5008.5 70 5008.5; hold forward; tick 60");
    assert_true(game_is_waiting(game));
    assert_near(game_position(game).y, 70, 0);

    play(game, "get 5008 63 5008; tick 2400");
    AshVec3 edge = game_position(game);
    assert_near(edge.y, 64, 0);
    assert_near(edge.x, 5070, 55);
    play(game, "tick 60");
    assert_near(game_position(game).x, edge.x, 0.01);
    play(game, "look -90 0; tick 60");
    assert_near(game_position(game).x, edge.x - 4.1, 0.1);
    sandbox_close(game);
}

static void the_edges_of_the_world_hold(void **state) {
    Game *game = *state;
    play(game, "tp 999999998 64 -999999998; look 45 0; hold forward; tick 180");
    assert_near(game_position(game).x, ASH_MAX_XZ + 0.7, EXACT);
    assert_near(game_position(game).z, -ASH_MAX_XZ + 0.3, EXACT);
    assert_near(game_position(game).y, 64, 0);

    play(game, "release forward; tp 500 -1030 500; tick 180");
    assert_near(game_position(game).x, ash_world_spawn(game_world(game)).x, 0);
    assert_near(game_position(game).y, 64, 0);
}

static void a_player_inside_a_block_gets_out(void **state) {
    Game *game = *state;
    play(game, "fill 1 64 0 1 69 0 stone; tp 0.95 64 0.5; tick 2");
    assert_near(game_position(game).x, 0.7, EXACT);
    assert_near(game_position(game).y, 64, 0);
    play(game, "tp 5.5 40.3 5.5; tick 120");
    assert_near(game_position(game).y, 64, 0);
}

static void scatter_blocks(Game *game, Random *random, int x, int z) {
    static const char *const blocks[] = {
        "stone", "stone_slab", "stone_slab[half=top]", "stone_stairs", "fence", "glass_pane",
        "water", "cactus",     "door[open=true]",
    };
    play(game, "fill %d 64 %d %d 80 %d glass", x - 5, z - 5, x + 5, z + 5);
    play(game, "fill %d 64 %d %d 79 %d air", x - 4, z - 4, x + 4, z + 4);
    for (int i = 0; i < 70; i++) {
        int dx = random_int(random, -4, 4);
        int dz = random_int(random, -4, 4);
        int y = random_int(random, 64, 66);
        int block = random_int(random, 0, sizeof blocks / sizeof *blocks - 1);
        play(game, "set %d %d %d %s", x + dx, y, z + dz, blocks[block]);
    }
}

static void random_controls_never_lead_into_a_block(void **state) {
    Game *game = *state;
    Random random = {1};
    double walked = 0;
    for (int round = -6; round <= 6; round++) {
        int x = round * 166000000;
        scatter_blocks(game, &random, x, -x);
        play(game, "tp %d 70 %d", x, -x);
        for (int step = 0; step < 3000; step++) {
            if (step % 7 == 0) {
                GameAction action = (GameAction)random_int(&random, 0, ACTION_SPRINT);
                game_hold(game, action, random_int(&random, 0, 1));
                game_turn(game, random_real(&random, -20, 20), 0);
            }
            AshVec3 from = game_position(game);
            game_step(game);
            AshVec3 at = game_position(game);
            walked += hypot(at.x - from.x, at.z - from.z);
            AshBounds body = {{at.x - 0.3, at.y, at.z - 0.3}, {at.x + 0.3, at.y + 1.8, at.z + 0.3}};
            assert_false(ash_world_overlaps(game_world(game), body));
            assert_true(fabs(at.x - x) < 5 && fabs(at.z + x) < 5 && at.y >= 64);
        }
    }
    assert_true(walked > 300);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(speeds_are_as_documented),
        sandbox_test(directions_follow_the_yaw),
        sandbox_test(a_jump_clears_one_block_but_not_two_or_a_fence),
        sandbox_test(a_held_jump_repeats_and_a_tap_counts_once),
        sandbox_test(a_ceiling_stops_a_jump),
        sandbox_test(slabs_and_stairs_are_walked_up_smoothly),
        sandbox_test(sneaking_stops_at_edges),
        sandbox_test(a_swimmer_sinks_floats_and_climbs_out),
        sandbox_test(a_ladder_is_climbed_held_and_descended_without_harm),
        sandbox_test(no_push_gives_a_speed_that_a_save_cannot_hold),
        sandbox_test(a_spectator_hovers_and_flies_through_everything),
        sandbox_test(a_fast_fall_ends_on_one_layer_of_glass),
        sandbox_test(walls_stop_the_player_alike_everywhere),
        cmocka_unit_test(the_arc_of_a_jump_ignores_the_frame_rate),
        cmocka_unit_test(unloaded_ground_is_neither_fallen_through_nor_stuck_to),
        sandbox_test(the_edges_of_the_world_hold),
        sandbox_test(a_player_inside_a_block_gets_out),
        sandbox_test(random_controls_never_lead_into_a_block),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
