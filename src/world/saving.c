#include "world/world.h"

typedef struct SaveJob {
    Job job;
    AshWorld *world;
    SaveBatch batch;
    WorldInfo info;
    bool saved;
    AshError error;
} SaveJob;

/* Moves everything unsaved into the job. False if there was nothing. */
static bool begin_save(AshWorld *world, SaveJob *save) {
    Saving *saving = &world->saving;
    SaveBatch *batch = &save->batch;
    save->world = world;
    int cursor = 0;
    for (Slot *slot; (slot = map_next(&world->slots.by_column, &cursor));) {
        slot->saving_levels = slot->unsaved_levels;
        while (slot->unsaved_levels) {
            int level = take_bit(&slot->unsaved_levels);
            Section *section = section_retain(slot->blocks->sections[level]);
            ARRAY_PUSH(batch->sections, (SavedSection){slot->blocks->pos, level, section});
        }
    }
    agenda_store(world);
    batch->states = states_begin_save(&saving->states);
    if (saving->info_changed) {
        save->info = world_info_copy(&world->info);
        batch->info = &save->info;
    }
    saving->info_changed = false;
    return batch->sections.count > 0 || batch->states.count > 0 || batch->info;
}

static void run_save(Job *job, int worker) {
    (void)worker;
    SaveJob *save = (SaveJob *)job;
    const AshWorld *world = save->world;
    save->saved = store_write(world->store, world_blocks(world), &save->batch, &save->error);
}

/* After a failure, all that the job held counts as unsaved again. */
static void end_save(SaveJob *save) {
    AshWorld *world = save->world;
    SaveBatch *batch = &save->batch;
    int cursor = 0;
    for (Slot *slot; (slot = map_next(&world->slots.by_column, &cursor));) {
        if (!save->saved) slot->unsaved_levels |= slot->saving_levels;
        slot->saving_levels = 0;
    }
    world->saving.info_changed |= !save->saved && batch->info;
    if (batch->sections.count > 0) world->slots.after_trim = 0;

    for (int i = 0; i < batch->sections.count; i++)
        section_release(batch->sections.items[i].section);
    free(batch->sections.items);
    states_end_save(&world->saving.states, &batch->states, save->saved);
    world_info_free(&save->info);
}

static void finish_in_background(Job *job) {
    SaveJob *save = (SaveJob *)job;
    end_save(save);
    if (!save->saved) {
        ash_world_notify(save->world, "%s (your changes are kept, and saving will be tried again)",
                         save->error.message);
    }
    free(save);
}

void ash_world_save_in_background(AshWorld *world) {
    saving_poll(world);
    if (world->trial || jobs_pending(world->saving.thread) > 0) return;
    SaveJob *save = NEW(SaveJob);
    save->job = (Job){.run = run_save, .finish = finish_in_background};
    if (begin_save(world, save)) {
        jobs_submit(world->saving.thread, &save->job);
    } else {
        free(save);
    }
}

bool ash_world_save(AshWorld *world, AshError *error) {
    if (world->trial)
        return ash_fail(error, "the world cannot be saved while a game is tried in it");
    saving_wait(world);
    SaveJob save = {0};
    if (!begin_save(world, &save)) return true;
    run_save(&save.job, 0);
    end_save(&save);
    return save.saved || ash_fail(error, "%s", save.error.message);
}

void saving_poll(AshWorld *world) {
    jobs_collect(world->saving.thread);
}

void saving_wait(AshWorld *world) {
    if (world->saving.thread) jobs_wait(world->saving.thread);
}

void saving_free(Saving *saving) {
    jobs_destroy(saving->thread);
    states_free(&saving->states);
}
