#include <stdio.h>

#include "editor/model/document_parts.h"

/* A step keeps a whole copy of the scene. Beyond this many entities in all, which is 150 steps in
 * a scene of 10,000, the oldest steps are forgotten. */
enum { MAX_KEPT_ENTITIES = 1500000, ENTITIES_PER_EMPTY_SCENE = 200 };

Terrain terrain_of(const char *preset, int64_t seed) {
    Terrain terrain = {.seed = seed};
    snprintf(terrain.preset, sizeof terrain.preset, "%s", preset);
    return terrain;
}

static void free_step(UndoStep *step) {
    ash_scene_destroy(step->scene);
    free(step->selected.items);
    for (int i = 0; i < step->files.count; i++) {
        free(step->files.items[i].path);
        ash_free(step->files.items[i].bytes);
    }
    free(step->files.items);
    *step = (UndoStep){0};
}

static bool is_empty(const UndoStep *step) {
    return !step->scene && !step->changes_world && step->files.count == 0;
}

static void drop_empty_steps(UndoHistory *history) {
    int kept = 0, done = 0;
    for (int i = 0; i < history->steps.count; i++) {
        if (is_empty(&history->steps.items[i])) {
            free_step(&history->steps.items[i]);
            continue;
        }
        history->steps.items[kept++] = history->steps.items[i];
        done += i < history->done;
    }
    history->steps.count = kept;
    history->done = done;
}

static void forget_undone(UndoHistory *history) {
    while (history->steps.count > history->done)
        free_step(&history->steps.items[--history->steps.count]);
}

static void forget_oldest(UndoHistory *history) {
    int64_t kept = 0;
    for (int i = history->steps.count - 1; i >= 0; i--) {
        UndoStep *step = &history->steps.items[i];
        if (kept > MAX_KEPT_ENTITIES) free_step(step);
        if (step->scene) kept += ash_scene_entity_count(step->scene) + ENTITIES_PER_EMPTY_SCENE;
    }
    drop_empty_steps(history);
}

void undo_history_free(UndoHistory *history) {
    history->done = 0;
    forget_undone(history);
    free(history->steps.items);
    free_step(&history->open);
}

void undo_history_forget_scene(Document *document) {
    document_end_step(document);
    UndoHistory *history = &document->history;
    for (int i = 0; i < history->steps.count; i++) {
        ash_scene_destroy(history->steps.items[i].scene);
        history->steps.items[i].scene = NULL;
    }
    drop_empty_steps(history);
}

void undo_history_forget_world(Document *document) {
    document_end_step(document);
    UndoHistory *history = &document->history;
    for (int i = 0; i < history->steps.count; i++) history->steps.items[i].changes_world = false;
    drop_empty_steps(history);
}

/* Recording */

static EntityList copy_selected(const Document *document) {
    EntityList copy = {0};
    const EntityList *chosen = &document->selection.chosen;
    for (int i = 0; i < chosen->count; i++) *LIST_ADD(copy) = chosen->items[i];
    return copy;
}

static UndoStep *open_step(Document *document, const char *label) {
    UndoStep *step = &document->history.open;
    if (strncmp(step->label, label, sizeof step->label - 1) == 0) return step;
    document_end_step(document);
    snprintf(step->label, sizeof step->label, "%s", label);
    step->versions = document->versions;
    return step;
}

AshScene *document_edit_scene(Document *document, const char *label) {
    document->revision++;
    if (document->game) return document_scene(document);
    UndoStep *step = open_step(document, label);
    if (!step->scene) {
        step->scene = ash_scene_clone(document->scene);
        step->selected = copy_selected(document);
    }
    document->versions.scene = ++document->history.last_version;
    return document->scene;
}

AshWorld *document_edit_world(Document *document, const char *label) {
    document->revision++;
    if (document->game || !document->world) return document->world;
    UndoStep *step = open_step(document, label);
    if (!step->changes_world) ash_world_begin_edit(document->world);
    step->changes_world = true;
    document->versions.world = ++document->history.last_version;
    return document->world;
}

static bool read_version(const Document *document, const char *path, FileVersion *version,
                         AshError *error) {
    *version = (FileVersion){0};
    const char *on_disk = ON_DISK(document, path, error);
    if (!on_disk) return false;
    if (!ash_file_info(on_disk).exists) return true;
    version->bytes = ash_file_read(on_disk, &version->size, error);
    return version->bytes != NULL;
}

static bool write_version(const Document *document, const char *path, const void *bytes,
                          size_t size, AshError *error) {
    const char *on_disk = ON_DISK(document, path, error);
    if (!on_disk) return false;
    if (!bytes) return !ash_file_info(on_disk).exists || ash_file_remove(on_disk, error);
    return ash_folder_make(FOLDER_OF(on_disk), error) &&
           ash_file_write(on_disk, bytes, size, error);
}

