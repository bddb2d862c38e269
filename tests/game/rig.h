/* The whole game in this process, without a display, one frame at a time. */
#ifndef TESTS_GAME_RIG_H
#define TESTS_GAME_RIG_H

#include "game/app_state.h"
#include "support/check.h"
#include "support/virtual_input.h"

/* With the usual settings but for a short distance. The window has one pixel to a canvas unit. */
App *rig_open(AppDesc desc);

/* In a new flat world, standing at (0.5, 64, 0.5) on ground that has loaded. */
App *rig_play_flat(const char *name);

void rig_frame(App *app);
void rig_wait_until_loaded(App *app);

/* Presses a key or a mouse button and lets it go, and then runs a frame. */
void rig_tap(App *app, AshKey key);

/* Types a line into the console. */
void rig_command(App *app, const char *line);

const char *rig_block(App *app, int x, int y, int z);
const char *rig_last_message(const App *app);
void rig_close(App *app);

#endif
