/* Items of one kind in one slot, and the few ways in which they move.
 *
 * Items are kept by name, so they outlast a reload of the packs and a pack that is missing. Only
 * stack_of makes items and only stack_consume ends them; everything else here just moves them. */
#ifndef GAME_ITEMS_STACK_H
#define GAME_ITEMS_STACK_H

#include "ashlar/items.h"
#include "ashlar/json.h"

enum { ITEM_NAME_SIZE = 128 };

/* An empty stack is all zero. */
typedef struct Stack {
    char item[ITEM_NAME_SIZE];
    int count;
    int wear; /* the uses that a tool has had */
    /* One of creative mode's endless blocks, which is only there to be held. It is not the player's
     * own until it is handled, and survival takes it back. */
    bool lent;
} Stack;

/* Empty if the name does not fit. */
Stack stack_of(const char *item, int count);
void stack_consume(Stack *stack, int count);

bool stack_holds(const Stack *stack, const char *item);

/* NULL if it is empty, or no pack defines its item. */
const AshItemInfo *stack_info(const AshContent *content, const Stack *stack);

/* How many of the items in `from` could move to `to`. Unknown items never join others. */
int stack_room(const AshContent *content, const Stack *from, const Stack *to);

/* These return how many items moved: at most `count`; and as many as fit into a row of slots, where
 * stacks of their kind are filled first. */
int stack_move(const AshContent *content, Stack *from, Stack *to, int count);
int stack_spread(const AshContent *content, Stack *from, Stack *slots, int slot_count);

void stack_swap(Stack *a, Stack *b);

/* The members of an open object, and an array of such objects. */
void stack_write(AshJsonWriter *writer, const Stack *stack);
void stacks_write(AshJsonWriter *writer, const char *key, const Stack *slots, int count);
Stack stack_read(AshJson *object);
void stacks_read(AshJson *array, Stack *slots, int count);

#endif
