/* Trees: at most one in each square of a grid, at a random place in it.
 *
 * A tree follows from its square alone, so each column that it reaches draws the same tree. */
#ifndef TERRAIN_TREES_H
#define TERRAIN_TREES_H

#include "terrain/scratch.h"

/* Fills the scratch's `trees` with those that have a block in an area, and its `buildings` with at
 * least those that meet it. It overwrites the scratch's sites. */
void trees_find_reaching(const Terrain *terrain, TerrainScratch *scratch, Area area);

void trees_draw(const Tree *trees, int count, Canvas *canvas);

/* A kind's tree of this size, whose trunk starts at `base`. */
Tree tree_of_size(const Preset *preset, const TreeKind *kind, AshCell base, int height, int radius,
                  int crown_height);

#endif
