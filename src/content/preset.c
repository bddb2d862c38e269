/* Reads a preset's top level: the ground, the sea, caves and ores. */
#include <string.h>

#include "base/suggest.h"
#include "content/preset_reader.h"

Material preset_material(PresetReader *reader, const AshJson *place, const char *name) {
    Preset *preset = reader->preset;
    AshBlock block;
    AshError error;
    if (!preset_find_block(reader->files, reader->blocks, name, &block, &error)) {
        ash_json_fail(place, "%s", error.message);
        return MATERIAL_AIR;
    }
    for (int i = 0; i < preset->blocks.count; i++) {
        if (preset->blocks.items[i] == block) return (Material)i;
    }
    if (preset->blocks.count == MAX_MATERIALS) {
        ash_json_fail(place, "a preset may use at most %d different blocks", MAX_MATERIALS);
        return MATERIAL_AIR;
    }
    ARRAY_PUSH(preset->blocks, block);
    return (Material)(preset->blocks.count - 1);
}

Material preset_read_material(PresetReader *reader, AshJson *from, const char *key,
                              const char *fallback) {
    AshJson *value = fallback ? ash_json_get(from, key) : ash_json_require(from, key);
    const char *name = ash_json_string(value, NULL, fallback);
    return name && from ? preset_material(reader, value ? value : from, name) : MATERIAL_AIR;
}

Range preset_read_range(AshJson *from, const char *key, Range fallback, int min, int max) {
    AshJson *value = ash_json_get(from, key);
    if (!value) return fallback;
    if (ash_json_kind(value) == ASH_JSON_NUMBER) {
        int only = ash_json_int(value, NULL, fallback.low, min, max);
        return (Range){only, only};
    }
    if (ash_json_kind(value) != ASH_JSON_ARRAY || ash_json_count(value) != 2) {
        ash_json_fail(value, "\"%s\" must be a whole number or [lowest, highest]", key);
        return fallback;
    }
    Range range = {ash_json_int(ash_json_at(value, 0), NULL, min, min, max),
                   ash_json_int(ash_json_at(value, 1), NULL, max, min, max)};
    if (range.low > range.high) ash_json_fail(value, "\"%s\" must give its lowest first", key);
    return range;
}

int preset_find_member(AshJson *object, const char *name, const char *noun, const AshJson *place) {
    Suggestion suggestion = {.word = name};
    for (int i = 0; i < ash_json_count(object); i++) {
        const char *key = ash_json_key(ash_json_at(object, i));
        if (strcmp(key, name) == 0) return i;
        suggestion_consider(&suggestion, key);
    }
    ash_json_fail(place, "unknown %s \"%s\"%s", noun, name, suggestion_hint(&suggestion));
    return -1;
}

static void read_floor_and_sea(PresetReader *reader, AshJson *root) {
    Preset *preset = reader->preset;
    AshJson *floor = ash_json_object(root, "floor");
    preset->floor_y = ash_json_int(floor, "y", 0, ASH_MIN_Y, MAX_GROUND_Y);
    preset->floor = floor ? preset_read_material(reader, floor, "block", "bedrock")
                          : preset_material(reader, root, "bedrock");
    preset->stone = preset_read_material(reader, root, "stone", "stone");

    AshJson *sea = ash_json_object(root, "sea");
    preset->sea = preset_read_material(reader, sea, "block", "water");
    int level = ash_json_int(sea, "level", 62, ASH_MIN_Y, MAX_GROUND_Y);
    preset->sea_level = preset->sea == MATERIAL_AIR ? NO_LEVEL : level;
}

static void read_overhangs(PresetReader *reader, AshJson *json) {
    reader->salt = preset_salt("overhangs");
    reader->preset->overhangs = (Overhangs){
        .reach = preset_read_field(reader, ash_json_require(json, "reach"), 0),
        .size = ash_json_number(json, "size", 32, 4, 1000),
        .thickness = ash_json_number(json, "thickness", 9, 4, 1000),
    };
}

