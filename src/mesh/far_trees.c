/* The trees that the generator would grow, each in its place. At level 0 a crown is a few boxes,
 * and further out it is one card. */
#include <math.h>

#include "mesh/far_draft.h"

enum {
    DENSE_COVER = 70,  /* of 255: from here on, crowns hide the trunks behind them */
    UNDER_CROWN = 215, /* sky light, of 255 */
};

/* Blocks. A layer of leaves starts a new box if its width differs by this much. */
#define WIDTH_TOLERANCE 1.25F
#define WIDEST_TIP 4.0F /* a narrower part on top of a crown is only a card */
#define TRUNK_WIDTH 0.85F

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

static FarBox box_round_trunk(const FarDraft *draft, const Tree *tree, float width, int bottom,
                              int top) {
    FarPlace place = draft->tile->place;
    float x = (float)(tree->base.x - place.x) + 0.5F, z = (float)(tree->base.z - place.z) + 0.5F;
    return (FarBox){.min = {x - width / 2, (float)bottom, z - width / 2},
                    .max = {x + width / 2, (float)top, z + width / 2}};
}

static void add_crown_boxes(FarDraft *draft, const Tree *tree) {
    for (int bottom = tree->crown_bottom, top; bottom <= tree->crown_top; bottom = top) {
        float sum = layer_width(tree, bottom);
        for (top = bottom + 1; top <= tree->crown_top; top++) {
            float width = layer_width(tree, top);
            if (fabsf(width - sum / (float)(top - bottom)) > WIDTH_TOLERANCE) break;
            sum += width;
        }
        FarBox box = box_round_trunk(draft, tree, sum / (float)(top - bottom), bottom, top);
        bool is_tip = bottom > tree->crown_bottom && box.max[0] - box.min[0] < WIDEST_TIP;
        FarBoxes *parts = is_tip ? &draft->tile->cards : &draft->tile->boxes;
        ARRAY_PUSH(*parts, far_painted(draft, box, tree->leaves));
    }
}

/* The card narrows towards its top, so that it has the crown's area. */
static void add_crown_card(FarDraft *draft, const Tree *tree) {
    float widest = 1, sum = 0;
    for (int y = tree->crown_bottom; y <= tree->crown_top; y++) {
        float width = layer_width(tree, y);
        widest = fmaxf(widest, width);
        sum += width;
    }
    float mean = sum / (float)(tree->crown_top - tree->crown_bottom + 1);
    FarBox box = box_round_trunk(draft, tree, widest, tree->crown_bottom, tree->crown_top + 1);
    FarBox card = far_painted(draft, box, tree->leaves);
    card.side.a = (uint8_t)(UINT8_MAX * fminf(2 - 2 * mean / widest, 1));
    ARRAY_PUSH(draft->tile->cards, card);
}

/* It starts below its base, since the sheet is not exactly where the ground is. */
static void add_trunk(FarDraft *draft, const Tree *tree) {
    int top = tree->leaves == ASH_AIR ? tree->base.y + tree->trunk_height : tree->crown_bottom + 1;
    int bottom = tree->base.y - 1 - draft->tile->place.level;
    FarBox card = box_round_trunk(draft, tree, TRUNK_WIDTH, bottom, top);
    ARRAY_PUSH(draft->tile->cards, far_painted(draft, card, tree->trunk));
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

static void add_tree(FarDraft *draft, const Tree *tree) {
    FarPlace place = draft->tile->place;
    int cover = far_sample_near(draft, tree->base.x - place.x, tree->base.z - place.z)->tree_cover;
    bool in_canopy = place.level == FIRST_CANOPY_LEVEL && cover > STANDING_COVER;
    if (in_canopy && mix_bits(tree->variation) % (uint64_t)cover >= STANDING_COVER) return;
    if (place.level == 0 || cover < DENSE_COVER) add_trunk(draft, tree);
    if (tree->leaves == ASH_AIR) return;
    if (place.level < FIRST_CANOPY_LEVEL) add_shade(draft->tile, tree);
    if (place.level == 0) {
        add_crown_boxes(draft, tree);
    } else {
        add_crown_card(draft, tree);
    }
}

void far_add_trees(FarDraft *draft, TerrainScratch *scratch) {
    const FarSource *source = draft->source;
    FarPlace place = draft->tile->place;
    if (place.level > FIRST_CANOPY_LEVEL) return;
    int count;
    const Tree *trees = terrain_trees(source->terrain, scratch, far_area(place), &count);
    for (int i = 0; i < count; i++) {
        const EditedGround *edited = far_edited_ground(source, trees[i].base.x, trees[i].base.z);
        if (!edited || !edited->felled) add_tree(draft, &trees[i]);
    }
}