static bool holds_file(const UndoStep *step, const char *path) {
    for (int i = 0; i < step->files.count; i++) {
        if (strcmp(step->files.items[i].path, path) == 0) return true;
    }
    return false;
}

bool document_write_file(Document *document, const char *label, const char *path, const void *bytes,
                         size_t size, AshError *error) {
    FileVersion before;
    if (!check_project_path(path, error) || !read_version(document, path, &before, error))
        return false;
    bool written = write_version(document, path, bytes, size, error);
    UndoStep *step = open_step(document, label);
    if (written && !holds_file(step, path)) {
        before.path = text_duplicate(path);
        *LIST_ADD(step->files) = before;
    } else {
        ash_free(before.bytes);
    }
    document->file_revision++;
    return written;
}

static void end_world_step(Document *document) {
    UndoStep *step = &document->history.open;
    if (!step->changes_world || ash_world_end_edit(document->world)) return;
    step->changes_world = false;
    document->versions.world = step->versions.world;
}

void document_end_step(Document *document) {
    UndoHistory *history = &document->history;
    UndoStep *step = &history->open;
    end_world_step(document);
    if (is_empty(step)) {
        free_step(step);
        return;
    }
    forget_undone(history);
    *LIST_ADD(history->steps) = *step;
    *step = (UndoStep){0};
    history->done++;
    forget_oldest(history);
}

/* Undoing and redoing */

static bool swap_file(const Document *document, FileVersion *kept, AshError *error) {
    FileVersion now;
    if (!read_version(document, kept->path, &now, error)) return false;
    bool written = write_version(document, kept->path, kept->bytes, kept->size, error);
    ash_free(written ? kept->bytes : now.bytes);
    if (written) *kept = (FileVersion){kept->path, now.bytes, now.size};
    return written;
}

static bool swap_files(const Document *document, UndoStep *step, AshError *error) {
    for (int i = 0; i < step->files.count; i++) {
        if (swap_file(document, &step->files.items[i], error)) continue;
        while (--i >= 0) swap_file(document, &step->files.items[i], NULL);
        return false;
    }
    return true;
}

static void swap_numbers(int *a, int *b) {
    int first = *a;
    *a = *b;
    *b = first;
}

static void swap_scene(Document *document, UndoStep *step) {
    EntityList selected = copy_selected(document);
    ash_scene_swap(document->scene, step->scene);
    selection_set_all(&document->selection, &step->selected);
    free(step->selected.items);
    step->selected = selected;
    swap_numbers(&document->versions.scene, &step->versions.scene);
    document_register_components(document);
}

/* A step that the world has forgotten stays done, so its version stays too. */
static void swap_world(Document *document, UndoStep *step, bool undoes) {
    if ((undoes ? ash_world_undo : ash_world_redo)(document->world) <= 0) return;
    swap_numbers(&document->versions.world, &step->versions.world);
    Terrain terrain = document->versions.terrain;
    document->versions.terrain = step->versions.terrain;
    step->versions.terrain = terrain;
}

static bool swap_step(Document *document, UndoStep *step, bool undoes, AshError *error) {
    if (!swap_files(document, step, error)) return false;
    if (step->scene) swap_scene(document, step);
    if (step->changes_world) swap_world(document, step, undoes);
    document->file_revision += step->files.count > 0;
    document->revision++;
    return true;
}

const char *document_undo_label(const Document *document) {
    const UndoHistory *history = &document->history;
    if (document->game) return NULL;
    if (!is_empty(&history->open)) return history->open.label;
    return history->done > 0 ? history->steps.items[history->done - 1].label : NULL;
}

const char *document_redo_label(const Document *document) {
    const UndoHistory *history = &document->history;
    if (document->game || history->done == history->steps.count) return NULL;
    return history->steps.items[history->done].label;
}

bool document_undo(Document *document, AshError *error) {
    UndoHistory *history = &document->history;
    document_end_step(document);
    if (!document_undo_label(document)) return ash_fail(error, "there is nothing to undo");
    if (!swap_step(document, &history->steps.items[history->done - 1], true, error)) return false;
    history->done--;
    return true;
}

bool document_redo(Document *document, AshError *error) {
    UndoHistory *history = &document->history;
    document_end_step(document);
    if (!document_redo_label(document)) return ash_fail(error, "there is nothing to redo");
    if (!swap_step(document, &history->steps.items[history->done], false, error)) return false;
    history->done++;
    return true;
}

bool document_finish_step(Document *document, bool succeeded) {
    (succeeded ? document_end_step : document_cancel_step)(document);
    return succeeded;
}

void document_cancel_step(Document *document) {
    UndoStep *step = &document->history.open;
    end_world_step(document);
    /* The world has dropped what it could redo. */
    if (step->changes_world) forget_undone(&document->history);
    AshError error;
    if (!swap_step(document, step, true, &error)) log_add(document->log, LOG_ERROR, error.message);
    free_step(step);
}
