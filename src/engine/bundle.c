/* Writing a bundle. It is made in a hidden folder beside its place, and then renamed. */
#include "ashlar/bundle.h"

#include <string.h>

#include "ashlar/check.h"
#include "base/file_tree.h"
#include "base/json.h"
#include "base/library.h"
#include "base/memory.h"
#include "content/packs.h"
#include "engine/bundle_notes.h"

/* Marks a folder as a bundle, and lists its files. */
#define MANIFEST "ashlar-bundle.json"
#define DATA_FOLDER "share/ashlar"

typedef struct Bundle {
    const AshProject *project;
    const char *folder; /* being filled */
    BundleNeeds needs;
    AshError *error;
} Bundle;

/* Filling the folder */

/* Frees the text. */
static bool put_text(const Bundle *bundle, const char *name, char *text) {
    char *path = path_join(bundle->folder, name);
    bool written = text && ash_file_write(path, text, strlen(text), bundle->error);
    free(path);
    free(text);
    return written;
}

static bool put_file(const Bundle *bundle, const char *from, const char *name) {
    char *path = path_join(bundle->folder, name);
    bool copied = file_copy(from, path, bundle->error);
    free(path);
    return copied;
}

static bool make_runnable(const Bundle *bundle, const char *name) {
    char *path = path_join(bundle->folder, name);
    bool made = file_make_runnable(path, bundle->error);
    free(path);
    return made;
}

/* `needs` may be NULL. */
static bool put_folder(const Bundle *bundle, const char *from, const char *to, BundleNeeds *needs) {
    AshNames files = {0};
    bool copied = tree_list(from, MANIFEST, &files, bundle->error);
    for (int i = 0; i < files.count && copied; i++) {
        char *source = path_join(from, files.items[i]), *name = path_join(to, files.items[i]);
        copied = put_file(bundle, source, name);
        if (needs) bundle_needs_add(needs, source);
        free(name);
        free(source);
    }
    ash_names_free(&files);
    return copied;
}

static bool put_data(const Bundle *bundle, const char *name) {
    char *from = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, name, bundle->error);
    char *to = path_join(DATA_FOLDER, name);
    bool copied = from && put_folder(bundle, from, to, NULL);
    free(to);
    free(from);
    return copied;
}

static bool put_license(const Bundle *bundle) {
    char *path = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, "LICENSE", NULL);
    bool exists = path && ash_file_info(path).exists;
    bool is_well = !exists || put_file(bundle, path, DATA_FOLDER "/LICENSE");
    free(path);
    return is_well;
}

/* Without an id, a player's progress would be tied to the place of the folder. The one that it gets
 * is the same for every bundle of the project. */
static bool give_id(const Bundle *bundle) {
    char *game = path_join(bundle->folder, "game");
    char *path = pack_find(game, "project.json", bundle->error);
    char *text = path ? ash_file_read_text(path, bundle->error) : NULL;
    char *saves = text ? ash_project_save_folder(bundle->project, bundle->error) : NULL;
    AshProblems problems = {0};
    AshJson *root = ash_json_parse(game, text, &problems);
    bool has_id = ash_json_string(root, "id", NULL) != NULL;
    if (saves && !has_id) {
        char *id = string_format("\"%s\"", path_name(saves));
        char *changed = ash_json_edit(text, (const char *[]){"id", NULL}, id, bundle->error);
        has_id = changed && ash_file_write(path, changed, strlen(changed), bundle->error);
        free(changed);
        free(id);
    }
    ash_json_free(root);
    ash_problems_finish(&problems, NULL);
    free(saves);
    free(text);
    free(path);
    free(game);
    return has_id;
}

static bool put_game(Bundle *bundle) {
    const AshSceneDesc *desc = ash_project_scene_desc(bundle->project);
    bool copied = true;
    for (int i = 0; i < desc->pack_count && copied; i++) {
        char *name = i == 0 ? string_copy("game") : string_format("packs/%02d", i);
        copied = put_folder(bundle, desc->packs[i], name, &bundle->needs);
        free(name);
    }
    return copied && give_id(bundle);
}

static char *manifest_of(const char *folder) {
    AshNames files = tree_list_all(folder);
    AshJsonWriter *json = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(json, NULL);
    ash_json_put_string(json, "ashlar", ASH_VERSION);
    ash_json_begin_object(json, "file_sizes");
    for (int i = 0; i < files.count; i++) {
        char *path = path_join(folder, files.items[i]);
        ash_json_put_int(json, files.items[i], ash_file_info(path).size);
        free(path);
    }
    ash_names_free(&files);
    return ash_json_finish(json);
}

