/* Whole folders: listing, copying and removing all that they hold. */
#ifndef BASE_FILE_TREE_H
#define BASE_FILE_TREE_H

#include "base/files.h"

/* The ordinary files under a folder, relative to it, as a pack sees them: without hidden names, and
 * without links that lead out or round in a circle. A folder under it that holds a file named
 * `marker`, which may be NULL, is left out too. */
bool tree_list(const char *folder, const char *marker, AshNames *files, AshError *error);

/* Every name under a folder that is not itself a folder, hidden ones too. Follows no link. */
AshNames tree_list_all(const char *folder);

/* Makes the folders that `to` needs, and refuses to overwrite. */
bool file_copy(const char *from, const char *to, AshError *error);
bool file_make_runnable(const char *path, AshError *error);

/* Makes a new hidden folder within `parent`, and returns its path. */
char *folder_make_temporary(const char *parent, AshError *error);

/* Removes as much as it can. Follows no link. */
void tree_remove(const char *path);

#endif
