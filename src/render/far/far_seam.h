/* Where near terrain ends and distant terrain begins.
 *
 * The far shaders leave out the columns that near terrain has taken over, and a curtain hangs from
 * the cut edge of the sheet, so that no line of sight slips between the two. */
#ifndef RENDER_FAR_SEAM_H
#define RENDER_FAR_SEAM_H

#include "render/blocks/mesh_store.h"
#include "render/far/far_mesh.h"
#include "render/frustum.h"

typedef struct CurtainVertex {
    FarVertex position;
    float rise; /* blocks above the sheet: always below 0, which tells the shader what it is */
} CurtainVertex;

/* Zero is empty. */
typedef struct FarSeam {
    ColumnPos first;     /* the corner of a square of columns whose rim is never near */
    int width;           /* of that square */
    ARRAY(uint8_t) cuts; /* how much of each column is left out, 0 to 255, x running fastest */
    ARRAY(CurtainVertex) curtain;
    GLuint texture, buffer, vertex_array;
} FarSeam;

typedef enum NearShare { NEAR_NONE, NEAR_SOME, NEAR_ALL } NearShare;

/* Finds the near columns, and empties the curtain. */
void far_seam_find(FarSeam *seam, const MeshStore *store, AshVec3 eye, double distance);

NearShare far_seam_share(const FarSeam *seam, Area area);

/* Adds the triangles of a tile's part of the curtain, which ends at y = `bottom`. */
void far_seam_hang_curtain(FarSeam *seam, const FarMesh *mesh, float bottom);

/* Uploads the curtain, and the columns as a texture that it leaves bound. */
void far_seam_upload(FarSeam *seam);

void far_seam_free(FarSeam *seam);

#endif
