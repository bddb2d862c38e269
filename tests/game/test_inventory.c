#include <string.h>

#include "game/inventory.h"
#include "support/check.h"

static void assert_stack(const Stack *stack, const char *item, int count) {
    assert_string_equal(stack->item, item);
    assert_int_equal(stack->count, count);
}

static void clicks_pick_up_split_stack_and_swap(void **state) {
    (void)state;
    Inventory inventory = {0};
    inventory_put(&inventory, "dirt", STACK_LIMIT + 41);
    inventory_put(&inventory, "sand", 3);
    inventory_split(&inventory, 1);
    assert_stack(&inventory.cursor, "dirt", 21);
    inventory_split(&inventory, 20);
    assert_stack(&inventory.slots[20], "dirt", 1);
    inventory_click(&inventory, 0);
    assert_stack(&inventory.cursor, "dirt", 20);
    inventory_click(&inventory, 1);
    assert_stack(&inventory.slots[1], "dirt", 40);
    assert_stack(&inventory.cursor, "", 0);
    inventory_click(&inventory, 1);
    inventory_click(&inventory, 2);
    assert_stack(&inventory.slots[2], "dirt", 40);
    assert_stack(&inventory.cursor, "sand", 3);
    inventory_transfer(&inventory, 2);
    assert_stack(&inventory.slots[20], "dirt", 41);
    inventory_take_new(&inventory, "log", 1);
    inventory_take_new(&inventory, "log", 1);
    assert_stack(&inventory.cursor, "log", 2);
}

static void picking_prefers_what_is_carried_and_keeps_the_rest(void **state) {
    (void)state;
    Inventory inventory = {0};
    for (char name[] = "a"; name[0] < 'a' + HOTBAR_SLOTS; name[0]++)
        inventory_pick(&inventory, name);
    assert_stack(&inventory.slots[8], "i", 1);
    inventory_pick(&inventory, "c");
    assert_int_equal(inventory.selected, 2);
    inventory_pick(&inventory, "new");
    assert_stack(inventory_held(&inventory), "new", 1);
    assert_stack(&inventory.slots[HOTBAR_SLOTS], "c", 1);
    inventory_pick(&inventory, "c");
    assert_stack(&inventory.slots[HOTBAR_SLOTS], "new", 1);
    inventory_select(&inventory, -1);
    assert_int_equal(inventory.selected, HOTBAR_SLOTS - 1);
}

static int count_of(const Inventory *inventory, const char *item) {
    int total = 0;
    for (int i = 0; i <= INVENTORY_SLOTS; i++) {
        const Stack *stack = i < INVENTORY_SLOTS ? &inventory->slots[i] : &inventory->cursor;
        assert_in_range(stack->count, stack->item[0] != '\0', stack->item[0] ? STACK_LIMIT : 0);
        if (strcmp(stack->item, item) == 0) total += stack->count;
    }
    return total;
}

static void no_sequence_of_clicks_makes_or_loses_items(void **state) {
    (void)state;
    Inventory inventory = {0};
    assert_int_equal(inventory_put(&inventory, "dirt", 1000), 0);
    int sand = 2000 - inventory_put(&inventory, "sand", 2000);
    assert_int_equal(sand, 20 * STACK_LIMIT);
    Random random = {1};
    for (int i = 0; i < 20000; i++) {
        int slot = random_int(&random, -1, INVENTORY_SLOTS);
        int kind = random_int(&random, 0, 4);
        if (kind == 0) inventory_click(&inventory, slot);
        if (kind == 1) inventory_split(&inventory, slot);
        if (kind == 2) inventory_transfer(&inventory, slot);
        if (kind == 3) inventory_swap(&inventory, slot, random_int(&random, 0, HOTBAR_SLOTS - 1));
        if (kind == 4) inventory_stow_cursor(&inventory);
        assert_int_equal(count_of(&inventory, "dirt"), 1000);
        assert_int_equal(count_of(&inventory, "sand"), sand);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clicks_pick_up_split_stack_and_swap),
        cmocka_unit_test(picking_prefers_what_is_carried_and_keeps_the_rest),
        cmocka_unit_test(no_sequence_of_clicks_makes_or_loses_items),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
