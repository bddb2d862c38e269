/* Paths and raw files, beside the public functions of ashlar/files.h. The caller frees results. */
#ifndef BASE_FILES_H
#define BASE_FILES_H

#include "ashlar/files.h"

enum { MAX_TEXT_BYTES = 64 << 20 };

typedef struct Bytes {
    uint8_t *data; /* followed by a zero byte that `size` does not count */
    size_t size;
} Bytes;

/* Fails for a file of more than `limit` bytes. */
bool file_read(const char *path, size_t limit, Bytes *bytes, AshError *error);

/* Makes a new file that appears whole or not at all. Refuses to overwrite. */
bool file_create_whole(const char *path, const void *bytes, size_t size, AshError *error);

char *path_join(const char *folder, const char *name);

/* All but the last part; "." if there is only one. */
char *path_folder(const char *path);

/* Absolute, with links followed. NULL if nothing is there. */
char *path_resolve(const char *path);

/* Whether `path` is `folder` or lies under it, with links followed. Both must exist. */
bool path_is_within(const char *path, const char *folder);

/* Whether ash_path_within would take it, judged by its text alone. */
bool path_stays_inside(const char *path);

/* What has this very name: a link is not followed. */
typedef enum PathKind { PATH_ABSENT, PATH_FILE, PATH_FOLDER, PATH_LINK, PATH_SPECIAL } PathKind;
PathKind path_kind(const char *path);

/* PATH.vVERSION or, since an earlier backup is never replaced, PATH.vVERSION-2 and so on. */
char *path_for_backup(const char *path, int version);

/* The last part, within `path`. */
const char *path_name(const char *path);

/* `extension` includes its dot. Letter case is ignored. */
bool path_has_extension(const char *path, const char *extension);

/* Adds a copy. */
void names_add(AshNames *names, const char *name);
void names_add_once(AshNames *names, const char *name);

/* The index of a name, or -1. */
int names_find(const AshNames *names, const char *name);
void names_remove(AshNames *names, int index);
void names_sort(AshNames *names);
AshNames names_copy(const AshNames *names);

#endif
