#include "terrain/sites.h"

#include <math.h>

#include "terrain/biomes.h"
#include "terrain/noise.h"

/* A slope needs only the first two. */
enum { EAST, SOUTH, WEST, NORTH, NEIGHBOUR_COUNT };
static const int STEP_X[NEIGHBOUR_COUNT] = {1, 0, -1, 0}, STEP_Z[NEIGHBOUR_COUNT] = {0, 1, 0, -1};

enum {
    SEA_BED_THICKNESS = 3, /* the least that is left between the sea and a cave under it */
    LEDGE_STEP = OVERHANG_SPAN / (LANES - 1),
    MAX_REACH = (OVERHANG_SPAN - LEDGE_STEP) / 2,
};

/* The graph's points are the sites, then whichever of their neighbours are not sites. */
typedef struct Points {
    int count;
    int16_t neighbours[SECTION_ROWS][NEIGHBOUR_COUNT];
    double heights[MAX_POINTS];
} Points;

uint64_t terrain_seed(const Terrain *terrain, Purpose purpose) {
    return mix_bits(mix_bits(terrain->seed) + purpose);
}

static void begin_points(Sites *sites, const Terrain *terrain, Points *points) {
    if (sites->node_capacity < terrain->preset.nodes.count) {
        free(sites->values);
        sites->node_capacity = terrain->preset.nodes.count;
        sites->values = NEW_ARRAY(NodeValues, sites->node_capacity);
    }
    for (int i = 0; i < sites->count; i++) {
        sites->values[NODE_X][i] = sites->at[i].x;
        sites->values[NODE_Z][i] = sites->at[i].z;
    }
    points->count = sites->count;
}

static void add_neighbour(Sites *sites, Points *points, int index, int side) {
    sites->values[NODE_X][points->count] = sites->at[index].x + STEP_X[side];
    sites->values[NODE_Z][points->count] = sites->at[index].z + STEP_Z[side];
    points->neighbours[index][side] = (int16_t)points->count++;
}

/* For heights within the world. */
static int block_at(double height) {
    return (int)(height - ASH_MIN_Y) + ASH_MIN_Y;
}

static void find_heights(Sites *sites, const Terrain *terrain, Points *points) {
    const Preset *preset = &terrain->preset;
    graph_run(preset, terrain_seed(terrain, FOR_FIELDS), FIRST_COMPUTED_NODE,
              preset->height_node_count, whole_vectors(points->count), sites->values);
    double *heights = points->heights;
    for (int i = 0; i < points->count; i++) {
        double height = field_at(sites->values, preset->height, i);
        heights[i] = clamp_real(height, preset->floor_y, MAX_GROUND_Y);
    }
    for (int i = 0; i < sites->count; i++) {
        const int16_t *beside = points->neighbours[i];
        double along_x = heights[beside[EAST]] - heights[i];
        double along_z = heights[beside[SOUTH]] - heights[i];
        sites->values[NODE_SLOPE][i] = sqrt(along_x * along_x + along_z * along_z);
    }
}

/* Near the surface, a cell is ground if it lies under the height as moved by 3D noise. The noise is
 * taken every few cells of height, one lane each. */
static void add_overhang(Site *site, const Terrain *terrain, double height, double reach) {
    const Overhangs *overhangs = &terrain->preset.overhangs;
    int bottom = divide_down(block_at(height) - MAX_REACH, LEDGE_STEP) * LEDGE_STEP;
    double x[LANES], y[LANES], z[LANES];
    for (int lane = 0; lane < LANES; lane++) {
        x[lane] = site->x / overhangs->size;
        y[lane] = (bottom + lane * LEDGE_STEP) / overhangs->thickness;
        z[lane] = site->z / overhangs->size;
    }
    float noise[LANES];
    noise_fill_3d((uint32_t)terrain_seed(terrain, FOR_OVERHANGS), x, y, z, LANES, noise);

    int lowest = block_at(height - reach) - bottom, highest = block_at(height + reach) - bottom;
    uint32_t ground = (uint32_t)bit_range(0, lowest);
    for (int cell = lowest + 1; cell <= highest; cell++) {
        const float *pair = &noise[cell / LEDGE_STEP];
        float shift = LERP(pair[0], pair[1], (float)(cell % LEDGE_STEP) / LEDGE_STEP);
        ground |= (uint32_t)(bottom + cell <= height + reach * shift) << cell;
    }
    int unbroken = lowest_bit(~ground);
    site->top = bottom + highest_bit(ground);
    site->solid_top = bottom + unbroken - 1;
    site->ledges = ground >> unbroken;
}

