/* What importing and exporting share. */
#ifndef WORLD_BUILD_TASK_H
#define WORLD_BUILD_TASK_H

#include "content/build.h"

/* The public options, which may be NULL, as the readers and writers of files want them. */
static inline VolumeTask build_task(const char *name, const AshBuildOptions *options,
                                    AshError *error) {
    return (VolumeTask){name, options ? options->progress : NULL, options ? options->context : NULL,
                        error};
}

#endif
