/* Opening, saving and closing a document. */
#include "ashlar/files.h"
#include "ashlar/vector.h"
#include "editor/model/document_parts.h"

#define WATCH_SECONDS 0.3
#define DEFAULT_WORLD_FILE "world.ashlar"

const char *document_within(const Document *document, const char *on_disk) {
    size_t length = strlen(document->folder);
    bool inside = strncmp(on_disk, document->folder, length) == 0 && on_disk[length] == '/';
    return inside ? on_disk + length + 1 : NULL;
}

const char *document_shorten(const Document *document, const char *message) {
    const char *within = document_within(document, message), *name = file_name_of(document->folder);
    size_t length = strlen(name);
    if (strncmp(message, name, length) == 0 && message[length] == '/') return message + length + 1;
    return within ? within : message;
}

AshScene *document_scene(const Document *document) {
    return document->game ? ash_simulation_scene(document->game) : document->scene;
}

/* A project may name a file in another letter case, or with backslashes. */
static char *find_file(const Document *document, const char *path) {
    AshScene *finder = ash_scene_create(&(AshSceneDesc){&document->folder, 1, .empty = true}, NULL);
    char *found = finder ? ash_scene_find_file(finder, path, NULL) : NULL;
    const char *within = found ? document_within(document, found) : NULL;
    char *result = text_duplicate(within ? within : path);
    ash_free(found);
    ash_scene_destroy(finder);
    return result;
}

/* Scenes */

static double scene_file_time(const Document *document) {
    const char *path = document->scene_path;
    return path ? ash_file_info(ON_DISK(document, path)).modified : 0;
}

void document_adopt_scene(Document *document, AshScene *scene, const char *path) {
    document_stop(document);
    undo_history_forget_scene(document);
    selection_set(&document->selection, 0);
    ash_scene_destroy(document->scene);
    document->scene = scene;
    ash_scene_set_world(scene, document->world);
    char *found = path ? find_file(document, path) : NULL;
    free(document->scene_path);
    document->scene_path = found;
    document->scene_modified = scene_file_time(document);
    document->saved.scene = document->versions.scene = ++document->history.last_version;
    document->revision++;
}

bool document_new_scene(Document *document, AshError *error) {
    AshScene *scene = ash_scene_create(ash_project_scene_desc(document->project), error);
    if (!scene) return false;
    if (!document->world) ash_scene_environment(scene)->background = ASH_BACKGROUND_COLOR;
    AshVec3 ground = document->world ? ash_world_spawn(document->world) : (AshVec3){0};
    for (AshEntity entity = 0; (entity = ash_scene_next(scene, entity));) {
        AshTransform *transform = ash_entity_transform(scene, entity);
        transform->position = ash_vec3_add(transform->position, ground);
    }
    document_adopt_scene(document, scene, NULL);
    return true;
}

static AshScene *load_scene(Document *document, const char *path, AshError *error) {
    AshProblems problems = {0};
    AshScene *scene = ash_project_load_scene(document->project, path, &problems);
    log_add_problems(document->log, &problems, error);
    return scene;
}

bool document_open_scene(Document *document, const char *path, AshError *error) {
    AshScene *scene = load_scene(document, path, error);
    if (scene) document_adopt_scene(document, scene, path);
    return scene != NULL;
}

/* Follows a scene that something else has changed, as a step of undo. */
static void watch_scene(Document *document) {
    double modified = scene_file_time(document);
    if (modified == document->scene_modified || modified == document->scene_refused ||
        modified == 0 || document->game || document_scene_is_dirty(document))
        return;
    AshScene *scene = load_scene(document, document->scene_path, NULL);
    if (!scene) {
        document->scene_refused = modified;
        return;
    }
    ash_scene_swap(document_edit_scene(document, "Reload scene"), scene);
    ash_scene_destroy(scene);
    document_end_step(document);
    document->saved.scene = document->versions.scene;
    document->scene_modified = modified;
}

