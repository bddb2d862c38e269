/* Keeps the player, the inventory and the clock in the world's file, as two small JSON texts.
 *
 * They go to the world only when they have changed, so looking at a world never writes to it. */
#include <stdio.h>
#include <string.h>

#include "game/records.h"
#include "game/state.h"

static const char PLAYER_KEY[] = "player";
static const char CLOCK_KEY[] = "clock";

static const double AUTOSAVE_SECONDS = 3;
static const double MORNING_HOUR = 8;
static const double MAX_SAVED_SPEED = 100; /* blocks a second */

/* While nothing else changes, the clock alone is worth a write once in this many hours. */
static const double IDLE_SAVE_HOURS = 1;

static const char *const FIRST_HOTBAR[HOTBAR_SLOTS] = {
    "stone", "planks", "log", "bricks", "glass", "planks_stairs", "door", "torch", "lamp",
};

/* Writing */

static void put_stack(AshJsonWriter *writer, const char *key, const Stack *stack) {
    ash_json_begin_object(writer, key);
    if (stack->count > 0) {
        ash_json_put_string(writer, "item", stack->item);
        ash_json_put_int(writer, "count", stack->count);
    }
    ash_json_end(writer);
}

static char *player_text(const Game *game) {
    const Player *player = &game->player;
    AshJsonWriter *writer = ash_json_writer(ASH_JSON_ONE_LINE);
    ash_json_begin_object(writer, NULL);
    record_put_vector(writer, "position", player->feet);
    record_put_vector(writer, "velocity", player->velocity);
    ash_json_put_number(writer, "yaw", player->yaw);
    ash_json_put_number(writer, "pitch", player->pitch);
    ash_json_put_string(writer, "mode", game_mode_name(player->mode));
    ash_json_put_int(writer, "selected", game->inventory.selected);
    put_stack(writer, "cursor", &game->inventory.cursor);
    ash_json_begin_array(writer, "slots");
    for (int i = 0; i < INVENTORY_SLOTS; i++) put_stack(writer, NULL, &game->inventory.slots[i]);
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
    AshJsonWriter *writer = ash_json_writer(ASH_JSON_ONE_LINE);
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

static Stack read_stack(AshJson *from) {
    Stack stack = {0};
    const char *item = ash_json_string(from, "item", "");
    if (!item[0] || strlen(item) >= sizeof stack.item) return stack;
    snprintf(stack.item, sizeof stack.item, "%s", item);
    stack.count = ash_json_int(from, "count", 1, 1, STACK_LIMIT);
    return stack;
}

static void read_inventory(Inventory *inventory, AshJson *root) {
    AshJson *slots = ash_json_array(root, "slots");
    for (int i = 0; i < INVENTORY_SLOTS && i < ash_json_count(slots); i++) {
        inventory->slots[i] = read_stack(ash_json_at(slots, i));
    }
    for (int i = 0; !slots && i < HOTBAR_SLOTS; i++) inventory_put(inventory, FIRST_HOTBAR[i], 1);
    inventory->selected = ash_json_int(root, "selected", 0, 0, HOTBAR_SLOTS - 1);
    inventory->cursor = read_stack(ash_json_object(root, "cursor"));
    inventory_stow_cursor(inventory);
}

static void read_player(Game *game, AshJson *root) {
    Player *player = &game->player;
    AshVec3 feet;
    if (!record_read_vector(root, "position", ASH_MAX_XZ + 1, &feet)) {
        feet = ash_world_spawn(game->desc.world);
    }
    player_place(player, feet);
    record_read_vector(root, "velocity", MAX_SAVED_SPEED, &player->velocity);
    player->yaw = ash_json_number(root, "yaw", 0, 0, 360);
    player->pitch = ash_json_number(root, "pitch", 0, -90, 90);
    player->mode = (GameMode)ash_json_choice(root, "mode", MODE_CREATIVE, game_mode_names);
}

void saving_load(Game *game) {
    Record record;
    record_open(&record, game->desc.world, PLAYER_KEY);
    read_player(game, record.root);
    read_inventory(&game->inventory, record.root);
    record_close(&record);

    record_open(&record, game->desc.world, CLOCK_KEY);
    game_set_hour(game, ash_json_number(record.root, "hour", MORNING_HOUR, 0, HOURS_PER_DAY));
    record_close(&record);

    game->saved = (SavedState){player_text(game), game->clock.hour, ash_seconds()};
}
