/* The game's animals and monsters. Their kinds come from the packs; see docs/creatures.md.
 *
 * They never change a block or push the player. What they do follows from the world's seed, its
 * blocks and the steps taken; only in a window does one stand still while its ground loads. */
#ifndef GAME_CREATURES_CREATURES_H
#define GAME_CREATURES_CREATURES_H

#include "ashlar/script.h"
#include "game/game.h"

/* Call it while the game opens, after the player has been read. They end with the game. */
void creatures_start(Game *game);

/* Makes one that faces the player. Returns its number, which no other in this world has had, or 0
 * after a failure. */
int creatures_spawn(Game *game, const char *kind, AshVec3 feet, AshError *error);

/* Of those in the columns round the player. */
int creatures_count(const Game *game);

/* The functions and events that let scripts add behaviour. */
AshScriptExtension creatures_extension(Game *game);

#endif
