/* What a benchmark scenario runs on: a new world, a window, and a list of the figures it found. */
#ifndef CLI_BENCH_STAGE_H
#define CLI_BENCH_STAGE_H

#include "ashlar/camera_path.h"
#include "ashlar/render.h"
#include "ashlar/window.h"

enum { MAX_FIGURES = 24 };

typedef struct Figure {
    const char *name; /* with its unit, as a JSON key: "median_ms" */
    double value;
} Figure;

typedef struct Stage {
    AshWorld *world;
    AshWindow *window; /* NULL for a scenario that draws nothing, and the renderer too */
    AshRenderer *renderer;
    AshView view; /* the stage owns its scene */
    Figure figures[MAX_FIGURES];
    int figure_count;
    AshError error; /* its message is empty until something fails */
} Stage;

void stage_report(Stage *stage, const char *name, double value);

static inline bool stage_failed(const Stage *stage) {
    return stage->error.message[0] != '\0';
}

AshBlock stage_block(Stage *stage, const char *name);

/* Runs `use` with a folder for its files and the path of `name` in it, then removes both. */
typedef void FileUser(Stage *stage, const char *folder, const char *path);
void stage_with_file(Stage *stage, const char *name, FileUser *use);

/* A level camera, 20 blocks above the trees round a point. */
AshCamera stage_camera_above(Stage *stage, double x, double z, double yaw);

/* Waits for everything in view, and draws it. Returns the seconds taken. */
double stage_draw_complete(Stage *stage);

/* Draws and shows one frame. Returns the seconds taken. */
double stage_draw(Stage *stage);

/* Draws until all round the camera has loaded, and the driver has warmed up. */
void stage_settle(Stage *stage);

/* Follows a path in real time, and reports frame times, quads and draw calls. */
void stage_fly(Stage *stage, const AshCameraPath *path);

/* The value below which this share of the samples lie. Sorts them. */
double percentile(double *samples, int count, double share);

#endif
