/* The renderer's copy of the world: for each section that has a mesh, its layout and where its
 * quads are in the pool. */
#ifndef RENDER_BLOCKS_MESH_STORE_H
#define RENDER_BLOCKS_MESH_STORE_H

#include <math.h>

#include "base/map.h"
#include "render/blocks/quad_pool.h"
#include "world/stream.h"

typedef struct StoredSection {
    MeshLayout layout;
    QuadSpace space;
    Quad *quads;        /* a copy for the sieve, or NULL */
    Quad *translucent;  /* a copy to sort, or NULL if their order cannot matter */
    AshCell sorted_for; /* the eye's cell at the last sort, from the section's lowest corner */
} StoredSection;

typedef struct StoredColumn {
    ColumnPos pos;
    uint64_t levels; /* the sections that are not NULL; never 0 */
    StoredSection *sections[COLUMN_SECTIONS];
    float nearness; /* from 0, where distant terrain stands for it, to 1; see far_handover.h */
} StoredColumn;

/* The two halves of a handover: the share of a column's blocks that are left out, and the share of
 * the distant terrain there. */
static inline float column_blocks_missing(const StoredColumn *column) {
    return fmaxf(1 - 2 * column->nearness, 0);
}

static inline float column_tile_missing(const StoredColumn *column) {
    return fmaxf(2 * column->nearness - 1, 0);
}

/* Zero is empty. */
typedef struct MeshStore {
    Map columns; /* of StoredColumn, by column_key */
    QuadPool pool;
    int64_t quad_count;
    int64_t copy_allowance; /* more quads that sections may keep a copy of */
} MeshStore;

/* Uploads the update's meshes in place of the old ones. Returns the number of quads uploaded. */
int64_t mesh_store_apply(MeshStore *store, const MeshUpdate *update);

/* Leaves the store empty. */
void mesh_store_clear(MeshStore *store);

#endif
