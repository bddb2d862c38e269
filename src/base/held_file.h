/* A file that is held open, and perhaps claimed so that no one else can claim it.
 *
 * A claim ends with its holder, however that process ends. */
#ifndef BASE_HELD_FILE_H
#define BASE_HELD_FILE_H

#include "ashlar/base.h"

typedef struct HeldFile HeldFile;

/* Opens a regular file. Never makes or changes one. */
HeldFile *held_file_open(const char *path, AshError *error);
void held_file_close(HeldFile *file); /* accepts NULL */

/* Returns how many of the file's first `size` bytes there were. */
size_t held_file_read_start(const HeldFile *file, void *bytes, size_t size);

/* Fails if the file or its folder is read-only, or the file is claimed already, in any process. */
bool held_file_claim(HeldFile *file, AshError *error);

/* Makes a new file that appears whole or not at all. Refuses to overwrite. */
bool file_create_whole(const char *path, const void *bytes, size_t size, AshError *error);

#endif
