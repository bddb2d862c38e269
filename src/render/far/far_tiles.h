/* Which tiles of distant terrain there are: quadtrees that are split more finely towards the eye.
 *
 * A square goes on showing what it has until all that replaces it has arrived, and the two then
 * dissolve into each other. After that the old tiles are freed, so memory does not grow. */
#ifndef RENDER_FAR_TILES_H
#define RENDER_FAR_TILES_H

#include "render/far/far_mesh.h"
#include "render/frustum.h"

typedef struct FarView {
    AshVec3 eye;
    Frustum frustum;
    double distance, horizon; /* blocks */
    double detail;            /* a square is split if it is nearer than this many of its sides */
    double altitude;          /* blocks that count as distance to every square */
    float step;               /* the share of a dissolve that passes in this frame */
    bool still;               /* a single picture: only what is in sight, and no dissolving */
} FarView;

/* A tile to draw, on the pixels whose dither value is at least `from` and below `to`. */
typedef struct ShownTile {
    const FarMesh *mesh;
    float from, to;
    float distance;
} ShownTile;

typedef struct FarNode FarNode;

typedef struct WantedTile {
    FarNode *node;
    double cost;
} WantedTile;

/* Zero is empty. */
typedef struct FarTiles {
    ARRAY(FarNode *) roots;
    ARRAY(WantedTile) wanted; /* missing or out of date, the most urgent first */
    ARRAY(ShownTile) shown;   /* from near to far, in sight or not */
    int needed, missing;      /* tiles that the view needs, and those of them not yet there */
    bool is_dissolving;
    size_t bytes;
} FarTiles;

/* Once a frame: takes tiles that are ready, orders more and lists those to show. Never waits. */
void far_tiles_update(FarTiles *tiles, AshWorld *world, const FarView *view);

void far_tiles_free(FarTiles *tiles);

/* The box round a tile's square and its trees, between two heights, as offsets from the eye. */
void far_view_bounds(const FarView *view, FarPlace place, float bottom, float top, vec3 min,
                     vec3 max);

#endif
