/* Culling, seen from outside: the frustum is frozen at a camera near the ground, and you fly above
 * it. Only what that camera might see is drawn. */
#include <ashlar/ashlar.h>
#include <stdio.h>

static const AshCamera WATCHED = {.position = {16, 112, 16}, .yaw = 90, .pitch = -10, .fov = 30};

static void start(AshSimulation *game, void *context) {
    (void)context;
    AshScene *scene = ash_simulation_scene(game);
    ash_entity_set_position(scene, ash_simulation_player(game), (AshVec3){135, 290, 90});
    ash_entity_look_at(scene, ash_scene_camera(scene), (AshVec3){135, 80, 30});
}

static void change_view(AshView *view, void *context) {
    const bool *is_frozen = context;
    if (!*is_frozen) view->camera = WATCHED;
    view->debug.freeze_frustum = true;
    view->graphics.distance = 224;
    view->graphics.horizon = 0;
}

/* The frustum freezes where the camera is in the first picture that asks for it. */
static bool play(AshWorld *world, AshError *error) {
    bool is_frozen = false;
    AshSimulationDesc game = {
        .world = world, .player = ASH_PLAYER_FLY, .start = start, .context = &is_frozen};
    AshAppDesc desc = {.window = {.width = 960, .height = 540}, .game = game, .view = change_view};
    AshApp *app = ash_app_open(&desc, error);
    AshImage first = {0};
    is_frozen = app && ash_app_picture(app, &first, error);
    ash_free(first.pixels);
    while (is_frozen && ash_app_frame(app)) continue;
    return ash_app_close(app, error) && is_frozen;
}

int main(void) {
    AshError error;
    AshWorld *world = ash_world_create(&(AshWorldDesc){.preset = "forest", .seed = 2}, &error);
    bool is_well = world && play(world, &error);
    if (!is_well) fprintf(stderr, "%s\n", error.message);
    ash_world_close(world);
    return is_well ? 0 : 1;
}
