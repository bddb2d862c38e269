/* Clicks, crafting, chests and furnaces; and that none of them makes or loses an item. */
#include <stdio.h>

#include "ashlar/command.h"
#include "game/items/crafting.h"
#include "game/sandbox.h"
#include "game/state.h"

#define POCKET(index) ((Spot){AREA_POCKETS, index})
#define GRID(index) ((Spot){AREA_GRID, index})
#define INSIDE(index) ((Spot){AREA_CONTAINER, index})

static const AshCell TABLE = {2, 64, 0}, CHEST = {2, 64, 1}, FURNACE = {2, 64, 2};
static const char WORKSHOP[] = "set 2 64 0 crafting_table; set 2 64 1 chest; set 2 64 2 furnace";

static void assert_stack(Stack stack, const char *item, int count) {
    assert_string_equal(stack.item, item);
    assert_int_equal(stack.count, count);
}

static void clicks_pick_up_split_stack_and_swap(void **state) {
    Game *game = *state;
    play(game, "mode survival; give dirt 105; give sand 3; give stone_axe 2");
    desk_click(game, POCKET(1), CLICK_PART);
    assert_stack(game->inventory.cursor, "dirt", 21);
    desk_click(game, POCKET(20), CLICK_PART);
    assert_stack(desk_stack(game, POCKET(20)), "dirt", 1);
    desk_click(game, POCKET(1), CLICK_WHOLE);
    assert_stack(desk_stack(game, POCKET(1)), "dirt", 40);
    assert_stack(game->inventory.cursor, "", 0);
    desk_click(game, POCKET(1), CLICK_WHOLE);
    desk_click(game, POCKET(2), CLICK_WHOLE);
    assert_stack(game->inventory.cursor, "sand", 3);
    desk_click(game, POCKET(2), CLICK_TRANSFER);
    assert_stack(desk_stack(game, POCKET(20)), "dirt", 41);
    desk_click(game, GRID(2), CLICK_WHOLE); /* the small grid has no third column */
    assert_stack(game->inventory.cursor, "sand", 3);
    assert_stack(desk_stack(game, POCKET(4)), "stone_axe", 1);
}

static void lent_blocks_are_not_the_players_own(void **state) {
    Game *game = *state;
    play(game, "select bricks; select bedrock; give log 2");
    assert_stack(*inventory_held(&game->inventory), "bedrock", 1);
    assert_reply(game, "player", "\"items\": {\"log\": 2}");
    assert_reply(game, "craft stick", "needs 2 #planks");
    play(game, "mode survival");
    assert_stack(desk_stack(game, POCKET(0)), "log", 2);
    assert_reply(game, "select bricks", "has no bricks");
}

/* A letter for each cell: log, planks, birch planks, stick, red and brown mushroom. */
static const char *made_by(Game *game, const char *letters) {
    static const char *const items[] = {
        "log", "planks", "birch_planks", "stick", "mushroom_red", "mushroom_brown", ""};
    static const char known[] = "LPBSRM.";
    Stack grid[ASH_GRID_CELLS];
    for (int i = 0; i < ASH_GRID_CELLS; i++)
        grid[i] = stack_of(items[strchr(known, letters[i]) - known], 2);
    const AshRecipe *recipe = crafting_match(game_content(game), grid);
    return recipe ? recipe->result->name : "nothing";
}

