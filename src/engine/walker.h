/* The ready-made first-person player: it turns input into the velocity of an ordinary body. The
 * body's entity holds the yaw and its child the camera holds the pitch, so scripts can set both. */
#ifndef ENGINE_WALKER_H
#define ENGINE_WALKER_H

#include "ashlar/input.h"
#include "ashlar/project.h"

/* Zero is no player. */
typedef struct Walker {
    AshPlayerMode mode;
    AshEntity entity, camera;
    AshVec3 start; /* where it comes back to after falling out of the world */
} Walker;

/* Finds or makes the entities, the first time that a player is wanted. */
void walker_set_mode(Walker *walker, AshScene *scene, AshPlayerMode mode);

void walker_place(const Walker *walker, AshScene *scene, AshVec3 feet, double yaw, double pitch);
void walker_step(const Walker *walker, AshScene *scene, const AshInputState *input);

/* Turns a camera as far as the mouse has gone, without waiting for the next step. */
void walker_aim(const Walker *walker, const AshScene *scene, const AshInputState *input,
                AshCamera *camera);

#endif
