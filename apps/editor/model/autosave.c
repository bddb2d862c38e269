/* The autosave: one JSON file with the unsaved scene and drafts, beside the working copy of the
 * world. The file exists only while there is something unsaved. */
#include <float.h>

#include "ashlar/format.h"
#include "ashlar/parse.h"
#include "editor/model/document_parts.h"

#define AUTOSAVE_SECONDS 3.0
#define AUTOSAVE_FILE(folder) JOINED((folder), "autosave.json")

static const AshFormat autosave_format = {.name = "autosave"};

char *autosave_folder_of(const AshProject *project, AshError *error) {
    const char *folder = ash_project_info(project)->folder;
    unsigned long long hash = (unsigned long long)ash_parse_seed(folder);
    return ash_folder_path(ASH_FOLDER_USER_DATA, FORMAT("editor/%016llx", hash), error);
}

bool document_has_autosave(const char *path) {
    AshProblems problems = {0};
    AshProject *project = ash_project_open(&(AshProjectDesc){.path = path}, &problems);
    char *folder = project ? autosave_folder_of(project, NULL) : NULL;
    bool found = folder && ash_file_info(AUTOSAVE_FILE(folder)).exists;
    ash_free(folder);
    ash_project_close(project);
    ash_problems_finish(&problems, NULL);
    return found;
}

void autosave_remove(const Document *document) {
    ash_file_remove(AUTOSAVE_FILE(document->autosave_folder), NULL);
}

static char *describe(const Document *document) {
    AshJsonWriter *json = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(json, NULL);
    ash_format_put_version(&autosave_format, json);
    ash_json_put_string(json, "project", document->folder);
    ash_json_put_bool(json, "world", document->versions.world != document->saved.world);
    ash_json_put_number(json, "world_modified", document->world_modified);
    ash_json_put_string(json, "preset", document->versions.terrain.preset);
    ash_json_put_string(json, "seed", FORMAT("%lld", (long long)document->versions.terrain.seed));
    ash_json_put_string(json, "scene_path", document->scene_path);
    ash_json_put_number(json, "scene_modified", document->scene_modified);
    if (document_scene_is_dirty(document)) {
        char *scene = ash_scene_to_text(document->scene);
        ash_json_put_string(json, "scene", scene);
        ash_free(scene);
    }
    ash_json_begin_object(json, "drafts");
    for (int i = 0; i < document->drafts.count; i++) {
        const Draft *draft = document->drafts.items[i];
        if (draft_is_dirty(draft)) ash_json_put_string(json, draft->path, draft->buffer.text);
    }
    return ash_json_finish(json);
}

bool document_autosave(Document *document, AshError *error) {
    if (!document_is_dirty(document)) {
        autosave_remove(document);
        return true;
    }
    bool has_world_changes = document->versions.world != document->saved.world;
    bool saved = !has_world_changes || document->game || ash_world_save(document->world, error);
    char *text = describe(document);
    saved &=
        ash_folder_make(document->autosave_folder, error) &&
        ash_format_write(&autosave_format, AUTOSAVE_FILE(document->autosave_folder), text, error);
    ash_free(text);
    return saved;
}

static uint64_t sum_up(const Document *document) {

    const int parts[] = {document->versions.scene, document->versions.world, document->saved.scene,
                         document->saved.world, document->file_revision};
    uint64_t sum = 0;
    for (int i = 0; i < COUNT_OF(parts); i++) sum = checksum_add(sum, parts[i]);
    for (int i = 0; i < document->drafts.count; i++)
        sum = checksum_add(sum, document->drafts.items[i]->buffer.revision);
    return sum;
}

void autosave_if_due(Document *document) {
    uint64_t sum = sum_up(document);
    if (sum == document->autosaved || ash_seconds() < document->next_autosave) return;
    AshError error;
    if (document_autosave(document, &error)) {
        document->autosaved = sum;
    } else {
        log_add(document->log, LOG_WARNING, FORMAT("The autosave failed: %s", error.message));
    }
    document->next_autosave = ash_seconds() + AUTOSAVE_SECONDS;
}

static double read_time(AshJson *root, const char *key) {
    return ash_json_number(root, key, 0, -DBL_MAX, DBL_MAX);
}

static bool recover_scene(Document *document, AshJson *root, AshError *error) {
    const char *path = ash_json_string(root, "scene_path", NULL);
    const char *text = ash_json_string(root, "scene", NULL);
    if (!text) {
        return (path && document_open_scene(document, path, NULL)) ||
               document_new_scene(document, error);
    }
    AshProblems problems = {0};
    AshScene *scene = ash_scene_parse(ash_project_scene_desc(document->project),
                                      "the autosaved scene", text, &problems);
    if (!ash_problems_finish(&problems, error)) return false;
    document_adopt_scene(document, scene, path);
    document->saved.scene = NEVER_SAVED;
    document->scene_modified = read_time(root, "scene_modified");
    return true;
}

static bool recover(Document *document, AshJson *root, AshError *error) {
    bool resumes = ash_json_bool(root, "world", false);
    bool has_world = resumes || ash_project_info(document->project)->has_world;
    if (has_world && !document_open_world(document, resumes, error)) return false;
    if (resumes) {
        document->saved.world = NEVER_SAVED;
        document->world_modified = read_time(root, "world_modified");
        const char *preset = ash_json_string(root, "preset", NULL);
        int64_t seed = strtoll(ash_json_string(root, "seed", "0"), NULL, 10);
        if (preset) document->versions.terrain = terrain_of(preset, seed);
    }
    AshJson *drafts = ash_json_object(root, "drafts");
    for (int i = 0; i < ash_json_count(drafts); i++) {
        AshJson *member = ash_json_at(drafts, i);
        text_buffer_set_text(&drafts_add(document, ash_json_key(member))->buffer,
                             ash_json_string(member, NULL, ""));
    }
    return recover_scene(document, root, error);
}

bool autosave_recover(Document *document, AshError *error) {
    AshProblems problems = {0};
    AshJson *root =
        ash_format_load(&autosave_format, AUTOSAVE_FILE(document->autosave_folder), &problems);
    bool recovered = root && recover(document, root, error);
    ash_json_free(root);
    return ash_problems_finish(&problems, error) && recovered;
}
