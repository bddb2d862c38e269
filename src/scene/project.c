/* Reading, making and checking projects. */
#include "scene/project.h"

#include "ashlar/parse.h"
#include "base/text.h"
#include "scene/scene.h"
#include "scene/scene_file.h"

#define SCENE_FOLDER "scenes"
#define DEFAULT_SCENE SCENE_FOLDER "/main.json"
#define LARGEST_EXACT_SEED 0x1p53 /* that a JSON number holds; others are written as text */

static const AshFormat project_format = {.name = "project"};

static const char *const PLAYER_MODES[] = {"none", "walk", "fly", NULL};

static bool is_project_file(const char *path) {
    return text_equal_in_any_case(path_name(path), PROJECT_FILE) && !ash_file_info(path).is_folder;
}

bool ash_is_project(const char *path) {
    return ash_file_info(path).is_folder ? pack_has(path, PROJECT_FILE) : is_project_file(path);
}

char *ash_project_of_scene(const char *path) {
    char *file = path_resolve(path);
    if (!file) return NULL;
    char *scenes = path_folder(file), *folder = path_folder(scenes);
    bool is_scene =
        text_equal_in_any_case(path_name(scenes), SCENE_FOLDER) && ash_is_project(folder);
    free(file);
    free(scenes);
    if (is_scene) return folder;
    free(folder);
    return NULL;
}

/* Reading */

static const char *read_path(AshJson *object, const char *key, const char *fallback) {
    const char *path = ash_json_string(object, key, fallback);
    if (path && (!*path || !path_stays_inside(path))) {
        ash_json_fail(ash_json_get(object, key), "\"%s\" must name a file inside the project", key);
    }
    return path;
}

static int64_t read_seed(AshJson *world) {
    if (ash_json_kind(ash_json_get(world, "seed")) == ASH_JSON_STRING) {
        const char *text = ash_json_string(world, "seed", "");
        return *text ? ash_parse_seed(text) : 0;
    }
    return (int64_t)ash_json_number(world, "seed", 0, -LARGEST_EXACT_SEED, LARGEST_EXACT_SEED);
}

static void read_project(AshProject *project) {
    AshJson *root = project->root;
    AshProjectInfo *info = &project->info;
    info->name = ash_json_string(root, "name", path_name(info->folder));
    ash_json_string(root, "description", NULL);
    project->id = ash_json_string(root, "id", NULL);
    info->scene = read_path(root, "scene", DEFAULT_SCENE);
    info->player = (AshPlayerMode)ash_json_choice(root, "player", ASH_PLAYER_NONE, PLAYER_MODES);
    info->building = ash_json_bool(root, "building", false);
    info->captures_pointer = ash_json_bool(root, "capture_pointer", false);

    AshJson *world = ash_json_object(root, "world");
    info->has_world = world != NULL;
    info->world_file = read_path(world, "file", NULL);
    info->preset = project_read_preset(world);
    info->seed = read_seed(world);

    project_read_components(project, ash_json_object(root, "components"));
    ash_json_report_unknown(root);
}

AshProject *ash_project_open(const AshProjectDesc *desc, AshProblems *problems) {
    char *given = is_project_file(desc->path) ? path_folder(desc->path) : string_copy(desc->path);
    char *folder = ash_is_project(desc->path) ? path_resolve(given) : NULL;
    free(given);
    if (!folder) {
        ash_problems_add(problems, desc->path, 0, 0,
                         "this is not a project: there is no " PROJECT_FILE);
        return NULL;
    }
    AshProject *project = NEW(AshProject);
    ARRAY_PUSH(project->folders, folder);
    for (int i = 0; i < desc->pack_count; i++) names_add(&project->folders, desc->packs[i]);
    for (int i = 0; i < desc->component_count; i++) {
        ARRAY_PUSH(project->components, desc->components[i]);
    }
    project->info.folder = folder;
    project->root = pack_read_format(folder, PROJECT_FILE, &project_format, &project->faults);
    read_project(project);
    project->scene_desc = (AshSceneDesc){.packs = (const char *const *)project->folders.items,
                                         .pack_count = project->folders.count,
                                         .components = project->components.items,
                                         .component_count = project->components.count};
    if (project->faults.count == 0) return project;
    problems_add_all(problems, &project->faults);
    ash_project_close(project);
    return NULL;
}

void ash_project_close(AshProject *project) {
    if (!project) return;
    for (int i = 0; i < project->memory.count; i++) free(project->memory.items[i]);
    free((void *)project->memory.items);
    free(project->components.items);
    ash_json_free(project->root);
    ash_problems_finish(&project->faults, NULL);
    ash_names_free(&project->folders);
    free(project);
}

const AshProjectInfo *ash_project_info(const AshProject *project) {
    return &project->info;
}

const AshSceneDesc *ash_project_scene_desc(const AshProject *project) {
    return &project->scene_desc;
}

