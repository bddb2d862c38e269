#include "game/sandbox.h"

#define assert_block(game, x, y, z, name) assert_string_equal(block_name_at(game, x, y, z), name)

static void click(Game *game, GameAction action) {
    game_hold(game, action, true);
    game_hold(game, action, false);
    game_step(game);
}

static void place(Game *game, const char *item) {
    game_take_in_hand(game, item);
    click(game, ACTION_USE);
}

static void breaking_acts_at_once_and_repeats_within_reach(void **state) {
    Game *game = *state;
    play(game, "fill 2 65 0 9 65 0 bedrock; hold break; tick 1");
    assert_block(game, 2, 65, 0, "air");
    play(game, "tick 14");
    assert_block(game, 3, 65, 0, "bedrock");
    play(game, "tick 1");
    assert_block(game, 3, 65, 0, "air");
    assert_true(game_arm_swing(game) > 0);
    play(game, "release break; hold break; tick 1");
    assert_block(game, 4, 65, 0, "air");
    play(game, "tick 200");
    assert_block(game, 6, 65, 0, "air");
    assert_block(game, 7, 65, 0, "bedrock");
    assert_true(game_arm_swing(game) == 0);
}

static void placing_repeats_but_never_inside_the_player(void **state) {
    Game *game = *state;
    play(game, "set 4 65 0 dirt; hold use; tick 200");
    assert_block(game, 1, 65, 0, "stone");
    assert_block(game, 0, 65, 0, "air");
    play(game, "look 0 -90; tick 60");
    assert_block(game, 0, 64, 0, "air");
    play(game, "set 1 65 0 air; hold jump; tick 70; release jump; tick 60");
    assert_near(game_position(game).y, 67, 0);
}

static void a_spectator_changes_nothing(void **state) {
    Game *game = *state;
    play(game, "mode spectator; look 90 -45; hold break; hold use; tick 30");
    assert_int_equal(ash_world_undo(game_world(game)), 0);
}

static void blocks_replace_water_and_tall_grass(void **state) {
    Game *game = *state;
    play(game, "set 2 64 0 tall_grass; look 90 -35");
    place(game, "bricks");
    assert_block(game, 2, 64, 0, "bricks");
    play(game, "fill 2 64 0 3 64 0 water");
    place(game, "planks");
    assert_block(game, 2, 64, 0, "planks");
}

static void blocks_turn_to_suit_the_face(void **state) {
    Game *game = *state;
    play(game, "set 5 65 0 stone");
    place(game, "log");
    assert_block(game, 4, 65, 0, "log[axis=x]");
    place(game, "stone_slab");
    assert_block(game, 3, 65, 0, "stone_slab[half=top]");
}

static void two_slabs_make_a_cube(void **state) {
    Game *game = *state;
    play(game, "set 2 64 0 stone_slab; look 90 -30");
    place(game, "stone_slab");
    assert_block(game, 2, 64, 0, "stone");
    play(game, "set 2 64 0 stone_slab[half=top]; look 90 -18");
    place(game, "stone_slab");
    assert_block(game, 2, 65, 0, "stone_slab");
    play(game, "set 3 65 0 dirt; look 90 0");
    place(game, "stone_slab");
    assert_block(game, 2, 65, 0, "stone");
    play(game, "set 0 64 0 stone_slab; tp 0.5 64.5 0.5; look 0 -90");
    place(game, "stone_slab");
    assert_block(game, 0, 64, 0, "stone_slab");
}

static void plants_and_torches_go_with_their_support_in_one_undo(void **state) {
    Game *game = *state;
    play(game, "set 3 65 0 dirt; set 3 66 0 poppy");
    place(game, "torch");
    assert_contains(block_name_at(game, 2, 65, 0), "torch[");
    play(game, "tp 3.5 64 3.5; look 0 0");
    click(game, ACTION_BREAK);
    assert_block(game, 3, 66, 0, "air");
    assert_block(game, 2, 65, 0, "air");
    assert_int_equal(ash_world_undo(game_world(game)), 3);

    play(game, "set 3 65 0 sand; fill 3 66 0 3 69 0 cactus");
    click(game, ACTION_BREAK);
    assert_block(game, 3, 69, 0, "air");
}

static void a_plant_is_not_placed_in_the_air(void **state) {
    Game *game = *state;
    play(game, "set 3 65 0 dirt");
    place(game, "poppy");
    assert_block(game, 2, 65, 0, "air");
}

static void a_door_is_placed_opened_and_broken_whole(void **state) {
    Game *game = *state;
    play(game, "look 90 -35; set 2 65 0 glass");
    place(game, "door");
    assert_block(game, 2, 64, 0, "air");
    play(game, "set 2 65 0 air");
    place(game, "door");
    assert_contains(block_name_at(game, 2, 65, 0), "half=upper");
    play(game, "look 90 0; hold forward; tick 90");
    assert_true(game_position(game).x < 2.7);

    play(game, "hold use; tick 60; release use; release forward");
    assert_contains(block_name_at(game, 2, 64, 0), "open=true");
    assert_contains(block_name_at(game, 2, 65, 0), "open=true");
    assert_true(game_position(game).x > 4);
    assert_int_equal(ash_world_undo(game_world(game)), 2);

    play(game, "tp 0.5 64 0.5");
    click(game, ACTION_BREAK);
    assert_block(game, 2, 64, 0, "air");
    assert_int_equal(ash_world_undo(game_world(game)), 2);
    play(game, "tp 2.5 61 0.5; fill 2 61 0 2 62 0 air; look 0 90");
    click(game, ACTION_BREAK);
    assert_block(game, 2, 64, 0, "air");
    assert_block(game, 2, 65, 0, "air");
}

static void nothing_is_placed_above_the_world(void **state) {
    Game *game = *state;
    play(game, "fill 0 1022 0 3 1022 0 stone; tp 0.5 1023 0.5; look 90 -35");
    place(game, "door");
    assert_block(game, 2, 1023, 0, "air");
    place(game, "stone");
    assert_block(game, 2, 1023, 0, "stone");
}

static void picking_takes_the_plain_block_and_missing_items_are_kept(void **state) {
    Game *game = *state;
    play(game, "set 3 65 0 birch_log[axis=z]");
    game_pick_block(game);
    assert_string_equal(inventory_held(game_inventory(game))->item, "birch_log");
    place(game, "from_another_pack");
    assert_block(game, 2, 65, 0, "air");
    assert_reply(game, "player", "from_another_pack");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(breaking_acts_at_once_and_repeats_within_reach),
        sandbox_test(placing_repeats_but_never_inside_the_player),
        sandbox_test(a_spectator_changes_nothing),
        sandbox_test(blocks_replace_water_and_tall_grass),
        sandbox_test(blocks_turn_to_suit_the_face),
        sandbox_test(two_slabs_make_a_cube),
        sandbox_test(plants_and_torches_go_with_their_support_in_one_undo),
        sandbox_test(a_plant_is_not_placed_in_the_air),
        sandbox_test(a_door_is_placed_opened_and_broken_whole),
        sandbox_test(nothing_is_placed_above_the_world),
        sandbox_test(picking_takes_the_plain_block_and_missing_items_are_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
