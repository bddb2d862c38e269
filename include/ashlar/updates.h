/* Block updates: liquids flow, sand falls, and what has lost its support breaks.
 *
 * Generated terrain rests until an edit wakes the cells round it. Work that is still to do is saved
 * with the blocks. The same edits and steps give the same world on any number of threads. */
#ifndef ASHLAR_UPDATES_H
#define ASHLAR_UPDATES_H

#include "ashlar/world.h"

typedef enum AshBlockEventKind {
    ASH_BLOCK_BROKE,    /* it lost its support, or was washed away or crushed */
    ASH_BLOCK_LANDED,   /* it has stopped falling */
    ASH_BLOCK_FLOWED,   /* a liquid has entered the cell */
    ASH_BLOCK_HARDENED, /* two liquids have made it */
} AshBlockEventKind;

typedef struct AshBlockEvent {
    AshBlockEventKind kind;
    AshCell cell;
    AshBlock block;
} AshBlockEvent;

typedef struct AshBlockEvents {
    const AshBlockEvent *items; /* last until the next update */
    int count;
} AshBlockEvents;

/* Lets 1/60 s pass, and tells what happened. A step does a bounded amount of work and leaves the
 * rest for the next, so a great flood runs slower instead of stalling the game. Its changes are
 * no part of the undo history. With `never_wait`, for a window, work whose terrain is not in memory
 * is put off while that loads. */
ASH_API AshBlockEvents ash_world_update(AshWorld *world, bool never_wait);

/* Whether updates have nothing left to do. */
ASH_API bool ash_world_is_at_rest(const AshWorld *world);

#endif
