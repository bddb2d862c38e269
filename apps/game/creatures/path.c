#include "game/creatures/path.h"

#include <stdlib.h>
#include <string.h>

#include "ashlar/vector.h"
#include "game/list.h"

enum { WAYS = 4, MAX_PLACES = WAYS * MAX_PATH_EFFORT + 1, GRID_SIDE = 2 * PATH_RANGE + 1 };

/* Places in one column of cells that are nearer than this, in blocks, are the same. */
static const double SAME_HEIGHT = 0.3;

/* Overrating the distance that is left makes a search head for the goal sooner. */
static const double GREED = 1.3;

typedef struct Place {
    AshVec3 feet;
    double cost;  /* of the way here */
    double guess; /* of the whole way through here */
    struct Place *before, *next_in_column;
} Place;

struct PathFinder {
    Place places[MAX_PLACES];
    int count;
    Place *open[MAX_PLACES]; /* a binary heap, with the lowest guess first */
    int open_count;
    Place *columns[GRID_SIDE][GRID_SIDE]; /* round the start */
    AshVec3 goal;
};

PathFinder *path_finder_create(void) {
    return allocate(sizeof(PathFinder));
}

static void push(PathFinder *finder, Place *place) {
    int hole = finder->open_count++;
    for (; hole > 0 && place->guess < finder->open[(hole - 1) / 2]->guess; hole = (hole - 1) / 2) {
        finder->open[hole] = finder->open[(hole - 1) / 2];
    }
    finder->open[hole] = place;
}

static Place *pop(PathFinder *finder) {
    Place **open = finder->open, *first = open[0], *last = open[--finder->open_count];
    int hole = 0;
    for (int child = 1; child < finder->open_count; hole = child, child = 2 * child + 1) {
        child += child + 1 < finder->open_count && open[child + 1]->guess < open[child]->guess;
        if (last->guess <= open[child]->guess) break;
        open[hole] = open[child];
    }
    open[hole] = last;
    return first;
}

static double distance_left(const PathFinder *finder, AshVec3 feet) {
    return ash_vec3_distance(finder->goal, feet);
}

/* A place keeps the first way that reached it, which is seldom much longer than the best. */
static void reach(PathFinder *finder, Place *before, AshVec3 feet) {
    AshVec3 offset = before ? ash_vec3_sub(feet, finder->places[0].feet) : (AshVec3){0};
    if (fabs(offset.x) > PATH_RANGE || fabs(offset.z) > PATH_RANGE) return;
    Place **column = &finder->columns[(int)offset.z + PATH_RANGE][(int)offset.x + PATH_RANGE];
    for (const Place *known = *column; known; known = known->next_in_column) {
        if (fabs(known->feet.y - feet.y) < SAME_HEIGHT) return;
    }
    double cost = before ? before->cost + 1 + fabs(feet.y - before->feet.y) / 2 : 0;
    Place *place = &finder->places[finder->count++];
    *place = (Place){feet, cost, cost + GREED * distance_left(finder, feet), before, *column};
    *column = place;
    push(finder, place);
}

static void expand(PathFinder *finder, const Strider *strider, Place *place) {
    static const int ways[WAYS][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    for (int i = 0; i < WAYS; i++) {
        AshVec3 feet = place->feet;
        if (strider_advance(strider, &feet, ways[i][0], ways[i][1])) reach(finder, place, feet);
    }
}

/* Whether the two strides that end at `place` can be one diagonal: all four cells must be level. */
static bool can_cut_corner(const Strider *strider, const Place *place) {
    const Place *corner = place->before, *first = corner->before;
    if (!first || first->feet.y != place->feet.y || corner->feet.y != place->feet.y) return false;
    if (first->feet.x == place->feet.x || first->feet.z == place->feet.z) return false;
    AshVec3 second = ash_vec3_sub(place->feet, corner->feet), other = first->feet;
    return strider_advance(strider, &other, (int)second.x, (int)second.z) &&
           other.y == place->feet.y;
}

static void trace(const Strider *strider, const Place *last, Path *path) {
    int length = 0;
    for (const Place *place = last; place->before; place = place->before) length++;
    for (; length > PATH_POINTS; length--) last = last->before;
    path->count = 0;
    while (last && last->before) {
        path->points[path->count++] = last->feet;
        last = can_cut_corner(strider, last) ? last->before->before : last->before;
    }
}

int path_find(PathFinder *finder, const Strider *strider, AshVec3 feet, AshVec3 goal, int effort,
              Path *path) {
    finder->count = finder->open_count = 0;
    finder->goal = (AshVec3){floor(goal.x) + 0.5, goal.y, floor(goal.z) + 0.5};
    memset(finder->columns, 0, sizeof finder->columns);
    reach(finder, NULL, (AshVec3){floor(feet.x) + 0.5, feet.y, floor(feet.z) + 0.5});
    const Place *best = finder->places;
    int spent = 0;
    for (; spent < effort && spent < MAX_PATH_EFFORT && finder->open_count > 0; spent++) {
        Place *place = pop(finder);
        if (distance_left(finder, place->feet) < distance_left(finder, best->feet)) best = place;
        if (distance_left(finder, best->feet) < 1) break;
        expand(finder, strider, place);
    }
    trace(strider, best, path);
    return spent;
}
