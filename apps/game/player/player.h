/* How the player's body moves: walking, jumping, swimming and flying, one fixed step at a time. */
#ifndef GAME_PLAYER_PLAYER_H
#define GAME_PLAYER_PLAYER_H

#include "game/game.h"

/* How far the feet may leave the world's heights, in blocks. */
enum { PLAYER_MIN_Y = ASH_MIN_Y - 64, PLAYER_MAX_Y = 4096 };

#define PLAYER_EYE_HEIGHT 1.62
#define STEP_SECONDS (1.0 / STEPS_PER_SECOND)

/* What the body is in and on. */
typedef struct Footing {
    bool on_ground;
    double immersion;
} Footing;

typedef struct Player {
    AshVec3 feet;
    AshVec3 velocity; /* blocks a second */
    double yaw, pitch;
    GameMode mode;
    double eye_lag;  /* blocks: after a stair the eye follows the feet up smoothly */
    Footing footing; /* during the last step */
} Player;

/* What the player asks for during one step. */
typedef struct Steering {
    double right, forward; /* each from -1 to 1 */
    bool jump, sneak, sprint;
    bool never_wait; /* terrain that is not loaded stops the player like a wall */
} Steering;

void player_step(Player *player, AshWorld *world, Steering steering);

/* Puts the player at rest, as near to `feet` as the world's bounds allow. */
void player_place(Player *player, AshVec3 feet);

AshBounds player_bounds(const Player *player);
AshVec3 player_eye(const Player *player);
bool player_is_on_ground(const Player *player, AshWorld *world);

/* Whether a step can be taken without waiting for terrain. */
bool player_can_step(const Player *player, const AshWorld *world);

#endif
