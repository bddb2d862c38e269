/* The shape of smooth terrain. Bodies and the renderer both take it from here, so they agree.
 *
 * Vertex (x, z) lies at x and z times the cell size. Each cell is two triangles, split from its
 * corner (x + 1, z) to its corner (x, z + 1). Use it on the scene's thread. */
#ifndef SCENE_SMOOTH_H
#define SCENE_SMOOTH_H

#include "ashlar/scene.h"
#include "content/file_watch.h"

typedef struct BlendMap {
    char *path;
    AshImage image; /* all red if there is no path, or no picture there */
    AshError fault; /* why not, if there is a path */
    FileWatch watch;
} BlendMap;

/* Zero is empty. */
typedef ARRAY(BlendMap) SmoothCache;

void smooth_cache_free(SmoothCache *cache);

/* Reads it on first use, and again when its file changes. It lasts until the next call. */
const BlendMap *smooth_blend_map(AshScene *scene, const AshSmoothTerrain *terrain);

/* The shares of red, green and blue at a vertex, for a map that spans `cells`. */
void smooth_vertex_blend(const BlendMap *map, int cells, int64_t x, int64_t z, vec3 blend);

/* False if its numbers are out of range: then it is neither drawn nor stood on. */
bool smooth_is_usable(const AshSmoothTerrain *terrain);

/* The surface of the scene's highest terrain. False if it has none. */
bool smooth_height(AshScene *scene, double x, double z, double *y);

/* The terrain that a line meets from above before `*distance`, which it then lowers; or zero. The
 * direction is one block long. */
AshEntity smooth_ray(AshScene *scene, AshVec3 origin, AshVec3 direction, double *distance);

#endif
