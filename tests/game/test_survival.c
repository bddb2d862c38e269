/* Digging, drops, health and death; and a whole game through the real program. */
#include <stdio.h>
#include <string.h>

#include "ashlar/files.h"
#include "ashlar/image.h"
#include "game/events.h"
#include "game/player/vitals.h"
#include "game/sandbox.h"
#include "support/program.h"

#define assert_health(game, expected) assert_int_equal(game_vitals(game)->health, expected)

/* Of the block in front of the eyes; -1 if it outlasts a minute. */
static int steps_to_break(Game *game, const char *block) {
    play(game, "set 2 65 0 %s; hold break", block);
    int steps = 0;
    for (; steps <= 3600 && strcmp(block_name_at(game, 2, 65, 0), "air") != 0; steps++)
        game_step(game);
    play(game, "release break; tick 60");
    return steps > 3600 ? -1 : steps;
}

static void each_block_takes_its_time_and_the_right_tool_is_faster(void **state) {
    Game *game = *state;
    play(game, "mode survival");
    assert_int_equal(steps_to_break(game, "log"), 120);
    assert_int_equal(steps_to_break(game, "grass"), 36);
    assert_int_equal(steps_to_break(game, "stone"), 270);
    assert_int_equal(steps_to_break(game, "bedrock"), -1);
    assert_reply(game, "player", "\"items\": {\"log\": 1, \"dirt\": 1}");
    play(game, "give wooden_pickaxe; select wooden_pickaxe");
    assert_int_equal(steps_to_break(game, "stone"), 45);
    assert_int_equal(steps_to_break(game, "log"), 120);
    assert_int_equal(steps_to_break(game, "iron_ore"), 270);
    assert_reply(game, "player", "\"wooden_pickaxe\": 1, \"cobblestone\": 1}");
    assert_reply(game, "player", "\"wear\": 3");
    for (int uses = 3; uses < 60; uses++) steps_to_break(game, "snow");
    assert_reply(game, "select wooden_pickaxe", "has no wooden_pickaxe");
}

static void letting_go_or_looking_away_starts_again(void **state) {
    Game *game = *state;
    play(game, "mode survival; fill 2 65 0 2 66 0 log; hold break; tick 60");
    assert_near(game_dug(game, (AshCell){2, 65, 0}), 0.5, 1e-9);
    play(game, "release break; tick 1; hold break; tick 100; look 90 30; tick 100");
    assert_reply(game, "count 2 65 0 2 66 0", "{\"log\": 2}");
}

static void drops_are_picked_up_nearby_and_placing_uses_them(void **state) {
    Game *game = *state;
    play(game,
         "mode survival; set 4 64 0 sand; set 4 65 0 torch; look 90 -17; hold break; tick 31");
    play(game, "release break; tick 600");
    assert_reply(game, "player", "\"items\": {}");
    play(game, "tp 2.7 64 0.5; tick 30; select sand; look 90 -40; hold use; tick 40");
    assert_reply(game, "player", "\"items\": {\"torch\": 1}");
    assert_reply(game, "count 0 64 0 9 69 0", "\"sand\": 1");
}

static void a_door_is_one_item_however_it_breaks(void **state) {
    Game *game = *state;
    play(game, "mode survival; give door");
    for (int y = 65; y >= 63; y--) {
        play(game, "select door; look 90 -40; hold use; tick 1; release use");
        assert_reply(game, "player", "\"items\": {}");
        assert_true(game_break_block(game, (AshCell){2, y, 0}));
        play(game, "tick 90");
        assert_reply(game, "player", "\"door\": 1");
        assert_reply(game, "drops", "[]");
    }
}

