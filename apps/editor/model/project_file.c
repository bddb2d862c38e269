/* Following and changing project.json. */

#include "editor/model/document_parts.h"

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
        document->project_modified = info_within(document->folder, PROJECT_FILE).modified;
    if (!project || !document->scene) return project != NULL;
    document_register_components(document);
    document_follow_world(document);
    return true;
}

/* Changing it. These three take over `text`, which is NULL after a failure. */

static char *with_key(char *text, const char *object, const char *key, const char *json,
                      AshError *error) {
    const char *const keys[] = {object, key, NULL};
    char *changed = text ? ash_json_edit(text, object ? keys : keys + 1, json, error) : NULL;
    ash_free(text);
    return changed;
}

/* A seed that a JSON number cannot hold is written as text. */
static char *with_terrain(char *text, const Terrain *terrain, AshError *error) {
    const int64_t inexact = INT64_C(1) << 53;
    const char *digits = FORMAT("%lld", (long long)terrain->seed);
    bool is_exact = terrain->seed > -inexact && terrain->seed < inexact;
    text = with_key(text, "world", "preset", QUOTED(terrain->preset), error);
    return with_key(text, "world", "seed", is_exact ? digits : QUOTED(digits), error);
}

static bool write_as_step(Document *document, char *text, AshError *error) {
    bool written =
        text && document_write_file(document, LABEL, PROJECT_FILE, text, strlen(text), error);
    ash_free(text);
    if (!written || document_reload_project(document, error)) return written;
    document_cancel_step(document);
    return false;
}

bool document_set_project_key(Document *document, const char *key, const char *json,
                              AshError *error) {
    char *text = read_text_within(document->folder, PROJECT_FILE, error);
    return write_as_step(document, with_key(text, NULL, key, json, error), error);
}

bool project_add_world(Document *document, const Terrain *terrain, AshError *error) {
    char *text = read_text_within(document->folder, PROJECT_FILE, error);
    return write_as_step(document, with_terrain(text, terrain, error), error);
}

bool project_describe_world(Document *document, const char *file, const Terrain *terrain,
                            AshError *error) {
    const char *on_disk = ON_DISK(document, PROJECT_FILE, error);
    char *text = on_disk ? ash_file_read_text(on_disk, error) : NULL;
    text = with_key(text, "world", "file", QUOTED(file), error);
    if (terrain) text = with_terrain(text, terrain, error);
    bool written = text && ash_file_write(on_disk, text, strlen(text), error);
    ash_free(text);
    return written && document_reload_project(document, error);
}
