#include "game/effects/body.h"

#include "ashlar/command.h"
#include "ashlar/content.h"
#include "game/arithmetic.h"
#include "game/effects/cast.h"
#include "game/state.h"

/* The camera, in blocks. Its box fits between the eye and a ceiling that the head touches. */
static const double BOOM_LENGTH = 4, BOOM_STRIDE = 0.25, CAMERA_RADIUS = 0.17;
static const double SHORTEST_BOOM = 0.7;   /* any nearer, the body would fill the picture */
static const double SHOULDER_SHARE = 0.15; /* of the boom, sideways: the head hides no target */
enum { BOOM_HALVINGS = 8 };

/* The models' measures, in blocks. */
static const double NECK_HEIGHT = 1.3125, SHOULDER_HEIGHT = 1.25, SHOULDER_OFFSET = 0.34375;
static const double ARM_LENGTH = 0.56, HELD_BLOCK_SIZE = 0.28, HELD_PICTURE_SIZE = 0.6;
static const double STRIDE = 2.4; /* walked during the one second of the "walk" clip */

/* Degrees. */
static const double ARM_SWAY = 38, ARM_BLOW = 100, ARM_CARRYING = 22, SIDESTEP_TURN = 45;
static const double SNEAK_LEAN = 14, SPRINT_LEAN = 7, TOOL_TURN = 20;

static const double POSTURE_GRIP = 0.2; /* the share of a change that one step makes */
static const double SLOWEST_WALK = 0.3; /* blocks a second */

static const char *const viewpoint_names[] = {"eye", "behind", "front", NULL};

typedef struct Body {
    Cast cast;
    double walked;     /* blocks; it runs back when the player does */
    double speed;      /* blocks a second, likewise */
    double turn, lean; /* degrees: from where the player looks, and forwards */
} Body;

/* The camera */

static bool camera_fits(AshWorld *world, AshVec3 eye, AshVec3 way, double length) {
    AshVec3 corner = {CAMERA_RADIUS, CAMERA_RADIUS, CAMERA_RADIUS};
    AshBounds box = {ash_vec3_scale(corner, -1), corner};
    return !ash_world_overlaps(world, ash_bounds_moved(box, ash_vec3_along(eye, way, length)));
}

/* Strides shorter than the camera's box miss no wall, and halving then finds its face. */
static double boom_length(const Game *game, AshVec3 eye, AshVec3 way) {
    AshWorld *world = game_world(game);
    if (!game_can_read(game, cells_round(eye, eye, (int)BOOM_LENGTH + 2))) return 0;
    double length = 0, stride = BOOM_STRIDE;
    while (length < BOOM_LENGTH && camera_fits(world, eye, way, length + stride)) length += stride;
    for (int i = 0; i < BOOM_HALVINGS && length < BOOM_LENGTH; i++) {
        stride /= 2;
        if (camera_fits(world, eye, way, length + stride)) length += stride;
    }
    return length;
}

AshCamera body_camera(const Game *game, AshCamera eye) {
    if (game->viewpoint == VIEWPOINT_EYE) return eye;
    AshCamera camera = eye;
    AshVec3 way = ash_direction(eye.yaw, eye.pitch);
    if (game->viewpoint == VIEWPOINT_FRONT) {
        camera.yaw = fmod(eye.yaw + 180, 360);
        camera.pitch = -eye.pitch;
    } else {
        way =
            ash_vec3_along(ash_vec3_scale(way, -1), ash_direction(eye.yaw + 90, 0), SHOULDER_SHARE);
        way = ash_vec3_unit(way);
    }
    camera.position = ash_vec3_along(eye.position, way, boom_length(game, eye.position, way));
    return camera;
}

/* The body */

static void step(Body *body, const Game *game) {
    const AshWalker *player = &game->player;
    AshVec3 ahead = ash_direction(player->yaw, 0), velocity = player->velocity;
    double forward = velocity.x * ahead.x + velocity.z * ahead.z;
    double right = velocity.z * ahead.x - velocity.x * ahead.z;
    double speed = game->mode == MODE_SPECTATOR ? 0 : ash_vec3_level_length(velocity);
    body->speed = speed < SLOWEST_WALK ? 0 : forward < -SLOWEST_WALK ? -speed : speed;
    body->walked = body->speed == 0 ? 0 : body->walked + body->speed * STEP_SECONDS;
    double turn = body->speed == 0 ? 0 : SIDESTEP_TURN * right / body->speed;
    double lean =
        action_is_active(&game->actions, ACTION_SNEAK) ? SNEAK_LEAN : SPRINT_LEAN * game->pose.rush;
    body->turn += (turn - body->turn) * POSTURE_GRIP;
    body->lean += (lean - body->lean) * POSTURE_GRIP;
}

