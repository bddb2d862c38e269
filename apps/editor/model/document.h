/* An open project: its scene, its voxel world, the selection, undo, unsaved text and the game being
 * tried. It needs no window, and belongs to one thread.
 *
 * The project's scene and world change on disk only in document_save. Until then the world is a
 * working copy in the user's data folder, where the autosave is too. Other files are written at
 * once, as steps of undo. Paths are within the project unless they say otherwise, and reach the
 * disk only through ON_DISK and its kin in paths.h. */
#ifndef EDITOR_DOCUMENT_H
#define EDITOR_DOCUMENT_H

#include "ashlar/audio.h"
#include "ashlar/simulation.h"
#include "editor/model/history.h"
#include "editor/model/log.h"
#include "editor/model/paths.h"
#include "editor/model/text_buffer.h"

typedef struct DocumentDesc {
    const char *path; /* on disk */
    const char *const *packs;
    int pack_count;
    int threads;
    bool trust;    /* lets Python scripts run */
    bool recovers; /* starts from the autosave; otherwise that is thrown away */
    Log *log;      /* must outlive the document, like the packs */
} DocumentDesc;

/* A text file that is open for editing. */
typedef struct Draft {
    char *path;
    TextBuffer buffer;
    char *saved;     /* the file's text */
    double modified; /* of the file, when that was read */
} Draft;

/* Read the members freely, and change them through the functions below. The selection may be
 * changed directly. */
struct Document {
    DocumentDesc desc;
    Log *log;
    AshProject *project;                 /* as project.json last was */
    LIST(AshProject *) earlier_projects; /* scenes still refer to their components */
    const char *folder;                  /* on disk */
    double project_modified;

    AshScene *scene;
    char *scene_path;                     /* NULL until it has been given one */
    double scene_modified, scene_refused; /* of its file: when last read, and last found faulty */
    AshWorld *world;       /* NULL without one, and while a fault in a pack keeps it from opening */
    double world_modified; /* of the project's own file, when that was copied */
    int world_tried_at;    /* the file revision */
    AshCommands *commands;
    Selection selection;
    LIST(Draft *) drafts;

    UndoHistory history;
    Versions versions, saved;
    int revision;         /* grows with every change to what the view shows */
    int file_revision;    /* grows when the editor changes a file */
    int content_revision; /* grows when AshBlock numbers get new meanings */

    char *autosave_folder; /* on disk */
    uint64_t autosaved;    /* sums up what the autosave holds */
    double next_autosave, next_watch;

    AshSimulation *game; /* NULL while editing */
    AshCommands *game_commands;
    AshAudio *audio;
    bool is_paused;
};

/* A start scene that fails to load is logged and left alone, and an unnamed one opens instead. */
Document *document_open(const DocumentDesc *desc, AshError *error);

/* Saves nothing. Accepts NULL. */
void document_close(Document *document, bool keeps_autosave);

/* Call it a few times a second: logs notices, follows changed files, and autosaves. */
void document_update(Document *document);

/* Where one of its files is or would be; NULL if the path leads out of the project. */
#define ON_DISK(document, path, error) WITHIN((document)->folder, (path), (error))

/* Fails if the path leads out of the project, or something is there already. */
bool document_check_free(const Document *document, const char *path, AshError *error);

/* The part of a path on disk that is within the project, or NULL if it is outside. */
const char *document_within(const Document *document, const char *on_disk);

/* A message without the project's folder in front of the file that it starts with. */
const char *document_shorten(const Document *document, const char *message);

/* The running game's scene, or else the edited one. */
AshScene *document_scene(const Document *document);

/* Scenes and saving */

/* These two drop the scene's unsaved changes. After a failure nothing has changed. */
bool document_new_scene(Document *document, AshError *error);
bool document_open_scene(Document *document, const char *path, AshError *error);

bool document_scene_is_dirty(const Document *document);
bool document_is_dirty(const Document *document);

/* Saves the drafts, the world and the scene, which must have a path if it has changed. */
bool document_save(Document *document, AshError *error);

/* The same, with the scene under a new path. Refuses to overwrite another file. */
bool document_save_as(Document *document, const char *path, AshError *error);

/* Changing things. Call one of these just before a change. Changes with the same label join one
 * step of undo until document_end_step, which the editor calls whenever nothing is being dragged or
 * typed into. While a game runs, changes go to its scene and world and end with it. */

AshScene *document_edit_scene(Document *document, const char *label);
AshWorld *document_edit_world(Document *document, const char *label);

/* Gives the world the terrain of a preset, as a whole step. Saving names the preset and the seed in
 * project.json. A project without a world gains one, which is written there at once. */
bool document_set_terrain(Document *document, const char *preset, int64_t seed, bool keeps_builds,
                          AshError *error);

/* Makes its folders too. NULL bytes remove the file. */
bool document_write_file(Document *document, const char *label, const char *path, const void *bytes,
                         size_t size, AshError *error);

void document_end_step(Document *document);

/* Ends the step if `succeeded`, and otherwise cancels it. Returns `succeeded`. */
bool document_finish_step(Document *document, bool succeeded);

/* Takes back the step that is being recorded, and leaves nothing to redo of it. */
void document_cancel_step(Document *document);

/* Of the step that would be taken; NULL if there is none, or a game is running. */
const char *document_undo_label(const Document *document);
const char *document_redo_label(const Document *document);

/* These fail if there is no step, or one of its files cannot be written. */
bool document_undo(Document *document, AshError *error);
bool document_redo(Document *document, AshError *error);

/* project.json */

/* Sets `key` to some JSON text. A change that would spoil the project is refused. */
bool document_set_project_key(Document *document, const char *key, const char *json,
                              AshError *error);

/* Reads it again, and opens the world if it has gained one. A fault is logged. */
bool document_reload_project(Document *document, AshError *error);

/* Drafts */

/* Gives the draft that is already open, if there is one. */
Draft *document_open_draft(Document *document, const char *path, AshError *error);
void document_close_draft(Document *document, Draft *draft);
bool document_save_draft(Document *document, Draft *draft, AshError *error);

/* Takes the file's text, as a step of the draft's own undo. */
bool document_reload_draft(Document *document, Draft *draft, AshError *error);
bool draft_is_dirty(const Draft *draft);

/* The autosave */

/* Whether an editor ended without saving or discarding its changes to the project at `path`. */
bool document_has_autosave(const char *path);
bool document_autosave(Document *document, AshError *error);

/* Trying the game. Stopping puts the scene and the world back exactly. */

/* Saves the drafts first, so that the game runs what the user sees. */
bool document_play(Document *document, AshError *error);
void document_stop(Document *document);

/* Lets `seconds` pass, unless it is paused. Stops a game that has ended itself. */
void document_advance(Document *document, double seconds);

/* Pauses, and takes one step. */
void document_step(Document *document);

/* The console. The line and its reply are logged. */
bool document_run_command(Document *document, const char *line);

#endif