/* The world */

static bool remove_working_world(const Document *document, AshError *error) {
    const char *path = WORKING_WORLD(document);
    return !ash_file_info(path).exists || ash_world_delete(path, NULL) ||
           ash_fail(error, "%s: this project is open in another editor", document->folder);
}

bool document_open_world(Document *document, bool resumes, AshError *error) {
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
    if (!resumes && !remove_working_world(document, error)) return false;
    char *file = info->world_file && !resumes ? find_file(document, info->world_file) : NULL;
    AshFileInfo shipped = file ? ash_file_info(ON_DISK(document, file)) : (AshFileInfo){0};
    bool is_shipped = shipped.exists;
    document->world_modified = shipped.modified;
    bool is_ready = ash_folder_make(document->autosave_folder, error) &&
                    (!is_shipped || ash_world_copy(ON_DISK(document, file), desc.path, error));
    free(file);
    if (!is_ready) return false;
    document->world = (resumes || is_shipped ? ash_world_open : ash_world_create)(&desc, error);
    if (document->scene) ash_scene_set_world(document->scene, document->world);
    ash_commands_destroy(document->commands);
    document->commands = console_commands_create(document);
    document->content_revision++;
    document->revision++;
    return document->world != NULL;
}

void document_try_world(Document *document) {
    if (document->world || document->game || !ash_project_info(document->project)->has_world)
        return;
    document->world_tried_at = document->file_revision;
    AshError error;
    if (!document_open_world(document, false, &error))
        log_add(document->log, LOG_ERROR, error.message);
}

static bool name_world_file(Document *document, AshError *error) {
    if (ash_project_info(document->project)->world_file) return true;
    if (ash_file_info(ON_DISK(document, DEFAULT_WORLD_FILE)).exists)
        return ash_fail(error,
                        "%s is in the way: move it, or give the world a \"file\" in "
                        "project.json",
                        ON_DISK(document, DEFAULT_WORLD_FILE));
    return project_name_world_file(document, DEFAULT_WORLD_FILE, error);
}

/* While a game runs, the working copy's file is as it was when the game began. */
static bool save_world(Document *document, AshError *error) {
    if (document->versions.world == document->saved.world) return true;
    if (!document->game && !ash_world_save(document->world, error)) return false;
    if (!name_world_file(document, error)) return false;
    char *file = find_file(document, ash_project_info(document->project)->world_file);
    const char *target = ON_DISK(document, file);
    free(file);
    double modified = ash_file_info(target).modified;
    if (modified != 0 && modified != document->world_modified)
        return ash_fail(error,
                        "%s has been changed by something else, and is left as it is: move it away "
                        "to save yours",
                        target);
    if (!ash_folder_make(FOLDER_OF(target), error) ||
        !ash_world_copy(WORKING_WORLD(document), target, error))
        return false;
    document->world_modified = ash_file_info(target).modified;
    document->saved.world = document->versions.world;
    return true;
}

/* Saving */

bool document_scene_is_dirty(const Document *document) {
    return document->versions.scene != document->saved.scene;
}

bool document_is_dirty(const Document *document) {
    for (int i = 0; i < document->drafts.count; i++) {
        if (draft_is_dirty(document->drafts.items[i])) return true;
    }
    return document_scene_is_dirty(document) || document->versions.world != document->saved.world;
}

static bool write_scene(Document *document, const char *path, AshError *error) {
    const char *on_disk = ON_DISK(document, path);
    if (!ash_folder_make(FOLDER_OF(on_disk), error) ||
        !ash_scene_save(document->scene, on_disk, error))
        return false;
    text_replace(&document->scene_path, path);
    document->scene_modified = scene_file_time(document);
    document->saved.scene = document->versions.scene;
    return true;
}