static void drops_float_leave_blocks_and_outlast_the_void(void **state) {
    Game *game = *state;
    play(game, "mode survival; tp 20 64 0; fill 9 60 0 9 63 0 water; fill 5 0 5 5 63 5 air");
    game_drop_items(game, "coal", 1, (AshVec3){9.5, 60.5, 0.5});
    game_drop_items(game, "bone", 1, (AshVec3){9.5, 50.5, 9.5});
    game_drop_items(game, "apple", 1, (AshVec3){5.5, -2, 5.5});
    play(game, "tick 2400; save");
    char saved[1024];
    snprintf(saved, sizeof saved, "%s", ash_world_state(game_world(game), "drops/0/0"));
    play(game, "tick 100; save");
    assert_string_equal(ash_world_state(game_world(game), "drops/0/0"), saved);
    play(game, "tp 10.5 64 0.5; tick 30; tp 9.5 64 9.5; tick 30");
    game_teleport(game, ash_world_spawn(game_world(game)));
    play(game, "tick 30");
    assert_reply(game, "player", "{\"coal\": 1, \"bone\": 1, \"apple\": 1}");
}

static void falls_harm_beyond_three_blocks_and_food_heals(void **state) {
    Game *game = *state;
    play(game,
         "tp 0.5 90 0.5; tick 200; mode survival; tp 0.5 67 0.5; tick 60; hold jump; tick 99");
    assert_health(game, 20);
    play(game, "release jump; tp 0.5 74 0.5; tick 30");
    *state = game = sandbox_reopen(game);
    play(game, "tick 60");
    assert_health(game, 13);
    play(game, "set 0 63 0 water; tp 0.5 400 0.5; tick 600");
    assert_health(game, 13);
    play(game, "tp 3.5 64 0.5; give apple 5; hold use; tick 200");
    assert_health(game, 20);
    assert_reply(game, "player", "\"apple\": 3");
}

static void water_drowns_and_lava_burns_only_those_in_it(void **state) {
    Game *game = *state;
    play(game, "mode survival; fill 0 60 0 0 63 0 water; tp 0.5 60 0.5; tick 779");
    assert_health(game, 20);
    play(game, "tick 121");
    assert_health(game, 17);
    play(game, "set 5 63 0 lava; tp 4.9 64 0.5; tick 200");
    assert_health(game, 17);
    assert_reply(game, "player", "\"air\": 12");
    play(game, "tp 5.5 63 0.5; tick 31");
    assert_health(game, 11);
}

static void death_drops_everything_and_the_player_returns(void **state) {
    Game *game = *state;
    play(game, "mode survival; give coal 70; tp 200.5 100 0.5; tick 120; hold forward; tick 30");
    assert_health(game, 0);
    assert_near(game_position(game).x, 200.5, 0);
    *state = game = sandbox_reopen(game);
    assert_string_equal(game_vitals(game)->cause, "from a fall");
    play(game, "tick 180");
    assert_reply(game, "player", "\"health\": 20, \"items\": {}");
    assert_near(game_position(game).x, ash_world_spawn(game_world(game)).x, 0);
    play(game, "tp 200.5 64 0.5; tick 40");
    assert_reply(game, "player", "{\"coal\": 70}");
}

static bool count_and_take(void *context, Game *game, const GameEvent *event) {
    (void)game;
    ((int *)context)[event->kind]++;
    return event->item && strcmp(event->item, "planks") != 0;
}

static void a_listener_that_takes_an_offer_stops_the_usual_reaction(void **state) {
    Game *game = *state;
    static int heard[EVENT_WORN_OUT + 8];
    game_listen(game, count_and_take, heard);
    play(game, "mode survival; give dirt 9; give planks; set 3 65 0 sand; set 3 64 0 stone");
    play(game, "hold use; tick 60; release use; hold break; tick 60; release break");
    assert_int_equal(heard[EVENT_USE_BLOCK], 1);
    assert_true(heard[EVENT_STRIKE] > 0 && heard[EVENT_BLOCK_PLACED] + heard[EVENT_DIGGING] == 0);
    play(game, "select planks; hold use; tick 1; release use; hold break; tick 110; release break");
    assert_true(heard[EVENT_BLOCK_PLACED] == 1 && heard[EVENT_BLOCK_BROKEN] == 1);
    play(game, "hold back; tick 60");
    assert_true(heard[EVENT_FOOTSTEP] == 2 && heard[EVENT_PICKED_UP] == 1);
}

