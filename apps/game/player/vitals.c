#include "game/player/vitals.h"

#include <stdio.h>

#include "ashlar/content.h"
#include "game/arithmetic.h"
#include "game/state.h"

/* Blocks. Each whole block of a fall beyond the safe height takes one health. */
static const double SAFE_FALL = 3;
static const double LEAST_LANDING = 0.7;
static const double STRIDE = 1.9;
static const double TOUCH = 0.01;

enum { DROWNING_STEPS = STEPS_PER_SECOND, AIR_GAINED_IN_A_STEP = 6 };

/* Without a window to ask in, a dead player returns after this long. */
enum { RESPAWN_STEPS = 3 * STEPS_PER_SECOND };

const Vitals *game_vitals(const Game *game) {
    return &game->vitals;
}

bool game_is_dead(const Game *game) {
    return game->vitals.health == 0;
}

bool game_can_be_hurt(const Game *game) {
    return game->mode == MODE_SURVIVAL && !game_is_dead(game);
}

void vitals_restore(Game *game) {
    game->vitals = (Vitals){.health = FULL_HEALTH, .air_steps = FULL_AIR_STEPS};
}

void game_respawn(Game *game) {
    if (!game_is_dead(game)) return;
    game_teleport(game, game_spawn(game));
    game_announce(game, player_event(game, EVENT_RESPAWNED));
}

static void drop_everything(Game *game) {
    Inventory *inventory = &game->inventory;
    AshVec3 waist = ash_vec3_add(game->player.feet, (AshVec3){.y = ASH_WALKER_EYE_HEIGHT / 2});
    for (int i = 0; i < INVENTORY_SLOTS; i++) drops_scatter(game, &inventory->slots[i], waist);
    for (int i = 0; i < ASH_GRID_CELLS; i++) drops_scatter(game, &inventory->grid[i], waist);
    drops_scatter(game, &inventory->cursor, waist);
    desk_close(game);
}

/* Unlike game_hurt, this harms a player who has only just been hurt. */
static void wound(Game *game, int harm, const char *cause) {
    Vitals *vitals = &game->vitals;
    if (harm <= 0 || !game_can_be_hurt(game)) return;
    GameEvent event = player_event(game, EVENT_HURT);
    event.cause = cause;
    event.amount = fmin(harm, vitals->health);
    vitals->health -= (int)event.amount;
    vitals->safe_steps = SAFE_STEPS;
    snprintf(vitals->cause, sizeof vitals->cause, "%s", cause);
    bool dies = game_is_dead(game);
    if (dies) drop_everything(game);
    game_announce(game, event);
    event.kind = EVENT_DIED;
    if (dies) game_announce(game, event);
}

bool game_hurt(Game *game, int harm, const char *cause, AshVec3 push) {
    if (harm <= 0 || !game_can_be_hurt(game) || game->vitals.safe_steps > 0) return false;
    game_push(game, push);
    wound(game, harm, cause);
    return true;
}

bool vitals_eat(Game *game) {
    const AshItemInfo *food = game_held_item(game);
    int gain = food ? (int)fmin(food->heals, FULL_HEALTH - game->vitals.health) : 0;
    if (gain == 0 || !game_can_be_hurt(game)) return false;
    game->vitals.health += gain;
    stack_consume(game_held_stack(game), 1);
    announce_item(game, EVENT_ATE, food->name, gain);
    return true;
}

/* Feet */

/* The block that the feet are in, or the one under them; or else that at one of their corners. */
static GameEvent footing_event(Game *game, GameEventKind kind, bool is_within) {
    AshBounds body = ash_walker_bounds(&game->player);
    double y = body.min.y + (is_within ? TOUCH : -TOUCH);
    AshCell cell = ash_cell_at((AshVec3){game->player.feet.x, y, game->player.feet.z});
    AshBlock block = ash_world_get(game->desc.world, cell);
    for (int corner = 0; corner < 4 && block == ASH_AIR; corner++) {
        cell = ash_cell_at((AshVec3){corner & 1 ? body.max.x - TOUCH : body.min.x + TOUCH, y,
                                     corner & 2 ? body.max.z - TOUCH : body.min.z + TOUCH});
        block = ash_world_get(game->desc.world, cell);
    }
    return block_event(kind, cell, block);
}

