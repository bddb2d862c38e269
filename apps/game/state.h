/* The inside of a Game, shared by the files that implement game.h. */
#ifndef GAME_STATE_H
#define GAME_STATE_H

#include "ashlar/camera_path.h"
#include "ashlar/updates.h"
#include "game/events.h"
#include "game/items/desk.h"
#include "game/items/drops.h"
#include "game/list.h"
#include "game/player/vitals.h"
#include "game/saving/columns.h"

enum { HOURS_PER_DAY = 24 };

/* Blocks a second along each axis: no push makes the player faster, and no save holds more. */
enum { MAX_PLAYER_SPEED = 100 };

/* How far from the eye the hand reaches a block, and a creature. */
enum { REACH_BLOCKS = 6, STRIKE_BLOCKS = 4 };

/* A bit for each GameAction. */
typedef struct Actions {
    unsigned held;
    unsigned pressed; /* since the last step, even if released again */
    double stick_right, stick_forward;
} Actions;

typedef struct Hand {
    int rest_steps;    /* until a held button acts again */
    int swing_steps;   /* until the arm is back at rest */
    AshCell cell;      /* that it is digging at */
    double dug;        /* from 0 to 1 */
    bool use_is_spent; /* the press opened or used something, so holding on does no more */
} Hand;

/* What drawing interpolates between two steps. */
typedef struct Pose {
    AshVec3 eye;
    double rush; /* from 0 to 1: how far sprinting has widened the view */
} Pose;

typedef struct DayClock {
    double hour;
    bool held;
    double held_hour;
} DayClock;

typedef struct PathPlayer {
    AshCameraPath *path;
    bool playing;
    double seconds;
} PathPlayer;

/* What the world was last given to keep. */
typedef struct SavedState {
    char *player;
    double hour;
    double autosaved_at; /* by ash_seconds */
} SavedState;

typedef struct Listener {
    GameListener *hear;
    void *context;
} Listener;

typedef struct ColumnPlace {
    int x, z; /* in columns */
} ColumnPlace;

typedef struct Scripting Scripting;

struct Game {
    GameDesc desc;
    AshCommands *commands;
    AshWalker player;
    GameMode mode;
    Inventory inventory;
    Vitals vitals;
    Desk desk;
    Drops drops;
    Containers containers;
    AshScene *scene;
    Scripting *scripting;
    struct Herd *herd;
    Viewpoint viewpoint;
    int rolls; /* of game_roll */
    int64_t steps;
    Actions actions;
    Hand hand;
    DayClock clock;
    PathPlayer flight;
    SavedState saved;
    LIST(Listener) listeners;
    LIST(Keeper) keepers;
    ColumnPlace awake_middle;
    AshBlockEvents block_events; /* of the latest step */

    double seconds;       /* of all steps so far */
    double spare_steps;   /* real time that is not yet a whole step */
    double drawn_behind;  /* steps, from 0 to 1, by which drawing trails the simulation */
    Pose pose, last_pose; /* after the last step, and the one before */
};

static inline bool action_is_pressed(const Actions *actions, GameAction action) {
    return (actions->pressed >> action & 1) != 0;
}

static inline bool action_is_active(const Actions *actions, GameAction action) {
    return ((actions->held | actions->pressed) >> action & 1) != 0;
}

/* Whether a step may read these blocks: in a window it never waits for them. */
static inline bool game_can_read(const Game *game, AshBox box) {
    return !game->desc.never_wait || ash_world_is_loaded(game->desc.world, box);
}

/* True once in `period` steps, at different times for neighbouring numbers. */
static inline bool game_is_due(const Game *game, int number, int period) {
    return (game->steps + number) % period == 0;
}

static inline AshVec3 game_facing(const Game *game) {
    return ash_direction(game->player.yaw, game->player.pitch);
}

/* From 0 up to 1. It depends on the world's seed and the number of rolls before, which is saved. */
double game_roll(Game *game);

/* Where the feet return to. */
AshVec3 game_spawn(Game *game);

/* events.c */
void announce_item(Game *game, GameEventKind kind, const char *item, int amount);

/* In the order of GameMode, then NULL. */
extern const char *const game_mode_names[];

/* hand.c: breaks and places as the actions ask. */
void hand_step(Game *game);
Stack *game_held_stack(Game *game);

/* saving.c: reads the player, the clock, drops and containers, or starts new ones. */
void saving_load(Game *game);

/* player_commands.c, item_commands.c and picture_commands.c */
void add_item_commands(Game *game);
void add_player_commands(Game *game);
void add_picture_commands(Game *game);
void reply_put_point(AshJsonWriter *reply, const char *key, AshVec3 point);

#endif
