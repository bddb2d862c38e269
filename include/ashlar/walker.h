/* How a player moves: walking, jumping, sneaking, swimming, climbing and flying, in steps of 1/60
 * s.
 *
 * One set of rules drives two kinds of mover. An AshWalker is a plain value that meets blocks and
 * nothing else, as the sandbox game's player does. A scene's body meets other bodies and smooth
 * terrain too, as a project's player does. docs/playing.md gives the speeds and heights. */
#ifndef ASHLAR_WALKER_H
#define ASHLAR_WALKER_H

#include "ashlar/scene.h"

/* Blocks. */
#define ASH_WALKER_WIDTH 0.6
#define ASH_WALKER_HEIGHT 1.8
#define ASH_WALKER_EYE_HEIGHT 1.62

/* How far a walker's feet may leave the world's heights. */
enum { ASH_WALKER_MIN_Y = ASH_MIN_Y - 64, ASH_WALKER_MAX_Y = 4096 };

/* What is asked for during one step. Zero stands still. */
typedef struct AshSteering {
    double right, forward; /* each from -1 to 1 */
    bool jump, sneak;      /* also up and down, in water and in flight */
    bool sprint;
    bool flies;      /* a walker then passes through blocks; a body does not */
    bool never_wait; /* terrain that is not loaded stops a walker like a wall */
    ASH_RESERVED(4);
} AshSteering;

/* What a mover is in and on. */
typedef struct AshFooting {
    bool on_ground;
    bool on_ladder;   /* its feet touch a climbable block */
    double immersion; /* as from ash_world_immersion */
    ASH_RESERVED(2);
} AshFooting;

/* Zero is at rest at the origin. Between steps it may be copied, turned or given a velocity. */
typedef struct AshWalker {
    AshVec3 feet;
    AshVec3 velocity; /* blocks a second */
    double yaw, pitch;
    double eye_lag;     /* blocks: after a stair the eye follows the feet up smoothly */
    AshFooting footing; /* during the last step */
    ASH_RESERVED(8);
} AshWalker;

/* One that is inside a block is nudged out, or else lifted. */
ASH_API void ash_walker_step(AshWalker *walker, AshWorld *world, const AshSteering *steering);

/* Puts it at rest, as near to `feet` as the world's bounds allow. */
ASH_API void ash_walker_place(AshWalker *walker, AshVec3 feet);

ASH_API AshBounds ash_walker_bounds(const AshWalker *walker);
ASH_API AshVec3 ash_walker_eye(const AshWalker *walker);
ASH_API bool ash_walker_is_on_ground(const AshWalker *walker, AshWorld *world);

/* Whether a step can be taken without waiting for terrain. */
ASH_API bool ash_walker_can_step(const AshWalker *walker, const AshWorld *world);

/* Gives an entity's body the velocity for this step; forward is the way that the entity faces.
 * Call it in every step, before ash_scene_end_step. The body should have no friction. */
ASH_API void ash_entity_steer(AshScene *scene, AshEntity entity, const AshSteering *steering);

#endif
