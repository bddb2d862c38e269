/* What keys, the mouse and the gamepad do while playing. */
#include <math.h>

#include "game/app_state.h"

static const double LONGEST_STICK_SECONDS = 0.1;

/* Time that may pass in the frame that sees a press. The press came at some moment of the frame
 * before, and if that was slow, counting all of it would turn a click into a long hold. */
static const double SECONDS_AFTER_PRESS = 0.1;

static const double NOON = 12, MIDNIGHT = 0, SUNRISE = 6, SUNSET = 18;

static void toggle(App *app, bool *value, const char *if_set, const char *if_clear) {
    *value = !*value;
    app_tell(app, "%s", *value ? if_set : if_clear);
}

bool app_handle_anywhere(App *app, const AshEvent *event) {
    bool is_function_key = event->key >= ASH_KEY_F1 && event->key <= ASH_KEY_F12;
    if (event->kind != ASH_EVENT_KEY_DOWN || app->settings_menu.listening ||
        (app->screen != SCREEN_PLAY && !is_function_key))
        return false;
    switch (bindings_find(&app->settings.bindings, event->key)) {
    case CONTROL_SCREENSHOT:
        app->wants_screenshot = true;
        return true;
    case CONTROL_VSYNC:
        toggle(app, &app->settings.vsync, "Vsync on", "Vsync off");
        return true;
    case CONTROL_FULLSCREEN:
        app->settings.fullscreen = !app->settings.fullscreen;
        return true;
    default:
        return false;
    }
}

static void turn(App *app, AshTurn by) {
    game_turn(app->game, by.yaw, by.pitch);
}

static void shift_slot(App *app, int change) {
    Inventory *inventory = game_inventory(app->game);
    inventory_select(inventory, inventory->selected + change);
}

static void switch_mode(App *app) {
    if (game_mode(app->game) == MODE_SURVIVAL) {
        app_tell(app, "There is no flying in survival");
        return;
    }
    bool flying = game_mode(app->game) != MODE_SPECTATOR;
    game_set_mode(app->game, flying ? MODE_SPECTATOR : MODE_CREATIVE);
    app_tell(app, flying ? "Spectator: flying through everything" : "Creative: walking");
}

static void press_view_key(App *app, Control control) {
    PlayState *play = &app->play;
    double hour = game_hour(app->game);
    switch (control) {
    case CONTROL_HUD:
        play->hud_hidden = !play->hud_hidden;
        break;
    case CONTROL_DEBUG:
        play->debug_shown = !play->debug_shown;
        break;
    case CONTROL_VIEWPOINT:
        game_set_viewpoint(app->game, (game_viewpoint(app->game) + 1) % VIEWPOINT_COUNT);
        break;
    case CONTROL_DAY_OR_NIGHT:
        game_set_hour(app->game, hour >= SUNRISE && hour < SUNSET ? MIDNIGHT : NOON);
        break;
    case CONTROL_FREEZE_FRUSTUM:
        toggle(app, &play->debug.freeze_frustum, "Frustum frozen", "Frustum follows the camera");
        break;
    case CONTROL_BACKFACE_CULLING:
        toggle(app, &play->debug.no_backface_culling, "Back-face culling off",
               "Back-face culling on");
        break;
    case CONTROL_FRUSTUM_CULLING:
        toggle(app, &play->debug.no_frustum_culling, "Frustum culling off", "Frustum culling on");
        break;
    case CONTROL_WIREFRAME:
        toggle(app, &play->debug.wireframe, "Wireframe on", "Wireframe off");
        break;
    default:
        break;
    }
}

static void press(App *app, Control control) {
    if (control >= CONTROL_HUD) {
        press_view_key(app, control);
    } else if (control >= CONTROL_FIRST_SLOT) {
        inventory_select(game_inventory(app->game), (int)control - CONTROL_FIRST_SLOT);
    } else if (control == CONTROL_PREVIOUS_SLOT || control == CONTROL_NEXT_SLOT) {
        shift_slot(app, control == CONTROL_NEXT_SLOT ? 1 : -1);
    } else if (control == CONTROL_PICK) {
        game_pick_block(app->game);
    } else if (control == CONTROL_THROW) {
        AshKey sneak = app->settings.bindings.keys[ACTION_SNEAK][app->last_device];
        game_throw_held(app->game,
                        ash_window_key_is_down(app->studio->window, sneak) ? ASH_MAX_STACK : 1);
    } else if (control == CONTROL_FLY) {
        switch_mode(app);
    } else if (control == CONTROL_INVENTORY) {
        open_inventory(app);
    } else if (control == CONTROL_CONSOLE) {
        open_console(app);
    }
}

