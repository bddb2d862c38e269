/* The state of the running game, shared by the frame loop and the screens. One thread uses it.
 *
 * Exactly one screen is shown. There is always a world behind it: the player's while `game` is set,
 * and otherwise the title's backdrop. */
#ifndef GAME_APP_STATE_H
#define GAME_APP_STATE_H

#include "game/app.h"
#include "game/effects/sounds.h"
#include "game/items/desk.h"
#include "game/ui/backdrop.h"
#include "game/ui/debug_overlay.h"
#include "game/ui/memory_guard.h"
#include "game/ui/messages.h"
#include "game/ui/screens.h"
#include "game/ui/studio.h"

/* What is shown while playing, besides the world. It starts afresh in each world. */
typedef struct PlayState {
    bool loading, wants_hints;
    double ground_arrived; /* on the clock of ash_seconds; 0 before */
    bool hud_hidden, debug_shown;
    AshDebugView debug;
    char held[ITEM_NAME_SIZE];
    double held_since;
    Stack gathered; /* picked up lately, for the HUD to tell of */
    double gathered_at;
    bool pad_sprint;          /* lasts until the stick is let go */
    bool fresh[ACTION_COUNT]; /* pressed in this frame */
    double wheel;             /* the part of a notch that has not changed the slot yet */
} PlayState;

struct App {
    AppDesc desc;
    Studio *studio;
    AshUi *ui;
    AshAudio *audio;
    AshTexture *logo; /* or NULL */
    char *worlds_folder, *settings_path;

    Settings settings;
    Settings usual_settings;  /* for this machine */
    Settings saved_settings;  /* as they were at the last save */
    Settings active_settings; /* as the window has them */

    Backdrop backdrop;
    AshWorld *world;
    Game *game;
    Save save;
    PlayState play;

    Screen screen;
    Device last_device;
    bool ignores_text; /* the key that opened the screen must not type into it */
    WorldMenus world_menus;
    SettingsMenu settings_menu;
    InventoryMenu inventory_menu;
    Console console;
    SaveFailure save_failure;
    Messages messages;
    Meters meters;
    double last_frame; /* on the clock of ash_seconds */
    MemoryGuard memory_guard;

    bool wants_screenshot, quitting;
    bool failed;
    AshError failure; /* what app_close returns */
};

/* app.c */

void app_show(App *app, Screen screen);
void app_tell(App *app, const char *format, ...) ASH_PRINTF(2, 3);
void app_warn(App *app, const char *problem);

/* Ends the program, with this error unless it is NULL. */
void app_stop(App *app, const AshError *error);

/* app_worlds.c */

typedef enum Destination { TO_TITLE, TO_DESKTOP } Destination;

/* Plays `world`, and closes it even if that fails. */
bool app_enter_world(App *app, AshWorld *world, const Save *save, AshError *error);

/* Saves and leaves. If the save fails, the player is asked what to do instead. */
void app_leave_world(App *app, Destination destination);
void app_abandon_world(App *app, Destination destination);

void app_open_title(App *app);

/* The player's world, or else the backdrop's. */
AshWorld *app_shown_world(const App *app);

/* Passes on the notices of the world and the renderer, and follows changes to the packs. */
void app_watch_world(App *app);

/* app_settings.c */

void app_load_settings(App *app);
void app_apply_settings(App *app);
void app_save_settings(App *app);

/* The settings' graphics, at no greater distance than memory allows. */
AshGraphics app_graphics(App *app);

/* app_controls.c */

/* Keys that work on every screen. Returns whether the event was one. */
bool app_handle_anywhere(App *app, const AshEvent *event);
void app_handle_play(App *app, const AshEvent *event);

/* Takes up the walking keys that are already down when a menu closes. */
void app_resume_walking(App *app);

/* Shows the screen that the game calls for: of a chest that was opened, say, or of death. */
void app_follow_game(App *app);

/* Reads the sticks and lets the game's time pass. */
void app_advance_game(App *app, double seconds);

#endif
