/* The table of scenarios, and those that measure the world itself. */
#include <math.h>

#include "ashlar/content.h"
#include "ashlar/usage.h"
#include "cli/bench/scenarios.h"

#define MEGABYTE 1e6
#define FLIGHT_SPEED 30.0 /* blocks a second */

static void generate(Stage *stage) {
    enum { RADIUS = 768 };
    double start = ash_seconds(), cpu_start = ash_usage().cpu_seconds;
    ash_world_survey(stage->world, RADIUS, stage_block(stage, "log"));
    double columns = 4.0 * RADIUS * RADIUS;
    stage_report(stage, "columns_per_second", columns / (ash_seconds() - start));
    stage_report(stage, "columns_per_cpu_second", columns / (ash_usage().cpu_seconds - cpu_start));
}

static void report_storage(Stage *stage) {
    AshWorldStats world = ash_world_stats(stage->world);
    AshRenderStats drawn = ash_renderer_stats(stage->renderer);
    double columns = world.columns_with_meshes * 32.0 * 32.0;
    stage_report(stage, "quads_per_column", (double)drawn.stored_quads / columns);
    stage_report(stage, "gpu_bytes_per_quad", (double)drawn.gpu_bytes / (double)drawn.stored_quads);
    stage_report(stage, "bytes_per_column",
                 (double)(drawn.gpu_bytes + world.block_bytes) / columns);
    stage_report(stage, "peak_resident_mb", (double)ash_usage().peak_resident_bytes / MEGABYTE);
}

/* One full turn on the spot, so that no lucky heading flatters the result. */
static void turn_round(Stage *stage) {
    AshCameraPath *path = ash_camera_path_create();
    for (int quarter = 0; quarter <= 4; quarter++) {
        AshKeyframe keyframe = {quarter * 1.5, stage_camera_above(stage, 0.5, 0.5, quarter * 90)};
        ash_camera_path_add(path, keyframe, &stage->error);
    }
    stage_fly(stage, path);
    ash_camera_path_destroy(path);
    report_storage(stage);
}

static void fly_straight(Stage *stage) {
    AshCameraPath *path = ash_camera_path_create();
    for (int seconds = 0; seconds <= 16; seconds += 2) {
        AshKeyframe keyframe = {seconds,
                                stage_camera_above(stage, seconds * FLIGHT_SPEED, 0.5, 90)};
        ash_camera_path_add(path, keyframe, &stage->error);
    }
    stage_fly(stage, path);
    ash_camera_path_destroy(path);
}

/* Looking straight down has the whole circle loaded. */
static void load_all_round(Stage *stage) {
    stage->view.camera = stage_camera_above(stage, 0.5, 0.5, 0);
    stage->view.camera.pitch = -90;
    stage_report(stage, "load_seconds", stage_draw_complete(stage));
    stage->view.camera.pitch = 0;
    stage_draw(stage);

    AshWorldStats stats = ash_world_stats(stage->world);
    AshWorldWork work = stats.work;
    stage_report(stage, "columns", stats.columns_with_meshes * 32.0 * 32.0);
    stage_report(stage, "generate_us_per_32x32",
                 work.generate_seconds * 1e6 / (double)work.columns_generated);
    stage_report(stage, "light_us_per_32x32", work.light_seconds * 1e6 / stats.columns_with_meshes);
    stage_report(stage, "mesh_us_per_32x32", work.mesh_seconds * 1e6 / stats.columns_with_meshes);
    stage_report(stage, "quads", (double)ash_renderer_stats(stage->renderer).quads);
    report_storage(stage);
}

static double remesh_seconds(const Stage *stage) {
    AshWorldWork work = ash_world_stats(stage->world).work;
    return work.light_seconds + work.mesh_seconds;
}

