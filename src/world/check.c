/* Checking runs the same readers as playing does, and keeps all that they report. */
#include "ashlar/check.h"

#include <string.h>

#include "ashlar/model.h"
#include "base/suggest.h"
#include "base/text.h"
#include "content/foreign_table.h"
#include "content/preset.h"
#include "content/sky.h"
#include "content/sounds.h"
#include "formats/image.h"
#include "store/salvage.h"
#include "store/schema.h"
#include "terrain/terrain.h"
#include "world/places.h"

static const char *const pack_entries[] = {
    "pack.json", "project.json", "sky.json", "import.json", "blocks", "textures",
    "presets",   "structures",   "shaders",  "images",      "items",  "recipes",
    "models",    "creatures",    "sounds",   "init.lua",    "init.py"};

static AshContent *read_content(const AshNames *packs, const AshNames *kept,
                                AshProblems *problems) {
    ContentDesc desc = {(const char *const *)packs->items, packs->count,
                        (const char *const *)kept->items, kept->count};
    return content_read(&desc, problems);
}

/* Packs */

/* Files that the readers pass over without a word, because their names are a little off. */
static void check_entry_names(const char *pack, AshProblems *problems) {
    enum { SLIP = 2 }; /* edits */
    AshNames names = ash_folder_list(pack);
    bool has_content = false;
    for (int i = 0; i < names.count; i++) {
        Suggestion suggestion = {.word = names.items[i]};
        for (int n = 0; n < COUNT_OF(pack_entries); n++) {
            suggestion_consider(&suggestion, pack_entries[n]);
        }
        bool is_near = suggestion.best && suggestion.cost <= SLIP;
        has_content |= is_near;
        if (!is_near || pack_has(pack, suggestion.best)) continue;
        ash_problems_add(problems, pack, 0, 0, "nothing reads \"%s\"%s", names.items[i],
                         suggestion_hint(&suggestion));
    }
    if (!has_content) {
        ash_problems_add(problems, pack, 0, 0,
                         "this is not a pack: it has no pack.json, blocks, textures or presets");
    }
    ash_names_free(&names);
}

/* A pack is not finished while one of its models lacks a texture. */
static void check_model(const char *path, AshProblems *problems) {
    AshModelInfo info;
    AshError error;
    if (!ash_model_inspect(path, &info, &error)) problems_add_error(problems, &error);
    for (int i = 0; i < info.warnings.count; i++)
        ash_problems_add(problems, NULL, 0, 0, "%s", info.warnings.items[i]);
    ash_model_info_free(&info);
}

static void check_file(const AshContent *content, const char *path, const char *folder,
                       AshProblems *problems) {
    AshError error;
    AshImage image = {0};
    if (path_has_extension(path, ".json.txt")) {
        ash_problems_add(problems, path, 0, 0, "nothing reads this; remove \".txt\" from its name");
    } else if (ash_is_model_path(path)) {
        check_model(path, problems);
    } else if (image_has_extension(path)) {
        if (!ash_image_load(path, &image, &error)) problems_add_error(problems, &error);
    } else if (path_has_extension(path, ".json") && strcmp(folder, "presets") == 0) {
        size_t length = strlen(path_name(path)) - strlen(".json");
        char *name = string_format("%.*s", (int)length, path_name(path));
        preset_check(content, name, problems);
        free(name);
    } else if (path_has_extension(path, ".json")) {
        ash_json_free(ash_json_load(path, problems));
    }
    free(image.pixels);
}

/* This reaches the files that nothing names yet, too. */
static void check_folder(const AshContent *content, const char *pack, const char *folder,
                         AshProblems *problems) {
    AshNames names = pack_list(pack, folder);
    AshError error;
    for (int i = 0; i < names.count; i++) {
        char *inside = path_join(folder, names.items[i]);
        char *path = pack_find(pack, inside, &error);
        if (path) check_file(content, path, folder, problems);
        if (!path) problems_add_error(problems, &error);
        free(path);
        free(inside);
    }
    char *own = pack_has(pack, folder) ? pack_find(pack, folder, &error) : string_copy("");
    if (!own) problems_add_error(problems, &error);
    free(own);
    ash_names_free(&names);
}

static void check_pack(const char *folder, AshNames *packs, AshProblems *problems) {
    names_add(packs, folder);
    AshContent *content = read_content(packs, &(AshNames){0}, problems);
    char *pack = path_resolve(folder); /* as the readers name it, so that repeats are merged */
    if (content && pack) {
        check_entry_names(pack, problems);
        sky_check(content->packs, problems);
        sounds_check(content, problems);
        ForeignTable imports = foreign_table_read(content, problems);
        foreign_table_free(&imports);
        check_folder(content, pack, ITEM_PICTURES, problems);
        for (int i = 0; i < COUNT_OF(pack_entries); i++) {
            check_folder(content, pack, pack_entries[i], problems);
        }
    }
    free(pack);
    content_free(content);
}

/* Single files */

static bool is_named(const char *path, const char *name) {
    return text_equal_in_any_case(path_name(path), name);
}

/* The folder of the pack that a file has its place in, or NULL. The caller frees it. */
static char *pack_around(const char *path, bool *is_preset) {
    char *real = path_resolve(path), *folder = path_folder(real ? real : path);
    char *above = path_folder(folder), *pack = NULL;
    bool is_in_root =
        is_named(path, "pack.json") || is_named(path, "sky.json") || is_named(path, "import.json");
    *is_preset = !is_in_root && !is_named(folder, "blocks") && !is_named(folder, "structures") &&
                 !is_named(folder, "items") && !is_named(folder, "recipes") &&
                 !is_named(folder, "creatures");
    if (is_in_root) {
        pack = string_copy(folder);
    } else if (!*is_preset || is_named(folder, "presets")) {
        pack = string_copy(above);
    }
    free(real);
    free(folder);
    free(above);
    return pack;
}

