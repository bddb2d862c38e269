/* A tile of distant terrain on the graphics card. */
#ifndef RENDER_FAR_MESH_H
#define RENDER_FAR_MESH_H

#include "mesh/far_tile.h"
#include "render/gpu/gl.h"

typedef enum FarPart { FAR_BOXES, FAR_CARDS, FAR_SHEET, FAR_PART_COUNT } FarPart;

typedef struct FarMeshPart {
    GLuint vertex_array, buffer, index_buffer;
    int index_count;
    int instance_count; /* 0 if the tile has no such part */
} FarMeshPart;

typedef struct FarMesh {
    FarPlace place;
    float bottom, top;
    FarHeights heights;
    GLuint texture;
    FarMeshPart parts[FAR_PART_COUNT];
    size_t bytes;
} FarMesh;

FarMesh *far_mesh_upload(const FarTile *tile);
void far_mesh_free(FarMesh *mesh); /* accepts NULL */

/* The y of the sheet at a place, given in blocks from the tile's corner. */
float far_mesh_height(const FarMesh *mesh, int x, int z);

#endif
