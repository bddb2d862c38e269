/* Undo and redo. An edit holds each section that it changed as it was before and after. Sections
 * are shared, so a large edit copies nothing; a small one keeps only its cells, so that hours of
 * building cost little. Only the cells that an edit changed are ever restored, since block updates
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

typedef struct Edit {
    ARRAY(Snapshot) snapshots;
    size_t bytes;   /* when it ended */
    Origin *origin; /* the other terrain, if the edit began by changing that */
} Edit;

static inline bool edit_is_empty(const Edit *edit) {
    return edit->snapshots.count == 0 && !edit->origin;
}

typedef struct History {
    ARRAY(Edit) edits; /* oldest first */
    int done;          /* the edits from here on have been undone */
    size_t bytes;
    Edit open;    /* being recorded */
    Map recorded; /* by section: its latest index in `open`, plus one */
    int depth;    /* of ash_world_begin_edit */
} History;

/* Notes in the open edit that `before` gives way to `after`, which differs within `box`. */
void history_record(History *history, Section *before, Section *after, AshBox box);
void history_clear(History *history);

/* Each is called with `context` and the place of every section, or lone block, in the history. */
typedef struct HistoryVisitor {
    void (*section)(Section **section, void *context);
    void (*block)(AshBlock *block, void *context);
    void *context;
} HistoryVisitor;

void history_visit(History *history, HistoryVisitor visitor);

#endif
