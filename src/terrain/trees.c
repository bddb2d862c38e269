#include "terrain/trees.h"

#include <math.h>

#include "terrain/caves.h"
#include "terrain/noise.h"

enum { HEADROOM = 3 };     /* the bare trunk that a tall tree keeps under its crown */
#define FULLER_CORNER 1.28 /* how much more area a full quarter of a crown has than a lean one */

Tree tree_of_size(const Preset *preset, const TreeKind *kind, AshCell base, int height, int radius,
                  int crown_height) {
    bool leafy = kind->leaves != MATERIAL_AIR;
    int top = base.y + height - 1, leaves_over_trunk = kind->shape == CROWN_CONE ? 2 : 1;
    return (Tree){
        .base = base,
        .trunk_height = leafy ? max_int(height - leaves_over_trunk, 0) : height,
        .trunk = preset->blocks.items[kind->trunk],
        .leaves = preset->blocks.items[kind->leaves],
        .shape = kind->shape,
        .radius = leafy ? radius : 0,
        .crown_bottom = max_int(top - crown_height + 1, base.y + min_int(height / 3, HEADROOM)),
        .crown_top = top,
        .kind = kind,
    };
}

static bool is_near_building(const Tree *tree, const Buildings *buildings) {
    Area trunk = area_of_point(tree->base.x, tree->base.z);
    for (int i = 0; i < buildings->count; i++) {
        if (areas_meet(area_grown(trunk, tree->radius + 1), buildings->items[i].area)) return true;
    }
    return false;
}

/* `dice` belong to the first `count` sites, whose places are set. */
static void grow_trees(const Terrain *terrain, TerrainScratch *scratch, Dice *dice, int count) {
    Sites *sites = &scratch->sites;
    sites_of_scatter(sites, terrain, count);
    for (int i = 0; i < count; i++) {
        const Site *site = &sites->at[i];
        int index = sites_draw(sites, i, &site->biome->trees, dice_fraction(&dice[i]));
        if (index < 0 || !site_is_dry(site, terrain) || caves_open_at(terrain, site)) continue;
        const TreeKind *kind = &terrain->preset.trees.items[index];
        int height = dice_in(&dice[i], kind->height), radius = dice_in(&dice[i], kind->radius);
        Tree tree = tree_of_size(&terrain->preset, kind, (AshCell){site->x, site->top + 1, site->z},
                                 height, radius, dice_in(&dice[i], kind->crown_height));
        tree.variation = dice_bits(&dice[i]);
        if (!is_near_building(&tree, &scratch->buildings)) ARRAY_PUSH(scratch->trees, tree);
    }
}

/* Trees come in the order of their squares, so overlapping crowns are settled alike everywhere. */
const Tree *terrain_trees(const Terrain *terrain, TerrainScratch *scratch, Area area, int *count) {
    structures_find(terrain, &scratch->sites, area_grown(area, MAX_CROWN_RADIUS + 1),
                    &scratch->buildings);
    *count = scratch->trees.count = 0;
    if (terrain->preset.trees.count == 0 || terrain_is_custom(terrain)) return NULL;
    int spacing = terrain->preset.tree_spacing, waiting = 0;
    Range within = {0, spacing - 2}; /* so that trunks never touch */
    uint64_t seed = terrain_seed(terrain, FOR_TREES);
    Dice dice[MAX_SCATTERED_SITES];
    int32_t first_x = divide_down(area.min_x, spacing) * spacing;
    int32_t first_z = divide_down(area.min_z, spacing) * spacing;
    for (int32_t z = first_z; z <= area.max_z; z += spacing) {
        for (int32_t x = first_x; x <= area.max_x; x += spacing) {
            Site *site = &scratch->sites.at[waiting];
            dice[waiting] = dice_at(seed, x, z);
            site->x = x + dice_in(&dice[waiting], within);
            site->z = z + dice_in(&dice[waiting], within);
            waiting += areas_meet(area, area_of_point(site->x, site->z));
            if (waiting < MAX_SCATTERED_SITES) continue;
            grow_trees(terrain, scratch, dice, waiting);
            waiting = 0;
        }
    }
    grow_trees(terrain, scratch, dice, waiting);
    *count = scratch->trees.count;
    return scratch->trees.items;
}

