/* Undo and redo. A step holds each section that it changed as it was before and after. Sections
 * are shared, so a step copies nothing. Only the cells in which the two differ are ever restored,
 * since block updates may have changed the others. */
#ifndef WORLD_HISTORY_H
#define WORLD_HISTORY_H

#include "base/map.h"
#include "base/memory.h"
#include "voxel/section.h"

typedef struct Snapshot {
    Section *before, *after;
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
    Map recorded; /* by section: its latest index in `open`, plus one */
    int depth;    /* of ash_world_begin_step */
} History;

/* Within a step: notes that `before` is about to give way to `after`, which differs within `box`.
 */
void history_record(History *history, Section *before, Section *after, AshBox box);
void history_clear(History *history);

#endif
