/* Finds the sections that no line of sight can reach, such as sealed and winding caves.
 *
 * A straight line never turns back along an axis. So from the eye's brick a flood runs outwards
 * only, once for each octant, through the exits that the mesher found between bricks. Every line of
 * sight stays inside that flood, so what the flood does not touch cannot be in the picture. */
#ifndef RENDER_CULLING_OCCLUSION_H
#define RENDER_CULLING_OCCLUSION_H

#include "render/culling/visibility.h"

/* For each layer, a bit for each level of a column that may be seen. */
typedef struct SeenLevels {
    uint64_t of_layer[LAYER_COUNT];
} SeenLevels;

typedef struct Occlusion {
    ColumnPos centre;
    int reach;        /* columns from the centre on each axis */
    SeenLevels *seen; /* a square of columns; the caller frees it */
} Occlusion;

/* The eye must be within the world's height, and not inside an opaque block. */
Occlusion occlusion_trace(const MeshStore *store, const Culling *culling);

SeenLevels occlusion_seen(const Occlusion *occlusion, ColumnPos pos);

#endif
