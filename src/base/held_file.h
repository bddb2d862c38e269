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

/* Returns how many bytes there were. A negative offset counts back from the file's end. */
size_t held_file_read(const HeldFile *file, int64_t offset, void *bytes, size_t size);

/* Fails if the file or its folder is read-only, or the file is claimed already, in any process. */
bool held_file_claim(HeldFile *file, AshError *error);

#endif
