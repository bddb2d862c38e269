/* The commands that give, hold, craft and store items. */
#include <stdio.h>

#include "ashlar/command.h"
#include "game/arithmetic.h"
#include "game/items/crafting.h"
#include "game/state.h"

enum { MAX_GIFT = INVENTORY_SLOTS * ASH_MAX_STACK };

static bool fail_without(const char *item, AshError *error) {
    return ash_fail(error, "the player has no %s", item);
}

static bool run_give(AshCall *call, AshError *error) {
    Game *game = call->context;
    const char *item = call->arguments[0].text;
    int count = call->arguments[1].given ? (int)call->arguments[1].integer : 1;
    return inventory_put(&game->inventory, game_content(game), item, count) ||
           ash_fail(error, "the inventory has no room for %d %s", count, item);
}

static bool run_select(AshCall *call, AshError *error) {
    Game *game = call->context;
    const char *item = call->arguments[0].text;
    if (game_take_in_hand(game, item)) return true;
    if (game->mode == MODE_SURVIVAL) return fail_without(item, error);
    return ash_fail(error, "the inventory has no room for %s", item);
}

/* Crafting */

static bool is_table_in_reach(Game *game) {
    AshVec3 eye = ash_walker_eye(&game->player);
    AshBox box = cells_round(eye, eye, REACH_BLOCKS);
    for (int y = box.min.y; y <= box.max.y; y++) {
        for (int z = box.min.z; z <= box.max.z; z++) {
            for (int x = box.min.x; x <= box.max.x; x++) {
                AshCell cell = {x, y, z};
                AshBlock block = ash_world_get(game->desc.world, cell);
                if (ash_block_rules(game_content(game), block)->station == ASH_STATION_TABLE &&
                    ash_vec3_distance(ash_cell_center(cell), eye) <= REACH_BLOCKS + 1) {
                    return true;
                }
            }
        }
    }
    return false;
}

static bool fail_with_needs(const AshRecipe *recipe, AshError *error) {
    Needs needs = crafting_needs(recipe);
    char list[sizeof error->message] = "";
    for (int i = 0; i < needs.count; i++) {
        const char *joint = i == 0 ? "" : i == needs.count - 1 ? " and " : ", ";
        snprintf(list + strlen(list), sizeof list - strlen(list), "%s%d %s", joint, needs.counts[i],
                 needs.ingredients[i]);
    }
    const char *verb =
        recipe->kind == ASH_RECIPE_SMELTED ? "is smelted in a furnace, from" : "needs";
    return ash_fail(error, "%s %s %s", recipe->result->name, verb, list);
}

static bool craft(Game *game, const AshRecipe *recipe, AshError *error) {
    const char *item = recipe->result->name;
    if (recipe_needs_table(recipe) && !is_table_in_reach(game)) {
        return ash_fail(error, "%s needs a crafting table placed within %d blocks", item,
                        REACH_BLOCKS);
    }
    if (!crafting_make(&game->inventory, game_content(game), recipe)) {
        return ash_fail(error, "the inventory has no room for %d %s", recipe->count, item);
    }
    announce_item(game, EVENT_CRAFTED, item, recipe->count);
    return true;
}

/* Uses the first recipe that works. The error is about the one that came nearest. */
static bool run_craft(AshCall *call, AshError *error) {
    Game *game = call->context;
    const AshContent *content = game_content(game);
    const char *item = call->arguments[0].text;
    const AshRecipe *lacking = NULL;
    bool has_tried = false;
    for (int i = 0; i < ash_recipe_count(content); i++) {
        const AshRecipe *recipe = ash_recipe_at(content, i);
        if (strcmp(recipe->result->name, item) != 0) continue;
        bool is_smelted = recipe->kind == ASH_RECIPE_SMELTED;
        if (!is_smelted && crafting_has_ingredients(&game->inventory, content, recipe)) {
            if (craft(game, recipe, error)) return true;
            has_tried = true;
        } else if (!lacking || is_smelted) {
            lacking = recipe;
        }
    }
    if (has_tried) return false;
    return lacking ? fail_with_needs(lacking, error) : ash_fail(error, "no recipe makes %s", item);
}

/* Chests, furnaces and the ground */

/* Shift-clicks every stack of the item in one area. */
static bool transfer_all(AshCall *call, Area area, AshError *error) {
    Game *game = call->context;
    const char *item = call->arguments[0].text;
    if (!desk_container(game))
        return ash_fail(error, "no chest or furnace is open; `use` one first");
    int found = 0, moved = 0;
    for (Spot spot = {area, 0}; spot.index < INVENTORY_SLOTS; spot.index++) {
        Stack before = desk_stack(game, spot);
        if (!stack_holds(&before, item) || before.lent) continue;
        desk_click(game, spot, CLICK_TRANSFER);
        found += before.count;
        moved += before.count - desk_stack(game, spot).count;
    }
    if (found == 0 && area == AREA_POCKETS) return fail_without(item, error);
    if (found == 0) return ash_fail(error, "it holds no %s", item);
    if (moved == 0) return ash_fail(error, "there is no place for %s", item);
    ash_json_put_int(call->reply, "moved", moved);
    return true;
}

static bool run_put(AshCall *call, AshError *error) {
    return transfer_all(call, AREA_POCKETS, error);
}

static bool run_take(AshCall *call, AshError *error) {
    return transfer_all(call, AREA_CONTAINER, error);
}

static bool run_throw(AshCall *call, AshError *error) {
    Game *game = call->context;
    if (game_held_stack(game)->count == 0 || game->mode == MODE_SPECTATOR) {
        return ash_fail(error, "the player holds nothing");
    }
    game_throw_held(game, call->arguments[0].given ? (int)call->arguments[0].integer : 1);
    return true;
}

static bool run_drops(AshCall *call, AshError *error) {
    (void)error;
    const Game *game = call->context;
    ash_json_begin_array(call->reply, "drops");
    for (int i = 0; i < game->drops.count; i++) {
        ash_json_begin_object(call->reply, NULL);
        stack_write(call->reply, &game->drops.items[i].stack);
        reply_put_point(call->reply, "pos", game->drops.items[i].position);
        ash_json_end(call->reply);
    }
    ash_json_end(call->reply);
    return true;
}

#define ITEM                                                                                       \
    { .name = "ITEM", .type = ASH_PARAMETER_ITEM }

static const AshCommand commands[] = {
    {"give",
     "Adds N (1) of an item to the inventory.",
     run_give,
     {ITEM, {"N", ASH_PARAMETER_INTEGER, .min = 1, .max = MAX_GIFT, .optional = true}}},
    {"select", "Takes an item in hand; in survival, one that is carried.", run_select, {ITEM}},
    {"craft", "Crafts an item once; a large recipe needs a table in reach.", run_craft, {ITEM}},
    {"put", "Moves an item into the open chest or furnace.", run_put, {ITEM}},
    {"take", "Moves an item out of the open chest or furnace.", run_take, {ITEM}},
    {"throw",
     "Throws N (1) of the held item.",
     run_throw,
     {{"N", ASH_PARAMETER_INTEGER, .min = 1, .max = ASH_MAX_STACK, .optional = true}}},
    {.name = "drops", .help = "Lists the items that lie round the player.", .run = run_drops},
};

void add_item_commands(Game *game) {
    ash_commands_add(game->commands, commands, sizeof commands / sizeof *commands, game);
}
