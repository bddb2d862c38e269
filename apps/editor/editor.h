/* What the editor's panels, tools, actions and dialogs share. All of it is on the window's thread.
 *
 * The editor draws only after input, or when something asks for a frame with editor_wake. */
#ifndef EDITOR_EDITOR_H
#define EDITOR_EDITOR_H

#include "editor/dialogs.h"
#include "editor/gui/widgets.h"
#include "editor/model/document.h"
#include "editor/model/project_files.h"
#include "editor/model/settings.h"
#include "editor/panels/panels.h"
#include "editor/run.h"

typedef struct StartScreen StartScreen;
typedef struct Thumbnails Thumbnails;

/* What happens once the frame is over, when no panel is using the document. */
typedef enum Transition { STAY, OPEN_PROJECT, RECOVER_PROJECT, CLOSE_PROJECT, QUIT } Transition;

/* Work that may take long. It runs between two frames, and draws more as it reports its progress:
 * in those the panels take no input, and leave the world and the history alone. */
typedef struct Task {
    const char *title;
    bool (*run)(Editor *editor, AshError *error); /* NULL when none is waiting or running */
    char path[TEXT_SIZE];                         /* what it is about, or "" */
    bool is_running, is_shown, is_cancelled;
    double fraction, next_frame;
} Task;

struct Editor {
    EditorDesc desc;
    AshWindow *window;
    AshRenderer *renderer; /* the viewport's */
    GuiSession *gui;
    float display_scale;
    EditorSettings settings;
    Log log;
    Dialog dialog;
    Task task;
    StartScreen *start_screen;

    /* While a project is open; otherwise NULL. */
    Document *document;
    ProjectFiles files;
    Thumbnails *thumbnails;
    void *panel_states[MAX_PANELS];
    const Panel *shown[DOCK_COUNT];

    bool keys_are_taken; /* set by a panel that uses this frame's keys, to hold shortcuts back */
    const char *hint;    /* for the status bar, in this frame */
    int seen_log;        /* the log's `added` when the editor last looked */
    double logged_at;
    char field_text[TEXT_SIZE], picker_search[TEXT_SIZE];
    char *import_folder; /* where the last file came from */

    Transition transition;
    char *next_project, *next_scene;
    bool keeps_autosave; /* on quitting */
};

/* Asks for another frame. Call it in every frame while something moves or loads. */
void editor_wake(Editor *editor);

/* Unless `succeeded`, shows the error in a dialog and logs it. Returns `succeeded`. */
bool editor_check(Editor *editor, bool succeeded, const AshError *error);

/* Offers the project's autosave, if it has one. It does not ask about the open project. */
void editor_open_project(Editor *editor, const char *path);

/* Brings a file from anywhere on disk into the project. `places` also puts a model in the scene. */
void editor_import(Editor *editor, const char *on_disk, bool places);

/* Does what a double click on one of the project's files does. */
void editor_open_file(Editor *editor, const char *path);

/* For a running task: takes the waiting events, and draws a frame. */
void editor_draw_meanwhile(Editor *editor);

/* task.c */

void task_start(Editor *editor, const char *title, const char *path,
                bool (*run)(Editor *editor, AshError *error));
void task_run_waiting(Editor *editor);

/* For the `progress` of AshBuildOptions, with the editor as its context. */
bool task_report(void *context, double fraction);

#endif
