/* Finds, 32 cells at a time, the few cells of a section that are worth asking for a reaction. */
#ifndef WORLD_UPDATES_SURVEY_H
#define WORLD_UPDATES_SURVEY_H

#include "world/updates_batch.h"

/* Sets `mask` to cells of `part`, among them all that would react. `part` is within one section. */
void survey_candidates(Batch *batch, AshBox part, CellMask *mask);

#endif
