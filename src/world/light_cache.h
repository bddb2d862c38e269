/* The light of the sections that were last asked about.
 *
 * Light is not stored with the blocks: it is cheap to work out, and meshes carry their own. An edit
 * makes the cache forget only the sections that it can reach. */
#ifndef WORLD_LIGHT_CACHE_H
#define WORLD_LIGHT_CACHE_H

#include "voxel/light.h"

enum { CACHED_LIGHTS = 128 };

typedef struct CachedLight {
    SectionLight *light; /* NULL in a free entry */
    ColumnPos pos;
    int level;
    uint64_t last_used; /* 0 in a free entry */
} CachedLight;

typedef struct LightCache {
    CachedLight entries[CACHED_LIGHTS];
    uint64_t clock; /* counts uses */
} LightCache;

/* Loads the blocks that it needs. The result lasts until the cache is next used. */
const SectionLight *light_cache_get(AshWorld *world, ColumnPos pos, int level);

/* Forgets the sections that a box touches. */
void light_cache_forget(LightCache *cache, AshBox box);
void light_cache_clear(LightCache *cache);

#endif
