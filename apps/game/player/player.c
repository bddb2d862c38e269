#include "game/player/player.h"

#include "game/arithmetic.h"

/* Blocks. */
static const double HALF_WIDTH = 0.3;
static const double HEIGHT = 1.8;
static const double STAIR_HEIGHT = 0.6;
static const double JUMP_HEIGHT = 1.25;
static const double BANK_HEIGHT = 1.1;     /* above the water, that a swimmer can climb */
static const double BANK_CLEARANCE = 0.25; /* by which the swimmer's leap clears it */
static const double GROUND_GAP = 1e-5;     /* feet this near the ground are on it */

/* Blocks a second. */
static const double WALK_SPEED = 4.3;
static const double SNEAK_SPEED = 1.3;
static const double SWIM_SPEED = 2.6;
static const double SWIM_UP_SPEED = 3.2;
static const double SINK_SPEED = 1.2;
static const double FLY_SPEED = 16;
static const double FALL_SPEED = 80;
static const double UNBURY_SPEED = 30;
static const double REST_SPEED = 0.01;

static const double GRAVITY = 32; /* blocks a second, each second */
static const double SPRINT_FACTOR = 1.5;

/* Shares of the body under water. */
static const double SWIM_IMMERSION = 0.4;
static const double CLIMB_IMMERSION = 0.7;

/* The share of the gap to the wanted value that one step closes. */
static const double GROUND_GRIP = 0.28;
static const double AIR_GRIP = 0.09;
static const double WATER_GRIP = 0.12;
static const double FLY_GRIP = 0.16;
static const double EYE_GRIP = 0.25;

/* Blocks round the body that a step may read: its motion, a nudge and a fence's neighbour. */
enum { STEP_MARGIN = 3 };

AshBounds player_bounds(const Player *player) {
    AshBounds body = {{-HALF_WIDTH, 0, -HALF_WIDTH}, {HALF_WIDTH, HEIGHT, HALF_WIDTH}};
    return ash_bounds_moved(body, player->feet);
}

AshVec3 player_eye(const Player *player) {
    return ash_vec3_add(player->feet, (AshVec3){.y = PLAYER_EYE_HEIGHT - player->eye_lag});
}

static bool has_ground_within(AshWorld *world, AshBounds body, double depth) {
    return ash_world_sweep(world, body, (AshVec3){.y = -depth}).y > -depth;
}

bool player_is_on_ground(const Player *player, AshWorld *world) {
    return player->mode != MODE_SPECTATOR && player->velocity.y <= 0 &&
           has_ground_within(world, player_bounds(player), GROUND_GAP);
}

static bool is_loaded_round(const AshWorld *world, AshBounds body) {
    return ash_world_is_loaded(world, cells_round(body.min, body.max, STEP_MARGIN));
}

bool player_can_step(const Player *player, const AshWorld *world) {
    return player->mode == MODE_SPECTATOR || is_loaded_round(world, player_bounds(player));
}

static AshVec3 within_world(AshVec3 feet) {
    double low = -ASH_MAX_XZ + HALF_WIDTH;
    double high = ASH_MAX_XZ + 1 - HALF_WIDTH;
    return (AshVec3){ash_clamp(feet.x, low, high), ash_clamp(feet.y, PLAYER_MIN_Y, PLAYER_MAX_Y),
                     ash_clamp(feet.z, low, high)};
}

void player_place(Player *player, AshVec3 feet) {
    player->feet = within_world(feet);
    player->velocity = (AshVec3){0};
    player->eye_lag = 0;
}

static void move_by(Player *player, AshVec3 motion) {
    player->feet = within_world(ash_vec3_add(player->feet, motion));
}

/* Choosing a velocity */

/* Ends at exactly zero, so that a player at rest gives autosave nothing to write. */
static double approach(double value, double wanted, double grip) {
    value += (wanted - value) * grip;
    return wanted == 0 && fabs(value) < REST_SPEED ? 0 : value;
}

static void steer(Player *player, Steering steering, double speed, double grip) {
    AshVec3 ahead = ash_direction(player->yaw, 0);
    AshVec3 wanted = {ahead.x * steering.forward - ahead.z * steering.right, 0,
                      ahead.z * steering.forward + ahead.x * steering.right};
    wanted = ash_vec3_scale(wanted, speed / fmax(ash_vec3_level_length(wanted), 1));
    player->velocity.x = approach(player->velocity.x, wanted.x, grip);
    player->velocity.z = approach(player->velocity.z, wanted.z, grip);
}

static double speed_to_rise(double height) {
    return sqrt(2 * GRAVITY * height);
}

static double hurry(Steering steering) {
    return steering.sprint ? SPRINT_FACTOR : 1;
}

/* These two return how far the step should rise. */
static double swim(Player *player, Steering steering) {
    steer(player, steering, SWIM_SPEED * hurry(steering), WATER_GRIP);
    double wanted = -SINK_SPEED;
    if (steering.jump != steering.sneak) wanted = steering.jump ? SWIM_UP_SPEED : -SWIM_UP_SPEED;
    player->velocity.y = approach(player->velocity.y, wanted, WATER_GRIP);
    return player->velocity.y * STEP_SECONDS;
}

