#include "game/items/inventory.h"

void inventory_select(Inventory *inventory, int slot) {
    inventory->selected = (slot % HOTBAR_SLOTS + HOTBAR_SLOTS) % HOTBAR_SLOTS;
}

int inventory_take(Inventory *inventory, const AshContent *content, Stack *from) {
    return stack_spread(content, from, inventory->slots, INVENTORY_SLOTS);
}

bool inventory_put(Inventory *inventory, const AshContent *content, const char *item, int count) {
    Inventory trial = *inventory;
    Stack stack = stack_of(item, count);
    if (inventory_take(&trial, content, &stack) < count) return false;
    *inventory = trial;
    return true;
}

/* Selects the next empty hotbar slot, if the hand is full and there is one. */
static void select_empty_slot(Inventory *inventory) {
    for (int tried = 0; tried < HOTBAR_SLOTS && inventory_held(inventory)->count > 0; tried++) {
        inventory_select(inventory, inventory->selected + 1);
    }
}

bool inventory_pick(Inventory *inventory, const char *item) {
    if (stack_holds(inventory_held(inventory), item)) return true;
    for (int slot = 0; slot < INVENTORY_SLOTS; slot++) {
        if (!stack_holds(&inventory->slots[slot], item)) continue;
        if (slot < HOTBAR_SLOTS) {
            inventory->selected = slot;
        } else {
            select_empty_slot(inventory);
            stack_swap(&inventory->slots[inventory->selected], &inventory->slots[slot]);
        }
        return true;
    }
    return false;
}

bool inventory_lend(Inventory *inventory, const AshContent *content, const char *item) {
    Inventory trial = *inventory;
    select_empty_slot(&trial);
    Stack *hand = &trial.slots[trial.selected];
    if (hand->lent) stack_consume(hand, hand->count);
    stack_spread(content, hand, trial.slots + HOTBAR_SLOTS, INVENTORY_SLOTS - HOTBAR_SLOTS);
    if (hand->count > 0) return false;
    *hand = stack_of(item, 1);
    hand->lent = hand->count > 0;
    *inventory = trial;
    return true;
}

void inventory_return_lent(Inventory *inventory) {
    Stack *slots = inventory->slots;
    for (int slot = INVENTORY_SLOTS - 1; slot >= HOTBAR_SLOTS; slot--) {
        if (slots[slot].lent) slots[slot] = (Stack){0};
    }
    for (int slot = 0, pocket = HOTBAR_SLOTS; slot < HOTBAR_SLOTS; slot++) {
        if (!slots[slot].lent) continue;
        slots[slot] = (Stack){0};
        while (pocket < INVENTORY_SLOTS && slots[pocket].count == 0) pocket++;
        if (pocket < INVENTORY_SLOTS) stack_swap(&slots[slot], &slots[pocket]);
    }
}

bool inventory_stow_grid(Inventory *inventory, const AshContent *content) {
    bool is_empty = true;
    for (int cell = 0; cell < ASH_GRID_CELLS; cell++) {
        inventory_take(inventory, content, &inventory->grid[cell]);
        is_empty &= inventory->grid[cell].count == 0;
    }
    return is_empty;
}
