/* Going into and out of worlds. */
#include "game/app_state.h"
#include "game/events.h"
#include "game/scripting.h"

static void use_content(App *app, const AshContent *content) {
    AshError error;
    if (!studio_use_content(app->studio, content, &error)) app_warn(app, error.message);
    AshImage image;
    if (ash_content_image(content, "images/icon.png", &image, NULL)) {
        ash_window_set_icon(app->studio->window, &image);
        ash_free(image.pixels);
    }
    if (ash_content_image(content, "images/logo.png", &image, NULL)) {
        ash_texture_destroy(app->logo);
        app->logo = ash_texture_create(&image, ASH_FILTER_NEAREST);
        ash_free(image.pixels);
    }
}

static void take_notices(App *app, AshWorld *world) {
    AshError notice;
    while (ash_world_take_notice(world, &notice)) app_warn(app, notice.message);
    while (ash_audio_take_notice(app->audio, &notice)) app_warn(app, notice.message);
    while (ash_renderer_take_notice(app->studio->renderer, &notice)) app_warn(app, notice.message);
}

static void watch_scripts(App *app) {
    AshScripts *scripts = game_scripts(app->game);
    ash_scripts_reload_if_changed(scripts);
    for (AshScriptMessage message; ash_scripts_take_message(scripts, &message);) {
        if (message.is_error) {
            app_warn(app, message.text);
        } else {
            app_tell(app, "%s", message.text);
        }
    }
}

AshWorld *app_shown_world(const App *app) {
    return app->game ? app->world : app->backdrop.world;
}

void app_watch_world(App *app) {
    AshWorld *world = app_shown_world(app);
    if (ash_world_reload_if_changed(world)) {
        use_content(app, ash_world_content(world));
        if (app->game) game_announce(app->game, player_event(app->game, EVENT_RELOADED));
        app_tell(app, "Reloaded the packs");
    }
    take_notices(app, world);
    if (app->game) watch_scripts(app);
}

void app_open_title(App *app) {
    AshError error;
    if (!app->worlds_folder)
        app->worlds_folder = ash_folder_path(ASH_FOLDER_USER_DATA, "worlds", &error);
    if (!app->worlds_folder || !backdrop_open(&app->backdrop, app->desc.world, &error)) {
        app_stop(app, &error);
        return;
    }
    use_content(app, ash_world_content(app->backdrop.world));
    app_show(app, SCREEN_TITLE);
}

static bool photograph(void *context, Game *game, const char *file, bool with_hud,
                       AshError *error) {
    App *app = context;
    return studio_photograph(app->studio, game, app_graphics(app), file, with_hud, error);
}

bool app_enter_world(App *app, AshWorld *world, const Save *save, AshError *error) {
    GameDesc desc = {
        .world = world,
        .never_wait = true,
        .trust = app->desc.trust,
        .photographer = photograph,
        .photographer_context = app,
    };
    app->game = game_open(&desc, error);
    if (!app->game) {
        ash_world_close(world);
        return false;
    }
    game_listen(app->game, play_screen_hear, app);
    backdrop_close(&app->backdrop);
    sounds_start(app->game, app->audio);
    app->world = world;
    app->save = *save;
    app->play = (PlayState){.loading = true};
    use_content(app, ash_world_content(world));
    app_show(app, SCREEN_PLAY);
    return true;
}

void app_abandon_world(App *app, Destination destination) {
    if (app->world) take_notices(app, app->world);
    game_close(app->game);
    ash_world_close(app->world);
    app->game = NULL;
    app->world = NULL;
    if (destination == TO_TITLE) {
        app_open_title(app);
    } else {
        app_stop(app, NULL);
    }
}

void app_leave_world(App *app, Destination destination) {
    if (app->game) desk_close(app->game);
    if (!app->game || game_save(app->game, &app->save_failure.error)) {
        app_abandon_world(app, destination);
        /* This takes down the banner of an earlier save that failed. */
        messages_add(&app->messages, MESSAGE_QUIET, "Saved the world");
        return;
    }
    if (app->desc.report) app->desc.report("%s", app->save_failure.error.message);
    app->save_failure.was_quitting = destination == TO_DESKTOP;
    app_show(app, SCREEN_SAVE_FAILED);
}
