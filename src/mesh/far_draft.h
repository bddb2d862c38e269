/* A tile of distant terrain while it is being made, and the steps that make it. */
#ifndef MESH_FAR_DRAFT_H
#define MESH_FAR_DRAFT_H

#include "base/numbers.h"
#include "mesh/far_tile.h"

enum { FAR_SAMPLES = FAR_TEXELS + 2 * FAR_BORDER };

/* From this level on, forests are a canopy that is part of the ground's sheet. At this level
 * itself, real trees still stand for the first STANDING_COVER of 255. */
enum { FIRST_CANOPY_LEVEL = 2, STANDING_COVER = 16 };

typedef struct FarDraft {
    const FarSource *source;
    FarTile *tile;
    /* At the middle of each texel and of the border's, indexed by z and x. */
    OverviewSample samples[FAR_SAMPLES][FAR_SAMPLES];
    float surface[FAR_SAMPLES][FAR_SAMPLES]; /* y of the ground, sea or canopy */
} FarDraft;

/* The sample nearest to a block, given from the tile's corner. */
static inline const OverviewSample *far_sample_near(const FarDraft *draft, int x, int z) {
    int level = draft->tile->place.level;
    return &draft->samples[clamp_int((z >> level) + FAR_BORDER, 0, FAR_SAMPLES - 1)]
                          [clamp_int((x >> level) + FAR_BORDER, 0, FAR_SAMPLES - 1)];
}

/* NULL in a column that was never edited. */
static inline const EditedGround *far_edited_ground(const FarSource *source, int32_t x, int32_t z) {
    const FarEdits *edits = map_get(&source->edits, column_key(column_at(x, z)));
    return edits ? &edits->ground[(z & SECTION_LAST) * SECTION_SIZE + (x & SECTION_LAST)] : NULL;
}

/* Gives a box the colours of a block, and makes the tile's bounds hold it. */
FarBox far_painted(FarDraft *draft, FarBox box, AshBlock block);

/* Adds what the player has built, as boxes. Call it before the trees. */
void far_add_builds(FarDraft *draft);

/* Adds the real trees, and their shade to the texels. */
void far_add_trees(FarDraft *draft, TerrainScratch *scratch);

/* Makes the fewest triangles that stay within `tolerance` blocks of the tile's heights, and moves
 * the heights onto them. A skirt hangs from the edges down to the tile's bottom. */
void far_add_sheet(FarTile *tile, float tolerance);

#endif
