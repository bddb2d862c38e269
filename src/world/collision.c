/* Rays and sweeps, applied to a world's blocks. */
#include "ashlar/physics.h"

#include "content/content.h"
#include "voxel/ray.h"
#include "voxel/sweep.h"

static AshBlock read_block(void *world, AshCell cell) {
    return ash_world_get(world, cell);
}

static BlockReader reader_of(AshWorld *world) {
    return (BlockReader){&ash_world_content(world)->blocks, read_block, world};
}

bool ash_world_ray(AshWorld *world, AshVec3 origin, AshVec3 direction, double reach,
                   AshRayHit *hit) {
    BlockReader reader = reader_of(world);
    return ray_cast(&reader, origin, direction, reach, hit);
}

AshVec3 ash_world_sweep(AshWorld *world, AshBounds box, AshVec3 motion) {
    BlockReader reader = reader_of(world);
    return sweep_box(&reader, box, motion);
}

bool ash_world_overlaps(AshWorld *world, AshBounds box) {
    BlockReader reader = reader_of(world);
    return sweep_overlaps(&reader, box);
}

bool ash_world_would_overlap(AshWorld *world, AshBounds box, AshCell cell, AshBlock block) {
    BlockReader reader = reader_of(world);
    return sweep_would_overlap(&reader, box, cell, block);
}

double ash_world_immersion(AshWorld *world, AshBounds box) {
    BlockReader reader = reader_of(world);
    return sweep_immersion(&reader, box);
}
