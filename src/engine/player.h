/* The ready-made first-person player: it turns input into the steering of an ordinary body. The
 * body's entity holds the yaw and its child the camera holds the pitch, so scripts can set both. */
#ifndef ENGINE_PLAYER_H
#define ENGINE_PLAYER_H

#include "ashlar/controls.h"
#include "ashlar/project.h"

typedef struct Player {
    AshPlayerMode mode;
    AshControls controls;
    AshEntity entity, camera; /* zero until a player is wanted */
    AshVec3 start;            /* where it comes back to after falling out of the world */
} Player;

/* Finds or makes the entities, the first time that a player is wanted. */
void player_set_mode(Player *player, AshScene *scene, AshPlayerMode mode);

void player_place(const Player *player, AshScene *scene, AshVec3 feet, double yaw, double pitch);
void player_step(const Player *player, AshScene *scene, const AshInputState *input);

/* Turns a camera as far as the mouse has gone, without waiting for the next step. */
void player_aim(const Player *player, const AshScene *scene, const AshInputState *input,
                AshCamera *camera);

#endif
