#include "world/updates_batch.h"

#include "world/change.h"

OpenSection *batch_open(Batch *batch, AshCell cell) {
    ColumnPos pos = column_at(cell.x, cell.z);
    int level = level_at(cell.y);
    batch->latest_key = section_key(pos, level);
    batch->latest = map_get(&batch->by_section, batch->latest_key);
    if (batch->latest) return batch->latest;

    Slot *slot = slots_load(batch->world, pos);
    OpenSection *open = NEW(OpenSection);
    *open = (OpenSection){slot, level, .section = section_retain(slot->blocks->sections[level])};
    map_put(&batch->by_section, batch->latest_key, open);
    ARRAY_PUSH(batch->sections, open);
    return batch->latest = open;
}

void batch_set(Batch *batch, AshCell cell, AshBlock block) {
    OpenSection *open = batch_open(batch, cell);
    AshBox box = {cell, cell};
    section_set(&open->section, world_blocks(batch->world), box_in_section(box).min, block);
    open->box = open->written ? box_union(open->box, box) : box;
    batch->written_count += !open->written;
    open->written = true;
}

static uint64_t key_of(const void *element) {
    const OpenSection *open = *(OpenSection *const *)element;
    return section_key(open->slot->blocks->pos, open->level);
}

static int by_column(const void *a, const void *b) {
    return (key_of(a) > key_of(b)) - (key_of(a) < key_of(b));
}

void batch_commit(Batch *batch) {
    if (batch->written_count > 1) {
        qsort(batch->sections.items, (size_t)batch->sections.count, sizeof(OpenSection *),
              by_column);
    }
    ColumnChange change = {.world = batch->world, .is_unhurried = true};
    for (int i = 0; i < batch->sections.count; i++) {
        OpenSection *open = batch->sections.items[i];
        if (open->written) {
            change_turn_to(&change, open->slot);
            change_section(&change, open->level, open->section, open->box);
        } else {
            section_release(open->section);
        }
        free(open);
    }
    change_finish(&change);
    free(batch->sections.items);
    map_free(&batch->by_section);
}
