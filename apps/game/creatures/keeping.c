/* Saves creatures with their columns. One of a kind that no pack defines is kept just as it was. */
#include <stdio.h>

#include "game/creatures/herd.h"
#include "game/saving/records.h"

static const char HERD_KEY[] = "creatures";
static const double FURTHEST = 2.0 * ASH_MAX_XZ;

const char *const mood_names[] = {"idle", "fleeing", "chasing", "dying", "fading", NULL};

typedef struct Counter {
    const char *key;
    size_t offset;
} Counter;

#define COUNTER(member)                                                                            \
    { #member, offsetof(Creature, member) }

/* A creature's whole numbers. Those that are 0 are left out of its text. */
static const Counter COUNTERS[] = {
    COUNTER(id),         COUNTER(health),       COUNTER(age),
    COUNTER(rolls),      COUNTER(mood_steps),   COUNTER(wait_steps),
    COUNTER(hurt_steps), COUNTER(attack_steps), COUNTER(stuck_steps),
};
enum { COUNTER_COUNT = sizeof COUNTERS / sizeof *COUNTERS };

static int *counter_of(Creature *creature, int index) {
    return (int *)((char *)creature + COUNTERS[index].offset);
}

static Creature *creature_at(void *herd, int index) {
    return &((Herd *)herd)->creatures.items[index];
}

static void write_creature(void *herd, int index, AshJsonWriter *writer) {
    Creature *creature = creature_at(herd, index);
    ash_json_put_string(writer, "kind", creature->kind_name);
    record_put_vector(writer, "position", creature->feet);
    ash_json_put_number(writer, "yaw", creature->yaw);
    ash_json_put_string(writer, "mood", mood_names[creature->mood]);
    ash_json_put_bool(writer, "wild", creature->wild);
    ash_json_put_bool(writer, "on_ground", creature->on_ground);
    for (int i = 0; i < COUNTER_COUNT; i++) {
        int value = *counter_of(creature, i);
        if (value != 0) ash_json_put_int(writer, COUNTERS[i].key, value);
    }
    if (!creature->resting) record_put_vector(writer, "velocity", creature->velocity);
    if (creature->fallen > 0) ash_json_put_number(writer, "fallen", creature->fallen);
    if (creature->path.count == 0) return;
    ash_json_begin_array(writer, "path");
    for (int i = 0; i < creature->path.count; i++) {
        record_put_vector(writer, NULL, creature->path.points[i]);
    }
    ash_json_end(writer);
}

static void read_path(AshJson *points, Path *path) {
    for (int i = 0; i < ash_json_count(points) && i < PATH_POINTS; i++) {
        path->count +=
            record_read_vector(ash_json_at(points, i), NULL, FURTHEST, &path->points[path->count]);
    }
}

static void insert_in_order(Herd *herd, const Creature *creature) {
    Creature *place = LIST_ADD(herd->creatures);
    for (; place > herd->creatures.items && place[-1].id > creature->id; place--)
        *place = place[-1];
    *place = *creature;
    if (creature->id > herd->last_id) herd->last_id = creature->id;
}

static void read_creature(void *context, AshJson *object) {
    Herd *herd = context;
    Creature creature = {0};
    const char *kind = ash_json_string(ash_json_require(object, "kind"), NULL, NULL);
    AshJson *position = ash_json_require(object, "position");
    if (!kind || !record_read_vector(position, NULL, FURTHEST, &creature.feet)) return;
    snprintf(creature.kind_name, sizeof creature.kind_name, "%s", kind);
    creature.kind = ash_creature_find(game_content(herd->game), kind, NULL);
    if (!creature.kind) {
        ash_world_notify(game_world(herd->game),
                         "no pack defines the creature \"%s\"; it is kept, but not shown", kind);
    }
    creature.last_feet = creature.feet;
    creature.yaw = creature.last_yaw = ash_json_number(object, "yaw", 0, -180, 180);
    creature.mood = (Mood)ash_json_choice(object, "mood", MOOD_IDLE, mood_names);
    creature.wild = ash_json_bool(object, "wild", false);
    creature.on_ground = ash_json_bool(object, "on_ground", false);
    for (int i = 0; i < COUNTER_COUNT; i++) {
        *counter_of(&creature, i) = ash_json_int(object, COUNTERS[i].key, 0, 0, INT32_MAX);
    }
    creature.resting =
        !record_read_vector(object, "velocity", MAX_CREATURE_SPEED, &creature.velocity);
    creature.fallen = ash_json_number(object, "fallen", 0, 0, FURTHEST);
    read_path(ash_json_array(object, "path"), &creature.path);
    insert_in_order(herd, &creature);
}

static int count_creatures(void *herd) {
    return ((Herd *)herd)->creatures.count;
}

static AshVec3 creature_position(void *herd, int index) {
    return creature_at(herd, index)->feet;
}

static void forget_creature(void *herd, int index) {
    herd_remove(herd, index);
}

void keeping_store(const Herd *herd) {
    if (herd->last_id == 0 && herd->spawn_steps == 0) return;
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(writer, NULL);
    ash_json_put_int(writer, "last_id", herd->last_id);
    ash_json_put_int(writer, "spawn_steps", herd->spawn_steps);
    ash_json_put_int(writer, "search_debt", herd->search_debt);
    record_store(game_world(herd->game), HERD_KEY, writer);
}

void keeping_start(Herd *herd) {
    Record record;
    record_open(&record, game_world(herd->game), HERD_KEY);
    herd->last_id = ash_json_int(record.root, "last_id", 0, 0, INT32_MAX);
    herd->spawn_steps = ash_json_int(record.root, "spawn_steps", 0, 0, INT32_MAX);
    herd->search_debt = ash_json_int(record.root, "search_debt", 0, 0, INT32_MAX);
    record_close(&record);
    columns_add_keeper(herd->game, (Keeper){HERD_KEY, herd, count_creatures, creature_position,
                                            write_creature, read_creature, forget_creature});
}