static AshRenderable *show_model(Body *body, Game *game, const char *model, AshVec3 position,
                                 AshVec3 rotation) {
    AshRenderable *look =
        cast_show(&body->cast, game->scene, (AshTransform){position, rotation, {1, 1, 1}});
    look->mesh = ASH_MESH_MODEL;
    look->model = model;
    if (game->vitals.safe_steps > 0) look->color = HURT_TINT;
    return look;
}

/* A picture is turned nearly edge on, so that a tool points ahead. */
static void show_held(Body *body, Game *game, AshVec3 hand, double yaw, double raised) {
    const AshItemInfo *item = game_held_item(game);
    if (!item) return;
    double size = item->picture ? HELD_PICTURE_SIZE : HELD_BLOCK_SIZE;
    AshVec3 middle = ash_vec3_along(hand, ash_direction(yaw, raised), size / 3);
    AshVec3 rotation =
        item->picture ? (AshVec3){0, yaw - 90 + TOOL_TURN, raised - 45} : (AshVec3){raised, yaw, 0};
    AshRenderable *look =
        cast_show(&body->cast, game->scene, (AshTransform){middle, rotation, {size, size, size}});
    look->mesh = item->picture ? ASH_MESH_SPRITE : ASH_MESH_BLOCK;
    look->block =
        ash_scene_text(game->scene, ash_block_info(game_content(game), item->block)->name);
    if (item->picture) look->texture = ash_scene_text(game->scene, item->picture);
}

/* The head and the right arm are models of their own, to follow the look and the hand's blows. */
static void show(Body *body, Game *game, AshCamera eye, double lag) {
    double yaw = eye.yaw + body->turn;
    double cycles = (body->walked - body->speed * STEP_SECONDS * lag) / STRIDE;
    AshVec3 feet = ash_vec3_add(eye.position, (AshVec3){.y = -ASH_WALKER_EYE_HEIGHT});
    AshVec3 up = ash_direction(yaw, 90 - body->lean);
    AshRenderable *trunk =
        show_model(body, game, "models/player.glb", feet, (AshVec3){-body->lean, yaw, 0});
    trunk->animation = body->speed == 0 ? "idle" : "walk";
    trunk->animation_time = body->speed == 0 ? game_seconds(game) : cycles - floor(cycles);
    show_model(body, game, "models/player_head.glb", ash_vec3_along(feet, up, NECK_HEIGHT),
               (AshVec3){eye.pitch * 2 / 3, eye.yaw, 0});

    AshVec3 shoulder = ash_vec3_along(ash_vec3_along(feet, up, SHOULDER_HEIGHT),
                                      ash_direction(yaw + 90, 0), SHOULDER_OFFSET);
    double sway = ARM_SWAY * sin(2 * M_PI * cycles);
    double raised = (game_held_item(game) ? ARM_CARRYING + sway / 2 : sway) +
                    ARM_BLOW * sin(M_PI * sqrt(game_arm_swing(game)));
    show_model(body, game, "models/player_arm.glb", shoulder, (AshVec3){raised, yaw, 0});
    AshVec3 hand = ash_vec3_along(shoulder, ash_direction(yaw, raised - 90), ARM_LENGTH);
    show_held(body, game, hand, yaw, raised);
}

static void pose(Body *body, Game *game, double lag) {
    AshCamera eye = game_eye(game);
    double boom = ash_vec3_distance(game_camera(game).position, eye.position);
    bool is_seen = boom > SHORTEST_BOOM && !game_is_dead(game) && !game_is_playing_path(game);
    if (is_seen) show(body, game, eye, lag);
    cast_finish(&body->cast, game->scene);
}

static bool hear(void *context, Game *game, const GameEvent *event) {
    Body *body = context;
    if (event->kind == EVENT_STEP && game->viewpoint != VIEWPOINT_EYE) {
        step(body, game);
    } else if (event->kind == EVENT_DRAWING) {
        pose(body, game, event->amount);
    } else if (event->kind == EVENT_CLOSING) {
        free(body->cast.entities.items);
        free(body);
    }
    return false;
}

static bool run_view(AshCall *call, AshError *error) {
    (void)error;
    game_set_viewpoint(call->context, (Viewpoint)call->arguments[0].integer);
    return true;
}

static const AshCommand view_command = {
    "view",
    "Puts the camera in the player's eye, behind them or in front.",
    run_view,
    {{.name = "FROM", .type = ASH_PARAMETER_CHOICE, .choices = viewpoint_names}}};

void body_start(Game *game) {
    ash_commands_add(game->commands, &view_command, 1, game);
    Body *body = allocate(sizeof *body);
    game_listen(game, hear, body);
}
