#include "ashlar/command.h"

#include <string.h>

#include "base/memory.h"
#include "support/check.h"

static AshWorld *world;
static AshCommands *commands;
static char *last_reply;

static int open_flat_world(void **state) {
    (void)state;
    AshError error;
    world = ash_world_create(&(AshWorldDesc){.preset = "flat"}, &error);
    assert_ok(world, error);
    commands = ash_commands_create(world);
    return 0;
}

static int close_world(void **state) {
    (void)state;
    free(last_reply);
    last_reply = NULL;
    ash_commands_destroy(commands);
    ash_world_close(world);
    return 0;
}

/* The reply lasts until the next call. */
static const char *ask(const char *line) {
    AshError error;
    free(last_reply);
    assert_ok(ash_commands_run(commands, line, &last_reply, &error), error);
    return last_reply;
}

static void assert_rejected(const char *line, const char *cause) {
    AshError error;
    free(last_reply);
    assert_false(ash_commands_run(commands, line, &last_reply, &error));
    assert_contains(error.message, cause);
    assert_memory_equal(last_reply, "{\"error\": \"", strlen("{\"error\": \""));
}

static void queries_reply_in_json(void **state) {
    (void)state;
    assert_string_equal(ask("get -5 63 999999999"),
                        "{\"block\": \"grass\", \"sky\": 0, \"light\": [0, 0, 0]}");
    assert_string_equal(ask("height -1000000000 1000000000"), "{\"y\": 63}");
    assert_string_equal(ask("ray 0.5 70 -0.5 0 -2 0 1e9"),
                        "{\"hit\": [0, 63, -1], \"normal\": [0, 1, 0]}");
    assert_string_equal(ask("ray 0.5 70 0.5 0 -1 0 5"), "{\"hit\": null}");
    assert_contains(ask("ray 0.5 60.5 0.5 1 0 0 5"), "\"normal\": [0, 0, 0]");
    assert_string_equal(ask("count 40 64 40 -9 70 -9"), "{\"blocks\": {\"air\": 17500}}");
}

static void dump_runs_along_x_then_z_then_y(void **state) {
    (void)state;
    ask("set 0 63 -1 sand");
    ask("set -1 63 0 log[axis=x]");
    assert_contains(ask("dump -1 63 -1 0 64 0"),
                    "{\"blocks\": [\"grass\", \"sand\", \"log[axis=x]\", \"grass\", \"air\", "
                    "\"air\", \"air\", \"air\"], \"sky\": [0, 0, 0, 0, 15, 15, 15, 15], "
                    "\"light\": [[0, 0, 0], [0, 0, 0], ");
    assert_rejected("dump 0 0 0 255 128 255", "at most 8388608");
}

static void edits_count_their_changes_and_undo(void **state) {
    (void)state;
    assert_string_equal(ask("fill 0 64 0 3 64 0 log"), "{\"changed\": 4}");
    assert_string_equal(ask("set 0 64 0 log"), "{\"changed\": 0}");
    ask("set 1 64 0 log[axis=x]");
    ask("set 2 64 0 log[axis=z]");
    assert_string_equal(ask("count 0 64 0 3 64 0"), "{\"blocks\": {\"log\": 4}}");
    assert_string_equal(ask("replace 0 60 0 9 70 9 log[axis=y] stone"), "{\"changed\": 2}");
    assert_string_equal(ask("undo"), "{\"changed\": 2}");
    assert_string_equal(ask("replace 0 60 0 9 70 9 log stone"), "{\"changed\": 4}");
    assert_string_equal(ask("redo"), "{\"changed\": 0}");

    ask("set 0 70 0 planks_stairs[facing=east, half=top]");
    ask("set 1 70 0 planks_stairs[facing=south,half=top]");
    ask("set 2 70 0 planks_stairs[facing=east]");
    assert_string_equal(ask("replace 0 70 0 2 70 0 planks_stairs[half=top] air"),
                        "{\"changed\": 2}");
}

static void build_sample(int x, int y, int z) {
    char *lines[] = {
        string_format("fill %d %d %d %d %d %d planks", x, y, z, x + 299, y + 2, z + 20),
        string_format("set %d %d %d log[axis=x]", x + 270, y + 9, z + 4),
        string_format("hash %d %d %d %d %d %d", x + 299, y + 11, z + 20, x, y, z),
    };
    for (int i = 0; i < COUNT_OF(lines); i++) {
        ask(lines[i]);
        free(lines[i]);
    }
}

static void a_hash_follows_the_blocks_and_not_the_place(void **state) {
    (void)state;
    build_sample(-999000007, 101, 250);
    char *far = string_copy(last_reply);
    build_sample(0, 64, 0);
    assert_string_equal(last_reply, far);

    const char *changes[][2] = {
        {"set 270 73 4 log[axis=z]", "# another state"},
        {"set 270 73 4 air", "set 271 73 4 log[axis=x]"},
        {"set 270 73 4 air", "set 270 68 9 log[axis=x]"},
        {"set 299 75 20 glass", "# the last cell"},
    };
    for (int i = 0; i < COUNT_OF(changes); i++) {
        ash_world_begin_edit(world);
        ask(changes[i][0]);
        ask(changes[i][1]);
        ash_world_end_edit(world);
        assert_string_not_equal(ask("hash 0 64 0 299 75 20"), far);
        ask("undo");
        assert_string_equal(ask("hash 0 64 0 299 75 20"), far);
    }
    free(far);

    char *row = string_copy(ask("hash 0 200 0 5 200 0"));
    assert_string_not_equal(ask("hash 0 200 0 0 205 0"), row);
    free(row);
}

