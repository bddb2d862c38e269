#include "engine/walker.h"

#include "ashlar/physics.h"
#include "ashlar/vector.h"
#include "scene/bodies.h"

static const AshVec3 SIZE = {0.6, 1.8, 0.6};
static const double STEP_HEIGHT = 0.6, JUMP_HEIGHT = 1.3; /* blocks */
static const double LOST_DEPTH = 256; /* blocks below the start, where there is no world */

static const double WALK_SPEED = 4.3, SWIM_SPEED = 2.6, FLY_SPEED = 12; /* blocks a second */
static const double SINK_SPEED = 1.2;
static const double SPRINT_FACTOR = 1.6;
static const double SWIM_IMMERSION = 0.4; /* the share of the body under water */

/* The share of the gap to the wanted velocity that one step closes. */
static const double GROUND_GRIP = 0.28, AIR_GRIP = 0.09, FLOAT_GRIP = 0.16;

static const double DEGREES_PER_MOUSE_STEP = 0.15, STICK_DEGREES_PER_SECOND = 200;
static const double MAX_PITCH = 89.9;

/* Setting up */

void walker_place(const Walker *walker, AshScene *scene, AshVec3 feet, double yaw, double pitch) {
    ash_entity_set_position(scene, walker->entity, feet);
    ash_entity_transform(scene, walker->entity)->rotation = (AshVec3){0, yaw, 0};
    ash_entity_transform(scene, walker->camera)->rotation = (AshVec3){pitch, 0, 0};
    ash_entity_snap(scene, walker->entity);
}

/* On top of the blocks, if the scene has put the camera inside them. */
static void unbury(AshScene *scene, AshEntity entity) {
    AshWorld *world = ash_scene_world(scene);
    AshVec3 *feet = &ash_entity_transform(scene, entity)->position;
    AshBounds box;
    while (world && ash_entity_bounds(scene, entity, &box) && ash_world_overlaps(world, box)) {
        feet->y = floor(feet->y) + 1;
    }
}

static void create_body(Walker *walker, AshScene *scene) {
    AshCamera eye = ash_entity_view(scene, walker->camera, 0);
    walker->entity = ash_entity_create(scene, "Player", 0);
    AshBody *body = ash_entity_add(scene, walker->entity, ASH_BODY);
    body->size = SIZE;
    body->offset.y = SIZE.y / 2;
    body->friction = 0;
    body->step_height = STEP_HEIGHT;
    ash_entity_set_parent(scene, walker->camera, walker->entity, 0, NULL);
    ash_entity_transform(scene, walker->camera)->position = (AshVec3){0, EYE_HEIGHT, 0};
    walker_place(walker, scene, ash_vec3_sub(eye.position, (AshVec3){0, EYE_HEIGHT, 0}), eye.yaw,
                 eye.pitch);
    unbury(scene, walker->entity);
}

static void create(Walker *walker, AshScene *scene) {
    walker->camera = ash_scene_camera(scene);
    if (!walker->camera) {
        walker->camera = ash_entity_create(scene, "Camera", 0);
        ash_entity_add(scene, walker->camera, ASH_CAMERA);
        ash_entity_transform(scene, walker->camera)->position.y = EYE_HEIGHT;
    }
    walker->entity = ash_entity_parent(scene, walker->camera);
    if (!ash_entity_get(scene, walker->entity, ASH_BODY)) create_body(walker, scene);
    walker->start = ash_entity_pose(scene, walker->entity).position;
}

void walker_set_mode(Walker *walker, AshScene *scene, AshPlayerMode mode) {
    if (mode != ASH_PLAYER_NONE && !ash_entity_exists(scene, walker->entity)) create(walker, scene);
    AshBody *body = ash_entity_get(scene, walker->entity, ASH_BODY);
    if (body && (mode == ASH_PLAYER_FLY || walker->mode == ASH_PLAYER_FLY)) {
        body->gravity = mode == ASH_PLAYER_FLY ? 0 : 1;
    }
    if (body && mode == ASH_PLAYER_NONE) body->velocity = (AshVec3){0};
    walker->mode = mode;
}

/* Looking */

static double clamp_pitch(double pitch) {
    return fmin(fmax(pitch, -MAX_PITCH), MAX_PITCH);
}

static void turn(AshTransform *body, AshTransform *head, const AshInputState *input) {
    double stick = STICK_DEGREES_PER_SECOND * STEP_SECONDS;
    double right = input->look_x * DEGREES_PER_MOUSE_STEP + input->axes[ASH_AXIS_RIGHT_X] * stick;
    double down = input->look_y * DEGREES_PER_MOUSE_STEP + input->axes[ASH_AXIS_RIGHT_Y] * stick;
    body->rotation.y = remainder(body->rotation.y + right, 360);
    head->rotation.x = clamp_pitch(head->rotation.x - down);
}

