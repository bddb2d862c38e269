#include "terrain/overview.h"

#include <math.h>

#include "terrain/biomes.h"
#include "terrain/trees.h"

static int middle_of(Range range) {
    return (range.low + range.high + 1) / 2;
}

static void describe_trees(const Terrain *terrain, const Sites *sites, int index,
                           OverviewSample *sample) {
    const Preset *preset = &terrain->preset;
    const Chances *chances = &sites->at[index].biome->trees;
    const TreeKind *commonest = NULL;
    double left = 1, total_area = 0, largest_area = 0;
    for (int i = 0; i < chances->count; i++) {
        const TreeKind *kind = &preset->trees.items[chances->items[i].what];
        double chance =
            clamp_real(field_at(sites->values, chances->items[i].chance, index), 0, left);
        left -= chance;
        if (kind->leaves == MATERIAL_AIR) continue;
        double radius = (kind->radius.low + kind->radius.high + 1) / 2.0;
        double area = chance * M_PI * radius * radius;
        total_area += area;
        if (area <= largest_area) continue;
        commonest = kind;
        largest_area = area;
    }
    /* The more crowns there are, the more of each lies under another. */
    double layers = total_area / (preset->tree_spacing * preset->tree_spacing);
    sample->tree_cover = (uint8_t)(UINT8_MAX * layers / sqrt(1 + layers * layers));
    if (!commonest || sample->tree_cover == 0) return;
    Tree typical = tree_of_size(preset, commonest, (AshCell){0, sample->ground + 1, 0},
                                middle_of(commonest->height), middle_of(commonest->radius),
                                middle_of(commonest->crown_height));
    sample->leaves = typical.leaves;
    sample->crown_bottom = (int16_t)typical.crown_bottom;
    sample->crown_top = (int16_t)typical.crown_top;
}

static void describe_sites(const Terrain *terrain, const Sites *sites, OverviewSample *samples) {
    const AshBlock *blocks = terrain->preset.blocks.items;
    AshColor tints[SECTION_ROWS][TINT_COUNT];
    biomes_blend_tints(sites, &terrain->preset, tints);
    for (int i = 0; i < sites->count; i++) {
        const Site *site = &sites->at[i];
        bool dry = site_is_dry(site, terrain);
        samples[i] = (OverviewSample){
            .ground = (int16_t)site->top,
            .sea_level = (int16_t)terrain->preset.sea_level,
            .surface = blocks[sites_ground(sites, terrain, i, 0)],
            .below = blocks[sites_ground(sites, terrain, i, 1)],
            .sea = dry ? ASH_AIR : blocks[site->biome->sea_surface],
            .tints = {tints[i][TINT_GRASS], tints[i][TINT_FOLIAGE]},
        };
        if (dry) describe_trees(terrain, sites, i, &samples[i]);
    }
}

void terrain_overview(const Terrain *terrain, TerrainScratch *scratch, OverviewGrid grid,
                      OverviewSample *samples) {
    Sites *sites = &scratch->sites;
    int total = grid.width * grid.depth;
    for (int first = 0; first < total; first += MAX_SCATTERED_SITES) {
        int count = min_int(total - first, MAX_SCATTERED_SITES);
        for (int i = 0; i < count; i++) {
            sites->at[i].x = grid.x + (first + i) % grid.width * grid.step;
            sites->at[i].z = grid.z + (first + i) / grid.width * grid.step;
        }
        sites_of_scatter(sites, terrain, count);
        describe_sites(terrain, sites, &samples[first]);
    }
    if (terrain_is_custom(terrain)) custom_overview(terrain, &scratch->stack, grid, samples);
}
