/* A mesh under construction: what the parts of the mesher share. */
#ifndef MESH_DRAFT_H
#define MESH_DRAFT_H

#include "base/memory.h"
#include "mesh/mesher.h"
#include "mesh/seams.h"
#include "mesh/shade.h"

/* How a face looks. */
typedef struct Look {
    Corners corners;
    FaceId face;
    uint16_t tint;
    bool is_inner; /* inside a crown of leaves */
} Look;

typedef ARRAY(Quad) QuadList;

typedef struct Draft {
    MeshInput input;
    const Column *column;
    const Section *section;
    Seams seams;
    ShadeGrid shades;
    uint64_t shaded_heights; /* bit y + 1: `shades` is filled at that height */
    QuadList groups[GROUP_COUNT];
    CellMask drawn;  /* the cells that have faces; whoever adds quads marks them */
    int plant_quads; /* see MeshLayout */
} Draft;

void draft_begin(Draft *draft, const MeshInput *input);

/* Readies `shades` for the faces of cells at the heights whose bits are set. */
void draft_shade_heights(Draft *draft, uint32_t heights);

/* NULL if there are no quads. */
SectionMesh *draft_finish(Draft *draft);

SIMD_INLINE uint16_t draft_tint(const Draft *draft, FaceId face, int x, int z) {
    int tint = draft->input.table->faces[face].tint;
    return tint == TINT_NONE ? WHITE_TINT : draft->column->tints[tint][z * SECTION_SIZE + x];
}

/* One number to compare pairs of corners by: occlusion counts for most, then light. */
SIMD_INLINE uint32_t brightness_of(Shade a, Shade b) {
    return (((a & SHADE_LIGHT) + (b & SHADE_LIGHT)) * 0x01010101 >> 24) +
           ((~a >> 30) + (~b >> 30)) * 64;
}

/* Adds a quad that starts at `cell`, given as x, y, z. Returns its group. */
SIMD_INLINE int draft_add(Draft *draft, const int cell[3], int width, int height,
                          const Look *look) {
    const Shade *at = look->corners.at;
    /* Splitting along the brighter diagonal keeps a dark corner's shadow from streaking across. */
    bool split = brightness_of(at[1], at[3]) > brightness_of(at[0], at[2]);
    Quad quad = {.place = (uint32_t)(cell[0] | cell[1] << 5 | cell[2] << 10 |
                                     look->tint << QUAD_TINT_SHIFT | split << QUAD_SPLIT_SHIFT),
                 .shape = (uint32_t)((width - 1) | (height - 1) << 5) | (uint32_t)look->face
                                                                            << QUAD_FACE_SHIFT};
    for (int corner = 0; corner < 4; corner++) {
        quad.shape |= ~at[corner] >> 30 << (QUAD_OPENNESS_SHIFT + 2 * corner);
        quad.light[corner] = (uint16_t)((at[corner] & 0x0F0F) | (at[corner] >> 12 & 0xF0F0));
    }

    quad.place |= (uint32_t)look->is_inner << QUAD_INNER_SHIFT;

    const Face *face = &draft->input.table->faces[look->face];
    bool sunless = !(shade_any_corner(look->corners) & SHADE_SKY);
    bool buried = face->pass != PASS_TRANSLUCENT && (sunless || look->is_inner);
    int group = group_index(buried ? LAYER_BURIED : LAYER_EXPOSED, face->pass,
                            face->flags & FACE_TWO_SIDED ? SIDE_ANY : face->side);
    ARRAY_PUSH(draft->groups[group], quad);
    return group;
}

#endif
