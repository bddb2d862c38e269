#include "world/origin.h"

#include "world/change.h"
#include "world/diff.h"
#include "world/places.h"
#include "world/world.h"

typedef struct EditedColumn {
    Column *now, *untouched;
} EditedColumn;

typedef ARRAY(EditedColumn) EditedColumns;

typedef struct Move {
    AshWorld *world;
    Map held;     /* by section: those that stay as they are */
    bool records; /* into the open edit */
    bool drops_builds;
} Move;

void origin_free(Origin *origin) {
    if (!origin) return;
    free(origin->preset_source);
    free(origin->preset);
    free(origin);
}

static Column *generate(AshWorld *world, ColumnPos pos) {
    Column *column = column_create(pos);
    terrain_generate(world->recipe.terrain, world_own_scratch(world)->terrain, column);
    return column;
}

static EditedColumns edited_columns(AshWorld *world) {
    saving_wait(world);
    EditedColumns list = {0};
    Map saved = {0};
    int count = 0, cursor = 0;
    ColumnPos *places = store_list_columns(world->store, &count);
    for (int i = 0; i < count; i++)
        map_put(&saved, section_key(places[i], 0), slots_load(world, places[i]));
    free(places);
    for (const Slot *slot; (slot = map_next(&world->slots.by_column, &cursor));) {
        if (!slot->blocks) continue;
        ColumnPos pos = slot->blocks->pos;
        if (slot->unsaved_levels || map_get(&saved, section_key(pos, 0)))
            ARRAY_PUSH(list, (EditedColumn){column_retain(slot->blocks), generate(world, pos)});
    }
    map_free(&saved);
    return list;
}

static void free_columns(EditedColumns *list) {
    for (int i = 0; i < list->count; i++) {
        column_release(list->items[i].now);
        column_release(list->items[i].untouched);
    }
    free(list->items);
}

int64_t ash_world_count_built(AshWorld *world) {
    EditedColumns list = edited_columns(world);
    int64_t count = 0;
    for (int i = 0; i < list.count; i++) {
        for (int level = 0; level < COLUMN_SECTIONS; level++) {
            count += diff_count(list.items[i].now->sections[level],
                                list.items[i].untouched->sections[level]);
        }
    }
    free_columns(&list);
    return count;
}

static Section *moved_section(const Move *move, EditedColumn old, int level, Section *ground) {
    Section *now = old.now->sections[level], *untouched = old.untouched->sections[level];
    if (map_get(&move->held, section_key(old.now->pos, level))) return section_retain(now);
    if (diff_count(now, untouched) == 0) return section_retain(ground);
    Section *moved = move->drops_builds
                         ? section_retain(ground)
                         : diff_apply(world_blocks(move->world), ground, untouched, now);
    if (move->records)
        history_record(&move->world->history, now, moved, section_box(old.now->pos, level));
    return moved;
}

/* A saved section holds the old terrain even where nothing is built, so every level is compared. */
static void move_column(const Move *move, EditedColumn old) {
    ColumnPos pos = old.now->pos;
    Column *ground = generate(move->world, pos);
    ColumnChange change = {.world = move->world, .slot = slots_load(move->world, pos)};
    for (int level = 0; level < COLUMN_SECTIONS; level++) {
        Section *moved = moved_section(move, old, level, ground->sections[level]);
        if (diff_count(moved, change.slot->blocks->sections[level]) > 0) {
            change_section(&change, level, moved, section_box(pos, level));
        } else {
            section_release(moved);
        }
    }
    change_finish(&change);
    column_release(ground);
}

static void exchange(WorldInfo *info, Origin *origin) {
    Origin old = {info->seed, info->preset_source, info->preset, origin->section_count};
    info->seed = origin->seed;
    info->preset_source = origin->preset_source;
    info->preset = origin->preset;
    *origin = old;
}

/* Leaves the world's old origin in `origin`. A failure changes nothing. */
static bool move_to(const Move *move, Origin *origin, AshError *error) {
    AshWorld *world = move->world;
    Recipe recipe = {.content = world->recipe.content};
    exchange(&world->info, origin);
    if (!recipe_load_terrain(&recipe, &world->info, error)) {
        exchange(&world->info, origin);
        return false;
    }
    EditedColumns list = edited_columns(world);
    world_unload(world);
    terrain_free(world->recipe.terrain);
    world->recipe.terrain = recipe.terrain;
    world->saving.info_changed = true;
    if (world->watch.preset) {
        free(world->watch.preset);
        world->watch.preset = string_copy(world->info.preset);
    }
    for (int i = 0; i < list.count; i++) move_column(move, list.items[i]);
    free_columns(&list);
    return true;
}

void origin_swap(AshWorld *world, const Edit *edit) {
    Move move = {.world = world};
    for (int i = 0; i < edit->origin->section_count; i++) {
        AshCell corner = edit->snapshots.items[i].box.min;
        map_put(&move.held, section_key(column_at(corner.x, corner.z), level_at(corner.y)), world);
    }
    AshError error;
    if (!move_to(&move, edit->origin, &error)) ash_world_notify(world, "%s", error.message);
    map_free(&move.held);
}

bool ash_world_set_terrain(AshWorld *world, const char *preset, int64_t seed, bool keeps_builds,
                           AshError *error) {
    Edit *edit = &world->history.open;
    if (world->recipe.generator.function)
        return ash_fail(error, "this world's terrain comes from its program");
    if (world->trial) return ash_fail(error, "terrain cannot change while a game is being tried");
    if (!edit_is_empty(edit))
        return ash_fail(error, "new terrain must be the first change of its edit");
    char *resolved = terrain_resolve_preset(world->recipe.content, preset, error);
    if (!resolved) return false;
    Origin *origin = NEW(Origin);
    *origin = (Origin){seed, places_adopt_preset(&world->info, preset), .preset = resolved};
    ash_world_begin_edit(world);
    bool moved =
        move_to(&(Move){world, .records = true, .drops_builds = !keeps_builds}, origin, error);
    origin->section_count = edit->snapshots.count;
    edit->origin = moved ? origin : NULL;
    if (!moved) origin_free(origin);
    ash_world_end_edit(world);
    return moved;
}
