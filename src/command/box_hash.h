#ifndef COMMAND_BOX_HASH_H
#define COMMAND_BOX_HASH_H

#include "ashlar/world.h"

/* A hash of a checked box's size and of the names and states in it. It depends neither on where the
 * box lies nor on how the packs number their blocks. */
uint64_t box_hash(AshWorld *world, AshBox box);

#endif
