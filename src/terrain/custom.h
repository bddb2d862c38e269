/* Terrain that the caller's function makes. The preset then gives only the colours of plants. */
#ifndef TERRAIN_CUSTOM_H
#define TERRAIN_CUSTOM_H

#include "base/memory.h"
#include "terrain/overview.h"

typedef struct CustomTerrain {
    AshGenerator generator; /* without a function for a preset's own terrain */
    ARRAY(AshBlock) blocks; /* as the generator numbers them */
} CustomTerrain;

typedef struct BlockRun {
    int16_t bottom, top;
    AshBlock block;
} BlockRun;

/* The runs of one stack after another. Within a stack, a later run covers an earlier one. */
struct AshStack {
    const CustomTerrain *terrain;
    ARRAY(BlockRun) runs;
};

void custom_generate(const Terrain *terrain, AshStack *stack, Column *column);

/* Replaces all but the tints. */
void custom_overview(const Terrain *terrain, AshStack *stack, OverviewGrid grid,
                     OverviewSample *samples);

AshCell custom_spawn(const Terrain *terrain, AshStack *stack);

#endif
