/* What the files that make up a document share. */
#ifndef EDITOR_DOCUMENT_PARTS_H
#define EDITOR_DOCUMENT_PARTS_H

#include "editor/model/document.h"

#define PROJECT_FILE "project.json"
#define WORKING_WORLD(document) JOINED((document)->autosave_folder, "world.ashlar")

enum { NEVER_SAVED = -1 }; /* a version that no contents have */

/* Makes `scene`, which it takes over, the edited one. `path` may be NULL. */
void document_adopt_scene(Document *document, AshScene *scene, const char *path);

/* Gives the scene the kinds of component that project.json has gained. */
void document_register_components(Document *document);

/* Not a step of undo: it is part of saving the world. A NULL `terrain` stays as it is. */
bool project_describe_world(Document *document, const char *file, const Terrain *terrain,
                            AshError *error);

/* Gives a project without a world one, as a step of undo. */
bool project_add_world(Document *document, const Terrain *terrain, AshError *error);

/* Opens the working copy: the one that is there if `resumes`, and otherwise a fresh one. */
bool document_open_world(Document *document, bool resumes, AshError *error);

/* Opens a fresh one if the project has a world and the document has none; a fault is logged. Closes
 * one without unsaved changes if the project no longer has any. */
void document_follow_world(Document *document);
bool document_save_world(Document *document, AshError *error);

/* Fails while another editor has it open. */
bool document_remove_working_world(const Document *document, AshError *error);

/* A file that cannot be read gives an empty draft. */
Draft *drafts_add(Document *document, const char *path);

/* Follows the files of drafts without unsaved changes. */
void drafts_watch(Document *document);
bool drafts_save_all(Document *document, AshError *error);

/* Free the result with ash_free. */
char *autosave_folder_of(const AshProject *project, AshError *error);
bool autosave_recover(Document *document, AshError *error);
void autosave_if_due(Document *document);

/* Leaves the working copy of the world. */
void autosave_remove(const Document *document);

AshCommands *console_commands_create(Document *document);
void play_log_messages(Document *document);

#endif