/* Digs and builds in turn, on a spiral round the camera's feet. */
static void edit_blocks(Stage *stage) {
    enum { EDITS = 100 };
    stage->view.camera = stage_camera_above(stage, 0.5, 0.5, 0);
    stage_settle(stage);
    AshBlock bricks = stage_block(stage, "bricks");
    double edit_ms[EDITS] = {0};
    for (int i = 0; i < EDITS && !stage_failed(stage); i++) {
        AshCell cell = ash_cell_at((AshVec3){cos(i) * i / 4, 0, sin(i) * i / 4});
        cell.y = ash_world_height(stage->world, cell.x, cell.z);
        while (!ash_block_info(ash_world_content(stage->world), ash_world_get(stage->world, cell))
                    ->opaque)
            cell.y--;
        cell.y += i % 2;
        double before = remesh_seconds(stage), start = ash_seconds();
        ash_world_set(stage->world, cell, i % 2 ? bricks : ASH_AIR, &stage->error);
        double changing = ash_seconds() - start;
        stage_draw(stage);
        edit_ms[i] = (changing + remesh_seconds(stage) - before) * 1e3;
    }
    stage_report(stage, "median_ms", percentile(edit_ms, EDITS, 0.5));
    stage_report(stage, "p99_ms", percentile(edit_ms, EDITS, 0.99));
}

/* The box is off the grid of sections, and cuts through the ground. */
static void fill_box(Stage *stage) {
    const AshBox box = {{-120, 10, -280}, {135, 265, -25}};
    stage->view.camera = stage_camera_above(stage, 0.5, 0.5, 0);
    stage_settle(stage);
    double start = ash_seconds();
    int64_t changed =
        ash_world_fill(stage->world, box, stage_block(stage, "bricks"), &stage->error);
    stage_report(stage, "blocks", (double)changed);
    stage_report(stage, "fill_seconds", ash_seconds() - start);
    stage_draw_complete(stage);
    stage_report(stage, "relit_and_drawn_seconds", ash_seconds() - start);
}

static void travel_far(Stage *stage) {
    enum { SHORT_WAY = 5000, LONG_WAY = 50000, STRIDE = 125 };
    for (int x = 0; x <= LONG_WAY && !stage_failed(stage); x += STRIDE) {
        stage->view.camera = stage_camera_above(stage, x, 0.5, 90);
        stage_draw_complete(stage);
        if (x != SHORT_WAY && x != LONG_WAY) continue;
        stage_report(stage, x == SHORT_WAY ? "mb_after_5000" : "mb_after_50000",
                     (double)ash_usage().resident_bytes / MEGABYTE);
    }
}

/* Peak memory only rises, so the scenarios that need most come last. */
const Scenario BENCH_SCENARIOS[] = {
    {"terrain", "generate and light a square", "default", 0, 0, generate},
    {"forest", "turn round above a forest", "forest", 256, 0, turn_round},
    {"horizon", "the same, with distant terrain", "forest", 128, 4096, turn_round},
    {"flight", "fly at 30 blocks a second", "forest", 256, 0, fly_straight},
    {"transforms", "step 100,000 moving transforms, and 5,000 bodies", "flat", 0, 0,
     bench_transforms},
    {"scripts", "step 5,000 entities that each run Lua", NULL, 0, 0, bench_scripted},
    {"crowd", "draw 100,000 entities of three meshes", NULL, 256, 0, bench_crowd},
    {"creatures", "step 200 creatures and a breached lake", "flat", 0, 0, bench_creatures},
    {"edit", "change one block, relight and remesh", "default", 64, 0, edit_blocks},
    {"fill", "fill 16 million blocks", "default", 320, 0, fill_box},
    {"import", "import one million blocks, then ten million", "default", 0, 0, bench_importing},
    {"journey", "travel 50,000 blocks", "default", 192, 2048, travel_far},
    {"load", "load the usual area", "default", 256, 0, load_all_round},
    {"load-10x", "load ten times that area", "default", 840, 0, load_all_round},
    {"memory", "load the area of 20,000 chunks of 16 x 16", "default", 1280, 0, load_all_round},
    {0},
};
