#include <math.h>

#include "mesh/far_draft.h"
#include "terrain/sites.h"
#include "voxel/light.h"

#define SOIL_DEPTH 4.0F /* blocks, as in most presets */
#define LIQUID_HEIGHT 0.875F

/* Blocks by which the sheet may miss the ground: a part that hides the steps between blocks, and a
 * part for each block that a texel spans. */
#define STEP_TOLERANCE 0.35F
#define TEXEL_TOLERANCE 0.32F

/* Samples */

static void apply_edits(const EditedGround *edited, OverviewSample *sample) {
    if (edited->felled) sample->tree_cover = 0;
    if (edited->drained) sample->sea = ASH_AIR;
    sample->ground = edited->ground;
    sample->surface = edited->surface;
    sample->below = edited->below;
}

static int canopy_cover(const OverviewSample *sample, int level) {
    if (level < FIRST_CANOPY_LEVEL) return 0;
    return max_int(sample->tree_cover - (level == FIRST_CANOPY_LEVEL ? STANDING_COVER : 0), 0);
}

/* Scattered trees leave the sheet on the ground, and a closed forest lifts it to its crowns. */
static float canopy_height(const OverviewSample *sample, int level) {
    if (canopy_cover(sample, level) == 0) return 0;
    float closed = fminf(2.5F * (float)sample->tree_cover / UINT8_MAX, 1);
    int crown = level == FIRST_CANOPY_LEVEL ? sample->crown_bottom + 1 : sample->crown_top - 1;
    return closed * closed * (float)(crown - sample->ground);
}

static float surface_of(const OverviewSample *sample, const FarLook *palette, int level) {
    if (sample->sea == ASH_AIR) return (float)sample->ground + 1 + canopy_height(sample, level);
    return (float)sample->sea_level +
           (palette[sample->sea].flags & FACE_LIQUID ? LIQUID_HEIGHT : 1);
}

static void take_samples(FarDraft *draft, TerrainScratch *scratch) {
    const FarSource *source = draft->source;
    FarTile *tile = draft->tile;
    int step = 1 << tile->place.level, first = step / 2 - FAR_BORDER * step;
    OverviewGrid grid = {tile->place.x + first, tile->place.z + first, step, FAR_SAMPLES,
                         FAR_SAMPLES};
    terrain_overview(source->terrain, scratch, grid, (OverviewSample *)draft->samples);
    int lowest = ASH_MAX_Y;
    for (int z = 0; z < FAR_SAMPLES; z++) {
        for (int x = 0; x < FAR_SAMPLES; x++) {
            OverviewSample *sample = &draft->samples[z][x];
            const EditedGround *edited =
                far_edited_ground(source, grid.x + x * step, grid.z + z * step);
            if (edited) apply_edits(edited, sample);
            draft->surface[z][x] = surface_of(sample, source->palette, tile->place.level);
            lowest = min_int(lowest, sample->ground);
        }
    }
    tile->bottom = (float)(lowest - 2 * step);
}

/* A point lies between four samples, which the next tile has too. */
static void find_heights(FarDraft *draft) {
    FarTile *tile = draft->tile;
    tile->top = tile->bottom;
    for (int z = 0; z < FAR_POINTS; z++) {
        int row = FAR_BORDER + z * (FAR_TEXELS / FAR_CELLS);
        const float *north = draft->surface[row - 1], *south = draft->surface[row];
        for (int x = 0; x < FAR_POINTS; x++) {
            int east = FAR_BORDER + x * (FAR_TEXELS / FAR_CELLS), west = east - 1;
            tile->heights.at[z][x] = (north[west] + north[east] + south[west] + south[east]) / 4;
            tile->top = fmaxf(tile->top, tile->heights.at[z][x]);
        }
    }
}

/* Texels */

static AshColor mixed(AshColor from, AshColor to, float share) {
    return (AshColor){(uint8_t)((float)from.r + (float)(to.r - from.r) * share),
                      (uint8_t)((float)from.g + (float)(to.g - from.g) * share),
                      (uint8_t)((float)from.b + (float)(to.b - from.b) * share), from.a};
}

/* Blocks up for each block along. Whole blocks make short slopes rough, so fine levels look
 * further. */
