/* Makes distant leaves solid, quad by quad, for the sieve.
 *
 * The mesher gives see-through leaves to a whole section if any of it is near, so they reach well
 * past the distance at which their holes can be made out. A software rasteriser pays for every
 * layer of them, and they hide nothing from the sieve. */
#ifndef RENDER_CULLING_CROWNS_H
#define RENDER_CULLING_CROWNS_H

#include "base/memory.h"
#include "mesh/quad.h"

/* Zero is empty. */
typedef struct Crowns {
    const Face *faces;
    ARRAY(FaceId) solid_faces; /* for each face, its opaque twin if it is a leaf, or else itself */
    ARRAY(Quad) solid, cutout;
} Crowns;

void crowns_begin(Crowns *crowns, const BlockTable *table);

/* Adds cut-out quads to `solid` or to `cutout`, and drops the inner faces of distant crowns. `eye`
 * counts from their section's lowest corner. */
void crowns_divide(Crowns *crowns, const Quad *quads, uint32_t count, AshCell eye);

void crowns_free(Crowns *crowns);

#endif
