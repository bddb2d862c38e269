/* The player's body, and the camera that steps back to show it. Neither changes what happens. */
#ifndef GAME_EFFECTS_BODY_H
#define GAME_EFFECTS_BODY_H

#include "game/game.h"

/* It ends with the game. */
void body_start(Game *game);

/* Where the game's viewpoint puts the camera of a player with this eye. It is never in a wall. */
AshCamera body_camera(const Game *game, AshCamera eye);

#endif