static void recipes_match_anywhere_mirrored_and_by_group(void **state) {
    static const char *const cases[][2] = {
        {"........L", "planks"},     {"L.......L", "nothing"},
        {".....P..B", "stick"},      {"PP.......", "nothing"},
        {"PP.PS..S.", "wooden_axe"}, {".PB.SP.S.", "wooden_axe"},
        {".S.PS.PP.", "nothing"},    {"M...B...R", "mushroom_stew"},
        {"M...B...M", "nothing"},    {"......BBB", "birch_planks_slab"},
        {"......BPB", "nothing"},    {".........", "nothing"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_string_equal(made_by(*state, cases[i][0]), cases[i][1]);
    }
}

static void a_group_gives_way_to_an_exact_ingredient(void **state) {
    Game *game = *state;
    play(game, "mode survival; give planks; give birch_planks");
    AshRecipe recipe = {ASH_RECIPE_SHAPELESS,
                        ash_item_find(game_content(game), "apple", NULL),
                        1,
                        {"#planks", "planks"},
                        2,
                        2,
                        0};
    assert_true(crafting_make(&game->inventory, game_content(game), &recipe));
    assert_reply(game, "player", "\"items\": {\"apple\": 1}");
}

static void every_recipe_can_be_laid_out_and_is_the_only_match(void **state) {
    const AshContent *content = game_content(*state);
    for (int i = 0; i < ash_recipe_count(content); i++) {
        const AshRecipe *recipe = ash_recipe_at(content, i);
        Inventory inventory = {0};
        for (int cell = 0; cell < ASH_GRID_CELLS && recipe->kind != ASH_RECIPE_SMELTED; cell++) {
            for (int n = 0; n < ash_item_count(content) && !inventory.slots[cell].count; n++) {
                const AshItemInfo *item = ash_item_at(content, n);
                if (ash_item_fits(item, recipe->ingredients[cell]))
                    inventory.slots[cell] = stack_of(item->name, 1);
            }
        }
        if (recipe->kind == ASH_RECIPE_SMELTED) continue;
        assert_true(crafting_lay_out(&inventory, content, recipe));
        assert_ptr_equal(crafting_match(content, inventory.grid), recipe);
    }
}

static void a_failed_command_changes_nothing(void **state) {
    Game *game = *state;
    play(game, "mode survival; give log 2; give planks 64; give stick 2; give dirt 2112");
    Inventory before = game->inventory;
    assert_reply(game, "craft planks", "no room for 4 planks");
    assert_reply(game, "craft wooden_pickaxe", "needs a crafting table");
    assert_reply(game, "craft stone_pickaxe", "needs 3 #stones and 2 stick");
    assert_reply(game, "craft iron_ingot", "smelted in a furnace, from 1 iron_ore");
    assert_reply(game, "craft dirt", "no recipe makes dirt");
    assert_reply(game, "craft stik", "did you mean \\\"stick");
    assert_reply(game, "give stick 63", "no room for 63 stick");
    assert_reply(game, "give air 1", "unknown item");
    play(game, "set 9 64 0 crafting_table");
    assert_reply(game, "craft wooden_shovel", "needs a crafting table");
    assert_memory_equal(&game->inventory, &before, sizeof before);
}

static void a_furnace_smelts_by_its_fuel_and_shows_its_fire(void **state) {
    Game *game = *state;
    play(game, "mode survival; set 2 65 0 furnace[facing=west]; give iron_ore 3; give planks 1");
    play(game,
         "give dirt; hold use; tick 1; release use; put planks; tick 60; put iron_ore; tick 479");
    assert_reply(game, "put dirt", "no place for dirt");
    assert_string_equal(block_name_at(game, 2, 65, 0), "furnace_burning[facing=west]");
    assert_reply(game, "player", "\"contents\": {\"iron_ore\": 3}");
    *state = game = sandbox_reopen(game);
    play(game, "hold use; tick 1; release use");
    assert_reply(game, "player", "\"contents\": {\"iron_ore\": 2, \"iron_ingot\": 1}");
    play(game, "tick 1000; take iron_ingot");
    assert_string_equal(block_name_at(game, 2, 65, 0), "furnace[facing=west]");
    play(game, "give wooden_pickaxe; select wooden_pickaxe; hold break; tick 120");
    assert_reply(game, "player", "\"iron_ingot\": 1");
    assert_reply(game, "player", "\"iron_ore\": 2");
    assert_reply(game, "player", "\"furnace\": 1");
}

static void things_sleep_with_their_column_even_if_unknown(void **state) {
    Game *game = *state;
    AshWorld *world = game_world(game);
    play(game, "mode survival; %s", WORKSHOP);
    desk_open(game, CHEST);
    game->inventory.cursor = stack_of("from_another_pack", 40);
    desk_click(game, INSIDE(26), CLICK_WHOLE);
    game_drop_items(game, "also_unknown", 3, (AshVec3){-500.5, 64, 0.5});
    play(game, "tp -500.5 64 9; save");
    assert_int_equal(game->containers.count, 0);
    *state = game = sandbox_reopen(game);
    play(game, "tp -500.5 64 1; tick 60; tp 0.5 64 0.5");
    desk_open(game, CHEST);
    desk_click(game, INSIDE(26), CLICK_TRANSFER);
    assert_reply(game, "player", "{\"also_unknown\": 3, \"from_another_pack\": 40}");
    desk_close(game);
    play(game, "tick 20; save");
    assert_null(ash_world_state(world, "containers/0/0"));
    assert_null(ash_world_state(world, "drops/-16/0"));
}

/* The ledger: how many there should be of each family of items, which is a group or a lone item. */

enum { MAX_FAMILIES = 64 };

typedef struct Ledger {
    char names[MAX_FAMILIES][ITEM_NAME_SIZE];
    int counts[MAX_FAMILIES];
    int crafts, deaths, smelts;
} Ledger;

static void book(Ledger *ledger, const Game *game, const char *name, int count) {
    if (count == 0) return;
    const AshItemInfo *item = ash_item_find(game_content(game), name, NULL);
    if (item && item->groups[0]) name = item->groups[0];
    name += name[0] == '#';
    int family = 0;
    while (ledger->names[family][0] && strcmp(ledger->names[family], name) != 0) family++;
    snprintf(ledger->names[family], ITEM_NAME_SIZE, "%s", name);
    ledger->counts[family] += count;
}

static bool book_event(void *context, Game *game, const GameEvent *event) {
    Ledger *ledger = context;
    ledger->deaths += event->kind == EVENT_DIED;
    if (event->kind != EVENT_CRAFTED) return false;
    const AshRecipe *recipe = ash_recipe_at(game_content(game), 0);
    while (strcmp(recipe->result->name, event->item) != 0) recipe++;
    book(ledger, game, event->item, (int)event->amount);
    for (int i = 0; i < ASH_GRID_CELLS; i++) {
        if (recipe->ingredients[i])
            book(ledger, game, recipe->ingredients[i], -(int)event->amount / recipe->count);
    }
    ledger->crafts++;
    return false;
}

static void strike_off(Ledger *ledger, const Game *game, const Stack *stacks, int count) {
    for (const Stack *stack = stacks; stack < stacks + count; stack++) {
        const AshItemInfo *item = stack_info(game_content(game), stack);
        assert_in_range(stack->count, stack->item[0] != '\0',
                        item ? item->stack_limit : ASH_MAX_STACK);
        book(ledger, game, stack->item, -stack->count);
    }
}

static void assert_balanced(Ledger ledger, const Game *game, int turn) {
    strike_off(&ledger, game, game->inventory.slots, INVENTORY_SLOTS);
    strike_off(&ledger, game, game->inventory.grid, ASH_GRID_CELLS);
    strike_off(&ledger, game, &game->inventory.cursor, 1);
    for (int i = 0; i < game->drops.count; i++)
        strike_off(&ledger, game, &game->drops.items[i].stack, 1);
    for (int i = 0; i < game->containers.count; i++) {
        strike_off(&ledger, game, game->containers.items[i].slots, CHEST_SLOTS);
    }
    for (int i = 0; i < MAX_FAMILIES; i++) {
        if (ledger.counts[i])
            fail_msg("turn %d lost %d %s", turn, ledger.counts[i], ledger.names[i]);
    }
}

/* A fire that has just been lit took one fuel, and work that has just ended changed one item. */
static void step_and_book_furnace(Game *game, Ledger *ledger) {
    Container before = *containers_get(game, FURNACE, ASH_STATION_FURNACE);
    game_step(game);
    const Container *after = containers_get(game, FURNACE, ASH_STATION_FURNACE);
    if (after->fire_steps > before.fire_steps)
        book(ledger, game, before.slots[FURNACE_FUEL].item, -1);
    const AshRecipe *recipe = crafting_smelted(game_content(game), &before.slots[FURNACE_INPUT]);
    if (!recipe || after->slots[FURNACE_OUTPUT].count == before.slots[FURNACE_OUTPUT].count) return;
    book(ledger, game, recipe->ingredients[0], -1);
    book(ledger, game, recipe->result->name, 1);
    ledger->smelts++;
}

static void handle_at_random(Game *game, Random *random) {
    const AshContent *content = game_content(game);
    const AshRecipe *recipe = ash_recipe_at(
        content, random_int(random, 0, random_int(random, 0, ash_recipe_count(content) - 1)));
    Area area = (Area)random_int(random, 0, AREA_COUNT - 1);
    Spot spot = {
        area,
        random_int(random, -1, area == AREA_POCKETS ? INVENTORY_SLOTS : random_int(random, 2, 27))};
    int kind = random_int(random, 0, 99);
    char line[ITEM_NAME_SIZE];
    snprintf(line, sizeof line, "%s %s", kind % 2 ? "craft" : "select", recipe->result->name);
    if (kind < 70) desk_click(game, spot, (Click)(kind % 3));
    if (kind >= 70 && kind < 75)
        desk_swap_with_hotbar(game, spot, random_int(random, 0, HOTBAR_SLOTS - 1));
    if (kind >= 75 && kind < 87) desk_lay_out(game, recipe, kind == 75);
    if (kind >= 87 && kind < 95) ash_commands_run(game_commands(game), line, NULL, NULL);
    if (kind == 95) game_throw_held(game, random_int(random, 1, ASH_MAX_STACK));
    if (kind == 96) desk_close(game);
    if (kind > 96) desk_open(game, (AshCell[]){TABLE, CHEST, FURNACE}[kind - 97]);
}

static void upset_at_random(Game *game, Ledger *ledger, Random *random) {
    static const char *const gifts[] = {"log", "planks", "stick", "cobblestone", "coal", "unknown"};
    const char *gift = gifts[random_int(random, 0, 5)];
    int kind = random_int(random, 0, 6), count = random_int(random, 1, 70);
    if (kind == 0) game_hurt(game, FULL_HEALTH, "in a test", (AshVec3){0});
    if (kind == 1) desk_close(game); /* or what finds no room would be left out there */
    if (kind == 1) play(game, "tp 300 64 0; tp 0.5 64 0.5");
    if (kind == 2) play(game, "set 2 64 1 air");
    if (kind == 3) desk_open(game, FURNACE);
    for (int slot = 0; kind == 3 && slot < INVENTORY_SLOTS; slot++) {
        desk_click(game, POCKET(slot), CLICK_TRANSFER);
    }
    if (kind >= 4) {
        game_drop_items(game, gift, count, game_position(game));
        book(ledger, game, gift, count);
    }
    for (int steps = random_int(random, 1, 300); steps > 0; steps--)
        step_and_book_furnace(game, ledger);
    play(game, "set 2 64 1 chest");
}

static Game *open_from_disk(const AshWorldDesc *desc, Ledger *ledger) {
    AshError error;
    AshWorld *world = ash_world_open(desc, &error);
    assert_ok(world, error);
    Game *game = game_open(&(GameDesc){.world = world}, &error);
    assert_ok(game, error);
    game_listen(game, book_event, ledger);
    return game;
}

static void no_sequence_of_clicks_crafts_deaths_or_reloads_makes_or_loses_an_item(void **state) {
    (void)state;
    enum { TURNS = 6400, TURNS_PER_UPSET = 50, TURNS_PER_SAVE = 700, TURNS_PER_RELOAD = 1050 };
    const AshWorldDesc desc = {
        .path = scratch_path("ledger.ashlar"), .preset = "flat", .threads = 1};
    ash_world_close(ash_world_create(&desc, NULL));
    Ledger ledger = {0}, saved = {0};
    Game *game = open_from_disk(&desc, &ledger);
    play(game, "mode survival; tp 0.5 64 0.5; look 0 -80; %s", WORKSHOP);
    Random random = {8};
    for (int turn = 1; turn <= TURNS; turn++) {
        handle_at_random(game, &random);
        if (turn % TURNS_PER_UPSET == 1) upset_at_random(game, &ledger, &random);
        if (turn % TURNS_PER_SAVE == 0) {
            play(game, "save");
            saved = ledger;
        }
        if (turn % TURNS_PER_RELOAD == 0) { /* every other one loses the turns since the save */
            sandbox_close(game);
            ledger = saved;
            game = open_from_disk(&desc, &ledger);
        }
        assert_balanced(ledger, game, turn);
    }
    assert_in_range(ledger.crafts, 30, TURNS);
    assert_in_range(ledger.deaths, 3, TURNS);
    assert_in_range(ledger.smelts, 3, TURNS);
    sandbox_close(game);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(clicks_pick_up_split_stack_and_swap),
        sandbox_test(lent_blocks_are_not_the_players_own),
        sandbox_test(recipes_match_anywhere_mirrored_and_by_group),
        sandbox_test(a_group_gives_way_to_an_exact_ingredient),
        sandbox_test(every_recipe_can_be_laid_out_and_is_the_only_match),
        sandbox_test(a_failed_command_changes_nothing),
        sandbox_test(a_furnace_smelts_by_its_fuel_and_shows_its_fire),
        sandbox_test(things_sleep_with_their_column_even_if_unknown),
        cmocka_unit_test(no_sequence_of_clicks_crafts_deaths_or_reloads_makes_or_loses_an_item),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