/* No liquid is generated over this height. */
static int highest_liquid(const Preset *preset) {
    return max_int(preset->sea_level, preset->caves.lava_level);
}

static int strata_depth(const Sites *sites, int index) {
    const Strata *strata = &sites->at[index].biome->strata;
    int depth = 0;
    for (int i = 0; i < strata->count; i++) depth += sites_depth(sites, index, &strata->items[i]);
    return depth;
}

/* Under and beside the sea, caves stay well below the bed and leave stone under the strata: a roof
 * of sand would fall in at the first touch, and let the sea after it. The same rule keeps the lava
 * in caves from meeting the open air. */
static int find_cave_top(const Sites *sites, const Preset *preset, const Points *points,
                         int index) {
    int top = sites->at[index].top;
    double roof = clamp_real(field_at(sites->values, preset->caves.roof, index), 0, MAX_GROUND_Y);
    int cave_top = min_int(top - (int)roof, preset->caves.y.high);
    double lowest = points->heights[index];
    for (int side = 0; side < NEIGHBOUR_COUNT; side++) {
        double beside = points->heights[points->neighbours[index][side]];
        if (beside < lowest) lowest = beside;
    }
    if (lowest >= highest_liquid(preset)) return cave_top;
    cave_top = min_int(cave_top, block_at(lowest) - SEA_BED_THICKNESS);
    return min_int(cave_top, top - strata_depth(sites, index) - 1);
}

static void shape_ground(Sites *sites, const Terrain *terrain, const Points *points, int index) {
    const Preset *preset = &terrain->preset;
    Site *site = &sites->at[index];
    double height = points->heights[index];
    site->top = site->solid_top = block_at(height);
    site->ledges = 0;

    /* Overhangs stay above every liquid, so they never open a way for one. */
    double room = height - max_int(highest_liquid(preset), preset->floor_y) - 1;
    double reach =
        clamp_real(field_at(sites->values, preset->overhangs.reach, index), 0, MAX_REACH);
    if (reach > 0 && room > 0) add_overhang(site, terrain, height, reach < room ? reach : room);
    site->cave_top = preset->caves.present ? find_cave_top(sites, preset, points, index) : NO_LEVEL;
}

static void complete_sites(Sites *sites, const Terrain *terrain, Points *points) {
    const Preset *preset = &terrain->preset;
    find_heights(sites, terrain, points);
    graph_run(preset, terrain_seed(terrain, FOR_FIELDS), preset->height_node_count,
              preset->nodes.count, whole_vectors(sites->count), sites->values);
    biomes_choose(sites, preset);
    for (int i = 0; i < sites->count; i++) shape_ground(sites, terrain, points, i);
}

void sites_of_column(Sites *sites, const Terrain *terrain, ColumnPos pos) {
    sites->count = SECTION_ROWS;
    for (int i = 0; i < SECTION_ROWS; i++) {
        sites->at[i].x = pos.x * SECTION_SIZE + i % SECTION_SIZE;
        sites->at[i].z = pos.z * SECTION_SIZE + i / SECTION_SIZE;
    }
    Points points;
    begin_points(sites, terrain, &points);
    for (int side = 0; side < NEIGHBOUR_COUNT; side++) {
        for (int i = 0; i < SECTION_ROWS; i++) {
            int x = i % SECTION_SIZE + STEP_X[side], z = i / SECTION_SIZE + STEP_Z[side];
            points.neighbours[i][side] = (int16_t)(z * SECTION_SIZE + x);
            if ((x | z) & ~SECTION_LAST) add_neighbour(sites, &points, i, side);
        }
    }
    complete_sites(sites, terrain, &points);
}

void sites_of_scatter(Sites *sites, const Terrain *terrain, int count) {
    sites->count = count;
    if (count == 0) return;
    Points points;
    begin_points(sites, terrain, &points);
    for (int i = 0; i < count; i++) {
        add_neighbour(sites, &points, i, EAST);
        add_neighbour(sites, &points, i, SOUTH);
        points.neighbours[i][WEST] = points.neighbours[i][NORTH] = (int16_t)i;
    }
    complete_sites(sites, terrain, &points);
}

void sites_free(Sites *sites) {
    free(sites->values);
}

Material sites_ground(const Sites *sites, const Terrain *terrain, int index, int depth) {
    const Site *site = &sites->at[index];
    if (site->top - depth <= terrain->preset.floor_y) return terrain->preset.floor;
    for (int i = 0; i < site->biome->strata.count; i++) {
        depth -= sites_depth(sites, index, &site->biome->strata.items[i]);
        if (depth < 0) return site->biome->strata.items[i].material;
    }
    return terrain->preset.stone;
}
