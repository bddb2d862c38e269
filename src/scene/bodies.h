/* Bodies: upright boxes that are swept one axis at a time, so that none passes through anything at
 * any speed. A step lists them, finds the pairs that may meet, moves them, and compares what
 * touches now with what touched before. The same scene always steps to the same result. */
#ifndef SCENE_BODIES_H
#define SCENE_BODIES_H

#include "ashlar/vector.h"
#include "scene/scene.h"

#define STEP_SECONDS (1.0 / ASH_STEPS_PER_SECOND)

/* Blocks. Boxes nearer than this touch. It is far above the rounding of a double at the edge of
 * the world. */
#define BODY_SKIN 1e-5

/* Blocks a step: how fast a body is eased out of another. */
#define BODY_MAX_PUSH 0.25

#define MAX_FALL_SPEED 80.0 /* blocks a second */

typedef struct Collider {
    AshEntity entity, parent;
    AshBody *body;
    AshBounds box;
    AshVec3 moved;   /* so far in this step */
    AshBounds reach; /* holds everywhere that it can get to in this step */
    int first_neighbour, neighbour_count;
} Collider;

typedef struct Pair {
    int a, b; /* colliders */
} Pair;

typedef struct SortKey {
    double value;
    int collider;
} SortKey;

typedef ARRAY(AshCollision) Contacts;

/* Kept from step to step, so that a step allocates nothing. */
struct Bodies {
    ARRAY(Collider) colliders;
    ARRAY(SortKey) order;
    ARRAY(AshBounds) reaches; /* in that order, so that the search for pairs reads straight on */
    ARRAY(Pair) pairs;        /* whose reaches overlap */
    ARRAY(int) neighbours;    /* the solid partners of each collider, in runs */
    Contacts touching, touched, events;
};

void bodies_step(AshScene *scene);
void bodies_free(Bodies *bodies); /* accepts NULL */

/* Fills `order` by the low edge of the reaches along an axis. */
void bodies_sort(Bodies *bodies, int axis);

/* The broad phase: fills `pairs` and `neighbours`. */
void bodies_find_pairs(Bodies *bodies);

/* Blocks a second, each second; 0 for a body that is not dynamic. */
double body_gravity(const AshScene *scene, const AshBody *body);

/* False for a box so large that it passes through blocks, since looking at them would take too
 * long. */
bool body_meets_blocks(AshBounds box);

/* Moves a dynamic body through one step. */
void body_move(AshScene *scene, Collider *collider);

/* Notes that two things touch in this step. Doing so twice is harmless. */
void contacts_add(Bodies *bodies, AshEntity entity, AshEntity other, AshVec3 normal);

/* Adds the pairs that touch after moving, then fills `events`. */
void contacts_finish(Bodies *bodies);

/* The space between two boxes along an axis; negative where they overlap on it. */
static inline double bounds_gap(const AshBounds *a, const AshBounds *b, int axis) {
    double above = ash_vec3_get(a->min, axis) - ash_vec3_get(b->max, axis);
    double below = ash_vec3_get(b->min, axis) - ash_vec3_get(a->max, axis);
    return above > below ? above : below;
}

/* The axis along which two boxes are furthest apart or overlap least, and the gap along it. */
int bounds_parting_axis(const AshBounds *a, const AshBounds *b, double *gap);

#endif
