/* The sandbox game's simulation: a player in a world, the day, the commands and autosaving.
 *
 * It needs no window. A window or a script feeds it actions and time, and reads back what to draw.
 * Use it on the world's thread. What happens depends on the steps taken, never on the frame rate.
 *
 * Its parts hear of each other through events.h, and share the Game of state.h:
 *   player/     the hand, building, digging and health
 *   items/      stacks, the inventory, crafting, chests and drops
 *   creatures/  animals and monsters
 *   commands/   what the console and `exec` add to the engine's commands
 *   saving/     all of that as text in the world's file
 *   effects/    what is only seen or heard
 * app.h puts it in a window, with the screens of ui/. */
#ifndef GAME_GAME_H
#define GAME_GAME_H

#include "ashlar/physics.h"
#include "ashlar/walker.h"
#include "game/items/inventory.h"

enum { STEPS_PER_SECOND = ASH_STEPS_PER_SECOND };
#define STEP_SECONDS (1.0 / STEPS_PER_SECOND)

typedef struct Game Game;
typedef struct AshCommands AshCommands;

typedef enum GameMode { MODE_CREATIVE, MODE_SURVIVAL, MODE_SPECTATOR, MODE_COUNT } GameMode;

typedef enum Viewpoint {
    VIEWPOINT_EYE,
    VIEWPOINT_BEHIND,
    VIEWPOINT_FRONT,
    VIEWPOINT_COUNT
} Viewpoint;

/* The same as the first of AshAction. */
typedef enum GameAction {
    ACTION_FORWARD,
    ACTION_BACK,
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_JUMP,  /* also swims and flies up */
    ACTION_SNEAK, /* also dives and flies down */
    ACTION_SPRINT,
    ACTION_BREAK,
    ACTION_USE, /* opens a door or a chest, eats, or places the held block */
    ACTION_COUNT
} GameAction;

/* Writes a PNG of the complete view from game_camera at game_hour. */
typedef bool GamePhotographer(void *context, Game *game, const char *file, bool with_hud,
                              AshError *error);

typedef struct GameDesc {
    AshWorld *world; /* borrowed: close it after the game */
    double fov;      /* 72 */
    /* Set for a window: the player is held still until the ground is loaded, and stays dead until
     * game_respawn. Otherwise a step waits for the ground, and death lasts three seconds. */
    bool never_wait;
    bool trust;                     /* lets Python scripts run */
    GamePhotographer *photographer; /* for `screenshot` and `path_render`; they fail without one */
    void *photographer_context;
} GameDesc;

/* Carries on from the world's last save, or starts a new player at its spawn. */
Game *game_open(const GameDesc *desc, AshError *error);

/* Returns once the blocks, the player and the clock are safe on disk. */
bool game_save(Game *game, AshError *error);

/* Frees the game without saving it. Accepts NULL. */
void game_close(Game *game);

AshWorld *game_world(const Game *game);
const AshContent *game_content(const Game *game);

/* The world's commands and the game's own. The game owns the table. */
AshCommands *game_commands(Game *game);

/* Time */

/* Once a frame: takes the steps that fit into the real time since the last call, and autosaves.
 * While paused, pass 0. */
void game_advance(Game *game, double seconds);

/* One step of 1 / STEPS_PER_SECOND seconds. */
void game_step(Game *game);

/* Starts a background save if something has changed and the last one was a few seconds ago. */
void game_autosave(Game *game);

double game_hour(const Game *game); /* from 0 up to 24 */
void game_set_hour(Game *game, double hour);

/* Shows this hour from now on and stops the clock, leaving the world's saved time as it was. */
void game_hold_clock(Game *game, double hour);

/* Seconds of steps since the game opened, smooth between steps: for clouds and animations. */
double game_seconds(const Game *game);

/* Input */

/* An action that is held and released between two steps still counts in the next one. */
void game_hold(Game *game, GameAction action, bool held);
void game_release_all(Game *game);

/* A stick's push, each from -1 to 1. It adds to the held actions, and lasts until set again. */
void game_steer(Game *game, double right, double forward);

void game_look(Game *game, double yaw, double pitch);
void game_turn(Game *game, double yaw_change, double pitch_change);

/* Brings the targeted block to the hand. */
void game_pick_block(Game *game);

/* In survival the player must have the item; in the other modes it is lent if need be. */
bool game_take_in_hand(Game *game, const char *item);

void game_throw_held(Game *game, int count);

/* The player */

GameMode game_mode(const Game *game);
void game_set_mode(Game *game, GameMode mode);
const char *game_mode_name(GameMode mode);

/* The centre of the feet, after the last step. */
AshVec3 game_position(const Game *game);

/* These keep the player within the world, and bring a dead one back to life. */
void game_teleport(Game *game, AshVec3 feet);
void game_teleport_eye(Game *game, AshVec3 eye);

Inventory *game_inventory(Game *game);

/* NULL and ASH_AIR if the hand is empty or no pack defines what it holds. */
const AshItemInfo *game_held_item(const Game *game);
AshBlock game_held_block(const Game *game);

/* Adds to the player's velocity, in blocks a second. */
void game_push(Game *game, AshVec3 push);

/* Takes health from a living player in survival mode, and adds `push` to their velocity. For half a
 * second afterwards nothing else hurts. `cause` ends the sentence "You died ...": "in lava".
 * Returns whether it hurt. */
bool game_hurt(Game *game, int harm, const char *cause, AshVec3 push);

/* Whether the player is in survival mode and alive. */
bool game_can_be_hurt(const Game *game);

bool game_is_dead(const Game *game);

/* Brings a dead player back at the spawn. */
void game_respawn(Game *game);

/* The world */

/* Makes items that fall from `position` and lie there until they are picked up. */
void game_drop_items(Game *game, const char *item, int count, AshVec3 position);

/* Breaks a block as if it had lost its support: with its drops, and whatever leaned on it. */
bool game_break_block(Game *game, AshCell cell);

/* What to draw */

/* The entities in the world. The game owns the scene, and its parts pose them on EVENT_DRAWING. */
AshScene *game_scene(Game *game);

/* Sends that event. */
void game_pose_scene(Game *game);

/* The player's eye, interpolated between steps. */
AshCamera game_eye(const Game *game);

/* From any viewpoint but the first, the player's body shows. */
Viewpoint game_viewpoint(const Game *game);
void game_set_viewpoint(Game *game, Viewpoint viewpoint);

/* The view from there, or the camera of a path that is playing. */
AshCamera game_camera(const Game *game);
void game_set_fov(Game *game, double fov);

/* The block that the player would break. There is none for a spectator, or behind a creature. */
bool game_target(Game *game, AshRayHit *target);

/* From 0 to 1: how near the player is to breaking the block at `cell`. */
double game_dug(const Game *game, AshCell cell);

/* Runs from 0 to 1 as the arm swings, and is 0 at rest. */
double game_arm_swing(const Game *game);

/* Whether the player is being held still until the ground has loaded. */
bool game_is_waiting(const Game *game);

/* Whether a camera path has the view. game_stop_path gives it back. */
bool game_is_playing_path(const Game *game);
void game_stop_path(Game *game);

#endif
