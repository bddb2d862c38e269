/* A terrain preset as plain data: what src/terrain needs to make a world, already checked.
 *
 * A preset never changes once read, and any thread may use it. docs/terrain.md explains each
 * value under the name of its key. */
#ifndef CONTENT_PRESET_H
#define CONTENT_PRESET_H

#include "ashlar/image.h"
#include "ashlar/json.h"
#include "base/memory.h"
#include "content/content.h"

enum {
    MAX_NODES = 1024,
    MAX_BIOMES = 64,
    MAX_MATERIALS = 256,
    MAX_GROUND_Y = 950, /* leaves room above for a tree or a structure */
    MAX_TREE_HEIGHT = 48,
    MAX_CROWN_RADIUS = 8,
    MAX_TEMPLATE_SIDE = 64,
    NO_LEVEL = ASH_MIN_Y - 1, /* of a sea or lava that is not there */
};

/* An index in the preset's `blocks`. */
typedef uint8_t Material;
enum { MATERIAL_AIR = 0 };

/* The graph */

/* A number at every (x, z): offset + scale * the value of a node. A constant has a scale of 0, so
 * a zeroed field is the constant 0. */
typedef struct Field {
    int node;
    double scale, offset;
} Field;

/* The first three are also the indices of the only nodes of their kinds. */
typedef enum NodeKind {
    NODE_X,
    NODE_Z,
    NODE_SLOPE,
    NODE_PERLIN,
    NODE_SIMPLEX,
    NODE_CELLULAR,
    NODE_WHITE,
    NODE_IMAGE,
    NODE_CURVE,
    NODE_SINE,
    NODE_ABS,
    NODE_FLOOR,
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_MULTIPLY,
    NODE_DIVIDE,
    NODE_MIN,
    NODE_MAX,
    NODE_KIND_COUNT
} NodeKind;
enum { FIRST_COMPUTED_NODE = NODE_SLOPE + 1 };

typedef enum CellOutput { CELL_DISTANCE, CELL_EDGE, CELL_VALUE } CellOutput;

typedef struct Noise {
    uint32_t salt;
    int octaves;
    float roughness; /* each octave's strength over the one before */
    bool ridged;
    CellOutput output;
} Noise;

typedef struct ImageSource {
    AshImage image;
    double weights[3];
    bool strongest; /* gives the index of the strongest channel instead of the weighted sum */
    bool smooth;
} ImageSource;

typedef struct CurvePoint {
    double input, output;
} CurvePoint;

typedef struct Node {
    NodeKind kind;
    Field inputs[2]; /* of earlier nodes; for noise and images, the position to read */
    double size;     /* blocks to a noise cell or a pixel; a sine's period */
    Noise noise;
    ImageSource picture;
    CurvePoint *points;
    int point_count;
} Node;

/* Biomes */

typedef struct Condition {
    Field field;
    double above, below;
    double sharpness; /* 1 over the width of the band across which tints fade */
} Condition;

typedef struct Stratum {
    Material material;
    Field depth;
} Stratum;
typedef ARRAY(Stratum) Strata;

/* One outcome of a draw: a material or the index of a tree kind. */
typedef struct Chance {
    int what;
    Field chance;
} Chance;
typedef ARRAY(Chance) Chances;

typedef struct Biome {
    char *name;
    int priority;
    ARRAY(Condition) conditions;
    Strata strata;
    Material sea_surface;
    bool tinted;
    AshColor tints[TINT_COUNT];
    Chances trees, plants;
} Biome;

/* What stands on the ground and lies in it */

typedef struct Range {
    int low, high; /* both included */
} Range;

typedef enum CrownShape { CROWN_ROUND, CROWN_CONE, CROWN_FLAT, CROWN_PALM } CrownShape;

typedef struct TreeKind {
    Material trunk, leaves; /* air leaves for none */
    CrownShape shape;
    Range height, radius, crown_height;
} TreeKind;

typedef struct Ore {
    Material material;
    Range y;
    double veins; /* in each 32 x 32 blocks */
    int size;
} Ore;

enum { TEMPLATE_KEEP = -1 };

typedef struct Template {
    AshCell size;
    int16_t *cells; /* a Material or TEMPLATE_KEEP; x runs fastest, then z, then y */
} Template;

typedef struct Structure {
    Template template;
    uint32_t salt;
    int spacing, sink;
    double chance, max_slope;
    uint64_t biomes; /* a bit for each */
    bool turns;
    Material turned[4][MAX_MATERIALS]; /* what the template's materials are after quarter turns */
    Material foundation;
} Structure;

typedef struct Caves {
    bool present;
    Range y;
    double size, width, chambers;
    Field roof;
    int lava_level;
    Material lava;
} Caves;

typedef struct Overhangs {
    Field reach;
    double size, thickness;
} Overhangs;

typedef struct Preset {
    ARRAY(AshBlock) blocks;
    ARRAY(Node) nodes;
    int height_node_count; /* the nodes that the height needs come first */
    Field height, spawn;
    int floor_y, sea_level;
    Material floor, stone, sea;
    Overhangs overhangs;
    Caves caves;
    ARRAY(Biome) biomes; /* in the order tried; the last has no conditions */
    ARRAY(TreeKind) trees;
    int tree_spacing;
    ARRAY(Ore) ores;
    ARRAY(Structure) structures;
    double creature_density;
} Preset;

/* Whether `source` is a file's path rather than a preset's name. */
bool preset_is_path(const char *source);

/* JSON that needs no other file, from a preset's name or a file's path. The caller frees it. NULL
 * if it added any problem. */
char *preset_resolve(const AshContent *content, const char *source, AshProblems *problems);

/* Adds every problem of a preset. */
void preset_check(const AshContent *content, const char *source, AshProblems *problems);

/* Reads the result of preset_resolve. After a failure there is nothing to free. */
bool preset_parse(Preset *preset, const char *text, const BlockTable *blocks, AshError *error);
void preset_free(Preset *preset);

#endif
