#include "terrain/structures.h"

#include "terrain/caves.h"
#include "terrain/noise.h"

enum { PROBES_A_SIDE = 3, PROBE_COUNT = PROBES_A_SIDE * PROBES_A_SIDE };

/* Looks at the ground under the corners, the edges and the middle, and sets the building's y. */
static bool find_footing(const Terrain *terrain, Sites *sites, Building *building) {
    const Structure *structure = building->structure;
    Area area = building->area;
    int width = area.max_x - area.min_x, depth = area.max_z - area.min_z;
    for (int i = 0; i < PROBE_COUNT; i++) {
        sites->at[i].x = area.min_x + width * (i % PROBES_A_SIDE) / (PROBES_A_SIDE - 1);
        sites->at[i].z = area.min_z + depth * (i / PROBES_A_SIDE) / (PROBES_A_SIDE - 1);
    }
    sites_of_scatter(sites, terrain, PROBE_COUNT);
    const Site *middle = &sites->at[PROBE_COUNT / 2];
    int lowest = middle->top, highest = middle->top;
    for (int i = 0; i < PROBE_COUNT; i++) {
        const Site *site = &sites->at[i];
        if (!site_is_dry(site, terrain) || caves_open_at(terrain, site)) return false;
        lowest = min_int(lowest, site->top);
        highest = max_int(highest, site->top);
    }
    building->y = middle->top + 1 - structure->sink;
    return (structure->biomes >> (middle->biome - terrain->preset.biomes.items) & 1) &&
           highest - lowest <= structure->max_slope * (max_int(width, depth) + 1) &&
           building->y > terrain->preset.floor_y;
}

/* Where a grid square's building would stand. False if chance leaves the square empty. */
static bool propose(const Terrain *terrain, int32_t grid_x, int32_t grid_z, Building *building) {
    const Structure *structure = building->structure;
    Dice dice = dice_at(terrain_seed(terrain, FOR_STRUCTURES) + structure->salt, grid_x, grid_z);
    building->quarter_turns = structure->turns ? dice_in(&dice, (Range){0, 3}) : 0;
    AshCell size = structure->template.size;
    bool sideways = building->quarter_turns % 2;
    int width = sideways ? size.z : size.x, depth = sideways ? size.x : size.z;
    int32_t x =
        grid_x * structure->spacing + dice_in(&dice, (Range){0, structure->spacing - width});
    int32_t z =
        grid_z * structure->spacing + dice_in(&dice, (Range){0, structure->spacing - depth});
    building->area = (Area){x, z, x + width - 1, z + depth - 1};
    return dice_fraction(&dice) < structure->chance;
}

void structures_find(const Terrain *terrain, Sites *sites, Area area, Buildings *buildings) {
    buildings->count = 0;
    for (int i = 0; i < terrain->preset.structures.count; i++) {
        Building building = {.structure = &terrain->preset.structures.items[i]};
        int spacing = building.structure->spacing;
        for (int32_t z = divide_down(area.min_z, spacing); z * spacing <= area.max_z; z++) {
            for (int32_t x = divide_down(area.min_x, spacing); x * spacing <= area.max_x; x++) {
                if (propose(terrain, x, z, &building) && areas_meet(building.area, area) &&
                    find_footing(terrain, sites, &building)) {
                    ARRAY_PUSH(*buildings, building);
                }
            }
        }
    }
}

/* The index in the template's lowest layer of what stands at (x, z). */
static int template_index(const Building *building, int32_t x, int32_t z) {
    Area area = building->area;
    int from_edge[4] = {x - area.min_x, z - area.min_z, area.max_x - x, area.max_z - z};
    int turns = building->quarter_turns;
    return from_edge[(turns + 1) % 4] * building->structure->template.size.x + from_edge[turns];
}

static void draw_at_site(const Building *building, const Site *site, Canvas *canvas) {
    const Structure *structure = building->structure;
    AshCell size = structure->template.size, cell = {site->x, 0, site->z};
    const int16_t *cells = &structure->template.cells[template_index(building, site->x, site->z)];
    for (int layer = 0; layer < size.y; layer++) {
        int material = cells[layer * size.x * size.z];
        cell.y = building->y + layer;
        if (material == TEMPLATE_KEEP) continue;
        canvas_claim_from(canvas, structure->turned[building->quarter_turns][material], cell, 1);
    }
    if (structure->foundation == MATERIAL_AIR || cells[0] <= MATERIAL_AIR) return;
    for (cell.y = site->solid_top + 1; cell.y < building->y; cell.y++) {
        canvas_claim_from(canvas, structure->foundation, cell, 1);
    }
}

void structures_draw(const Buildings *buildings, const Sites *sites, Canvas *canvas) {
    for (int b = 0; b < buildings->count; b++) {
        for (int i = 0; i < sites->count; i++) {
            const Site *site = &sites->at[i];
            if (areas_meet(buildings->items[b].area, area_of_point(site->x, site->z))) {
                draw_at_site(&buildings->items[b], site, canvas);
            }
        }
    }
}
