/* The crosshair, the hotbar, health, air and the name of the held item. They cover few pixels and
 * take few draw calls, which matters on a software rasteriser. */
#ifndef GAME_UI_HUD_H
#define GAME_UI_HUD_H

#include "game/ui/studio.h"

/* Canvas units. The height includes the item's name. */
enum { SLOT_UNITS = 28, HUD_HEIGHT = 68 };

/* Over the picture when the player is hurt. */
#define HURT_COLOR ((AshColor){190, 20, 20, 90})

/* `name_opacity` is from 0 to 1. */
void hud_draw(Studio *studio, Game *game, float name_opacity);

/* Such as "+3 Oak Log", since a full hotbar would not show it. */
void hud_draw_gathered(Studio *studio, const Game *game, const Stack *stack, float opacity);

#endif
