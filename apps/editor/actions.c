#include "editor/actions.h"

#include "editor/model/entities.h"
#include "editor/viewport/viewport.h"

/* When they can be used */

static bool has_selection(Editor *editor) {
    return selection_last(&editor->document->selection) != 0;
}

static bool is_playing(Editor *editor) {
    return editor->document->game != NULL;
}

static bool is_paused(Editor *editor) {
    return editor->document->is_paused;
}

static bool can_undo(Editor *editor) {
    return document_undo_label(editor->document) != NULL;
}

static bool can_redo(Editor *editor) {
    return document_redo_label(editor->document) != NULL;
}

/* File */

static void start_new_scene(Editor *editor) {
    AshError error;
    editor_check(editor, document_new_scene(editor->document, &error), &error);
    camera_start(editor, viewport_of(editor));
}

static void new_scene(Editor *editor) {
    dialog_ask_to_save(editor, document_scene_is_dirty(editor->document), start_new_scene);
}

static void open_scene(Editor *editor) {
    dialog_open_scene(editor, NULL);
}

static void save(Editor *editor) {
    dialog_save(editor, NULL);
}

static void save_as(Editor *editor) {
    dialog_save_as(editor, NULL);
}

static void leave_project(Editor *editor) {
    editor->transition = CLOSE_PROJECT;
}

static void close_project(Editor *editor) {
    dialog_ask_to_save(editor, document_is_dirty(editor->document), leave_project);
}

static void leave_editor(Editor *editor) {
    editor->transition = QUIT;
}

void action_quit(Editor *editor) {
    dialog_ask_to_save(editor, editor->document && document_is_dirty(editor->document),
                       leave_editor);
}

/* Edit */

/* Nothing on screen may show that a file has changed, so that is said. */
static void take_step(Editor *editor, bool undoes) {
    Document *document = editor->document;
    const char *news = undoes ? FORMAT("Undone: %s", document_undo_label(document))
                              : FORMAT("Redone: %s", document_redo_label(document));
    int files = document->file_revision;
    AshError error;
    editor_check(editor, (undoes ? document_undo : document_redo)(document, &error), &error);
    if (document->file_revision != files) log_add(&editor->log, LOG_INFO, news);
}

static void undo(Editor *editor) {
    take_step(editor, true);
}

static void redo(Editor *editor) {
    take_step(editor, false);
}

static void copy(Editor *editor) {
    char *text = entities_copy(editor->document);
    if (text) ash_window_set_clipboard(editor->window, text);
    ash_free(text);
}

static void delete_selection(Editor *editor) {
    entities_delete(editor->document);
}

static void cut(Editor *editor) {
    copy(editor);
    delete_selection(editor);
}

static void paste(Editor *editor) {
    char *text = ash_window_clipboard(editor->window);
    AshError error;
    if (!entities_paste(editor->document, text, &error))
        log_add(&editor->log, LOG_INFO, TITLE(error.message));
    ash_free(text);
}

static void duplicate(Editor *editor) {
    entities_duplicate(editor->document);
}

static void select_all(Editor *editor) {
    const AshScene *scene = document_scene(editor->document);
    for (AshEntity entity = 0; (entity = ash_scene_next(scene, entity));)
        selection_add(&editor->document->selection, entity);
}

static void select_none(Editor *editor) {
    selection_set(&editor->document->selection, 0);
}

static void new_script(Editor *editor) {
    dialog_new_script(editor, has_selection(editor));
}

/* View */

#define TOGGLE(name, flag)                                                                         \
    static bool name##_is_on(Editor *editor) {                                                     \
        return flag;                                                                               \
    }                                                                                              \
    static void toggle_##name(Editor *editor) {                                                    \
        (flag) = !(flag);                                                                          \
    }

TOGGLE(grid, viewport_of(editor)->shows_grid)
TOGGLE(icons, viewport_of(editor)->shows_icons)
TOGGLE(wireframe, viewport_of(editor)->is_wireframe)
TOGGLE(orthographic, viewport_of(editor)->camera.is_orthographic)
TOGGLE(game_camera, viewport_of(editor)->uses_game_camera)
TOGGLE(snap, editor->settings.snaps)
TOGGLE(local_axes, editor->settings.uses_local_axes)

