#include "terrain/caves.h"

#include "terrain/noise.h"

enum {
    STEP = 4, /* blocks between lattice points */
    SIDE_POINTS = SECTION_SIZE / STEP + 1,
    LAYER_CAPACITY = (SIDE_POINTS * SIDE_POINTS + LANES - 1) / LANES * LANES,
    TAPER = 6, /* caves narrow over this many blocks towards the ends of their range */
};

/* A cell is hollow where first^2 + second^2 < room. */
enum { FIRST, SECOND, ROOM, CHANNEL_COUNT };

#define FLATTENING 1.9     /* noise changes faster with height, so that tunnels can be walked */
#define NOISE_GRADIENT 1.1 /* typical change across a cell, where the noise is near zero */
#define ROOM_FREQUENCY 2.4 /* of the third noise, over that of the tunnels */
#define WIDTH_SWING 0.55F  /* how much the third noise widens and narrows a tunnel */
#define CHAMBER_SWELL 0.8F /* room gained for each unit of the third noise over its threshold */

typedef struct Lattice {
    double x[CHANNEL_COUNT][LAYER_CAPACITY], z[CHANNEL_COUNT][LAYER_CAPACITY]; /* in noise cells */
    int count;                                                                 /* whole vectors */
    float channels[CHANNEL_COUNT][LAYER_CAPACITY];
} Lattice;

static double frequency_of(const Caves *caves, int channel) {
    return (channel == ROOM ? ROOM_FREQUENCY : 1) / caves->size;
}

/* A square of lattice points, x running fastest. */
static void place_lattice(Lattice *lattice, const Caves *caves, int32_t x, int32_t z, int side) {
    lattice->count = whole_vectors(side * side);
    for (int i = 0; i < lattice->count; i++) {
        int32_t point_x = x + i % side * STEP, point_z = z + i / side * STEP;
        for (int c = 0; c < CHANNEL_COUNT; c++) {
            lattice->x[c][i] = point_x * frequency_of(caves, c);
            lattice->z[c][i] = point_z * frequency_of(caves, c);
        }
    }
}

/* Turns the third noise into room, at a layer's height. */
static void measure_room(const Caves *caves, int y, float *values, int count) {
    float radius = (float)(caves->width / 2 / caves->size * NOISE_GRADIENT * FLATTENING);
    float threshold = (float)(1 - caves->chambers), swell = threshold < 1 ? CHAMBER_SWELL : 0;
    int from_end = min_int(y - caves->y.low, caves->y.high - y) + 1;
    float taper = (float)clamp_int(from_end, 0, TAPER) / TAPER;
    for (int i = 0; i < count; i++) {
        float reach = radius * (1 + WIDTH_SWING * values[i]), excess = values[i] - threshold;
        values[i] = (reach * reach + (excess > 0 ? excess * swell : 0)) * taper;
    }
}

static void sample_lattice(Lattice *lattice, const Terrain *terrain, int y) {
    const Caves *caves = &terrain->preset.caves;
    for (int c = 0; c < CHANNEL_COUNT; c++) {
        double heights[LAYER_CAPACITY], height = y * FLATTENING * frequency_of(caves, c);
        for (int i = 0; i < lattice->count; i++) heights[i] = height;
        uint32_t seed = (uint32_t)mix_bits(terrain_seed(terrain, FOR_CAVES) + (uint64_t)c);
        noise_fill_3d(seed, lattice->x[c], heights, lattice->z[c], lattice->count,
                      lattice->channels[c]);
    }
    measure_room(caves, y, lattice->channels[ROOM], lattice->count);
}

SIMD_INLINE float lattice_fraction(int coordinate) {
    return (float)(coordinate & (STEP - 1)) / STEP;
}

/* Interpolates in the same order as caves_draw, to get the same bits: along z, x, then y. */
bool caves_open_at(const Terrain *terrain, const Site *site) {
    const Caves *caves = &terrain->preset.caves;
    if (!caves->present || site->top > site->cave_top || site->top < caves->y.low) return false;
    Lattice lattice;
    place_lattice(&lattice, caves, site->x & -STEP, site->z & -STEP, 2);
    float layers[2][CHANNEL_COUNT], values[CHANNEL_COUNT];
    for (int layer = 0; layer < 2; layer++) {
        sample_lattice(&lattice, terrain, (site->top & -STEP) + layer * STEP);
        for (int c = 0; c < CHANNEL_COUNT; c++) {
            const float *corners = lattice.channels[c];
            float west = LERP(corners[0], corners[2], lattice_fraction(site->z));
            float east = LERP(corners[1], corners[3], lattice_fraction(site->z));
            layers[layer][c] = LERP(west, east, lattice_fraction(site->x));
        }
    }
    for (int c = 0; c < CHANNEL_COUNT; c++) {
        values[c] = LERP(layers[0][c], layers[1][c], lattice_fraction(site->top));
    }
    return values[FIRST] * values[FIRST] + values[SECOND] * values[SECOND] < values[ROOM];
}

