/* The icons of the items on screen, painted on demand at their size in pixels into one texture. */
#ifndef GAME_UI_ICONS_H
#define GAME_UI_ICONS_H

#include "game/items/stack.h"
#include "game/ui/pictures.h"

enum { ICON_UNITS = 24, ICON_GRID = 16 };

/* Zero is empty. */
typedef struct Icons {
    Pictures pictures;
    AshTexture *texture;
    int pixels; /* the side of an icon */
    int count;
    char items[ICON_GRID * ICON_GRID][ITEM_NAME_SIZE];
} Icons;

/* Frees what came from the content before. The new one may be NULL. */
void icons_use_content(Icons *icons, const AshContent *content);

/* Call it whenever the canvas begins, and never while it holds icons. */
void icons_begin(Icons *icons, const AshCanvas *canvas);

/* Draws an item, its count and its wear in the middle of `slot`. */
void icons_draw(Icons *icons, AshCanvas *canvas, AshRect slot, const Stack *stack, float opacity);

/* "Oak Log" for "log". An item that no pack defines goes by its name. */
const char *item_title(const AshContent *content, const char *item);

#endif
