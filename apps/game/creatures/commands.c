/* The commands that make, list and remove creatures. */
#include "game/creatures/herd.h"

static const double SPAWN_DISTANCE = 3; /* blocks ahead of the player */

/* Short of any wall. */
static AshVec3 place_ahead(Game *game) {
    const AshWalker *player = &game->player;
    AshVec3 way = ash_vec3_scale(ash_direction(player->yaw, 0), SPAWN_DISTANCE);
    way.y = 1;
    return ash_vec3_add(player->feet,
                        ash_world_sweep(game_world(game), ash_walker_bounds(player), way));
}

static bool run_spawn(AshCall *call, AshError *error) {
    Herd *herd = call->context;
    const AshArgument *place = &call->arguments[1];
    AshVec3 feet = place->given ? place->point : place_ahead(herd->game);
    int id = creatures_spawn(herd->game, call->arguments[0].text, feet, error);
    if (id) ash_json_put_int(call->reply, "id", id);
    return id != 0;
}

static bool run_despawn(AshCall *call, AshError *error) {
    Herd *herd = call->context;
    int id = (int)call->arguments[0].integer;
    const Creature *creature = herd_find(herd, id);
    if (!creature) return ash_fail(error, "there is no creature %d near the player", id);
    herd_remove(herd, (int)(creature - herd->creatures.items));
    return true;
}

static bool run_creatures(AshCall *call, AshError *error) {
    (void)error;
    const Herd *herd = call->context;
    ash_json_begin_array(call->reply, "creatures");
    for (int i = 0; i < herd->creatures.count; i++) {
        const Creature *creature = &herd->creatures.items[i];

        ash_json_begin_object(call->reply, NULL);
        ash_json_put_int(call->reply, "id", creature->id);
        ash_json_put_string(call->reply, "kind", creature->kind_name);
        reply_put_point(call->reply, "pos", creature->feet);
        ash_json_put_int(call->reply, "health", creature->health);
        ash_json_put_string(call->reply, "mood",
                            creature->kind ? mood_names[creature->mood] : "unknown");
        ash_json_end(call->reply);
    }
    ash_json_end(call->reply);
    return true;
}

static bool run_biome(AshCall *call, AshError *error) {
    (void)error;
    int32_t x = (int32_t)call->arguments[0].integer, z = (int32_t)call->arguments[1].integer;
    ash_json_put_string(call->reply, "biome", ash_world_biome(call->world, x, z));
    return true;
}

static const AshCommand commands[] = {
    {"spawn",
     "Makes a creature at a point, or ahead of the player.",
     run_spawn,
     {{.name = "KIND", .type = ASH_PARAMETER_CREATURE},
      {.name = "X Y Z", .type = ASH_PARAMETER_POINT, .optional = true}}},
    {"despawn",
     "Removes a creature.",
     run_despawn,
     {{.name = "ID", .type = ASH_PARAMETER_INTEGER, .min = 1, .max = INT32_MAX}}},
    {.name = "creatures", .help = "Lists the creatures round the player.", .run = run_creatures},
    {"biome",
     "Names the biome at a place.",
     run_biome,
     {{.name = "X", .type = ASH_PARAMETER_INTEGER, .min = -ASH_MAX_XZ, .max = ASH_MAX_XZ},
      {.name = "Z", .type = ASH_PARAMETER_INTEGER, .min = -ASH_MAX_XZ, .max = ASH_MAX_XZ}}},
};

void add_creature_commands(Herd *herd) {
    ash_commands_add(herd->game->commands, commands, sizeof commands / sizeof *commands, herd);
}
