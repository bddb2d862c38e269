/* The screens. Each is a function that lists its widgets, and a little state of its own. */
#ifndef GAME_UI_SCREENS_H
#define GAME_UI_SCREENS_H

#include "game/app.h"
#include "game/events.h"
#include "game/ui/layout.h"
#include "game/ui/saves.h"
#include "game/ui/settings.h"

typedef enum Screen {
    SCREEN_TITLE,
    SCREEN_WORLDS,
    SCREEN_CREATE,
    SCREEN_RENAME,
    SCREEN_DELETE,
    SCREEN_CONSENT,
    SCREEN_SETTINGS,
    SCREEN_PAUSE,
    SCREEN_SAVE_FAILED,
    /* From here on, the game's time passes. */
    SCREEN_PLAY,
    SCREEN_INVENTORY,
    SCREEN_DEATH,
    SCREEN_CONSOLE,
    SCREEN_COUNT
} Screen;

/* title_screen.c */

void title_screen(App *app);

/* In the middle of `area`, as large as fits at a whole number of pixels to a texel. */
void draw_logo(App *app, AshRect area);

/* world_list.c, world_forms.c and consent_screen.c */

typedef struct WorldMenus {
    Saves saves;
    int selected;
    float scroll;
    double clicked_at; /* for double clicks */
    AshTextField name, seed;
    AshNames presets;
    int preset, mode;
    AshError complaint; /* about the form; empty if there is none */
    AshNames withheld;  /* what the selected world asks to read */
    float withheld_scroll;
} WorldMenus;

/* Reads the list again, and selects the world at `path`, which may be NULL. */
void open_world_list(App *app, const char *path);
void open_create_form(App *app);
void open_rename_form(App *app);
void open_delete_form(App *app);
void play_selected_world(App *app); /* or asks first */
void world_list_screen(App *app);
void create_screen(App *app);
void rename_screen(App *app);
void delete_screen(App *app);
void consent_screen(App *app);

/* settings_screen.c */

typedef struct SettingsMenu {
    SettingsPage page;
    float scroll;
    bool listening; /* for the new key of the next two */
    Control control;
    Device device;
} SettingsMenu;

void settings_screen(App *app);

/* play_screens.c */

typedef struct SaveFailure {
    AshError error;
    bool was_quitting;
} SaveFailure;

/* Listens to the game, with the App as its context. */
bool play_screen_hear(void *context, Game *game, const GameEvent *event);

void play_screen(App *app);
void death_screen(App *app);
void pause_screen(App *app);
void save_failed_screen(App *app);

/* inventory_screen.c: the pockets, with whatever the player has open. */

typedef struct InventoryMenu {
    AshTextField search;
    bool is_searching; /* so keys type, and do nothing else */
    AshStation station;
    int pinned_recipe; /* the one that the grid hints at, or -1 */
    int painted;       /* the slot, by widget, that a right drag was last over */
    bool lifted;       /* the last press picked something up, so a drag may put it down */
    float scroll;
} InventoryMenu;

void open_inventory(App *app);
void inventory_screen(App *app);

/* console.c */

enum { CONSOLE_HISTORY = 64 };

typedef struct Console {
    AshTextField line;
    AshTextField history[CONSOLE_HISTORY]; /* a ring */
    int entered;                           /* lines ever put into it */
    int recalled;                          /* how far back the line comes from; 0 for the draft */
    AshTextField draft;
    AshTextField stem; /* the line before Tab began to go through its candidates */
    int candidate;     /* counts those presses of Tab */
    int skipped;       /* lines of the log that are scrolled past */
} Console;

void open_console(App *app);
void console_screen(App *app);

#endif
