/* The columns whose blocks are in memory, or on their way.
 *
 * Blocks are a cache of the recipe and the world file: a column that has no unsaved edits can be
 * dropped at any trim and made again. A Slot pointer lasts until the next trim; retain a column to
 * keep it longer. */
#ifndef WORLD_SLOTS_H
#define WORLD_SLOTS_H

#include "base/jobs.h"
#include "base/map.h"
#include "voxel/box.h"

typedef struct Slot {
    Column *blocks; /* NULL while `loading` */
    Job *loading;
    uint64_t unsaved_levels; /* edited since the last save began */
    uint64_t saving_levels;  /* in the save that is running */
    uint64_t last_used;      /* on the clock of Slots */
} Slot;

typedef struct Slots {
    Map by_column;
    int held;       /* slots that have blocks */
    int after_trim; /* `held` when the last trim ended */
    uint64_t clock; /* counts uses */
} Slots;

/* The column's blocks, or NULL if they are not in memory. */
Column *slots_peek(const Slots *slots, ColumnPos pos);

/* Starts a job for the column's blocks, unless they are there or coming. True if they are there. */
bool slots_request(AshWorld *world, ColumnPos pos);

/* Makes the column's blocks on this thread if need be. */
Slot *slots_load(AshWorld *world, ColumnPos pos);

/* Retains the nine columns round `pos`, loading them if need be. */
Neighbourhood slots_load_around(AshWorld *world, ColumnPos pos);

/* Loads the columns that a box touches, in batches on the workers, and calls `visit` for each with
 * its part of the box. Trims as it goes, so any size of box fits in memory. */
typedef void ColumnVisitor(AshWorld *world, Slot *slot, AshBox part, void *context);
void slots_visit(AshWorld *world, AshBox box, ColumnVisitor *visit, void *context);

/* Drops the longest unused columns that nothing needs, if enough have gathered. */
void slots_trim(AshWorld *world);

/* Cancels the loads that streaming no longer needs. */
void slots_cancel_stale(AshWorld *world);

/* Drops every column, and waits for the workers to be idle. */
void slots_clear(AshWorld *world);

#endif
