/* Reloading a world's packs while it is open. Block numbers change with the packs, so every column
 * is dropped, and unsaved sections and the undo history are carried across by name. */
#include <string.h>

#include "base/files.h"
#include "content/preset.h"
#include "world/change.h"
#include "world/places.h"
#include "world/world.h"

#define POLL_SECONDS 0.3

typedef ARRAY(SavedSection) SectionList;

static SectionList unsaved_sections(const AshWorld *world) {
    SectionList list = {0};
    int cursor = 0;
    for (const Slot *slot; (slot = map_next(&world->slots.by_column, &cursor));) {
        for (uint64_t levels = slot->unsaved_levels; levels;) {
            int level = take_bit(&levels);
            Section *section = section_retain(slot->blocks->sections[level]);
            ARRAY_PUSH(list, (SavedSection){slot->blocks->pos, level, section});
        }
    }
    return list;
}

static void mark_block(AshBlock *block, void *is_used) {
    ((bool *)is_used)[*block] = true;
}

static void mark_blocks(Section **section, void *is_used) {
    for (int entry = 0; entry < (*section)->palette_count; entry++)
        mark_block(&(*section)->palette[entry], is_used);
}

/* Adds the name of every block that the world holds, saved or not, or that undo may bring back. */
static bool gather_names(AshWorld *world, const SectionList *unsaved, AshNames *names,
                         AshError *error) {
    WorldInfo saved;
    if (!store_read_info(world->store, &saved, error)) return false;
    for (int i = 0; i < saved.block_names.count; i++)
        names_add_once(names, saved.block_names.items[i]);
    world_info_free(&saved);
    const BlockTable *table = world_blocks(world);
    bool *is_used = NEW_ARRAY(bool, table->state_count);
    for (int i = 0; i < unsaved->count; i++) mark_blocks(&unsaved->items[i].section, is_used);
    history_visit(&world->history, (HistoryVisitor){mark_blocks, mark_block, is_used});
    for (int block = 0; block < table->state_count; block++) {
        if (is_used[block]) names_add_once(names, table->states[block].name);
    }
    free(is_used);
    return true;
}

static bool has_saved_sections(AshWorld *world) {
    int count = 0;
    free(store_list_columns(world->store, &count));
    return count > 0;
}

/* A world that nobody has built in follows edits to its preset, which makes it a live preview.
 * Any other keeps its terrain. */
static bool follow_preset(AshWorld *world, const Recipe *recipe, bool is_built_in, WorldInfo *info,
                          AshError *error) {
    if (!world->watch.preset || !places_preset(info)) return true;
    char *preset = terrain_resolve_preset(recipe->content, info->preset_source, error);
    if (!preset) return false;
    bool edited = strcmp(preset, world->watch.preset) != 0;
    free(world->watch.preset);
    world->watch.preset = preset;
    if (edited && is_built_in) {
        ash_world_notify(world,
                         "%s has changed, but this world has builds and keeps its terrain; "
                         "make a new world to see it",
                         info->preset_source);
    } else if (edited) {
        free(info->preset);
        info->preset = string_copy(preset);
    }
    return true;
}

static Section *renumber(const Section *section, const BlockTable *from, const BlockTable *to) {
    AshBlock *numbers = NEW_ARRAY(AshBlock, from->state_count);
    for (int entry = 0; entry < section->palette_count; entry++) {
        AshBlock block = section->palette[entry];
        block_table_find(to, from->states[block].name, &numbers[block], NULL);
    }
    AshBlock cells[SECTION_CELLS];
    section_unpack(section, cells);
    for (int i = 0; i < SECTION_CELLS; i++) cells[i] = numbers[cells[i]];
    free(numbers);
    return section_pack(to, cells);
}

/* A section also holds what its blocks hide and emit, so their flags must agree too. */
static bool reads_the_same(const Section *section, const BlockTable *from, const BlockTable *to) {
    for (int entry = 0; entry < section->palette_count; entry++) {
        AshBlock block = section->palette[entry];
        if (block >= to->state_count || from->states[block].flags != to->states[block].flags ||
            strcmp(from->states[block].name, to->states[block].name) != 0)
            return false;
    }
    return true;
}

