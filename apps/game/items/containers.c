#include "game/items/containers.h"

#include <limits.h>

#include "ashlar/content.h"
#include "ashlar/updates.h"
#include "ashlar/vector.h"
#include "game/items/crafting.h"
#include "game/saving/records.h"
#include "game/state.h"

/* A chest looks at its block once in this many steps. */
enum { CHEST_CHECK_STEPS = 16 };

const char *const station_names[] = {"none", "table", "chest", "furnace", NULL};

static Container *find(Game *game, AshCell cell) {
    for (int i = 0; i < game->containers.count; i++) {
        if (ash_cell_equal(game->containers.items[i].cell, cell)) return &game->containers.items[i];
    }
    return NULL;
}

static void spill(Game *game, Container *container) {
    for (int slot = 0; slot < CHEST_SLOTS; slot++) {
        drops_scatter(game, &container->slots[slot], ash_cell_center(container->cell));
    }
    LIST_REMOVE(game->containers, container - game->containers.items);
}

void containers_spill(Game *game, AshCell cell) {
    Container *container = find(game, cell);
    if (container) spill(game, container);
}

Container *containers_get(Game *game, AshCell cell, AshStation kind) {
    Container *container = find(game, cell);
    if (container && container->kind == kind) return container;
    if (container) spill(game, container);
    container = LIST_ADD(game->containers);
    container->cell = cell;
    container->kind = kind;
    return container;
}

/* Furnaces */

static int steps_in(double seconds) {
    return (int)lround(seconds * STEPS_PER_SECOND);
}

double furnace_progress(const AshContent *content, const Container *furnace) {
    const AshRecipe *recipe = crafting_smelted(content, &furnace->slots[FURNACE_INPUT]);
    return recipe ? fmin((double)furnace->smelted_steps / steps_in(recipe->seconds), 1) : 0;
}

static bool keep_alight(const AshContent *content, Container *furnace) {
    if (furnace->fire_steps > 0) return true;
    const AshItemInfo *fuel = stack_info(content, &furnace->slots[FURNACE_FUEL]);
    if (!fuel || steps_in(fuel->fuel_seconds) == 0) return false;
    stack_consume(&furnace->slots[FURNACE_FUEL], 1);
    furnace->fire_steps = furnace->fuel_steps = steps_in(fuel->fuel_seconds);
    return true;
}

/* Fuel is lit only for work that can be done. Returns whether the fire burns in this step. */
static bool smelt(const AshContent *content, Container *furnace) {
    Stack *input = &furnace->slots[FURNACE_INPUT], *output = &furnace->slots[FURNACE_OUTPUT];
    const AshRecipe *recipe = crafting_smelted(content, input);
    Stack result = recipe ? stack_of(recipe->result->name, recipe->count) : (Stack){0};
    if (!recipe || stack_room(content, &result, output) < result.count) {
        furnace->smelted_steps = 0;
    } else if (keep_alight(content, furnace) &&
               ++furnace->smelted_steps >= steps_in(recipe->seconds)) {
        stack_consume(input, 1);
        stack_move(content, &result, output, result.count);
        furnace->smelted_steps = 0;
    }
    if (furnace->fire_steps == 0) return false;
    furnace->fire_steps--;
    return true;
}

static void show_fire(Game *game, AshCell cell, AshBlock block, bool burns) {
    const AshContent *content = game_content(game);
    const AshBlockRules *rules = ash_block_rules(content, block);
    AshBlock shown = burns ? rules->burning : rules->cold;
    if (shown == ash_block_info(content, block)->plain) return;
    const char *facing = ash_block_state(content, block, "facing");
    if (facing) shown = ash_block_with_state(content, shown, "facing", facing);
    ash_world_set_without_undo(game->desc.world, cell, shown);
}

static bool is_empty(const Container *container) {
    for (int slot = 0; slot < CHEST_SLOTS; slot++) {
        if (container->slots[slot].count > 0) return false;
    }
    return true;
}

/* Returns whether it is still to be kept. One whose block is of a missing pack just waits. */
static bool step_container(Game *game, Container *container) {
    const AshContent *content = game_content(game);
    AshCell cell = container->cell;
    if (!game_can_read(game, (AshBox){cell, cell})) return true;
    AshBlock block = ash_world_get(game->desc.world, cell);
    if (ash_block_info(content, block)->placeholder) return true;
    if (ash_block_rules(content, block)->station != container->kind) return false;
    bool burns = container->kind == ASH_STATION_FURNACE && smelt(content, container);
    if (container->kind == ASH_STATION_FURNACE) show_fire(game, cell, block, burns);
    bool is_open = game->desk.station != ASH_STATION_NONE && ash_cell_equal(game->desk.cell, cell);
    return burns || is_open || !is_empty(container);
}

void containers_step(Game *game) {
    for (int i = game->containers.count - 1; i >= 0; i--) {
        Container *container = &game->containers.items[i];
        bool is_due =
            container->kind != ASH_STATION_CHEST || game_is_due(game, i, CHEST_CHECK_STEPS);
        if (is_due && !step_container(game, container)) spill(game, container);
    }
}

/* Saving */

static Container *container_at(void *context, int index) {
    return &((Game *)context)->containers.items[index];
}

static int count_containers(void *context) {
    return ((Game *)context)->containers.count;
}

static AshVec3 container_position(void *context, int index) {
    return ash_cell_center(container_at(context, index)->cell);
}

static void write_container(void *context, int index, AshJsonWriter *writer) {
    const Container *container = container_at(context, index);
    record_put_vector(writer, "cell", ash_cell_corner(container->cell));
    ash_json_put_string(writer, "kind", station_names[container->kind]);
    stacks_write(writer, "slots", container->slots, CHEST_SLOTS);
    if (container->kind != ASH_STATION_FURNACE) return;
    ash_json_put_int(writer, "fire_steps", container->fire_steps);
    ash_json_put_int(writer, "fuel_steps", container->fuel_steps);
    ash_json_put_int(writer, "smelted_steps", container->smelted_steps);
}

static void read_container(void *context, AshJson *object) {
    AshVec3 corner;
    if (!record_read_vector(ash_json_require(object, "cell"), NULL, ASH_MAX_XZ, &corner)) return;
    Container *container = LIST_ADD(((Game *)context)->containers);
    container->cell = ash_cell_at(corner);
    container->kind = (AshStation)ash_json_choice(object, "kind", ASH_STATION_CHEST, station_names);
    stacks_read(ash_json_array(object, "slots"), container->slots, container_slot_count(container));
    container->fire_steps = ash_json_int(object, "fire_steps", 0, 0, INT_MAX);
    container->fuel_steps = ash_json_int(object, "fuel_steps", 0, 0, INT_MAX);
    container->smelted_steps = ash_json_int(object, "smelted_steps", 0, 0, INT_MAX - 1);
}

static void forget_container(void *context, int index) {
    Game *game = context;
    LIST_REMOVE(game->containers, index);
}

void containers_start(Game *game) {
    columns_add_keeper(game, (Keeper){"containers", game, count_containers, container_position,
                                      write_container, read_container, forget_container});
}