static const char *play_to_a_stone_pickaxe(const char *name, const char *threads) {
    const char *world = scratch_path(name);
    assert_status(RUN_ASHLAR("new", world, "--seed", "3", "--preset", "forest"), 0);
    return assert_status(
        RUN_ASHLAR("exec", world, "tests/game/stone_pickaxe.txt", "--threads", threads), 0);
}

static void a_bare_hand_gets_to_a_stone_pickaxe_on_any_number_of_threads(void **state) {
    (void)state;
    const char *replies = play_to_a_stone_pickaxe("one.ashlar", "1");
    assert_contains(replies, "\"stone_pickaxe\": 1");
    assert_string_equal(replies, play_to_a_stone_pickaxe("four.ashlar", "4"));
}

/* Writes each JSON example of the manual to the file that is named in the line before it. */
static void write_example_pack(void) {
    static const char START[] = "`:\n\n```json\n";
    char *page = ash_file_read_text("docs/survival.md", NULL), name[128];
    for (char *start = strstr(page, START); start; start = strstr(start, START)) {
        *start = '\0';
        snprintf(name, sizeof name, "rubies/%s", strrchr(page, '`') + 1);
        *start = '`';
        start += strlen(START);
        char *end = strchr(start, '`');
        *end = '\0';
        scratch_file(name, start);
        *end = '`';
    }
    ash_free(page);
    AshImage picture = {1, 1, &(AshColor){200, 0, 40, 255}};
    assert_true(ash_folder_make(scratch_path("rubies/images/items"), NULL));
    assert_true(ash_image_save_png(scratch_path("rubies/images/items/ruby.png"), &picture, NULL));
    assert_true(
        ash_image_save_png(scratch_path("rubies/images/items/ruby_pickaxe.png"), &picture, NULL));
}

static const char *exec(const char *world, const char *input) {
    return assert_status(program_run(&(ProgramDesc){WORDS("exec", world), .input = input}), 0);
}

static void the_manuals_pack_works_and_its_items_outlast_it(void **state) {
    (void)state;
    write_example_pack();
    const char *world = scratch_path("rubies.ashlar"), *pack = scratch_path("rubies");
    assert_status(RUN_ASHLAR("check", pack), 0);
    assert_status(RUN_ASHLAR("new", world, "--preset", "flat", "--seed", "1", "--pack", pack), 0);
    assert_contains(exec(world,
                         "mode survival\ntp 0.5 64 0.5\nset 2 64 0 crafting_table\ngive ruby 3\n"
                         "give stick 2\ncraft ruby_pickaxe\nselect ruby_pickaxe\n"
                         "fill 0 34 0 0 63 0 copper_ore\nlook 0 -90\nhold break\ntick 900\n"
                         "player\n"),
                    "\"ruby\": ");
    assert_true(ash_file_rename(pack, scratch_path("away"), NULL));
    assert_contains(exec(world, "throw\ntick 300\nplayer\n"), "\"ruby_pickaxe\": 1");
    assert_true(ash_file_rename(scratch_path("away"), pack, NULL));
    const char *replies = exec(world, "select ruby_pickaxe\nplayer\n");
    assert_null(strstr(replies, "\"wear\": 0"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(each_block_takes_its_time_and_the_right_tool_is_faster),
        sandbox_test(letting_go_or_looking_away_starts_again),
        sandbox_test(drops_are_picked_up_nearby_and_placing_uses_them),
        sandbox_test(a_door_is_one_item_however_it_breaks),
        sandbox_test(drops_float_leave_blocks_and_outlast_the_void),
        sandbox_test(falls_harm_beyond_three_blocks_and_food_heals),
        sandbox_test(water_drowns_and_lava_burns_only_those_in_it),
        sandbox_test(death_drops_everything_and_the_player_returns),
        sandbox_test(a_listener_that_takes_an_offer_stops_the_usual_reaction),
        cmocka_unit_test(the_manuals_pack_works_and_its_items_outlast_it),
        cmocka_unit_test(a_bare_hand_gets_to_a_stone_pickaxe_on_any_number_of_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
