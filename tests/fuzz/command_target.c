/* The fuzz target for console commands. The world is in memory, and no command has a file. */
#include <string.h>

#include "ashlar/command.h"
#include "fuzz/target.h"
#include "support/world_fixture.h"

enum { MAX_BOX_SIDE = 40, INPUTS_PER_WORLD = 500, MAX_COMMANDS = 32 };

static AshWorld *world;
static AshCommands *commands;

/* A large box is valid, and only slow. */
static bool run_if_small(AshCall *call, AshError *error) {
    const AshCommand *command = call->context;
    AshBox box = call->arguments[0].box;
    if (box.max.x - box.min.x > MAX_BOX_SIDE || box.max.z - box.min.z > MAX_BOX_SIDE ||
        box.max.y - box.min.y > MAX_BOX_SIDE) {
        return ash_fail(error, "too slow to fuzz");
    }
    return command->run(call, error);
}

static bool takes_a_file(const AshCommand *command) {
    for (int i = 0; i < ASH_MAX_PARAMETERS && command->parameters[i].name; i++) {
        if (strcmp(command->parameters[i].name, "FILE") == 0) return true;
    }
    return false;
}

static void close_world(void) {
    ash_commands_destroy(commands);
    ash_world_close(world);
}

static void open_world(void) {
    static AshCommand guarded[MAX_COMMANDS];
    world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    commands = ash_commands_create(world);
    assert_true(ash_commands_count(commands) <= MAX_COMMANDS);
    for (int i = ash_commands_count(commands) - 1; i >= 0; i--) {
        const AshCommand *command = ash_commands_at(commands, i);
        if (takes_a_file(command)) {
            assert_true(ash_commands_remove(commands, command));
        } else if (command->parameters[0].type == ASH_PARAMETER_BOX) {
            guarded[i] = *command;
            guarded[i].run = run_if_small;
            ash_commands_add(commands, &guarded[i], 1, (void *)command);
        }
    }
    assert_false(ash_commands_run(commands, "help export", NULL, NULL));
}

/* Whatever was typed, the reply is one line of JSON. */
static bool run_commands(Bytes input) {
    static int inputs;
    if (inputs == 0) atexit(close_world);
    if (inputs++ % INPUTS_PER_WORLD == 0) {
        close_world();
        open_world();
    }
    const char *line = (const char *)input.data;
    ash_free(ash_commands_complete(commands, line));
    AshError error;
    char *reply;
    bool accepted = ash_commands_run(commands, line, &reply, &error);
    if (!reply) return false;
    assert_null(strchr(reply, '\n'));
    AshProblems problems = {0};
    ash_json_free(ash_json_parse("reply", reply, &problems));
    assert_ok(ash_problems_finish(&problems, &error), error);
    ash_free(reply);
    return accepted;
}

static void add_commands(Seeds *seeds) {
    static const char *const LINES[] = {"set 1 70 -2 \"log[axis=x]\"",
                                        "fill 0 60 0 3 66 3 glass",
                                        "replace 0 60 0 3 66 3 dirt sand",
                                        "get 1 64 1",
                                        "count 0 60 0 3 66 3",
                                        "dump 0 63 0 1 64 1",
                                        "hash 0 60 0 3 66 3",
                                        "height 4 -5",
                                        "ray 0.5 70 0.5 0.1 -1 0.2 20",
                                        "undo",
                                        "redo",
                                        "help fill # why"};
    for (int i = 0; i < COUNT_OF(LINES); i++) seeds_add_text(seeds, LINES[i]);
}

const FuzzTarget FUZZ_COMMANDS = {"commands", run_commands, add_commands, 300, true};
