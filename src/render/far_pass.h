/* Distant terrain: all that lies between the view's distance and its horizon.
 * docs/distant-terrain.md explains how the parts fit. It runs on the renderer's thread. */
#ifndef RENDER_FAR_PASS_H
#define RENDER_FAR_PASS_H

#include "render/far_seam.h"
#include "render/far_tiles.h"
#include "render/frame.h"
#include "render/quad_runs.h"
#include "render/shaders.h"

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
} FarPass;

/* Keeps tiles coming for a camera. If `complete`, waits for all that it can see. Of the frame, only
 * the view and the size need be set. */
void far_pass_stream(FarPass *pass, AshWorld *world, const Frame *frame, const AshCamera *camera,
                     bool complete);

/* Draws round the columns of `store`. Call it after the opaque blocks, which hide much of it. */
void far_pass_draw(FarPass *pass, const Frame *frame, const MeshStore *store, ShaderSet *shaders,
                   unsigned features, DrawCount *count);

/* Leaves the pass empty. */
void far_pass_free(FarPass *pass);

#endif