void walker_aim(const Walker *walker, const AshScene *scene, const AshInputState *input,
                AshCamera *camera) {
    if (walker->mode == ASH_PLAYER_NONE || ash_scene_camera(scene) != walker->camera) return;
    AshCamera now = ash_entity_view(scene, walker->camera, 0);
    camera->yaw = now.yaw + input->look_x * DEGREES_PER_MOUSE_STEP;
    camera->pitch = clamp_pitch(now.pitch - input->look_y * DEGREES_PER_MOUSE_STEP);
    camera->roll = now.roll;
}

/* Moving */

/* A tap that came and went between two steps counts too. */
static bool is_held(const AshInputState *input, AshKey key, AshKey other) {
    return input->down[key] || input->pressed[key] || input->down[other] || input->pressed[other];
}

/* Level, and at most one long. */
static AshVec3 wanted_way(const AshInputState *input, double yaw) {
    double ahead = is_held(input, ASH_KEY_W, ASH_KEY_UP) - is_held(input, ASH_KEY_S, ASH_KEY_DOWN);
    double right =
        is_held(input, ASH_KEY_D, ASH_KEY_RIGHT) - is_held(input, ASH_KEY_A, ASH_KEY_LEFT);
    AshVec3 way =
        ash_vec3_along(ash_vec3_scale(ash_direction(yaw, 0), ahead - input->axes[ASH_AXIS_LEFT_Y]),
                       ash_direction(yaw + 90, 0), right + input->axes[ASH_AXIS_LEFT_X]);
    return ash_vec3_scale(way, 1 / fmax(1, ash_vec3_length(way)));
}

static bool is_swimming(const Walker *walker, AshScene *scene) {
    AshBounds box;
    return ash_scene_world(scene) && ash_entity_bounds(scene, walker->entity, &box) &&
           ash_world_immersion(ash_scene_world(scene), box) > SWIM_IMMERSION;
}

static void steer(const Walker *walker, AshScene *scene, AshBody *body, const AshInputState *input,
                  double yaw) {
    bool flies = walker->mode == ASH_PLAYER_FLY, swims = !flies && is_swimming(walker, scene);
    bool rises = is_held(input, ASH_KEY_SPACE, ASH_PAD_A);
    double speed = flies ? FLY_SPEED : swims ? SWIM_SPEED : WALK_SPEED;
    if (is_held(input, ASH_KEY_LEFT_CTRL, ASH_PAD_LEFT_STICK)) speed *= SPRINT_FACTOR;
    double gravity = ash_scene_environment(scene)->gravity * body->gravity;
    double jump_speed = sqrt(2 * fmax(gravity, 0) * JUMP_HEIGHT);

    AshVec3 wanted = ash_vec3_scale(wanted_way(input, yaw), speed);
    wanted.y = body->velocity.y;
    if (flies) wanted.y = (rises - is_held(input, ASH_KEY_LEFT_SHIFT, ASH_PAD_B)) * speed;
    /* Water cancels gravity, and a swimmer comes up fast enough to get on to a bank. */
    if (swims) wanted.y = (rises ? jump_speed : -SINK_SPEED) + gravity * STEP_SECONDS / FLOAT_GRIP;
    double grip = flies || swims ? FLOAT_GRIP : body->on_ground ? GROUND_GRIP : AIR_GRIP;
    body->velocity = ash_vec3_mix(body->velocity, wanted, grip);
    if (rises && body->on_ground && !flies && !swims) body->velocity.y = jump_speed;
}

void walker_step(const Walker *walker, AshScene *scene, const AshInputState *input) {
    AshBody *body = ash_entity_get(scene, walker->entity, ASH_BODY);
    AshTransform *head = ash_entity_transform(scene, walker->camera);
    if (walker->mode == ASH_PLAYER_NONE || !body || !head) return;
    AshTransform *transform = ash_entity_transform(scene, walker->entity);
    turn(transform, head, input);
    steer(walker, scene, body, input, transform->rotation.y);

    double bottom = ash_scene_world(scene) ? ASH_MIN_Y : walker->start.y - LOST_DEPTH;
    bool is_falling = walker->mode == ASH_PLAYER_WALK && !body->on_ground;
    if (is_falling && ash_entity_pose(scene, walker->entity).position.y < bottom) {
        body->velocity = (AshVec3){0};
        walker_place(walker, scene, walker->start, transform->rotation.y, head->rotation.x);
    }
}
