/* Following and changing project.json. */
#include "ashlar/files.h"
#include "editor/model/document_parts.h"

#define PROJECT_FILE "project.json"
#define LABEL "Change project settings"

void document_register_components(Document *document) {
    const AshSceneDesc *desc = ash_project_scene_desc(document->project);
    for (int i = 0; i < desc->component_count; i++) {
        AshError error;
        if (!ash_scene_find_component(document->scene, desc->components[i].name, NULL) &&
            !ash_scene_register(document->scene, &desc->components[i], &error))
            log_add(document->log, LOG_ERROR, error.message);
    }
}

bool document_reload_project(Document *document, AshError *error) {
    const DocumentDesc *desc = &document->desc;
    AshProblems problems = {0};
    AshProject *project = ash_project_open(
        &(AshProjectDesc){.path = desc->path, .packs = desc->packs, .pack_count = desc->pack_count},
        &problems);
    log_add_problems(document->log, &problems, error);
    if (project) {
        if (document->project) *LIST_ADD(document->earlier_projects) = document->project;
        document->project = project;
        document->folder = ash_project_info(project)->folder;
    }
    if (document->folder)
        document->project_modified = ash_file_info(ON_DISK(document, PROJECT_FILE)).modified;
    if (!project || !document->scene) return project != NULL;
    document_register_components(document);
    document_try_world(document);
    return true;
}

static char *changed_text(const Document *document, const char *object, const char *key,
                          const char *json, AshError *error) {
    const char *const keys[] = {object, key, NULL};
    char *old = ash_file_read_text(ON_DISK(document, PROJECT_FILE), error);
    char *text = old ? ash_json_edit(old, object ? keys : keys + 1, json, error) : NULL;
    ash_free(old);
    return text;
}

bool document_set_project_key(Document *document, const char *object, const char *key,
                              const char *json, AshError *error) {
    char *text = changed_text(document, object, key, json, error);
    bool written =
        text && document_write_file(document, LABEL, PROJECT_FILE, text, strlen(text), error);
    ash_free(text);
    if (!written || document_reload_project(document, error)) return written;
    document_cancel_step(document);
    return false;
}

bool document_set_project_text(Document *document, const char *object, const char *key,
                               const char *text, AshError *error) {
    char *json = json_quote(text);
    bool changed = document_set_project_key(document, object, key, json, error);
    ash_free(json);
    return changed;
}

bool project_name_world_file(Document *document, const char *path, AshError *error) {
    char *json = json_quote(path), *text = changed_text(document, "world", "file", json, error);
    bool written =
        text && ash_file_write(ON_DISK(document, PROJECT_FILE), text, strlen(text), error);
    ash_free(text);
    ash_free(json);
    return written && document_reload_project(document, error);
}
