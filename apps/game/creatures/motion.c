/* How a creature's body moves: along its path, up steps, through liquids and down falls.
 *
 * It is no AshWalker: it floats by itself, jumps just as high as its path needs, and costs nothing
 * while it rests. */
#include "game/creatures/herd.h"

static const double GRAVITY = 32; /* blocks a second, each second */

/* Blocks a second. */
static const double UNBURY_SPEED = 6, FLOAT_SPEED = 5, REST_SPEED = 0.02;

/* Blocks. */
static const double ARRIVED = 0.15, JUMP_CLEARANCE = 0.2, SAFE_FALL = 3.5, LOWEST_STEP = 0.02;

/* The share of the gap to the wanted velocity that one step closes. */
static const double GROUND_GRIP = 0.35, AIR_GRIP = 0.2, REELING_GRIP = 0.04, WATER_GRIP = 0.15;

static const double FLOATING_IMMERSION = 0.55, SWIM_SHARE = 0.6, TURN_DEGREES = 9;

/* A swimmer that is no deeper than this can leap onto a bank. */
static const double LEAPING_IMMERSION = 0.8;

enum { REST_CHECK_STEPS = 20, GIVE_UP_STEPS = 100, BODY_MARGIN = 6 };

static Strider strider_of(const Herd *herd, const Creature *creature) {
    return (Strider){game_world(herd->game), creature->kind, SAFE_FALL};
}

/* Quicker than ash_vec3_level_length, whose care for huge numbers a creature does not need. */
static double level_length(AshVec3 vector) {
    return sqrt(vector.x * vector.x + vector.z * vector.z);
}

/* From -180 to 180. */
static double degrees_to_face(const Creature *creature, AshVec3 direction) {
    return remainder(yaw_along(direction) - creature->yaw, 360);
}

void motion_face(Creature *creature, AshVec3 direction) {
    double turn = ash_clamp(degrees_to_face(creature, direction), -TURN_DEGREES, TURN_DEGREES);
    creature->yaw = remainder(creature->yaw + turn, 360);
}

/* The blocks may have changed since the path was found, so each stride is tried again. */
static void pass_point(const Herd *herd, Creature *creature) {
    Path *path = &creature->path;
    AshVec3 here = path->points[--path->count];
    creature->stuck_steps = 0;
    if (path->count == 0) return;
    Strider strider = strider_of(herd, creature);
    AshVec3 stride = ash_vec3_sub(path->points[path->count - 1], here);
    bool is_next = fabs(stride.x) <= 1 && fabs(stride.z) <= 1;
    if (!is_next || !strider_advance(&strider, &here, (int)stride.x, (int)stride.z))
        path->count = 0;
}

/* The level velocity that follows the path. A creature turns on the spot before it sets off. */
static AshVec3 follow_path(const Herd *herd, Creature *creature, double speed) {
    if (creature->path.count == 0 || creature->hurt_steps > HURT_STEPS / 2) return (AshVec3){0};
    AshVec3 way = ash_vec3_sub(creature->path.points[creature->path.count - 1], creature->feet);
    double length = level_length(way);
    if (++creature->stuck_steps > GIVE_UP_STEPS + STEPS_PER_SECOND / fmax(speed, REST_SPEED)) {
        creature->path.count = 0;
        return (AshVec3){0};
    }
    if (length < fmax(ARRIVED, speed * STEP_SECONDS)) {
        if (creature->fallen == 0) pass_point(herd, creature);
        return creature->path.count > 0 && creature->fallen == 0 ? creature->velocity
                                                                 : (AshVec3){0};
    }
    motion_face(creature, way);
    double eagerness = fmax(1 - fabs(degrees_to_face(creature, way)) / 120, 0);
    return ash_vec3_scale(way, speed * eagerness / length);
}

static double approach(double value, double wanted, double grip) {
    value += (wanted - value) * grip;
    return fabs(value) < REST_SPEED && fabs(wanted) < REST_SPEED ? 0 : value;
}

