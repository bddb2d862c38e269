/* Fuzz targets for the files of a pack. */
#include <string.h>

#include "content/foreign.h"
#include "content/sky.h"
#include "content/sounds.h"
#include "fuzz/target.h"
#include "terrain/terrain.h"

/* Presets */

static bool generate(const char *preset, ColumnPos position) {
    AshError error;
    Terrain *terrain = terrain_create(preset, 1, &fuzz_content()->blocks, &error);
    if (!terrain) return false;
    TerrainScratch *scratch = terrain_scratch_create();
    Column *column = column_create(position);
    terrain_generate(terrain, scratch, column);
    assert_non_null(terrain_biome(terrain, scratch, -ASH_MAX_XZ, ASH_MAX_XZ));
    column_release(column);
    terrain_scratch_free(scratch);
    terrain_free(terrain);
    return true;
}

/* The input is tried as a file and, failing that, as the text that a world stores. */
static bool run_preset(Bytes input) {
    AshError error;
    const char *path = fuzz_file("preset/input.json", input);
    char *resolved = terrain_resolve_preset(fuzz_content(), path, &error);
    int32_t place = input.size % 4 ? 0 : ASH_MAX_XZ;
    bool accepted =
        generate(resolved ? resolved : (const char *)input.data, column_at(place, -place));
    if (resolved) assert_true(accepted);
    free(resolved);
    return accepted;
}

static void add_stored_preset(Seeds *seeds) {
    AshError error;
    char *stored = terrain_resolve_preset(fuzz_content(), "default", &error);
    assert_ok(stored, error);
    seeds_add_text(seeds, stored);
    free(stored);
}

const FuzzTarget FUZZ_PRESET = {
    "preset",
    run_preset,
    60,
    true,
    .text = "{\"height\": {\"type\": \"simplex\", \"size\": 40, \"scale\": 9, \"offset\": 64},\n"
            " \"trees\": {\"oak\": {\"height\": [6, 8], \"radius\": 2}},\n"
            " \"biomes\": {\"all\": {\"strata\": [{\"block\": \"grass\", \"depth\": 2}]}}}",
    .files = "packs/base/presets/*.json",
    .add_seeds = add_stored_preset,
    .dictionary = "schemas/preset.schema.json"};

static bool run_structure(Bytes input) {
    static const char PRESET[] =
        "{\"extends\": \"flat\", \"structures\": {\"a\": {\"file\": \"a.json\", \"spacing\": 32}}}";
    fuzz_file("preset/a.json", input);
    return run_preset((Bytes){(uint8_t *)PRESET, sizeof PRESET - 1});
}

/* Content. The real base pack would take most of the time, so a small one stands in for it. */

static const char FEW_BLOCKS[] = "{\"stone\": {\"texture\": \"stone\"}, \"log\": {\"texture\": "
                                 "\"log_side\", \"orientation\": \"axis\"}}";

static void copy_from_base(const char *folder) {
    char *from = path_join("packs/base", folder);
    AshNames names = ash_folder_list(from);
    for (int i = 0; i < names.count; i++) {
        char *copy = string_format("small/%s/%s", from, names.items[i]);
        AshError error;
        Bytes file;
        assert_ok(file_read(strchr(copy, '/') + 1, FUZZ_MAX_BYTES, &file, &error), error);
        fuzz_file(copy, file);
        free(file.data);
        free(copy);
    }
    ash_names_free(&names);
    free(from);
}

/* Worlds store names, so each must lead back to its own block. */
static void assert_names_lead_back(const AshContent *content) {
    for (int i = 0; i < ash_block_count(content); i++) {
        AshError error;
        AshBlock found;
        const char *name = ash_block_info(content, (AshBlock)i)->name;
        assert_ok(ash_block_find(content, name, &found, &error), error);
        assert_int_equal(found, i);
    }
}

static bool read_content(const ContentDesc *desc) {
    static const char *data;
    if (!data) {
        data = scratch_path("small");
        scratch_file("small/packs/base/pack.json", "{}");
        scratch_file("small/packs/base/blocks/few.json", FEW_BLOCKS);
        scratch_file("small/packs/base/models/gloam.glb", "");
        copy_from_base("textures");
    }
    AshProblems problems = {0};
    setenv("ASHLAR_DATA", data, true);
    AshContent *content = content_read(desc, &problems);
    unsetenv("ASHLAR_DATA");
    assert_non_null(content);
    bool accepted = ash_problems_finish(&problems, NULL);
    if (accepted) assert_names_lead_back(content);
    content_free(content);
    return accepted;
}

