/* A square of distant terrain: a sheet of triangles for the ground, a picture to lay over it, and
 * boxes for what stands on it.
 *
 * Every tile takes the same number of samples from the preset, so a tile of the next level covers
 * four times the land for the same cost. Any thread may make one. */
#ifndef MESH_FAR_TILE_H
#define MESH_FAR_TILE_H

#include "base/map.h"
#include "mesh/far_edits.h"

enum {
    FAR_LEVELS = 8,
    FAR_TEXELS = 64, /* along a tile's edge; at level n a texel is 2^n blocks wide */
    FAR_CELLS = 32,  /* likewise, between the points that can become vertices */
    FAR_POINTS = FAR_CELLS + 1,
    FAR_BORDER = 2, /* texels round a tile whose land also affects it */
};

typedef struct FarPlace {
    int32_t x, z; /* of the lowest corner, in blocks: multiples of the size */
    int level;
} FarPlace;

static inline int far_size(FarPlace place) {
    return FAR_TEXELS << place.level;
}

static inline Area far_area(FarPlace place) {
    return (Area){place.x, place.z, place.x + far_size(place) - 1, place.z + far_size(place) - 1};
}

/* The blocks whose edits can change a tile. */
static inline Area far_reach(FarPlace place) {
    return area_grown(far_area(place), FAR_BORDER << place.level);
}

enum FarTexelFlags { FAR_SEA = 1 << 0, FAR_LIQUID = 1 << 1, FAR_GLOWS = 1 << 2 };

/* Repeated in far_ground.glsl. */
typedef struct FarTexel {
    AshColor top;   /* of the ground; alpha is the sky light on it */
    AshColor side;  /* of its steps and cliffs */
    AshColor cover; /* the sea or the canopy; alpha is how much it hides from above */
    int8_t normal_x, normal_z;
    uint8_t normal_y;
    uint8_t flags; /* FarTexelFlags */
} FarTexel;

/* In these two, x and z are blocks from the tile's corner, and y is the world's. */
typedef struct FarVertex {
    float x, y, z;
} FarVertex;

typedef struct FarBox {
    float min[3], max[3];
    AshColor top;  /* alpha is 255 if the box glows, else 0 */
    AshColor side; /* alpha is how much of its width a card loses towards its top */
} FarBox;
typedef ARRAY(FarBox) FarBoxes;

/* The height of a tile's sheet at each point, indexed by z and x. */
typedef struct FarHeights {
    float at[FAR_POINTS][FAR_POINTS];
} FarHeights;

typedef struct FarTile {
    FarPlace place;
    float bottom, top; /* y of all that it holds */
    FarHeights heights;
    FarTexel texels[FAR_TEXELS][FAR_TEXELS];
    ARRAY(FarVertex) vertices;
    ARRAY(uint16_t) indices;
    FarBoxes boxes;
    FarBoxes cards; /* boxes so small in the picture that a flat stand-in will do */
} FarTile;

typedef struct FarSource {
    const Terrain *terrain;
    const FarLook *palette;
    Map edits; /* of FarEdits, by column_key: the edited columns within the tile's reach */
} FarSource;

FarTile *far_tile_make(const FarSource *source, TerrainScratch *scratch, FarPlace place);
void far_tile_free(FarTile *tile); /* accepts NULL */

#endif
