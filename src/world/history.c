#include <string.h>

#include "voxel/box.h"
#include "world/change.h"
#include "world/world.h"

/* Beyond this the oldest steps are forgotten, but never the newest. */
enum { MAX_HISTORY_BYTES = 256 << 20 };

/* A list of this many cells is about the size of the smallest section that is not uniform. */
enum { MAX_LISTED_CELLS = 1024 };

static void free_step(Step *step) {
    for (int i = 0; i < step->snapshots.count; i++) {
        Snapshot *snapshot = &step->snapshots.items[i];
        if (snapshot->before) section_release(snapshot->before);
        if (snapshot->after) section_release(snapshot->after);
        free(snapshot->cells.items);
    }
    free(step->snapshots.items);
    origin_free(step->origin);
}

static void forget_steps(History *history, int first, int count) {
    if (count == 0) return;
    Step *steps = &history->steps.items[first];
    for (int i = 0; i < count; i++) {
        history->bytes -= steps[i].bytes;
        free_step(&steps[i]);
    }
    history->steps.count -= count;
    memmove(steps, steps + count, (size_t)(history->steps.count - first) * sizeof *steps);
}

void history_clear(History *history) {
    forget_steps(history, 0, history->steps.count);
    free(history->steps.items);
    free_step(&history->open);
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
    for (int i = 0; i <= history->steps.count; i++) {
        Step *step = i < history->steps.count ? &history->steps.items[i] : &history->open;
        for (int j = 0; j < step->snapshots.count; j++)
            visit_snapshot(&step->snapshots.items[j], visitor);
    }
}

void history_record(History *history, Section *before, Section *after, AshBox box) {
    Step *step = &history->open;
    uint64_t key = section_key(column_at(box.min.x, box.min.z), level_at(box.min.y));
    intptr_t number = (intptr_t)map_get(&history->recorded, key);
    Snapshot *latest = number ? &step->snapshots.items[number - 1] : NULL;
    if (latest && latest->after == before) {
        section_release(latest->after);
        latest->after = section_retain(after);
        latest->box = box_union(latest->box, box);
        return;
    }
    ARRAY_PUSH(step->snapshots,
               (Snapshot){section_retain(before), section_retain(after), .box = box});
    map_put(&history->recorded, key, (void *)(intptr_t)step->snapshots.count);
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

/* Shrinks a step that has ended, and counts its bytes. */
static void compact(Step *step) {
    step->snapshots.capacity = step->snapshots.count;
    step->bytes = (size_t)step->snapshots.count * sizeof(Snapshot);
    if (step->bytes > 0) step->snapshots.items = memory_resize(step->snapshots.items, step->bytes);
    for (int i = 0; i < step->snapshots.count; i++) {
        Snapshot *snapshot = &step->snapshots.items[i];
        if (ash_box_volume(snapshot->box) <= MAX_LISTED_CELLS) list_cells(snapshot);
        step->bytes += snapshot->before
                           ? section_bytes(snapshot->before) + section_bytes(snapshot->after)
                           : (size_t)snapshot->cells.capacity * sizeof(CellChange);
    }
}

void ash_world_begin_edit(AshWorld *world) {
    world->history.depth++;
}

bool ash_world_end_edit(AshWorld *world) {
    History *history = &world->history;
    if (history->depth == 0 || --history->depth > 0 || step_is_empty(&history->open)) return false;
    forget_steps(history, history->done, history->steps.count - history->done);
    compact(&history->open);
    ARRAY_PUSH(history->steps, history->open);
    history->bytes += history->open.bytes;
    history->open = (Step){0};
    map_free(&history->recorded);
    while (history->bytes > MAX_HISTORY_BYTES && history->steps.count > 1)
        forget_steps(history, 0, 1);
    history->done = history->steps.count;
    return true;
}

int count_differences(const Section *a, const Section *b) {
    if (a->plane_count == 0 && b->plane_count == 0) {
        return a->palette[0] == b->palette[0] ? 0 : SECTION_CELLS;
    }
    AshBlock first[SECTION_CELLS], second[SECTION_CELLS];
    section_unpack(a, first);
    section_unpack(b, second);
    int count = 0;
    for (int i = 0; i < SECTION_CELLS; i++) count += first[i] != second[i];
    return count;
}

Section *replay_section(const BlockTable *table, const Section *current, const Section *from,
                        Section *to) {
    if (current == from) return section_retain(to);
    AshBlock cells[SECTION_CELLS], old[SECTION_CELLS], wanted[SECTION_CELLS];
    section_unpack(current, cells);
    section_unpack(from, old);
    section_unpack(to, wanted);
    for (int i = 0; i < SECTION_CELLS; i++) cells[i] = old[i] != wanted[i] ? wanted[i] : cells[i];
    return section_pack(table, cells);
}

/* `current` with a snapshot's cells as they were before it, or after. Returns a new reference. */
static Section *replay_snapshot(const BlockTable *table, Section *current, const Snapshot *snapshot,
                                bool backwards) {
    if (snapshot->before) {
        return backwards ? replay_section(table, current, snapshot->after, snapshot->before)
                         : replay_section(table, current, snapshot->before, snapshot->after);
    }
    Section *restored = section_retain(current);
    for (int i = 0; i < snapshot->cells.count; i++) {
        CellChange change = snapshot->cells.items[i];
        section_set(&restored, table, (AshCell){change.x, change.y, change.z},
                    backwards ? change.before : change.after);
    }
    return restored;
}

static int64_t replay_step(AshWorld *world, const Step *step, bool backwards) {
    int64_t changed = step->origin != NULL;
    if (step->origin && !backwards) origin_swap(world, step);
    ColumnChange change = {.world = world};
    for (int i = 0, count = step->snapshots.count; i < count; i++) {
        const Snapshot *snapshot = &step->snapshots.items[backwards ? count - 1 - i : i];
        AshBox box = snapshot->box;
        change_turn_to(&change, slots_load(world, column_at(box.min.x, box.min.z)));
        Section *current = change.slot->blocks->sections[level_at(box.min.y)];
        Section *restored = replay_snapshot(world_blocks(world), current, snapshot, backwards);
        changed += count_differences(current, restored);
        change_section(&change, level_at(box.min.y), restored, box);
        agenda_disturb(&world->agenda, box);
    }
    change_finish(&change);
    if (step->origin && backwards) origin_swap(world, step);
    return changed;
}

void ash_world_cancel_edit(AshWorld *world) {
    History *history = &world->history;
    replay_step(world, &history->open, true);
    free_step(&history->open);
    history->open = (Step){0};
    map_free(&history->recorded);
    ash_world_end_edit(world);
}

int64_t ash_world_undo(AshWorld *world) {
    History *history = &world->history;
    if (!step_is_empty(&history->open) || history->done == 0) return 0;
    return replay_step(world, &history->steps.items[--history->done], true);
}

int64_t ash_world_redo(AshWorld *world) {
    History *history = &world->history;
    if (!step_is_empty(&history->open) || history->done == history->steps.count) return 0;
    return replay_step(world, &history->steps.items[history->done++], false);
}
