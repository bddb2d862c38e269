/* What the player carries: the pockets, the crafting grid and the stack on the mouse cursor. */
#ifndef GAME_ITEMS_INVENTORY_H
#define GAME_ITEMS_INVENTORY_H

#include "game/items/stack.h"

enum { HOTBAR_SLOTS = 9, INVENTORY_SLOTS = 36 };

typedef struct Inventory {
    Stack slots[INVENTORY_SLOTS]; /* the hotbar comes first */
    Stack grid[ASH_GRID_CELLS];   /* row after row; a small grid is its top left corner */
    Stack cursor;
    int selected; /* the hotbar slot in the hand */
} Inventory;

/* Any number will do: it wraps round, as the mouse wheel needs. */
void inventory_select(Inventory *inventory, int slot);

static inline const Stack *inventory_held(const Inventory *inventory) {
    return &inventory->slots[inventory->selected];
}

/* Moves as much of a stack into the slots as there is room for, and returns how much that was. */
int inventory_take(Inventory *inventory, const AshContent *content, Stack *from);

/* Adds new items if all of them fit, and otherwise none. */
bool inventory_put(Inventory *inventory, const AshContent *content, const char *item, int count);

/* Brings `item` to the hand, if it is in some slot. */
bool inventory_pick(Inventory *inventory, const char *item);

/* Puts a lent block in the hand, and what was there in the pockets. Fails if they are full. */
bool inventory_lend(Inventory *inventory, const AshContent *content, const char *item);

/* Removes the lent blocks, and fills the gaps that they leave in the hotbar from the pockets. */
void inventory_return_lent(Inventory *inventory);

/* Moves the grid's items to the slots. Returns whether there was room for all. */
bool inventory_stow_grid(Inventory *inventory, const AshContent *content);

#endif