static char *find_scene(const AshProject *project, const char *path, AshProblems *problems) {
    AshError error;
    char *file = pack_find(project->info.folder, path ? path : project->info.scene, &error);
    if (!file) problems_add_error(problems, &error);
    return file;
}

AshScene *ash_project_load_scene(const AshProject *project, const char *path,
                                 AshProblems *problems) {
    char *file = find_scene(project, path, problems);
    AshScene *scene = file ? ash_scene_load(&project->scene_desc, file, problems) : NULL;
    free(file);
    return scene;
}

/* Checking */

static void check_scene(const AshProject *project, const char *path, AshProblems *problems) {
    char *file = find_scene(project, path, problems);
    if (file) scene_check(&project->scene_desc, file, problems);
    free(file);
}

static void check_world(const AshProject *project, AshProblems *problems) {
    AshError error;
    AshWorld *world = ash_project_open_world(project, ASH_WORLD_TO_TRY, 1, &error);
    if (!world) problems_add_error(problems, &error);
    while (world && ash_world_take_notice(world, &error)) problems_add_error(problems, &error);
    ash_world_close(world);
}

void ash_project_check(const AshProject *project, AshProblems *problems) {
    /* A fault in the pack would only be reported again, as the world's. */
    if (project->info.has_world && problems->count == 0) check_world(project, problems);
    check_scene(project, NULL, problems);
    AshNames names = pack_list(project->info.folder, SCENE_FOLDER);
    for (int i = 0; i < names.count; i++) {
        char *path = path_join(SCENE_FOLDER, names.items[i]);
        if (path_has_extension(path, ".json")) check_scene(project, path, problems);
        free(path);
    }
    ash_names_free(&names);
}

/* Making */

static char *describe(const AshProjectInfo *info, const char *scene) {
    AshJsonWriter *json = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(json, NULL);
    ash_format_put_version(&project_format, json);
    if (info->name) ash_json_put_string(json, "name", info->name);
    ash_json_put_string(json, "scene", scene);
    ash_json_put_string(json, "player", PLAYER_MODES[info->player]);
    if (info->building) ash_json_put_bool(json, "building", true);
    if (info->captures_pointer) ash_json_put_bool(json, "capture_pointer", true);
    if (info->has_world) {
        ash_json_begin_object(json, "world");
        ash_json_put_string(json, "preset", info->preset ? info->preset : "default");
        char *seed = string_format("%lld", (long long)info->seed);
        bool is_exact =
            info->seed > -(int64_t)LARGEST_EXACT_SEED && info->seed < (int64_t)LARGEST_EXACT_SEED;
        if (is_exact) ash_json_put_int(json, "seed", info->seed);
        if (!is_exact) ash_json_put_string(json, "seed", seed);
        free(seed);
        if (info->world_file) ash_json_put_string(json, "file", info->world_file);
    }
    return ash_json_finish(json);
}

/* A new scene, above the ground if there is any. */
static AshScene *first_scene(const AshProjectInfo *info, AshError *error) {
    AshVec3 spawn = {0};
    if (info->has_world) {
        AshWorldDesc desc = {.seed = info->seed, .preset = info->preset, .threads = 1};
        desc.packs = &info->folder;
        desc.pack_count = ash_file_info(info->folder).is_folder;
        AshWorld *world = ash_world_create(&desc, error);
        if (!world) return NULL;
        spawn = ash_world_spawn(world);
        ash_world_close(world);
    }
    AshScene *scene = ash_scene_create(NULL, error);
    if (scene && info->has_world) scene_move_to_spawn(scene, spawn);
    return scene;
}

static bool write_new(const char *folder, const char *name, char *text, AshError *error) {
    char *path = path_join(folder, name), *parent = path_folder(path);
    bool written =
        ash_folder_make(parent, error) && ash_file_write(path, text, strlen(text), error);
    free(parent);
    free(path);
    free(text);
    return written;
}

bool ash_project_create(const AshProjectInfo *info, AshError *error) {
    const char *folder = info->folder, *scene_path = info->scene ? info->scene : DEFAULT_SCENE;
    if (!folder || !*folder) return ash_fail(error, "a project needs a folder");
    if ((unsigned)info->player > ASH_PLAYER_FLY) return ash_fail(error, "no such kind of player");
    if (!path_stays_inside(scene_path)) {
        return ash_fail(error, "%s: a scene must be inside its project", scene_path);
    }
    if (ash_file_info(folder).is_folder &&
        (pack_has(folder, PROJECT_FILE) || pack_has(folder, scene_path))) {
        return ash_fail(error, "%s: there is a project here already", folder);
    }
    AshScene *scene = first_scene(info, error);
    bool made = scene && write_new(folder, scene_path, ash_scene_to_text(scene), error) &&
                write_new(folder, PROJECT_FILE, describe(info, scene_path), error);
    ash_scene_destroy(scene);
    return made;
}
