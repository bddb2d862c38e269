#include "game/inventory.h"

#include <string.h>

static bool holds(const Stack *stack, const char *item) {
    return stack->count > 0 && strcmp(stack->item, item) == 0;
}

static bool is_slot(int slot) {
    return slot >= 0 && slot < INVENTORY_SLOTS;
}

/* Empty if the name does not fit. */
static Stack make_stack(const char *item, int count) {
    Stack stack = {0};
    size_t length = strlen(item);
    if (count <= 0 || length == 0 || length >= sizeof stack.item) return stack;
    memcpy(stack.item, item, length + 1);
    stack.count = count;
    return stack;
}

static void swap_stacks(Stack *a, Stack *b) {
    Stack kept = *a;
    *a = *b;
    *b = kept;
}

/* Moves up to `count` items, if `to` is empty or of the same kind. */
static void move_items(Stack *from, Stack *to, int count) {
    if (from->count == 0 || (to->count > 0 && !holds(to, from->item))) return;
    if (count > from->count) count = from->count;
    if (count > STACK_LIMIT - to->count) count = STACK_LIMIT - to->count;
    *to = make_stack(from->item, to->count + count);
    *from = make_stack(from->item, from->count - count);
}

/* Empties `from` into the slots from `first` up to `end`, as far as there is room. */
static void spread(Inventory *inventory, Stack *from, int first, int end) {
    for (int slot = first; slot < end; slot++) {
        if (inventory->slots[slot].count > 0)
            move_items(from, &inventory->slots[slot], from->count);
    }
    for (int slot = first; slot < end; slot++) {
        move_items(from, &inventory->slots[slot], from->count);
    }
}

void inventory_select(Inventory *inventory, int slot) {
    inventory->selected = (slot % HOTBAR_SLOTS + HOTBAR_SLOTS) % HOTBAR_SLOTS;
}

int inventory_put(Inventory *inventory, const char *item, int count) {
    Stack stack = make_stack(item, count);
    if (stack.count == 0) return count;
    spread(inventory, &stack, 0, INVENTORY_SLOTS);
    return stack.count;
}

/* Selects the next empty hotbar slot, if the hand is full and there is one. */
static void select_empty_slot(Inventory *inventory) {
    for (int tried = 0; tried < HOTBAR_SLOTS && inventory_held(inventory)->count > 0; tried++) {
        inventory_select(inventory, inventory->selected + 1);
    }
}

void inventory_pick(Inventory *inventory, const char *item) {
    if (holds(inventory_held(inventory), item)) return;
    int found = 0;
    while (found < INVENTORY_SLOTS && !holds(&inventory->slots[found], item)) found++;
    if (found < HOTBAR_SLOTS) {
        inventory->selected = found;
        return;
    }
    select_empty_slot(inventory);
    if (found < INVENTORY_SLOTS) {
        inventory_swap(inventory, inventory->selected, found);
        return;
    }
    Stack *hand = &inventory->slots[inventory->selected];
    spread(inventory, hand, HOTBAR_SLOTS, INVENTORY_SLOTS);
    *hand = make_stack(item, 1);
}

void inventory_click(Inventory *inventory, int slot) {
    if (!is_slot(slot)) return;
    Stack *stack = &inventory->slots[slot];
    if (holds(stack, inventory->cursor.item)) {
        move_items(&inventory->cursor, stack, STACK_LIMIT);
    } else {
        swap_stacks(&inventory->cursor, stack);
    }
}

void inventory_split(Inventory *inventory, int slot) {
    if (!is_slot(slot)) return;
    Stack *stack = &inventory->slots[slot];
    if (inventory->cursor.count == 0) {
        move_items(stack, &inventory->cursor, (stack->count + 1) / 2);
    } else if (stack->count == 0 || holds(stack, inventory->cursor.item)) {
        move_items(&inventory->cursor, stack, 1);
    } else {
        swap_stacks(&inventory->cursor, stack);
    }
}

void inventory_transfer(Inventory *inventory, int slot) {
    if (!is_slot(slot)) return;
    if (slot < HOTBAR_SLOTS) {
        spread(inventory, &inventory->slots[slot], HOTBAR_SLOTS, INVENTORY_SLOTS);
    } else {
        spread(inventory, &inventory->slots[slot], 0, HOTBAR_SLOTS);
    }
}

void inventory_swap(Inventory *inventory, int slot, int other_slot) {
    if (!is_slot(slot) || !is_slot(other_slot)) return;
    swap_stacks(&inventory->slots[slot], &inventory->slots[other_slot]);
}

void inventory_take_new(Inventory *inventory, const char *item, int count) {
    Stack stack = make_stack(item, count);
    if (!holds(&inventory->cursor, item)) inventory_drop_cursor(inventory);
    move_items(&stack, &inventory->cursor, count);
}

void inventory_drop_cursor(Inventory *inventory) {
    inventory->cursor = (Stack){0};
}

void inventory_stow_cursor(Inventory *inventory) {
    spread(inventory, &inventory->cursor, 0, INVENTORY_SLOTS);
}
