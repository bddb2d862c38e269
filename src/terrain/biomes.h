/* Which biome takes each site, and the colours that fade across their borders. */
#ifndef TERRAIN_BIOMES_H
#define TERRAIN_BIOMES_H

#include "terrain/sites.h"

/* Sets each site's `biome` from the values of the fields. */
void biomes_choose(Sites *sites, const Preset *preset);

/* Fills one entry of `tints` for each site. */
void biomes_blend_tints(const Sites *sites, const Preset *preset, AshColor (*tints)[TINT_COUNT]);

#endif
