/* Terrain from a function of your own: striped terraces in a shallow sea, out to the horizon. */
#include <ashlar/ashlar.h>
#include <math.h>
#include <stdio.h>

enum { SANDSTONE, SAND, GRASS, WATER, CLAY };
static const char *const BLOCKS[] = {"sandstone", "sand", "grass", "water", "terracotta", NULL};

enum { SEA_LEVEL = 60, TERRACE_HEIGHT = 6 };

/* Called from several threads, so it depends on nothing but its arguments. */
static void hills(AshStack *stack, int32_t x, int32_t z, void *context) {
    (void)context;
    int height = (int)(3 + 18 * sin(x / 23.0) * sin(z / 29.0) + 5 * sin((x + z) / 71.0));
    int top = SEA_LEVEL + height - (height > 0 ? height % TERRACE_HEIGHT : 0);
    ash_stack_fill(stack, ASH_MIN_Y, top, SANDSTONE);
    for (int y = SEA_LEVEL; y < top; y += 2) ash_stack_fill(stack, y, y, CLAY);
    ash_stack_fill(stack, top, top, top > SEA_LEVEL + 1 ? GRASS : SAND);
    ash_stack_fill(stack, top + 1, SEA_LEVEL, WATER);
}

static void start(AshSimulation *game, void *context) {
    (void)context;
    ash_entity_set_position(ash_simulation_scene(game), ash_simulation_player(game),
                            (AshVec3){0, 95, 0});
}

int main(void) {
    AshError error;
    AshWorldDesc desc = {.generator = {.function = hills, .blocks = BLOCKS}};
    AshWorld *world = ash_world_create(&desc, &error);
    AshAppDesc app = {.game = {.world = world, .player = ASH_PLAYER_FLY, .start = start}};
    bool is_well = world && ash_app_run(&app, &error);
    if (!is_well) fprintf(stderr, "%s\n", error.message);
    ash_world_close(world);
    return is_well ? 0 : 1;
}
