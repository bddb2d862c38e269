/* Undo and redo. A step holds the other version of each section that it changed, so undoing and
 * redoing it are the same swap. Sections are shared, so a step copies nothing. */
#ifndef WORLD_HISTORY_H
#define WORLD_HISTORY_H

#include "base/map.h"
#include "base/memory.h"
#include "voxel/section.h"

typedef struct Snapshot {
    Section *section;
    AshBox box; /* within the section's place in the world: holds the cells that differ */
} Snapshot;

typedef struct Step {
    ARRAY(Snapshot) snapshots;
    size_t bytes; /* when it was recorded */
} Step;

typedef struct History {
    ARRAY(Step) steps; /* oldest first */
    int done;          /* the steps from here on have been undone */
    size_t bytes;
    Step open;    /* being recorded */
    Map recorded; /* by section: its index in `open`, plus one */
    int depth;    /* of ash_world_begin_step */
} History;

/* Within a step: notes that `before` is about to change within `box`. */
void history_record(History *history, Section *before, AshBox box);
void history_clear(History *history);

#endif
