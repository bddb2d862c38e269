/* Playing by keyboard, mouse and gamepad. */
#include <signal.h>
#include <sys/resource.h>

#include "game/rig.h"
#include "store/saves.h"
#include "support/desktop.h"

static void taps_within_one_frame_all_count_in_order(void **state) {
    (void)state;
    App *app = rig_play_flat("taps");
    game_look(app->game, 0, -20);
    game_inventory(app->game)->slots[0] = stack_of("bricks", 1);
    game_inventory(app->game)->slots[1] = stack_of("glass", 1);
    push_tap(ASH_KEY_1);
    push_tap(ASH_MOUSE_RIGHT);
    push_wheel(-1);
    push_tap(ASH_MOUSE_RIGHT);
    push_tap(ASH_MOUSE_RIGHT);
    push_tap(ASH_MOUSE_LEFT);
    push_tap(ASH_KEY_7);
    rig_tap(app, ASH_MOUSE_MIDDLE);
    assert_string_equal(rig_block(app, 0, 64, -4), "bricks");
    assert_string_equal(rig_block(app, 0, 64, -3), "glass");
    assert_string_equal(rig_block(app, 0, 64, -2), "air");
    assert_int_equal(game_inventory(app->game)->selected, 1);

    /* A click that starts in one long frame and ends in the next is still one click. */
    push_key(ASH_MOUSE_LEFT, true);
    app->last_frame -= 0.45;
    rig_frame(app);
    push_key(ASH_MOUSE_LEFT, false);
    app->last_frame -= 0.45;
    rig_frame(app);
    assert_string_equal(rig_block(app, 0, 64, -3), "air");
    assert_string_equal(rig_block(app, 0, 64, -4), "bricks");
    rig_close(app);
}

/* A frame that takes the game half a second on. */
static void long_frame(App *app) {
    app->last_frame -= 0.5;
    rig_frame(app);
}

static void losing_the_focus_pauses_and_lets_go(void **state) {
    (void)state;
    App *app = rig_play_flat("focus");
    push_key(ASH_KEY_W, true);
    long_frame(app);
    assert_true(game_position(app->game).z < 0.5);
    push_window_event(SDL_WINDOWEVENT_FOCUS_LOST);
    rig_frame(app);
    assert_int_equal(app->screen, SCREEN_PAUSE);
    double hour = game_hour(app->game);
    long_frame(app);
    assert_true(game_hour(app->game) == hour);

    rig_tap(app, ASH_KEY_ESCAPE);
    assert_int_equal(app->screen, SCREEN_PLAY);
    long_frame(app);
    double z = game_position(app->game).z;
    long_frame(app);
    assert_true(game_position(app->game).z > z - 0.05);
    rig_close(app);
}

static void tap_button(App *app, SDL_Joystick *pad, AshKey button) {
    set_pad_button(pad, button, true);
    rig_frame(app);
    set_pad_button(pad, button, false);
    rig_frame(app);
}

static void a_gamepad_plays_and_works_the_menus(void **state) {
    (void)state;
    App *app = rig_play_flat("gamepad");
    SDL_Joystick *pad = plug_in_gamepad();
    rig_frame(app);
    set_pad_axis(pad, SDL_CONTROLLER_AXIS_LEFTY, -1);
    set_pad_axis(pad, SDL_CONTROLLER_AXIS_RIGHTY, 1);
    while (game_camera(app->game).pitch > -90 && game_position(app->game).z > -50) long_frame(app);
    assert_true(game_position(app->game).z < 0 && game_camera(app->game).pitch == -90);
    set_pad_axis(pad, SDL_CONTROLLER_AXIS_LEFTY, 0);
    long_frame(app);

    rig_command(app, "tp 0.5 64 0.5");
    rig_wait_until_loaded(app);
    set_pad_axis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, 1);
    long_frame(app);
    set_pad_axis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, -1);
    tap_button(app, pad, ASH_PAD_RIGHT_BUMPER);
    assert_string_equal(rig_block(app, 0, 63, 0), "air");
    assert_int_equal(game_inventory(app->game)->selected, 1);

    tap_button(app, pad, ASH_PAD_Y);
    tap_button(app, pad, ASH_PAD_Y);
    tap_button(app, pad, ASH_PAD_B);
    assert_int_equal(game_inventory(app->game)->slots[HOTBAR_SLOTS].count, ASH_MAX_STACK);
    tap_button(app, pad, ASH_PAD_START);
    tap_button(app, pad, ASH_PAD_DOWN);
    tap_button(app, pad, ASH_PAD_A);
    assert_int_not_equal(app->screen, SCREEN_PAUSE);
    assert_int_not_equal(app->screen, SCREEN_PLAY);
    unplug_gamepad(pad);
    rig_close(app);
}

