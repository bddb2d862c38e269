/* The mesher: blocks and light in, packed quads out.
 *
 * Visible faces are found a row at a time by shifting occupancy masks, then merged greedily where
 * their texture, light and occlusion agree. A Mesher is one thread's scratch memory. */
#ifndef MESH_MESHER_H
#define MESH_MESHER_H

#include "mesh/quad.h"
#include "voxel/light.h"

typedef struct Mesher Mesher;

typedef enum Detail {
    DETAIL_NEAR,   /* leaves are see-through, with more leaves behind them */
    DETAIL_MIDDLE, /* leaves become solid crowns */
    DETAIL_FAR,    /* and opaque blocks are merged coarsely too */
} Detail;

typedef struct MeshInput {
    const Neighbourhood *around;
    const BlockTable *table;
    /* Computed for `level`. NULL, for export, gives full sky light, no occlusion and no bricks. */
    const LightField *light;
    int level;
    Detail detail;
} MeshInput;

Mesher *mesher_create(void);
void mesher_free(Mesher *mesher);

/* Meshes one section of the middle column. NULL if it has nothing to draw. */
SectionMesh *mesher_build(Mesher *mesher, const MeshInput *input);

#endif
