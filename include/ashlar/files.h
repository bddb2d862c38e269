/* Files and folders. Free returned text with ash_free.
 *
 * Text is read as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or
 * Windows-1252, with any line ending. It always arrives as UTF-8 with "\n". */
#ifndef ASHLAR_FILES_H
#define ASHLAR_FILES_H

#include "ashlar/base.h"

ASH_API char *ash_file_read_text(const char *path, AshError *error);

/* The bytes as they are. Fails for more than 1 GiB. */
ASH_API void *ash_file_read(const char *path, size_t *size, AshError *error);

/* Atomic: after a failure or a crash, the file holds its old contents or all of the new.
 * It refuses to replace a world, since a slip in typing a path should not cost one. */
ASH_API bool ash_file_write(const char *path, const void *bytes, size_t size, AshError *error);

/* Refuses to overwrite. */
ASH_API bool ash_file_rename(const char *from, const char *to, AshError *error);

/* Removes a file or an empty folder. */
ASH_API bool ash_file_remove(const char *path, AshError *error);

typedef struct AshFileInfo {
    bool exists, is_folder;
    bool is_link;    /* the rest is then about what it leads to */
    int64_t size;    /* bytes */
    double modified; /* seconds since 1970 */
    ASH_RESERVED(2);
} AshFileInfo;

ASH_API AshFileInfo ash_file_info(const char *path);

/* Where on disk a path that a pack or a project gives is, or would be. Either slash will do, and
 * the wrong letter case where only one file matches; "" is the folder. NULL if it leaves the
 * folder, whether by "..", from the root or through a link, or meets a link to nothing, a pipe or a
 * device. */
ASH_API char *ash_path_within(const char *folder, const char *path, AshError *error);

/* Makes its parents too, and succeeds if it is already there. */
ASH_API bool ash_folder_make(const char *path, AshError *error);

/* Zero is an empty list. */
typedef struct AshNames {
    char **items;
    int count, capacity;
} AshNames;

ASH_API void ash_names_free(AshNames *names);

/* The sorted names in a folder, but for those that start with a dot. Empty if it cannot be read. */
ASH_API AshNames ash_folder_list(const char *path);

typedef enum AshFolder {
    ASH_FOLDER_USER_DATA,    /* $XDG_DATA_HOME/ashlar; it may not exist yet */
    ASH_FOLDER_USER_CONFIG,  /* $XDG_CONFIG_HOME/ashlar; likewise */
    ASH_FOLDER_PROGRAM_DATA, /* holds packs/ and shaders/; $ASHLAR_DATA overrides it */
} AshFolder;

/* The path of `name` in one of these folders, or of the folder itself if `name` is NULL. */
ASH_API char *ash_folder_path(AshFolder folder, const char *name, AshError *error);

/* Reads text line by line, never waiting for more than the line that it returns. */
typedef struct AshLineReader AshLineReader;

/* A NULL path reads standard input. */
ASH_API AshLineReader *ash_lines_open(const char *path, AshError *error);

/* The next line without its ending, valid until the next call. NULL at the end, where the error's
 * message is empty, and after a failure. A signal that interrupts the wait counts as the end. */
ASH_API const char *ash_lines_next(AshLineReader *reader, AshError *error);

/* Waits until ash_lines_next could return at once. False after a signal, or once nothing has
 * arrived for that long. */
ASH_API bool ash_lines_wait(AshLineReader *reader, double seconds);
ASH_API void ash_lines_close(AshLineReader *reader); /* accepts NULL */

/* The name that `word` is most likely a slip for, or NULL if none is near. */
ASH_API const char *ash_nearest_name(const char *word, const char *const *names, int count);

#endif