static double walk(Player *player, Steering steering, bool on_ground) {
    double speed = steering.sneak ? SNEAK_SPEED : WALK_SPEED * hurry(steering);
    steer(player, steering, speed, on_ground ? GROUND_GRIP : AIR_GRIP);
    double before = on_ground && steering.jump ? speed_to_rise(JUMP_HEIGHT) : player->velocity.y;
    player->velocity.y = fmax(before - GRAVITY * STEP_SECONDS, -FALL_SPEED);
    return (before + player->velocity.y) / 2 * STEP_SECONDS; /* the exact parabola */
}

static void fly(Player *player, Steering steering) {
    double speed = FLY_SPEED * hurry(steering);
    steer(player, steering, speed, FLY_GRIP);
    double wanted = speed * (steering.jump - steering.sneak);
    player->velocity.y = approach(player->velocity.y, wanted, FLY_GRIP);
    move_by(player, ash_vec3_scale(player->velocity, STEP_SECONDS));
}

/* Meeting blocks */

/* The motion that goes up by at most `height`, along `level`, and back down onto what is there. */
static AshVec3 motion_over(AshWorld *world, AshBounds body, AshVec3 level, double height) {
    AshVec3 motion = ash_world_sweep(world, body, (AshVec3){level.x, height, level.z});
    motion.y += ash_world_sweep(world, ash_bounds_moved(body, motion), (AshVec3){.y = -motion.y}).y;
    return motion;
}

static bool gets_further(AshVec3 motion, AshVec3 other) {
    return ash_vec3_level_length(motion) > ash_vec3_level_length(other) + GROUND_GAP;
}

/* Drops the parts of a level motion that would leave a sneaking player over a drop. */
static AshVec3 stop_at_edges(AshWorld *world, AshBounds body, AshVec3 level) {
    if (!has_ground_within(world, ash_bounds_moved(body, (AshVec3){.x = level.x}), STAIR_HEIGHT)) {
        level.x = 0;
    }
    if (!has_ground_within(world, ash_bounds_moved(body, level), STAIR_HEIGHT)) level.z = 0;
    return level;
}

/* The step's level motion, as far as blocks, edges and loading allow. It may go up a stair. */
static AshVec3 level_motion(Player *player, AshWorld *world, Steering steering, Footing footing,
                            AshVec3 level) {
    AshBounds body = player_bounds(player);
    if (steering.never_wait && !is_loaded_round(world, ash_bounds_moved(body, level))) {
        return (AshVec3){0};
    }
    AshVec3 motion = ash_world_sweep(world, body, level);
    bool blocked = gets_further(level, motion);
    bool wading = footing.immersion > 0 && footing.immersion < CLIMB_IMMERSION;
    if (blocked && footing.on_ground) {
        AshVec3 over = motion_over(world, body, level, STAIR_HEIGHT);
        if (gets_further(over, motion)) motion = over;
    } else if (blocked && wading && steering.jump) {
        AshVec3 over = motion_over(world, body, level, footing.immersion * HEIGHT + BANK_HEIGHT);
        if (gets_further(over, motion)) player->velocity.y = speed_to_rise(over.y + BANK_CLEARANCE);
    }
    if (!steering.sneak || !footing.on_ground || motion.y > 0) return motion;
    return ash_world_sweep(world, body, stop_at_edges(world, body, motion));
}

static void move_among_blocks(Player *player, AshWorld *world, Steering steering) {
    Footing footing = {player_is_on_ground(player, world),
                       ash_world_immersion(world, player_bounds(player))};
    double rise = footing.immersion > SWIM_IMMERSION ? swim(player, steering)
                                                     : walk(player, steering, footing.on_ground);
    AshVec3 risen = ash_world_sweep(world, player_bounds(player), (AshVec3){.y = rise});
    move_by(player, risen);
    if (risen.y != rise) player->velocity.y = 0;
    footing.on_ground = rise < 0 && risen.y != rise;

    AshVec3 level = {player->velocity.x * STEP_SECONDS, 0, player->velocity.z * STEP_SECONDS};
    AshVec3 motion = level_motion(player, world, steering, footing, level);
    move_by(player, motion);
    if (motion.x != level.x) player->velocity.x = 0;
    if (motion.z != level.z) player->velocity.z = 0;
    player->eye_lag += motion.y;
    player->footing = footing;
}

/* Frees a player who is inside a block: by the shortest nudge if one will do, or else upwards. */
static void escape(Player *player, AshWorld *world) {
    enum { NUDGES_PER_BLOCK = 16 };
    static const AshVec3 ways[] = {{.y = 1}, {.x = 1}, {.x = -1}, {.z = 1}, {.z = -1}};
    AshBounds body = player_bounds(player);
    player->velocity = (AshVec3){0};
    for (int length = 1; length <= NUDGES_PER_BLOCK; length++) {
        for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
            AshVec3 nudge = ash_vec3_scale(ways[i], (double)length / NUDGES_PER_BLOCK);
            nudge = ash_world_sweep(world, body, nudge);
            if (ash_world_overlaps(world, ash_bounds_moved(body, nudge))) continue;
            move_by(player, nudge);
            return;
        }
    }
    move_by(player, (AshVec3){.y = UNBURY_SPEED * STEP_SECONDS});
}

void player_step(Player *player, AshWorld *world, Steering steering) {
    player->footing = (Footing){0};
    player->eye_lag = approach(player->eye_lag, 0, EYE_GRIP);
    if (player->mode == MODE_SPECTATOR) {
        fly(player, steering);
    } else if (ash_world_overlaps(world, player_bounds(player))) {
        escape(player, world);
    } else {
        move_among_blocks(player, world, steering);
    }
}
