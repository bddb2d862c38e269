/* What the player has done to one column, as far as it shows from a distance.
 *
 * Any thread may make a summary, and it never changes afterwards. */
#ifndef MESH_FAR_EDITS_H
#define MESH_FAR_EDITS_H

#include "base/memory.h"
#include "mesh/far_palette.h"
#include "terrain/overview.h"

/* The state of the land at one x and z. */
typedef struct EditedGround {
    int16_t ground; /* never above the generated ground: what is heaped on that counts as built */
    AshBlock surface, below;
    bool drained; /* the sea's top block is gone */
    bool felled;  /* so is whatever stood on the ground, such as a trunk */
} EditedGround;

typedef struct BuiltBox {
    int16_t min[3], max[3]; /* x and z from the column's corner; `max` is just outside */
    AshBlock block;         /* ASH_AIR for no box */
} BuiltBox;
typedef ARRAY(BuiltBox) BuiltBoxes;

enum { BUILT_LEVELS = SECTION_SHIFT + 1 };

typedef struct FarEdits {
    int references; /* for its owner to count */
    ColumnPos pos;
    EditedGround ground[SECTION_ROWS]; /* indexed by z * 32 + x */
    BuiltBoxes built[BUILT_LEVELS];    /* at level n, detail below 2^n blocks is lost */
} FarEdits;

/* Compares a column with what the terrain generates there. */
FarEdits *far_edits_find(const Terrain *terrain, TerrainScratch *scratch, const BlockTable *table,
                         const FarLook *palette, const Column *column);
void far_edits_free(FarEdits *edits); /* accepts NULL */

#endif
