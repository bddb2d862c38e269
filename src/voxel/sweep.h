/* Boxes against the collision boxes of blocks. Any thread may call these.
 *
 * A moving box meets every cell on its way, so no speed takes it through a block. */
#ifndef VOXEL_SWEEP_H
#define VOXEL_SWEEP_H

#include "ashlar/physics.h"
#include "voxel/block_reader.h"

/* Blocks. Boxes that overlap by less than this only touch. It is several times the rounding error
 * of a position at the edge of the world. */
#define SWEEP_TOUCH 1e-6

/* As the ash_world_ functions in ashlar/physics.h. */
AshVec3 sweep_box(const BlockReader *reader, AshBounds box, AshVec3 motion);
bool sweep_overlaps(const BlockReader *reader, AshBounds box);
bool sweep_would_overlap(const BlockReader *reader, AshBounds box, AshCell cell, AshBlock block);
double sweep_immersion(const BlockReader *reader, AshBounds box);

#endif
