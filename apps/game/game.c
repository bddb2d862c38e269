#include "game/game.h"

#include <limits.h>
#include <stdlib.h>

#include "ashlar/command.h"
#include "game/arithmetic.h"
#include "game/creatures/creatures.h"
#include "game/effects/body.h"
#include "game/effects/props.h"
#include "game/player/building.h"
#include "game/scripting.h"
#include "game/state.h"

static const double DEFAULT_FOV = 72;
static const double DAY_SECONDS = 20 * 60;

/* After a longer frame the game slows down, rather than fall ever further behind. */
static const double LONGEST_FRAME_SECONDS = 0.5;

/* Sprinting widens the view by this share, and closes this much of the way there each step. */
static const double RUSH_WIDENING = 0.07;
static const double RUSH_GRIP = 0.15;

const char *const game_mode_names[] = {"creative", "survival", "spectator", NULL};

/* Makes the camera jump to the player instead of gliding there. */
static void cut_camera(Game *game) {
    game->pose.eye = ash_walker_eye(&game->player);
    game->last_pose = game->pose;
}

/* The scene only holds entities: the world's own sky shows behind them. */
static AshScene *create_scene(AshWorld *world, AshError *error) {
    AshScene *scene = ash_scene_create(&(AshSceneDesc){.empty = true}, error);
    if (!scene) return NULL;
    ash_scene_set_world(scene, world);
    ash_scene_environment(scene)->background = ASH_BACKGROUND_DAY_CYCLE;
    return scene;
}

Game *game_open(const GameDesc *desc, AshError *error) {
    Game *game = allocate(sizeof *game);
    game->scene = create_scene(desc->world, error);
    if (!game->scene) {
        free(game);
        return NULL;
    }
    game->desc = *desc;
    if (desc->fov == 0) game->desc.fov = DEFAULT_FOV;
    game->flight.path = ash_camera_path_create();
    game->commands = ash_commands_create(desc->world);
    add_player_commands(game);
    add_item_commands(game);
    add_picture_commands(game);
    saving_load(game);
    props_start(game);
    body_start(game);
    creatures_start(game);
    cut_camera(game);
    scripting_start(game);
    return game;
}

void game_close(Game *game) {
    if (!game) return;
    scripting_stop(game);
    game_announce(game, player_event(game, EVENT_CLOSING));
    free(game->listeners.items);
    free(game->keepers.items);
    free(game->drops.items);
    free(game->containers.items);
    ash_scene_destroy(game->scene);
    ash_commands_destroy(game->commands);
    ash_camera_path_destroy(game->flight.path);
    ash_free(game->saved.player);
    free(game);
}

AshWorld *game_world(const Game *game) {
    return game->desc.world;
}

const AshContent *game_content(const Game *game) {
    return ash_world_content(game->desc.world);
}

double game_roll(Game *game) {
    game->rolls = game->rolls % INT_MAX + 1;
    return random_share((uint64_t)ash_world_seed(game->desc.world) * INT_MAX +
                        (uint64_t)game->rolls);
}

/* If the ground there has been dug away, the player returns to the bottom of the hole. */
AshVec3 game_spawn(Game *game) {
    AshVec3 feet = ash_world_spawn(game->desc.world);
    AshCell cell = ash_cell_at(feet);
    int top = ash_world_height(game->desc.world, cell.x, cell.z);
    if (top >= ASH_MIN_Y) feet.y = fmin(feet.y, top + 1);
    return feet;
}

AshCommands *game_commands(Game *game) {
    return game->commands;
}

/* Time */

/* The result is at least 0 and less than `period`. */
static double wrap(double value, double period) {
    return value >= 0 ? fmod(value, period) : fmod(fmod(value, period) + period, period);
}

static double push_along(const Actions *actions, GameAction plus, GameAction minus, double stick) {
    int keys = action_is_active(actions, plus) - action_is_active(actions, minus);
    return ash_clamp(keys + stick, -1, 1);
}

static AshSteering steering_of(const Game *game) {
    const Actions *actions = game_is_dead(game) ? &(Actions){0} : &game->actions;
    return (AshSteering){
        .right = push_along(actions, ACTION_RIGHT, ACTION_LEFT, actions->stick_right),
        .forward = push_along(actions, ACTION_FORWARD, ACTION_BACK, actions->stick_forward),
        .jump = action_is_active(actions, ACTION_JUMP),
        .sneak = action_is_active(actions, ACTION_SNEAK),
        .sprint = action_is_active(actions, ACTION_SPRINT),
        .flies = game->mode == MODE_SPECTATOR,
        .never_wait = game->desc.never_wait,
    };
}

static void step_player(Game *game) {
    AshWalker *player = &game->player;
    AshSteering steering = steering_of(game);
    AshVec3 before = player->feet;
    ash_walker_step(player, game->desc.world, &steering);
    bool rushing = steering.sprint && !steering.sneak && steering.forward > 0;
    game->pose.eye = ash_walker_eye(player);
    game->pose.rush += (rushing - game->pose.rush) * RUSH_GRIP;
    vitals_step(game, before);
}