/* Makes a pack whose only file is the input. The caller frees the folder's path. */
static char *make_pack(const char *file, Bytes input) {
    char *name = string_format("pack-%.4s/%s", file, file);
    const char *path = fuzz_file(name, input);
    free(name);
    return string_format("%.*s", (int)(strlen(path) - strlen(file)), path);
}

static bool read_pack_with(const char *file, Bytes input) {
    char *pack = make_pack(file, input);
    bool accepted = read_content(&(ContentDesc){(const char *[]){pack}, .pack_count = 1});
    free(pack);
    return accepted;
}

static bool run_blocks(Bytes input) {
    return read_pack_with("blocks/input.json", input);
}

/* Each block of the base pack alone: such a seed is quick, and every change to it counts. */
static void add_single_blocks(Seeds *seeds) {
    Seeds files = {0};
    seeds_add_files(&files, "packs/base/blocks/*.json");
    for (int file = 0; file < files.count; file++) {
        AshProblems problems = {0};
        AshJson *root = ash_json_parse("seed", (const char *)files.items[file].data, &problems);
        for (int i = 0; i < ash_json_count(root); i++) {
            AshJson *block = ash_json_at(root, i);
            if (!ash_json_get(block, "shape") && !ash_json_get(block, "drops")) continue;
            AshJsonWriter *writer = ash_json_start(ASH_JSON_INDENTED);
            ash_json_begin_object(writer, NULL);
            ash_json_put_value(writer, ash_json_key(block), block);
            char *text = ash_json_finish(writer);
            seeds_add_text(seeds, text);
            free(text);
        }
        ash_json_free(root);
        ash_problems_finish(&problems, NULL);
    }
    seeds_free(&files);
}

const FuzzTarget FUZZ_BLOCKS = {"blocks",
                                run_blocks,
                                300,
                                true,
                                .text =
                                    "{\"a\": {\"texture\": \"stone\", \"shape\": \"stairs\"},\n "
                                    "\"b\": {\"extends\": \"a\", \"shape\": \"slab\"}}",
                                .files = "packs/base/blocks/*.json",
                                .add_seeds = add_single_blocks,
                                .dictionary = "schemas/blocks.schema.json"};

static bool run_manifest(Bytes input) {
    return read_pack_with("pack.json", input);
}

static bool run_items(Bytes input) {
    return read_pack_with("items/input.json", input);
}

static bool run_recipes(Bytes input) {
    return read_pack_with("recipes/input.json", input);
}

static bool run_creatures(Bytes input) {
    return read_pack_with("creatures/input.json", input);
}

/* The names of blocks that a world file asks for, one a line. Any are kept; the first decides the
 * result. */
static bool run_kept_names(Bytes input) {
    AshNames names = {0};
    for (char *rest = (char *)input.data; rest;) names_add(&names, strsep(&rest, "\n"));
    read_content(&(ContentDesc){.kept_names = (const char *const *)names.items, names.count});
    ash_names_free(&names);
    return ash_block_find(fuzz_content(), (const char *)input.data, &(AshBlock){0}, NULL);
}

/* Files that are read apart from the content */

typedef void PackReader(const PackStack *packs, AshProblems *problems);

static bool read_stack_with(const char *file, Bytes input, PackReader *read) {
    char *pack = make_pack(file, input);
    AshError error;
    PackStack *packs = packs_open((const char *[]){pack}, 1, &error);
    assert_ok(packs, error);
    AshProblems problems = {0};
    read(packs, &problems);
    packs_close(packs);
    free(pack);
    return ash_problems_finish(&problems, NULL);
}

static void read_sounds(const PackStack *packs, AshProblems *problems) {
    Sounds sounds = sounds_read(packs, problems);
    sounds_free(&sounds);
}

static bool run_sounds(Bytes input) {
    return read_stack_with("sounds/input.json", input, read_sounds);
}

static bool run_sky(Bytes input) {
    return read_stack_with("sky.json", input, sky_check);
}

static void assert_translates(const ForeignTable *table, const char *name) {
    AshBlock block = foreign_to_block(table, name).block;
    char *exported = foreign_from_block(table, block);
    assert_int_equal(foreign_to_block(table, exported).block, block);
    free(exported);
}

