/* The player's health and breath: harm from falls, blocks and drowning; food; death and return. */
#ifndef GAME_PLAYER_VITALS_H
#define GAME_PLAYER_VITALS_H

#include "game/game.h"

enum {
    FULL_HEALTH = 20,
    FULL_AIR_STEPS = 12 * STEPS_PER_SECOND,
    SAFE_STEPS = STEPS_PER_SECOND / 2
};

typedef struct Vitals {
    int health;
    int air_steps;  /* left under water */
    int safe_steps; /* until the player can be hurt again */
    int dead_steps;
    double fallen;  /* blocks since the top of this fall */
    double walked;  /* blocks since the last footstep */
    char cause[80]; /* of the last harm */
} Vitals;

/* Call it after the player has moved from `before`. */
void vitals_step(Game *game, AshVec3 before);

/* Gives the player full health and air, wherever they are. */
void vitals_restore(Game *game);

/* Eats one of the held food, unless the player has no need of it. */
bool vitals_eat(Game *game);

const Vitals *game_vitals(const Game *game);

#endif