void game_step(Game *game) {
    PathPlayer *flight = &game->flight;
    game->last_pose = game->pose;
    columns_follow_player(game);
    hand_step(game);
    if (flight->playing) {
        flight->seconds += STEP_SECONDS;
        flight->playing =
            flight->seconds < ash_camera_path_seconds(flight->path) + STEP_SECONDS / 2;
    } else if (!game_is_waiting(game)) {
        step_player(game);
    }
    building_update_blocks(game);
    desk_step(game);
    containers_step(game);
    drops_step(game);
    game_announce(game, player_event(game, EVENT_STEP));
    if (!game->clock.held) {
        double hours = HOURS_PER_DAY * STEP_SECONDS / DAY_SECONDS;
        game->clock.hour = wrap(game->clock.hour + hours, HOURS_PER_DAY);
    }
    game->actions.pressed = 0;
    game->steps++;
    game->seconds += STEP_SECONDS;
    game->drawn_behind = 0;
}

void game_advance(Game *game, double seconds) {
    game->spare_steps += ash_clamp(seconds, 0, LONGEST_FRAME_SECONDS) * STEPS_PER_SECOND;
    while (game->spare_steps >= 1) {
        game_step(game);
        game->spare_steps--;
    }
    game->drawn_behind = 1 - game->spare_steps;
    game_autosave(game);
}

double game_hour(const Game *game) {
    return game->clock.held ? game->clock.held_hour : game->clock.hour;
}

void game_set_hour(Game *game, double hour) {
    game->clock.hour = game->clock.held_hour = wrap(hour, HOURS_PER_DAY);
}

void game_hold_clock(Game *game, double hour) {
    game->clock.held = true;
    game->clock.held_hour = wrap(hour, HOURS_PER_DAY);
}

double game_seconds(const Game *game) {
    return fmax(game->seconds - game->drawn_behind * STEP_SECONDS, 0);
}

/* Input */

void game_hold(Game *game, GameAction action, bool held) {
    Actions *actions = &game->actions;
    unsigned bit = 1U << action;
    if (held) actions->pressed |= bit & ~actions->held;
    actions->held = held ? actions->held | bit : actions->held & ~bit;
}

void game_release_all(Game *game) {
    game->actions = (Actions){0};
}

void game_steer(Game *game, double right, double forward) {
    game->actions.stick_right = right;
    game->actions.stick_forward = forward;
}

void game_look(Game *game, double yaw, double pitch) {
    game->player.yaw = wrap(yaw, 360);
    game->player.pitch = ash_clamp(pitch, -90, 90);
}

void game_turn(Game *game, double yaw_change, double pitch_change) {
    if (game->flight.playing) return;
    game_look(game, game->player.yaw + yaw_change, game->player.pitch + pitch_change);
}

/* The player */

GameMode game_mode(const Game *game) {
    return game->mode;
}

void game_set_mode(Game *game, GameMode mode) {
    if (mode == game->mode) return;
    game_respawn(game);
    game->player.velocity = (AshVec3){0};
    game->mode = mode;
    game->vitals.fallen = 0;
    if (mode == MODE_SURVIVAL) inventory_return_lent(&game->inventory);
}

const char *game_mode_name(GameMode mode) {
    return game_mode_names[mode];
}

AshVec3 game_position(const Game *game) {
    return game->player.feet;
}

void game_move_player(Game *game, AshVec3 feet) {
    ash_walker_place(&game->player, feet);
    if (game_is_dead(game)) vitals_restore(game);
    game->vitals.fallen = 0;
    cut_camera(game);
}

void game_teleport(Game *game, AshVec3 feet) {
    game_move_player(game, feet);
    columns_follow_player(game);
    desk_step(game);
}

void game_teleport_eye(Game *game, AshVec3 eye) {
    game_teleport(game, (AshVec3){eye.x, eye.y - ASH_WALKER_EYE_HEIGHT, eye.z});
}

void game_push(Game *game, AshVec3 push) {
    for (int axis = 0; axis < 3; axis++) {
        double *speed = ash_vec3_part(&game->player.velocity, axis);
        *speed = ash_clamp(*speed + ash_vec3_get(push, axis), -MAX_PLAYER_SPEED, MAX_PLAYER_SPEED);
    }
}

Inventory *game_inventory(Game *game) {
    return &game->inventory;
}

/* What to draw */

AshScene *game_scene(Game *game) {
    return game->scene;
}

void game_pose_scene(Game *game) {
    GameEvent event = player_event(game, EVENT_DRAWING);
    event.amount = game->drawn_behind;
    game_announce(game, event);
}

AshCamera game_eye(const Game *game) {
    Pose now = game->pose, before = game->last_pose;
    double rush = now.rush + (before.rush - now.rush) * game->drawn_behind;
    return (AshCamera){
        .position = ash_vec3_mix(now.eye, before.eye, game->drawn_behind),
        .yaw = game->player.yaw,
        .pitch = game->player.pitch,
        .fov = fmin(game->desc.fov * (1 + rush * RUSH_WIDENING), ASH_MAX_FOV),
    };
}

AshCamera game_camera(const Game *game) {
    if (!game->flight.playing) return body_camera(game, game_eye(game));
    double seconds = game->flight.seconds - game->drawn_behind * STEP_SECONDS;
    return ash_camera_path_at(game->flight.path, seconds);
}

Viewpoint game_viewpoint(const Game *game) {
    return game->viewpoint;
}

void game_set_viewpoint(Game *game, Viewpoint viewpoint) {
    game->viewpoint = viewpoint;
}

void game_set_fov(Game *game, double fov) {
    game->desc.fov = fov;
}

bool game_is_waiting(const Game *game) {
    return game->desc.never_wait && game->mode != MODE_SPECTATOR &&
           !ash_walker_can_step(&game->player, game->desc.world);
}

bool game_is_playing_path(const Game *game) {
    return game->flight.playing;
}

void game_stop_path(Game *game) {
    game->flight.playing = false;
}
