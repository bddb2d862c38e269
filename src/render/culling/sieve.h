/* Drops single quads that are hidden, for drivers that rasterise on the CPU.
 *
 * Such a driver spends some twenty times as long on a hidden quad as it takes to find out here that
 * it is hidden, and over a landscape most quads are. The picture stays the same, as long as there
 * is one sample a pixel. */
#ifndef RENDER_CULLING_SIEVE_H
#define RENDER_CULLING_SIEVE_H

#include "render/culling/coverage.h"
#include "render/culling/crowns.h"
#include "render/culling/visibility.h"
#include "render/frame.h"

/* Vectors in the picture's homogeneous coordinates: x and y in pixels times w, and w. */
typedef struct ProjectedFace {
    Four origin, edge_u, edge_v;
    bool covers, two_sided;
} ProjectedFace;

typedef struct Candidate {
    ScreenQuad screen;
    Quad quad;
    bool placed; /* otherwise it is too near to test */
} Candidate;

/* Zero is ready to begin. */
typedef struct Sieve {
    Coverage coverage;
    Crowns crowns;
    bool hides;    /* unless culling is switched off; crowns turn solid either way */
    bool is_whole; /* the section being sifted has all its blocks, and so may hide others */
    AshVec3 eye;
    Four axes[3];
    ARRAY(ProjectedFace) faces;
    ARRAY(Candidate) candidates;
    ARRAY(Quad) kept;
    ARRAY(StoredSection *) results;
} Sieve;

void sieve_begin(Sieve *sieve, const Frame *frame);

/* Gives what may show of a section's opaque and cut-out quads, as a section of its own that lasts
 * until sieve_end. Take sections from near to far. One that has no copy of its quads comes back as
 * it is. */
VisibleSection sieve_section(Sieve *sieve, const VisibleSection *visible, QuadPool *pool);

/* Whether the quads sifted in this frame hide all of a box. Its corners are offsets from the eye.
 */
bool sieve_hides_box(const Sieve *sieve, const vec3 min, const vec3 max);

void sieve_end(Sieve *sieve, QuadPool *pool);
void sieve_free(Sieve *sieve);

#endif
