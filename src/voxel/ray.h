/* The first block along a ray. Any thread may call this.
 *
 * A ray through the very edge of a block goes round it if the other way is free. So it never slips
 * between two blocks that share an edge, and never hits a face that another cube covers. */
#ifndef VOXEL_RAY_H
#define VOXEL_RAY_H

#include "ashlar/physics.h"
#include "voxel/block_reader.h"

/* As ash_world_ray. */
bool ray_cast(const BlockReader *reader, AshVec3 origin, AshVec3 direction, double reach,
              AshRayHit *hit);

#endif
