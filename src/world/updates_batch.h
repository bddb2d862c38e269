/* The blocks as one step of updates sees them. Its writes gather in copies of their sections, so
 * that a column is relit and remeshed once, however many of its cells change. */
#ifndef WORLD_UPDATES_BATCH_H
#define WORLD_UPDATES_BATCH_H

#include "world/world.h"

typedef struct OpenSection {
    Slot *slot;
    int level;
    Section *section; /* a reference of its own */
    bool written;
    AshBox box; /* holds the cells that were */
} OpenSection;

/* Set `world` and leave the rest zero. Nothing else may use the world until it is committed. */
typedef struct Batch {
    AshWorld *world;
    Map by_section;
    ARRAY(OpenSection *) sections;
    int written_count;
    OpenSection *latest;
    uint64_t latest_key;
} Batch;

/* Loads the section's column if need be. */
OpenSection *batch_open(Batch *batch, AshCell cell);

/* The cell must be within the world's height. */
static inline AshBlock batch_get(Batch *batch, AshCell cell) {
    uint64_t key = section_key(column_at(cell.x, cell.z), level_at(cell.y));
    const OpenSection *open =
        batch->latest && key == batch->latest_key ? batch->latest : batch_open(batch, cell);
    return section_get(open->section, cell.x & SECTION_LAST, cell.y & SECTION_LAST,
                       cell.z & SECTION_LAST);
}

void batch_set(Batch *batch, AshCell cell, AshBlock block);

/* Puts the writes into the world, and frees the batch. */
void batch_commit(Batch *batch);

#endif
