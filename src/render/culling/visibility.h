/* Chooses the groups of quads that a camera, or the sun, may see. Culling never changes the
 * picture: it drops only what could not have shown. */
#ifndef RENDER_CULLING_VISIBILITY_H
#define RENDER_CULLING_VISIBILITY_H

#include "render/blocks/mesh_store.h"
#include "render/frustum.h"

/* Blocks added round a section's bounds, for quads that are grown to close pinholes. */
#define BOUNDS_MARGIN 0.125F

typedef struct Culling {
    AshVec3 eye;
    Frustum frustum;   /* round the eye */
    double distance;   /* blocks, measured level, beyond which fog hides everything */
    uint64_t groups;   /* a bit for each group that is wanted at all */
    bool by_facing;    /* drops the sides that face away from the eye */
    bool by_occlusion; /* drops what other blocks hide from the eye */
} Culling;

typedef struct VisibleSection {
    StoredSection *section;
    AshCell corner;          /* the section's lowest cell */
    int steps;               /* sections from the eye's own, along the axes */
    uint64_t groups;         /* a bit for each group to draw */
    uint32_t skipped_plants; /* quads to leave off the end of PLANT_GROUP */
    float missing;           /* the share of its blocks that a handover leaves out */
} VisibleSection;

typedef ARRAY(VisibleSection) VisibleSections;

/* Replaces the list's contents, in no particular order. */
void visibility_find(const MeshStore *store, const Culling *culling, VisibleSections *visible);

/* Masks of groups. */
#define ALL_GROUPS ((UINT64_C(1) << GROUP_COUNT) - 1)

static inline uint64_t groups_of_layer(int layer) {
    return ((UINT64_C(1) << PASS_COUNT * GROUP_SIDES) - 1) << group_index(layer, 0, 0);
}

static inline uint64_t groups_of_pass(int pass) {
    uint64_t exposed = ((UINT64_C(1) << GROUP_SIDES) - 1) << group_index(LAYER_EXPOSED, pass, 0);
    return exposed | exposed << group_index(LAYER_BURIED, 0, 0);
}

static inline uint64_t groups_of_side(int side) {
    return ALL_GROUPS / ((1 << GROUP_SIDES) - 1) << side;
}

/* Blocks from the eye to the nearest point of a column, measured level. */
double column_distance(ColumnPos pos, AshVec3 eye);

#endif
