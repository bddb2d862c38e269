/* Gathers all that can still be read of a damaged world into a sound database in memory. */
#ifndef STORE_SALVAGE_H
#define STORE_SALVAGE_H

#include "ashlar/json.h"
#include "base/files.h"
#include "store/database.h"

enum { MAX_SALVAGE_BYTES = INT32_MAX / 2 };

typedef struct Salvage {
    Database database;   /* the caller closes it */
    bool has_terrain;    /* whether the seed and the preset were found */
    bool doubts_terrain; /* they were, but failed their checksum */
    int rows;            /* 0 if nothing in the file looked like a part of a world */
} Salvage;

/* Adds a problem, under `name`, for each thing that is known to be lost. Sections that fail their
 * checksum go to damaged_sections. The database is left in a transaction for writing. */
Salvage salvage_world(Bytes file, const char *name, AshProblems *losses);

#endif
