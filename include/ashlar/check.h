/* Finds every mistake in a pack, a preset or a world, and rescues damaged worlds. */
#ifndef ASHLAR_CHECK_H
#define ASHLAR_CHECK_H

#include "ashlar/json.h"

typedef struct AshCheckDesc {
    const char *path;         /* a pack's folder or a file in it, a preset, or a world */
    const char *const *packs; /* further folders that it builds on */
    int pack_count;
    bool trust; /* as in AshWorldDesc */
    ASH_RESERVED(8);
} AshCheckDesc;

/* Adds problems to the list and sorts it by file and line. Returns what the path was taken for:
 * "pack", "preset", "model" or "world"; NULL if it could not be read. */
ASH_API const char *ash_check(const AshCheckDesc *desc, AshProblems *problems);

typedef struct AshRepairDesc {
    const char *path;         /* the damaged world, which is never changed */
    const char *copy;         /* the world to make; never overwrites */
    const char *terrain_from; /* a world whose seed, preset and packs stand in for lost ones */
    ASH_RESERVED(8);
} AshRepairDesc;

/* Copies all that can still be read, and adds each part that is known to be lost to `losses`. */
ASH_API bool ash_world_repair(const AshRepairDesc *desc, AshProblems *losses, AshError *error);

#endif
