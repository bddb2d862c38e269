/* Undo and redo. A step holds each section that it changed as it was before and after. Sections
 * are shared, so a large edit copies nothing; a small one keeps only its cells, so that hours of
 * building cost little. Only the cells that a step changed are ever restored, since block updates
 * may have changed the others. */
#ifndef WORLD_HISTORY_H
#define WORLD_HISTORY_H

#include "base/map.h"
#include "base/memory.h"
#include "voxel/section.h"
#include "world/origin.h"

typedef struct CellChange {
    uint8_t x, y, z; /* in the section */
    AshBlock before, after;
} CellChange;

typedef struct Snapshot {
    Section *before, *after; /* NULL once `cells` stand for them */
    ARRAY(CellChange) cells;
    AshBox box; /* within the section's place in the world: holds the cells that differ */
} Snapshot;

typedef struct Step {
    ARRAY(Snapshot) snapshots;
    size_t bytes;   /* when it ended */
    Origin *origin; /* the other terrain, if the step began by changing that */
} Step;

static inline bool step_is_empty(const Step *step) {
    return step->snapshots.count == 0 && !step->origin;
}

typedef struct History {
    ARRAY(Step) steps; /* oldest first */
    int done;          /* the steps from here on have been undone */
    size_t bytes;
    Step open;    /* being recorded */
    Map recorded; /* by section: its latest index in `open`, plus one */
    int depth;    /* of ash_world_begin_edit */
} History;

/* Within a step: notes that `before` is about to give way to `after`, which differs within `box`.
 */
void history_record(History *history, Section *before, Section *after, AshBox box);
void history_clear(History *history);

/* Each is called with `context` and the place of every section, or lone block, in the history. */
typedef struct HistoryVisitor {
    void (*section)(Section **section, void *context);
    void (*block)(AshBlock *block, void *context);
    void *context;
} HistoryVisitor;

void history_visit(History *history, HistoryVisitor visitor);

int count_differences(const Section *a, const Section *b);

/* `current`, with the cells of `to` wherever that differs from `from`. */
Section *replay_section(const BlockTable *table, const Section *current, const Section *from,
                        Section *to);

#endif
