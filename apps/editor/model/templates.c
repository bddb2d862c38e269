#include "editor/model/templates.h"

#include "editor/model/project_files.h"

enum { VALLEY_SEED = 5 }; /* starts on open ground */

static void add(Templates *templates, const char *name, const char *description, const char *folder,
                bool has_world) {
    *LIST_ADD(*templates) = (Template){text_duplicate(name), text_duplicate(description),
                                       text_duplicate(folder), has_world};
}

static void add_example(Templates *templates, const char *folder) {
    if (!ash_is_project(folder)) return;
    AshProblems problems = {0};
    AshJson *root = ash_json_load(JOINED(folder, "project.json"), &problems);
    if (root) {
        add(templates, ash_json_string(root, "name", file_name_of(folder)),
            ash_json_string(root, "description", "An example project."), folder,
            ash_json_get(root, "world") != NULL);
    }
    ash_json_free(root);
    ash_problems_finish(&problems, NULL);
}

Templates templates_find(void) {
    Templates templates = {0};
    add(&templates, "Empty scene", "A camera and a light, and no voxels.", NULL, false);
    add(&templates, "Voxel world", "Endless terrain, and a player who walks and builds.", NULL,
        true);
    char *examples = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, "examples", NULL);
    AshNames names = examples ? ash_folder_list(examples) : (AshNames){0};
    for (int i = 0; i < names.count; i++) add_example(&templates, JOINED(examples, names.items[i]));
    ash_names_free(&names);
    ash_free(examples);
    return templates;
}

void templates_free(Templates *templates) {
    for (int i = 0; i < templates->count; i++) {
        free(templates->items[i].name);
        free(templates->items[i].description);
        free(templates->items[i].folder);
    }
    free(templates->items);
}

static bool copy_file(const char *from, const char *to, AshError *error) {
    size_t size;
    void *bytes = ash_file_read(from, &size, error);
    bool copied = bytes && ash_file_write(to, bytes, size, error);
    ash_free(bytes);
    return copied;
}

/* The copy has a name of its own, and no id: that would give it the example's saved games. */
static bool copy_project_file(const char *from, const char *to, const char *name, AshError *error) {
    AshProblems problems = {0};
    AshJson *root = ash_json_load(from, &problems);
    AshJsonWriter *json = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(json, NULL);
    ash_json_put_string(json, "name", name);
    for (int i = 0; i < ash_json_count(root); i++) {
        const char *key = ash_json_key(ash_json_at(root, i));
        if (strcmp(key, "name") != 0 && strcmp(key, "id") != 0 && strcmp(key, "$schema") != 0)
            ash_json_put_value(json, key, ash_json_at(root, i));
    }
    char *text = ash_json_finish(json);
    ash_json_free(root);
    bool copied =
        ash_problems_finish(&problems, error) && ash_file_write(to, text, strlen(text), error);
    ash_free(text);
    return copied;
}

static bool copy_example(const char *from, const char *to, const char *name, AshError *error) {
    ProjectFiles files = {0};
    project_files_scan(&files, from, NULL);
    bool copied = ash_folder_make(to, error);
    for (int i = 0; copied && i < files.all.count; i++) {
        const ProjectFile *file = &files.all.items[i];
        const char *source = JOINED(from, file->path);
        const char *target = JOINED(to, file->path);
        copied = file->is_folder ? ash_folder_make(target, error)
                 : strcmp(file->path, "project.json") == 0
                     ? copy_project_file(source, target, name, error)
                     : copy_file(source, target, error);
    }
    project_files_free(&files);
    return copied;
}

/* With no ground, the sky's pale lower half would swallow a white shape. */
static bool darken_background(const char *path, AshError *error) {
    AshProblems problems = {0};
    AshScene *scene = ash_scene_load(NULL, path, &problems);
    if (!ash_problems_finish(&problems, error)) return false;
    ash_scene_environment(scene)->background = ASH_BACKGROUND_COLOR;
    bool saved = ash_scene_save(scene, path, error);
    ash_scene_destroy(scene);
    return saved;
}

bool template_create(const Template *template, const char *folder, const char *name,
                     AshError *error) {
    AshNames names = ash_folder_list(folder);
    bool is_taken = names.count > 0;
    ash_names_free(&names);
    if (is_taken) return ash_fail(error, "%s is not empty; choose another name", folder);
    if (template->folder) return copy_example(template->folder, folder, name, error);
    AshProjectInfo info = {.folder = folder, .name = name, .scene = "scenes/main.json"};
    if (template->has_world) {
        info.has_world = info.building = true;
        info.player = ASH_PLAYER_WALK;
        info.world_file = "world.ashlar";
        info.seed = VALLEY_SEED;
    }
    return ash_project_create(&info, error) &&
           (info.has_world || darken_background(JOINED(folder, info.scene), error));
}