static const char *check_json_file(const char *path, AshNames *packs, AshProblems *problems) {
    bool is_preset;
    char *pack = pack_around(path, &is_preset);
    if (is_preset) {
        if (pack) names_add(packs, pack);
        AshContent *content = read_content(packs, &(AshNames){0}, problems);
        char *file = path_join(preset_is_path(path) ? "" : ".", path);
        if (content) preset_check(content, file, problems);
        free(file);
        content_free(content);
    } else {
        check_pack(pack, packs, problems);
    }
    free(pack);
    return is_preset ? "preset" : "pack";
}

static bool looks_like_json(const char *path) {
    if (path_has_extension(path, ".json")) return true;
    char *text = ash_file_read_text(path, NULL);
    const char *start = text ? text + strspn(text, " \t\n") : "";
    bool is_json = *start == '{' || *start == '/';
    free(text);
    return is_json;
}

/* Worlds */

static void check_sections(Store *store, const BlockTable *table, AshProblems *problems) {
    int count = 0;
    ColumnPos *positions = store_list_columns(store, &count);
    for (int i = 0; i < count; i++) store_check_column(store, table, positions[i], problems);
    free(positions);
}

/* The packs that a world remembers and that can be used, then the further ones. */
static AshNames packs_of_world(const char *path, const WorldInfo *info, const AshNames *further,
                               AshProblems *problems) {
    for (int i = 0; i < info->packs.count && further->count == 0; i++) {
        const char *trouble = places_pack_trouble(info, info->packs.items[i]);
        if (trouble)
            ash_problems_add(problems, path, 0, 0, "%s: %s", info->packs.items[i], trouble);
    }
    AshNames packs = places_packs(info);
    for (int i = 0; i < further->count; i++) names_add(&packs, further->items[i]);
    return packs;
}

static void check_saved(const char *path, Store *store, const WorldInfo *info,
                        const AshNames *further, AshProblems *problems) {
    AshNames packs = packs_of_world(path, info, further, problems);
    AshContent *content = read_content(&packs, &info->block_names, problems);
    ash_names_free(&packs);
    if (!content) return;
    const BlockTable *table = &content->blocks;
    for (int i = 0; i < table->state_count; i++) {
        if (!block_has(table, (AshBlock)i, BLOCK_PLACEHOLDER)) continue;
        ash_problems_add(problems, path, 0, 0,
                         "no pack defines the block \"%s\"; it is kept, and "
                         "shown as a placeholder",
                         table->states[i].name);
    }
    AshError error;
    Terrain *terrain = terrain_create(info->preset, info->seed, table, &error);
    if (terrain) terrain_free(terrain);
    if (!terrain) ash_problems_add(problems, path, 0, 0, "%s", error.message);
    sky_check(content->packs, problems);
    check_sections(store, table, problems);
    content_free(content);
}

/* For a file that SQLite cannot read whole. Says nothing of one that was never a world. */
static void check_pages(const char *path, AshProblems *problems) {
    Bytes bytes = {0};
    HeldFile *file = held_file_open(path, NULL);
    bool readable = file && !schema_is_newer(file);
    held_file_close(file);
    if (!readable || !file_read(path, MAX_SALVAGE_BYTES, &bytes, NULL)) return;
    Salvage salvage = salvage_world(bytes, path, problems);
    if (salvage.rows > 0) {
        ash_problems_add(problems, path, 0, 0, "`ashlar repair` can copy what is left of it");
    }
    database_close(&salvage.database);
    free(bytes.data);
}

static void check_world(const AshCheckDesc *desc, const AshNames *packs, AshProblems *problems) {
    const char *path = desc->path;
    AshError error;
    WorldInfo info = {0};
    Store *store = store_open_read_only(path, &error);
    bool sound = store && store_read_info(store, &info, &error) &&
                 (store_has_sound_pages(store) ||
                  ash_fail(&error, "%s: some of the file's pages are damaged", path));
    if (sound && desc->trust) places_allow_all(&info);
    if (sound) store_check_records(store, problems);
    if (sound) check_saved(path, store, &info, packs, problems);
    world_info_free(&info);
    store_close(store);
    if (sound) return;
    problems_add_error(problems, &error);
    check_pages(path, problems);
}

/* The whole */

static int compare_problems(const void *first, const void *second) {
    const AshProblem *a = first, *b = second;
    return strverscmp(a->message, b->message);
}

const char *ash_check(const AshCheckDesc *desc, AshProblems *problems) {
    AshNames packs = {0};
    for (int i = 0; i < desc->pack_count; i++) names_add(&packs, desc->packs[i]);
    AshFileInfo file = ash_file_info(desc->path);
    const char *kind = NULL;
    if (!file.exists) {
        ash_problems_add(problems, desc->path, 0, 0, "no such file or folder");
    } else if (file.is_folder) {
        kind = "pack";
        check_pack(desc->path, &packs, problems);
    } else if (ash_is_model_path(desc->path)) {
        kind = "model";
        check_model(desc->path, problems);
    } else if (looks_like_json(desc->path)) {
        kind = check_json_file(desc->path, &packs, problems);
    } else {
        kind = "world";
        check_world(desc, &packs, problems);
    }
    ash_names_free(&packs);
    if (problems->count > 1) {
        qsort(problems->items, (size_t)problems->count, sizeof(AshProblem), compare_problems);
    }
    return kind;
}
