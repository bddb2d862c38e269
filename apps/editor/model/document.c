/* Opening, saving and closing a document. */

#include "ashlar/vector.h"
#include "editor/model/document_parts.h"

#define WATCH_SECONDS 0.3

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

bool document_check_free(const Document *document, const char *path, AshError *error) {
    const char *on_disk = check_project_path(path, error) ? ON_DISK(document, path, error) : NULL;
    return on_disk && (!ash_file_info(on_disk).exists ||
                       ash_fail(error, "%s exists already; choose another name", path));
}

/* Scenes */

static double scene_file_time(const Document *document) {
    const char *path = document->scene_path;
    return path ? info_within(document->folder, path).modified : 0;
}

void document_adopt_scene(Document *document, AshScene *scene, const char *path) {
    document_stop(document);
    undo_history_forget_scene(document);
    selection_set(&document->selection, 0);
    ash_scene_destroy(document->scene);
    document->scene = scene;
    ash_scene_set_world(scene, document->world);
    /* A project may name it in another letter case, or with backslashes. */
    const char *on_disk = path ? ON_DISK(document, path, NULL) : NULL;
    text_replace(&document->scene_path, on_disk ? document_within(document, on_disk) : path);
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
    const char *on_disk = ON_DISK(document, path, error);
    if (!on_disk || !ash_folder_make(FOLDER_OF(on_disk), error) ||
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
    saved &= document_save_world(document, error);
    saved &= save_scene(document, error);
    document->file_revision++;
    if (!document_is_dirty(document)) autosave_remove(document);
    return saved;
}

bool document_save_as(Document *document, const char *path, AshError *error) {
    if (document->scene_path && strcmp(path, document->scene_path) == 0)
        return document_save(document, error);
    if (!document_check_free(document, path, error)) return false;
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
    if (!document_remove_working_world(document, error)) return false;
    autosave_remove(document);
    document_follow_world(document);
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
        document_remove_working_world(document, NULL);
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
    if (info_within(document->folder, PROJECT_FILE).modified != document->project_modified)
        document_reload_project(document, NULL);
    if (document->world || document->world_tried_at != document->file_revision)
        document_follow_world(document);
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
