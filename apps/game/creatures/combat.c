/* Blows between the player and creatures, and what a creature leaves when it dies. */
#include <stdio.h>

#include "ashlar/content.h"
#include "game/creatures/herd.h"

/* Blocks a second. */
static const double KNOCK_SPEED = 6, KNOCK_HOP = 5.5;

/* Blocks: from a creature's side to the player's middle, and round a creature for aiming at it. */
static const double ARM_LENGTH = 1.1, AIM_MARGIN = 0.1;

static const double EYE_SHARE = 0.85;    /* of a creature's height */
static const double PLANT_STRIDE = 0.15; /* blocks: less than the thinnest wall */

/* An attack lands this long after it begins, which gives the player time to step back. */
enum { WIND_UP_STEPS = 14 };

static AshVec3 knock_along(AshVec3 direction) {
    double scale = KNOCK_SPEED / fmax(ash_vec3_level_length(direction), AIM_MARGIN);
    return (AshVec3){direction.x * scale, KNOCK_HOP, direction.z * scale};
}

/* The player's blows */

/* A script that builds cannot see what has wandered by, so its hand passes through wild ones. */
static bool is_tangible(const Herd *herd, const Creature *creature) {
    const Game *game = herd->game;
    bool is_built_by_script = !game->desc.never_wait && game_mode(game) != MODE_SURVIVAL;
    return creature_is_alive(creature) && !(creature->wild && is_built_by_script);
}

Creature *herd_pick(Herd *herd, AshVec3 origin, AshVec3 direction, double reach) {
    AshVec3 motion = ash_vec3_scale(direction, reach);
    double least = 1;
    Creature *nearest = NULL;
    for (int i = 0; i < herd->creatures.count; i++) {
        Creature *creature = &herd->creatures.items[i];
        if (!is_tangible(herd, creature)) continue;
        AshBounds box = ash_bounds_grown(creature_bounds(creature),
                                         (AshVec3){AIM_MARGIN, AIM_MARGIN, AIM_MARGIN});
        double entry;
        if (!ash_bounds_crossed(box, origin, motion, &entry) || entry >= least) continue;
        least = entry;
        nearest = creature;
    }
    return nearest;
}

static void drop_items(Herd *herd, Creature *creature) {
    for (int i = 0; i < creature->kind->drop_count; i++) {
        const AshDrop *drop = &creature->kind->drops[i];
        if (creature_roll(herd, creature) >= drop->chance) continue;
        int count = creature_roll_between(herd, creature, drop->least, drop->most);
        game_drop_items(herd->game, drop->item->name, count, creature_middle(creature));
    }
}

/* Outside survival an accident leaves nothing for a builder to pick up by mistake. */
static void die(Herd *herd, Creature *creature, bool by_player) {
    creature->health = creature->path.count = 0;
    creature->mood = MOOD_DYING;
    creature->mood_steps = DYING_STEPS;
    if (by_player || game_mode(herd->game) == MODE_SURVIVAL) drop_items(herd, creature);
    creature_say(herd, creature, creature->kind->death_sound);
    herd_tell(herd, NEWS_DIED, creature);
}

void creature_hurt(Herd *herd, Creature *creature, int harm, bool by_player) {
    if (!creature_is_alive(creature) || creature->hurt_steps > HURT_STEPS / 2) return;
    creature->hurt_steps = HURT_STEPS;
    creature->attack_steps = 0;
    creature->health -= harm;
    if (creature->health <= 0) {
        die(herd, creature, by_player);
        return;
    }
    if (by_player) mind_provoke(herd, creature);
    creature->wait_steps = creature->path.count = 0;
    creature_say(herd, creature, creature->kind->hurt_sound);
    herd_tell(herd, NEWS_HURT, creature);
}

bool herd_take_strike(Herd *herd, const GameEvent *strike) {
    Creature *creature = herd_pick(herd, strike->position, strike->direction, strike->reach);
    if (!creature) return false;
    if (creature->hurt_steps > HURT_STEPS / 2) return true;
    creature->velocity = knock_along(strike->direction);
    creature->resting = creature->on_ground = false;
    creature_hurt(herd, creature, (int)strike->amount, true);
    return true;
}

/* The creatures' blows */

/* Only solid blocks hide the player: a ray that meets a plant carries on behind it. */
bool creature_sees_player(const Herd *herd, const Creature *creature) {
    const Game *game = herd->game;
    AshVec3 from = ash_vec3_add(creature->feet, (AshVec3){.y = creature->kind->height * EYE_SHARE});
    AshVec3 to = ash_walker_eye(&game->player);
    if (!game_can_read(game, cells_round(from, to, 2))) return false;
    for (;;) {
        AshVec3 way = ash_vec3_sub(to, from);
        double length = ash_vec3_length(way);
        AshRayHit hit;
        if (!ash_world_ray(game_world(game), from, way, length, &hit)) return true;
        if (ash_block_info(game_content(game), hit.block)->solid) return false;
        if (hit.distance + PLANT_STRIDE >= length) return true;
        from = ash_vec3_along(from, way, (hit.distance + PLANT_STRIDE) / length);
    }
}

bool creature_reaches_player(const Herd *herd, const Creature *creature) {
    AshVec3 gap = ash_vec3_sub(herd->game->player.feet, creature->feet);
    return ash_vec3_level_length(gap) < creature->kind->width / 2 + ARM_LENGTH &&
           gap.y < creature->kind->height && gap.y > -ASH_WALKER_EYE_HEIGHT &&
           creature_sees_player(herd, creature);
}

void creature_attack(Herd *herd, Creature *creature) {
    if (creature->attack_steps == 0 && creature->hurt_steps == 0) {
        creature->attack_steps = ATTACK_STEPS;
    }
    if (creature->attack_steps == ATTACK_STEPS - WIND_UP_STEPS) herd->attacker = creature->id;
}

void herd_land_blow(Herd *herd) {
    const Creature *creature = herd->attacker ? herd_find(herd, herd->attacker) : NULL;
    herd->attacker = 0;
    if (!creature) return;
    char cause[sizeof herd->game->vitals.cause];
    snprintf(cause, sizeof cause, "fighting the %s", creature->kind->title);
    AshVec3 push = knock_along(ash_vec3_sub(herd->game->player.feet, creature->feet));
    game_hurt(herd->game, creature->kind->harm, cause, push);
}
