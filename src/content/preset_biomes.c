/* Reads a preset's biomes and the kinds of tree that grow in them. */
#include <math.h>

#include "content/preset_reader.h"

static const AshColor DEFAULT_TINTS[TINT_COUNT] = {{124, 189, 74, 255}, {88, 164, 52, 255}};

static TreeKind read_tree(PresetReader *reader, AshJson *json) {
    static const char *const SHAPES[] = {"round", "cone", "flat", "palm", NULL};
    return (TreeKind){
        .trunk = preset_read_material(reader, json, "trunk", "log"),
        .leaves = preset_read_material(reader, json, "leaves", "leaves"),
        .shape = (CrownShape)ash_json_choice(json, "shape", CROWN_ROUND, SHAPES),
        .height = preset_read_range(json, "height", (Range){5, 7}, 1, MAX_TREE_HEIGHT),
        .radius = preset_read_range(json, "radius", (Range){2, 2}, 1, MAX_CROWN_RADIUS),
        .crown_height = preset_read_range(json, "crown_height", (Range){4, 5}, 1, MAX_TREE_HEIGHT),
    };
}

static void read_conditions(PresetReader *reader, AshJson *when, Biome *biome) {
    const double limit = PRESET_MAX_NUMBER;
    for (int i = 0; i < ash_json_count(when); i++) {
        AshJson *member = ash_json_at(when, i), *json = ash_json_object(member, NULL);
        Condition condition = {
            .field = preset_named_field(reader, member, ash_json_key(member)),
            .above = ash_json_number(json, "above", -HUGE_VAL, -limit, limit),
            .below = ash_json_number(json, "below", HUGE_VAL, -limit, limit),
            .sharpness = 1 / ash_json_number(json, "blend", 0.15, 1e-6, limit),
        };
        if (json && !ash_json_get(json, "above") && !ash_json_get(json, "below")) {
            ash_json_fail(json, "a range needs \"above\", \"below\" or both");
        } else if (condition.above >= condition.below) {
            ash_json_fail(json, "nothing is both above %g and below %g", condition.above,
                          condition.below);
        }
        ARRAY_PUSH(biome->conditions, condition);
    }
}

/* A field, but a plain number must lie in a range. */
static Field read_amount(PresetReader *reader, AshJson *value, double fallback, double max) {
    if (ash_json_kind(value) != ASH_JSON_NUMBER) return preset_read_field(reader, value, fallback);
    return (Field){.offset = ash_json_number(value, NULL, fallback, 0, max)};
}

static void read_strata(PresetReader *reader, AshJson *list, Strata *strata) {
    for (int i = 0; i < ash_json_count(list); i++) {
        AshJson *json = ash_json_object(ash_json_at(list, i), NULL);
        Stratum stratum = {
            .material = preset_read_material(reader, json, "block", NULL),
            .depth = read_amount(reader, ash_json_get(json, "depth"), 1, ASH_MAX_Y - ASH_MIN_Y),
        };
        ARRAY_PUSH(*strata, stratum);
    }
}

/* Keys name the trees in `kinds` if `of_trees`, and blocks otherwise. */
static void read_chances(PresetReader *reader, AshJson *json, bool of_trees, AshJson *kinds,
                         Chances *chances) {
    double total = 0;
    for (int i = 0; i < ash_json_count(json); i++) {
        AshJson *member = ash_json_at(json, i);
        const char *name = ash_json_key(member);
        Chance chance = {
            .what = of_trees ? preset_find_member(kinds, name, "tree", member)
                             : preset_material(reader, member, name),
            .chance = read_amount(reader, ash_json_get(json, name), 0, 1),
        };
        if (chance.chance.scale == 0) total += chance.chance.offset;
        ARRAY_PUSH(*chances, chance);
    }
    if (total > 1.000001) ash_json_fail(json, "the chances add up to %g, more than 1", total);
}

static Biome read_biome(PresetReader *reader, AshJson *member, AshJson *trees) {
    AshJson *json = ash_json_object(member, NULL), *tint = ash_json_object(json, "tint");
    Biome biome = {
        .name = string_copy(ash_json_key(member)),
        .priority = ash_json_int(json, "priority", 0, -1000, 1000),
        .sea_surface = preset_read_material(reader, json, "sea_surface", "air"),
        .tinted = tint != NULL,
    };
    if (biome.sea_surface == MATERIAL_AIR) biome.sea_surface = reader->preset->sea;
    biome.tints[TINT_GRASS] = ash_json_color(tint, "grass", DEFAULT_TINTS[TINT_GRASS]);
    biome.tints[TINT_FOLIAGE] = ash_json_color(tint, "foliage", DEFAULT_TINTS[TINT_FOLIAGE]);
    reader->salt = ~preset_salt(biome.name); /* a field may have the same name */
    read_conditions(reader, ash_json_object(json, "when"), &biome);
    read_strata(reader, ash_json_array(json, "strata"), &biome.strata);
    read_chances(reader, ash_json_object(json, "trees"), true, trees, &biome.trees);
    read_chances(reader, ash_json_object(json, "plants"), false, NULL, &biome.plants);
    return biome;
}

static bool tried_before(const Biome *biome, const Biome *other) {
    if (biome->conditions.count == 0) return false;
    return other->conditions.count == 0 || biome->priority > other->priority;
}

static void insert_biome(Preset *preset, Biome biome) {
    ARRAY_PUSH(preset->biomes, biome);
    Biome *biomes = preset->biomes.items;
    for (int i = preset->biomes.count - 1; i > 0 && tried_before(&biome, &biomes[i - 1]); i--) {
        biomes[i] = biomes[i - 1];
        biomes[i - 1] = biome;
    }
}

void preset_read_biomes(PresetReader *reader, AshJson *root) {
    Preset *preset = reader->preset;
    AshJson *trees = ash_json_object(root, "trees");
    preset->tree_spacing = ash_json_int(root, "tree_spacing", 7, 3, 64);
    for (int i = 0; i < ash_json_count(trees); i++) {
        ARRAY_PUSH(preset->trees, read_tree(reader, ash_json_object(ash_json_at(trees, i), NULL)));
    }

    AshJson *biomes = ash_json_object(ash_json_require(root, "biomes"), NULL);
    const char *fallback = NULL;
    for (int i = 0; i < ash_json_count(biomes); i++) {
        AshJson *member = ash_json_at(biomes, i);
        Biome biome = read_biome(reader, member, trees);
        if (biome.conditions.count == 0) {
            if (fallback) {
                json_fail_at_key(member, "\"%s\" needs a \"when\": \"%s\" already takes the rest",
                                 biome.name, fallback);
            }
            fallback = biome.name;
            biome.tinted = true;
        }
        if (i == MAX_BIOMES) json_fail_at_key(member, "a preset may have %d biomes", MAX_BIOMES);
        insert_biome(preset, biome);
    }
    if (biomes && !fallback) {
        ash_json_fail(biomes, "one biome must have no \"when\", to take what the others leave");
    }
}
