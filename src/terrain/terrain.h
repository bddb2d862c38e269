/* Generation: a pure function from a preset, a seed and a position to blocks.
 *
 * A Terrain never changes, and any thread may use it with a TerrainScratch of its own. Saved worlds
 * regenerate what the player has not touched, so the output of a generator version is fixed. */
#ifndef TERRAIN_TERRAIN_H
#define TERRAIN_TERRAIN_H

#include "content/content.h"
#include "voxel/column.h"

enum { GENERATOR_VERSION = 1 };

typedef struct Terrain Terrain;
typedef struct TerrainScratch TerrainScratch;

/* A preset as a world stores it: JSON that needs no other file. The caller frees it. `source` is a
 * preset's name or a file's path. */
char *terrain_resolve_preset(const AshContent *content, const char *source, AshError *error);

/* `preset` is from terrain_resolve_preset. `blocks` must outlive the result. */
Terrain *terrain_create(const char *preset, int64_t seed, const BlockTable *blocks,
                        AshError *error);
void terrain_free(Terrain *terrain);

/* Before any other use: makes the blocks come from a function instead. */
bool terrain_use_generator(Terrain *terrain, const AshGenerator *generator, AshError *error);

/* The distinct blocks that the terrain can hold. */
const AshBlock *terrain_blocks(const Terrain *terrain, int *count);

TerrainScratch *terrain_scratch_create(void);
void terrain_scratch_free(TerrainScratch *scratch);

/* Fills the sections and tints of a new column, but not its `sky_floor`. */
void terrain_generate(const Terrain *terrain, TerrainScratch *scratch, Column *column);

/* The name lasts as long as the terrain. */
const char *terrain_biome(const Terrain *terrain, TerrainScratch *scratch, int32_t x, int32_t z);
double terrain_creature_density(const Terrain *terrain);

/* A free cell on dry, open ground near the origin. */
AshCell terrain_spawn(const Terrain *terrain, TerrainScratch *scratch);

#endif