static void land(Game *game) {
    double fallen = game->vitals.fallen;
    game->vitals.fallen = 0;
    if (fallen < LEAST_LANDING) return;
    bool is_wet = ash_world_immersion(game->desc.world, ash_walker_bounds(&game->player)) > 0;
    GameEvent event = footing_event(game, EVENT_LANDED, is_wet);
    event.amount = fallen;
    game_announce(game, event);
    if (!is_wet) wound(game, (int)(fallen - SAFE_FALL + TOUCH), "from a fall");
}

static void follow_feet(Game *game, AshVec3 motion) {
    Vitals *vitals = &game->vitals;
    AshFooting footing = game->player.footing;
    vitals->fallen = motion.y > 0 ? 0 : vitals->fallen - motion.y;
    bool climbs = footing.on_ladder && !footing.on_ground;
    if (climbs) vitals->fallen = 0;
    if (!footing.on_ground && footing.immersion == 0 && !climbs) return;
    if (!action_is_active(&game->actions, ACTION_SNEAK)) {
        vitals->walked += climbs ? fabs(motion.y) : ash_vec3_level_length(motion);
    }
    if (vitals->walked >= STRIDE) {
        vitals->walked = 0;
        game_announce(game, footing_event(game, EVENT_FOOTSTEP, footing.immersion > 0 || climbs));
    }
    if (!footing.on_ground && vitals->fallen < LEAST_LANDING) vitals->fallen = 0;
    land(game);
}

/* Surroundings */

static AshBounds grown(AshBounds box, double margin) {
    return ash_bounds_grown(box, (AshVec3){margin, margin, margin});
}

/* A solid block harms by being touched, and any other by being entered. */
static void touch_block(Game *game, AshBounds body, AshCell cell) {
    AshBlock block = ash_world_get(game->desc.world, cell);
    int harm = ash_block_rules(game_content(game), block)->harm;
    if (harm == 0) return;
    const AshBlockInfo *info = ash_block_info(game_content(game), block);
    AshBounds inner = grown(body, -TOUCH);
    AshBox entered = cells_round(inner.min, inner.max, 0);
    if (info->solid ? !ash_world_would_overlap(game->desc.world, grown(body, TOUCH), cell, block)
                    : !ash_box_has(entered, cell)) {
        return;
    }
    char cause[sizeof game->vitals.cause];
    snprintf(cause, sizeof cause, "%s %s", info->solid ? "on" : "in", info->type);
    for (char *joint; (joint = strchr(cause, '_'));) *joint = ' ';
    game_hurt(game, harm, cause, (AshVec3){0});
}

static void touch_blocks(Game *game) {
    AshBounds body = ash_walker_bounds(&game->player), reach = grown(body, TOUCH);
    AshBox box = cells_round(reach.min, reach.max, 0);
    for (int y = box.min.y; y <= box.max.y; y++) {
        for (int z = box.min.z; z <= box.max.z; z++) {
            for (int x = box.min.x; x <= box.max.x; x++)
                touch_block(game, body, (AshCell){x, y, z});
        }
    }
}

static void breathe(Game *game) {
    Vitals *vitals = &game->vitals;
    AshVec3 eye = ash_walker_eye(&game->player);
    if (ash_world_immersion(game->desc.world, grown((AshBounds){eye, eye}, TOUCH)) < 0.5) {
        vitals->air_steps =
            (int)ash_clamp(vitals->air_steps + AIR_GAINED_IN_A_STEP, 0, FULL_AIR_STEPS);
    } else if (--vitals->air_steps <= -DROWNING_STEPS) {
        vitals->air_steps = 0;
        wound(game, 1, "by drowning");
    }
}

void vitals_step(Game *game, AshVec3 before) {
    Vitals *vitals = &game->vitals;
    if (vitals->safe_steps > 0) vitals->safe_steps--;
    if (game_is_dead(game)) {
        if (vitals->dead_steps < RESPAWN_STEPS) vitals->dead_steps++;
        if (vitals->dead_steps == RESPAWN_STEPS && !game->desc.never_wait) game_respawn(game);
        return;
    }
    if (game->mode == MODE_SPECTATOR) return;
    follow_feet(game, ash_vec3_sub(game->player.feet, before));
    if (game_can_be_hurt(game)) touch_blocks(game);
    if (game_can_be_hurt(game)) breathe(game);
    if (game->player.feet.y > ASH_WALKER_MIN_Y) return;
    wound(game, FULL_HEALTH, "by falling out of the world");
    if (!game_is_dead(game)) game_teleport(game, game_spawn(game));
}
