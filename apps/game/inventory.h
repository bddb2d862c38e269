/* What the player carries: slots of stacked items, and the stack on the mouse cursor.
 *
 * Items are kept by name, so they outlast a reload of the packs and a pack that is missing. Only
 * inventory_put and inventory_take_new make items; every other change just moves them. */
#ifndef GAME_INVENTORY_H
#define GAME_INVENTORY_H

#include <stdbool.h>

enum { HOTBAR_SLOTS = 9, INVENTORY_SLOTS = 36, STACK_LIMIT = 64, ITEM_NAME_SIZE = 128 };

/* An empty stack is all zero. */
typedef struct Stack {
    char item[ITEM_NAME_SIZE]; /* a block's name, without states */
    int count;
} Stack;

typedef struct Inventory {
    Stack slots[INVENTORY_SLOTS]; /* the hotbar comes first */
    Stack cursor;
    int selected; /* the hotbar slot in the hand */
} Inventory;

/* Any number will do: it wraps round, as the mouse wheel needs. */
void inventory_select(Inventory *inventory, int slot);

static inline const Stack *inventory_held(const Inventory *inventory) {
    return &inventory->slots[inventory->selected];
}

/* Adds items, to stacks of their kind first. Returns how many found no room. */
int inventory_put(Inventory *inventory, const char *item, int count);

/* Brings `item` to the hand: from the hotbar, from another slot, or else as a new stack. */
void inventory_pick(Inventory *inventory, const char *item);

/* Left click: picks the slot's stack up, puts the cursor's down, joins the two or swaps them. */
void inventory_click(Inventory *inventory, int slot);

/* Right click: picks up half of the slot's stack, or puts one item down. */
void inventory_split(Inventory *inventory, int slot);

/* Shift click: moves a stack from the hotbar to the other slots, or back. */
void inventory_transfer(Inventory *inventory, int slot);

void inventory_swap(Inventory *inventory, int slot, int other_slot);

/* A click in the list of every block: adds to the cursor's stack, replacing any other item. */
void inventory_take_new(Inventory *inventory, const char *item, int count);

/* Throws the cursor's stack away. */
void inventory_drop_cursor(Inventory *inventory);

/* For closing the screen: moves the cursor's stack to the slots, as far as there is room. */
void inventory_stow_cursor(Inventory *inventory);

#endif
