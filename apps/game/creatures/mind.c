/* What a creature wants: to stroll, to flee or to chase. Each ends in a path for motion.c.
 *
 * All creatures share one budget for searching. A search is never cut short by it, but once it is
 * overspent the others wait until later steps have paid the debt. */
#include "game/creatures/herd.h"

/* Blocks. */
static const double STROLL_DISTANCE = 6, FLEE_DISTANCE = 9, SHY_DISTANCE = 3.5;
static const double SIGHT_DISTANCE = 16, FADE_DISTANCE = 60, HEARD_DISTANCE = 24;
static const double ROAMING_DISTANCE = 52;

/* A stroll takes no drop that it could not climb again. */
static const double STROLL_DROP = 1, HURRIED_DROP = 3;

/* Places that a search may look at. */
enum { STROLL_EFFORT = 16, FLEE_EFFORT = 40, ERRAND_EFFORT = 120 };

enum {
    GLANCE_STEPS = 20,
    REPLAN_STEPS = 40,
    SHORTEST_REST = 3 * STEPS_PER_SECOND,
    LONGEST_REST = 14 * STEPS_PER_SECOND,
    UPSET_STEPS = 5 * STEPS_PER_SECOND,
    SHY_STEPS = 2 * STEPS_PER_SECOND,
    CHASE_STEPS = 12 * STEPS_PER_SECOND,
    THINK_STEPS = STEPS_PER_SECOND,
    DAYLIGHT_STEPS = 4 * STEPS_PER_SECOND,
};

static const double CALL_CHANCE = 0.05; /* in each second */

static void search(Herd *herd, Creature *creature, AshVec3 goal, int effort) {
    if (!game_can_read(herd->game, cells_round(creature->feet, creature->feet, PATH_MARGIN)))
        return;
    Strider strider = {game_world(herd->game), creature->kind,
                       effort == STROLL_EFFORT ? STROLL_DROP : HURRIED_DROP};
    AshVec3 start = creature->feet;
    if (!creature->on_ground) start.y += creature->kind->height / 2; /* a swimmer's waterline */
    herd->search_debt += path_find(herd->finder, &strider, start, goal, effort, &creature->path);
    creature->stuck_steps = 0;
}

static AshVec3 towards_player(const Herd *herd, const Creature *creature) {
    return ash_vec3_sub(herd->game->player.feet, creature->feet);
}

static AshVec3 random_way(const Herd *herd, Creature *creature, double length) {
    return ash_vec3_scale(ash_direction(360 * creature_roll(herd, creature), 0), length);
}

static void set_mood(Creature *creature, Mood mood, int steps) {
    if (mood != creature->mood) creature->wait_steps = creature->path.count = 0;
    creature->mood = mood;
    creature->mood_steps = steps;
}

void mind_provoke(Herd *herd, Creature *creature) {
    bool fights = creature->kind->temper >= ASH_TEMPER_PROUD && game_can_be_hurt(herd->game);
    bool hunts = fights && creature->kind->temper == ASH_TEMPER_HOSTILE;
    set_mood(creature, fights ? MOOD_CHASING : MOOD_FLEEING, hunts ? CHASE_STEPS : UPSET_STEPS);
}

void mind_send(Herd *herd, Creature *creature, AshVec3 goal) {
    set_mood(creature, MOOD_IDLE, 0);
    search(herd, creature, goal, ERRAND_EFFORT);
    creature->wait_steps = SHORTEST_REST;
}

/* Noticing */

static void glance(Herd *herd, Creature *creature, double distance) {
    Game *game = herd->game;
    AshTemper temper = creature->kind->temper;
    if (temper == ASH_TEMPER_HOSTILE && distance < SIGHT_DISTANCE && game_can_be_hurt(game) &&
        creature_sees_player(herd, creature)) {
        if (creature->mood != MOOD_CHASING)
            creature_say(herd, creature, creature->kind->call_sound);
        set_mood(creature, MOOD_CHASING, CHASE_STEPS);
    } else if (temper == ASH_TEMPER_SHY && distance < SHY_DISTANCE && game_can_be_hurt(game) &&
               creature->mood == MOOD_IDLE && !action_is_active(&game->actions, ACTION_SNEAK)) {
        set_mood(creature, MOOD_FLEEING, SHY_STEPS);
    }
}

static bool is_due(const Creature *creature, int period) {
    return ((int64_t)creature->age + 7 * (int64_t)creature->id) % period == 0;
}

