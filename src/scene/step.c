/* What time does to a scene. */
#include <math.h>

#include "scene/bodies.h"
#include "scene/scene.h"
#include "scene/transforms.h"

enum { HOURS_PER_DAY = 24, SECONDS_PER_MINUTE = 60 };

void ash_scene_begin_step(AshScene *scene) {
    scene_collect_texts(scene);
    transforms_remember(scene);
}

static void run_animations(AshScene *scene) {
    AshComponentArray array = ash_scene_components(scene, ASH_RENDERABLE);
    AshRenderable *renderables = array.items;
    for (int i = 0; i < array.count; i++) {
        if (renderables[i].mesh != ASH_MESH_MODEL) continue;
        renderables[i].animation_time += renderables[i].animation_speed * STEP_SECONDS;
    }
}

static void run_clock(AshEnvironment *environment) {
    if (environment->day_minutes <= 0) return;
    double days = STEP_SECONDS / (environment->day_minutes * SECONDS_PER_MINUTE);
    environment->hour = fmod(environment->hour + days * HOURS_PER_DAY, HOURS_PER_DAY);
}

void ash_scene_end_step(AshScene *scene) {
    bodies_step(scene);
    run_animations(scene);
    run_clock(&scene->environment);
}
