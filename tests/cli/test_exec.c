/* ashlar exec, driven from outside: replies, exit statuses, and saving however it ends. */
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "ashlar/image.h"
#include "ashlar/world.h"
#include "support/program.h"

static const char *new_world(const char *name) {
    const char *world = scratch_path(name);
    assert_status(RUN_ASHLAR("new", world, "--preset", "flat", "--seed", "1"), 0);
    return world;
}

static const char *exec(const char *world, const char *input, int status) {
    ProgramDesc desc = {.arguments = WORDS("exec", world), .input = input};
    return assert_status(program_run(&desc), status);
}

/* In `script`, $0 is the world. */
static ProgramResult run_shell(const char *script, const char *world) {
    return program_run(&(ProgramDesc){.program = "sh", .arguments = WORDS("-c", script, world)});
}

static int count_of(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)); text++) count++;
    return count;
}

static void each_command_gets_one_line_and_comments_get_none(void **state) {
    (void)state;
    const char *script = "\xEF\xBB\xBF# a comment\r\n\r\n \t\r\ntp -3.5 70 1e1\r\nlook -450 +0\r\n"
                         "time 24\r\nmode creative\r\nhold sneak\r\nrelease jump\r\ntick 0\r\nsave";
    assert_string_equal(exec(new_world("lines"), script, 0), "{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n");
}

static void failed_commands_change_nothing_and_the_rest_run(void **state) {
    (void)state;
    const char *world = new_world("failures");
    const char *before = exec(world, "player\n", 0);
    const char *output =
        exec(world,
             "tp 1 2\ntp 1 nan 3\ntp 2e9 70 0\ntp 0 1e8 0\nlook 10 91\nlook inf 0\n"
             "time 25\ntime noon\nmode flying\nhold\nhold %s%n\ntick -1\ntick 1.5\n"
             "slot 10\nplayer 1\nscreenshot\npath_load nowhere\nplayer\n",
             1);
    assert_int_equal(count_of(output, "{\"error\":"), 17);
    assert_int_equal(count_of(output, "\n"), 18);
    assert_contains(output, before);
}

static void a_file_of_commands_has_its_faults_located(void **state) {
    (void)state;
    const char *world = new_world("file");
    ProgramResult result =
        RUN_ASHLAR("exec", world, scratch_file("a.txt", "\n\nset 0 0 0 stoen\n"));
    assert_contains(assert_status(result, 1), "stone");
    assert_contains(result.errors, "a.txt:3:");
    assert_refused(RUN_ASHLAR("exec", world, scratch_path("missing.txt")), 1, "missing.txt");
    assert_refused(RUN_ASHLAR("exec", scratch_path("no_world")), 1, "no_world");
    assert_refused(RUN_ASHLAR("exec"), 2, "WORLD");
}

static void the_player_and_the_clock_come_back(void **state) {
    (void)state;
    const char *world = new_world("wörld with spaces");
    const char *output = exec(world,
                              "tp -999000000.5 66 7\nlook 10 -50\nslot 4\ntime 20\nhold forward\n"
                              "tick 50\nhold use\ntick 1\nmode spectator\nplayer\n",
                              0);
    assert_contains(output, exec(world, "player\n", 0));
    assert_contains(exec(world, "count -999000005 64 0 -998999995 64 9\n", 0), "bricks");
}

static void view_options_place_the_player(void **state) {
    (void)state;
    const char *world = new_world("view");
    const char *expected =
        exec(new_world("typed"), "tp -5 64 -5\nlook 30 -20\ntime 6\nplayer\n", 0);
    ProgramDesc desc = {
        .arguments =
            WORDS("exec", world, "--pos", "-5,65.62,-5", "--look", "30,-20", "--time", "6"),
        .input = "tick 100\nplayer\n",
    };
    assert_contains(expected, assert_status(program_run(&desc), 0));
}

static void looking_at_a_world_does_not_write_to_it(void **state) {
    (void)state;
    const char *world = new_world("untouched");
    assert_status(run_shell("cp \"$0\" \"$0.before\"", world), 0);
    exec(world, "player\nget 0 0 0\nset 0 63 0 grass\nsave\n", 0);
    assert_status(run_shell("cmp \"$0\" \"$0.before\"", world), 0);
}

static void a_signal_saves_first(void **state) {
    (void)state;
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    for (int i = 0; i < 3; i++) {
        const char *world = new_world(strsignal(signals[i]));
        Program *program = program_start(&(ProgramDesc){.arguments = WORDS("exec", world)});
        assert_contains(program_ask(program, "set 1 70 1 bricks"), "changed");
        assert_status(program_finish(program, signals[i]), 0);
        assert_contains(exec(world, "get 1 70 1\n", 0), "bricks");
    }
}

static void a_hangup_does_not_end_it_under_nohup(void **state) {
    (void)state;
    Program *program = program_start(
        &(ProgramDesc){.program = "nohup",
                       .arguments = WORDS(getenv("ASHLAR_PROGRAM"), "exec", new_world("nohup"))});
    assert_string_equal(program_ask(program, "tick 1"), "{}");
    kill(program_id(program), SIGHUP);
    assert_string_equal(program_ask(program, "tick 1"), "{}");
    assert_status(program_finish(program, 0), 0);
}

static void a_signal_cuts_a_long_tick_short(void **state) {
    (void)state;
    const char *world = new_world("long");
    const char *file = scratch_file("long.txt", "set 1 70 1 bricks\ntick 100000000\n");
    Program *program = program_start(&(ProgramDesc){.arguments = WORDS("exec", world, file)});
    assert_contains(program_ask(program, ""), "changed");
    ProgramResult result = program_finish(program, SIGTERM);
    assert_status(result, 1);
    assert_contains(result.errors, "interrupted");
    assert_contains(exec(world, "get 1 70 1\n", 0), "bricks");
}

