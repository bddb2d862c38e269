/* Greedy merging: turns a set of cube faces into as few rectangles as keep their look. */
#ifndef MESH_GREEDY_H
#define MESH_GREEDY_H

#include "mesh/draft.h"

typedef enum FaceSet {
    USUAL_FACES,
    LOWERED_FACES, /* the surface of a liquid */
    CROWN_FACES,   /* far foliage, which merges whatever the light between a quad's corners */
} FaceSet;

/* Adds to the draft the faces towards `side` of the `exposed` cells. */
void greedy_merge(Draft *draft, const CellMask *exposed, int side, FaceSet set);

#endif
