/* The working copy of a project's world: opening it, giving it new terrain, and saving it back. */
#include "editor/model/document_parts.h"

#define DEFAULT_WORLD_FILE "world.ashlar"

bool document_remove_working_world(const Document *document, AshError *error) {
    const char *path = WORKING_WORLD(document);
    return !ash_file_info(path).exists || ash_world_delete(path, NULL) ||
           ash_fail(error, "%s: this project is open in another editor", document->folder);
}

/* A project that has no world file yet is left without a copy. */
static bool renew_copy(Document *document, AshError *error) {
    if (!document_remove_working_world(document, error) ||
        !ash_folder_make(document->autosave_folder, error))
        return false;
    document->world_modified = 0;
    const char *file = ash_project_info(document->project)->world_file;
    if (!file) return true;
    const char *own = ON_DISK(document, file, error);
    if (!own) return false;
    AshFileInfo info = ash_file_info(own);
    document->world_modified = info.modified;
    return !info.exists || ash_world_copy(own, WORKING_WORLD(document), error);
}

static void adopt_world(Document *document, AshWorld *world) {
    document->world = world;
    if (document->scene) ash_scene_set_world(document->scene, world);
    ash_commands_destroy(document->commands);
    document->commands = console_commands_create(document);
    document->content_revision++;
    document->revision++;
}

static void close_world(Document *document) {
    AshWorld *world = document->world;
    undo_history_forget_world(document);
    adopt_world(document, NULL);
    ash_world_close(world);
}

bool document_open_world(Document *document, bool resumes, AshError *error) {
    if (!resumes && !renew_copy(document, error)) return false;
    const AshProjectInfo *info = ash_project_info(document->project);
    const AshSceneDesc *files = ash_project_scene_desc(document->project);
    AshWorldDesc desc = {.path = WORKING_WORLD(document),
                         .seed = info->seed,
                         .preset = info->preset,
                         .packs = files->packs,
                         .pack_count = files->pack_count,
                         .threads = document->desc.threads,
                         .forgets_packs = true,
                         .keeps_terrain = true};
    bool exists = resumes || ash_file_info(desc.path).exists;
    adopt_world(document, (exists ? ash_world_open : ash_world_create)(&desc, error));
    document->versions.terrain = document->saved.terrain = terrain_of(info->preset, info->seed);

    return document->world != NULL;
}

void document_follow_world(Document *document) {
    if (document->game) return;
    if (!ash_project_info(document->project)->has_world) {
        if (document->world && document->versions.world == document->saved.world)
            close_world(document);
        return;
    }
    if (document->world) return;
    document->world_tried_at = document->file_revision;
    AshError error;
    if (!document_open_world(document, false, &error))
        log_add(document->log, LOG_ERROR, error.message);
}

bool document_set_terrain(Document *document, const char *preset, int64_t seed, bool keeps_builds,
                          AshError *error) {
    if (document->game) return ash_fail(error, "stop the game first");
    Terrain terrain = terrain_of(preset, seed);
    document_end_step(document);
    AshWorld *world = document_edit_world(document, "Apply preset");
    bool is_set = world ? ash_world_set_terrain(world, preset, seed, keeps_builds, error)
                        : project_add_world(document, &terrain, error);
    if (world && is_set) document->versions.terrain = terrain;
    return document_finish_step(document, is_set);
}

/* Tells project.json of a world's first file, and of new terrain. */
static bool describe_world(Document *document, const char *file, AshError *error) {
    const Terrain *now = &document->versions.terrain, *before = &document->saved.terrain;
    bool is_new = now->seed != before->seed || strcmp(now->preset, before->preset) != 0;
    if (!is_new && ash_project_info(document->project)->world_file) return true;
    if (!project_describe_world(document, file, is_new ? now : NULL, error)) return false;
    document->saved.terrain = *now;
    return true;
}

/* While a game runs, the working copy's file is as it was when the game began. */
bool document_save_world(Document *document, AshError *error) {
    if (document->versions.world == document->saved.world) return true;
    if (!document->game && !ash_world_save(document->world, error)) return false;
    const char *named = ash_project_info(document->project)->world_file;
    const char *file = named ? named : DEFAULT_WORLD_FILE, *target = ON_DISK(document, file, error);
    if (!target) return false;
    AshFileInfo info = ash_file_info(target);
    if (info.exists && info.modified != document->world_modified) {
        const char *why = named ? "has been changed by something else" : "is in the way";
        return ash_fail(error, "%s %s, and is left as it is: move it away to save yours", target,
                        why);
    }
    if (!ash_folder_make(FOLDER_OF(target), error) ||
        !ash_world_copy(WORKING_WORLD(document), target, error))
        return false;
    document->world_modified = ash_file_info(target).modified;
    if (!describe_world(document, file, error)) return false;
    document->saved.world = document->versions.world;
    return true;
}
