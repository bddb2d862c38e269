/* The icons of the items on screen, painted on demand at their size in pixels into one texture. */
#ifndef GAME_UI_ICONS_H
#define GAME_UI_ICONS_H

#include "ashlar/canvas.h"
#include "ashlar/content.h"
#include "game/inventory.h"

enum { ICON_UNITS = 22, ICON_GRID = 16 };

/* Zero is empty. */
typedef struct Icons {
    AshTexture *texture;
    int pixels; /* the side of an icon */
    int count;
    char items[ICON_GRID * ICON_GRID][ITEM_NAME_SIZE];
} Icons;

/* Frees the texture. Call it when the content changes, too. */
void icons_forget(Icons *icons);

/* Call it whenever the canvas begins, and never while it holds icons. */
void icons_begin(Icons *icons, const AshCanvas *canvas);

/* Draws an item and its count in the middle of `slot`. */
void icons_draw(Icons *icons, AshCanvas *canvas, const AshContent *content, AshRect slot,
                const Stack *stack);

/* "Oak Log" for "log". An item that no pack defines goes by its name. */
const char *item_title(const AshContent *content, const char *item);

#endif
