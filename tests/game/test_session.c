/* The clock, camera paths in play, and what is kept from one session to the next. */
#include <stdio.h>
#include <string.h>

#include "game/items/desk.h"
#include "game/sandbox.h"

static void a_day_lasts_twenty_minutes_unless_held(void **state) {
    Game *game = *state;
    assert_near(game_hour(game), 8, 0);
    play(game, "time 23.5; tick 3000");
    assert_near(game_hour(game), 0.5, 1e-9);
    game_hold_clock(game, 12);
    play(game, "tick 600");
    assert_near(game_hour(game), 12, 0);
    *state = game = sandbox_reopen(game);
    assert_near(game_hour(game), 0.5, 1e-9);
}

static void a_game_carries_on_in_the_middle_of_a_jump(void **state) {
    Game *game = *state;
    Game *unbroken = sandbox_open((GameDesc){0});
    const char *jump = "look 33.3 -12; hold forward; tick 9; hold jump; tick 5";
    play(game, "%s", jump);
    play(unbroken, "%s; release jump; release forward; tick 10", jump);
    game_take_in_hand(game, "from_another_pack");
    play(game, "give sand 100");
    Inventory carried = *game_inventory(game);

    *state = game = sandbox_reopen(game);
    play(game, "tick 10");
    AshCamera camera = game_camera(game);
    AshCamera expected = game_camera(unbroken);
    assert_memory_equal(&camera, &expected, sizeof camera);
    assert_memory_equal(game_inventory(game), &carried, sizeof carried);
    sandbox_close(unbroken);
}

static void the_stack_on_the_cursor_is_not_lost(void **state) {
    Game *game = *state;
    desk_click(game, (Spot){AREA_POCKETS, 3}, CLICK_WHOLE);
    *state = game = sandbox_reopen(game);
    assert_string_equal(game_inventory(game)->slots[3].item, "bricks");
}

static void a_saved_player_that_cannot_be_read_is_set_aside(void **state) {
    AshWorld *world = game_world(*state);
    const char *text = "{\"mode\": \"hardcore\", \"slots\": [{\"item\": \"coal\", \"count\": 7}]}";
    game_close(*state);
    ash_world_set_state(world, "player", text);
    ash_world_set_state(world, "drops/0/0", "[{\"item\":");
    AshError error;
    Game *game = *state = game_open(&(GameDesc){.world = world}, &error);
    assert_ok(game, error);
    assert_true(ash_world_take_notice(world, &error));
    assert_contains(error.message, "hardcore");
    assert_reply(game, "player", "\"coal\": 7");

    play(game, "tp 3 70 3; save");
    assert_string_equal(ash_world_state(world, "unreadable/player/1"), text);
    assert_string_equal(ash_world_state(world, "unreadable/drops/0/0/1"), "[{\"item\":");
}

static void a_path_takes_the_camera_and_gives_it_back(void **state) {
    Game *game = *state;
    assert_reply(game, "path_play", "no camera path");
    play(game, "path_add; tp 20.5 64 0.5; path_add 2; tp 3.5 64 0.5; path_play; hold forward");
    play(game, "tick 60");
    assert_near(game_camera(game).position.x, 10.5, 1e-9);
    play(game, "tick 61");
    assert_false(game_is_playing_path(game));
    assert_near(game_camera(game).position.x, 3.5, 0);
}

typedef struct Album {
    int count;
    double last_x;
    char last_file[1024];
} Album;

static bool note_picture(void *context, Game *game, const char *file, bool with_hud,
                         AshError *error) {
    (void)error;
    Album *album = context;
    assert_false(with_hud);
    album->count++;
    album->last_x = game_camera(game).position.x;
    snprintf(album->last_file, sizeof album->last_file, "%s", file);
    return true;
}

static void a_path_renders_to_numbered_frames(void **state) {
    (void)state;
    Album album = {0};
    Game *game =
        sandbox_open((GameDesc){.photographer = note_picture, .photographer_context = &album});
    play(game, "path_add; tp 20.5 64 0.5; path_add 2; tp 3.5 64 0.5");
    play(game, "path_render \"%s\" 10", scratch_path("100%s frames"));
    assert_int_equal(album.count, 21);
    assert_near(album.last_x, 20.5, 0);
    assert_contains(album.last_file, "100%s frames/frame_00020.png");
    assert_near(game_camera(game).position.x, 3.5, 0);
    sandbox_close(game);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_day_lasts_twenty_minutes_unless_held),
        sandbox_test(a_game_carries_on_in_the_middle_of_a_jump),
        sandbox_test(the_stack_on_the_cursor_is_not_lost),
        sandbox_test(a_saved_player_that_cannot_be_read_is_set_aside),
        sandbox_test(a_path_takes_the_camera_and_gives_it_back),
        cmocka_unit_test(a_path_renders_to_numbered_frames),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
