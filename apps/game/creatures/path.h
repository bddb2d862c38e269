/* Finding a way over the blocks, by A*.
 *
 * A place is the middle of a cell, at the height where a body would stand or float there. Strides
 * between places are tried with the sweeps that move the body, so slabs, fences, doors and bodies
 * of any size need no rules of their own. No path leads over a cliff or through a block that harms.
 */
#ifndef GAME_CREATURES_PATH_H
#define GAME_CREATURES_PATH_H

#include "ashlar/creatures.h"

/* A search reads no block that is further than PATH_MARGIN from its start, measured level. */
enum { PATH_POINTS = 24, PATH_RANGE = 20, PATH_MARGIN = PATH_RANGE + 5, MAX_PATH_EFFORT = 400 };

/* Blocks that a creature gets up in one jump. */
#define CLIMB_HEIGHT 1.2

/* The last point comes first, so that reaching one just lowers the count. */
typedef struct Path {
    AshVec3 points[PATH_POINTS];
    int count;
} Path;

/* A body that strides are tried for. */
typedef struct Strider {
    AshWorld *world;
    const AshCreatureInfo *kind;
    double deepest_drop; /* blocks */
} Strider;

AshBounds strider_bounds(const AshCreatureInfo *kind, AshVec3 feet);

/* Moves `place` to the cell that is `dx` and `dz` further on, if it can safely get there. */
bool strider_advance(const Strider *strider, AshVec3 *place, int dx, int dz);

/* The most harm among the blocks that a body with these feet is in or on. */
int strider_harm(const Strider *strider, AshVec3 feet);

typedef struct PathFinder PathFinder; /* working memory; free it with free */
PathFinder *path_finder_create(void);

/* Looks at no more than `effort` places, and returns how many it did. The path leads to the one
 * nearest to `goal`. A long one is cut short, and it is empty if no place is nearer than `feet`. */
int path_find(PathFinder *finder, const Strider *strider, AshVec3 feet, AshVec3 goal, int effort,
              Path *path);

#endif
