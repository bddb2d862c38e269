/* What a tool does to a block in survival: how long it takes, and what falls out. */
#ifndef GAME_PLAYER_HARVEST_H
#define GAME_PLAYER_HARVEST_H

#include "game/game.h"

/* `tool` is NULL for a bare hand. */

/* Negative if the block never breaks. */
double harvest_seconds(const AshContent *content, AshBlock block, const AshItemInfo *tool);

/* Whether the block gives its drops. */
bool harvest_yields(const AshContent *content, AshBlock block, const AshItemInfo *tool);

void harvest_drop(Game *game, AshCell cell, AshBlock block);

/* Counts one use of the held item, which may be its last. */
void harvest_wear_tool(Game *game);

#endif