static void function_keys_do_what_they_say(void **state) {
    (void)state;
    App *app = rig_play_flat("function keys");
    for (AshKey key = ASH_KEY_F1; key <= ASH_KEY_F10; key++) rig_tap(app, key);
    const PlayState *play = &app->play;
    assert_true(play->hud_hidden && play->debug_shown && app->settings.vsync);
    assert_true(play->debug.freeze_frustum && play->debug.no_backface_culling);
    assert_true(play->debug.no_frustum_culling && play->debug.wireframe);
    assert_true(game_hour(app->game) < 6);
    rig_tap(app, ASH_KEY_F2);
    AshNames pictures = ash_folder_list(scratch_path("data/ashlar/screenshots"));
    assert_int_equal(pictures.count, 2);
    ash_names_free(&pictures);
    rig_close(app);
}

static void the_console_runs_completes_and_recalls(void **state) {
    (void)state;
    App *app = rig_play_flat("console");
    push_key(ASH_KEY_SLASH, true);
    push_text("/");
    push_key(ASH_KEY_SLASH, false);
    push_text("set");
    push_tap(ASH_KEY_TAB);
    push_text("3 70 3 bedr");
    push_tap(ASH_KEY_TAB);
    rig_tap(app, ASH_KEY_ENTER);
    assert_string_equal(rig_block(app, 3, 70, 3), "bedrock");
    assert_string_equal(rig_last_message(app), "changed: 1");
    assert_int_equal(app->screen, SCREEN_PLAY);

    rig_command(app, "set 0 0 0 stnoe%n");
    assert_contains(rig_last_message(app), "stnoe%n");
    rig_command(app, "help tp");
    assert_contains(rig_last_message(app), "tp X Y Z");
    for (int i = 0; i < 5; i++) push_tap(ASH_KEY_UP);
    rig_frame(app);
    assert_string_equal(app->console.line.text, "set 3 70 3 bedrock ");
    rig_close(app);
}

static void click(App *app, AshKey button, int x, int y) {
    push_pointer(x, y);
    rig_tap(app, button);
}

static void the_mouse_moves_stacks_in_the_inventory(void **state) {
    (void)state;
    enum { BLOCK_X = 57, BLOCK_Y = 124, SLOT_X = 359, POCKET_Y = 200, HOTBAR_Y = 292, PITCH = 28 };
    App *app = rig_play_flat("inventory");
    Inventory *inventory = game_inventory(app->game);
    Stack *pockets = &inventory->slots[HOTBAR_SLOTS];
    push_key(ASH_KEY_E, true);
    push_text("e");
    push_key(ASH_KEY_E, false);
    push_text("lamp BLUE");
    for (int i = 0; i < 5; i++) click(app, ASH_MOUSE_LEFT, BLOCK_X, BLOCK_Y);
    click(app, ASH_MOUSE_LEFT, SLOT_X, POCKET_Y);
    assert_string_equal(pockets[0].item, "lamp_blue");
    assert_int_equal(pockets[0].count, 5);

    click(app, ASH_MOUSE_RIGHT, SLOT_X, POCKET_Y);
    click(app, ASH_MOUSE_LEFT, SLOT_X, HOTBAR_Y);
    assert_int_equal(pockets[0].count, 2);
    assert_int_equal(inventory->slots[0].count, 3);
    assert_int_equal(inventory->cursor.count, 1);
    click(app, ASH_MOUSE_LEFT, 5, 5);
    assert_int_equal(inventory->cursor.count, 0);

    push_pointer(SLOT_X, POCKET_Y);
    push_key(ASH_MOUSE_LEFT, true);
    push_pointer(SLOT_X + PITCH, POCKET_Y);
    push_key(ASH_MOUSE_LEFT, false);
    rig_tap(app, ASH_KEY_9);
    assert_int_equal(pockets[0].count, 0);
    assert_string_equal(inventory->slots[8].item, "lamp_blue");
    rig_tap(app, ASH_KEY_E);
    assert_int_equal(app->screen, SCREEN_PLAY);
    rig_close(app);
}

/* With a limit of 0, every write to a file fails, as on a full disk. */
static void set_disk_full(bool full) {
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = full ? 0 : limit.rlim_max;
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &limit);
}

