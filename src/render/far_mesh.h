/* A tile of distant terrain on the graphics card. */
#ifndef RENDER_FAR_MESH_H
#define RENDER_FAR_MESH_H

#include "mesh/far_tile.h"
#include "render/gl.h"

/* The buffer holds the sheet's vertices and then the boxes. */
typedef struct FarMesh {
    FarPlace place;
    float bottom, top;
    FarHeights heights;
    GLuint texture, buffer, index_buffer;
    GLuint sheet_array, box_array;
    int index_count, box_count;
    size_t bytes;
} FarMesh;

/* A box is drawn as the three faces that can face the eye. */
enum { FAR_BOX_INDICES = 18 };

FarMesh *far_mesh_upload(const FarTile *tile);
void far_mesh_free(FarMesh *mesh); /* accepts NULL */

/* The y of the sheet at a place, given in blocks from the tile's corner. */
float far_mesh_height(const FarMesh *mesh, int x, int z);

#endif
