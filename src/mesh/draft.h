/* A mesh under construction: what the parts of the mesher share. */
#ifndef MESH_DRAFT_H
#define MESH_DRAFT_H

#include "base/memory.h"
#include "mesh/mesher.h"
#include "mesh/packing.h"
#include "mesh/seams.h"

/* How a face looks. */
typedef struct Look {
    Corners corners;
    FaceId face;
    uint16_t tint;
    bool is_inner; /* inside a crown of leaves */
} Look;

typedef ARRAY(Quad) QuadList;

/* What one entry of the section's palette shows on one side. */
typedef struct Paint {
    FaceId face;
    const uint16_t *tints;
    QuadList *groups[LAYER_COUNT];
} Paint;

typedef struct Draft {
    MeshInput input;
    const Column *column;
    const Section *section;
    Seams seams;
    ShadeGrid shades;
    uint64_t shaded_heights; /* bit y + 1: `shades` is filled at that height */
    QuadList groups[GROUP_COUNT];
    CellMask drawn;     /* the cells that have faces; whoever adds quads marks them */
    int plant_quads;    /* see MeshLayout */
    QuadList unpainted; /* this and the next are the greedy merge's scratch */
    ARRAY(Paint) paints;
} Draft;

extern const uint16_t WHITE_TINTS[SECTION_ROWS];

void draft_begin(Draft *draft, const MeshInput *input);

/* Readies `shades` for the faces of cells at the heights whose bits are set. */
void draft_shade_heights(Draft *draft, uint32_t heights);

/* NULL if there are no quads. */
SectionMesh *draft_finish(Draft *draft);

/* The tints that a face takes, indexed by z * 32 + x. */
SIMD_INLINE const uint16_t *draft_tints(const Draft *draft, FaceId face) {
    int tint = draft->input.table->faces[face].tint;
    return tint == TINT_NONE ? WHITE_TINTS : draft->column->tints[tint];
}

SIMD_INLINE int draft_group(const Draft *draft, FaceId id, Layer layer) {
    const Face *face = &draft->input.table->faces[id];
    return group_index(face->pass == PASS_TRANSLUCENT ? LAYER_EXPOSED : (int)layer, face->pass,
                       face->flags & FACE_TWO_SIDED ? SIDE_ANY : face->side);
}

/* Adds a quad that quad_make has placed. Returns its group. */
SIMD_INLINE int draft_add(Draft *draft, Quad quad, const Look *look) {
    quad = quad_painted(quad_shaded(quad, look->corners), look->face, look->tint);
    quad.place |= (uint32_t)look->is_inner << QUAD_INNER_SHIFT;
    int group = draft_group(draft, look->face, quad_layer(quad));
    ARRAY_PUSH(draft->groups[group], quad);
    return group;
}

#endif
