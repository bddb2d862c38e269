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
    int count, site_count;
    int16_t neighbours[SECTION_ROWS][NEIGHBOUR_COUNT];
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
    points->count = points->site_count = sites->count;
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

static void find_heights(Sites *sites, const Terrain *terrain, const Points *points) {
    const Preset *preset = &terrain->preset;
    graph_run(preset, terrain_seed(terrain, FOR_FIELDS), FIRST_COMPUTED_NODE,
              preset->height_node_count, whole_vectors(points->count), sites->values);
    double *heights = sites->heights;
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

static void shape_ground(Sites *sites, const Terrain *terrain) {
    const Preset *preset = &terrain->preset;
    /* Overhangs stay above every liquid, so they never open a way for one. */
    int lowest_ledge = max_int(highest_liquid(preset), preset->floor_y);
    for (int i = 0; i < sites->count; i++) {
        Site *site = &sites->at[i];
        double height = sites->heights[i], room = height - lowest_ledge - 1;
        site->top = site->solid_top = block_at(height);
        site->ledges = 0;
        site->cave_top = NO_LEVEL;
        double reach = field_at(sites->values, preset->overhangs.reach, i);
        if (reach > 0 && room > 0) {
            add_overhang(site, terrain, height,
                         clamp_real(reach < room ? reach : room, 0, MAX_REACH));
        }
    }
}

/* Under and beside the sea, caves stay well below the bed and leave stone under the strata: a roof
 * of sand would fall in at the first touch, and let the sea after it. The same rule keeps the lava
 * in caves from meeting the open air. */
static void find_cave_tops(Sites *sites, const Preset *preset, const Points *points) {
    const Caves caves = preset->caves;
    double shore = highest_liquid(preset);
    for (int i = 0; i < points->site_count; i++) {
        Site *site = &sites->at[i];
        double roof = clamp_real(field_at(sites->values, caves.roof, i), 0, MAX_GROUND_Y);
        site->cave_top = min_int(site->top - (int)roof, caves.y.high);
        double lowest = sites->heights[i];
        for (int side = 0; side < NEIGHBOUR_COUNT; side++) {
            double beside = sites->heights[points->neighbours[i][side]];
            if (beside < lowest) lowest = beside;
        }
        if (lowest >= shore) continue;
        int under_bed = block_at(lowest) - SEA_BED_THICKNESS;
        int under_strata = site->top - strata_depth(sites, i) - 1;
        site->cave_top = min_int(site->cave_top, min_int(under_bed, under_strata));
    }
}

static void complete_sites(Sites *sites, const Terrain *terrain, const Points *points) {
    const Preset *preset = &terrain->preset;
    find_heights(sites, terrain, points);
    graph_run(preset, terrain_seed(terrain, FOR_FIELDS), preset->height_node_count,
              preset->nodes.count, whole_vectors(sites->count), sites->values);
    shape_ground(sites, terrain);
    biomes_choose(sites, preset);
    if (preset->caves.present) find_cave_tops(sites, preset, points);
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
