/* A project's voxel world, and the folder where a user's progress in the project is kept. */
#include <ctype.h>
#include <string.h>

#include "base/numbers.h"
#include "base/text_hash.h"
#include "content/preset.h"
#include "scene/project.h"

#define MAX_WORLD_BYTES ((size_t)2 << 30) /* that a project may ship */

enum { MAX_FOLDER_NAME = 40 };

char *ash_project_save_folder(const AshProject *project, AshError *error) {
    /* The name is only for people to recognise; the hash tells projects apart. */
    const char *label = project->id ? project->id : path_name(project->info.folder);
    char plain[MAX_FOLDER_NAME + 1] = "";
    for (int i = 0; label[i] && i < MAX_FOLDER_NAME; i++) {
        plain[i] = isascii(label[i]) && isalnum(label[i]) ? label[i] : '_';
    }
    uint32_t hash = (uint32_t)text_hash(project->id ? project->id : project->info.folder);
    char *name = string_format("projects/%s-%08x", plain, hash);
    char *folder = ash_folder_path(ASH_FOLDER_USER_DATA, name, error);
    free(name);
    return folder;
}

/* A path would be read from wherever it leads, not from the project's packs. */
const char *project_read_preset(AshJson *world) {
    const char *name = ash_json_string(world, "preset", "default");
    if (preset_is_path(name)) {
        ash_json_fail(ash_json_get(world, "preset"),
                      "\"preset\" must be a name, not a path: \"hills\" for presets/hills.json");
    }
    return name;
}

static uint64_t hash_bytes(uint64_t hash, Bytes bytes) {
    for (size_t i = 0; i < bytes.size; i++) hash = mix_bits(hash + bytes.data[i]);
    return hash;
}

/* Changes with what the project's world is made from. */
static uint32_t origin_hash(const AshProject *project, Bytes shipped) {
    if (shipped.data) return (uint32_t)hash_bytes(0, shipped);
    char *name = string_format("presets/%s.json", project->info.preset);
    char *path = pack_find(project->info.folder, name, NULL);
    Bytes preset = {0};
    if (path) file_read(path, MAX_TEXT_BYTES, &preset, NULL);
    uint64_t hash = hash_bytes(mix_bits(text_hash(name) + (uint64_t)project->info.seed), preset);
    free(preset.data);
    free(path);
    free(name);
    return (uint32_t)hash;
}

static AshWorld *open_or_create(AshWorldDesc desc, const char *path, AshError *error) {
    desc.path = path;
    if (ash_file_info(path).exists) return ash_world_open(&desc, error);
    char *folder = path_folder(path);
    AshWorld *world = ash_folder_make(folder, error) ? ash_world_create(&desc, error) : NULL;
    free(folder);
    return world;
}

/* Each version of the project's world gets a copy of its own. So its author sees a change at once,
 * and what was built in an earlier version is not overwritten. */
static AshWorld *open_users_copy(const AshProject *project, AshWorldDesc desc, AshError *error) {
    Bytes shipped = {0};
    char *folder = ash_project_save_folder(project, error);
    AshWorld *world = NULL;
    if (folder && (!desc.path || file_read(desc.path, MAX_WORLD_BYTES, &shipped, error))) {
        char *path = string_format("%s/world-%08x.ashlar", folder, origin_hash(project, shipped));
        bool is_ready = !shipped.data || ash_file_info(path).exists ||
                        (ash_folder_make(folder, error) &&
                         ash_file_write(path, shipped.data, shipped.size, error));
        if (is_ready) world = open_or_create(desc, path, error);
        free(path);
    }
    free(shipped.data);
    free(folder);
    return world;
}

static AshWorld *open_to_edit(const AshProject *project, AshWorldDesc desc, AshError *error) {
    if (desc.path) return ash_world_open(&desc, error);
    if (!project->info.world_file) {
        ash_fail(error, "%s/" PROJECT_FILE ": to edit the world, give \"world\" a \"file\"",
                 project->info.folder);
        return NULL;
    }
    char *path = path_join(project->info.folder, project->info.world_file);
    for (char *at = path + strlen(project->info.folder); (at = strchr(at, '\\'));) *at = '/';
    AshWorld *world = open_or_create(desc, path, error);
    free(path);
    return world;
}

AshWorld *ash_project_open_world(const AshProject *project, AshWorldUse use, int threads,
                                 AshError *error) {
    const AshProjectInfo *info = &project->info;
    if (!info->has_world) {
        ash_fail(error, "%s: this project has no voxel world", info->folder);
        return NULL;
    }
    bool has_file = info->world_file && pack_has(info->folder, info->world_file);
    char *file = has_file ? pack_find(info->folder, info->world_file, error) : NULL;
    if (has_file && !file) return NULL;
    AshWorldDesc desc = {.path = file,
                         .seed = info->seed,
                         .preset = info->preset,
                         .packs = project->scene_desc.packs,
                         .pack_count = project->scene_desc.pack_count,
                         .read_only = use == ASH_WORLD_TO_TRY,
                         .threads = threads,
                         .forgets_packs = true};
    AshWorld *world = use == ASH_WORLD_TO_PLAY   ? open_users_copy(project, desc, error)
                      : use == ASH_WORLD_TO_EDIT ? open_to_edit(project, desc, error)
                      : file                     ? ash_world_open(&desc, error)
                                                 : ash_world_create(&desc, error);
    free(file);
    return world;
}
