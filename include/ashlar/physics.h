/* Rays and moving boxes against the blocks of a world.
 *
 * Both are exact anywhere in the world, and both wait for the terrain that they cross. */
#ifndef ASHLAR_PHYSICS_H
#define ASHLAR_PHYSICS_H

#include "ashlar/world.h"

/* Blocks. No ray goes further, since the terrain along it has to be made. */
enum { ASH_MAX_REACH = 16384 };

typedef struct AshRayHit {
    AshCell cell;
    AshBlock block;
    AshSide side;    /* the face that was hit */
    bool inside;     /* the ray started in the block; `side` is then the one most against the ray */
    double distance; /* blocks */
    AshVec3 point;   /* where the ray hit, from the cell's lowest corner */
    ASH_RESERVED(2);
} AshRayHit;

/* Finds the first block whose outline the ray enters within `reach` blocks. It passes through
 * liquids. `direction` may have any length; a ray without one hits nothing. */
ASH_API bool ash_world_ray(AshWorld *world, AshVec3 origin, AshVec3 direction, double reach,
                           AshRayHit *hit);

/* How far `box` gets when pushed by `motion`, sliding along what it meets: first up or down, then
 * along the longer level axis, then the other. A component that nothing stopped is returned
 * unchanged. Blocks that the box is already inside do not hold it. */
ASH_API AshVec3 ash_world_sweep(AshWorld *world, AshBounds box, AshVec3 motion);

/* Whether `box` is inside a solid block. Touching one does not count. */
ASH_API bool ash_world_overlaps(AshWorld *world, AshBounds box);

/* Whether `box` would be inside `block`, were that put at `cell`. */
ASH_API bool ash_world_would_overlap(AshWorld *world, AshBounds box, AshCell cell, AshBlock block);

/* The share of the height of `box`, from 0 to 1, that has liquid in it. */
ASH_API double ash_world_immersion(AshWorld *world, AshBounds box);

#endif
