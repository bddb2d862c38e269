/* Finds every mistake in a pack, a preset or a world, and changes nothing. */
#ifndef ASHLAR_CHECK_H
#define ASHLAR_CHECK_H

#include "ashlar/json.h"

typedef struct AshCheckDesc {
    const char *path;         /* a pack's folder or a file in it, a preset, or a world */
    const char *const *packs; /* further folders that it builds on */
    int pack_count;
    ASH_RESERVED(8);
} AshCheckDesc;

/* Adds problems to the list and sorts it by file and line. Returns what the path was taken for:
 * "pack", "preset", "model" or "world"; NULL if it could not be read. */
ASH_API const char *ash_check(const AshCheckDesc *desc, AshProblems *problems);

#endif
