#include "cli/bench/stage.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "ashlar/content.h"
#include "ashlar/files.h"
#include "ashlar/usage.h"

#define WARM_UP_SECONDS 1.5
enum { CLEARANCE = 20, CANOPY_RADIUS = 8, MAX_FRAMES = 1 << 16 };

void stage_report(Stage *stage, const char *name, double value) {
    if (stage->figure_count < MAX_FIGURES)
        stage->figures[stage->figure_count++] = (Figure){name, value};
}

AshBlock stage_block(Stage *stage, const char *name) {
    AshBlock block = ASH_AIR;
    ash_block_find(ash_world_content(stage->world), name, &block, &stage->error);
    return block;
}

void stage_with_file(Stage *stage, const char *name, FileUser *use) {
    char within[64];
    snprintf(within, sizeof within, "benchmark/%s", name);
    char *folder = ash_folder_path(ASH_FOLDER_USER_DATA, "benchmark", &stage->error);
    char *path = ash_folder_path(ASH_FOLDER_USER_DATA, within, &stage->error);
    if (folder && path && ash_folder_make(folder, &stage->error)) {
        use(stage, folder, path);
        ash_file_remove(path, NULL);
        ash_file_remove(folder, NULL);
    }
    ash_free(folder);
    ash_free(path);
}

AshCamera stage_camera_above(Stage *stage, double x, double z, double yaw) {
    double top = ASH_MIN_Y;
    for (int dz = -CANOPY_RADIUS; dz <= CANOPY_RADIUS; dz++) {
        for (int dx = -CANOPY_RADIUS; dx <= CANOPY_RADIUS; dx++) {
            top = fmax(top, ash_world_height(stage->world, (int32_t)x + dx, (int32_t)z + dz));
        }
    }
    return (AshCamera){{x, top + CLEARANCE, z}, .yaw = yaw, .fov = 72};
}

double stage_draw_complete(Stage *stage) {
    double start = ash_seconds();
    ash_renderer_draw_complete(stage->renderer, stage->world, &stage->view, &stage->error);
    ash_window_present(stage->window);
    return ash_seconds() - start;
}

double stage_draw(Stage *stage) {
    double start = ash_seconds();
    for (AshEvent event; ash_window_poll(stage->window, &event);) {
        if (event.kind == ASH_EVENT_QUIT) ash_fail(&stage->error, "the benchmark was interrupted");
    }
    ash_renderer_draw(stage->renderer, stage->world, &stage->view, &stage->error);
    ash_window_present(stage->window);
    ash_renderer_finish(stage->renderer);
    return ash_seconds() - start;
}

void stage_settle(Stage *stage) {
    double start = ash_seconds();
    bool loading = true;
    while (!stage_failed(stage) && (loading || ash_seconds() < start + WARM_UP_SECONDS)) {
        stage_draw(stage);
        loading = ash_renderer_stats(stage->renderer).progress < 1;
    }
}

static int by_size(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

double percentile(double *samples, int count, double share) {
    qsort(samples, (size_t)count, sizeof *samples, by_size);
    return samples[(int)(share * (count - 1) + 0.5)];
}

void stage_fly(Stage *stage, const AshCameraPath *path) {
    stage->view.camera = ash_camera_path_at(path, 0);
    stage_settle(stage);
    double frame_ms[MAX_FRAMES], quads = 0, draw_calls = 0, meshed_distance = INFINITY;
    int frames = 0;
    double start = ash_seconds(), cpu_start = ash_usage().cpu_seconds;
    do {
        stage->view.seconds = ash_seconds() - start;
        stage->view.camera = ash_camera_path_at(path, stage->view.seconds);
        frame_ms[frames++] = stage_draw(stage) * 1e3;
        AshRenderStats stats = ash_renderer_stats(stage->renderer);
        quads += (double)stats.quads;
        draw_calls += stats.draw_calls;
        meshed_distance = fmin(meshed_distance, ash_world_stats(stage->world).meshed_distance);
    } while (!stage_failed(stage) && frames < MAX_FRAMES &&
             stage->view.seconds < ash_camera_path_seconds(path));

    double median = percentile(frame_ms, frames, 0.5);
    stage_report(stage, "frames_per_second", 1e3 / median);
    stage_report(stage, "median_ms", median);
    stage_report(stage, "p99_ms", percentile(frame_ms, frames, 0.99));
    stage_report(stage, "cpu_ms_per_frame", (ash_usage().cpu_seconds - cpu_start) * 1e3 / frames);
    stage_report(stage, "quads", round(quads / frames));
    stage_report(stage, "draw_calls", round(draw_calls / frames));
    stage_report(stage, "nearest_hole_blocks", meshed_distance);
}
