/* What the engine knows about every block, as flat tables that never change once built.
 *
 * Shapes are resolved here into faces and boxes, so the mesher, the renderer and collision know
 * nothing of stairs or doors. Any thread may read a table. */
#ifndef CONTENT_BLOCK_TABLE_H
#define CONTENT_BLOCK_TABLE_H

#include "ashlar/world.h"

enum { MAX_FACES = 1 << 14 }; /* a quad names its face in 14 bits */
typedef uint16_t FaceId;

typedef enum Pass { PASS_OPAQUE, PASS_CUTOUT, PASS_TRANSLUCENT, PASS_COUNT } Pass;

/* Which of a column's biome colours multiplies a face. Fixed tints are baked into textures. */
typedef enum Tint { TINT_GRASS, TINT_FOLIAGE, TINT_COUNT, TINT_NONE = TINT_COUNT } Tint;

/* Stands for a side where no single one applies. */
enum { SIDE_ANY = ASH_SIDE_COUNT };

/* The two axes (0 is x) that a face towards `side` spans, so that u x v points outwards. */
static inline int side_axis_u(int side) {
    return (side / 2 + 1 + side % 2) % 3;
}

static inline int side_axis_v(int side) {
    return (side / 2 + 2 - side % 2) % 3;
}

enum FaceFlags {
    FACE_TWO_SIDED = 1 << 0, /* plants, fire and the surface of a liquid */
    FACE_GLOWS = 1 << 1,     /* drawn at full brightness */
    FACE_LIQUID = 1 << 2,    /* reflects the sky, if it is translucent */
};

/* A textured parallelogram in a cell: corner (a, b) lies at origin + a * edge_u + b * edge_v, and
 * its front is towards edge_u x edge_v. If `side` is not SIDE_ANY, the edges point up the axes
 * side_axis_u and side_axis_v. */
typedef struct Face {
    float origin[3], edge_u[3], edge_v[3]; /* blocks, from the cell's lowest corner */
    float uv_origin[2], uv_u[2], uv_v[2];  /* likewise in the texture; (0, 0) is its top left */
    uint16_t texture;                      /* index in the content's textures */
    uint8_t side;                          /* the way it faces, or SIDE_ANY if slanted */
    uint8_t pass;
    uint8_t tint;  /* in the opaque pass, the texture's alpha says which texels take it */
    uint8_t flags; /* FaceFlags */
    uint8_t shine; /* strength of highlights, 0 to 255 */
} Face;

/* A face of a block that is not a whole cube. */
typedef struct ModelFace {
    FaceId face;
    uint8_t hidden_by; /* the side whose opaque neighbour hides it, or SIDE_ANY */
    uint8_t needs;     /* bit n: only when joined to the neighbour on side n */
    uint8_t unless;    /* bit n: only when not joined there */
} ModelFace;

typedef struct ModelBox {
    float min[3], max[3]; /* blocks, from the cell's lowest corner; y is at most 1.5 */
    uint8_t needs;        /* as in ModelFace */
} ModelBox;

enum BlockFlags {
    BLOCK_OPAQUE = 1 << 0,      /* a cube that stops light and hides the faces beside it */
    BLOCK_CLEAR = 1 << 1,       /* lets direct sky through undimmed */
    BLOCK_EMITS = 1 << 2,       /* some channel of `emission` is above 0 */
    BLOCK_CUBE = 1 << 3,        /* drawn by `faces`; other blocks are drawn by `model` */
    BLOCK_LIQUID = 1 << 4,      /* also BLOCK_CUBE; rays pass through it */
    BLOCK_FOLIAGE = 1 << 5,     /* a cut-out cube that shows its inner faces only when near */
    BLOCK_PLANT = 1 << 6,       /* a small model that thins out with distance */
    BLOCK_SOLID = 1 << 7,       /* has collision boxes */
    BLOCK_REPLACEABLE = 1 << 8, /* placing a block overwrites it: air, liquids, tall grass */
    BLOCK_PLACEHOLDER = 1 << 9, /* keeps the name of a block that no pack defines */
    BLOCK_CLIMBABLE = 1 << 10,
};

/* One block with one value for each of its states. AshBlock indexes these. Between two cubes of
 * one type, other than foliage, no face is drawn. */
typedef struct BlockState {
    const char *name; /* "log[axis=x]"; states at their default are left out */
    uint16_t type;    /* index in the table's types */
    uint16_t flags;   /* BlockFlags */
    uint8_t emission[3];
    uint8_t join_group; /* not 0: joins its level neighbours of this group, and solid cubes */

    FaceId faces[ASH_SIDE_COUNT];
    /* For a liquid with none of its type above: lowered. For foliage far away: opaque. */
    FaceId other_faces[ASH_SIDE_COUNT];

    const ModelFace *model;
    const ModelBox *collision, *outline; /* what bodies hit; what rays pick */
    int model_count, collision_count, outline_count;
} BlockState;

typedef struct BlockType BlockType;
typedef struct BlockAlias BlockAlias;

typedef struct BlockTable {
    const BlockState *states; /* states[ASH_AIR] is air */
    const BlockType *types;
    const Face *faces;
    int state_count, type_count, face_count;
    const BlockAlias *aliases;
    int alias_count;
} BlockTable;

/* Reads "stone" or "log[axis=x]", through aliases. The error suggests the nearest name. */
bool block_table_find(const BlockTable *table, const char *name, AshBlock *block, AshError *error);

static inline bool block_has(const BlockTable *table, AshBlock block, unsigned flags) {
    return (table->states[block].flags & flags) != 0;
}

/* Whether a fence or pane reaches out to this neighbour. */
static inline bool block_joins(const BlockState *state, const BlockState *neighbour) {
    unsigned wall = BLOCK_CUBE | BLOCK_SOLID;
    if (!state->join_group) return false;
    return neighbour->join_group == state->join_group ||
           (neighbour->flags & (wall | BLOCK_FOLIAGE)) == wall;
}

#endif