static void choose_velocity(const Herd *herd, Creature *creature, double immersion) {
    double speed = creature->mood == MOOD_IDLE ? creature->kind->speed : creature->kind->run_speed;
    AshVec3 wanted = follow_path(herd, creature, immersion > 0 ? speed * SWIM_SHARE : speed);
    double grip = creature->on_ground || immersion > 0 ? GROUND_GRIP : AIR_GRIP;
    if (creature->hurt_steps > 0 && !creature->on_ground) grip = REELING_GRIP;
    AshVec3 *velocity = &creature->velocity;
    velocity->x = approach(velocity->x, wanted.x, grip);
    velocity->z = approach(velocity->z, wanted.z, grip);
    double lift = (immersion - FLOATING_IMMERSION) * FLOAT_SPEED;
    bool leaps = velocity->y > FLOAT_SPEED / 2;
    velocity->y = immersion > 0 && !leaps
                      ? approach(velocity->y, lift, WATER_GRIP)
                      : fmax(velocity->y - GRAVITY * STEP_SECONDS, -MAX_CREATURE_SPEED);
}

/* Just high enough for the next point of the path. */
static void jump(Creature *creature) {
    double rise = creature->path.points[creature->path.count - 1].y - creature->feet.y;
    if (rise < LOWEST_STEP) rise = CLIMB_HEIGHT / 2; /* something low lies between */
    if (creature->on_ground) rise = fmin(rise, CLIMB_HEIGHT);
    rise = fmin(rise, CLIMB_HEIGHT + creature->kind->height);
    creature->velocity.y = sqrt(2 * GRAVITY * (rise + JUMP_CLEARANCE));
}

static void count_fall(Herd *herd, Creature *creature, double drop, double immersion) {
    creature->fallen = immersion > 0 ? 0 : creature->fallen + fmax(drop, 0);
    if (!creature->on_ground) return;
    int harm = (int)floor(creature->fallen - SAFE_FALL - JUMP_CLEARANCE);
    creature->fallen = 0;
    if (harm > 0) creature_hurt(herd, creature, harm, false);
}

static void move(Herd *herd, Creature *creature) {
    AshWorld *world = game_world(herd->game);
    AshBounds body = creature_bounds(creature);
    double immersion = ash_world_immersion(world, body);
    choose_velocity(herd, creature, immersion);
    AshVec3 wanted = ash_vec3_scale(creature->velocity, STEP_SECONDS);
    AshVec3 motion = ash_world_sweep(world, body, wanted);
    creature->feet = ash_vec3_add(creature->feet, motion);
    creature->walked += level_length(motion);
    creature->on_ground = motion.y > wanted.y;
    if (motion.y != wanted.y) creature->velocity.y = 0;

    bool floats = immersion > 0 && immersion < LEAPING_IMMERSION;
    bool is_blocked = motion.x != wanted.x || motion.z != wanted.z;
    if (is_blocked && creature->path.count > 0 && (creature->on_ground || floats)) jump(creature);
    creature->resting = (creature->on_ground || floats) && ash_vec3_length(creature->velocity) == 0;
    count_fall(herd, creature, -motion.y, immersion);
}

/* One that is built into a block rises out of it, and is hurt by what it touches. */
static bool check_surroundings(Herd *herd, Creature *creature) {
    Strider strider = strider_of(herd, creature);
    int harm = strider_harm(&strider, creature->feet);
    if (harm > 0) creature_hurt(herd, creature, harm, false);
    if (!ash_world_overlaps(strider.world, creature_bounds(creature))) return true;
    creature->feet.y += UNBURY_SPEED * STEP_SECONDS;
    creature->velocity = (AshVec3){0};
    creature->resting = creature->on_ground = false;
    return false;
}

void motion_step(Herd *herd, Creature *creature) {
    bool is_due = creature->age % REST_CHECK_STEPS == creature->id % REST_CHECK_STEPS;
    if (creature->resting && creature->path.count == 0 && !is_due) return;
    if (!game_can_read(herd->game, cells_round(creature->feet, creature->feet, BODY_MARGIN)))
        return;
    if ((!is_due && creature->on_ground) || check_surroundings(herd, creature))
        move(herd, creature);
}