static void what_save_has_answered_for_outlives_a_kill(void **state) {
    (void)state;
    const char *world = new_world("killed");
    Program *program = program_start(&(ProgramDesc){.arguments = WORDS("exec", world)});
    program_ask(program, "set 1 70 1 bricks");
    program_ask(program, "tp 123.25 64 0");
    assert_string_equal(program_ask(program, "save"), "{}");
    assert_status(program_finish(program, SIGKILL), 128 + SIGKILL);
    const char *output = exec(world, "get 1 70 1\nplayer\n", 0);
    assert_contains(output, "bricks");
    assert_contains(output, "123.25");
}

static bool has_saved_player(const char *path) {
    AshWorld *world = ash_world_open(&(AshWorldDesc){.path = path, .read_only = true}, NULL);
    bool saved = world && ash_world_state(world, "player");
    ash_world_close(world);
    return saved;
}

static void autosave_runs_while_it_waits_for_input(void **state) {
    (void)state;
    const char *world = new_world("autosaved");
    Program *program = program_start(&(ProgramDesc){.arguments = WORDS("exec", world)});
    program_ask(program, "set 1 70 1 bricks");
    program_ask(program, "tp 123.25 64 0");
    for (double deadline = ash_seconds() + 120; !has_saved_player(world); usleep(250000)) {
        assert_true(ash_seconds() < deadline);
    }
    assert_contains(program_ask(program, "player"), "123.25");
    program_finish(program, SIGKILL);
    assert_contains(exec(world, "get 1 70 1\n", 0), "bricks");
}

static void a_closed_output_ends_it_and_saves(void **state) {
    (void)state;
    const char *world = new_world("piped");
    ProgramResult result =
        run_shell("yes 'set 1 70 1 bricks' | \"$ASHLAR_PROGRAM\" exec \"$0\" | head -n 1", world);
    assert_contains(result.errors, "cannot write the replies");
    assert_contains(exec(world, "get 1 70 1\n", 0), "bricks");
}

static void a_failed_last_save_fails_the_run(void **state) {
    (void)state;
    const char *world = new_world("full");
    char script[64 * 1000] = "";
    for (int i = 0, length = 0; i < 1000; i++) {
        length += snprintf(script + length, 64, "set 0 %d %d bricks\n", i % 50 * 20, i / 50 * 32);
    }
    scratch_file("full.txt", script);
    ProgramResult result =
        run_shell("trap '' XFSZ; { ulimit -f 80; \"$ASHLAR_PROGRAM\" exec \"$0\" "
                  "\"$0.txt\" 2>&1; echo \"status $?\"; } | tail -n 2",
                  world);
    assert_contains(result.output, world);
    assert_contains(result.output, "status 1");
    assert_contains(exec(world, "get 0 0 0\n", 0), "bedrock");
}

static AshImage read_picture(const char *name) {
    AshError error;
    AshImage image = {0};
    assert_ok(ash_image_load(scratch_path(name), &image, &error), error);
    return image;
}

static void a_screenshot_is_the_players_view_with_the_hud(void **state) {
    (void)state;
    ProgramDesc desc = {
        .arguments = WORDS("exec", new_world("shot"), "--size", "320x200", "--distance", "32",
                           "--horizon", "0", "--quality", "low", "--time", "12"),
        .input = "tp 0.5 64 0.5\nlook 0 0\nfill -9 64 -3 9 73 -3 wool_red\nscreenshot hud.png\n"
                 "path_add\npath_render .\nscreenshot missing/a.png\n",
        .folder = scratch_path(""),
    };
    assert_int_equal(count_of(assert_status(program_run(&desc), 1), "error"), 1);
    AshImage hud = read_picture("hud.png");
    AshImage bare = read_picture("frame_00000.png");
    assert_true(hud.width == 320 && hud.height == 200);
    AshColor wall = hud.pixels[60 * 320 + 100];
    assert_true(wall.r > wall.g * 2 && wall.r > wall.b * 2);
    assert_memory_equal(&wall, &bare.pixels[60 * 320 + 100], sizeof wall);
    assert_memory_not_equal(&hud.pixels[190 * 320], &bare.pixels[190 * 320], 160 * sizeof wall);
    ash_free(hud.pixels);
    ash_free(bare.pixels);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_command_gets_one_line_and_comments_get_none),
        cmocka_unit_test(failed_commands_change_nothing_and_the_rest_run),
        cmocka_unit_test(a_file_of_commands_has_its_faults_located),
        cmocka_unit_test(the_player_and_the_clock_come_back),
        cmocka_unit_test(view_options_place_the_player),
        cmocka_unit_test(looking_at_a_world_does_not_write_to_it),
        cmocka_unit_test(a_signal_saves_first),
        cmocka_unit_test(a_hangup_does_not_end_it_under_nohup),
        cmocka_unit_test(a_signal_cuts_a_long_tick_short),
        cmocka_unit_test(what_save_has_answered_for_outlives_a_kill),
        cmocka_unit_test(autosave_runs_while_it_waits_for_input),
        cmocka_unit_test(a_closed_output_ends_it_and_saves),
        cmocka_unit_test(a_failed_last_save_fails_the_run),
        cmocka_unit_test(a_screenshot_is_the_players_view_with_the_hud),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