static void find_slope(const FarDraft *draft, int x, int z, float *along_x, float *along_z) {
    int level = draft->tile->place.level, reach = level < 2 ? FAR_BORDER : 1;
    float run = (float)(2 * reach << level);
    *along_x = (draft->surface[z][x + reach] - draft->surface[z][x - reach]) / run;
    *along_z = (draft->surface[z + reach][x] - draft->surface[z - reach][x]) / run;
}

/* Steps of more than a block bare the soil under the surface, and cliffs the stone under that. */
static AshColor side_color(const FarSource *source, const OverviewSample *sample, float rise) {
    AshColor color = far_paint_color(&source->palette[sample->surface].side, sample->tints);
    if (rise <= 1) return color;
    AshColor below = far_paint_color(&source->palette[sample->below].side, sample->tints);
    color = mixed(below, color, 1 / rise);
    if (rise <= SOIL_DEPTH) return color;
    const Preset *preset = &source->terrain->preset;
    const FarLook *stone = &source->palette[preset->blocks.items[preset->stone]];
    float soil = SOIL_DEPTH / rise;
    return mixed(far_paint_color(&stone->side, sample->tints), color, soil * soil);
}

static void cover_with_sea(FarTexel *texel, const OverviewSample *sample, const FarLook *sea) {
    int light = max_int(MAX_LIGHT - (sample->sea_level - sample->ground), 0);
    texel->top.a = (uint8_t)(light * UINT8_MAX / MAX_LIGHT);
    texel->cover = far_paint_color(&sea->top, sample->tints);
    texel->flags = (uint8_t)(FAR_SEA | (sea->flags & FACE_LIQUID ? FAR_LIQUID : 0) |
                             (sea->flags & FACE_GLOWS ? FAR_GLOWS : 0));
}

static FarTexel texel_at(const FarDraft *draft, int x, int z) {
    const FarLook *palette = draft->source->palette;
    const OverviewSample *sample = &draft->samples[z][x];
    float along_x, along_z;
    find_slope(draft, x, z, &along_x, &along_z);
    float steepness = along_x * along_x + along_z * along_z, up = INT8_MAX / sqrtf(1 + steepness);
    FarTexel texel = {.top = far_paint_color(&palette[sample->surface].top, sample->tints),
                      .side = side_color(draft->source, sample, sqrtf(steepness)),
                      .normal_x = (int8_t)(-along_x * up),
                      .normal_z = (int8_t)(-along_z * up),
                      .normal_y = (uint8_t)up};
    texel.top.a = UINT8_MAX;
    if (sample->sea != ASH_AIR) {
        cover_with_sea(&texel, sample, &palette[sample->sea]);
    } else if (sample->tree_cover > 0) {
        texel.cover = far_paint_color(&palette[sample->leaves].top, sample->tints);
        texel.cover.a = (uint8_t)canopy_cover(sample, draft->tile->place.level);
    }
    return texel;
}

/* Boxes */

FarBox far_painted(FarDraft *draft, FarBox box, AshBlock block) {
    FarTile *tile = draft->tile;
    const FarLook *look = &draft->source->palette[block];
    const AshColor *tints = far_sample_near(draft, (int)box.min[0], (int)box.min[2])->tints;
    box.top = far_paint_color(&look->top, tints);
    box.top.a = look->flags & FACE_GLOWS ? UINT8_MAX : 0;
    box.side = far_paint_color(&look->side, tints);
    box.side.a = 0;
    tile->top = fmaxf(tile->top, box.max[1]);
    tile->bottom = fminf(tile->bottom, box.min[1]);
    return box;
}

FarTile *far_tile_make(const FarSource *source, TerrainScratch *scratch, FarPlace place) {
    FarTile *tile = NEW(FarTile);
    tile->place = place;
    FarDraft *draft = NEW(FarDraft);
    draft->source = source;
    draft->tile = tile;
    take_samples(draft, scratch);
    find_heights(draft);
    far_add_sheet(tile, STEP_TOLERANCE + TEXEL_TOLERANCE * (float)(1 << place.level));
    for (int z = 0; z < FAR_TEXELS; z++) {
        for (int x = 0; x < FAR_TEXELS; x++)
            tile->texels[z][x] = texel_at(draft, x + FAR_BORDER, z + FAR_BORDER);
    }
    far_add_builds(draft);
    far_add_trees(draft, scratch);
    free(draft);
    return tile;
}

void far_tile_free(FarTile *tile) {
    if (!tile) return;
    free(tile->vertices.items);
    free(tile->indices.items);
    free(tile->boxes.items);
    free(tile->cards.items);
    free(tile);
}