static void notice(Herd *herd, Creature *creature) {
    if (!is_due(creature, GLANCE_STEPS)) return;
    double distance = distance_to_player(herd, creature);
    glance(herd, creature, distance);
    if (is_due(creature, THINK_STEPS)) {
        bool calls = creature_roll(herd, creature) < CALL_CHANCE;
        if (distance < HEARD_DISTANCE) herd_tell(herd, NEWS_THINKS, creature);
        if (distance < HEARD_DISTANCE && calls) {
            creature_say(herd, creature, creature->kind->call_sound);
        }
    }
    if (creature->kind->fades && creature->wild && is_due(creature, DAYLIGHT_STEPS) &&
        (distance > FADE_DISTANCE || spawning_is_in_daylight(herd, creature))) {
        set_mood(creature, MOOD_FADING, FADING_STEPS);
    }
}

/* Going */

/* Whether it stands in another creature of a lower number, which has the right to stay. */
static bool is_crowding(const Herd *herd, const Creature *creature) {
    for (const Creature *other = herd->creatures.items; other < creature; other++) {
        if (!other->kind) continue;
        double room = (creature->kind->width + other->kind->width) / 2;
        AshVec3 gap = ash_vec3_sub(other->feet, creature->feet);
        if (fabs(gap.x) < room && fabs(gap.z) < room && fabs(gap.y) < 1) return true;
    }
    return false;
}

static void stroll(Herd *herd, Creature *creature, bool may_search) {
    if (creature->path.count > 0 || !may_search || creature->kind->speed == 0) return;
    if (creature->wait_steps > 0 &&
        !(is_due(creature, THINK_STEPS) && is_crowding(herd, creature))) {
        return;
    }
    AshVec3 way = random_way(herd, creature, STROLL_DISTANCE);
    way = ash_vec3_scale(way, (1 + 2 * creature_roll(herd, creature)) / 3);
    AshVec3 inwards = towards_player(herd, creature);
    if (ash_vec3_length(inwards) > ROAMING_DISTANCE && way.x * inwards.x + way.z * inwards.z < 0) {
        way = ash_vec3_scale(way, -1); /* or all would in time gather, asleep, just out of range */
    }
    search(herd, creature, ash_vec3_add(creature->feet, way), STROLL_EFFORT);
    creature->wait_steps = creature_roll_between(herd, creature, SHORTEST_REST, LONGEST_REST);
}

static void flee(Herd *herd, Creature *creature, bool may_search) {
    if (creature->path.count > 0 || creature->wait_steps > 0 || !may_search) return;
    AshVec3 threat = towards_player(herd, creature);
    threat.y = 0;
    AshVec3 away = ash_vec3_scale(threat, -FLEE_DISTANCE / fmax(ash_vec3_length(threat), 1));
    away = ash_vec3_add(away, random_way(herd, creature, FLEE_DISTANCE / 2));
    search(herd, creature, ash_vec3_add(creature->feet, away), FLEE_EFFORT);
    if (creature->path.count == 0) creature->wait_steps = GLANCE_STEPS;
}

/* Several attackers spread out round the player. */
static void fight(Herd *herd, Creature *creature, bool may_search) {
    if (!is_crowding(herd, creature)) {
        creature->wait_steps = creature->path.count = 0;
    } else if (creature->path.count == 0 && may_search) {
        AshVec3 beside = ash_vec3_add(herd->game->player.feet, random_way(herd, creature, 1));
        search(herd, creature, beside, STROLL_EFFORT);
    }
    if (creature->path.count == 0) motion_face(creature, towards_player(herd, creature));
    creature_attack(herd, creature);
}

static void chase(Herd *herd, Creature *creature, bool may_search) {
    if (!game_can_be_hurt(herd->game)) {
        set_mood(creature, MOOD_IDLE, 0);
    } else if (creature_reaches_player(herd, creature)) {
        fight(herd, creature, may_search);
    } else if (creature->wait_steps == 0 && may_search) {
        search(herd, creature, herd->game->player.feet, MAX_PATH_EFFORT);
        creature->wait_steps =
            creature_roll_between(herd, creature, REPLAN_STEPS / 2, REPLAN_STEPS);
    } else if (creature->path.count == 0) {
        motion_face(creature, towards_player(herd, creature));
    }
}

void mind_step(Herd *herd, Creature *creature) {
    bool is_strolling = creature->mood == MOOD_IDLE && creature->path.count > 0;
    if (creature->wait_steps > 0 && !is_strolling) creature->wait_steps--;
    if (creature->mood != MOOD_IDLE && creature->mood_steps == 0) set_mood(creature, MOOD_IDLE, 0);
    notice(herd, creature);
    bool is_in_the_air = !creature->on_ground && (creature->fallen > 0 || creature->velocity.y > 1);
    bool may_search = herd->search_debt == 0 && !is_in_the_air;
    if (creature->mood == MOOD_IDLE) stroll(herd, creature, may_search);
    if (creature->mood == MOOD_FLEEING) flee(herd, creature, may_search);
    if (creature->mood == MOOD_CHASING) chase(herd, creature, may_search);
}
