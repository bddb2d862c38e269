/* The creatures that are awake, shared by the files of this folder.
 *
 * All that decides what a creature does next is saved, and the list is in order of number, so a
 * game that is reopened goes on as if it had never stopped. */
#ifndef GAME_CREATURES_HERD_H
#define GAME_CREATURES_HERD_H

#include "game/arithmetic.h"
#include "game/creatures/creatures.h"
#include "game/creatures/path.h"
#include "game/effects/cast.h"
#include "game/state.h"

/* How long each state lasts, in steps. */
enum { HURT_STEPS = 24, ATTACK_STEPS = 54, DYING_STEPS = 48, FADING_STEPS = 48 };

/* Blocks from the player, within which creatures act and are drawn. */
enum { ACTIVE_DISTANCE = 64 };

enum { MAX_CREATURES = 2000, MAX_CREATURE_SPEED = 50 };

typedef enum Mood { MOOD_IDLE, MOOD_FLEEING, MOOD_CHASING, MOOD_DYING, MOOD_FADING } Mood;

typedef struct Creature {
    int id;
    char kind_name[72];
    const AshCreatureInfo *kind; /* NULL while no pack defines it: it then only waits */
    bool wild;                   /* it appeared by itself */
    int health;
    int age;   /* steps in which it was active */
    int rolls; /* of creature_roll */

    AshVec3 feet, velocity;
    double yaw;
    double fallen; /* blocks since the top of this fall */
    bool on_ground;
    bool resting; /* nothing moves it, so it is only looked at now and then */

    Mood mood;
    int mood_steps; /* until it calms down, or is gone */
    int wait_steps; /* until it next decides where to go */
    int hurt_steps, attack_steps;
    Path path;
    int stuck_steps; /* since it last reached a point of its path */

    /* For drawing alone. */
    AshVec3 last_feet;
    double last_yaw;
    double walked; /* blocks */
} Creature;

typedef LIST(Creature) Creatures;

typedef enum NewsKind { NEWS_THINKS, NEWS_HURT, NEWS_DIED } NewsKind;

/* Scripts hear of these after the step, since they may add creatures or send them to sleep. */
typedef struct News {
    NewsKind kind;
    int id;
} News;

typedef struct Herd {
    Game *game;
    Creatures creatures;
    LIST(News) news;
    Cast cast;
    struct { /* as they were before a script that might yet fail */
        Creatures creatures;
        int last_id, news_count, search_debt;
    } kept;
    LIST(AshScriptValue) reply; /* the items of a script function's result */
    PathFinder *finder;
    int last_id;
    int attacker;    /* whose blow lands at the end of this step, since scripts hear that too */
    int spawn_steps; /* those in which creatures could appear */
    int search_debt; /* places searched beyond the budget of the steps so far */
} Herd;

/* Counts up for ever, without overflowing. */
static inline int count_on(int count) {
    return count % INT32_MAX + 1;
}

/* From -180 to 180. */
static inline double yaw_along(AshVec3 direction) {
    return atan2(direction.x, -direction.z) / M_PI * 180;
}

static inline bool creature_is_alive(const Creature *creature) {
    return creature->kind && creature->mood < MOOD_DYING;
}

static inline AshBounds creature_bounds(const Creature *creature) {
    return strider_bounds(creature->kind, creature->feet);
}

static inline AshVec3 creature_middle(const Creature *creature) {
    return ash_vec3_add(creature->feet, (AshVec3){.y = creature->kind->height / 2});
}

static inline double distance_to_player(const Herd *herd, const Creature *creature) {
    return ash_vec3_distance(creature->feet, herd->game->player.feet);
}

/* creatures.c. Adding a creature, or moving the player, makes pointers to creatures stale. */
Creature *herd_add(Herd *herd, const AshCreatureInfo *kind, AshVec3 feet);
Creature *herd_find(Herd *herd, int id);
void herd_remove(Herd *herd, int index);
void herd_tell(Herd *herd, NewsKind kind, const Creature *creature);

/* From 0 up to 1. `stream` is a creature's number, or 0 for spawning. */
double herd_random(const Herd *herd, int stream, uint64_t count);
double creature_roll(const Herd *herd, Creature *creature);
int creature_roll_between(const Herd *herd, Creature *creature, int least, int most);

/* `sound` may be NULL. */
void creature_say(Herd *herd, const Creature *creature, const char *sound);

/* combat.c */
void creature_hurt(Herd *herd, Creature *creature, int harm, bool by_player);
bool creature_sees_player(const Herd *herd, const Creature *creature);
bool creature_reaches_player(const Herd *herd, const Creature *creature);
void creature_attack(Herd *herd, Creature *creature);
void herd_land_blow(Herd *herd);
bool herd_take_strike(Herd *herd, const GameEvent *strike);

/* The nearest creature within `reach` blocks along a ray, or NULL. */
Creature *herd_pick(Herd *herd, AshVec3 origin, AshVec3 direction, double reach);

/* mind.c: chooses moods and paths. */
void mind_step(Herd *herd, Creature *creature);
void mind_provoke(Herd *herd, Creature *creature);

/* Starts it on the way to `goal`, or as near to that as it can find one. */
void mind_send(Herd *herd, Creature *creature, AshVec3 goal);

/* motion.c: follows the path among the blocks. */
void motion_step(Herd *herd, Creature *creature);
void motion_face(Creature *creature, AshVec3 direction);

/* spawning.c */
void spawning_step(Herd *herd);
bool spawning_is_in_daylight(const Herd *herd, const Creature *creature);

/* keeping.c: wakes the creatures round the player, and gives the world the herd's own numbers. */
void keeping_start(Herd *herd);
void keeping_store(const Herd *herd);
extern const char *const mood_names[];

/* looks.c */
void looks_pose(Herd *herd, double lag);

/* commands.c */
void add_creature_commands(Herd *herd);

/* scripts.c */
void scripts_hear_news(Herd *herd);
bool scripts_offer_use(Herd *herd, const char *item);

#endif
