/* Steps of a scene in which every entity runs a script. */
#include <string.h>

#include "ashlar/files.h"
#include "ashlar/simulation.h"
#include "cli/bench/scenarios.h"

enum { ENTITIES = 5000, STEPS = 240 };

/* Each entity uses its fields, does a little arithmetic, and moves and turns. */
static const char SCRIPT[] = "fields = {speed = 90, sway = 2}\n"
                             "function start(self) self.phase = self.entity.id end\n"
                             "function update(self, dt)\n"
                             "    self.phase = self.phase + dt\n"
                             "    self.entity:move(0, math.sin(self.phase) * self.sway * dt, 0)\n"
                             "    self.entity:rotate(0, self.speed * dt, 0)\n"
                             "end\n";

static void time_steps(Stage *stage, AshSimulation *simulation) {
    double times[STEPS];
    for (int i = 0; i < STEPS; i++) {
        double start = ash_seconds();
        ash_simulation_step(simulation);
        times[i] = (ash_seconds() - start) * 1e3;
    }
    if (ash_simulation_take_notice(simulation, &stage->error)) return;
    stage_report(stage, "entities", ENTITIES);
    stage_report(stage, "first_step_ms", times[0]);
    stage_report(stage, "step_ms", percentile(times, STEPS, 0.5));
    stage_report(stage, "step_p99_ms", percentile(times, STEPS, 0.99));
}

static void run_pack(Stage *stage, const char *folder, const char *script_path) {
    if (!ash_file_write(script_path, SCRIPT, strlen(SCRIPT), &stage->error)) return;
    AshSceneDesc desc = {.packs = &folder, .pack_count = 1, .empty = true};
    AshScene *scene = ash_scene_create(&desc, &stage->error);
    if (!scene) return;
    for (int i = 0; i < ENTITIES; i++) {
        AshScript *script = ash_entity_add(scene, ash_entity_create(scene, NULL, 0), ASH_SCRIPT);
        script->file = "sway.lua";
    }
    AshSimulation *simulation =
        ash_simulation_create(&(AshSimulationDesc){.scene = scene}, &stage->error);
    if (simulation) time_steps(stage, simulation);
    ash_simulation_destroy(simulation);
    ash_scene_destroy(scene);
}

void bench_scripted(Stage *stage) {
    stage_with_file(stage, "sway.lua", run_pack);
}
