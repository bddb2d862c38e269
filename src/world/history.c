#include <string.h>

#include "voxel/box.h"
#include "world/change.h"
#include "world/diff.h"
#include "world/world.h"

/* Beyond this the oldest edits are forgotten, but never the newest. */
enum { MAX_HISTORY_BYTES = 256 << 20 };

/* A list of this many cells is about the size of the smallest section that is not uniform. */
enum { MAX_LISTED_CELLS = 1024 };

static void free_edit(Edit *edit) {
    for (int i = 0; i < edit->snapshots.count; i++) {
        Snapshot *snapshot = &edit->snapshots.items[i];
        if (snapshot->before) section_release(snapshot->before);
        if (snapshot->after) section_release(snapshot->after);
        free(snapshot->cells.items);
    }
    free(edit->snapshots.items);
    origin_free(edit->origin);
}

static void forget_edits(History *history, int first, int count) {
    if (count == 0) return;
    Edit *edits = &history->edits.items[first];
    for (int i = 0; i < count; i++) {
        history->bytes -= edits[i].bytes;
        free_edit(&edits[i]);
    }
    history->edits.count -= count;
    memmove(edits, edits + count, (size_t)(history->edits.count - first) * sizeof *edits);
}

void history_clear(History *history) {
    forget_edits(history, 0, history->edits.count);
    free(history->edits.items);
    free_edit(&history->open);
    map_free(&history->recorded);
    *history = (History){.depth = history->depth};
}

static void visit_snapshot(Snapshot *snapshot, HistoryVisitor visitor) {
    if (snapshot->before) visitor.section(&snapshot->before, visitor.context);
    if (snapshot->after) visitor.section(&snapshot->after, visitor.context);
    for (int i = 0; i < snapshot->cells.count; i++) {
        visitor.block(&snapshot->cells.items[i].before, visitor.context);
        visitor.block(&snapshot->cells.items[i].after, visitor.context);
    }
}

void history_visit(History *history, HistoryVisitor visitor) {
    for (int i = 0; i <= history->edits.count; i++) {
        Edit *edit = i < history->edits.count ? &history->edits.items[i] : &history->open;
        for (int j = 0; j < edit->snapshots.count; j++)
            visit_snapshot(&edit->snapshots.items[j], visitor);
    }
}

void history_record(History *history, Section *before, Section *after, AshBox box) {
    Edit *edit = &history->open;
    uint64_t key = section_key(column_at(box.min.x, box.min.z), level_at(box.min.y));
    intptr_t number = (intptr_t)map_get(&history->recorded, key);
    Snapshot *latest = number ? &edit->snapshots.items[number - 1] : NULL;
    if (latest && latest->after == before) {
        section_release(latest->after);
        latest->after = section_retain(after);
        latest->box = box_union(latest->box, box);
        return;
    }
    ARRAY_PUSH(edit->snapshots,
               (Snapshot){section_retain(before), section_retain(after), .box = box});
    map_put(&history->recorded, key, (void *)(intptr_t)edit->snapshots.count);
}

static void list_cells(Snapshot *snapshot) {
    AshBox box = box_in_section(snapshot->box);
    for (int y = box.min.y; y <= box.max.y; y++) {
        for (int z = box.min.z; z <= box.max.z; z++) {
            for (int x = box.min.x; x <= box.max.x; x++) {
                CellChange change = {(uint8_t)x, (uint8_t)y, (uint8_t)z,
                                     section_get(snapshot->before, x, y, z),
                                     section_get(snapshot->after, x, y, z)};
                if (change.before != change.after) ARRAY_PUSH(snapshot->cells, change);
            }
        }
    }
    section_release(snapshot->before);
    section_release(snapshot->after);
    snapshot->before = snapshot->after = NULL;
}

/* Shrinks an edit that has ended, and counts its bytes. */
static void compact(Edit *edit) {
    edit->snapshots.capacity = edit->snapshots.count;
    edit->bytes = (size_t)edit->snapshots.count * sizeof(Snapshot);
    if (edit->bytes > 0) edit->snapshots.items = memory_resize(edit->snapshots.items, edit->bytes);
    for (int i = 0; i < edit->snapshots.count; i++) {
        Snapshot *snapshot = &edit->snapshots.items[i];
        if (ash_box_volume(snapshot->box) <= MAX_LISTED_CELLS) list_cells(snapshot);
        edit->bytes += snapshot->before
                           ? section_bytes(snapshot->before) + section_bytes(snapshot->after)
                           : (size_t)snapshot->cells.capacity * sizeof(CellChange);
    }
}

void ash_world_begin_edit(AshWorld *world) {
    world->history.depth++;
}

bool ash_world_end_edit(AshWorld *world) {
    History *history = &world->history;
    if (history->depth == 0 || --history->depth > 0 || edit_is_empty(&history->open)) return false;
    forget_edits(history, history->done, history->edits.count - history->done);
    compact(&history->open);
    ARRAY_PUSH(history->edits, history->open);
    history->bytes += history->open.bytes;
    history->open = (Edit){0};
    map_free(&history->recorded);
    while (history->bytes > MAX_HISTORY_BYTES && history->edits.count > 1)
        forget_edits(history, 0, 1);
    history->done = history->edits.count;
    return true;
}

/* `current` with a snapshot's cells as they were before it, or after. Returns a new reference. */
static Section *replay_snapshot(const BlockTable *table, Section *current, const Snapshot *snapshot,
                                bool backwards) {
    if (snapshot->before) {
        return backwards ? diff_apply(table, current, snapshot->after, snapshot->before)
                         : diff_apply(table, current, snapshot->before, snapshot->after);
    }
    Section *restored = section_retain(current);
    for (int i = 0; i < snapshot->cells.count; i++) {
        CellChange change = snapshot->cells.items[i];
        section_set(&restored, table, (AshCell){change.x, change.y, change.z},
                    backwards ? change.before : change.after);
    }
    return restored;
}

static int64_t replay_edit(AshWorld *world, const Edit *edit, bool backwards) {
    int64_t changed = edit->origin != NULL;
    if (edit->origin && !backwards) origin_swap(world, edit);
    ColumnChange change = {.world = world};
    for (int i = 0, count = edit->snapshots.count; i < count; i++) {
        const Snapshot *snapshot = &edit->snapshots.items[backwards ? count - 1 - i : i];
        AshBox box = snapshot->box;
        change_turn_to(&change, slots_load(world, column_at(box.min.x, box.min.z)));
        Section *current = change.slot->blocks->sections[level_at(box.min.y)];
        Section *restored = replay_snapshot(world_blocks(world), current, snapshot, backwards);
        changed += diff_count(current, restored);
        change_section(&change, level_at(box.min.y), restored, box);
        agenda_disturb(&world->agenda, box);
    }
    change_finish(&change);
    if (edit->origin && backwards) origin_swap(world, edit);
    return changed;
}

void ash_world_cancel_edit(AshWorld *world) {
    History *history = &world->history;
    replay_edit(world, &history->open, true);
    free_edit(&history->open);
    history->open = (Edit){0};
    map_free(&history->recorded);
    ash_world_end_edit(world);
}

int64_t ash_world_undo(AshWorld *world) {
    History *history = &world->history;
    if (!edit_is_empty(&history->open) || history->done == 0) return 0;
    return replay_edit(world, &history->edits.items[--history->done], true);
}

int64_t ash_world_redo(AshWorld *world) {
    History *history = &world->history;
    if (!edit_is_empty(&history->open) || history->done == history->edits.count) return 0;
    return replay_edit(world, &history->edits.items[history->done++], false);
}
