#include "game/rig.h"

#include "support/desktop.h"

App *rig_open(AppDesc desc) {
    use_virtual_display();
    desc.view.has_size = desc.view.has_distance = desc.view.has_horizon = true;
    desc.view.has_quality = desc.uncapped = true;
    desc.view.width = ASH_UI_WIDTH;
    desc.view.height = ASH_UI_HEIGHT;
    desc.view.distance = ASH_MIN_DISTANCE;
    AshError error;
    App *app = app_open(&desc, &error);
    assert_ok(app, error);
    return app;
}

App *rig_play_flat(const char *name) {
    AshWorldDesc world = {.path = scratch_path(name), .preset = "flat"};
    ash_world_close(ash_world_create(&world, NULL));
    App *app = rig_open((AppDesc){.world = {.path = world.path}});
    game_teleport(app->game, (AshVec3){0.5, 64, 0.5});
    rig_wait_until_loaded(app);
    return app;
}

void rig_frame(App *app) {
    assert_true(app_frame(app));
}

void rig_wait_until_loaded(App *app) {
    double start = ash_seconds();
    do {
        keep_waiting(start, "the view");
        rig_frame(app);
    } while (app->play.loading || ash_renderer_stats(app->studio->renderer).progress < 1);
}

void rig_tap(App *app, AshKey key) {
    push_tap(key);
    rig_frame(app);
}

void rig_command(App *app, const char *line) {
    push_tap(ASH_KEY_SLASH);
    push_text(line);
    rig_tap(app, ASH_KEY_ENTER);
}

const char *rig_block(App *app, int x, int y, int z) {
    AshBlock block = ash_world_get(app->world, (AshCell){x, y, z});
    return ash_block_info(ash_world_content(app->world), block)->type;
}

const char *rig_last_message(const App *app) {
    return messages_count(&app->messages) > 0 ? messages_at(&app->messages, 0)->line.message : "";
}

void rig_close(App *app) {
    AshError error;
    assert_ok(app_close(app, &error), error);
}
