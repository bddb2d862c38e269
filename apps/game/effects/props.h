/* How drops and the chips of broken blocks look: entities of the game's scene, posed before each
 * picture. They are for the eye alone, so a game that is never drawn makes none. */
#ifndef GAME_EFFECTS_PROPS_H
#define GAME_EFFECTS_PROPS_H

#include "game/game.h"

/* They end with the game. */
void props_start(Game *game);

#endif