/* A tap that fits into one frame takes a step of its own, so that it acts where the player was then
 * looking, with the block then held, and so that two taps are not one. */
static void hold_action(App *app, GameAction action, AshKey key, bool held) {
    if (action == ACTION_SPRINT && key >= ASH_PAD_A) {
        app->play.pad_sprint |= held;
        held = app->play.pad_sprint;
    }
    game_hold(app->game, action, held);
    if (!held && app->play.fresh[action]) game_step(app->game);
    app->play.fresh[action] = held;
}

static void handle_key(App *app, AshKey key, bool down) {
    Control control = bindings_find(&app->settings.bindings, key);
    if (down && !game_is_waiting(app->game)) app->play.loading = false;
    if (key == ASH_KEY_ESCAPE || key == ASH_PAD_START) {
        if (down && game_is_playing_path(app->game)) {
            game_stop_path(app->game);
        } else if (down) {
            app_show(app, SCREEN_PAUSE);
        }
    } else if ((int)control < ACTION_COUNT) {
        hold_action(app, (GameAction)control, key, down);
    } else if (down) {
        press(app, control);
    }
}

void app_handle_play(App *app, const AshEvent *event) {
    AshControls controls = settings_controls(&app->settings);
    switch (event->kind) {
    case ASH_EVENT_KEY_DOWN:
    case ASH_EVENT_KEY_UP:
        handle_key(app, event->key, event->kind == ASH_EVENT_KEY_DOWN);
        break;
    case ASH_EVENT_LOOK:
        turn(app, ash_mouse_turn(&controls, event->x, event->y));
        break;
    case ASH_EVENT_WHEEL:
        app->play.wheel += event->y;
        shift_slot(app, -(int)app->play.wheel);
        app->play.wheel -= trunc(app->play.wheel);
        break;
    case ASH_EVENT_FOCUS_LOST:
        app_show(app, SCREEN_PAUSE);
        break;
    default:
        break;
    }
}

/* Keys that also press widgets are left out, or closing a menu would jump or dig. */
void app_resume_walking(App *app) {
    static const GameAction WALKING[] = {ACTION_FORWARD, ACTION_BACK,  ACTION_LEFT,
                                         ACTION_RIGHT,   ACTION_SNEAK, ACTION_SPRINT};
    for (size_t i = 0; i < sizeof WALKING / sizeof *WALKING; i++) {
        AshKey key = app->settings.bindings.keys[WALKING[i]][DEVICE_KEYBOARD];
        game_hold(app->game, WALKING[i], ash_window_key_is_down(app->studio->window, key));
    }
}

static void read_sticks(App *app, double seconds) {
    const AshWindow *window = app->studio->window;
    double right = ash_window_axis(window, ASH_AXIS_LEFT_X);
    double forward = -ash_window_axis(window, ASH_AXIS_LEFT_Y);
    game_steer(app->game, right, forward);
    if (app->play.pad_sprint && forward <= 0) {
        app->play.pad_sprint = false;
        game_hold(app->game, ACTION_SPRINT, false);
    }

    AshControls controls = settings_controls(&app->settings);
    turn(app, ash_stick_turn(&controls, ash_window_axis(window, ASH_AXIS_RIGHT_X),
                             ash_window_axis(window, ASH_AXIS_RIGHT_Y),
                             fmin(seconds, LONGEST_STICK_SECONDS)));
}

void app_advance_game(App *app, double seconds) {
    if (app->screen == SCREEN_PLAY) read_sticks(app, seconds);
    for (GameAction action = 0; action < ACTION_COUNT; action++) {
        if (app->play.fresh[action]) seconds = fmin(seconds, SECONDS_AFTER_PRESS);
        app->play.fresh[action] = false;
    }
    game_advance(app->game, app->screen >= SCREEN_PLAY ? seconds : 0);
}

void app_follow_game(App *app) {
    bool is_dead = game_is_dead(app->game);
    AshStation station = desk_station(app->game);
    if (app->screen == SCREEN_DEATH) {
        if (!is_dead) app_show(app, SCREEN_PLAY);
    } else if (is_dead && app->screen >= SCREEN_PLAY && !app->play.loading) {
        app_show(app, SCREEN_DEATH);
    } else if (app->screen == SCREEN_PLAY && station != ASH_STATION_NONE) {
        open_inventory(app);
    } else if (app->screen == SCREEN_INVENTORY && station != app->inventory_menu.station) {
        app_show(app, SCREEN_PLAY);
    }
}
