/* Follows `extends` from a preset's name or path, and writes the whole as one document. */
#include <string.h>

#include "base/suggest.h"
#include "base/text.h"
#include "content/preset_reader.h"

typedef struct Resolver {
    PresetFiles files;
    AshProblems *problems;
    AshNames chain; /* the real paths of the files being loaded */
} Resolver;

bool preset_is_path(const char *source) {
    return strpbrk(source, "/\\") || path_has_extension(source, ".json");
}

static void fail_unknown_name(const PackStack *packs, const char *name, AshError *error) {
    AshNames names = packs_list(packs, "presets", ".json");
    Suggestion suggestion = {.word = name};
    Text list = {0};
    for (int i = 0; i < names.count; i++) {
        suggestion_consider(&suggestion, names.items[i]);
        text_add_format(&list, "%s%s", i ? ", " : "; there are ", names.items[i]);
    }
    ash_fail(error, "unknown preset \"%s\"%s", name,
             suggestion.best || !list.chars ? suggestion_hint(&suggestion) : list.chars);
    free(list.chars);
    ash_names_free(&names);
}

static bool is_being_loaded(const Resolver *resolver, const char *path) {
    char *real = path_resolve(path);
    bool found = real && names_find(&resolver->chain, real) >= 0;
    free(real);
    return found;
}

/* Looks past the files being loaded, so that a pack's "default" can extend the one it hides. */
static char *find_by_name(const Resolver *resolver, const char *name, AshError *error) {
    const PackStack *packs = resolver->files.packs;
    char *relative = string_format("presets/%s.json", name), *path = NULL;
    if (packs_have(packs, relative)) {
        path = packs_find(packs, relative, error);
    } else {
        fail_unknown_name(packs, name, error);
    }
    for (int i = packs_count(packs) - 1; i >= 0 && path && is_being_loaded(resolver, path); i--) {
        char *hidden = pack_find(packs_folder(packs, i), relative, NULL);
        if (!hidden) continue;
        free(path);
        path = hidden;
    }
    free(relative);
    return path;
}

/* A path leads from the folder of the file that gives it. */
static char *find_parent(Resolver *resolver, const char *child, const char *name, AshError *error) {
    if (!preset_is_path(name)) return find_by_name(resolver, name, error);
    char *folder = path_folder(child), *path = pack_find(folder, name, error);
    free(folder);
    if (path && names_find(&resolver->files.loose_presets, child) >= 0) {
        names_add(&resolver->files.loose_presets, path);
    }
    return path;
}

static AshJson *load_with_parents(Resolver *resolver, const char *path) {
    AshJson *json = ash_json_load(path, resolver->problems);
    AshJson *extends = ash_json_get(ash_json_object(json, NULL), "extends");
    const char *name = ash_json_string(extends, NULL, NULL);
    if (!name) return json;

    char *real = path_resolve(path);
    if (real) names_add(&resolver->chain, real);
    AshError error;
    AshJson *parent = NULL;
    char *parent_path = find_parent(resolver, path, name, &error);
    if (!parent_path) {
        ash_json_fail(extends, "%s", error.message);
    } else if (is_being_loaded(resolver, parent_path)) {
        ash_json_fail(extends, "a cycle: \"%s\" leads back to this preset", name);
    } else {
        parent = load_with_parents(resolver, parent_path);
    }
    free(parent_path);
    free(real);
    if (parent) return json_overlay(parent, json);
    ash_json_free(json); /* on its own it would seem to lack all that it inherits */
    return NULL;
}

static AshJson *load_source(Resolver *resolver, const char *source) {
    AshError error;
    bool is_loose = preset_is_path(source);
    char *path = is_loose ? string_copy(source) : find_by_name(resolver, source, &error);
    if (is_loose) names_add(&resolver->files.loose_presets, path);
    if (!path) problems_add_error(resolver->problems, &error);
    AshJson *root = path ? load_with_parents(resolver, path) : NULL;
    free(path);
    return root;
}

AshJson *ash_content_preset(const AshContent *content, const char *name, AshProblems *problems) {
    Resolver resolver = {{.packs = content->packs}, .problems = problems};
    AshJson *root = load_source(&resolver, name);
    ash_names_free(&resolver.chain);
    ash_names_free(&resolver.files.loose_presets);
    return root;
}

char *preset_resolve(const AshContent *content, const char *source, AshProblems *problems) {
    int earlier_problems = problems->count;
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    Resolver resolver = {{.packs = content->packs, .content = content, .copies = writer},
                         .problems = problems};
    AshJson *root = load_source(&resolver, source);

    ash_json_begin_object(writer, NULL);
    ash_json_begin_object(writer, "embedded");
    Preset preset;
    preset_read(&preset, root, &content->blocks, &resolver.files);
    ash_json_end(writer);
    for (int i = 0; i < ash_json_count(ash_json_object(root, NULL)); i++) {
        AshJson *member = ash_json_at(root, i);
        const char *key = ash_json_key(member);
        bool is_resolved_here = strcmp(key, "extends") == 0 || strcmp(key, "embedded") == 0;
        if (!is_resolved_here) ash_json_put_value(writer, key, member);
    }
    char *text = ash_json_finish(writer);

    preset_free(&preset);
    ash_json_free(root);
    ash_names_free(&resolver.chain);
    ash_names_free(&resolver.files.loose_presets);
    ash_names_free(&resolver.files.copied);
    if (problems->count == earlier_problems && root) return text;
    free(text);
    return NULL;
}

void preset_check(const AshContent *content, const char *source, AshProblems *problems) {
    free(preset_resolve(content, source, problems));
}
