/* Paths, and the one way from a path within a folder to its place on disk.
 *
 * A project may have come from anyone, so none of its paths is ever joined to its folder by hand:
 * WITHIN refuses those that lead out, by ".." or through a link. Only a path that the user chose,
 * by typing all of it, picking it or dropping it, is used as it is. */
#ifndef EDITOR_PATHS_H
#define EDITOR_PATHS_H

#include "ashlar/files.h"
#include "editor/model/text.h"

/* Where a file is or would be, or NULL. It lasts until the end of the enclosing block. */
#define WITHIN(folder, path, error) path_within(SCRATCH, (folder), (path), (error))
const char *path_within(char *buffer, const char *folder, const char *path, AshError *error);

/* To the first two, a path that leads out has nothing at its end. */
AshFileInfo info_within(const char *folder, const char *path);
AshNames list_within(const char *folder, const char *path);
char *read_text_within(const char *folder, const char *path, AshError *error);

/* Whether a path that a user typed names a visible file within a project. */
bool check_project_path(const char *path, AshError *error);

/* A typed path, with the user's home in place of a leading "~". It lasts as WITHIN's does. */
#define FROM_HOME(typed) path_from_home(SCRATCH, (typed))
const char *path_from_home(char *buffer, const char *typed);

/* For paths that the user chose, and the editor's own. It lasts as WITHIN's does. */
#define JOINED(folder, name) path_joined(SCRATCH, (folder), (name))
const char *path_joined(char *buffer, const char *folder, const char *name);

/* The last part of a path, within it. */
const char *file_name_of(const char *path);

/* That part up to its first dot. */
#define STEM_OF(path) FORMAT("%.*s", (int)strcspn(file_name_of(path), "."), file_name_of(path))

/* All before the last part; "" if there is only one. */
#define FOLDER_OF(path) FORMAT("%.*s", folder_length_of(path), (path))
int folder_length_of(const char *path);

#endif