static bool save_scene(Document *document, AshError *error) {
    const char *path = document->scene_path;
    double modified = scene_file_time(document);
    if (!document_scene_is_dirty(document) && (!path || modified != 0)) return true;
    if (!path) return ash_fail(error, "the scene has no name yet: use Save scene as");
    if (modified != 0 && modified != document->scene_modified)
        return ash_fail(error,
                        "%s has been changed by something else, and is left as it is: use "
                        "Save scene as",
                        path);
    return write_scene(document, path, error);
}

bool document_save(Document *document, AshError *error) {
    document_end_step(document);
    /* One part that cannot be saved must not hold back the others. */
    bool saved = drafts_save_all(document, error);
    saved &= save_world(document, error);
    saved &= save_scene(document, error);
    document->file_revision++;
    if (!document_is_dirty(document)) autosave_remove(document);
    return saved;
}

bool document_save_as(Document *document, const char *path, AshError *error) {
    if (!check_project_path(path, error)) return false;
    if (document->scene_path && strcmp(path, document->scene_path) == 0)
        return document_save(document, error);
    if (ash_file_info(ON_DISK(document, path)).exists)
        return ash_fail(error, "%s exists already; choose another name", path);
    document_end_step(document);
    return write_scene(document, path, error) && document_save(document, error);
}

/* Opening and closing */

static bool start(Document *document, AshError *error) {
    if (!document_reload_project(document, error)) return false;
    document->autosave_folder = autosave_folder_of(document->project, error);
    if (!document->autosave_folder) return false;
    document->commands = console_commands_create(document);
    if (document->desc.recovers) return autosave_recover(document, error);
    const AshProjectInfo *info = ash_project_info(document->project);
    if (!remove_working_world(document, error)) return false;
    autosave_remove(document);
    document_try_world(document);
    return document_open_scene(document, info->scene, NULL) || document_new_scene(document, error);
}

Document *document_open(const DocumentDesc *desc, AshError *error) {
    Document *document = allocate_zeroed(sizeof *document);
    document->desc = *desc;
    document->log = desc->log;
    if (start(document, error)) {
        document->desc.path = document->folder;
        return document;
    }
    document_close(document, true);
    return NULL;
}

void document_close(Document *document, bool keeps_autosave) {
    if (!document) return;
    document_stop(document);
    while (document->drafts.count > 0) document_close_draft(document, document->drafts.items[0]);
    free((void *)document->drafts.items);
    undo_history_free(&document->history);
    selection_free(&document->selection);
    ash_commands_destroy(document->commands);
    ash_scene_destroy(document->scene);
    ash_world_close(document->world);
    if (!keeps_autosave) {
        autosave_remove(document);
        remove_working_world(document, NULL);
        ash_file_remove(document->autosave_folder, NULL);
    }
    ash_project_close(document->project);
    for (int i = 0; i < document->earlier_projects.count; i++)
        ash_project_close(document->earlier_projects.items[i]);
    free((void *)document->earlier_projects.items);
    ash_free(document->autosave_folder);
    free(document->scene_path);
    free(document);
}

static void watch_files(Document *document) {
    if (ash_file_info(ON_DISK(document, "project.json")).modified != document->project_modified)
        document_reload_project(document, NULL);
    if (document->world_tried_at != document->file_revision) document_try_world(document);
    watch_scene(document);
    drafts_watch(document);
}

void document_update(Document *document) {
    AshError notice;
    selection_prune(&document->selection, document_scene(document));
    play_log_messages(document);
    while (document->world && ash_world_take_notice(document->world, &notice))
        log_add(document->log, LOG_WARNING, notice.message);
    const UndoStep *open = &document->history.open;
    if (document->world && !open->changes_world && open->files.count == 0 &&
        ash_world_reload_if_changed(document->world)) {
        document->content_revision++;
        document->revision++;
    }
    if (*document->history.open.label || ash_seconds() < document->next_watch) return;
    document->next_watch = ash_seconds() + WATCH_SECONDS;
    watch_files(document);
    autosave_if_due(document);
}