#define CTRL(key) (WITH_CTRL + ASH_KEY_##key)
#define CTRL_SHIFT(key) (WITH_CTRL + WITH_SHIFT + ASH_KEY_##key)
#define SHIFT(key) (WITH_SHIFT + ASH_KEY_##key)
#define SWITCH(name) toggle_##name, .is_checked = name##_is_on
#define ON_SELECTION .is_enabled = has_selection, .is_for_selection = true
#define GROUP .starts_group = true
#define ANYWHERE .works_while_typing = true

const Action ACTIONS[] = {
    {MENU_FILE, "New scene", CTRL(N), new_scene, ANYWHERE},
    {MENU_FILE, "Open scene…", CTRL(O), open_scene, ANYWHERE},
    {MENU_FILE, "Save", CTRL(S), save, ANYWHERE},
    {MENU_FILE, "Save scene as…", CTRL_SHIFT(S), save_as, ANYWHERE},
    {MENU_FILE, "Import a file…", CTRL(I), dialog_import, GROUP, ANYWHERE},
    {MENU_FILE, "Project settings…", CTRL_SHIFT(P), dialog_project_settings, GROUP, ANYWHERE},
    {MENU_FILE, "Bundle the game…", CTRL(B), dialog_bundle, ANYWHERE},
    {MENU_FILE, "Close project", CTRL_SHIFT(Q), close_project, GROUP, ANYWHERE},
    {MENU_FILE, "Quit", CTRL(Q), action_quit, ANYWHERE},

    {MENU_EDIT, "Undo", CTRL(Z), undo, .is_enabled = can_undo, .detail = document_undo_label},
    {MENU_EDIT, "Redo", CTRL_SHIFT(Z), redo, .is_enabled = can_redo, .detail = document_redo_label,
     .other_shortcut = CTRL(Y)},
    {MENU_EDIT, "Cut", CTRL(X), cut, GROUP, ON_SELECTION},
    {MENU_EDIT, "Copy", CTRL(C), copy, ON_SELECTION},
    {MENU_EDIT, "Paste", CTRL(V), paste, .is_for_selection = true},
    {MENU_EDIT, "Duplicate", CTRL(D), duplicate, ON_SELECTION},
    {MENU_EDIT, "Rename", ASH_KEY_F2, hierarchy_rename, ON_SELECTION},
    {MENU_EDIT, "Delete", ASH_KEY_DELETE, delete_selection, ON_SELECTION},
    {MENU_EDIT, "Move to the view", CTRL_SHIFT(F), camera_align_selection, ON_SELECTION},
    {MENU_EDIT, "Select all", CTRL(A), select_all, GROUP},
    {MENU_EDIT, "Select none", ASH_KEY_ESCAPE, select_none, .is_enabled = has_selection},
    {MENU_EDIT, "Snap", ASH_KEY_Y, SWITCH(snap), GROUP},
    {MENU_EDIT, "Local axes", ASH_KEY_T, SWITCH(local_axes)},
    {MENU_EDIT, "Editor settings…", CTRL_SHIFT(E), dialog_settings, GROUP, ANYWHERE},

    {MENU_CREATE, "Script…", CTRL_SHIFT(N), new_script, GROUP, ANYWHERE},

    {MENU_VIEW, "Focus on the selection", ASH_KEY_F, camera_focus_selection, ON_SELECTION},
    {MENU_VIEW, "Game camera", ASH_KEY_F4, SWITCH(game_camera), ANYWHERE},
    {MENU_VIEW, "Orthographic", SHIFT(O), SWITCH(orthographic)},
    {MENU_VIEW, "Wireframe", SHIFT(Z), SWITCH(wireframe), GROUP},
    {MENU_VIEW, "Grid", SHIFT(G), SWITCH(grid)},
    {MENU_VIEW, "Icons", SHIFT(I), SWITCH(icons)},
    {MENU_VIEW, "Reset the layout", CTRL_SHIFT(L), panels_reset_layout, GROUP},

    {MENU_GAME, "Play", ASH_KEY_F5, playtest_play, ANYWHERE},
    {MENU_GAME, "Pause", ASH_KEY_F6, playtest_pause, is_playing, is_paused, ANYWHERE},
    {MENU_GAME, "Step", ASH_KEY_F7, playtest_step, ANYWHERE},
    {MENU_GAME, "Stop", ASH_KEY_F8, playtest_stop, is_playing, ANYWHERE},

    {MENU_HELP, "Controls", ASH_KEY_F1, dialog_controls, ANYWHERE},
    {MENU_HELP, "About Ashlar", SHIFT(F1), dialog_about, ANYWHERE},
    {0},
};
