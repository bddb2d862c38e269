/* Keeps the player, the inventory and the clock in the world's file, as two small JSON texts.
 *
 * They go to the world only when they have changed, so looking at a world never writes to it. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "game/saving/records.h"
#include "game/state.h"

static const char PLAYER_KEY[] = "player";
static const char CLOCK_KEY[] = "clock";

static const double AUTOSAVE_SECONDS = 3;
static const double MORNING_HOUR = 8;

/* While nothing else changes, the clock alone is worth a write once in this many hours. */
static const double IDLE_SAVE_HOURS = 1;

static const char *const FIRST_HOTBAR[HOTBAR_SLOTS] = {
    "stone", "planks", "log", "bricks", "glass", "planks_stairs", "door", "torch", "lamp",
};

/* Writing */

static void put_vitals(AshJsonWriter *writer, const Vitals *vitals) {
    ash_json_put_int(writer, "health", vitals->health);
    ash_json_put_int(writer, "air_steps", vitals->air_steps);
    ash_json_put_number(writer, "fallen", vitals->fallen);
    if (vitals->health == 0) ash_json_put_string(writer, "cause", vitals->cause);
}

static void put_inventory(AshJsonWriter *writer, const Inventory *inventory) {
    ash_json_put_int(writer, "selected", inventory->selected);
    ash_json_begin_object(writer, "cursor");
    stack_write(writer, &inventory->cursor);
    ash_json_end(writer);
    stacks_write(writer, "grid", inventory->grid, ASH_GRID_CELLS);
    stacks_write(writer, "slots", inventory->slots, INVENTORY_SLOTS);
}

static char *player_text(const Game *game) {
    const AshWalker *player = &game->player;
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(writer, NULL);
    record_put_vector(writer, "position", player->feet);
    record_put_vector(writer, "velocity", player->velocity);
    ash_json_put_number(writer, "yaw", player->yaw);
    ash_json_put_number(writer, "pitch", player->pitch);
    ash_json_put_string(writer, "mode", game_mode_name(game->mode));
    ash_json_put_int(writer, "rolls", game->rolls);
    put_vitals(writer, &game->vitals);
    put_inventory(writer, &game->inventory);
    return ash_json_finish(writer);
}

/* Returns whether the player had changed. */
static bool store_player(Game *game) {
    char *text = player_text(game);
    bool changed = strcmp(text, game->saved.player) != 0;
    if (changed) ash_world_set_state(game->desc.world, PLAYER_KEY, text);
    ash_free(game->saved.player);
    game->saved.player = text;
    return changed;
}

static void store_clock(Game *game) {
    if (game->clock.hour == game->saved.hour) return;
    game->saved.hour = game->clock.hour;
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(writer, NULL);
    ash_json_put_number(writer, "hour", game->clock.hour);
    record_store(game->desc.world, CLOCK_KEY, writer);
}

static void store_others(Game *game) {
    game_announce(game, player_event(game, EVENT_SAVING));
    columns_store(game);
}

bool game_save(Game *game, AshError *error) {
    store_others(game);
    store_player(game);
    store_clock(game);
    return ash_world_save(game->desc.world, error);
}

void game_autosave(Game *game) {
    double now = ash_seconds();
    if (now - game->saved.autosaved_at < AUTOSAVE_SECONDS) return;
    game->saved.autosaved_at = now;

    store_others(game);
    double hours = game->clock.hour - game->saved.hour;
    bool changed = store_player(game) || ash_world_stats(game->desc.world).unsaved_sections > 0;
    if (changed || hours < 0 || hours >= IDLE_SAVE_HOURS) store_clock(game);
    ash_world_save_in_background(game->desc.world);
}

/* Reading */

static void read_vitals(Vitals *vitals, AshJson *root) {
    vitals->health = ash_json_int(root, "health", FULL_HEALTH, 0, FULL_HEALTH);
    vitals->air_steps =
        ash_json_int(root, "air_steps", FULL_AIR_STEPS, -FULL_AIR_STEPS, FULL_AIR_STEPS);
    vitals->fallen = ash_json_number(root, "fallen", 0, 0, ASH_WALKER_MAX_Y - ASH_WALKER_MIN_Y);
    snprintf(vitals->cause, sizeof vitals->cause, "%s", ash_json_string(root, "cause", ""));
}

static void read_inventory(Game *game, AshJson *root) {
    Inventory *inventory = &game->inventory;
    AshJson *slots = ash_json_array(root, "slots");
    stacks_read(slots, inventory->slots, INVENTORY_SLOTS);
    stacks_read(ash_json_array(root, "grid"), inventory->grid, ASH_GRID_CELLS);
    for (int i = 0; !slots && game->mode != MODE_SURVIVAL && i < HOTBAR_SLOTS; i++) {
        inventory_lend(inventory, game_content(game), FIRST_HOTBAR[i]);
    }
    inventory->selected = ash_json_int(root, "selected", 0, 0, HOTBAR_SLOTS - 1);
    inventory->cursor = stack_read(ash_json_object(root, "cursor"));
}

static void read_player(Game *game, AshJson *root) {
    AshWalker *player = &game->player;
    AshVec3 feet;
    if (!record_read_vector(root, "position", ASH_MAX_XZ + 1, &feet)) {
        feet = ash_world_spawn(game->desc.world);
    }
    ash_walker_place(player, feet);
    record_read_vector(root, "velocity", MAX_PLAYER_SPEED, &player->velocity);
    player->yaw = ash_json_number(root, "yaw", 0, 0, 360);
    player->pitch = ash_json_number(root, "pitch", 0, -90, 90);
    game->mode = (GameMode)ash_json_choice(root, "mode", MODE_CREATIVE, game_mode_names);
}

void saving_load(Game *game) {
    Record record;
    record_open(&record, game->desc.world, PLAYER_KEY);
    read_player(game, record.root);
    read_vitals(&game->vitals, record.root);
    read_inventory(game, record.root);
    game->rolls = ash_json_int(record.root, "rolls", 0, 0, INT_MAX);
    record_close(&record);

    record_open(&record, game->desc.world, CLOCK_KEY);
    game_set_hour(game, ash_json_number(record.root, "hour", MORNING_HOUR, 0, HOURS_PER_DAY));
    record_close(&record);

    game->saved = (SavedState){player_text(game), game->clock.hour, ash_seconds()};
    drops_start(game);
    containers_start(game);
    desk_close(game);
}
