/* Opening and closing a world. */
#include "world/world.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/files.h"
#include "content/packs.h"
#include "world/places.h"

enum { MAX_NOTICES = 64 };

/* A state that marks a world whose edits make sense only over its program's own terrain. */
#define GENERATOR_STATE "ashlar.generator"

void ash_world_notify(AshWorld *world, const char *format, ...) {
    char message[2 * sizeof(AshError)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (world->notices.count < MAX_NOTICES) names_add_once(&world->notices, message);
}

bool ash_world_take_notice(AshWorld *world, AshError *notice) {
    AshNames *notices = &world->notices;
    if (notices->count == 0) return false;
    ash_fail(notice, "%s", notices->items[0]);
    names_remove(notices, 0);
    return true;
}

static bool has_same_name(const AshNames *folders, const char *folder) {
    for (int i = 0; i < folders->count; i++) {
        if (strcmp(path_name(folders->items[i]), path_name(folder)) == 0) return true;
    }
    return false;
}

/* The packs given now go over the remembered ones. One with the same folder name is taken to be
 * the same pack in a new place. */
static bool adopt_packs(AshWorld *world, const AshWorldDesc *desc, AshError *error) {
    if (desc->forgets_packs) ash_names_free(&world->info.packs);
    if (desc->pack_count == 0) return true;
    PackStack *stack = packs_open(desc->packs, desc->pack_count, error);
    if (!stack) return false;
    AshNames given = {0}, packs = {0};
    for (int i = 1; i < packs_count(stack); i++) names_add_once(&given, packs_folder(stack, i));
    packs_close(stack);

    for (int i = 0; i < world->info.packs.count; i++) {
        const char *folder = world->info.packs.items[i];
        if (!has_same_name(&given, folder)) names_add_once(&packs, folder);
    }
    for (int i = 0; i < given.count; i++) {
        names_add_once(&packs, given.items[i]);
        places_allow(&world->info, given.items[i]);
    }
    ash_names_free(&given);
    ash_names_free(&world->info.packs);
    world->info.packs = packs;
    world->saving.info_changed = true;
    return true;
}

AshNames ash_world_withheld(const AshWorld *world) {
    return places_withheld(&world->info);
}

static void notify_of_missing(AshWorld *world, const AshWorldDesc *desc) {
    const WorldInfo *info = &world->info;
    for (int i = 0; i < info->packs.count; i++) {
        const char *trouble = places_pack_trouble(info, info->packs.items[i]);
        if (trouble) ash_world_notify(world, "%s: %s", info->packs.items[i], trouble);
    }
    if (!desc->keeps_terrain && !places_preset(info) && ash_file_info(info->preset_source).exists) {
        ash_world_notify(world,
                         "%s: this world's preset is outside its own folder, so edits to it are "
                         "not followed; allow it with --trust",
                         info->preset_source);
    }
    const BlockTable *table = world_blocks(world);
    AshError names = {""};
    for (int block = 0; block < table->state_count; block++) {
        if (!block_has(table, (AshBlock)block, BLOCK_PLACEHOLDER)) continue;
        ash_fail(&names, "%s%s%s", names.message, names.message[0] ? ", " : "",
                 table->states[block].name);
    }
    if (names.message[0]) {
        ash_world_notify(world, "missing blocks are shown as placeholders, and kept: %s",
                         names.message);
    }
}

static bool start_workers(AshWorld *world, const AshWorldDesc *desc, AshError *error) {
    world->watch.keeps_terrain = desc->keeps_terrain;
    world->jobs = jobs_create(desc->threads, error);
    if (!world->jobs) return false;
    int count = jobs_worker_count(world->jobs) + 1;
    world->scratch = NEW_ARRAY(Scratch, count);
    for (int i = 0; i < count; i++) {
        world->scratch[i] =
            (Scratch){terrain_scratch_create(), light_field_create(), mesher_create()};
    }
    world->saving.thread = jobs_create(1, error);
    world->watch.fingerprint = world_fingerprint(world);
    stream_restart(world);
    return world->saving.thread != NULL;
}

static bool create(AshWorld *world, const AshWorldDesc *desc, AshError *error) {
    WorldInfo *info = &world->info;
    info->seed = desc->seed;
    info->generator_version = GENERATOR_VERSION;
    const char *usual_preset = desc->generator.function ? "flat" : "default";
    const char *source = desc->preset ? desc->preset : usual_preset;
    info->preset_source = places_adopt_preset(info, source);
    world->recipe.generator = desc->generator;
    if (desc->generator.function) ash_world_set_state(world, GENERATOR_STATE, "custom");
    if (!adopt_packs(world, desc, error)) return false;
    if (!recipe_load_content(&world->recipe, info, error)) return false;
    info->preset = terrain_resolve_preset(world->recipe.content, source, error);
    if (!info->preset || !recipe_load_terrain(&world->recipe, info, error)) return false;
    if (!start_workers(world, desc, error)) return false;
    world->store = store_create(desc->path, info, error);
    world->saving.info_changed = false;
    return world->store != NULL;
}

static void notify_of_damage(AshWorld *world) {
    AshProblems damage = {0};
    store_check_records(world->store, &damage);
    AshError first;
    if (!ash_problems_finish(&damage, &first)) ash_world_notify(world, "%s", first.message);
}

static bool open_existing(AshWorld *world, const AshWorldDesc *desc, AshError *error) {
    if (!desc->path) return ash_fail(error, "no world file was named");
    world->store = (desc->read_only ? store_open_read_only : store_open)(desc->path, error);
    WorldInfo *info = &world->info;
    if (!world->store || !store_read_info(world->store, info, error)) return false;
    if (info->generator_version > GENERATOR_VERSION) {
        return ash_fail(error, "%s: its terrain needs a newer version of Ashlar (generator %d)",
                        desc->path, info->generator_version);
    }
    if (!states_read(&world->saving.states, world->store, error)) return false;
    notify_of_damage(world);
    agenda_restore(world);
    if (ash_world_state(world, GENERATOR_STATE) && !desc->generator.function) {
        return ash_fail(error, "%s: its terrain comes from the program that made it; open it there",
                        desc->path);
    }
    world->recipe.generator = desc->generator;
    if (!adopt_packs(world, desc, error)) return false;
    if (desc->trust && places_allow_all(info)) world->saving.info_changed = true;
    if (!recipe_load_content(&world->recipe, info, error)) return false;
    AshError cause;
    if (!recipe_load_terrain(&world->recipe, info, &cause)) {
        return ash_fail(error, "%s: %s", desc->path, cause.message);
    }
    notify_of_missing(world, desc);
    return start_workers(world, desc, error);
}

AshWorld *ash_world_create(const AshWorldDesc *desc, AshError *error) {
    AshWorld *world = NEW(AshWorld);
    if (create(world, desc, error)) return world;
    ash_world_close(world);
    return NULL;
}

AshWorld *ash_world_open(const AshWorldDesc *desc, AshError *error) {
    AshWorld *world = NEW(AshWorld);
    if (open_existing(world, desc, error)) return world;
    ash_world_close(world);
    return NULL;
}

void world_unload(AshWorld *world) {
    saving_wait(world);
    stream_restart(world);
    slots_clear(world);
    light_cache_clear(&world->light_cache);
}

void ash_world_close(AshWorld *world) {
    if (!world) return;
    if (world->jobs) {
        ash_world_end_trial(world);
        world_unload(world);
        history_clear(&world->history);
        for (int i = 0; i <= jobs_worker_count(world->jobs); i++) {
            terrain_scratch_free(world->scratch[i].terrain);
            light_field_free(world->scratch[i].light);
            mesher_free(world->scratch[i].mesher);
        }
    }
    jobs_destroy(world->jobs);
    free(world->scratch);
    agenda_free(&world->agenda);
    saving_free(&world->saving);
    store_close(world->store);
    recipe_free(&world->recipe);
    world_info_free(&world->info);
    world_free_retired(world);
    free(world->watch.retired.items);
    free(world->watch.preset);
    ash_names_free(&world->notices);
    free(world);
}

int64_t ash_world_seed(const AshWorld *world) {
    return world->info.seed;
}

const AshContent *ash_world_content(const AshWorld *world) {
    return world->recipe.content;
}

AshVec3 ash_world_spawn(AshWorld *world) {
    AshCell cell = terrain_spawn(world->recipe.terrain, world_own_scratch(world)->terrain);
    return (AshVec3){cell.x + 0.5, cell.y, cell.z + 0.5};
}

const char *ash_world_biome(AshWorld *world, int32_t x, int32_t z) {
    return terrain_biome(world->recipe.terrain, world_own_scratch(world)->terrain,
                         clamp_int(x, -ASH_MAX_XZ, ASH_MAX_XZ),
                         clamp_int(z, -ASH_MAX_XZ, ASH_MAX_XZ));
}

double ash_world_creature_density(const AshWorld *world) {
    return terrain_creature_density(world->recipe.terrain);
}

AshWorldStats ash_world_stats(const AshWorld *world) {
    AshWorldStats stats = {.jobs = jobs_pending(world->jobs), .work = world->work};
    int cursor = 0;
    for (const Slot *slot; (slot = map_next(&world->slots.by_column, &cursor));) {
        stats.unsaved_sections += count_bits(slot->unsaved_levels | slot->saving_levels);
        if (slot->blocks) stats.block_bytes += column_bytes(slot->blocks);
    }
    stats.columns_with_blocks = world->slots.held;
    stream_add_stats(&world->stream, &stats);
    return stats;
}
