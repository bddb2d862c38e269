/* Moving a walker through the blocks, at the velocity that gait.c chooses: first up or down, then
 * along the ground. The same steering in the same blocks always gives the same step. */
#include "ashlar/walker.h"

#include "ashlar/physics.h"
#include "scene/bodies.h"
#include "scene/gait.h"

static const double GRAVITY = 32;      /* blocks a second, each second */
static const double UNBURY_SPEED = 30; /* blocks a second */
static const double EYE_GRIP = 0.25;   /* the share of its lag that the eye makes up in a step */

/* Blocks round the body that a step may read: its motion, a nudge and a fence's neighbour. */
static const AshVec3 STEP_MARGIN = {3, 3, 3};

AshBounds ash_walker_bounds(const AshWalker *walker) {
    const double half = ASH_WALKER_WIDTH / 2;
    AshBounds body = {{-half, 0, -half}, {half, ASH_WALKER_HEIGHT, half}};
    return ash_bounds_moved(body, walker->feet);
}

AshVec3 ash_walker_eye(const AshWalker *walker) {
    return ash_vec3_add(walker->feet, (AshVec3){.y = ASH_WALKER_EYE_HEIGHT - walker->eye_lag});
}

bool ash_walker_is_on_ground(const AshWalker *walker, AshWorld *world) {
    return walker->velocity.y <= 0 &&
           has_ground_within(world, ash_walker_bounds(walker), GROUND_GAP);
}

static bool is_loaded_round(const AshWorld *world, AshBounds body) {
    body = ash_bounds_grown(body, STEP_MARGIN);
    return ash_world_is_loaded(world, (AshBox){ash_cell_at(body.min), ash_cell_at(body.max)});
}

bool ash_walker_can_step(const AshWalker *walker, const AshWorld *world) {
    return is_loaded_round(world, ash_walker_bounds(walker));
}

static AshVec3 within_world(AshVec3 feet) {
    double low = -ASH_MAX_XZ + ASH_WALKER_WIDTH / 2;
    double high = ASH_MAX_XZ + 1 - ASH_WALKER_WIDTH / 2;
    return (AshVec3){ash_clamp(feet.x, low, high),
                     ash_clamp(feet.y, ASH_WALKER_MIN_Y, ASH_WALKER_MAX_Y),
                     ash_clamp(feet.z, low, high)};
}

void ash_walker_place(AshWalker *walker, AshVec3 feet) {
    walker->feet = within_world(feet);
    walker->velocity = (AshVec3){0};
    walker->eye_lag = 0;
}

static void move_by(AshWalker *walker, AshVec3 motion) {
    walker->feet = within_world(ash_vec3_add(walker->feet, motion));
}

/* Returns how far the step rises on the exact parabola. */
static double fall(AshWalker *walker) {
    double before = walker->velocity.y;
    walker->velocity.y = fmax(before - GRAVITY * STEP_SECONDS, -MAX_FALL_SPEED);
    return (before + walker->velocity.y) / 2 * STEP_SECONDS;
}

/* The step's level motion, as far as blocks, edges and loading allow. It may go up a stair. */
static AshVec3 level_motion(const Gait *gait, AshVec3 level) {
    AshWorld *world = gait->world;
    if (gait->steering->never_wait &&
        !is_loaded_round(world, ash_bounds_moved(gait->body, level))) {
        return (AshVec3){0};
    }
    AshVec3 motion = ash_world_sweep(world, gait->body, level);
    if (!gait->footing.on_ground) {
        gait_leap_to_bank(gait, level);
        return motion;
    }
    if (gets_further(level, motion)) {
        AshVec3 over = gait_motion_over(gait, level, STAIR_HEIGHT);
        if (gets_further(over, motion)) motion = over;
    }
    if (!gait->steering->sneak || motion.y > 0) return motion;
    return ash_world_sweep(world, gait->body, gait_stop_at_edges(gait, motion));
}

static void move_among_blocks(AshWalker *walker, Gait *gait) {
    gait->footing.on_ground = ash_walker_is_on_ground(walker, gait->world);
    gait_feel(gait);
    double rise = gait_steer(gait) ? fall(walker) : walker->velocity.y * STEP_SECONDS;
    AshVec3 risen = ash_world_sweep(gait->world, gait->body, (AshVec3){.y = rise});
    move_by(walker, risen);
    if (risen.y != rise) walker->velocity.y = 0;
    gait->footing.on_ground = rise < 0 && risen.y != rise;
    gait->body = ash_walker_bounds(walker);

    AshVec3 level = {walker->velocity.x * STEP_SECONDS, 0, walker->velocity.z * STEP_SECONDS};
    AshVec3 motion = level_motion(gait, level);
    move_by(walker, motion);
    if (motion.x != level.x) walker->velocity.x = 0;
    if (motion.z != level.z) walker->velocity.z = 0;
    walker->eye_lag += motion.y;
}

/* Out of a block: by the shortest nudge if one will do, or else upwards. */
static void escape(AshWalker *walker, AshWorld *world) {
    enum { NUDGES_PER_BLOCK = 16 };
    static const AshVec3 ways[] = {{.y = 1}, {.x = 1}, {.x = -1}, {.z = 1}, {.z = -1}};
    AshBounds body = ash_walker_bounds(walker);
    walker->velocity = (AshVec3){0};
    for (int length = 1; length <= NUDGES_PER_BLOCK; length++) {
        for (int i = 0; i < COUNT_OF(ways); i++) {
            AshVec3 nudge = ash_vec3_scale(ways[i], (double)length / NUDGES_PER_BLOCK);
            nudge = ash_world_sweep(world, body, nudge);
            if (ash_world_overlaps(world, ash_bounds_moved(body, nudge))) continue;
            move_by(walker, nudge);
            return;
        }
    }
    move_by(walker, (AshVec3){.y = UNBURY_SPEED * STEP_SECONDS});
}

void ash_walker_step(AshWalker *walker, AshWorld *world, const AshSteering *steering) {
    Gait gait = {.steering = steering,
                 .world = world,
                 .body = ash_walker_bounds(walker),
                 .height = ASH_WALKER_HEIGHT,
                 .yaw = walker->yaw,
                 .gravity = GRAVITY,
                 .velocity = &walker->velocity};
    walker->eye_lag = approach(walker->eye_lag, 0, EYE_GRIP);
    if (steering->flies) {
        gait_steer(&gait);
        move_by(walker, ash_vec3_scale(walker->velocity, STEP_SECONDS));
    } else if (ash_world_overlaps(world, gait.body)) {
        escape(walker, world);
    } else {
        move_among_blocks(walker, &gait);
    }
    walker->footing = gait.footing;
}
