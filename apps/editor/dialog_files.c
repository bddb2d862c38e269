/* The dialogs that guard the user's work: saving, opening scenes, the autosave and new scripts. */
#include "editor/model/entities.h"
#include "editor/panels/fields.h"
#include "editor/viewport/viewport.h"

/* A bare name goes into `folder`, and gets `ending` if it has none. */
static const char *complete_path(char *buffer, const char *typed, const char *folder,
                                 const char *ending) {
    const char *name = file_name_of(typed);
    return text_print(buffer, "%s%s%s", name == typed ? folder : "", typed,
                      !*name || strchr(name, '.') ? "" : ending);
}

/* Saving */

static bool accept_scene_name(Editor *editor, const char *typed, AshError *error) {
    const char *path = complete_path(SCRATCH, typed, "scenes/", ".json");
    if (*file_name_of(path) && file_kind_of(path) != ASH_FILE_SCENE)
        return ash_fail(error, "a scene is a .json file in the folder scenes/");
    if (!document_save_as(editor->document, path, error)) return false;
    log_add(&editor->log, LOG_INFO, FORMAT("Saved %s", path));
    return true;
}

void dialog_save_as(Editor *editor, void (*then)(Editor *editor)) {
    Dialog dialog = {.title = "Save the scene as",
                     dialog_draw_question,
                     .verb = "Save",
                     .accept = accept_scene_name,
                     .then = then};
    dialog_show(editor, &dialog, "It goes into the project's folder scenes/.", "level");
}

void dialog_save(Editor *editor, void (*then)(Editor *editor)) {
    Document *document = editor->document;
    /* Saving a mended script should not ask about a scene that has nothing in it yet. */
    if (!document->scene_path &&
        (document_scene_is_dirty(document) || !document_is_dirty(document))) {
        dialog_save_as(editor, then);
        return;
    }
    AshError error;
    if (!editor_check(editor, document_save(document, &error), &error)) return;
    log_add(&editor->log, LOG_INFO, "Saved");
    if (then) then(editor);
}

static void draw_unsaved(Editor *editor) {
    void (*then)(Editor *) = editor->dialog.then;
    int chosen = dialog_buttons(editor, TEXTS("Save", "Don't save", "Cancel"));
    if (chosen >= 0) dialog_close(editor);
    if (chosen == 0) dialog_save(editor, then);
    if (chosen == 1) then(editor);
}

void dialog_ask_to_save(Editor *editor, bool is_dirty, void (*then)(Editor *editor)) {
    if (!is_dirty) {
        then(editor);
        return;
    }
    dialog_show(editor, &(Dialog){.title = "Save your changes?", draw_unsaved, .then = then},
                "If you do not save them, they will be lost.", NULL);
}

/* Opening scenes */

static void open_next_scene(Editor *editor) {
    AshError error;
    if (document_open_scene(editor->document, editor->next_scene, &error)) {
        camera_start(editor, viewport_of(editor));
        panel_show(editor, &viewport_panel);
        return;
    }
    panel_show(editor, &log_panel);
    dialog_tell(editor, "The scene could not be loaded",
                FORMAT("%s\n\nIts file has been left as it is.", error.message));
}

static void draw_scene_list(Editor *editor) {
    Dialog *dialog = &editor->dialog;
    const char *path =
        file_chooser(editor, ASH_FILE_SCENE, editor->document->scene_path, dialog->text);
    if (dialog_buttons(editor, TEXTS("Cancel")) == 0 || path) dialog_close(editor);
    if (path) dialog_open_scene(editor, path);
}

void dialog_open_scene(Editor *editor, const char *path) {
    if (!path) {
        dialog_show(editor, &(Dialog){.title = "Open a scene", draw_scene_list}, NULL, NULL);
        return;
    }
    text_replace(&editor->next_scene, path);
    dialog_ask_to_save(editor, document_scene_is_dirty(editor->document), open_next_scene);
}

/* The autosave */

static void draw_autosave_offer(Editor *editor) {
    int chosen = dialog_buttons(editor, TEXTS("Recover", "Discard", "Cancel"));
    if (chosen >= 0) dialog_close(editor);
    if (chosen == 0) editor->transition = RECOVER_PROJECT;
    if (chosen == 1) editor->transition = OPEN_PROJECT;
}

void dialog_offer_autosave(Editor *editor, const char *project) {
    dialog_show(editor, &(Dialog){.title = "Recover unsaved changes?", draw_autosave_offer},
                FORMAT("The editor ended before your changes to %s were saved, and has kept them. "
                       "Recovering does not touch the project's files until you save.",
                       project),
                NULL);
}

/* New files */

static bool accept_import(Editor *editor, const char *on_disk, AshError *error) {
    if (ash_file_info(on_disk).is_folder) return ash_fail(error, "Choose a file.");
    text_replace(&editor->import_folder, FOLDER_OF(on_disk));
    editor_import(editor, on_disk, false);
    return true;
}

void dialog_import(Editor *editor) {
    dialog_browse(editor, "Import a file", BROWSE_FOR_FILE, editor->import_folder, accept_import);
}

static bool accept_script_name(Editor *editor, const char *typed, AshError *error) {
    const char *path = complete_path(SCRATCH, typed, "scripts/", ".lua");
    if (!create_script(editor->document, path, error)) return false;
    if (editor->dialog.variant) entities_attach_script(editor->document, path);
    script_panel_open(editor, path, 0);
    return true;
}

void dialog_new_script(Editor *editor, bool attaches) {
    Dialog dialog = {.title = "New script",
                     dialog_draw_question,
                     .verb = "Create",
                     .accept = accept_script_name,
                     .variant = attaches};
    dialog_show(editor, &dialog,
                FORMAT("It goes into scripts/%s. It is Lua, unless its name ends with .py.",
                       attaches ? ", and is attached to the selection" : ""),
                "behaviour");
}