static void mistakes_are_explained_and_change_nothing(void **state) {
    (void)state;
    assert_rejected("fil 0 0 0", "did you mean \"fill\"?");
    assert_rejected("set 0 64 0 stoen", "did you mean \"stone\"?");
    assert_rejected("set 0 64 0", "too few arguments; usage: set X Y Z BLOCK");
    assert_rejected("get 0 64", "too few");
    assert_rejected("undo 3", "too many");
    assert_rejected("set 0 1024 0 stone", "Y must be from -1024 to 1023");
    assert_rejected("set 4294967296 0 0 stone", "X must be from -1000000000 to 1000000000");
    assert_rejected("height 0 1000000001", "Z must be from");
    assert_rejected("get 0.5 0 0", "whole number");
    assert_rejected("fill -1000000000 0 -1000000000 1000000000 9 1000000000 air", "box");
    assert_rejected("ray 0 70 0 0 0 0 9", "direction");
    assert_rejected("ray 0 70 0 nan 1 0 9", "DX must be a number");
    assert_rejected("ray 0 70 0 0 1 0 -9", "REACH");
    assert_rejected("set 0 64 0 \"stone", "quote");
    assert_rejected("%s%n", "%s%n");
    assert_string_equal(ask("undo"), "{\"changed\": 0}");
}

static bool run_say(AshCall *call, AshError *error) {
    ++*(int *)call->context;
    ash_json_put_string(call->reply, "text", call->arguments[0].text);
    if (call->arguments[1].given) ash_json_put_int(call->reply, "tone", call->arguments[1].integer);
    return *call->arguments[0].text || ash_fail(error, "nothing to say");
}

static const char *const tones[] = {"loud", "low", NULL};
static const AshCommand say = {
    "say",
    "Says it.",
    run_say,
    {{.name = "TEXT"}, {"TONE", ASH_PARAMETER_CHOICE, .choices = tones, .optional = true}},
};

static void higher_layers_add_commands(void **state) {
    (void)state;
    int replaced = 0, calls = 0, count = ash_commands_count(commands);
    ash_commands_add(commands, &say, 1, &replaced);
    ash_commands_add(commands, &say, 1, &calls);
    assert_int_equal(ash_commands_count(commands), count + 1);
    assert_string_equal(ask("\t/SAY 'a \"b\" #c' Low # why\r"),
                        "{\"text\": \"a \\\"b\\\" #c\", \"tone\": 1}");
    assert_string_equal(ask("say C:\\it's#1"), "{\"text\": \"C:\\\\it's#1\"}");
    assert_null(ask("  # say nothing"));
    assert_rejected("say x luod", "not one of loud, low; did you mean \"loud\"?");
    assert_rejected("say ''", "nothing to say");
    assert_true(calls == 3 && replaced == 0);
    assert_string_equal(ask("help say"),
                        "{\"usage\": \"say TEXT [TONE]\", \"help\": \"Says it.\"}");
    assert_contains(ask("help"), "\"replace X0 Y0 Z0 X1 Y1 Z1 OLD NEW\"");
}

/* `expected` is the line once the candidates' common part is in. */
static void assert_completes(const char *line, int count, const char *expected) {
    AshCompletion *found = ash_commands_complete(commands, line);
    assert_int_equal(found->count, count);
    char *result = string_format("%.*s%.*s", (int)found->start, line, (int)found->common_length,
                                 found->count ? found->candidates[0] : "");
    assert_string_equal(result, expected);
    free(result);
    ash_free(found);
}

static void completion_follows_the_parameters(void **state) {
    (void)state;
    ash_commands_add(commands, &say, 1, NULL);
    assert_completes("", ash_commands_count(commands), "");
    assert_completes("/REP", 1, "/replace");
    assert_completes("help h", 3, "help h");
    assert_completes("set 1 2 3 lamp_gr", 1, "set 1 2 3 lamp_green");
    assert_completes("replace 0 0 0 1 1 1 air log[", 2, "replace 0 0 0 1 1 1 air log[axis=");
    assert_completes("say 'a b' ", 2, "say 'a b' lo");
    assert_completes("set 1 2 ", 0, "set 1 2 ");
    assert_completes("set 1 2 3 # ", 0, "set 1 2 3 # ");
}

#define IN_NEW_WORLD(test) cmocka_unit_test_setup_teardown(test, open_flat_world, close_world)

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_NEW_WORLD(queries_reply_in_json),
        IN_NEW_WORLD(dump_runs_along_x_then_z_then_y),
        IN_NEW_WORLD(edits_count_their_changes_and_undo),
        IN_NEW_WORLD(a_hash_follows_the_blocks_and_not_the_place),
        IN_NEW_WORLD(mistakes_are_explained_and_change_nothing),
        IN_NEW_WORLD(higher_layers_add_commands),
        IN_NEW_WORLD(completion_follows_the_parameters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
