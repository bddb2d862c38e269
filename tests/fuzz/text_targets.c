/* Fuzz targets for text, and for the files that people write in JSON. */
#include <string.h>

#include "ashlar/scene.h"
#include "base/text.h"
#include "fuzz/target.h"
#include "terrain/terrain.h"

/* Text */

static bool run_text(Bytes input) {
    AshError error;
    char *text = text_decode("input", input.data, input.size, &error);
    if (!text) return false;
    assert_null(strchr(text, '\r'));
    Text again = {0};
    for (const char *cursor = text; *cursor;) text_add_character(&again, utf8_next(&cursor));
    assert_string_equal(again.chars ? again.chars : "", text);
    free(again.chars);
    free(text);
    return true;
}

static void add_texts(Seeds *seeds) {
    static const char LITTLE[] = "\xff\xfeh\0\r\0\n\0\x3d\xd8\0\xde", BIG[] = "\0h\0i\0\r\0\xe9";
    seeds_add(seeds, LITTLE, sizeof LITTLE - 1);
    seeds_add(seeds, BIG, sizeof BIG - 1);
    seeds_add_text(seeds, "\xef\xbb\xbfna\xc3\xafve\r\n\xe2\x82\xac \xf0\x9f\x98\x80\n");
    seeds_add_text(seeds, "\x93na\xefve\x94\r\x80");
}

const FuzzTarget FUZZ_TEXT = {"text", run_text, add_texts, 2000, false};

/* JSON */

/* NULL if `text` is not JSON. */
static char *rewrite_json(const char *text) {
    AshProblems problems = {0};
    AshJson *root = ash_json_parse("input", text, &problems);
    char *written = NULL;
    if (root) {
        AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
        ash_json_begin_array(writer, NULL);
        ash_json_put_value(writer, NULL, root);
        written = ash_json_finish(writer);
    }
    ash_json_free(root);
    ash_problems_finish(&problems, NULL);
    return written;
}

static bool run_json(Bytes input) {
    AshError error;
    char *text = text_decode("input", input.data, input.size, &error);
    if (!text) return false;
    char *written = rewrite_json(text);
    char *edited = ash_json_edit(text, (const char *[]){"a", "b", NULL}, "1", &error);
    char *edited_again = edited && written ? rewrite_json(edited) : NULL;
    bool accepted = written != NULL;
    if (edited && accepted) assert_contains(edited_again, "\"b\"");
    free(edited_again);
    free(edited);
    free(written);
    free(text);
    return accepted;
}

static void add_json(Seeds *seeds) {
    seeds_add_text(seeds, "// one\n{\"a\": {\"b\": [1, -2.5e3, null,], /* two */ \"c\": true},\n"
                          " \"d\": \"\\u00e9\\n\", \"e\": \"maps\\valley.png\",}");
    seeds_add_files(seeds, "examples/*/project.json");
}

const FuzzTarget FUZZ_JSON = {"json", run_json, add_json, 1000, true};

/* Presets */

static bool generate(const char *preset) {
    AshError error;
    Terrain *terrain = terrain_create(preset, 1, &fuzz_content()->blocks, &error);
    if (!terrain) return false;
    TerrainScratch *scratch = terrain_scratch_create();
    Column *column = column_create(column_at(0, 0));
    terrain_generate(terrain, scratch, column);
    column_release(column);
    terrain_scratch_free(scratch);
    terrain_free(terrain);
    return true;
}

/* The input is tried as a file and, failing that, as the text that a world stores. */
static bool run_preset(Bytes input) {
    static const char *path;
    if (!path) path = scratch_file("preset/input.json", "");
    fuzz_write(path, input);
    AshError error;
    char *resolved = terrain_resolve_preset(fuzz_content(), path, &error);
    bool accepted = generate(resolved ? resolved : (const char *)input.data);
    if (resolved) assert_true(accepted);
    free(resolved);
    return accepted;
}

static void add_presets(Seeds *seeds) {
    seeds_add_files(seeds, "packs/base/presets/*.json");
    AshError error;
    char *stored = terrain_resolve_preset(fuzz_content(), "default", &error);
    assert_ok(stored, error);
    seeds_add_text(seeds, stored);
    free(stored);
}

const FuzzTarget FUZZ_PRESET = {"preset", run_preset, add_presets, 40, true};

/* Blocks */

/* Program data whose base pack has only the textures, so that the input is all there is to read. */
static const char *make_bare_data(void) {
    scratch_file("bare/packs/base/pack.json", "{\"format\": 1}");
    AshNames names = ash_folder_list("packs/base/textures");
    for (int i = 0; i < names.count; i++) {
        char *copy = string_format("bare/packs/base/textures/%s", names.items[i]);
        AshError error;
        Bytes file;
        assert_ok(file_read(strchr(copy, '/') + 1, FUZZ_MAX_BYTES, &file, &error), error);
        fuzz_write(scratch_file(copy, ""), file);
        free(file.data);
        free(copy);
    }
    ash_names_free(&names);
    return scratch_path("bare");
}

static bool run_blocks(Bytes input) {
    static const char *data, *path;
    if (!data) {
        data = make_bare_data();
        path = scratch_file("bare/packs/base/blocks/input.json", "");
    }
    fuzz_write(path, input);
    AshProblems problems = {0};
    setenv("ASHLAR_DATA", data, true);
    AshContent *content = content_read(&(ContentDesc){0}, &problems);
    unsetenv("ASHLAR_DATA");
    assert_non_null(content);
    bool accepted = ash_problems_finish(&problems, NULL);
    /* Worlds store names, so each must lead back to its own block. */
    for (int i = 0; accepted && i < ash_block_count(content); i++) {
        AshError error;
        AshBlock found;
        const char *name = ash_block_info(content, (AshBlock)i)->name;
        assert_ok(ash_block_find(content, name, &found, &error), error);
        assert_int_equal(found, i);
    }
    content_free(content);
    return accepted;
}

static void add_blocks(Seeds *seeds) {
    seeds_add_files(seeds, "packs/base/blocks/*.json");
    seeds_add_text(seeds, "{\"a\": {\"texture\": \"stone\", \"shape\": \"stairs\"},\n"
                          " \"b\": {\"texture\": \"dirt\", \"shape\": \"slab\"}}");
}

const FuzzTarget FUZZ_BLOCKS = {"blocks", run_blocks, add_blocks, 60, true};

/* Scenes */

static char *rewrite_scene(const char *text, AshError *error) {
    static const char *const PACKS[] = {"examples/gallery", "examples/gem_hunt", "examples/wander"};
    AshSceneDesc desc = {.packs = PACKS, .pack_count = COUNT_OF(PACKS)};
    AshProblems problems = {0};
    AshScene *scene = ash_scene_parse(&desc, "input", text, &problems);
    ash_problems_finish(&problems, error);
    char *written = scene ? ash_scene_to_text(scene) : NULL;
    ash_scene_destroy(scene);
    return written;
}

/* A scene that loads must load again once it is saved. */
static bool run_scene(Bytes input) {
    AshError error;
    char *written = rewrite_scene((const char *)input.data, &error);
    if (!written) return false;
    char *again = rewrite_scene(written, &error);
    assert_ok(again, error);
    assert_string_equal(again, written);
    free(again);
    free(written);
    return true;
}

static void add_scenes(Seeds *seeds) {
    seeds_add_files(seeds, "examples/*/scenes/*.json");
}

const FuzzTarget FUZZ_SCENE = {"scene", run_scene, add_scenes, 200, true};
