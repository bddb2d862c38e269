/* Breaking, placing and using blocks by hand.
 *
 * Each is one step of undo, which includes the other half of a door and whatever loses its
 * support. Each returns whether the world changed. */
#ifndef GAME_PLAYER_BUILDING_H
#define GAME_PLAYER_BUILDING_H

#include "game/game.h"

/* With the held item. In survival the block's drops fall out, if that item can harvest it. */
bool building_break(Game *game, AshCell cell);

/* Puts the held block against the face in `target`, turned to suit the player and never inside
 * them. In survival that uses it up. */
bool building_place_held(Game *game, const AshRayHit *target);

/* Opens or closes a door. */
bool building_use(Game *game, AshCell cell);

/* One step of the world's block updates, with the drops and news of what they break. */
void building_update_blocks(Game *game);

#endif
