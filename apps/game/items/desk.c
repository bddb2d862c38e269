#include "game/items/desk.h"

#include "ashlar/vector.h"
#include "game/items/crafting.h"
#include "game/state.h"

/* Blocks beyond the hand's reach at which an open station closes. */
static const double REACH_SLACK = 2;

/* Opening and closing */

static AshStation station_at(Game *game, AshCell cell) {
    return ash_block_rules(game_content(game), ash_world_get(game->desc.world, cell))->station;
}

void desk_open(Game *game, AshCell cell) {
    desk_close(game);
    game->desk = (Desk){station_at(game, cell), cell};
}

static void put_away(Game *game, Stack *stack) {
    inventory_take(&game->inventory, game_content(game), stack);
    drops_throw(game, stack, stack->count);
}

void desk_close(Game *game) {
    game->desk = (Desk){0};
    put_away(game, &game->inventory.cursor);
    for (int cell = 0; cell < ASH_GRID_CELLS; cell++) put_away(game, &game->inventory.grid[cell]);
}

void desk_step(Game *game) {
    Desk desk = game->desk;
    if (desk.station == ASH_STATION_NONE) return;
    double distance = ash_vec3_distance(ash_walker_eye(&game->player), ash_cell_center(desk.cell));
    if (distance > REACH_BLOCKS + REACH_SLACK || station_at(game, desk.cell) != desk.station) {
        desk_close(game);
    }
}

AshStation desk_station(const Game *game) {
    return game->desk.station;
}

AshCell desk_cell(const Game *game) {
    return game->desk.cell;
}

static bool has_container(const Game *game) {
    return game->desk.station == ASH_STATION_CHEST || game->desk.station == ASH_STATION_FURNACE;
}

Container *desk_container(Game *game) {
    return has_container(game) ? containers_get(game, game->desk.cell, game->desk.station) : NULL;
}

int desk_grid_side(const Game *game) {
    if (has_container(game)) return 0;
    return game->desk.station == ASH_STATION_TABLE ? ASH_GRID_SIDE : SMALL_GRID_SIDE;
}

/* Spots */

/* NULL for the result, and for a spot that is not there. */
static Stack *find_stack(Game *game, Spot spot) {
    int index = spot.index, side = desk_grid_side(game);
    if (index < 0) return NULL;
    if (spot.area == AREA_POCKETS && index < INVENTORY_SLOTS) return &game->inventory.slots[index];
    if (spot.area == AREA_GRID && index % ASH_GRID_SIDE < side && index / ASH_GRID_SIDE < side) {
        return &game->inventory.grid[index];
    }
    Container *container = spot.area == AREA_CONTAINER ? desk_container(game) : NULL;
    return container && index < container_slot_count(container) ? &container->slots[index] : NULL;
}

Stack desk_stack(Game *game, Spot spot) {
    const Stack *stack = find_stack(game, spot);
    if (stack) return *stack;
    const AshRecipe *recipe =
        spot.area == AREA_RESULT ? crafting_match(game_content(game), game->inventory.grid) : NULL;
    return recipe ? stack_of(recipe->result->name, recipe->count) : (Stack){0};
}

static bool is_fuel(const Game *game, const Stack *stack) {
    const AshItemInfo *item = stack_info(game_content(game), stack);
    return item && item->fuel_seconds > 0;
}

static bool accepts(const Game *game, Spot spot, const Stack *stack) {
    bool in_furnace = spot.area == AREA_CONTAINER && game->desk.station == ASH_STATION_FURNACE;
    if (!in_furnace || stack->count == 0 || spot.index == FURNACE_INPUT) return true;
    return spot.index == FURNACE_FUEL && is_fuel(game, stack);
}

/* Crafting */

/* Crafts once, if the whole result fits into the slots. */
static bool craft_into(Game *game, const AshRecipe *recipe, Stack *slots, int count) {
    Stack result = stack_of(recipe->result->name, recipe->count);
    int room = 0;
    for (int i = 0; i < count; i++) room += stack_room(game_content(game), &result, &slots[i]);
    if (room < result.count) return false;
    stack_spread(game_content(game), &result, slots, count);
    for (int cell = 0; cell < ASH_GRID_CELLS; cell++) stack_consume(&game->inventory.grid[cell], 1);
    return true;
}

