/* What the parts of the inventory screen share: slots as widgets, and one pass over them. */
#ifndef GAME_UI_SLOTS_H
#define GAME_UI_SLOTS_H

#include "game/app_state.h"
#include "game/ui/hud.h"

enum { SCROLL_BAR_WIDTH = 8 };

typedef struct SlotPass {
    App *app;
    Game *game;
    Inventory *inventory;
    const AshContent *content;
    Stack lit;               /* what the user is on */
    char detail[256];        /* for its tooltip, if the item alone does not say it */
    const AshRecipe *hinted; /* shown faintly where its ingredients would go; or NULL */
} SlotPass;

/* slots.c */

AshRect slot_area(AshRect grid, int index, int columns);

/* The looks of a slot and the touch on it. */
AshTouch slot_run(SlotPass *pass, AshRect area, const Stack *stack, float opacity);

/* The hotbar slot whose key was pressed over a lit slot, or -1. */
int slot_take_hotbar_key(SlotPass *pass, AshTouch touch);

/* A slot whose items can be handled. While empty it hints at `ingredient`, unless that is NULL. */
void slot_run_spot(SlotPass *pass, AshRect area, Spot spot, const char *ingredient);

/* The stack on the cursor, or else the tooltip of the lit one. */
void slot_draw_cursor(SlotPass *pass);

/* item_lists.c: scrolling lists that the search narrows. */

/* Every item, for creative mode. Returns the first one shown, or NULL. */
const AshItemInfo *catalog_run(SlotPass *pass, AshRect area);

/* The recipes of the open station, with those that the player can make now in front. */
void recipe_list_run(SlotPass *pass, AshRect area);

#endif
