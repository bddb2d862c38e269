/* The names that users give: to a new preset or block type, and to the entries of a preset. */

#include "ashlar/content.h"
#include "editor/design/form_source.h"

#define NAME_LETTERS "abcdefghijklmnopqrstuvwxyz0123456789_"

enum { MAX_NAME = 64 };

const char *const BUILT_IN_FIELDS[] = {"x", "z", "height", "slope", "elevation", NULL};

static bool check_name(const char *name, bool is_taken, AshError *error) {
    size_t length = strlen(name);
    if (length == 0 || length > MAX_NAME || strspn(name, NAME_LETTERS) != length)
        return ash_fail(error, "a name is made of small letters, digits and _, at most %d",
                        MAX_NAME);
    return !is_taken || ash_fail(error, "there is a \"%s\" already", name);
}

/* A new subject */

static bool subject_exists(const Form *form, const char *name) {
    const AshContent *content = ash_scene_content(form->document->scene, NULL);
    AshNames names = form->kind == FORM_PRESET ? source_file_names(form->document, "presets", false)
                                               : source_own_blocks(form->document);
    bool is_listed = names_index(&names, name) >= 0;
    ash_names_free(&names);
    AshBlock block = ASH_AIR;
    return is_listed ||
           (form->kind == FORM_BLOCK && content && ash_block_find(content, name, &block, NULL) &&
            !ash_block_info(content, block)->placeholder);
}

bool form_create(Form *form, const char *name, AshError *error) {
    if (!check_name(name, subject_exists(form, name), error)) return false;
    const char *model = FORMAT("%s", form->name);
    form_open(form, form->document, name);
    Node root = form_root(form), extends = node_member(&root, "extends");
    form_set_text(form, &extends, model);
    document_end_step(form->document);
    form_follow(form);
    if (form->modified != 0) return true;
    ash_fail(error, "%s cannot be written; the log says why", form->path);
    form_open(form, form->document, model);
    return false;
}

/* Renaming an entry */

typedef struct Renaming {
    const char *group, *old, *name;
} Renaming;

bool node_can_be_renamed(const Node *node) {
    const Node *group = node->parent;
    return group->parent && !group->parent->parent &&
           text_is_among(group->key, TEXTS("fields", "biomes", "trees", "structures"));
}

/* `pattern` is a place, in which "*" stands for any one key. */
static bool is_at(const Node *node, const char *pattern) {
    if (!node->parent || !*pattern) return !node->parent && !*pattern;
    const char *key = file_name_of(pattern);
    return (*key == '*' || strcmp(key, node->key) == 0) && is_at(node->parent, FOLDER_OF(pattern));
}

/* Where a preset has a field, or the name of one. */
static bool is_field(const Node *node) {
    static const char *const PLACES[] = {"height",           "spawn",
                                         "fields/*",         "overhangs/reach",
                                         "caves/roof",       "biomes/*/strata/*/depth",
                                         "biomes/*/trees/*", "biomes/*/plants/*"};
    const Node *parent = node->parent;
    if (!parent) return false;
    for (int i = 0; i < COUNT_OF(PLACES); i++) {
        if (is_at(node, PLACES[i])) return true;
    }
    const Node *input = ash_json_kind(parent->value) == ASH_JSON_ARRAY ? parent : node;
    return text_is_among(input->key, TEXTS("of", "warp")) && is_field(input->parent);
}

static bool value_names_it(const Node *node, const Renaming *renaming) {
    if (ash_json_kind(node->value) != ASH_JSON_STRING ||
        strcmp(ash_json_string(node->value, NULL, ""), renaming->old) != 0)
        return false;
    if (strcmp(renaming->group, "fields") == 0) return is_field(node);
    return strcmp(renaming->group, "biomes") == 0 && is_at(node, "structures/*/biomes/*");
}

static bool key_names_it(const Node *node, const Renaming *renaming) {
    if (strcmp(node->key, renaming->old) != 0) return false;
    return is_at(node, FORMAT("%s/*", renaming->group)) ||
           (strcmp(renaming->group, "fields") == 0 && is_at(node, "biomes/*/when/*")) ||
           (strcmp(renaming->group, "trees") == 0 && is_at(node, "biomes/*/trees/*"));
}

/* Changes the first place under the node that has the old name. False if there is none. */
static bool rename_one(Form *form, const Node *node, const Renaming *renaming) {
    for (int i = 0; i < ash_json_count(node->value); i++) {
        Node child = node_at(node, i);
        if (!child.value) continue;
        if (key_names_it(&child, renaming)) {
            form_move(form, &child, renaming->name);
        } else if (value_names_it(&child, renaming)) {
            form_set_text(form, &child, renaming->name);
        } else if (!rename_one(form, &child, renaming)) {
            continue;
        }
        return true;
    }
    return false;
}

bool form_rename(Form *form, const char *group, const char *old, const char *name,
                 AshError *error) {
    if (strcmp(old, name) == 0) return true;
    form_follow(form);
    Node root = form_root(form), entries = node_member(&root, group);
    bool is_built_in = strcmp(group, "fields") == 0 && text_is_among(name, BUILT_IN_FIELDS);
    if (!check_name(name, is_built_in || node_member(&entries, name).value, error)) return false;
    document_end_step(form->document);
    int faults = form->document->log->faults;
    bool has_failed = false;
    while (!has_failed && rename_one(form, &root, &(Renaming){group, old, name})) {
        has_failed = form->document->log->faults != faults ||
                     form->file_revision == form->document->file_revision;
        form_follow(form);
        root = form_root(form);
    }
    return document_finish_step(form->document, !has_failed) ||
           ash_fail(error, "%s cannot be written; the log says why", form->path);
}