static void click_result(Game *game, Click click) {
    Inventory *inventory = &game->inventory;
    const AshRecipe *recipe = crafting_match(game_content(game), inventory->grid);
    if (!recipe) return;
    int times = click != CLICK_TRANSFER && craft_into(game, recipe, &inventory->cursor, 1);
    while (click == CLICK_TRANSFER &&
           crafting_match(game_content(game), inventory->grid) == recipe &&
           craft_into(game, recipe, inventory->slots, INVENTORY_SLOTS)) {
        times++;
    }
    if (times > 0) announce_item(game, EVENT_CRAFTED, recipe->result->name, times * recipe->count);
}

static void load_furnace(Game *game, const AshRecipe *recipe) {
    const AshContent *content = game_content(game);
    Stack *input = &desk_container(game)->slots[FURNACE_INPUT];
    for (int slot = 0; slot < INVENTORY_SLOTS; slot++) {
        Stack *stack = &game->inventory.slots[slot];
        if (stack->lent || crafting_smelted(content, stack) != recipe) continue;
        if (input->count > 0 && crafting_smelted(content, input) != recipe)
            stack_swap(stack, input);
        if (crafting_smelted(content, stack) == recipe)
            stack_move(content, stack, input, stack->count);
    }
}

void desk_lay_out(Game *game, const AshRecipe *recipe, bool as_often_as_possible) {
    int side = desk_grid_side(game);
    if (recipe->kind == ASH_RECIPE_SMELTED) {
        if (game->desk.station == ASH_STATION_FURNACE) load_furnace(game, recipe);
    } else if (recipe->width <= side && recipe->height <= side) {
        for (int left = as_often_as_possible ? ASH_MAX_STACK : 1; left > 0; left--) {
            if (!crafting_lay_out(&game->inventory, game_content(game), recipe)) break;
        }
    }
}

/* Clicks */

/* A log could go either way: it is the fuel if something else is waiting to be smelted. */
static void transfer_to_furnace(Game *game, Stack *stack, Stack *furnace) {
    const AshContent *content = game_content(game);
    bool is_smelted = crafting_smelted(content, stack) &&
                      stack_move(content, stack, &furnace[FURNACE_INPUT], stack->count) > 0;
    if (!is_smelted && is_fuel(game, stack)) {
        stack_move(content, stack, &furnace[FURNACE_FUEL], stack->count);
    }
}

static void transfer(Game *game, Spot spot, Stack *stack) {
    const AshContent *content = game_content(game);
    Stack *slots = game->inventory.slots;
    if (spot.area != AREA_POCKETS) {
        inventory_take(&game->inventory, content, stack);
    } else if (game->desk.station == ASH_STATION_CHEST) {
        stack_spread(content, stack, desk_container(game)->slots, CHEST_SLOTS);
    } else if (game->desk.station == ASH_STATION_FURNACE) {
        transfer_to_furnace(game, stack, desk_container(game)->slots);
    } else if (spot.index < HOTBAR_SLOTS) {
        stack_spread(content, stack, slots + HOTBAR_SLOTS, INVENTORY_SLOTS - HOTBAR_SLOTS);
    } else {
        stack_spread(content, stack, slots, HOTBAR_SLOTS);
    }
}

void desk_click(Game *game, Spot spot, Click click) {
    if (spot.area == AREA_RESULT) click_result(game, click);
    const AshContent *content = game_content(game);
    Stack *stack = find_stack(game, spot), *cursor = &game->inventory.cursor;
    if (!stack) return;
    stack->lent = false;
    bool is_whole = click == CLICK_WHOLE;
    if (click == CLICK_TRANSFER) {
        transfer(game, spot, stack);
    } else if (cursor->count == 0 || !accepts(game, spot, cursor)) {
        stack_move(content, stack, cursor, is_whole ? stack->count : (stack->count + 1) / 2);
    } else if (stack_move(content, cursor, stack, is_whole ? cursor->count : 1) == 0) {
        stack_swap(cursor, stack);
    }
}

void desk_swap_with_hotbar(Game *game, Spot spot, int hotbar_slot) {
    Stack *stack = find_stack(game, spot), *other = &game->inventory.slots[hotbar_slot];
    if (!stack || !accepts(game, spot, other)) return;
    stack->lent = other->lent = false;
    stack_swap(stack, other);
}
