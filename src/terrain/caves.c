#include "terrain/caves.h"

#include <float.h>
#include <string.h>

#include "terrain/noise.h"

enum {
    STEP = LANES, /* blocks between lattice points along x and z */
    RISE = 4,     /* and along y */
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

/* Two layers of lattice points, RISE blocks apart. */
typedef struct Lattice {
    double x[CHANNEL_COUNT][LAYER_CAPACITY], z[CHANNEL_COUNT][LAYER_CAPACITY]; /* in noise cells */
    int count;                                                                 /* whole vectors */
    int side;
    float below[CHANNEL_COUNT][LAYER_CAPACITY], above[CHANNEL_COUNT][LAYER_CAPACITY];
} Lattice;

static double frequency_of(const Caves *caves, int channel) {
    return (channel == ROOM ? ROOM_FREQUENCY : 1) / caves->size;
}

/* A square of lattice points, x running fastest. */
static void place_lattice(Lattice *lattice, const Caves *caves, int32_t x, int32_t z, int side) {
    lattice->side = side;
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

/* The upper layer becomes the lower one, and a new one is taken at y. */
static void raise_lattice(Lattice *lattice, const Terrain *terrain, int y) {
    memcpy(lattice->below, lattice->above, sizeof lattice->below);
    const Caves *caves = &terrain->preset.caves;
    for (int c = 0; c < CHANNEL_COUNT; c++) {
        double heights[LAYER_CAPACITY], height = y * FLATTENING * frequency_of(caves, c);
        for (int i = 0; i < lattice->count; i++) heights[i] = height;
        uint32_t seed = (uint32_t)mix_bits(terrain_seed(terrain, FOR_CAVES) + (uint64_t)c);
        noise_fill_3d(seed, lattice->x[c], heights, lattice->z[c], lattice->count,
                      lattice->above[c]);
    }
    measure_room(caves, y, lattice->above[ROOM], lattice->count);
}

/* The values at the corners of a box of the lattice. Bit 0 of an index is x, 1 is z and 2 is y. */
typedef struct Corners {
    float channels[CHANNEL_COUNT][8];
} Corners;

/* False if no cell of the box can be hollow, as in most boxes. */
static bool read_corners(const Lattice *lattice, int x, int z, Corners *corners) {
    float least_squared = 0, most_room = 0;
    for (int c = 0; c < CHANNEL_COUNT; c++) {
        float low = FLT_MAX, high = -FLT_MAX;
        for (int i = 0; i < 8; i++) {
            int point = (z + (i >> 1 & 1)) * lattice->side + x + (i & 1);
            float value = corners->channels[c][i] =
                (i < 4 ? lattice->below : lattice->above)[c][point];
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        float from_zero = low > 0 ? low : high < 0 ? high : 0;
        if (c == ROOM) {
            most_room = high;
        } else {
            least_squared += from_zero * from_zero;
        }
    }
    return least_squared < most_room;
}

/* Fills rows[y][z] with a bit for each hollow cell along x, given the highest y that may be hollow
 * as ceiling[x][z]. All count from the box's lowest corner. Lanes run along z. */
SIMD_KERNEL(find_hollows, (const Corners *corners, const Ints *ceiling, Words *rows),
            (corners, ceiling, rows)) {
    const Floats south = (Floats){0, 1, 2, 3, 4, 5, 6, 7} / STEP;
    Floats edges[CHANNEL_COUNT][2][2]; /* [channel][y][x] */
    for (int c = 0; c < CHANNEL_COUNT; c++) {
        for (int i = 0; i < 4; i++) {
            const float *north = &corners->channels[c][i / 2 * 4 + i % 2];
            edges[c][i / 2][i % 2] = LERP(north[0], north[2], south);
        }
    }
    for (int y = 0; y < RISE; y++) {
        Floats west[CHANNEL_COUNT], east[CHANNEL_COUNT];
        for (int c = 0; c < CHANNEL_COUNT; c++) {
            west[c] = LERP(edges[c][0][0], edges[c][1][0], (float)y / RISE);
            east[c] = LERP(edges[c][0][1], edges[c][1][1], (float)y / RISE);
        }
        Words bits = {0};
        for (int x = 0; x < STEP; x++) {
            Floats values[CHANNEL_COUNT];
            for (int c = 0; c < CHANNEL_COUNT; c++)
                values[c] = LERP(west[c], east[c], (float)x / STEP);
            Floats squared = values[FIRST] * values[FIRST] + values[SECOND] * values[SECOND];
            bits |= (Words)((squared < values[ROOM]) & (ceiling[x] >= y)) & (1U << x);
        }
        rows[y] = bits;
    }
}

bool caves_open_at(const Terrain *terrain, const Site *site) {
    const Caves *caves = &terrain->preset.caves;
    if (site->top > site->cave_top || site->top < caves->y.low) return false;
    Lattice lattice = {0};
    place_lattice(&lattice, caves, site->x & -STEP, site->z & -STEP, 2);
    raise_lattice(&lattice, terrain, site->top & -RISE);
    raise_lattice(&lattice, terrain, (site->top & -RISE) + RISE);
    Corners corners;
    if (!read_corners(&lattice, 0, 0, &corners)) return false;
    Ints ceiling[STEP];
    for (int x = 0; x < STEP; x++) ceiling[x] = (Ints){0} + RISE;
    Words rows[RISE];
    find_hollows(&corners, ceiling, rows);
    return rows[site->top & (RISE - 1)][site->z & (STEP - 1)] >> (site->x & (STEP - 1)) & 1;
}

static int lowest_cave(const Preset *preset) {
    return max_int(preset->caves.y.low, preset->floor_y + 1);
}

/* `corner` is the box's lowest cell, with x and z counted from the column's. */
static void draw_box(const Preset *preset, const Sites *sites, const Corners *corners,
                     AshCell corner, Canvas *canvas) {
    Ints ceiling[STEP];
    for (int i = 0; i < STEP * STEP; i++) {
        int x = i % STEP, z = i / STEP;
        ceiling[x][z] = sites->at[row_index(corner.z + z, corner.x + x)].cave_top - corner.y;
    }
    Words rows[RISE];
    find_hollows(corners, ceiling, rows);
    for (int y = max_int(corner.y, lowest_cave(preset)); y < corner.y + RISE; y++) {
        Material filling = y <= preset->caves.lava_level ? preset->caves.lava : MATERIAL_AIR;
        for (int z = 0; z < STEP; z++) {
            uint32_t bits = rows[y - corner.y][z] << corner.x;
            if (bits) canvas_claim(canvas, filling, y, corner.z + z, bits);
        }
    }
}

void caves_draw(const Terrain *terrain, const Sites *sites, Canvas *canvas) {
    const Preset *preset = &terrain->preset;
    if (!preset->caves.present) return;
    int bottom = lowest_cave(preset) & -RISE, highest = ASH_MIN_Y;
    for (int i = 0; i < SECTION_ROWS; i++) highest = max_int(highest, sites->at[i].cave_top);
    Lattice lattice = {0};
    place_lattice(&lattice, &preset->caves, canvas->x, canvas->z, SIDE_POINTS);
    raise_lattice(&lattice, terrain, bottom);
    for (int y = bottom; y <= highest; y += RISE) {
        raise_lattice(&lattice, terrain, y + RISE);
        for (int z = 0; z < SIDE_POINTS - 1; z++) {
            for (int x = 0; x < SIDE_POINTS - 1; x++) {
                Corners corners;
                if (!read_corners(&lattice, x, z, &corners)) continue;
                draw_box(preset, sites, &corners, (AshCell){x * STEP, y, z * STEP}, canvas);
            }
        }
    }
}
