/* The import scenario: a file of one million blocks, then one of ten million. */
#include "ashlar/build.h"
#include "ashlar/usage.h"
#include "cli/bench/scenarios.h"

/* Saves a box of rock, with its ores and caves, and times reading, placing and saving it. */
static void time_import(Stage *stage, const char *path, int width, const char *const names[3]) {
    AshBuild *build = ash_build_copy(stage->world, (AshBox){{0, 0, 0}, {width - 1, 39, 539}}, NULL,
                                     &stage->error);
    bool saved = build && ash_build_save(build, path, NULL, &stage->error);
    ash_build_destroy(build);
    AshWorld *world =
        saved ? ash_world_create(&(AshWorldDesc){.preset = "flat"}, &stage->error) : NULL;
    if (!world) return;

    double start = ash_seconds();
    build = ash_build_load(world, path, NULL, &stage->error);
    if (build && ash_build_place(build, world, (AshCell){5, 70, 5}, NULL, &stage->error) >= 0 &&
        ash_world_save(world, &stage->error)) {
        stage_report(stage, names[0], (double)ash_build_count(build));
        stage_report(stage, names[1], ash_seconds() - start);
        stage_report(stage, names[2], (double)ash_usage().peak_resident_bytes / 1e6);
    }
    ash_build_destroy(build);
    ash_world_close(world);
}

static void time_schematics(Stage *stage, const char *folder, const char *path) {
    (void)folder;
    time_import(stage, path, 50,
                (const char *[]){"small_blocks", "small_seconds", "small_peak_mb"});
    time_import(stage, path, 500,
                (const char *[]){"schem_blocks", "schem_seconds", "schem_peak_mb"});
}

static void time_vox(Stage *stage, const char *folder, const char *path) {
    (void)folder;
    time_import(stage, path, 500, (const char *[]){"vox_blocks", "vox_seconds", "vox_peak_mb"});
}

void bench_importing(Stage *stage) {
    stage_with_file(stage, "rock.schem", time_schematics);
    stage_with_file(stage, "rock.vox", time_vox);
}
