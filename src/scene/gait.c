#include "scene/gait.h"

#include "ashlar/content.h"
#include "ashlar/physics.h"
#include "scene/bodies.h"

/* Blocks. */
static const double JUMP_HEIGHT = 1.25;
static const double BANK_HEIGHT = 1.1;     /* above the water, that a swimmer can climb */
static const double BANK_CLEARANCE = 0.25; /* by which the swimmer's leap clears it */
static const double TOUCH = 0.02;          /* a ladder or a wall is felt from this far */

/* Blocks a second. */
static const double WALK_SPEED = 4.3;
static const double SNEAK_SPEED = 1.3;
static const double SWIM_SPEED = 2.6;
static const double SWIM_UP_SPEED = 3.2;
static const double SINK_SPEED = 1.2;
static const double CLIMB_SPEED = 2.6;
static const double FLY_SPEED = 16;
static const double REST_SPEED = 0.01;

static const double SPRINT_FACTOR = 1.5;

/* Shares of the body under water. */
static const double SWIM_IMMERSION = 0.4;
static const double LEAP_IMMERSION = 0.7;

/* The share of the gap to the wanted velocity that one step closes. */
static const double GROUND_GRIP = 0.28;
static const double AIR_GRIP = 0.09;
static const double WATER_GRIP = 0.12;
static const double FLY_GRIP = 0.16;

/* Feeling the blocks */

bool has_ground_within(AshWorld *world, AshBounds body, double depth) {
    return ash_world_sweep(world, body, (AshVec3){.y = -depth}).y > -depth;
}

bool gets_further(AshVec3 motion, AshVec3 other) {
    return ash_vec3_level_length(motion) > ash_vec3_level_length(other) + GROUND_GAP;
}

static bool is_blocked(const Gait *gait, AshVec3 level) {
    return gets_further(level, ash_world_sweep(gait->world, gait->body, level));
}

static bool touches_ladder(AshWorld *world, AshBounds body) {
    const AshContent *content = ash_world_content(world);
    body = ash_bounds_grown(body, (AshVec3){TOUCH, -GROUND_GAP, TOUCH});
    AshCell first = ash_cell_at(body.min), last = ash_cell_at(body.max);
    for (AshCell cell = first; cell.z <= last.z; cell.z++) {
        for (cell.x = first.x; cell.x <= last.x; cell.x++) {
            if (ash_block_info(content, ash_world_get(world, cell))->climbable) return true;
        }
    }
    return false;
}

void gait_feel(Gait *gait) {
    if (!gait->world) return;
    gait->footing.immersion = ash_world_immersion(gait->world, gait->body);
    gait->footing.on_ladder = touches_ladder(gait->world, gait->body);
}

AshVec3 gait_motion_over(const Gait *gait, AshVec3 level, double height) {
    AshVec3 motion = ash_world_sweep(gait->world, gait->body, (AshVec3){level.x, height, level.z});
    AshBounds above = ash_bounds_moved(gait->body, motion);
    motion.y += ash_world_sweep(gait->world, above, (AshVec3){.y = -motion.y}).y;
    return motion;
}

static bool has_ground_after(const Gait *gait, AshVec3 level) {
    return has_ground_within(gait->world, ash_bounds_moved(gait->body, level), STAIR_HEIGHT);
}

AshVec3 gait_stop_at_edges(const Gait *gait, AshVec3 level) {
    if (!has_ground_after(gait, (AshVec3){.x = level.x})) level.x = 0;
    if (!has_ground_after(gait, level)) level.z = 0;
    return level;
}

/* Choosing a velocity */

double approach(double value, double wanted, double grip) {
    value += (wanted - value) * grip;
    return wanted == 0 && fabs(value) < REST_SPEED ? 0 : value;
}

/* Level, and at most `length` long. */
static AshVec3 wanted_way(const Gait *gait, double length) {
    AshVec3 ahead = ash_direction(gait->yaw, 0);
    double right = gait->steering->right, forward = gait->steering->forward;
    AshVec3 way = {ahead.x * forward - ahead.z * right, 0, ahead.z * forward + ahead.x * right};
    return ash_vec3_scale(way, length / fmax(ash_vec3_level_length(way), 1));
}

static void steer_level(const Gait *gait, double speed, double grip) {
    AshVec3 wanted = wanted_way(gait, speed);
    gait->velocity->x = approach(gait->velocity->x, wanted.x, grip);
    gait->velocity->z = approach(gait->velocity->z, wanted.z, grip);
}

static double speed_to_rise(const Gait *gait, double height) {
    return sqrt(2 * fmax(gait->gravity, 0) * height);
}

static double hurry(const Gait *gait) {
    return gait->steering->sprint ? SPRINT_FACTOR : 1;
}

static void fly(const Gait *gait) {
    double speed = FLY_SPEED * hurry(gait);
    steer_level(gait, speed, FLY_GRIP);
    double wanted = speed * (gait->steering->jump - gait->steering->sneak);
    gait->velocity->y = approach(gait->velocity->y, wanted, FLY_GRIP);
}

static void swim(const Gait *gait) {
    steer_level(gait, SWIM_SPEED * hurry(gait), WATER_GRIP);
    int way = gait->steering->jump - gait->steering->sneak;
    double wanted = way == 0 ? -SINK_SPEED : way * SWIM_UP_SPEED;
    gait->velocity->y = approach(gait->velocity->y, wanted, WATER_GRIP);
}

/* Jumping or pushing against a block goes up, and sneaking holds on. A fall is caught at once. */
static void climb(const Gait *gait, bool rises) {
    steer_level(gait, gait->steering->sneak ? SNEAK_SPEED : CLIMB_SPEED, GROUND_GRIP);
    double least = rises ? CLIMB_SPEED : gait->steering->sneak ? 0 : -CLIMB_SPEED;
    gait->velocity->y = fmax(gait->velocity->y - gait->gravity * STEP_SECONDS, least);
}

static void walk(const Gait *gait) {
    bool on_ground = gait->footing.on_ground;
    double speed = gait->steering->sneak ? SNEAK_SPEED : WALK_SPEED * hurry(gait);
    steer_level(gait, speed, on_ground ? GROUND_GRIP : AIR_GRIP);
    if (on_ground && gait->steering->jump) gait->velocity->y = speed_to_rise(gait, JUMP_HEIGHT);
}

bool gait_steer(const Gait *gait) {
    const AshFooting *footing = &gait->footing;
    bool climbs_up =
        footing->on_ladder && (gait->steering->jump || is_blocked(gait, wanted_way(gait, TOUCH)));
    if (gait->steering->flies) {
        fly(gait);
    } else if (footing->immersion > SWIM_IMMERSION && !climbs_up) {
        swim(gait);
    } else if (climbs_up || (footing->on_ladder && !footing->on_ground)) {
        climb(gait, climbs_up);
    } else {
        walk(gait);
        return true;
    }
    return false;
}

void gait_leap_to_bank(const Gait *gait, AshVec3 level) {
    double immersion = gait->footing.immersion;
    if (!gait->steering->jump || immersion == 0 || immersion >= LEAP_IMMERSION) return;
    AshVec3 motion = ash_world_sweep(gait->world, gait->body, level);
    if (!gets_further(level, motion)) return;
    AshVec3 over = gait_motion_over(gait, level, immersion * gait->height + BANK_HEIGHT);
    if (!gets_further(over, motion)) return;
    gait->velocity->y = speed_to_rise(gait, over.y + BANK_CLEARANCE);
}
