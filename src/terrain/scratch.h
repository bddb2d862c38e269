/* One thread's working memory. It grows to fit, so a warm generator allocates only sections. */
#ifndef TERRAIN_SCRATCH_H
#define TERRAIN_SCRATCH_H

#include "terrain/ground.h"
#include "terrain/structures.h"

struct TerrainScratch {
    Sites sites;
    Canvas canvas;
    Ground ground;
    Buildings buildings;
    ARRAY(Tree) trees;
    AshStack stack;
};

#endif