static void read_caves(PresetReader *reader, AshJson *json) {
    Caves *caves = &reader->preset->caves;
    reader->salt = preset_salt("caves");
    caves->present = json != NULL;
    caves->y = preset_read_range(json, "y", (Range){4, 110}, ASH_MIN_Y, MAX_GROUND_Y);
    caves->size = ash_json_number(json, "size", 90, 16, 1000);
    caves->width = ash_json_number(json, "width", 5, 0, 32);
    caves->chambers = ash_json_number(json, "chambers", 0.3, 0, 1);
    caves->roof = preset_read_field(reader, ash_json_get(json, "roof"), 0);

    AshJson *lava = ash_json_object(json, "lava");
    caves->lava = preset_read_material(reader, lava, "block", "lava");
    caves->lava_level = ash_json_int(lava, "level", caves->y.low + 4, ASH_MIN_Y, MAX_GROUND_Y);
    if (caves->lava == MATERIAL_AIR) caves->lava_level = NO_LEVEL;
}

static void read_ores(PresetReader *reader, AshJson *ores) {
    for (int i = 0; i < ash_json_count(ores); i++) {
        AshJson *member = ash_json_at(ores, i), *json = ash_json_object(member, NULL);
        Ore ore = {
            .material = preset_material(reader, member, ash_json_key(member)),
            .y = preset_read_range(json, "y", (Range){1, 64}, ASH_MIN_Y, MAX_GROUND_Y),
            .veins = ash_json_number(json, "veins", 8, 0, 1000),
            .size = ash_json_int(json, "size", 8, 1, 256),
        };
        ARRAY_PUSH(reader->preset->ores, ore);
    }
}

void preset_read(Preset *preset, AshJson *root, const BlockTable *blocks, PresetFiles *files) {
    *preset = (Preset){0};
    if (!ash_json_object(root, NULL)) return;
    PresetReader reader = {.preset = preset, .blocks = blocks, .files = files};
    ARRAY_PUSH(preset->blocks, ASH_AIR);
    files->embedded = ash_json_object(root, "embedded");
    json_skip(files->embedded);
    ash_json_string(root, "description", NULL);
    ash_json_string(root, "extends", NULL);

    read_floor_and_sea(&reader, root);
    preset_read_fields(&reader, root);
    read_overhangs(&reader, ash_json_object(root, "overhangs"));
    read_caves(&reader, ash_json_object(root, "caves"));
    read_ores(&reader, ash_json_object(root, "ores"));
    preset_read_biomes(&reader, root);
    preset_read_structures(&reader, root);
    reader.salt = preset_salt("spawn");
    preset->spawn = preset_read_field(&reader, ash_json_get(root, "spawn"), 0);
    preset->creature_density = ash_json_number(root, "creatures", 1, 0, 8);

    ash_json_report_unknown(root);
    free(reader.named);
}

bool preset_parse(Preset *preset, const char *text, const BlockTable *blocks, AshError *error) {
    AshProblems problems = {0};
    AshJson *root = ash_json_parse("the world's preset", text, &problems);
    preset_read(preset, root, blocks, &(PresetFiles){0});
    ash_json_free(root);
    if (ash_problems_finish(&problems, error)) return true;
    preset_free(preset);
    return false;
}

void preset_free(Preset *preset) {
    for (int i = 0; i < preset->nodes.count; i++) {
        free(preset->nodes.items[i].points);
        free(preset->nodes.items[i].picture.image.pixels);
    }
    for (int i = 0; i < preset->biomes.count; i++) {
        Biome *biome = &preset->biomes.items[i];
        free(biome->name);
        free(biome->conditions.items);
        free(biome->strata.items);
        free(biome->trees.items);
        free(biome->plants.items);
    }
    for (int i = 0; i < preset->structures.count; i++) {
        free(preset->structures.items[i].template.cells);
    }
    free(preset->blocks.items);
    free(preset->nodes.items);
    free(preset->biomes.items);
    free(preset->trees.items);
    free(preset->ores.items);
    free(preset->structures.items);
    *preset = (Preset){0};
}
