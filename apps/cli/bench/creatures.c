/* Steps a whole game, with a crowd of creatures round a breached lake. */
#include "ashlar/creatures.h"
#include "ashlar/content.h"
#include "ashlar/updates.h"
#include "cli/bench/lake.h"
#include "cli/bench/scenarios.h"
#include "game/creatures/creatures.h"

enum { CREATURES = 200, STEPS = 8 * STEPS_PER_SECOND, SETTLING_STEPS = 2 * STEPS_PER_SECOND };

/* Blocks. The crowd stands in rows on the side of the hill, where the flood comes down. */
enum { GROUND = 64, ROW = 20, PILLAR = 4 };

static const AshCell CORNER = {-LAKE_HILL_SIDE / 2, GROUND, 0};
static const AshCell STAND = {0, GROUND, 18};

/* The player is in sight and out of reach, so that every hunter's search uses its whole effort. */
static void place_player(Game *game) {
    AshWorld *world = game_world(game);
    AshBlock stone = ASH_AIR;
    ash_block_find(game_content(game), "stone", &stone, NULL);
    AshCell top = {STAND.x, ash_world_height(world, STAND.x, STAND.z) + PILLAR, STAND.z};
    ash_world_fill(world, ash_box(STAND, top), stone, NULL);
    game_set_mode(game, MODE_SURVIVAL);
    game_teleport(game, (AshVec3){top.x + 0.5, top.y + 1, top.z + 0.5});
}

static void place_crowd(Game *game) {
    const AshContent *content = game_content(game);
    for (int i = 0; i < CREATURES; i++) {
        int x = STAND.x - ROW + 2 * (i % ROW) + 1, z = STAND.z + i / ROW;
        AshVec3 feet = {x + 0.5, ash_world_height(game_world(game), x, z) + 1, z + 0.5};
        const char *kind = ash_creature_at(content, i % ash_creature_count(content))->name;
        creatures_spawn(game, kind, feet, NULL);
    }
}

void bench_creatures(Stage *stage) {
    lake_build(stage->world, CORNER);
    Game *game = game_open(&(GameDesc){.world = stage->world}, &stage->error);
    if (!game) return;
    place_player(game);
    place_crowd(game);
    for (int i = 0; i < SETTLING_STEPS; i++) game_step(game);
    lake_breach(stage->world, CORNER);
    double times[STEPS], flowing = 0;
    for (int i = 0; i < STEPS; i++) {
        double start = ash_seconds();
        game_step(game);
        times[i] = (ash_seconds() - start) * 1e3;
        flowing += !ash_world_is_at_rest(stage->world);
    }
    stage_report(stage, "creatures", creatures_count(game));
    stage_report(stage, "steps", STEPS);
    stage_report(stage, "steps_with_flow", flowing);
    stage_report(stage, "median_step_ms", percentile(times, STEPS, 0.5));
    stage_report(stage, "p99_step_ms", percentile(times, STEPS, 0.99));
    stage_report(stage, "worst_step_ms", percentile(times, STEPS, 1));
    stage_report(stage, "budget_ms", 1e3 / STEPS_PER_SECOND / 4);
    game_close(game);
}
