#include "content/creatures.h"

#include <string.h>

#include "ashlar/model.h"
#include "base/suggest.h"
#include "content/content.h"
#include "content/preset_reader.h"

enum { MAX_SIZE = 4, MAX_SCALE = 1000, MAX_SPEED = 20, MAX_STRIDE = 100, MAX_HEALTH = 10000 };
enum { MAX_WEIGHT = 1000, MAX_GROUP = 8, BRIGHTEST = 15 };

static const EntryKind CREATURE_ENTRIES = {"creatures", "creature", "a creature",
                                           "\"calf\": {\"extends\": \"aurox\", \"scale\": 0.6}"};

int ash_creature_count(const AshContent *content) {
    return content->creatures.count;
}

const AshCreatureInfo *ash_creature_at(const AshContent *content, int index) {
    return &content->creatures.items[index];
}

const AshCreatureInfo *ash_creature_find(const AshContent *content, const char *name,
                                         AshError *error) {
    Suggestion suggestion = {.word = name};
    for (int i = 0; i < content->creatures.count; i++) {
        const AshCreatureInfo *kind = &content->creatures.items[i];
        if (strcmp(kind->name, name) == 0) return kind;
        if (error) suggestion_consider(&suggestion, kind->name);
    }
    if (error) ash_fail(error, "unknown creature \"%s\"%s", name, suggestion_hint(&suggestion));
    return NULL;
}

/* Only the file is looked for: a model is read when it is first drawn, or checked. */
static const char *read_model(AshContent *content, const Entry *entry) {
    AshJson *value = ash_json_get(INHERITED(entry, "model"));
    const char *path = ash_json_string(value, NULL, NULL);
    AshError error;
    char *file = path ? packs_find(content->packs, path, &error) : NULL;
    if (ash_json_kind(value) <= ASH_JSON_NULL) {
        ash_json_fail(entry->object, "creature \"%s\" needs a \"model\", such as \"models/%s.glb\"",
                      ash_json_key(entry->object), ash_json_key(entry->object));
    } else if (path && !file) {
        ash_json_fail(value, "%s", error.message);
    } else if (path && !ash_is_model_path(path)) {
        ash_json_fail(value, "\"%s\" is not a model; use a .glb or .gltf file", path);
    }
    free(file);
    return items_keep_text(&content->items, path);
}

/* Biomes belong to presets, which a world keeps for itself, so any name may be right. */
static const char *read_biome(AshContent *content, AshJson *value) {
    return items_keep_text(&content->items, ash_json_string(value, NULL, ""));
}

static const char *read_ground(AshContent *content, AshJson *value) {
    const char *name = ash_json_string(value, NULL, NULL);
    AshBlock block = ASH_AIR;
    AshError error;
    if (name && !ash_block_find(content, name, &block, &error)) {
        ash_json_fail(value, "%s", error.message);
    }
    return ash_block_info(content, block)->type;
}

static const char *const *read_names(AshContent *content, AshJson *list,
                                     const char *(*read)(AshContent *, AshJson *)) {
    int count = ash_json_count(list);
    const char **names = items_keep(&content->items, NEW_ARRAY(const char *, count + 1));
    for (int i = 0; i < count; i++) names[i] = read(content, ash_json_at(list, i));
    return names;
}

static AshHabitat read_habitat(AshContent *content, AshJson *json) {
    Range light = preset_read_range(json, "light", (Range){0, BRIGHTEST}, 0, BRIGHTEST);
    Range group = preset_read_range(json, "group", (Range){1, 1}, 1, MAX_GROUP);
    return (AshHabitat){
        .weight = ash_json_number(json, "weight", json ? 1 : 0, 0, MAX_WEIGHT),
        .biomes = read_names(content, ash_json_array(json, "biomes"), read_biome),
        .ground = read_names(content, ash_json_array(json, "ground"), read_ground),
        .least_light = light.low,
        .most_light = light.high,
        .least_group = group.low,
        .most_group = group.high,
    };
}

static void read_sounds(ItemTable *table, AshJson *json, AshCreatureInfo *kind) {
    kind->call_sound = items_keep_text(table, ash_json_string(json, "call", NULL));
    kind->hurt_sound = items_keep_text(table, ash_json_string(json, "hurt", NULL));
    kind->death_sound = items_keep_text(table, ash_json_string(json, "death", NULL));
}

static AshCreatureInfo read_creature(AshContent *content, const Entry *entry) {
    static const char *const tempers[] = {"calm", "shy", "proud", "hostile", NULL};
    ItemTable *table = &content->items;
    const char *title = ash_json_string(entry_own_giver(entry, "title"), "title", NULL);
    AshCreatureInfo kind = {.name = items_keep_text(table, ash_json_key(entry->object))};
    kind.title = items_keep(table, title ? string_copy(title) : entry_title(kind.name));
    kind.model = read_model(content, entry);
    kind.scale = ash_json_number(INHERITED(entry, "scale"), 1, 0.001, MAX_SCALE);
    kind.width = ash_json_number(INHERITED(entry, "width"), 0.8, 0.1, MAX_SIZE);
    kind.height = ash_json_number(INHERITED(entry, "height"), 0.9, 0.1, MAX_SIZE);
    kind.stride = ash_json_number(INHERITED(entry, "stride"), 1, 0.01, MAX_STRIDE);
    kind.speed = ash_json_number(INHERITED(entry, "speed"), 1, 0, MAX_SPEED);
    kind.run_speed = ash_json_number(INHERITED(entry, "run_speed"), 3.5, 0, MAX_SPEED);
    kind.health = ash_json_int(INHERITED(entry, "health"), 10, 1, MAX_HEALTH);
    kind.harm = ash_json_int(INHERITED(entry, "harm"), 2, 0, MAX_HARM);
    kind.temper = (AshTemper)ash_json_choice(INHERITED(entry, "temper"), 0, tempers);
    kind.fades = ash_json_bool(INHERITED(entry, "fades"), false);
    kind.habitat = read_habitat(content, ash_json_object(INHERITED(entry, "spawn")));
    kind.drops =
        drops_read(content, ash_json_get(INHERITED(entry, "drops")), NULL, &kind.drop_count);
    read_sounds(table, ash_json_object(INHERITED(entry, "sounds")), &kind);
    return kind;
}

void creatures_read(AshContent *content, AshProblems *problems) {
    Entries entries = entries_read(content->packs, &CREATURE_ENTRIES, problems);
    for (int i = 0; i < entries.latest.count; i++) {
        ARRAY_PUSH(content->creatures, read_creature(content, entries.latest.items[i]));
    }
    entries_finish(&entries);
}
