#include <string.h>

#include "world/change.h"
#include "world/world.h"

/* Beyond this the oldest steps are forgotten, but never the newest: thousands of single blocks. */
enum { MAX_HISTORY_BYTES = 256 << 20 };

static void free_step(Step *step) {
    for (int i = 0; i < step->snapshots.count; i++) {
        section_release(step->snapshots.items[i].before);
        section_release(step->snapshots.items[i].after);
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

void history_visit(History *history, void (*visit)(Section **section, void *context),
                   void *context) {
    for (int i = 0; i <= history->steps.count; i++) {
        Step *step = i < history->steps.count ? &history->steps.items[i] : &history->open;
        for (int j = 0; j < step->snapshots.count; j++) {
            visit(&step->snapshots.items[j].before, context);
            visit(&step->snapshots.items[j].after, context);
        }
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
    ARRAY_PUSH(step->snapshots, (Snapshot){section_retain(before), section_retain(after), box});
    step->bytes += sizeof(Snapshot) + section_bytes(before) + section_bytes(after);
    map_put(&history->recorded, key, (void *)(intptr_t)step->snapshots.count);
}

void ash_world_begin_edit(AshWorld *world) {
    world->history.depth++;
}

bool ash_world_end_edit(AshWorld *world) {
    History *history = &world->history;
    if (history->depth == 0 || --history->depth > 0 || step_is_empty(&history->open)) return false;
    forget_steps(history, history->done, history->steps.count - history->done);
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

static int64_t replay_step(AshWorld *world, const Step *step, bool backwards) {
    int64_t changed = step->origin != NULL;
    if (step->origin && !backwards) origin_swap(world, step);
    ColumnChange change = {.world = world};
    for (int i = 0, count = step->snapshots.count; i < count; i++) {
        const Snapshot *snapshot = &step->snapshots.items[backwards ? count - 1 - i : i];
        AshBox box = snapshot->box;
        change_turn_to(&change, slots_load(world, column_at(box.min.x, box.min.z)));
        const Section *current = change.slot->blocks->sections[level_at(box.min.y)];
        Section *from = backwards ? snapshot->after : snapshot->before;
        Section *to = backwards ? snapshot->before : snapshot->after;
        Section *restored = replay_section(world_blocks(world), current, from, to);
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
