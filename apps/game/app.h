/* The game in a window: its menus, its controls and the frame loop. */
#ifndef GAME_APP_H
#define GAME_APP_H

#include "game/view_options.h"

typedef struct App App;

typedef struct AppDesc {
    /* Without a path, the title menu opens; the packs and threads then serve every world. */
    AshWorldDesc world;
    ViewOptions view;
    bool trust;    /* lets Python scripts run */
    bool uncapped; /* no vsync and no frame limit */
    /* Gets a copy of each problem that is shown on screen. */
    void (*report)(const char *format, ...);
} AppDesc;

App *app_open(const AppDesc *desc, AshError *error);

/* Takes the input, lets time pass and draws. False once the player has quit. */
bool app_frame(App *app);

/* Saves the world and touches nothing else: for when the window has gone from under the game. */
bool app_rescue(App *app, AshError *error);

/* Saves the world and the settings. False if the world could not be saved or drawn. */
bool app_close(App *app, AshError *error);

#endif
