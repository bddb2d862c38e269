/* Distant terrain: all that lies between the view's distance and its horizon.
 * docs/distant-terrain.md explains how the parts fit. It runs on the renderer's thread. */
#ifndef RENDER_FAR_PASS_H
#define RENDER_FAR_PASS_H

#include "render/blocks/quad_runs.h"
#include "render/culling/sieve.h"
#include "render/far/far_handover.h"
#include "render/far/far_seam.h"
#include "render/far/far_tiles.h"
#include "render/frame.h"
#include "render/gpu/shaders.h"

typedef struct DrawnTile {
    ShownTile shown;
    bool cut; /* some of its pixels are left out: it meets near terrain, or is dissolving */
    int curtain_first, curtain_count; /* vertices */
} DrawnTile;

/* Zero is empty. */
typedef struct FarPass {
    FarView view;
    FarTiles tiles;
    FarSeam seam;
    ARRAY(DrawnTile) drawn;
    double streamed_at;   /* on the clock of ash_seconds */
    bool has_moved;       /* the eye; until it does, the first view fills in without fading */
    bool is_handing_over; /* some column is between near and distant terrain */
    bool flushes; /* so that the driver's threads fill in one batch while the next is set up */
} FarPass;

/* Keeps tiles coming for a camera, and settles which columns of `store` they stand for. If the
 * frame waits, so does this, for all that the camera can see. The frame need not be prepared. */
void far_pass_stream(FarPass *pass, AshWorld *world, MeshStore *store, const Frame *frame,
                     const AshCamera *camera);

/* Picks the tiles to draw round the columns of `store`. `sieve` is given only for a driver that
 * rasterises on the CPU, and holds this frame's near terrain. */
void far_pass_choose(FarPass *pass, const Frame *frame, const MeshStore *store, const Sieve *sieve);

/* Call it after the opaque blocks, which hide much of it. */
void far_pass_draw(const FarPass *pass, const Frame *frame, ShaderSet *shaders, unsigned features,
                   DrawCount *count);

/* A tile that has this part, or NULL, and a way to draw that alone: for rehearsals. With
 * FEATURE_CUTOUT, it is drawn as a tile that is cut. */
const FarMesh *far_pass_example(const FarPass *pass, FarPart part);
void far_pass_draw_example(const FarPass *pass, const Frame *frame, ShaderSet *shaders,
                           FarPart part, unsigned features);

/* Leaves the pass empty. */
void far_pass_free(FarPass *pass);

#endif
