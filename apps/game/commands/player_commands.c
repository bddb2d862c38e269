/* The commands that move the player, pass time and save. */
#include <math.h>
#include <string.h>

#include "ashlar/command.h"
#include "ashlar/process.h"
#include "game/state.h"

enum { MAX_TICKS = 100000000 };

/* In the order of GameAction. */
static const char *const action_names[] = {"forward", "back",   "left",  "right", "jump",
                                           "sneak",   "sprint", "break", "use",   NULL};

static bool run_teleport(AshCall *call, AshError *error) {
    AshVec3 feet = call->arguments[0].point;
    if (feet.y < ASH_WALKER_MIN_Y || feet.y > ASH_WALKER_MAX_Y) {
        return ash_fail(error, "Y must be from %d to %d, not %.10g", ASH_WALKER_MIN_Y,
                        ASH_WALKER_MAX_Y, feet.y);
    }
    game_teleport(call->context, feet);
    return true;
}

static bool run_look(AshCall *call, AshError *error) {
    (void)error;
    game_look(call->context, call->arguments[0].number, call->arguments[1].number);
    return true;
}

static bool run_time(AshCall *call, AshError *error) {
    (void)error;
    game_set_hour(call->context, call->arguments[0].number);
    return true;
}

static bool run_mode(AshCall *call, AshError *error) {
    (void)error;
    game_set_mode(call->context, (GameMode)call->arguments[0].integer);
    return true;
}

static bool run_hold(AshCall *call, AshError *error) {
    (void)error;
    game_hold(call->context, (GameAction)call->arguments[0].integer, true);
    return true;
}

static bool run_release(AshCall *call, AshError *error) {
    (void)error;
    game_hold(call->context, (GameAction)call->arguments[0].integer, false);
    return true;
}

static bool run_slot(AshCall *call, AshError *error) {
    (void)error;
    inventory_select(game_inventory(call->context), (int)call->arguments[0].integer - 1);
    return true;
}

static bool run_tick(AshCall *call, AshError *error) {
    Game *game = call->context;
    for (int64_t i = 0; i < call->arguments[0].integer; i++) {
        if (ash_process_is_interrupted()) return ash_fail(error, "interrupted");
        game_step(game);
    }
    return true;
}

/* To a millionth, which hides rounding errors; adding zero turns -0 into 0. */
static double rounded(double value) {
    return round(value * 1e6) / 1e6 + 0.0;
}

void reply_put_point(AshJsonWriter *reply, const char *key, AshVec3 point) {
    ash_json_put_numbers(reply, key,
                         (double[]){rounded(point.x), rounded(point.y), rounded(point.z)}, 3);
}

/* Each item once, with the total of its stacks. It empties them. */
static void put_totals(AshJsonWriter *reply, const char *key, Stack *stacks, int count) {
    ash_json_begin_object(reply, key);
    for (int first = 0; first < count; first++) {
        int total = 0;
        for (int slot = first; slot < count; slot++) {
            if (stacks[slot].lent || strcmp(stacks[slot].item, stacks[first].item) != 0) continue;
            total += stacks[slot].count;
            stacks[slot].count = 0;
        }
        if (total > 0) ash_json_put_int(reply, stacks[first].item, total);
    }
    ash_json_end(reply);
}

static void put_items(AshJsonWriter *reply, const Inventory *inventory) {
    Stack all[1 + INVENTORY_SLOTS + ASH_GRID_CELLS] = {inventory->cursor};
    memcpy(all + 1, inventory->slots, sizeof inventory->slots);
    memcpy(all + 1 + INVENTORY_SLOTS, inventory->grid, sizeof inventory->grid);
    put_totals(reply, "items", all, sizeof all / sizeof *all);
}

static void put_survival(AshJsonWriter *reply, Game *game) {
    ash_json_put_number(reply, "air", rounded(fmax(game->vitals.air_steps, 0) * STEP_SECONDS));
    ash_json_put_int(reply, "wear", inventory_held(&game->inventory)->wear);
    if (desk_station(game) == ASH_STATION_NONE) return;
    ash_json_put_string(reply, "open", station_names[desk_station(game)]);
    if (!desk_container(game)) return;
    Container copy = *desk_container(game);
    put_totals(reply, "contents", copy.slots, CHEST_SLOTS);
}

static bool run_player(AshCall *call, AshError *error) {
    (void)error;
    Game *game = call->context;
    const AshWalker *player = &game->player;
    const Stack *held = inventory_held(&game->inventory);
    double look[] = {rounded(player->yaw), rounded(player->pitch)};
    reply_put_point(call->reply, "pos", player->feet);
    bool on_ground = game->mode != MODE_SPECTATOR && ash_walker_is_on_ground(player, call->world);
    ash_json_put_bool(call->reply, "on_ground", on_ground);
    ash_json_put_int(call->reply, "health", game->vitals.health);
    put_items(call->reply, &game->inventory);
    ash_json_put_string(call->reply, "held", held->count > 0 ? held->item : NULL);
    ash_json_put_numbers(call->reply, "look", look, 2);
    ash_json_put_string(call->reply, "mode", game_mode_name(game->mode));
    ash_json_put_number(call->reply, "time", rounded(game_hour(game)));
    put_survival(call->reply, game);
    return true;
}

static bool run_save(AshCall *call, AshError *error) {
    return game_save(call->context, error);
}

static const AshCommand commands[] = {
    {"tp",
     "Moves the player's feet to a point.",
     run_teleport,
     {{.name = "X Y Z", .type = ASH_PARAMETER_POINT}}},
    {"look",
     "Turns the player: yaw 0 faces -Z, 90 faces +X, and positive pitch looks up.",
     run_look,
     {{.name = "YAW", .type = ASH_PARAMETER_NUMBER},
      {.name = "PITCH", .type = ASH_PARAMETER_NUMBER, .min = -90, .max = 90}}},
    {"time",
     "Sets the time of day; 12 is noon.",
     run_time,
     {{.name = "HOUR", .type = ASH_PARAMETER_NUMBER, .max = HOURS_PER_DAY}}},
    {"mode",
     "Changes between building freely, surviving and flying through everything.",
     run_mode,
     {{.name = "MODE", .type = ASH_PARAMETER_CHOICE, .choices = game_mode_names}}},
    {"hold",
     "Holds a control down until it is released.",
     run_hold,
     {{.name = "ACTION", .type = ASH_PARAMETER_CHOICE, .choices = action_names}}},
    {"release",
     "Lets a control go.",
     run_release,
     {{.name = "ACTION", .type = ASH_PARAMETER_CHOICE, .choices = action_names}}},
    {"slot",
     "Takes a hotbar slot in hand.",
     run_slot,
     {{.name = "N", .type = ASH_PARAMETER_INTEGER, .min = 1, .max = HOTBAR_SLOTS}}},
    {"tick",
     "Runs the game for N steps of 1/60 s.",
     run_tick,
     {{.name = "N", .type = ASH_PARAMETER_INTEGER, .max = MAX_TICKS}}},
    {.name = "player", .help = "Tells where the player is and what they carry.", .run = run_player},
    {.name = "save", .help = "Saves the world, and waits until it is on disk.", .run = run_save},
};

void add_player_commands(Game *game) {
    ash_commands_add(game->commands, commands, sizeof commands / sizeof *commands, game);
}
