/* The trees that the generator would grow, each in its place, as a few boxes. */
#include <math.h>

#include "mesh/far_draft.h"

enum {
    LAST_TREE_LEVEL = 2,
    MOST_TREES = 320,  /* over a canopy; they only roughen it */
    DENSE_COVER = 110, /* of 255: here the trunks hide one another */
    /* Sky light, out of 255. */
    UNDER_CROWN = 215,
    CROWN_FOOT = 232,
    TRUNK_FOOT = 225,
};

/* Blocks by which the layers of a crown may differ in width and still be one box, by level. */
static const float WIDTH_TOLERANCE[LAST_TREE_LEVEL + 1] = {0.9F, 2.9F, INFINITY};

/* The side of a square that looks as large as a layer of leaves. */
static float layer_width(const Tree *tree, int y) {
    int leaves = 0;
    uint32_t outline = 0;
    for (int dz = -tree->radius; dz <= tree->radius; dz++) {
        uint32_t row = tree_leaf_row(tree, y, dz);
        leaves += count_bits(row);
        outline |= row;
    }
    return 0.8F * sqrtf((float)leaves) + 0.1F * (float)count_bits(outline);
}

static FarBox box_round_trunk(FarPlace place, const Tree *tree, float width, int bottom, int top) {
    float x = (float)(tree->base.x - place.x) + 0.5F, z = (float)(tree->base.z - place.z) + 0.5F;
    return (FarBox){.min = {x - width / 2, (float)bottom, z - width / 2},
                    .max = {x + width / 2, (float)top, z + width / 2}};
}

static void add_crown(FarDraft *draft, const Tree *tree) {
    FarPlace place = draft->tile->place;
    for (int bottom = tree->crown_bottom, top; bottom <= tree->crown_top; bottom = top) {
        float sum = layer_width(tree, bottom);
        for (top = bottom + 1; top <= tree->crown_top; top++) {
            float width = layer_width(tree, top);
            if (fabsf(width - sum / (float)(top - bottom)) > WIDTH_TOLERANCE[place.level]) break;
            sum += width;
        }
        FarBox box = box_round_trunk(place, tree, sum / (float)(top - bottom), bottom, top);
        far_add_box(draft, box, tree->leaves,
                    bottom == tree->crown_bottom ? CROWN_FOOT : UINT8_MAX);
    }
}

/* It starts below its base, since the sheet is not exactly where the ground is. */
static void add_trunk(FarDraft *draft, const Tree *tree) {
    int top = tree->leaves == ASH_AIR ? tree->base.y + tree->trunk_height : tree->crown_bottom;
    FarBox box = box_round_trunk(draft->tile->place, tree, 0.9F, tree->base.y - 2, top);
    far_add_box(draft, box, tree->trunk, TRUNK_FOOT);
}

static void add_shade(FarTile *tile, const Tree *tree) {
    int level = tile->place.level, radius = tree->radius;
    for (int dz = -radius; dz <= radius; dz++) {
        for (int dx = -radius; dx <= radius; dx++) {
            int x = (tree->base.x - tile->place.x + dx) >> level;
            int z = (tree->base.z - tile->place.z + dz) >> level;
            if (x < 0 || z < 0 || x >= FAR_TEXELS || z >= FAR_TEXELS) continue;
            if (dx * dx + dz * dz > radius * radius + (level == 0)) continue;
            AshColor *top = &tile->texels[z][x].top;
            top->a = (uint8_t)min_int(top->a, UNDER_CROWN);
        }
    }
}

static void add_tree(FarDraft *draft, const Tree *tree, bool thinned_out) {
    FarPlace place = draft->tile->place;
    const OverviewSample *sample =
        far_sample_near(draft, tree->base.x - place.x, tree->base.z - place.z);
    bool dense = sample->tree_cover > DENSE_COVER;
    if (place.level < FIRST_CANOPY_LEVEL) {
        if (place.level == 0 || !dense) add_trunk(draft, tree);
        add_shade(draft->tile, tree);
    } else if (thinned_out) {
        return;
    }
    if (tree->leaves != ASH_AIR) add_crown(draft, tree);
}

void far_add_trees(FarDraft *draft, TerrainScratch *scratch) {
    const FarSource *source = draft->source;
    FarPlace place = draft->tile->place;
    if (place.level > LAST_TREE_LEVEL) return;
    int count;
    const Tree *trees = terrain_trees(source->terrain, scratch, far_area(place), &count);
    for (const Tree *tree = trees; tree < trees + count; tree++) {
        const EditedGround *edited = far_edited_ground(source, tree->base.x, tree->base.z);
        if (edited && edited->felled) continue;
        add_tree(draft, tree, mix_bits(tree->variation) % (uint64_t)count >= MOST_TREES);
    }
}
