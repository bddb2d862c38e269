/* Items that lie in the world. They fall, float and join others of their kind, and fly to a player
 * who is near and has room. Nothing destroys one: not time, nor lava, nor the bottom of the world.
 */
#ifndef GAME_ITEMS_DROPS_H
#define GAME_ITEMS_DROPS_H

#include "game/game.h"
#include "game/list.h"

typedef struct Drop {
    Stack stack;
    AshVec3 position, last_position; /* of its bottom, after the last step and the one before */
    AshVec3 velocity;                /* blocks a second */
    int wait_steps;                  /* until it can be picked up */
    bool resting;
    double turn; /* from 0 to 1: keeps neighbours from spinning in step */
} Drop;

typedef LIST(Drop) Drops;

void drops_start(Game *game);
void drops_step(Game *game);

/* Empties a stack into the world, with a small hop in a random direction. */
void drops_scatter(Game *game, Stack *stack, AshVec3 position);

/* Throws `count` of a stack's items the way that the player looks. */
void drops_throw(Game *game, Stack *stack, int count);

#endif
