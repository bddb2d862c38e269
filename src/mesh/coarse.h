/* Coarse merging, for faces too small or too hidden for their shading to be made out.
 *
 * Shapes and textures stay exact. But a rectangle may join faces of slightly different shade, and
 * takes their mean; and it may run on through solid blocks, where nobody can see it, to reach more
 * faces. That leaves a fraction of the quads of exact merging. */
#ifndef MESH_COARSE_H
#define MESH_COARSE_H

#include "mesh/slices.h"

enum { COARSE_TOLERANCE = 2 }; /* levels of light, and steps of tint, from the first face */

typedef struct Coarseness {
    const CellMask *hidden; /* cells whose face a rectangle may cover, since it cannot be seen */
    bool any_shade;         /* lifts the tolerance */
    bool is_inner;          /* the faces are inside a crown of leaves */
} Coarseness;

void coarse_merge(Draft *draft, const FaceSet *faces, const Coarseness *coarseness);

#endif
