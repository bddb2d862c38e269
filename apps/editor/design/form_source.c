#include "editor/design/form_source.h"

#include "ashlar/content.h"

#define BLOCK_FILE "blocks/blocks.json" /* for types that are in no other */

enum { MAX_EXTENDS = 32 };

/* The block files of some packs, earliest first. */
typedef struct BlockFiles {
    LIST(AshJson *) roots;
    LIST(char *) names;
} BlockFiles;

static void add_name(AshNames *names, const char *name) {
    for (int i = 0; i < names->count; i++) {
        if (strcmp(names->items[i], name) == 0) return;
    }
    *LIST_ADD(*names) = text_duplicate(name);
}

static void add_file_names(AshNames *names, const char *folder, const char *prefix) {
    AshNames files = ash_folder_list(folder);
    for (int i = 0; i < files.count; i++) {
        const char *file = files.items[i], *dot = strrchr(file, '.');
        if (dot)
            add_name(names, prefix ? FORMAT("%s/%s", prefix, file)
                                   : FORMAT("%.*s", (int)(dot - file), file));
    }
    ash_names_free(&files);
}

AshNames source_file_names(const Document *document, const char *folder, bool as_paths) {
    const char *prefix = as_paths ? folder : NULL;
    AshNames names = {0};
    add_file_names(&names, ON_DISK(document, folder), prefix);
    for (int i = 0; i < document->desc.pack_count; i++)
        add_file_names(&names, FORMAT("%s/%s", document->desc.packs[i], folder), prefix);
    char *base = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, FORMAT("packs/base/%s", folder), NULL);
    if (base) add_file_names(&names, base, prefix);
    ash_free(base);
    return names;
}

/* Blocks */

static void add_block_files(BlockFiles *files, const char *pack, AshProblems *problems) {
    AshNames names = ash_folder_list(FORMAT("%s/blocks", pack));
    for (int i = 0; i < names.count; i++) {
        const char *name = FORMAT("blocks/%s", names.items[i]);
        if (!text_ends_with(name, ".json")) continue;
        *LIST_ADD(files->roots) = ash_json_load(FORMAT("%s/%s", pack, name), problems);
        *LIST_ADD(files->names) = text_duplicate(name);
    }
    ash_names_free(&names);
}

static void free_block_files(BlockFiles *files) {
    for (int i = 0; i < files->roots.count; i++) {
        ash_json_free(files->roots.items[i]);
        free(files->names.items[i]);
    }
    free((void *)files->roots.items);
    free((void *)files->names.items);
}

/* A block's own keys, from the latest file to the earliest. Those in `seen` are taken already. */
static void put_block_keys(AshJsonWriter *writer, const BlockFiles *files, const char *name,
                           AshNames *seen, int depth) {
    static const char *const NOT_HANDED_DOWN[] = {"title", "listed", "extends", "drops"};
    for (int i = files->roots.count - 1; i >= 0 && depth < MAX_EXTENDS; i--) {
        AshJson *entry = ash_json_get(files->roots.items[i], name);
        for (int k = 0; ash_json_kind(entry) == ASH_JSON_OBJECT && k < ash_json_count(entry); k++) {
            AshJson *member = ash_json_at(entry, k);
            int count = seen->count;
            add_name(seen, ash_json_key(member));
            if (seen->count > count) ash_json_put_value(writer, ash_json_key(member), member);
        }
        const char *parent = ash_json_string(entry, "extends", NULL);
        if (!parent) continue;
        for (int k = 0; k < COUNT_OF(NOT_HANDED_DOWN); k++) add_name(seen, NOT_HANDED_DOWN[k]);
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

char *source_path(const Form *form, const char *name) {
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

AshNames source_own_names(const Document *document, FormKind kind) {
    AshNames names = {0};
    if (kind == FORM_PRESET) {
        add_file_names(&names, ON_DISK(document, "presets"), NULL);
        return names;
    }
    AshProblems problems = {0};
    BlockFiles files = {0};
    add_block_files(&files, document->folder, &problems);
    for (int i = 0; i < files.roots.count; i++) {
        AshJson *root = files.roots.items[i];
        for (int k = 0; ash_json_kind(root) == ASH_JSON_OBJECT && k < ash_json_count(root); k++) {
            const char *name = ash_json_key(ash_json_at(root, k));
            if (name[0] != '$') add_name(&names, name);
        }
    }
    free_block_files(&files);
    ash_problems_finish(&problems, NULL);
    return names;
}
