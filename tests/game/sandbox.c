#include "game/sandbox.h"

#include <stdio.h>
#include <string.h>

#include "ashlar/command.h"
#include "ashlar/content.h"

Game *sandbox_open(GameDesc desc) {
    AshError error;
    desc.world = ash_world_create(&(AshWorldDesc){.preset = "flat", .threads = 1}, &error);
    assert_ok(desc.world, error);
    Game *game = game_open(&desc, &error);
    assert_ok(game, error);
    play(game, "tp 0.5 64 0.5; look 90 0");
    return game;
}

void sandbox_close(Game *game) {
    AshWorld *world = game_world(game);
    game_close(game);
    ash_world_close(world);
}

Game *sandbox_reopen(Game *game) {
    AshError error;
    AshWorld *world = game_world(game);
    assert_ok(game_save(game, &error), error);
    game_close(game);
    game = game_open(&(GameDesc){.world = world}, &error);
    assert_ok(game, error);
    return game;
}

int sandbox_set_up(void **state) {
    *state = sandbox_open((GameDesc){0});
    return 0;
}

int sandbox_tear_down(void **state) {
    sandbox_close(*state);
    return 0;
}

void play(Game *game, const char *format, ...) {
    char script[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(script, sizeof script, format, arguments);
    va_end(arguments);
    char *rest = NULL;
    for (char *line = strtok_r(script, ";", &rest); line; line = strtok_r(NULL, ";", &rest)) {
        AshError error;
        assert_ok(ash_commands_run(game_commands(game), line, NULL, &error), error);
    }
}

void assert_reply(Game *game, const char *command, const char *part) {
    char *reply = NULL;
    ash_commands_run(game_commands(game), command, &reply, NULL);
    assert_contains(reply, part);
    ash_free(reply);
}

const char *block_name_at(Game *game, int x, int y, int z) {
    AshWorld *world = game_world(game);
    return ash_block_info(ash_world_content(world), ash_world_get(world, (AshCell){x, y, z}))->name;
}
