/* The inside of an AshWorld, for the files of this folder.
 *
 * One thread owns all of it. Jobs are given only the recipe, the store and retained columns, which
 * do not change while they run. */
#ifndef WORLD_WORLD_H
#define WORLD_WORLD_H

#include "base/jobs.h"
#include "base/map.h"
#include "mesh/mesher.h"
#include "world/far.h"
#include "world/history.h"
#include "world/light_cache.h"
#include "world/recipe.h"
#include "world/saving.h"
#include "world/slots.h"
#include "world/stream_state.h"
#include "world/trial.h"
#include "world/updates_agenda.h"

/* One thread's working memory. */
typedef struct Scratch {
    TerrainScratch *terrain;
    LightField *light;
    Mesher *mesher;
} Scratch;

/* What ash_world_reload_if_changed compares with. */
typedef struct PackWatch {
    double next_poll; /* on the clock of ash_seconds; 0 before the first */
    uint64_t fingerprint;
    bool keeps_terrain;
    char *preset;          /* as its source last resolved, or NULL */
    ARRAY(Recipe) retired; /* replaced, but the caller has not been told and may still use them */
} PackWatch;

struct AshWorld {
    Store *store;
    WorldInfo info;
    Recipe recipe;
    JobPool *jobs;
    Scratch *scratch; /* one for each worker, then the owner's */
    Slots slots;
    LightCache light_cache;
    History history;
    Trial *trial; /* NULL outside one */
    Agenda agenda;
    Saving saving;
    Stream stream;
    FarWorks far;
    PackWatch watch;
    AshWorldWork work;
    AshNames notices;
};

static inline const BlockTable *world_blocks(const AshWorld *world) {
    return &world->recipe.content->blocks;
}

static inline Scratch *world_own_scratch(AshWorld *world) {
    return &world->scratch[jobs_worker_count(world->jobs)];
}

/* Reads the packs again, and makes sure that these blocks exist. A failure changes nothing. */
bool world_reload(AshWorld *world, const AshNames *more_blocks, AshError *error);

/* Changes when a file that the world was made from does. */
uint64_t world_fingerprint(const AshWorld *world);

/* True if there were any. */
bool world_free_retired(AshWorld *world);

/* Stops the jobs, then forgets every block, light and mesh, saved or not. */
void world_unload(AshWorld *world);

#endif
