/* The land as seen from far away, straight from the preset, without making any blocks.
 *
 * Any thread may call these with a TerrainScratch of its own. A sample costs the same at any step.
 */
#ifndef TERRAIN_OVERVIEW_H
#define TERRAIN_OVERVIEW_H

#include "content/preset.h"
#include "terrain/terrain.h"

/* Columns of blocks, with both ends included. */
typedef struct Area {
    int32_t min_x, min_z, max_x, max_z;
} Area;

static inline Area area_of_point(int32_t x, int32_t z) {
    return (Area){x, z, x, z};
}

static inline Area area_of_column(ColumnPos pos) {
    int32_t x = pos.x * SECTION_SIZE, z = pos.z * SECTION_SIZE;
    return (Area){x, z, x + SECTION_LAST, z + SECTION_LAST};
}

static inline Area area_grown(Area area, int margin) {
    return (Area){area.min_x - margin, area.min_z - margin, area.max_x + margin,
                  area.max_z + margin};
}

static inline bool areas_meet(Area a, Area b) {
    return a.min_x <= b.max_x && b.min_x <= a.max_x && a.min_z <= b.max_z && b.min_z <= a.max_z;
}

/* Sample (i, j) is the column of blocks at (x + i * step, z + j * step). It may lie up to 100
 * million blocks outside the world. */
typedef struct OverviewGrid {
    int32_t x, z;
    int step, width, depth;
} OverviewGrid;

/* The ground is exactly that of terrain_generate, but for cave mouths and structures. */
typedef struct OverviewSample {
    int16_t ground;    /* y of the top block of ground */
    int16_t sea_level; /* y of the sea's top block */
    AshBlock surface;  /* the block at `ground` */
    AshBlock below;    /* the one under it */
    AshBlock sea;      /* the block at `sea_level`, such as water or ice; air where it is dry */
    AshColor tints[TINT_COUNT];

    /* The trees that are typical around here. */
    uint8_t tree_cover;              /* how much of the ground crowns hide: 0 to 255 */
    AshBlock leaves;                 /* of the commonest kind; air if the cover is 0 */
    int16_t crown_bottom, crown_top; /* y of its lowest and highest leaves */
} OverviewSample;

/* Fills width * depth samples, x running fastest. */
void terrain_overview(const Terrain *terrain, TerrainScratch *scratch, OverviewGrid grid,
                      OverviewSample *samples);

typedef struct Tree {
    AshCell base;           /* the lowest block of the trunk */
    int trunk_height;       /* it ends inside the crown */
    AshBlock trunk, leaves; /* air leaves for none, as on a cactus */
    CrownShape shape;
    int radius;                  /* leaves reach at most this far from the trunk along x and z */
    int crown_bottom, crown_top; /* y of the lowest and highest leaves */
    const TreeKind *kind;
    uint32_t variation; /* random bits that roughen the crown */
} Tree;

/* The trees whose trunks stand in an area. The list lasts until `scratch` is used again. */
const Tree *terrain_trees(const Terrain *terrain, TerrainScratch *scratch, Area area, int *count);

/* The leaves at height y, `dz` south of the trunk: bit n is the cell n - radius east of it. The
 * trunk and the ground take their own cells from these. */
uint32_t tree_leaf_row(const Tree *tree, int y, int dz);

#endif
