/* Between the settings, their file and the window. */
#include <math.h>

#include "game/app_state.h"
#include "game/ui/settings_file.h"

static void apply_options(Settings *settings, const AppDesc *desc) {
    settings->graphics = view_options_graphics(&desc->view, settings->graphics);
    if (desc->view.has_fov) settings->fov = (int)lround(desc->view.fov);
    if (desc->view.has_size) settings->fullscreen = false;
    if (desc->uncapped) {
        settings->vsync = false;
        settings->frame_limit = 0;
    }
}

void app_load_settings(App *app) {
    AshError error;
    app->usual_settings = settings_usual(ash_renderer_suggest(app->studio->renderer, NULL));
    app->settings = app->usual_settings;
    app->settings_path = settings_user_path(&error);
    if (!app->settings_path || !settings_load(app->settings_path, &app->settings, &error))
        app_warn(app, error.message);
    apply_options(&app->settings, &app->desc);
    app->saved_settings = app->settings;
    app_save_settings(app); /* the first start leaves a file to edit */
}

void app_save_settings(App *app) {
    if (!app->settings_path) return;
    AshError error;
    if (!settings_save(app->settings_path, &app->usual_settings, &app->saved_settings,
                       &app->settings, &error))
        app_warn(app, error.message);
    app->saved_settings = app->settings;
}

void app_apply_settings(App *app) {
    const Settings *wanted = &app->settings, *active = &app->active_settings;
    AshWindow *window = app->studio->window;
    if (wanted->vsync != active->vsync) ash_window_set_vsync(window, wanted->vsync);
    if (wanted->fullscreen != active->fullscreen)
        ash_window_set_fullscreen(window, wanted->fullscreen);
    app->active_settings = *wanted;

    ash_audio_set_volume(app->audio, wanted->volume / 100.0);
    ash_audio_set_paused(app->audio, app->screen < SCREEN_PLAY);
    if (app->game && wanted->volume > 0) ash_audio_start(app->audio);

    /* The option may have a fraction, which the setting cannot hold. */
    const ViewOptions *options = &app->desc.view;
    bool follows_option = options->has_fov && lround(options->fov) == wanted->fov;
    if (app->game) game_set_fov(app->game, follows_option ? options->fov : wanted->fov);
}

AshGraphics app_graphics(App *app) {
    AshGraphics graphics = app->settings.graphics;
    int64_t budget_bytes = (int64_t)app->settings.memory_budget_mb << 20;
    AshError notice;
    graphics.distance = memory_guard_limit(&app->memory_guard, budget_bytes, app_shown_world(app),
                                           graphics.distance, &notice);
    if (notice.message[0]) app_warn(app, notice.message);
    return graphics;
}