static bool fill(Bundle *bundle) {
    const char *name = ash_project_info(bundle->project)->name;
    return put_game(bundle) && put_data(bundle, "packs/base") && put_data(bundle, "shaders") &&
           put_license(bundle) && put_file(bundle, RUNNING_PROGRAM, "bin/ashlar") &&
           make_runnable(bundle, "bin/ashlar") &&
           put_text(bundle, "run", string_copy(BUNDLE_LAUNCHER)) && make_runnable(bundle, "run") &&
           put_text(bundle, "libraries.txt", bundle_list_libraries(bundle->needs)) &&
           put_text(bundle, "README.txt", bundle_readme(name, bundle->needs)) &&
           put_text(bundle, MANIFEST, manifest_of(bundle->folder));
}

/* Its place */

/* A bundle may be replaced only while it holds nothing of the user's own. */
static bool check_replaceable(const char *folder, AshError *error) {
    if (!ash_file_info(folder).is_folder)
        return ash_fail(error, "%s: is a file, and is left alone; name a new folder", folder);
    AshProblems problems = {0};
    char *path = path_join(folder, MANIFEST);
    AshJson *manifest = ash_json_load(path, &problems);
    AshJson *listed = ash_json_object(manifest, "file_sizes");
    AshNames files = tree_list_all(folder);
    bool is_free =
        listed || files.count == 0 ||
        ash_fail(error, "%s: is not a bundle, and is left alone; name a new folder", folder);
    for (int i = 0; i < files.count && is_free; i++) {
        const char *name = files.items[i];
        is_free = ash_json_get(listed, name) || strcmp(name, MANIFEST) == 0 ||
                  path_has_extension(name, ".pyc") ||
                  ash_fail(error,
                           "%s: %s is not part of the earlier bundle, and would be lost; "
                           "move it, or name a new folder",
                           folder, name);
    }
    ash_names_free(&files);
    ash_json_free(manifest);
    ash_problems_finish(&problems, NULL);
    free(path);
    return is_free;
}

static bool check_apart(const AshProject *project, const char *folder, AshError *error) {
    const AshSceneDesc *desc = ash_project_scene_desc(project);
    bool is_apart = true;
    for (int i = 0; i < desc->pack_count && is_apart; i++) {
        is_apart = !path_is_within(desc->packs[i], folder) ||
                   ash_fail(error, "%s: holds the project itself; name another folder", folder);
    }
    return is_apart;
}

static bool make_and_swap(const AshProject *project, const char *work, const char *folder,
                          AshError *error) {
    char *fresh = path_join(work, "new"), *old = path_join(work, "old");
    bool replaces = ash_file_info(folder).exists;
    bool made = fill(&(Bundle){project, fresh, .error = error}) &&
                (!replaces || ash_file_rename(folder, old, error)) &&
                ash_file_rename(fresh, folder, error);
    if (!made) ash_file_rename(old, folder, NULL);
    free(old);
    free(fresh);
    return made;
}

static bool write_bundle(const AshProject *project, const char *folder, AshError *error) {
    if (ash_file_info(folder).exists &&
        !(check_apart(project, folder, error) && check_replaceable(folder, error)))
        return false;
    char *parent = path_folder(folder);
    char *work = ash_folder_make(parent, error) ? folder_make_temporary(parent, error) : NULL;
    bool made = work && make_and_swap(project, work, folder, error);
    if (work) tree_remove(work);
    free(work);
    free(parent);
    return made;
}

bool ash_bundle_write(const AshProject *project, const char *folder, AshProblems *problems) {
    const AshSceneDesc *desc = ash_project_scene_desc(project);
    AshProblems found = {0};
    ash_check(&(AshCheckDesc){desc->packs[0], desc->packs + 1, .pack_count = desc->pack_count - 1},
              &found);
    ash_project_check(project, &found);
    problems_add_all(problems, &found);
    if (!ash_problems_finish(&found, NULL)) return false;

    char *place = path_resolve(folder);
    if (!place) place = string_copy(folder);
    for (size_t end = strlen(place); end > 1 && place[end - 1] == '/';) place[--end] = '\0';
    AshError error;
    bool made =
        *place ? write_bundle(project, place, &error) : ash_fail(&error, "a bundle needs a folder");
    if (!made) problems_add_error(problems, &error);
    free(place);
    return made;
}