static void renumber_in_place(Section **section, void *tables) {
    const BlockTable *const *from_and_to = tables;
    Section *old = *section;
    if (reads_the_same(old, from_and_to[0], from_and_to[1])) return;
    *section = renumber(old, from_and_to[0], from_and_to[1]);
    section_release(old);
}

static void renumber_block(AshBlock *block, void *tables) {
    const BlockTable *const *from_and_to = tables;
    block_table_find(from_and_to[1], from_and_to[0]->states[*block].name, block, NULL);
}

/* Swaps `recipe` and `info` with the world's. */
static void switch_to(AshWorld *world, Recipe *recipe, WorldInfo *info,
                      const SectionList *unsaved) {
    world_unload(world);
    world->saving.info_changed |= strcmp(info->preset, world->info.preset) != 0;
    Recipe old_recipe = world->recipe;
    WorldInfo old_info = world->info;
    world->recipe = *recipe;
    world->info = *info;
    *recipe = old_recipe;
    *info = old_info;
    const BlockTable *tables[] = {&old_recipe.content->blocks, world_blocks(world)};
    history_visit(&world->history,
                  (HistoryVisitor){renumber_in_place, renumber_block, (void *)tables});
    for (int i = 0; i < unsaved->count; i++) {
        const SavedSection *kept = &unsaved->items[i];
        ColumnChange change = {.world = world, .slot = slots_load(world, kept->pos)};
        change_section(&change, kept->level,
                       renumber(kept->section, &old_recipe.content->blocks, world_blocks(world)),
                       section_box(kept->pos, kept->level));
        change_finish(&change);
    }
}

bool world_reload(AshWorld *world, const AshNames *more_blocks, AshError *error) {
    if (world->trial) return ash_fail(error, "packs cannot change while a game is being tried");
    saving_wait(world);
    SectionList unsaved = unsaved_sections(world);
    WorldInfo info = world_info_copy(&world->info);
    for (int i = 0; i < more_blocks->count; i++)
        names_add_once(&info.block_names, more_blocks->items[i]);
    Recipe recipe = {.generator = world->recipe.generator};
    bool is_built_in = unsaved.count > 0 || has_saved_sections(world);
    bool loaded = gather_names(world, &unsaved, &info.block_names, error) &&
                  recipe_load_content(&recipe, &info, error) &&
                  follow_preset(world, &recipe, is_built_in, &info, error) &&
                  recipe_load_terrain(&recipe, &info, error);
    if (loaded) {
        switch_to(world, &recipe, &info, &unsaved);
        ARRAY_PUSH(world->watch.retired, recipe);
        recipe = (Recipe){0};
    }
    for (int i = 0; i < unsaved.count; i++) section_release(unsaved.items[i].section);
    free(unsaved.items);
    recipe_free(&recipe);
    world_info_free(&info);
    return loaded;
}

/* A preset that was given as a file may lie outside every pack. */
uint64_t world_fingerprint(const AshWorld *world) {
    const char *source = places_preset(&world->info);
    double preset_saved_at = source && preset_is_path(source) ? ash_file_info(source).modified : 0;
    return content_fingerprint(world->recipe.content) ^ (uint64_t)(int64_t)(preset_saved_at * 1e6);
}

static void poll_packs(AshWorld *world) {
    PackWatch *watch = &world->watch;
    double now = ash_seconds();
    if (now < watch->next_poll || world->trial) return;
    if (watch->next_poll == 0 && !watch->keeps_terrain && places_preset(&world->info)) {
        watch->preset =
            terrain_resolve_preset(world->recipe.content, world->info.preset_source, NULL);
    }
    watch->next_poll = now + POLL_SECONDS;
    uint64_t fingerprint = world_fingerprint(world);
    bool changed = fingerprint != watch->fingerprint;
    watch->fingerprint = fingerprint;
    AshError error;
    if (changed && !world_reload(world, &(AshNames){0}, &error))
        ash_world_notify(world, "%s", error.message);
}

bool world_free_retired(AshWorld *world) {
    PackWatch *watch = &world->watch;
    bool any = watch->retired.count > 0;
    while (watch->retired.count > 0) recipe_free(&watch->retired.items[--watch->retired.count]);
    return any;
}

bool ash_world_reload_if_changed(AshWorld *world) {
    poll_packs(world);
    return world_free_retired(world);
}