/* The rules are tried on the names that they themselves hold. */
static bool run_import_rules(Bytes input) {
    AshProblems problems = {0};
    ForeignTable table = {.content = fuzz_content()};
    foreign_table_add(&table, ash_json_parse("input", (const char *)input.data, &problems));
    for (RuleKind kind = 0; problems.count == 0 && kind < RULE_KIND_COUNT; kind++) {
        for (int i = 0; i < table.rules[kind].count && i < 4; i++) {
            const char *pattern = table.rules[kind].items[i].pattern;
            char *name = string_format(kind == RULES_IDS ? "legacy:%s:5" : "%s", pattern);
            assert_translates(&table, name);
            free(name);
        }
    }
    foreign_table_free(&table);
    return ash_problems_finish(&problems, NULL);
}

/* A name from a schematic's palette, by the base pack's rules. */
static bool run_foreign_name(Bytes input) {
    static AshProblems problems;
    static ForeignTable table;
    if (!table.content) table = foreign_table_read(fuzz_content(), &problems);
    assert_translates(&table, (const char *)input.data);
    return !foreign_to_block(&table, (const char *)input.data).is_stand_in;
}

static void add_foreign_names(Seeds *seeds) {
    seeds_add_text(seeds, "legacy:64:13");
    seeds_add_text(seeds, "ashlar:log[axis=x]");
}

#define SCHEMA(name) "schemas/" name ".schema.json"

static const FuzzTarget PACK_PARTS[] = {
    {"manifest", run_manifest, 60, true,
     "{\"title\": \"A\", \"aliases\": {\"rock\": \"stone\"}, \"textures\": {\"log_side\": "
     "{\"image\": \"water\", \"fps\": 6},\n"
     " \"stone\": {\"image\": \"dirt\", \"overlay\": \"fern\", \"overlay_tint\": \"grass\"}}}",
     "packs/base/pack.json", .dictionary = SCHEMA("pack")},
    {"items", run_items, 60, true,
     "{\"log\": {\"groups\": [\"logs\"], \"fuel_seconds\": 12},\n"
     " \"stone\": {\"extends\": \"log\", \"tool\": \"axe\", \"uses\": 9, \"stack\": 1}}",
     "packs/base/items/*.json", .dictionary = SCHEMA("items")},
    {"recipes", run_recipes, 60, true,
     "{\"log\": {\"pattern\": [\"SS\", \" S\"], \"key\": {\"S\": \"stone\"}, \"count\": 4},\n"
     " \"stone\": {\"shapeless\": [\"log\", \"log\"]}}",
     "packs/base/recipes/*.json", .dictionary = SCHEMA("recipes")},
    {"creatures", run_creatures, 60, true,
     "{\"a\": {\"model\": \"models/gloam.glb\", \"spawn\": {\"light\": [0, 4], \"ground\": "
     "[\"stone\"]},\n"
     " \"drops\": [{\"item\": \"log\", \"up_to\": 2}]}, \"b\": {\"extends\": \"a\"}}",
     "packs/base/creatures/*.json", .dictionary = SCHEMA("creatures")},
    {"kept_names", run_kept_names, 60, true,
     .text = "log[axis=x]\nruby[cut=4,lit=true]\nstone[a=b]\nair"},
    {"sounds", run_sounds, 60, true, .files = "packs/base/sounds/*.json",
     .dictionary = SCHEMA("sounds")},
    {"sky", run_sky, 40, true, .files = "packs/base/sky.json", .dictionary = SCHEMA("sky")},
    {"structure", run_structure, 40, true, .files = "packs/base/structures/*.json",
     .dictionary = SCHEMA("structure")},
    {"import_rules", run_import_rules, 100, true,
     "{\"blocks\": {\"oak_log\": \"log\", \"grass_block[snowy=true]\": \"snowy_grass\"},\n"
     " \"states\": {\"*[type=top]\": \"[half=top]\"}, \"shapes\": {\"*_slab\": \"*_slab*\"},\n"
     " \"materials\": {\"*oak*\": \"planks\"}, \"ids\": {\"17\": \"{oak,birch}_log[axis={y,x}]\"}}",
     .dictionary = "packs/base/import.json"},
    {"foreign_name", run_foreign_name, 100, true, "minecraft:oak_stairs[facing=east,half=top]",
     .add_seeds = add_foreign_names, .dictionary = "packs/base/import.json"},
};

const FuzzTarget FUZZ_PACK = {"pack", .parts = PACK_PARTS, COUNT_OF(PACK_PARTS)};
