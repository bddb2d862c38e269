/* What the mesher hands to the renderer: 16-byte quads, sorted into groups. */
#ifndef MESH_QUAD_H
#define MESH_QUAD_H

#include "mesh/bricks.h"

/* A Face repeated `width` times along its u edge and `height` times along its v edge. Corners are
 * numbered anticlockwise from the front: (0, 0), (1, 0), (1, 1), (0, 1). Fields are listed from
 * the lowest bit. */
typedef struct Quad {
    /* x, y, z in the section: 5 bits each. Tint: 15 bits. 1 bit: split along 1-3, not 0-2.
     * 1 bit: inside a crown of leaves. */
    uint32_t place;
    /* width - 1, height - 1: 5 bits each. Openness: 2 bits a corner, 3 unoccluded. FaceId: 14. */
    uint32_t shape;
    /* For each corner: sky, red, green, blue, 4 bits each. */
    uint16_t light[4];
} Quad;

enum {
    QUAD_TINT_SHIFT = 15,
    QUAD_SPLIT_SHIFT = 30,
    QUAD_INNER_SHIFT = 31,
    QUAD_OPENNESS_SHIFT = 10,
    QUAD_FACE_SHIFT = 18,
};

static inline int quad_cell(Quad quad, int axis) {
    return (int)(quad.place >> 5 * axis & 31);
}

static inline int quad_width(Quad quad) {
    return (int)(quad.shape & 31) + 1;
}

static inline int quad_height(Quad quad) {
    return (int)(quad.shape >> 5 & 31) + 1;
}

static inline int quad_openness(Quad quad, int corner) {
    return (int)(quad.shape >> (QUAD_OPENNESS_SHIFT + 2 * corner) & 3);
}

static inline FaceId quad_face(Quad quad) {
    return (FaceId)(quad.shape >> QUAD_FACE_SHIFT);
}

/* Quads that no sky light reaches, and those inside a crown of leaves, are nearly always hidden
 * from outside. They are kept apart, to be culled apart and drawn last. Translucent quads all count
 * as exposed, so that they can be sorted as one list. */
typedef enum Layer { LAYER_EXPOSED, LAYER_BURIED, LAYER_COUNT } Layer;

/* A group holds the quads of one layer, pass and side. Slanted and two-sided faces are under
 * SIDE_ANY. */
enum { GROUP_SIDES = SIDE_ANY + 1, GROUP_COUNT = LAYER_COUNT * PASS_COUNT * GROUP_SIDES };

enum { PLANT_GROUP = (LAYER_EXPOSED * PASS_COUNT + PASS_CUTOUT) * GROUP_SIDES + SIDE_ANY };

static inline int group_index(int layer, int pass, int side) {
    return (layer * PASS_COUNT + pass) * GROUP_SIDES + side;
}

/* All of a section's mesh but the quads themselves, so that a renderer can keep a copy. */
typedef struct MeshLayout {
    uint32_t group_start[GROUP_COUNT + 1]; /* group g is quads [start[g], start[g + 1]) */
    uint8_t min[3], max[3];                /* the cells that have quads, inclusive */
    /* Translucent quads are merged only if every one faces up, so that height alone orders them.
     * Otherwise each lies within one cell. */
    bool translucent_is_level;
    /* PLANT_GROUP ends with this many quads of small plants, in an order that leaves them evenly
     * spread wherever the group is cut short. */
    uint32_t plant_quads;
    Bricks drawn[LAYER_COUNT];    /* where each layer has quads */
    Bricks exits[ASH_SIDE_COUNT]; /* where a line of sight can leave a brick towards each side */
} MeshLayout;

/* One allocation: free it with free(). */
typedef struct SectionMesh {
    MeshLayout layout;
    Quad quads[];
} SectionMesh;

static inline uint32_t mesh_quad_count(const MeshLayout *layout) {
    return layout->group_start[GROUP_COUNT];
}

#endif
