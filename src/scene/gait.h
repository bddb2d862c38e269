/* The rules of a player's movement: from what is asked for and what is underfoot, to a velocity.
 *
 * Nothing here moves anything, and only blocks are looked at. walker.c then sweeps a box through
 * the world, and body_steering.c leaves that to the scene. Use it on the world's thread. */
#ifndef SCENE_GAIT_H
#define SCENE_GAIT_H

#include "ashlar/walker.h"

/* Blocks. */
#define STAIR_HEIGHT 0.6
#define GROUND_GAP 1e-5 /* feet this near the ground are on it */

/* One mover, in one step. */
typedef struct Gait {
    const AshSteering *steering;
    AshWorld *world; /* NULL for no blocks */
    AshBounds body;
    double height, yaw;
    double gravity; /* blocks a second, each second */
    AshFooting footing;
    AshVec3 *velocity; /* what the rules change */
} Gait;

/* Fills in the footing, but for `on_ground`. */
void gait_feel(Gait *gait);

/* Returns whether the mover is then left to gravity, which the caller adds. */
bool gait_steer(const Gait *gait);

/* Throws a swimmer up, who jumps against a bank that is low enough. `level` is the step's motion.
 */
void gait_leap_to_bank(const Gait *gait, AshVec3 level);

/* Drops the parts of a level motion that would lead over an edge. */
AshVec3 gait_stop_at_edges(const Gait *gait, AshVec3 level);

/* The motion that goes up by at most `height`, along `level`, and back down onto what is there. */
AshVec3 gait_motion_over(const Gait *gait, AshVec3 level, double height);

bool has_ground_within(AshWorld *world, AshBounds body, double depth);

/* As seen from above. */
bool gets_further(AshVec3 motion, AshVec3 other);

/* Closes a share of the gap. It ends at exactly zero, so that at rest there is nothing to save. */
double approach(double value, double wanted, double grip);

#endif
