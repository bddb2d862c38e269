/* Steps of scenes that are never drawn: many moving transforms, and many bodies. */
#include "ashlar/scene.h"
#include "cli/bench/scenarios.h"

enum { STEPS = 240 };
enum { MOVERS = 100000, FAMILY = 4, BODIES = 5000, ROW = 50 };

static void move_all(AshScene *scene) {
    for (AshQuery query = {.with = {ASH_TRANSFORM}}; ash_query_next(scene, &query);) {
        AshTransform *transform = query.data[0];
        transform->position.x += 0.01;
        transform->rotation.x += 0.7;
        transform->rotation.y += 1.3;
    }
}

/* A whole step: every pose is worked out, `update` runs, and the bodies move. */
static double median_step_ms(AshScene *scene, void (*update)(AshScene *scene)) {
    double times[STEPS];
    for (int i = 0; i < STEPS; i++) {
        double start = ash_seconds();
        ash_scene_begin_step(scene);
        if (update) update(scene);
        ash_scene_end_step(scene);
        times[i] = (ash_seconds() - start) * 1e3;
    }
    return percentile(times, STEPS, 0.5);
}

/* In chains of `depth`, each entity the child of the one before. */
static void time_movers(Stage *stage, const char *figure, int depth) {
    AshScene *scene = ash_scene_create(&(AshSceneDesc){.empty = true}, &stage->error);
    if (!scene) return;
    AshEntity entity = 0;
    for (int i = 0; i < MOVERS; i++) {
        entity = ash_entity_create(scene, NULL, i % depth ? entity : 0);
        ash_entity_add(scene, entity, ASH_RENDERABLE);
        *ash_entity_transform(scene, entity) =
            (AshTransform){{i, 1, -i}, {i, 3 * i, 7 * i}, {1, 2, 1}};
    }
    stage_report(stage, figure, median_step_ms(scene, move_all));
    ash_scene_destroy(scene);
}

/* Two layers of crates that bounce on the ground and on each other. */
static void time_bodies(Stage *stage) {
    AshScene *scene = ash_scene_create(&(AshSceneDesc){.empty = true}, &stage->error);
    if (!scene) return;
    ash_scene_set_world(scene, stage->world);
    AshVec3 ground = ash_world_spawn(stage->world);
    for (int i = 0; i < BODIES; i++) {
        int x = i % ROW, z = i / ROW % ROW, layer = i / (ROW * ROW);
        AshEntity crate = ash_entity_create(scene, NULL, 0);
        AshBody *body = ash_entity_add(scene, crate, ASH_BODY);
        body->bounce = 0.6;
        ash_entity_set_position(scene, crate,
                                (AshVec3){x * 1.5, ground.y + 2 + layer * 3, z * 1.5});
    }
    stage_report(stage, "bodies", BODIES);
    stage_report(stage, "bodies_step_ms", median_step_ms(scene, NULL));
    ash_scene_destroy(scene);
}

void bench_transforms(Stage *stage) {
    stage_report(stage, "transforms", MOVERS);
    time_movers(stage, "step_ms", 1);
    time_movers(stage, "nested_step_ms", FAMILY);
    time_bodies(stage);
}