/* Every cell at the height of a lattice layer. Lanes run along z, so each builds a row of bits. */
typedef struct Sheet {
    float channels[CHANNEL_COUNT][SECTION_SIZE][SECTION_SIZE]; /* [x][z] */
} Sheet;

SIMD_KERNEL(spread_lattice, (const Lattice *lattice, Sheet *sheet), (lattice, sheet)) {
    for (int c = 0; c < CHANNEL_COUNT; c++) {
        float lines[SIDE_POINTS][SECTION_SIZE];
        for (int x = 0; x < SIDE_POINTS; x++) {
            for (int z = 0; z < SECTION_SIZE; z += STEP) {
                const float *north = &lattice->channels[c][z / STEP * SIDE_POINTS + x];
                for (int i = 0; i < STEP; i++) {
                    lines[x][z + i] = LERP(north[0], north[SIDE_POINTS], lattice_fraction(i));
                }
            }
        }
        for (int x = 0; x < SECTION_SIZE; x++) {
            for (int z = 0; z < SECTION_SIZE; z += LANES) {
                Floats west = *(Floats *)&lines[x / STEP][z],
                       east = *(Floats *)&lines[x / STEP + 1][z];
                *(Floats *)&sheet->channels[c][x][z] = LERP(west, east, lattice_fraction(x));
            }
        }
    }
}

typedef struct Ceiling {
    int32_t heights[SECTION_SIZE][SECTION_SIZE]; /* [x][z] */
} Ceiling;

SIMD_KERNEL(find_hollows,
            (const Sheet *below, const Sheet *above, const Ceiling *ceiling, int y, uint32_t *rows),
            (below, above, ceiling, y, rows)) {
    for (int z = 0; z < SECTION_SIZE; z += LANES) {
        Words bits = {0};
        for (int x = 0; x < SECTION_SIZE; x++) {
            Floats values[CHANNEL_COUNT];
            for (int c = 0; c < CHANNEL_COUNT; c++) {
                values[c] = LERP(*(const Floats *)&below->channels[c][x][z],
                                 *(const Floats *)&above->channels[c][x][z], lattice_fraction(y));
            }
            Floats squared = values[FIRST] * values[FIRST] + values[SECOND] * values[SECOND];
            Ints hollow = (squared < values[ROOM]) & (*(const Ints *)&ceiling->heights[x][z] >= y);
            bits |= (Words)hollow & (1U << x);
        }
        *(Words *)&rows[z] = bits;
    }
}

void caves_draw(const Terrain *terrain, const Sites *sites, Canvas *canvas) {
    const Caves *caves = &terrain->preset.caves;
    if (!caves->present) return;
    Ceiling ceiling;
    int lowest = max_int(caves->y.low, terrain->preset.floor_y + 1), highest = ASH_MIN_Y;
    for (int i = 0; i < SECTION_ROWS; i++) {
        ceiling.heights[i % SECTION_SIZE][i / SECTION_SIZE] = sites->at[i].cave_top;
        highest = max_int(highest, sites->at[i].cave_top);
    }
    Lattice lattice;
    Sheet sheets[2], *below = &sheets[0], *above = &sheets[1];
    place_lattice(&lattice, caves, canvas->x, canvas->z, SIDE_POINTS);
    sample_lattice(&lattice, terrain, lowest & -STEP);
    spread_lattice(&lattice, above);
    for (int y = lowest; y <= highest; y++) {
        if (y == lowest || y % STEP == 0) {
            Sheet *reused = below;
            below = above;
            above = reused;
            sample_lattice(&lattice, terrain, (y & -STEP) + STEP);
            spread_lattice(&lattice, above);
        }
        uint32_t rows[SECTION_SIZE];
        find_hollows(below, above, &ceiling, y, rows);
        canvas_claim_layer(canvas, y <= caves->lava_level ? caves->lava : MATERIAL_AIR, y, rows);
    }
}
