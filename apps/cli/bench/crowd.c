/* The scenario "crowd": 100,000 entities of three meshes, all of them in view. */
#include <math.h>

#include "cli/bench/scenarios.h"

enum { COLUMNS = 400, ROWS = 250, FRAMES = 9 };
#define SPACING 1.5

static void add_member(AshScene *scene, int column, int row) {
    static const AshMesh MESHES[] = {ASH_MESH_CUBE, ASH_MESH_PYRAMID, ASH_MESH_SPHERE};
    AshEntity entity = ash_entity_create(scene, NULL, 0);
    AshTransform *transform = ash_entity_transform(scene, entity);
    transform->position = (AshVec3){(column - COLUMNS / 2.0) * SPACING,
                                    6 * sin(column / 17.0) * cos(row / 13.0), -row * SPACING};
    transform->rotation.y = column * row;
    AshRenderable *renderable = ash_entity_add(scene, entity, ASH_RENDERABLE);
    renderable->mesh = MESHES[(column + row) % 3];
    renderable->color =
        (AshColor){(uint8_t)(column * 255 / COLUMNS), (uint8_t)(row * 255 / ROWS), 160, 255};
}

void bench_crowd(Stage *stage) {
    AshScene *scene = stage->view.scene = ash_scene_create(NULL, &stage->error);
    if (!scene) return;
    for (int i = 0; i < COLUMNS * ROWS; i++) add_member(scene, i % COLUMNS, i / COLUMNS);
    stage->view.camera = (AshCamera){{0, 260, 110}, .pitch = -48, .fov = 72};
    stage_settle(stage);
    double frame_ms[FRAMES];
    for (int i = 0; i < FRAMES; i++) frame_ms[i] = stage_draw(stage) * 1e3;

    AshRenderStats stats = ash_renderer_stats(stage->renderer);
    stage_report(stage, "entities_drawn", stats.entities);
    stage_report(stage, "draw_calls", stats.draw_calls);
    stage_report(stage, "triangles", (double)stats.triangles);
    stage_report(stage, "median_ms", percentile(frame_ms, FRAMES, 0.5));
}
