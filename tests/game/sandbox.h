/* A game in a flat world, driven by console commands. The ground's top is at y = 64. */
#ifndef TESTS_GAME_SANDBOX_H
#define TESTS_GAME_SANDBOX_H

#include "game/game.h"
#include "support/check.h"

/* A new game in a world that has no file, with the player at 0.5, 64, 0.5 facing +X. */
Game *sandbox_open(GameDesc desc);
void sandbox_close(Game *game);

/* Saves and closes the game, and opens another in the same world. */
Game *sandbox_reopen(Game *game);

/* Gives a test such a game as its state. */
#define sandbox_test(test) cmocka_unit_test_setup_teardown(test, sandbox_set_up, sandbox_tear_down)
int sandbox_set_up(void **state);
int sandbox_tear_down(void **state);

/* Runs commands that are separated by semicolons, and fails if one of them does. */
void play(Game *game, const char *format, ...) ASH_PRINTF(2, 3);

/* Fails unless the reply to `command` contains `part`. */
void assert_reply(Game *game, const char *command, const char *part);

/* With its states. */
const char *block_name_at(Game *game, int x, int y, int z);

#define assert_near(value, expected, tolerance)                                                    \
    do {                                                                                           \
        double measured = (value);                                                                 \
        if (!(measured >= (expected) - (tolerance) && measured <= (expected) + (tolerance))) {     \
            fail_msg("%s is %.9f, not %.9f", #value, measured, (double)(expected));                \
        }                                                                                          \
    } while (0)

#endif
