#include "engine/player.h"

#include "ashlar/physics.h"

#include "scene/bodies.h"
#include "scene/gait.h"

static const AshVec3 SIZE = {ASH_WALKER_WIDTH, ASH_WALKER_HEIGHT, ASH_WALKER_WIDTH};
static const AshVec3 EYE = {0, ASH_WALKER_EYE_HEIGHT, 0};
static const double LOST_DEPTH = 256; /* blocks below the start, where there is no world */
static const double MAX_PITCH = 89.9;

/* Setting up */

void player_place(const Player *player, AshScene *scene, AshVec3 feet, double yaw, double pitch) {
    ash_entity_set_position(scene, player->entity, feet);
    ash_entity_transform(scene, player->entity)->rotation = (AshVec3){0, yaw, 0};
    ash_entity_transform(scene, player->camera)->rotation = (AshVec3){pitch, 0, 0};
    ash_entity_snap(scene, player->entity);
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

static void create_body(Player *player, AshScene *scene) {
    AshCamera eye = ash_entity_view(scene, player->camera, 0);
    player->entity = ash_entity_create(scene, "Player", 0);
    AshBody *body = ash_entity_add(scene, player->entity, ASH_BODY);
    body->size = SIZE;
    body->offset.y = SIZE.y / 2;
    body->friction = 0;
    body->step_height = STAIR_HEIGHT;
    ash_entity_set_parent(scene, player->camera, player->entity, 0, NULL);
    ash_entity_transform(scene, player->camera)->position = EYE;
    player_place(player, scene, ash_vec3_sub(eye.position, EYE), eye.yaw, eye.pitch);
    unbury(scene, player->entity);
}

static void create(Player *player, AshScene *scene) {
    player->camera = ash_scene_camera(scene);
    if (!player->camera) {
        player->camera = ash_entity_create(scene, "Camera", 0);
        ash_entity_add(scene, player->camera, ASH_CAMERA);
        ash_entity_transform(scene, player->camera)->position = EYE;
    }
    player->entity = ash_entity_parent(scene, player->camera);
    if (!ash_entity_get(scene, player->entity, ASH_BODY)) create_body(player, scene);
    player->start = ash_entity_pose(scene, player->entity).position;
}

void player_set_mode(Player *player, AshScene *scene, AshPlayerMode mode) {
    if (mode != ASH_PLAYER_NONE && !ash_entity_exists(scene, player->entity)) create(player, scene);
    AshBody *body = ash_entity_get(scene, player->entity, ASH_BODY);

    if (body && mode == ASH_PLAYER_NONE) body->velocity = (AshVec3){0};
    player->mode = mode;
}

/* Looking */

static double clamp_pitch(double pitch) {
    return ash_clamp(pitch, -MAX_PITCH, MAX_PITCH);
}

static void turn(AshTransform *body, AshTransform *head, AshTurn by) {
    body->rotation.y = remainder(body->rotation.y + by.yaw, 360);
    head->rotation.x = clamp_pitch(head->rotation.x + by.pitch);
}

void player_aim(const Player *player, const AshScene *scene, const AshInputState *input,
                AshCamera *camera) {
    if (player->mode == ASH_PLAYER_NONE || ash_scene_camera(scene) != player->camera) return;
    AshCamera now = ash_entity_view(scene, player->camera, 0);
    AshTurn by = ash_mouse_turn(&player->controls, input->look_x, input->look_y);
    camera->yaw = now.yaw + by.yaw;
    camera->pitch = clamp_pitch(now.pitch + by.pitch);
    camera->roll = now.roll;
}

/* Moving */

static double push(const Player *player, const AshInputState *input, AshAction plus,
                   AshAction minus, double stick) {
    int keys = ash_action_is_held(&player->controls, input, plus) -
               ash_action_is_held(&player->controls, input, minus);
    return ash_clamp(keys + stick, -1, 1);
}

static AshSteering steering_of(const Player *player, const AshInputState *input) {
    const double *axes = input->axes;
    return (AshSteering){
        .right = push(player, input, ASH_ACTION_RIGHT, ASH_ACTION_LEFT, axes[ASH_AXIS_LEFT_X]),
        .forward = push(player, input, ASH_ACTION_FORWARD, ASH_ACTION_BACK, -axes[ASH_AXIS_LEFT_Y]),
        .jump = ash_action_is_held(&player->controls, input, ASH_ACTION_JUMP),
        .sneak = ash_action_is_held(&player->controls, input, ASH_ACTION_SNEAK),
        .sprint = ash_action_is_held(&player->controls, input, ASH_ACTION_SPRINT),
        .flies = player->mode == ASH_PLAYER_FLY,
    };
}

void player_step(const Player *player, AshScene *scene, const AshInputState *input) {
    AshBody *body = ash_entity_get(scene, player->entity, ASH_BODY);
    AshTransform *head = ash_entity_transform(scene, player->camera);
    if (player->mode == ASH_PLAYER_NONE || !body || !head) return;
    AshTransform *transform = ash_entity_transform(scene, player->entity);
    turn(transform, head, ash_mouse_turn(&player->controls, input->look_x, input->look_y));
    turn(transform, head,
         ash_stick_turn(&player->controls, input->axes[ASH_AXIS_RIGHT_X],
                        input->axes[ASH_AXIS_RIGHT_Y], STEP_SECONDS));
    AshSteering steering = steering_of(player, input);
    ash_entity_steer(scene, player->entity, &steering);

    double bottom = ash_scene_world(scene) ? ASH_MIN_Y : player->start.y - LOST_DEPTH;
    bool is_falling = player->mode == ASH_PLAYER_WALK && !body->on_ground;
    if (is_falling && ash_entity_pose(scene, player->entity).position.y < bottom) {
        body->velocity = (AshVec3){0};
        player_place(player, scene, player->start, transform->rotation.y, head->rotation.x);
    }
}
