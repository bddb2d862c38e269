/* The mesher: blocks and light in, packed quads out.
 *
 * Visible faces are found a row at a time by shifting occupancy masks, then merged greedily where
 * their texture, light and occlusion agree. A Mesher is one thread's scratch memory. */
#ifndef MESH_MESHER_H
#define MESH_MESHER_H

#include "mesh/quad.h"
#include "voxel/light.h"

typedef struct Mesher Mesher;

typedef struct MeshInput {
    const Neighbourhood *around;
    const BlockTable *table;
    const LightField *light; /* computed for `level`; NULL gives full sky light and no occlusion */
    int level;
    /* Leaves become solid crowns with no inner faces, and faces in total darkness lose their
     * occlusion, which nobody can see from there. Both then merge far more. */
    bool is_far;
} MeshInput;

Mesher *mesher_create(void);
void mesher_free(Mesher *mesher);

/* Meshes one section of the middle column. NULL if it has nothing to draw. */
SectionMesh *mesher_build(Mesher *mesher, const MeshInput *input);

#endif