void trees_find_reaching(const Terrain *terrain, TerrainScratch *scratch, Area area) {
    int reach = 0, count;
    for (int i = 0; i < terrain->preset.trees.count; i++) {
        reach = max_int(reach, terrain->preset.trees.items[i].radius.high);
    }
    terrain_trees(terrain, scratch, area_grown(area, reach), &count);
}

/* How far a layer's leaves reach. A small round crown is only a body and a cap, since layers that
 * are alike merge into few quads. */
static double layer_radius(const Tree *tree, int y) {
    int layers = tree->crown_top - tree->crown_bottom + 1, from_top = tree->crown_top - y;
    int radius = tree->radius;
    if (tree->shape == CROWN_FLAT) return radius * (0.3 + 0.7 * (from_top + 1) / layers) + 0.4;
    if (tree->shape == CROWN_CONE) { /* in tiers: every second layer is drawn in */
        if (from_top == 0) return 0;
        double widening = (radius - 0.8) * (from_top - 1) / max_int(layers - 2, 1);
        return from_top % 2 ? 1.3 + widening : fmax(1, 0.5 + widening);
    }
    if (radius <= 2) return from_top < (layers + 2) / 3 ? radius - 0.5 : radius + 0.5;
    double rise = 1 - (from_top + 0.4) / (0.55 * layers); /* a ball, cut flat underneath */
    return (radius + 0.4) * sqrt(1 - rise * rise);
}

/* Fronds run along the axes and, less far, the diagonals. Each droops at its end. */
static bool palm_has_leaf(const Tree *tree, int from_top, int dx, int dz) {
    int out = max_int(abs(dx), abs(dz)), inner = min_int(abs(dx), abs(dz));
    if (inner != 0 && inner != out) return false;
    int length = inner == 0 ? tree->radius : (tree->radius + 1) / 2;
    if (from_top == 0) return out <= length / 2 && (inner == 0 || out < length);
    if (from_top == 1) return out >= length / 2 && out <= length && (inner > 0 || out < length);
    return from_top == 2 && inner == 0 && out >= length - 1 && out <= length && out > 1;
}

uint32_t tree_leaf_row(const Tree *tree, int y, int dz) {
    if (tree->leaves == ASH_AIR || y < tree->crown_bottom || y > tree->crown_top) return 0;
    if (abs(dz) > tree->radius) return 0;
    uint32_t bits = 0;
    if (tree->shape == CROWN_PALM) {
        for (int dx = -tree->radius; dx <= tree->radius; dx++) {
            bits |= (uint32_t)palm_has_leaf(tree, tree->crown_top - y, dx, dz)
                    << (dx + tree->radius);
        }
        return bits;
    }
    double radius = layer_radius(tree, y);
    for (int side = 0; side < 2 && abs(dz) <= radius; side++) {
        /* Each quarter of a crown is fuller or leaner at its corner than the next. */
        bool fuller = tree->shape != CROWN_CONE && (tree->variation >> (side * 2 + (dz > 0)) & 1);
        double limit = radius * radius * (fuller ? FULLER_CORNER : 1) - dz * dz;
        for (int dx = 0; dx <= radius && dx * dx <= limit; dx++) {
            bits |= 1U << (tree->radius + (side ? dx : -dx));
        }
    }
    return bits;
}

static void draw_crown(const Tree *tree, Canvas *canvas) {
    int first = max_int(-tree->radius, canvas->z - tree->base.z);
    int last = min_int(tree->radius, canvas->z + SECTION_LAST - tree->base.z);
    for (int y = tree->crown_bottom; y <= tree->crown_top; y++) {
        for (int dz = first; dz <= last; dz++) {
            AshCell start = {tree->base.x - tree->radius, y, tree->base.z + dz};
            canvas_claim_from(canvas, tree->kind->leaves, start, tree_leaf_row(tree, y, dz));
        }
    }
}

/* Trunks first, so that no crown cuts one. */
void trees_draw(const Tree *trees, int count, Canvas *canvas) {
    for (int i = 0; i < count; i++) {
        AshCell cell = trees[i].base;
        for (; cell.y < trees[i].base.y + trees[i].trunk_height; cell.y++) {
            canvas_claim_from(canvas, trees[i].kind->trunk, cell, 1);
        }
    }
    for (int i = 0; i < count; i++) draw_crown(&trees[i], canvas);
}
