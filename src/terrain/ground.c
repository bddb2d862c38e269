#include "terrain/ground.h"

#include <string.h>

#include "terrain/noise.h"

static uint32_t *layer_at(Ground *ground, int y) {
    return ground->rows[max_int(y - ground->lowest, 0)];
}

static void find_shape(Ground *ground, const Sites *sites) {
    int lowest = ASH_MAX_Y, highest = ASH_MIN_Y;
    for (int i = 0; i < SECTION_ROWS; i++) {
        lowest = min_int(lowest, sites->at[i].solid_top);
        highest = max_int(highest, sites->at[i].top);
    }
    ground->lowest = lowest;
    ground->highest = highest;
    memset(ground->rows, 0, (size_t)(highest - lowest + 1) * sizeof ground->rows[0]);

    /* Mark each site's top, then let the marks run down. */
    for (int i = 0; i < SECTION_ROWS; i++) {
        ground->rows[sites->at[i].solid_top - lowest][i / SECTION_SIZE] |= 1U << i % SECTION_SIZE;
    }
    for (int layer = highest - lowest; layer > 0; layer--) {
        for (int z = 0; z < SECTION_SIZE; z++) ground->rows[layer - 1][z] |= ground->rows[layer][z];
    }
    for (int i = 0; i < SECTION_ROWS; i++) {
        for (uint64_t ledges = sites->at[i].ledges; ledges;) {
            int y = sites->at[i].solid_top + 1 + take_bit(&ledges);
            layer_at(ground, y)[i / SECTION_SIZE] |= 1U << i % SECTION_SIZE;
        }
    }
}

static void draw_strata(Ground *ground, const Terrain *terrain, const Sites *sites, int index,
                        Canvas *canvas) {
    const Site *site = &sites->at[index];
    int z = index / SECTION_SIZE, y = site->top;
    uint32_t bit = 1U << index % SECTION_SIZE;
    for (int i = 0; i < site->biome->strata.count; i++) {
        const Stratum *stratum = &site->biome->strata.items[i];
        int end = max_int(y - sites_depth(sites, index, stratum), terrain->preset.floor_y);
        for (; y > end; y--) {
            canvas_claim(canvas, stratum->material, y, z, layer_at(ground, y)[z] & bit);
        }
    }
}

/* A vein is a random walk that stays in its column. It claims what strata and caves have left. */
static void draw_vein(Ground *ground, const Ore *ore, Dice *dice, Canvas *canvas) {
    AshCell cell = {dice_in(dice, (Range){0, SECTION_LAST}), 0, 0};
    cell.y = dice_in(dice, ore->y);
    cell.z = dice_in(dice, (Range){0, SECTION_LAST});
    for (int i = 0; i < ore->size && cell.y <= ground->highest; i++) {
        canvas_claim(canvas, ore->material, cell.y, cell.z,
                     layer_at(ground, cell.y)[cell.z] & 1U << cell.x);
        cell = ash_cell_beside(cell, (AshSide)dice_in(dice, (Range){0, ASH_SIDE_COUNT - 1}));
        cell = (AshCell){clamp_int(cell.x, 0, SECTION_LAST),
                         clamp_int(cell.y, ore->y.low, ore->y.high),
                         clamp_int(cell.z, 0, SECTION_LAST)};
    }
}

static void draw_ores(Ground *ground, const Terrain *terrain, Canvas *canvas) {
    const Preset *preset = &terrain->preset;
    for (int i = 0; i < preset->ores.count; i++) {
        Ore ore = preset->ores.items[i];
        ore.y.low = max_int(ore.y.low, preset->floor_y + 1);
        if (ore.y.low > ore.y.high) continue;
        Dice dice = dice_at(terrain_seed(terrain, FOR_ORES) + (uint64_t)i, canvas->x, canvas->z);
        int veins = (int)(ore.veins + dice_fraction(&dice));
        for (int vein = 0; vein < veins; vein++) draw_vein(ground, &ore, &dice, canvas);
    }
}

/* Comes after the ground, and takes whatever that left above the sea bed. */
static void draw_sea(Ground *ground, const Preset *preset, const Sites *sites, Canvas *canvas) {
    if (ground->lowest >= preset->sea_level) return;
    for (int i = 0; i < SECTION_ROWS; i++) {
        const Site *site = &sites->at[i];
        if (site->top >= preset->sea_level) continue;
        canvas_claim(canvas, site->biome->sea_surface, preset->sea_level, i / SECTION_SIZE,
                     1U << i % SECTION_SIZE);
    }
    for (int y = ground->lowest + 1; y < preset->sea_level; y++) {
        canvas_claim_layer(canvas, preset->sea, y, layer_at(ground, ground->lowest));
    }
}

void ground_draw(Ground *ground, const Terrain *terrain, const Sites *sites, Canvas *canvas) {
    const Preset *preset = &terrain->preset;
    find_shape(ground, sites);
    canvas_claim_layer(canvas, preset->floor, preset->floor_y, layer_at(ground, preset->floor_y));
    memset(ground->bare, 0, sizeof ground->bare);
    for (int i = 0; i < SECTION_ROWS; i++) {
        int z = i / SECTION_SIZE;
        ground->bare[z] |= canvas_claim(canvas, sites_ground(sites, terrain, i, 0),
                                        sites->at[i].top, z, 1U << i % SECTION_SIZE);
        draw_strata(ground, terrain, sites, i, canvas);
    }
    draw_ores(ground, terrain, canvas);
    for (int y = preset->floor_y + 1; y <= ground->highest; y++) {
        canvas_claim_layer(canvas, preset->stone, y, layer_at(ground, y));
    }
    draw_sea(ground, preset, sites, canvas);
}

void ground_draw_plants(const Ground *ground, const Terrain *terrain, const Sites *sites,
                        Canvas *canvas) {
    uint64_t seed = terrain_seed(terrain, FOR_PLANTS);
    for (int i = 0; i < SECTION_ROWS; i++) {
        const Site *site = &sites->at[i];
        int z = i / SECTION_SIZE;
        uint32_t bit = ground->bare[z] & 1U << i % SECTION_SIZE;
        if (!bit || !site_is_dry(site, terrain) || site->biome->plants.count == 0) continue;
        Dice dice = dice_at(seed, site->x, site->z);
        int plant = sites_draw(sites, i, &site->biome->plants, dice_fraction(&dice));
        if (plant >= 0) canvas_claim(canvas, (Material)plant, site->top + 1, z, bit);
    }
}
