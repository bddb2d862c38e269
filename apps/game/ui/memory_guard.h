/* Lowers the view distance before memory runs out. */
#ifndef GAME_UI_MEMORY_GUARD_H
#define GAME_UI_MEMORY_GUARD_H

#include "ashlar/usage.h"
#include "ashlar/world.h"

/* Zero is a guard that has lowered nothing. */
typedef struct MemoryGuard {
    double next_check; /* on the clock of ash_seconds */
    int wanted;        /* blocks; a new wish or budget lifts the limit */
    int64_t budget;
    int limit;                 /* blocks; 0 for none */
    int64_t resident_at_limit; /* bytes in use when the limit was set */
} MemoryGuard;

/* Call it each frame for the distance to draw. A budget of 0 leaves only the machine's own limits.
 * The notice's message is empty unless the distance has just been lowered. */
int memory_guard_limit(MemoryGuard *guard, int64_t budget_bytes, const AshWorld *world, int wanted,
                       AshError *notice);

/* The decision alone, from figures that the caller has taken. True if it lowered the limit. */
bool memory_guard_judge(MemoryGuard *guard, AshUsage usage, int columns_with_meshes);

#endif
