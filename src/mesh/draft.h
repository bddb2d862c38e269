/* A mesh under construction: what the parts of the mesher share. */
#ifndef MESH_DRAFT_H
#define MESH_DRAFT_H

#include "base/memory.h"
#include "mesh/mesher.h"
#include "mesh/shade.h"

/* How a face looks. Faces merge only if they look the same. */
typedef struct Look {
    Corners corners;
    FaceId face;
    uint16_t tint;
    bool is_inner; /* inside a crown of leaves */
} Look;

typedef struct DraftQuad {
    Quad quad;
    int group;
} DraftQuad;

typedef struct Draft {
    MeshInput input;
    const Column *column;
    const Section *section;
    ARRAY(DraftQuad) quads; /* in the order they were found */
    int plant_quads;        /* see MeshLayout */
    ShadeGrid shades;
    uint64_t shaded_heights; /* bit y + 1: `shades` is filled at that height */
} Draft;

void draft_begin(Draft *draft, const MeshInput *input);

/* Readies `shades` for the faces of cells at the heights whose bits are set. */
void draft_shade_heights(Draft *draft, uint32_t heights);

/* Adds a quad that starts at `cell`, given as x, y, z. Returns its group. */
int draft_add(Draft *draft, const int cell[3], int width, int height, const Look *look);

/* Sorts the quads into their groups, keeping their order within each. NULL if there are none. */
SectionMesh *draft_finish(Draft *draft);

SIMD_INLINE uint16_t draft_tint(const Draft *draft, FaceId face, int x, int z) {
    int tint = draft->input.table->faces[face].tint;
    return tint == TINT_NONE ? WHITE_TINT : draft->column->tints[tint][z * SECTION_SIZE + x];
}

#endif
