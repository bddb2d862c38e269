/* The real program in a real window, worked by real keys and clicks. */
#include <signal.h>
#include <string.h>

#include "ashlar/files.h"
#include "ashlar/json.h"
#include "ashlar/window.h"
#include "ashlar/world.h"
#include "support/desktop.h"

static const char *run_commands(const char *world, const char *commands) {
    return assert_status(
        program_run(&(ProgramDesc){.arguments = WORDS("exec", world), .input = commands}), 0);
}

static void use_light_settings(void) {
    scratch_file("config/ashlar/settings.json", "{\"distance\": 32, \"horizon\": 0}");
}

/* Facing north, at (0.5, 64, 0.5). */
static const char *new_flat_world(const char *name) {
    const char *world = scratch_path(name);
    assert_status(RUN_ASHLAR("new", world, "--preset", "flat"), 0);
    run_commands(world, "tp 0.5 64 0.5\n");
    use_light_settings();
    return world;
}

/* Returns once the game has taken all the input so far. */
static void pause_game(const char *title) {
    XDOTOOL("key", "Escape");
    desktop_wait_for_title(title);
}

/* Where the last autosave has the player. */
static double saved_z(const char *path) {
    AshWorld *world = ash_world_open(&(AshWorldDesc){.path = path, .read_only = true}, NULL);
    if (!world) return 0;
    AshProblems problems = {0};
    AshJson *player = ash_json_parse("player", ash_world_state(world, "player"), &problems);
    double position[3] = {0};
    ash_json_numbers(player, "position", position, 3, -ASH_MAX_XZ, ASH_MAX_XZ);
    ash_json_free(player);
    ash_problems_finish(&problems, NULL);
    ash_world_close(world);
    return position[2];
}

static void walk_dig_and_build(void **state) {
    (void)state;
    const char *world = new_flat_world("walk.ashlar");
    run_commands(world, "fill -1 64 -4 1 66 -4 stone\n");
    Program *game = desktop_launch(WORDS("play", world));
    desktop_wait_for_title("walk - Ashlar");
    XDOTOOL("keydown", "w");
    for (double start = ash_seconds(); saved_z(world) > -2.6;) keep_waiting(start, "the wall");
    /* Dig at eye level, then turn round and down, and build. */
    XDOTOOL("keyup", "w", "click", "1");
    XDOTOOL("mousemove_relative", "1200", "260", "key", "4", "click", "3");
    pause_game("Paused - walk - Ashlar");
    XDOTOOL("key", "Down", "Down", "Down", "Return");
    ProgramResult result = program_finish(game, 0);
    assert_status(result, 0);

    assert_contains(run_commands(world, "get 0 65 -4\n"), "\"air\"");
    assert_contains(run_commands(world, "count -1 64 -4 1 66 -4\n"), "\"stone\": 8");
    assert_contains(run_commands(world, "get 0 64 -1\n"), "\"bricks\"");
}

static void signals_save_the_world(void **state) {
    (void)state;
    const char *world = new_flat_world("signal.ashlar");
    static const int SIGNALS[] = {SIGTERM, SIGINT};
    for (int i = 0; i < 2; i++) {
        Program *game =
            desktop_launch(WORDS("play", world, "--look", "0,-20", "--gl", i ? "es" : "core"));
        desktop_wait_for_title("signal - Ashlar");
        XDOTOOL("key", "4", "click", "3");
        pause_game("Paused - signal - Ashlar");
        assert_status(program_finish(game, SIGNALS[i]), 0);
        assert_contains(run_commands(world, i ? "get 0 64 -3\n" : "get 0 64 -4\n"), "\"bricks\"");
    }
}

static void a_destroyed_window_still_saves(void **state) {
    (void)state;
    const char *world = new_flat_world("destroyed.ashlar");
    Program *game = desktop_launch(WORDS("play", world, "--look", "0,-20"));
    desktop_wait_for_title("destroyed - Ashlar");
    XDOTOOL("key", "4", "click", "3");
    pause_game("Paused - destroyed - Ashlar");
    XDOTOOL("getwindowfocus", "windowkill");
    program_finish(game, 0);
    assert_contains(run_commands(world, "get 0 64 -4\n"), "\"bricks\"");
}

/* The presets are offered in order of name, starting at the default. */
static void choose_flat_terrain(void) {
    AshNames files = ash_folder_list("packs/base/presets");
    for (int i = 0; i < files.count; i++)
        if (strcmp(files.items[i], "default.json") > 0 && strcmp(files.items[i], "flat.json") <= 0)
            XDOTOOL("key", "Right");
    ash_names_free(&files);
}

