/* Draws smooth terrain: one small grid, repeated over the patches that are in view.
 *
 * The vertex shader lifts each vertex by the shares in a texture that has a texel for each vertex.
 * They come from scene/smooth.h, as do the heights that bodies stand on. */
#ifndef RENDER_SCENE_SMOOTH_PASS_H
#define RENDER_SCENE_SMOOTH_PASS_H

#include "render/scene/entity_pass.h"

/* The shares at the vertices of one terrain. */
typedef struct Lattice {
    uint64_t stamp; /* of its blend map and size */
    GLuint texture;
} Lattice;

typedef struct Patch {
    float x, z; /* cells from the grid's corner */
    float distance;
} Patch;

/* Zero is ready for use. */
typedef struct SmoothPass {
    ModelMesh grid;
    MeshArt art;
    GLuint patch_buffer;
    ARRAY(Patch) patches;
    ARRAY(Lattice) lattices; /* in step with the scene's terrains */
} SmoothPass;

void smooth_pass_draw(SmoothPass *pass, Assets *assets, const MeshDraw *draw);
void smooth_pass_free(SmoothPass *pass);

#endif
