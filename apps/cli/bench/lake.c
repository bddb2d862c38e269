#include "cli/bench/lake.h"

#include "ashlar/content.h"
#include "ashlar/updates.h"

enum { TERRACES = 6, TERRACE_WIDTH = 5, DEPTH = 4, SHORE = (LAKE_HILL_SIDE - LAKE_SIDE) / 2 };

static AshBlock named(const AshWorld *world, const char *name) {
    AshBlock block = ASH_AIR;
    ash_block_find(ash_world_content(world), name, &block, NULL);
    return block;
}

/* Layers of the square that lies `inset` within the hill's foot. */
static AshBox layers(AshCell corner, int inset, int first, int count) {
    int far = LAKE_HILL_SIDE - 1 - inset;
    return (AshBox){{corner.x + inset, corner.y + first, corner.z + inset},
                    {corner.x + far, corner.y + first + count - 1, corner.z + far}};
}

void lake_build(AshWorld *world, AshCell corner) {
    for (int i = 0; i < TERRACES; i++) {
        ash_world_fill(world, layers(corner, i * TERRACE_WIDTH, i, 1), named(world, "stone"), NULL);
    }
    ash_world_fill(world, layers(corner, SHORE - 1, TERRACES, DEPTH), named(world, "bricks"), NULL);
    ash_world_fill(world, layers(corner, SHORE, TERRACES, DEPTH), named(world, "water"), NULL);
    while (!ash_world_is_at_rest(world)) ash_world_update(world, false);
}

void lake_breach(AshWorld *world, AshCell corner) {
    AshBlock dam = named(world, "bricks");
    ash_world_replace(world, layers(corner, SHORE - 1, TERRACES, DEPTH), &dam, 1, ASH_AIR, NULL);
}
