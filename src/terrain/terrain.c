#include "terrain/terrain.h"

#include "terrain/biomes.h"
#include "terrain/caves.h"
#include "terrain/trees.h"

char *terrain_resolve_preset(const AshContent *content, const char *source, AshError *error) {
    AshProblems problems = {0};
    char *text = preset_resolve(content, source, &problems);
    ash_problems_finish(&problems, error);
    return text;
}

Terrain *terrain_create(const char *preset, int64_t seed, const BlockTable *blocks,
                        AshError *error) {
    Terrain terrain = {.table = blocks, .seed = (uint64_t)seed};
    if (!preset_parse(&terrain.preset, preset, blocks, error)) return NULL;
    return memory_copy(&terrain, sizeof terrain);
}

void terrain_free(Terrain *terrain) {
    if (!terrain) return;
    preset_free(&terrain->preset);
    free(terrain->custom.blocks.items);
    free(terrain);
}

const AshBlock *terrain_blocks(const Terrain *terrain, int *count) {
    *count = terrain->preset.blocks.count;
    return terrain->preset.blocks.items;
}

const char *terrain_biome(const Terrain *terrain, TerrainScratch *scratch, int32_t x, int32_t z) {
    Site *site = &scratch->sites.at[0];
    site->x = x;
    site->z = z;
    sites_of_scatter(&scratch->sites, terrain, 1);
    return site->biome->name;
}

double terrain_creature_density(const Terrain *terrain) {
    return terrain->preset.creature_density;
}

TerrainScratch *terrain_scratch_create(void) {
    return NEW(TerrainScratch);
}

void terrain_scratch_free(TerrainScratch *scratch) {
    if (!scratch) return;
    sites_free(&scratch->sites);
    canvas_free(&scratch->canvas);
    free(scratch->buildings.items);
    free(scratch->trees.items);
    free(scratch->stack.runs.items);
    free(scratch);
}

static void store_tints(const Terrain *terrain, const Sites *sites, Column *column) {
    AshColor tints[SECTION_ROWS][TINT_COUNT];
    biomes_blend_tints(sites, &terrain->preset, tints);
    for (int tint = 0; tint < TINT_COUNT; tint++) {
        for (int i = 0; i < SECTION_ROWS; i++) column->tints[tint][i] = pack_tint(tints[i][tint]);
    }
}

void terrain_generate(const Terrain *terrain, TerrainScratch *scratch, Column *column) {
    Canvas *canvas = &scratch->canvas;
    Sites *sites = &scratch->sites;
    if (terrain_is_custom(terrain)) {
        custom_generate(terrain, &scratch->stack, column);
        sites_of_column(sites, terrain, column->pos);
        store_tints(terrain, sites, column);
        return;
    }
    Area area = area_of_column(column->pos);
    canvas->x = area.min_x;
    canvas->z = area.min_z;
    trees_find_reaching(terrain, scratch, area);
    sites_of_column(sites, terrain, column->pos);

    structures_draw(&scratch->buildings, sites, canvas);
    caves_draw(terrain, sites, canvas);
    ground_draw(&scratch->ground, terrain, sites, canvas);
    trees_draw(scratch->trees.items, scratch->trees.count, canvas);
    ground_draw_plants(&scratch->ground, terrain, sites, canvas);

    canvas_finish(canvas, &terrain->preset, terrain->table, column);
    store_tints(terrain, sites, column);
}
