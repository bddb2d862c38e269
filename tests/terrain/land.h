/* A terrain for tests, with the base pack's blocks and the columns made so far. */
#ifndef TESTS_TERRAIN_LAND_H
#define TESTS_TERRAIN_LAND_H

#include "base/map.h"
#include "support/check.h"
#include "terrain/overview.h"

enum { FAR_AWAY = 999000000 };

/* The keys that every preset needs beside its height. */
#define BARE_BIOMES "'biomes': {'all': {}}"

typedef struct Land {
    Terrain *terrain;
    TerrainScratch *scratch;
    Map columns;
} Land;

/* Loaded once, and freed when the program ends. */
const AshContent *land_content(void);
AshBlock land_block_named(const char *name);

/* Writes a scratch file with each ' turned into ", and returns its path. */
const char *land_write_json(const char *name, const char *text);

/* `source` is a preset's name, its path, or its text as for land_write_json. */
Land land_open(const char *source, int64_t seed);
void land_close(Land *land);

const Column *land_column(Land *land, ColumnPos pos);
AshBlock land_get(Land *land, int32_t x, int y, int32_t z);
OverviewSample land_sample(Land *land, int32_t x, int32_t z);

/* Of block names and tints, so that it does not depend on how blocks are numbered. */
uint64_t land_hash_column(const Column *column);

#endif
