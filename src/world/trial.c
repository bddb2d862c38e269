#include "world/trial.h"

#include <string.h>

#include "world/change.h"
#include "world/world.h"

void ash_world_begin_trial(AshWorld *world) {
    if (world->trial) return;
    world->trial = NEW(Trial);
    world->trial->history = world->history;
    world->history = (History){0};
    world->trial->agenda = agenda_copy(&world->agenda);
}

void trial_keep_section(Trial *trial, ColumnPos pos, int level, Section *section) {
    if (!trial || map_get(&trial->sections, section_key(pos, level))) return;
    SavedSection kept = {pos, level, section_retain(section)};
    map_put(&trial->sections, section_key(pos, level), memory_copy(&kept, sizeof kept));
}

void trial_keep_state(Trial *trial, const char *key, const char *text) {
    if (!trial) return;
    for (int i = 0; i < trial->states.count; i++) {
        if (strcmp(trial->states.items[i].key, key) == 0) return;
    }
    ARRAY_PUSH(trial->states, (SavedState){string_copy(key), text ? string_copy(text) : NULL});
}

void ash_world_end_trial(AshWorld *world) {
    Trial *trial = world->trial;
    if (!trial) return;
    world->trial = NULL;
    int cursor = 0;
    for (SavedSection *kept; (kept = map_next(&trial->sections, &cursor)); free(kept)) {
        ColumnChange change = {.world = world, .slot = slots_load(world, kept->pos)};
        change_section(&change, kept->level, kept->section, section_box(kept->pos, kept->level));
        change_finish(&change);
    }
    for (int i = 0; i < trial->states.count; i++) {
        SavedState kept = trial->states.items[i];
        ash_world_set_state(world, kept.key, kept.text);
        free(kept.key);
        free(kept.text);
    }
    history_clear(&world->history);
    world->history = trial->history;
    agenda_free(&world->agenda);
    world->agenda = trial->agenda;
    map_free(&trial->sections);
    free(trial->states.items);
    free(trial);
}
