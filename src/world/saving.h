/* Saving. A save takes references to the edited sections, which is a snapshot of one moment, and
 * another thread writes them. Their columns stay in memory until the write is known to be safe. */
#ifndef WORLD_SAVING_H
#define WORLD_SAVING_H

#include "base/jobs.h"
#include "world/states.h"

typedef struct Saving {
    JobPool *thread; /* of its own, so that a slow disk never holds up terrain */
    States states;
    bool info_changed; /* since the last save began */
} Saving;

/* Takes the result of a save that has ended, if there is one. */
void saving_poll(AshWorld *world);

/* Waits for the save that is running, if there is one. */
void saving_wait(AshWorld *world);

void saving_free(Saving *saving);

#endif
