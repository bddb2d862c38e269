/* The list of creatures, and the game's events that drive it. */
#include <stdio.h>

#include "game/creatures/herd.h"

/* Places that searches may look at in one step, on average. */
enum { SEARCH_BUDGET = 100 };

enum { FIRST_REST_STEPS = 5 * STEPS_PER_SECOND };

double herd_random(const Herd *herd, int stream, uint64_t count) {
    uint64_t seed = (uint64_t)ash_world_seed(game_world(herd->game));
    return random_share((uint64_t)(random_share(seed) * 0x1p53) + ((uint64_t)stream << 40) + count);
}

double creature_roll(const Herd *herd, Creature *creature) {
    creature->rolls = count_on(creature->rolls);
    return herd_random(herd, creature->id, (uint64_t)creature->rolls);
}

int creature_roll_between(const Herd *herd, Creature *creature, int least, int most) {
    return least + (int)(creature_roll(herd, creature) * (most - least + 1));
}

void creature_say(Herd *herd, const Creature *creature, const char *sound) {
    if (!sound) return;
    GameEvent event = {.kind = EVENT_SOUND, .position = creature_middle(creature), .sound = sound};
    game_announce(herd->game, event);
}

/* The list */

Creature *herd_add(Herd *herd, const AshCreatureInfo *kind, AshVec3 feet) {
    herd->last_id = count_on(herd->last_id);
    Creature *creature = LIST_ADD(herd->creatures);
    *creature = (Creature){
        .id = herd->last_id, .kind = kind, .health = kind->health, .feet = feet, .last_feet = feet};
    snprintf(creature->kind_name, sizeof creature->kind_name, "%s", kind->name);
    creature->yaw = creature->last_yaw = creature_roll_between(herd, creature, -180, 180);
    creature->wait_steps =
        creature_roll_between(herd, creature, STEPS_PER_SECOND, FIRST_REST_STEPS);
    return creature;
}

Creature *herd_find(Herd *herd, int id) {
    for (int i = 0; i < herd->creatures.count; i++) {
        if (herd->creatures.items[i].id == id) return &herd->creatures.items[i];
    }
    return NULL;
}

void herd_remove(Herd *herd, int index) {
    Creature *gap = &herd->creatures.items[index];
    memmove(gap, gap + 1, (size_t)(--herd->creatures.count - index) * sizeof *gap);
}

void herd_tell(Herd *herd, NewsKind kind, const Creature *creature) {
    *LIST_ADD(herd->news) = (News){kind, creature->id};
}

int creatures_spawn(Game *game, const char *kind, AshVec3 feet, AshError *error) {
    const AshCreatureInfo *info = ash_creature_find(game_content(game), kind, error);
    if (!info) return 0;
    if (fabs(feet.x) > ASH_MAX_XZ || fabs(feet.z) > ASH_MAX_XZ || feet.y < ASH_MIN_Y ||
        feet.y > ASH_MAX_Y + 1) {
        return ash_fail(error, "%.10g %.10g %.10g is outside the world", feet.x, feet.y, feet.z);
    }
    if (creatures_count(game) >= MAX_CREATURES) {
        return ash_fail(error, "there are already %d creatures here", MAX_CREATURES);
    }
    Creature *creature = herd_add(game->herd, info, feet);
    creature->yaw = creature->last_yaw = yaw_along(ash_vec3_sub(game->player.feet, feet));
    return creature->id;
}

int creatures_count(const Game *game) {
    return game->herd->creatures.count;
}

/* Stepping */

static bool is_active(const Herd *herd, const Creature *creature) {
    AshVec3 gap = ash_vec3_sub(herd->game->player.feet, creature->feet);
    return ash_vec3_dot(gap, gap) < ACTIVE_DISTANCE * ACTIVE_DISTANCE;
}

/* Returns whether it is still there. */
static bool step_creature(Herd *herd, Creature *creature) {
    creature->last_feet = creature->feet;
    creature->last_yaw = creature->yaw;
    if (!creature->kind) return true;
    if (!is_active(herd, creature)) return !(creature->wild && creature->kind->fades);
    creature->age = count_on(creature->age);
    creature->mood_steps -= creature->mood_steps > 0;
    creature->hurt_steps -= creature->hurt_steps > 0;
    creature->attack_steps -= creature->attack_steps > 0;
    if (creature_is_alive(creature)) mind_step(herd, creature);
    motion_step(herd, creature);
    return creature->feet.y > ASH_WALKER_MIN_Y &&
           (creature_is_alive(creature) || creature->mood_steps);
}

static void step(Herd *herd) {
    herd->search_debt = herd->search_debt > SEARCH_BUDGET ? herd->search_debt - SEARCH_BUDGET : 0;
    spawning_step(herd);
    for (int i = 0; i < herd->creatures.count; i++) {
        if (!step_creature(herd, &herd->creatures.items[i])) herd_remove(herd, i--);
    }
    herd_land_blow(herd);
    scripts_hear_news(herd);
}

static void find_kinds(Herd *herd) {
    for (int i = 0; i < herd->creatures.count; i++) {
        Creature *creature = &herd->creatures.items[i];
        creature->kind = ash_creature_find(game_content(herd->game), creature->kind_name, NULL);
    }
}

static void free_herd(Herd *herd) {
    free(herd->creatures.items);
    free(herd->news.items);
    free(herd->reply.items);
    free(herd->kept.creatures.items);
    free(herd->cast.entities.items);
    free(herd->finder);
    free(herd);
}

static bool hear(void *context, Game *game, const GameEvent *event) {
    (void)game;
    Herd *herd = context;
    if (event->kind == EVENT_STEP) step(herd);
    if (event->kind == EVENT_DRAWING) looks_pose(herd, event->amount);
    if (event->kind == EVENT_SAVING) keeping_store(herd);
    if (event->kind == EVENT_RELOADED) find_kinds(herd);
    if (event->kind == EVENT_AIM) {
        return herd_pick(herd, event->position, event->direction, event->reach) != NULL;
    }
    if (event->kind == EVENT_STRIKE) return herd_take_strike(herd, event);
    if (event->kind == EVENT_USE_ITEM) return scripts_offer_use(herd, event->item);
    if (event->kind == EVENT_CLOSING) free_herd(herd);
    return false;
}

void creatures_start(Game *game) {
    Herd *herd = allocate(sizeof *herd);
    *herd = (Herd){game, .finder = path_finder_create()};
    game->herd = herd;
    keeping_start(herd);
    add_creature_commands(herd);
    game_listen(game, hear, herd);
}