static void the_mouse_crafts_and_death_has_a_screen(void **state) {
    (void)state;
    enum { RECIPE_X = 99, RECIPE_Y = 124, RESULT_X = 492, RESULT_Y = 122, PITCH = 28 };
    enum { GRID_X = 367, GRID_Y = 108, HOTBAR_X = 317, HOTBAR_Y = 292 };
    App *app = rig_play_flat("survival");
    Inventory *inventory = game_inventory(app->game);
    rig_command(app, "mode survival");
    rig_command(app, "give log 1");
    rig_tap(app, ASH_KEY_E);
    click(app, ASH_MOUSE_LEFT, RECIPE_X, RECIPE_Y);
    click(app, ASH_MOUSE_LEFT, RESULT_X, RESULT_Y);
    assert_string_equal(inventory->cursor.item, "planks");

    push_pointer(GRID_X, GRID_Y);
    push_key(ASH_MOUSE_RIGHT, true);
    push_pointer(GRID_X + PITCH, GRID_Y);
    push_pointer(GRID_X + PITCH, GRID_Y + PITCH);
    push_pointer(GRID_X, GRID_Y + PITCH);
    push_key(ASH_MOUSE_RIGHT, false);
    click(app, ASH_MOUSE_LEFT, RESULT_X, RESULT_Y);
    click(app, ASH_MOUSE_LEFT, HOTBAR_X, HOTBAR_Y);
    rig_tap(app, ASH_KEY_E);
    game_look(app->game, 0, -45);
    rig_tap(app, ASH_MOUSE_RIGHT);
    rig_tap(app, ASH_MOUSE_RIGHT);
    assert_int_equal(app->screen, SCREEN_INVENTORY);
    assert_int_equal(desk_station(app->game), ASH_STATION_TABLE);

    game_hurt(app->game, 100, "in a test", (AshVec3){0});
    rig_frame(app);
    for (int i = 0; i < 10 * STEPS_PER_SECOND; i++) game_step(app->game);
    rig_frame(app);
    assert_int_equal(app->screen, SCREEN_DEATH);
    rig_tap(app, ASH_KEY_ENTER);
    assert_true(app->screen == SCREEN_PLAY && !game_is_dead(app->game));
    rig_close(app);
}

static bool has_saved_section(const char *path) {
    return saves_sql(path, "SELECT count(*) FROM sections WHERE (x, z, level) = (0, 0, 34)") == 1;
}

static void a_failed_autosave_is_shown_and_tried_again(void **state) {
    (void)state;
    App *app = rig_play_flat("autosave");
    set_disk_full(true);
    rig_command(app, "set 3 70 3 bricks");
    for (double start = ash_seconds(); !strstr(rig_last_message(app), "cannot save");) {
        keep_waiting(start, "the warning");
        rig_frame(app);
    }
    set_disk_full(false);
    assert_int_equal(app->screen, SCREEN_PLAY);
    assert_int_equal(messages_at(&app->messages, 0)->kind, MESSAGE_PROBLEM);
    assert_contains(rig_last_message(app), "your changes are kept");
    assert_string_equal(rig_block(app, 3, 70, 3), "bricks");
    for (double start = ash_seconds(); !has_saved_section(scratch_path("autosave"));) {
        keep_waiting(start, "the next autosave");
        rig_frame(app);
    }
    rig_close(app);
}

static void a_failed_save_keeps_the_game_open(void **state) {
    (void)state;
    App *app = rig_play_flat("full disk");
    set_disk_full(true);
    rig_command(app, "set 3 70 3 bricks");
    push_window_event(SDL_WINDOWEVENT_CLOSE);
    bool stayed = app_frame(app);
    set_disk_full(false);
    assert_true(stayed);
    assert_int_equal(app->screen, SCREEN_SAVE_FAILED);
    push_tap(ASH_KEY_ENTER);
    assert_false(app_frame(app));
    rig_close(app);

    app = rig_open((AppDesc){.world = {.path = scratch_path("full disk")}});
    assert_string_equal(rig_block(app, 3, 70, 3), "bricks");
    set_disk_full(true);
    rig_command(app, "set 3 70 3 glass");
    raise(SIGTERM);
    AshError error;
    stayed = app_frame(app);
    bool saved = app_close(app, &error);
    set_disk_full(false);
    assert_false(stayed || saved);
    assert_contains(error.message, "full disk");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(taps_within_one_frame_all_count_in_order),
        cmocka_unit_test(losing_the_focus_pauses_and_lets_go),
        cmocka_unit_test(a_gamepad_plays_and_works_the_menus),
        cmocka_unit_test(function_keys_do_what_they_say),
        cmocka_unit_test(the_console_runs_completes_and_recalls),
        cmocka_unit_test(the_mouse_moves_stacks_in_the_inventory),
        cmocka_unit_test(the_mouse_crafts_and_death_has_a_screen),
        cmocka_unit_test(a_failed_autosave_is_shown_and_tried_again),
        cmocka_unit_test(a_failed_save_keeps_the_game_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
