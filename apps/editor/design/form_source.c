#include "editor/design/form_source.h"

#include "ashlar/content.h"

#define BLOCK_FILE "blocks/blocks.json" /* for types that are in no other */

enum { MAX_EXTENDS = 32 };

/* The block files of some packs, earliest first. */
typedef struct BlockFiles {
    LIST(AshJson *) roots;
    AshNames names;
} BlockFiles;

/* Adds the paths of the files in one folder of a pack, or their names without extensions. */
static void add_file_names(AshNames *names, const char *pack, const char *folder, bool as_paths) {
    AshNames files = list_within(pack, folder);
    for (int i = 0; i < files.count; i++) {
        const char *file = files.items[i], *path = JOINED(folder, file), *dot = strrchr(file, '.');
        if (!dot || !WITHIN(pack, path, NULL)) continue;
        names_include(names, as_paths ? path : FORMAT("%.*s", (int)(dot - file), file));
    }
    ash_names_free(&files);
}

AshNames source_file_names(const Document *document, const char *folder, bool as_paths) {
    const AshSceneDesc *files = ash_project_scene_desc(document->project);
    AshNames names = {0};
    for (int i = 0; i < files->pack_count; i++)
        add_file_names(&names, files->packs[i], folder, as_paths);
    char *base = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, "packs/base", NULL);
    if (base) add_file_names(&names, base, folder, as_paths);
    ash_free(base);
    return names;
}

/* Blocks */

static void add_block_files(BlockFiles *files, const char *pack, AshProblems *problems) {
    AshNames names = list_within(pack, "blocks");
    for (int i = 0; i < names.count; i++) {
        const char *name = FORMAT("blocks/%s", names.items[i]);
        const char *on_disk = text_ends_with(name, ".json") ? WITHIN(pack, name, NULL) : NULL;
        if (!on_disk) continue;
        *LIST_ADD(files->roots) = ash_json_load(on_disk, problems);
        *LIST_ADD(files->names) = text_duplicate(name);
    }
    ash_names_free(&names);
}

static void free_block_files(BlockFiles *files) {
    for (int i = 0; i < files->roots.count; i++) ash_json_free(files->roots.items[i]);
    free((void *)files->roots.items);
    ash_names_free(&files->names);
}

/* A block's own keys, from the latest file to the earliest. Those in `seen` are taken already. */
static void put_block_keys(AshJsonWriter *writer, const BlockFiles *files, const char *name,
                           AshNames *seen, int depth) {
    static const char *const NOT_HANDED_DOWN[] = {"title", "listed", "extends", "drops"};
    for (int i = files->roots.count - 1; i >= 0 && depth < MAX_EXTENDS; i--) {
        AshJson *entry = ash_json_get(files->roots.items[i], name);
        for (int k = 0; ash_json_kind(entry) == ASH_JSON_OBJECT && k < ash_json_count(entry); k++) {
            AshJson *member = ash_json_at(entry, k);
            if (names_include(seen, ash_json_key(member)))
                ash_json_put_value(writer, ash_json_key(member), member);
        }
        const char *parent = ash_json_string(entry, "extends", NULL);
        if (!parent) continue;
        for (int k = 0; k < COUNT_OF(NOT_HANDED_DOWN); k++) names_include(seen, NOT_HANDED_DOWN[k]);
        put_block_keys(writer, files, parent, seen, depth + 1);
        return;
    }
}

static AshJson *read_block(const Form *form, AshProblems *problems) {
    BlockFiles files = {0};
    char *base = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, "packs/base", NULL);
    if (base) add_block_files(&files, base, problems);
    add_block_files(&files, form->document->folder, problems);
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    AshNames seen = {0};
    ash_json_begin_object(writer, NULL);
    put_block_keys(writer, &files, form->name, &seen, 0);
    char *text = ash_json_finish(writer);
    AshJson *block = ash_json_parse(form->name, text, problems);
    ash_free(text);
    ash_names_free(&seen);
    free_block_files(&files);
    ash_free(base);
    return block;
}

/* Either kind */

char *source_path(const Form *form) {
    const char *name = form->name;
    if (form->kind == FORM_PRESET) return text_duplicate(FORMAT("presets/%s.json", name));
    AshProblems problems = {0};
    BlockFiles files = {0};
    add_block_files(&files, form->document->folder, &problems);
    const char *found = BLOCK_FILE;
    for (int i = 0; i < files.roots.count; i++) {
        if (ash_json_get(files.roots.items[i], name)) found = files.names.items[i];
    }
    char *path = text_duplicate(found);
    free_block_files(&files);
    ash_problems_finish(&problems, NULL);
    return path;
}

AshJson *source_read(const Form *form, AshProblems *problems) {
    if (form->kind == FORM_BLOCK) return read_block(form, problems);
    AshError error;
    const AshContent *content = ash_scene_content(form->document->scene, &error);
    if (!content) ash_problems_add(problems, NULL, 0, 0, "%s", error.message);
    return content ? ash_content_preset(content, form->name, problems) : NULL;
}

AshNames source_own_blocks(const Document *document) {
    AshNames names = {0};
    AshProblems problems = {0};
    BlockFiles files = {0};
    add_block_files(&files, document->folder, &problems);
    for (int i = 0; i < files.roots.count; i++) {
        AshJson *root = files.roots.items[i];
        for (int k = 0; ash_json_kind(root) == ASH_JSON_OBJECT && k < ash_json_count(root); k++) {
            const char *name = ash_json_key(ash_json_at(root, k));
            if (name[0] != '$') names_include(&names, name);
        }
    }
    free_block_files(&files);
    ash_problems_finish(&problems, NULL);
    return names;
}
