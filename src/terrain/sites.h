/* What a preset says about a batch of places, before any block is made.
 *
 * A whole column and a scatter of single places go through the same code, so a tree finds the
 * ground where its neighbour's column puts it, and the distant view matches the near one. */
#ifndef TERRAIN_SITES_H
#define TERRAIN_SITES_H

#include "base/numbers.h"
#include "terrain/custom.h"
#include "terrain/graph.h"
#include "terrain/terrain.h"

struct Terrain {
    Preset preset;
    const BlockTable *table;
    uint64_t seed;
    CustomTerrain custom;
};

static inline bool terrain_is_custom(const Terrain *terrain) {
    return terrain->custom.generator.function;
}

/* Each use of chance draws on a seed of its own. Their order is part of every saved world. */
typedef enum Purpose {
    FOR_FIELDS,
    FOR_OVERHANGS,
    FOR_CAVES,
    FOR_ORES,
    FOR_TREES,
    FOR_PLANTS,
    FOR_STRUCTURES,
    FOR_SPAWN,
} Purpose;

uint64_t terrain_seed(const Terrain *terrain, Purpose purpose);

enum { MAX_SCATTERED_SITES = 256, OVERHANG_SPAN = 28 };

typedef struct Site {
    int32_t x, z;
    int top;         /* the highest block of ground, caves aside */
    int solid_top;   /* ground fills every cell up to here */
    uint32_t ledges; /* and cell solid_top + 1 + n for bit n */
    int cave_top;    /* caves reach no higher; under the world if there are none */
    const Biome *biome;
} Site;

typedef struct Sites {
    Site at[SECTION_ROWS];
    int count;
    uint64_t near_biomes; /* a bit for each biome that may take or tint one of the sites */
    NodeValues *values;   /* of every node, indexed like `at` */
    int node_capacity;
    NodeValues heights; /* likewise: the preset's, kept within the world */
} Sites;

/* The places of a column, indexed by z * 32 + x. */
void sites_of_column(Sites *sites, const Terrain *terrain, ColumnPos pos);

/* Completes up to MAX_SCATTERED_SITES places whose x and z the caller has set. Beside the sea their
 * `cave_top` may be higher than in a column, which looks at more neighbours. */
void sites_of_scatter(Sites *sites, const Terrain *terrain, int count);

void sites_free(Sites *sites);

/* How many blocks thick a stratum is at a site. */
static inline int sites_depth(const Sites *sites, int index, const Stratum *stratum) {
    return (int)clamp_real(field_at(sites->values, stratum->depth, index), 0,
                           ASH_MAX_Y - ASH_MIN_Y);
}

/* The block of ground `depth` cells under a site's top, caves and ores aside. */
Material sites_ground(const Sites *sites, const Terrain *terrain, int index, int depth);

/* The outcome that a random `fraction` picks at a site, or -1. */
static inline int sites_draw(const Sites *sites, int index, const Chances *chances,
                             double fraction) {
    for (int i = 0; i < chances->count; i++) {
        fraction -= clamp_real(field_at(sites->values, chances->items[i].chance, index), 0, 1);
        if (fraction < 0) return chances->items[i].what;
    }
    return -1;
}

static inline bool site_is_dry(const Site *site, const Terrain *terrain) {
    return site->top >= terrain->preset.sea_level;
}

/* Rounds down, also below zero. */
static inline int32_t divide_down(int32_t value, int32_t divisor) {
    return value / divisor - (value % divisor < 0);
}

#endif