static void from_the_title_to_a_block_and_back(void **state) {
    (void)state;
    use_light_settings();
    Program *game = desktop_launch(NULL);
    desktop_wait_for_title("Ashlar");
    XDOTOOL("mousemove", "320", "202", "click", "1");
    desktop_wait_for_title("New world - Ashlar");
    XDOTOOL("type", "My 1/2 world\t42\t");
    choose_flat_terrain();
    XDOTOOL("key", "Tab", "Tab", "Return");
    desktop_wait_for_title("My 1/2 world - Ashlar");

    XDOTOOL("key", "e");
    desktop_wait_for_title("Inventory - My 1/2 world - Ashlar");
    XDOTOOL("type", "lamp green");
    XDOTOOL("mousemove", "57", "124", "click", "1", "mousemove", "359", "292", "click", "1");
    XDOTOOL("key", "Escape");
    desktop_wait_for_title("My 1/2 world - Ashlar");
    XDOTOOL("mousemove_relative", "0", "200", "click", "3");
    pause_game("Paused - My 1/2 world - Ashlar");
    XDOTOOL("mousemove", "320", "238", "click", "1");
    assert_status(program_finish(game, 0), 0);

    /* After a restart the lamp is still in the hand, and the first is there to build on. */
    game = desktop_launch(NULL);
    desktop_wait_for_title("Ashlar");
    XDOTOOL("key", "Return", "Return");
    desktop_wait_for_title("My 1/2 world - Ashlar");
    XDOTOOL("click", "3", "key", "slash");
    desktop_wait_for_title("Console - My 1/2 world - Ashlar");
    assert_status(program_finish(game, SIGTERM), 0);

    const char *path = scratch_path("data/ashlar/worlds/My 1%2F2 world.ashlar");
    AshWorld *world = ash_world_open(&(AshWorldDesc){.path = path}, NULL);
    assert_non_null(world);
    assert_int_equal(ash_world_seed(world), 42);
    AshCell spawn = ash_cell_at(ash_world_spawn(world));
    ash_world_close(world);
    char count[128];
    snprintf(count, sizeof count, "count %d 64 %d %d 64 %d\n", spawn.x - 6, spawn.z - 6,
             spawn.x + 6, spawn.z + 6);
    assert_contains(run_commands(path, count), "\"lamp_green\": 2");
}

/* On AZERTY the top row needs Shift for its digits, and Z sits where QWERTY has W. */
static void keys_are_physical_and_labels_are_the_layouts(void **state) {
    (void)state;
    const char *world = new_flat_world("azerty.ashlar");
    XDOTOOL("key", "shift"); /* the server resets the layout when it first sees this keyboard */
    desktop_run("setxkbmap", WORDS("fr"));
    Program *game = desktop_launch(WORDS("play", world, "--look", "0,-20"));
    desktop_wait_for_title("azerty - Ashlar");
    XDOTOOL("key", "apostrophe", "click", "3");
    pause_game("Paused - azerty - Ashlar");
    assert_status(program_finish(game, SIGTERM), 0);
    assert_contains(run_commands(world, "get 0 64 -4\n"), "\"bricks\"");

    putenv((char *)desktop_variable());
    setenv("SDL_VIDEODRIVER", "x11", 1);
    AshError error;
    AshWindow *window = ash_window_open(&(AshWindowDesc){0}, &error);
    assert_ok(window, error);
    assert_string_equal(ash_key_label(ASH_KEY_W), "Z");
    assert_string_equal(ash_key_name(ASH_KEY_W), "W");
    ash_window_close(window);
    desktop_run("setxkbmap", WORDS("us"));
}

static void without_a_display_there_is_one_clear_line(void **state) {
    (void)state;
    const char *world = new_flat_world("headless.ashlar");
    ProgramDesc desc = {.arguments = WORDS("play", world), .environment = WORDS("SDL_VIDEODRIVER")};
    assert_refused(program_run(&desc), 1, "no display");
    desc.arguments = NULL;
    assert_refused(program_run(&desc), 1, "no display");
    assert_refused(RUN_ASHLAR("play", scratch_path("nowhere")), 1, "nowhere");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(without_a_display_there_is_one_clear_line),
        cmocka_unit_test(walk_dig_and_build),
        cmocka_unit_test(signals_save_the_world),
        cmocka_unit_test(a_destroyed_window_still_saves),
        cmocka_unit_test(from_the_title_to_a_block_and_back),
        cmocka_unit_test(keys_are_physical_and_labels_are_the_layouts),
    };
    return cmocka_run_group_tests(tests, desktop_start, desktop_stop);
}
