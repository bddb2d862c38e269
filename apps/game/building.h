/* Breaking, placing and using blocks by hand.
 *
 * Each is one step of undo, which includes the other half of a door and whatever loses its
 * support. Each returns whether the world changed. */
#ifndef GAME_BUILDING_H
#define GAME_BUILDING_H

#include "game/player.h"

bool building_break(AshWorld *world, AshCell cell);

/* Puts `block` against the face in `target`, turned to suit the player and never inside them. */
bool building_place(AshWorld *world, const Player *player, const AshRayHit *target, AshBlock block);

/* Opens or closes a door. */
bool building_use(AshWorld *world, AshCell cell);
bool building_has_use(const AshWorld *world, AshBlock block);

#endif
