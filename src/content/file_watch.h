/* Remembers which files of the packs something was made from, to tell when it is out of date. */
#ifndef CONTENT_FILE_WATCH_H
#define CONTENT_FILE_WATCH_H

#include "content/packs.h"
#include "formats/model.h"

/* Zero watches nothing. */
typedef struct FileWatch {
    AshNames paths; /* those that were missing, too */
    uint64_t stamp; /* of where they led, and the size and time of each */
    uint64_t packs_stamp;
    double checked; /* on the clock of ash_seconds */
} FileWatch;

/* Changes with the path, size and time of a file on disk. 0 for NULL. */
uint64_t file_stamp(const char *found);

/* Like packs_find and packs_read_image. */
char *watch_find(FileWatch *watch, const PackStack *packs, const char *path, AshError *error);
bool watch_read_image(FileWatch *watch, const PackStack *packs, const char *path, AshImage *image,
                      AshError *error);
bool watch_read_model(FileWatch *watch, const PackStack *packs, const char *path, ModelData *model,
                      AshError *error);

/* Whether a file has been saved, added or removed, or these packs have others in their place. It
 * looks at the disk at most a few times a second. */
bool watch_is_stale(FileWatch *watch, const PackStack *packs);

void watch_clear(FileWatch *watch);

#endif
