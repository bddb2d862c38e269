/* Chooses where a new player starts: the best of many random places, tried ever further out. */
#include <math.h>

#include "terrain/caves.h"
#include "terrain/noise.h"
#include "terrain/trees.h"

enum {
    FIRST_RADIUS = 64,
    ROUNDS = 9, /* each reaches twice as far as the one before */
    ELBOW_ROOM = 1,
    NEARBY = 8,
};

/* What counts against a place. The preset's own dislike counts from 0 to 1. */
#define PER_NEARBY_TREE 0.06
#define PER_UNIT_OF_SLOPE 0.5
#define PER_BLOCK_OF_HEIGHT 0.004
#define PER_ROUND 0.12
#define CROWDED 10.0
#define UNDER_SEA 100.0

typedef struct Candidate {
    AshCell cell;
    double faults;
} Candidate;

static Candidate judge_site(const Terrain *terrain, const Sites *sites, int index) {
    const Preset *preset = &terrain->preset;
    const Site *site = &sites->at[index];
    Candidate candidate = {{site->x, max_int(site->top, preset->sea_level) + 1, site->z},
                           1 - clamp_real(field_at(sites->values, preset->spawn, index), 0, 1)};
    candidate.faults += sites->values[NODE_SLOPE][index] * PER_UNIT_OF_SLOPE;
    candidate.faults += candidate.cell.y * PER_BLOCK_OF_HEIGHT;
    if (site->top <= preset->sea_level) candidate.faults += CROWDED; /* at the water's edge */
    if (!site_is_dry(site, terrain)) candidate.faults += UNDER_SEA + preset->sea_level - site->top;
    if (caves_open_at(terrain, site)) candidate.faults += UNDER_SEA;
    return candidate;
}

/* Adds the faults that trees and buildings bring, and lifts the place over any that covers it. */
static void judge_surroundings(const Terrain *terrain, TerrainScratch *scratch,
                               Candidate *candidate) {
    AshCell *cell = &candidate->cell;
    Area spot = area_of_point(cell->x, cell->z);
    trees_find_reaching(terrain, scratch, area_grown(spot, NEARBY));
    for (int i = 0; i < scratch->trees.count; i++) {
        const Tree *tree = &scratch->trees.items[i];
        Area trunk = area_of_point(tree->base.x, tree->base.z);
        if (areas_meet(area_grown(trunk, NEARBY), spot)) candidate->faults += PER_NEARBY_TREE;
        if (areas_meet(area_grown(trunk, tree->radius + ELBOW_ROOM), spot)) {
            candidate->faults += CROWDED;
        }
        if (areas_meet(area_grown(trunk, tree->radius), spot)) {
            cell->y = max_int(cell->y, tree->crown_top + 1);
        }
    }
    for (int i = 0; i < scratch->buildings.count; i++) {
        const Building *building = &scratch->buildings.items[i];
        if (!areas_meet(building->area, spot)) continue;
        candidate->faults += CROWDED;
        cell->y = max_int(cell->y, building->y + building->structure->template.size.y);
    }
}

AshCell terrain_spawn(const Terrain *terrain, TerrainScratch *scratch) {
    if (terrain_is_custom(terrain)) return custom_spawn(terrain, &scratch->stack);
    Sites *sites = &scratch->sites;
    Dice dice = dice_at(terrain_seed(terrain, FOR_SPAWN), 0, 0);
    Candidate best = {.faults = HUGE_VAL}, candidates[MAX_SCATTERED_SITES];
    for (int round = 0; round < ROUNDS; round++) {
        Range reach = {-(FIRST_RADIUS << round), FIRST_RADIUS << round};
        for (int i = 0; i < MAX_SCATTERED_SITES; i++) {
            sites->at[i].x = dice_in(&dice, reach);
            sites->at[i].z = dice_in(&dice, reach);
        }
        sites_of_scatter(sites, terrain, MAX_SCATTERED_SITES);
        for (int i = 0; i < MAX_SCATTERED_SITES; i++) candidates[i] = judge_site(terrain, sites, i);
        for (int i = 0; i < MAX_SCATTERED_SITES; i++) {
            candidates[i].faults += round * PER_ROUND;
            if (candidates[i].faults >= best.faults) continue;
            judge_surroundings(terrain, scratch, &candidates[i]);
            if (candidates[i].faults < best.faults) best = candidates[i];
        }
    }
    /* A plant may be solid, such as a pumpkin. */
    Column *column = column_create(column_at(best.cell.x, best.cell.z));
    terrain_generate(terrain, scratch, column);
    AshCell cell = best.cell;
    while (block_has(terrain->table, column_get(column, cell.x, cell.y, cell.z), BLOCK_SOLID)) {
        cell.y++;
    }
    column_release(column);
    return cell;
}
