/* Where a block goes when a player clicks with it in hand. */
#ifndef ASHLAR_PLACEMENT_H
#define ASHLAR_PLACEMENT_H

#include "ashlar/physics.h"

/* If the block has a partner (see AshBlockInfo), there is room for that too. */
typedef struct AshPlacement {
    AshCell cell;
    AshBlock block;
} AshPlacement;

/* For a player who fills `body`, looks along `yaw` and clicks `target`: turns the held block to
 * suit, and makes a cube of two slabs. False if it has no room or support, or would be inside the
 * player. It changes nothing. */
ASH_API bool ash_world_plan_placement(AshWorld *world, const AshRayHit *target, AshBlock held,
                                      double yaw, AshBounds body, AshPlacement *placement);

/* Like ash_world_set, but keeps a door whole in the same step of undo: the other half of one that
 * was there goes or turns with it, and a new one gets its own. True if the cell changed. */
ASH_API bool ash_world_set_with_partner(AshWorld *world, AshCell cell, AshBlock block);

/* Whether `block` would have the support that it needs at `cell`. */
ASH_API bool ash_world_supports(AshWorld *world, AshCell cell, AshBlock block);

#endif
