/* The sandbox's frame loop: events, then the game, then the picture under one of the screens. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "game/app_state.h"
#include "game/scripting.h"

static const double HAND_RAISE_SECONDS = 0.18;

static const struct {
    const char *name; /* for the window's title, or NULL */
    void (*run)(App *app);
} SCREENS[SCREEN_COUNT] = {
    [SCREEN_TITLE] = {NULL, title_screen},
    [SCREEN_WORLDS] = {"Worlds", world_list_screen},
    [SCREEN_CREATE] = {"New world", create_screen},
    [SCREEN_RENAME] = {"Rename", rename_screen},
    [SCREEN_DELETE] = {"Delete", delete_screen},
    [SCREEN_CONSENT] = {"Allow", consent_screen},
    [SCREEN_SETTINGS] = {"Settings", settings_screen},
    [SCREEN_PAUSE] = {"Paused", pause_screen},
    [SCREEN_SAVE_FAILED] = {"Not saved", save_failed_screen},
    [SCREEN_PLAY] = {NULL, play_screen},
    [SCREEN_INVENTORY] = {"Inventory", inventory_screen},
    [SCREEN_DEATH] = {"Dead", death_screen},
    [SCREEN_CONSOLE] = {"Console", console_screen},
};

void app_tell(App *app, const char *format, ...) {
    char text[2 * sizeof(AshError)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    messages_add(&app->messages, MESSAGE_INFO, text);
}

void app_warn(App *app, const char *problem) {
    if (messages_add(&app->messages, MESSAGE_PROBLEM, problem) && app->desc.report)
        app->desc.report("%s", problem);
}

void app_stop(App *app, const AshError *error) {
    app->quitting = true;
    if (!error) return;
    app->failed = true;
    app->failure = *error;
}

void app_show(App *app, Screen screen) {
    AshWindow *window = app->studio->window;
    if (app->screen == SCREEN_PLAY && screen != SCREEN_PLAY) {
        if (app->game) game_release_all(app->game);
        app->play.pad_sprint = false;
        AshSize size = ash_window_size(window);
        ash_ui_begin(app->ui, &(AshEvent){.kind = ASH_EVENT_POINTER,
                                          .x = (float)size.width / 2,
                                          .y = (float)size.height / 2});
    }
    if (app->game && app->screen == SCREEN_INVENTORY) desk_close(app->game);
    if (screen == SCREEN_PLAY) app_resume_walking(app);
    app->screen = screen;
    app->ignores_text = true;
    ash_ui_use_event(app->ui);
    ash_ui_set_focus(app->ui, 0);
    ash_window_capture_pointer(window, screen == SCREEN_PLAY);
}

/* Such as "Paused - My World - Ashlar". */
static void update_title(App *app) {
    const char *screen = SCREENS[app->screen].name;
    if (app->screen == SCREEN_PLAY && app->play.loading) screen = "Loading";
    char title[sizeof app->save.name + 64];
    snprintf(title, sizeof title, "%s%s%s%sAshlar", screen ? screen : "", screen ? " - " : "",
             app->game ? app->save.name : "", app->game ? " - " : "");
    ash_window_set_title(app->studio->window, title);
}

static void run_screen(App *app, const AshEvent *event) {
    studio_begin_canvas(app->studio, (float)app->settings.interface_size / 100);
    ash_ui_begin(app->ui, event);
    SCREENS[app->screen].run(app);
    ash_ui_end(app->ui);
}

/* Scripts see what is pressed in play, and every release. Returns whether the event was for them
 * alone. */
static bool show_to_scripts(App *app, const AshEvent *event) {
    if (!app->game || (app->screen != SCREEN_PLAY && event->kind != ASH_EVENT_KEY_UP)) return false;
    ash_input_add_event(game_script_input(app->game), event);
    bool is_answer = event->key == ASH_KEY_F9 || event->key == ASH_KEY_F10;
    return is_answer && ash_scripts_are_asking(game_scripts(app->game));
}

static void handle(App *app, const AshEvent *event) {
    if (event->kind == ASH_EVENT_KEY_DOWN || event->kind == ASH_EVENT_KEY_UP)
        app->ignores_text = false;
    if (event->kind == ASH_EVENT_KEY_DOWN) app->last_device = device_of(event->key);
    if (event->kind == ASH_EVENT_QUIT) {
        if (event->from_signal) {
            app_stop(app, NULL);
        } else {
            app_leave_world(app, TO_DESKTOP);
        }
    } else if (show_to_scripts(app, event) || app_handle_anywhere(app, event)) {
        return;
    } else if (app->screen == SCREEN_PLAY) {
        app_handle_play(app, event);
    } else if (event->kind != ASH_EVENT_TEXT || !app->ignores_text) {
        run_screen(app, event);
    }
}

static AshView player_view(App *app) {
    PlayState *play = &app->play;
    bool with_hud = !play->hud_hidden && !game_is_playing_path(app->game);
    AshView view = studio_view(app->studio, app->game, app_graphics(app), with_hud);
    view.debug = play->debug;
    const char *held = inventory_held(game_inventory(app->game))->item;
    if (strcmp(play->held, held) != 0) {
        snprintf(play->held, sizeof play->held, "%s", held);
        play->held_since = ash_seconds();
    }
    double raised = (ash_seconds() - play->held_since) / HAND_RAISE_SECONDS;
    if (view.held.lowered == 0 && raised < 1) view.held.lowered = (1 - raised) * (1 - raised);
    return view;
}

static void save_screenshot(App *app) {
    AshError error;
    char *path = screenshot_path(&error);
    if (path && studio_save_picture(app->studio, path, &error)) {
        app_tell(app, "Saved %s", path);
    } else {
        app_warn(app, error.message);
    }
    free(path);
}

static void draw(App *app) {
    Studio *studio = app->studio;
    AshView view = app->game ? player_view(app) : backdrop_view(&app->backdrop, app_graphics(app));
    AshError error;
    if (!ash_renderer_draw(studio->renderer, app_shown_world(app), &view, &error)) {
        app_stop(app, &error);
        return;
    }
    run_screen(app, NULL);
    ash_canvas_layer(studio->canvas, LAYER_TOP);
    if (app->screen != SCREEN_PLAY && app->screen != SCREEN_CONSOLE)
        messages_draw_banner(&app->messages, studio->canvas);
    ash_canvas_draw(studio->canvas);
    if (app->wants_screenshot) save_screenshot(app);
    app->wants_screenshot = false;
    ash_window_present(studio->window);
    update_title(app);
}

bool app_frame(App *app) {
    AshWindow *window = app->studio->window;
    AshEvent event;
    while (!app->quitting && ash_window_poll(window, &event)) handle(app, &event);
    if (app->quitting) return false;

    double now = ash_seconds(), seconds = now - app->last_frame;
    app->last_frame = now;
    meters_add_frame(&app->meters, seconds);
    app_apply_settings(app);
    app_watch_world(app);
    if (app->game) app_advance_game(app, seconds);
    if (app->game) app_follow_game(app);
    draw(app);

    /* Some drivers accept vsync and then ignore it. */
    if (app->settings.vsync) {
        ash_window_pace(window, 0);
    } else if (app->settings.frame_limit > 0) {
        ash_window_pace(window, app->settings.frame_limit);
    }
    return true;
}

/* The world comes first, so that a wrong path is reported without a window flashing up. */
static bool start(App *app, AshError *error) {
    const char *path = app->desc.world.path;
    AshWorld *world = path ? ash_world_open(&app->desc.world, error) : NULL;
    if (path && !world) return false;
    AshWindowDesc window = view_options_window(&app->desc.view);
    app->studio = studio_create(&window, error);
    if (!app->studio) {
        ash_world_close(world);
        return false;
    }
    app->ui = ash_ui_create(app->studio->window, app->studio->canvas);
    app_load_settings(app);
    if (!path) {
        app_open_title(app);
        return true;
    }
    Save save = save_at(path);
    if (!app_enter_world(app, world, &save, error)) return false;
    view_options_place_player(&app->desc.view, app->game);
    return true;
}

App *app_open(const AppDesc *desc, AshError *error) {
    App *app = allocate(sizeof *app);
    app->desc = *desc;
    app->audio = ash_audio_create(NULL);
    if (!start(app, error)) {
        app_close(app, NULL);
        return NULL;
    }
    app->last_frame = ash_seconds();
    return app;
}

bool app_rescue(App *app, AshError *error) {
    return !app->game || game_save(app->game, error);
}

bool app_close(App *app, AshError *error) {
    AshError unsaved;
    if (!app_rescue(app, &unsaved)) app_stop(app, &unsaved);
    app_abandon_world(app, TO_DESKTOP);
    app_save_settings(app);
    backdrop_close(&app->backdrop);
    saves_free(&app->world_menus.saves);
    ash_names_free(&app->world_menus.presets);
    ash_names_free(&app->world_menus.withheld);
    ash_texture_destroy(app->logo);
    ash_audio_destroy(app->audio);
    ash_ui_destroy(app->ui);
    studio_destroy(app->studio);
    ash_free(app->worlds_folder);
    ash_free(app->settings_path);
    bool succeeded = !app->failed || ash_fail(error, "%s", app->failure.message);
    free(app);
    return succeeded;
}
