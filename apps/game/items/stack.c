#include "game/items/stack.h"

#include <limits.h>
#include <string.h>

Stack stack_of(const char *item, int count) {
    Stack stack = {0};
    size_t length = strlen(item);
    if (count <= 0 || length == 0 || length >= sizeof stack.item) return stack;
    memcpy(stack.item, item, length + 1);
    stack.count = count;
    return stack;
}

void stack_consume(Stack *stack, int count) {
    stack->count -= count;
    if (stack->count <= 0) *stack = (Stack){0};
}

bool stack_holds(const Stack *stack, const char *item) {
    return stack->count > 0 && strcmp(stack->item, item) == 0;
}

const AshItemInfo *stack_info(const AshContent *content, const Stack *stack) {
    return stack->count > 0 ? ash_item_find(content, stack->item, NULL) : NULL;
}

int stack_room(const AshContent *content, const Stack *from, const Stack *to) {
    bool joins = stack_holds(to, from->item) && from->wear == to->wear && !from->lent && !to->lent;
    if (to->count > 0 && !joins) return 0;
    const AshItemInfo *item = stack_info(content, from);
    int room = item ? item->stack_limit - to->count : joins ? 0 : ASH_MAX_STACK;
    return room < 0 ? 0 : room < from->count ? room : from->count;
}

int stack_move(const AshContent *content, Stack *from, Stack *to, int count) {
    int room = stack_room(content, from, to);
    if (count > room) count = room;
    if (count <= 0) return 0;
    int total = to->count + count;
    *to = *from;
    to->count = total;
    stack_consume(from, count);
    return count;
}

int stack_spread(const AshContent *content, Stack *from, Stack *slots, int slot_count) {
    int before = from->count;
    for (int i = 0; i < slot_count; i++) {
        if (slots[i].count > 0) stack_move(content, from, &slots[i], from->count);
    }
    for (int i = 0; i < slot_count; i++) stack_move(content, from, &slots[i], from->count);
    return before - from->count;
}

void stack_swap(Stack *a, Stack *b) {
    Stack kept = *a;
    *a = *b;
    *b = kept;
}

void stack_write(AshJsonWriter *writer, const Stack *stack) {
    if (stack->count == 0) return;
    ash_json_put_string(writer, "item", stack->item);
    ash_json_put_int(writer, "count", stack->count);
    if (stack->wear > 0) ash_json_put_int(writer, "wear", stack->wear);
    if (stack->lent) ash_json_put_bool(writer, "lent", true);
}

void stacks_write(AshJsonWriter *writer, const char *key, const Stack *slots, int count) {
    while (count > 0 && slots[count - 1].count == 0) count--;
    ash_json_begin_array(writer, key);
    for (int i = 0; i < count; i++) {
        ash_json_begin_object(writer, NULL);
        stack_write(writer, &slots[i]);
        ash_json_end(writer);
    }
    ash_json_end(writer);
}

Stack stack_read(AshJson *object) {
    const char *item = ash_json_string(object, "item", "");
    Stack stack = stack_of(item, ash_json_int(object, "count", 1, 1, ASH_MAX_STACK));
    if (stack.count > 0) {
        stack.wear = ash_json_int(object, "wear", 0, 0, INT_MAX - 1);
        stack.lent = ash_json_bool(object, "lent", false);
    } else if (item[0]) {
        ash_json_fail(object, "this item's name is too long");
    }
    return stack;
}

void stacks_read(AshJson *array, Stack *slots, int count) {
    if (ash_json_count(array) > count) ash_json_fail(array, "there are more than %d slots", count);
    for (int i = 0; i < count && i < ash_json_count(array); i++) {
        slots[i] = stack_read(ash_json_object(ash_json_at(array, i), NULL));
    }
}
