/* Built blocks become boxes. A section starts as a grid with a box for each block. Each coarser
 * grid holds the tight bounds of eight cells of the last, so a thin tower stays thin. At every
 * level, boxes that continue one another are then joined. */
#include "mesh/far_edits.h"

#include <string.h>

#include "base/numbers.h"

enum { MOST_BOXES = 1024 }; /* in a column; a level that has more gives way to the next */

typedef struct Comparison {
    const BlockTable *table;
    const FarLook *palette;
    const Column *now, *generated;
    FarEdits *edits;
    AshBlock cells[SECTION_CELLS], generated_cells[SECTION_CELLS];
    BuiltBox grid[SECTION_CELLS], coarser[SECTION_CELLS / 8];
} Comparison;

static bool is_ground(const Comparison *comparison, AshBlock block) {
    unsigned flags = comparison->table->states[block].flags;
    return (flags & (BLOCK_CUBE | BLOCK_LIQUID)) == BLOCK_CUBE;
}

static bool differs(const Comparison *comparison, int x, int y, int z) {
    y = clamp_int(y, ASH_MIN_Y, ASH_MAX_Y);
    return column_get(comparison->now, x, y, z) != column_get(comparison->generated, x, y, z);
}

static EditedGround ground_at(const Comparison *comparison, int x, int z,
                              const OverviewSample *sample) {
    const Column *now = comparison->now;
    int y = sample->ground;
    while (y > ASH_MIN_Y && !is_ground(comparison, column_get(now, x, y, z))) y--;
    AshBlock surface = column_get(now, x, y, z);
    AshBlock below = column_get(now, x, max_int(y - 1, ASH_MIN_Y), z);
    return (EditedGround){(int16_t)y, surface, is_ground(comparison, below) ? below : surface,
                          .drained = differs(comparison, x, sample->sea_level, z),
                          .felled = differs(comparison, x, sample->ground + 1, z)};
}

/* False if nothing is built in the section. */
static bool fill_grid(Comparison *comparison, int level) {
    const Section *now = comparison->now->sections[level];
    if (section_is_air(now)) return false;
    section_unpack(now, comparison->cells);
    section_unpack(comparison->generated->sections[level], comparison->generated_cells);
    if (memcmp(comparison->cells, comparison->generated_cells, sizeof comparison->cells) == 0)
        return false;
    for (int i = 0; i < SECTION_CELLS; i++) {
        int16_t x = (int16_t)(i % SECTION_SIZE), z = (int16_t)(i % SECTION_ROWS / SECTION_SIZE);
        int16_t y = (int16_t)(level_bottom(level) + i / SECTION_ROWS);
        AshBlock block = comparison->cells[i];
        bool built = block != comparison->generated_cells[i] && comparison->palette[block].shown &&
                     y > comparison->edits->ground[i % SECTION_ROWS].ground;
        comparison->grid[i] = (BuiltBox){{x, y, z},
                                         {(int16_t)(x + 1), (int16_t)(y + 1), (int16_t)(z + 1)},
                                         built ? block : ASH_AIR};
    }
    return true;
}

/* The block that comes last, which is a highest one, gives its colour to the whole. */
static void enclose(BuiltBox *whole, const BuiltBox *part) {
    if (whole->block == ASH_AIR) *whole = *part;
    whole->block = part->block;
    for (int axis = 0; axis < 3; axis++) {
        whole->min[axis] = (int16_t)min_int(whole->min[axis], part->min[axis]);
        whole->max[axis] = (int16_t)max_int(whole->max[axis], part->max[axis]);
    }
}

/* `coarser` has half as many cells each way as `grid`, which has `size`. */
static void shrink_grid(const BuiltBox *grid, int size, BuiltBox *coarser) {
    int half = size / 2;
    memset(coarser, 0, (size_t)(half * half * half) * sizeof *coarser);
    for (int y = 0; y < size; y++) {
        for (int z = 0; z < size; z++) {
            BuiltBox *row = &coarser[(y / 2 * half + z / 2) * half];
            for (int x = 0; x < size; x++, grid++) {
                if (grid->block != ASH_AIR) enclose(&row[x / 2], grid);
            }
        }
    }
}

static bool continues(const BuiltBox *first, const BuiltBox *next, int along) {
    if (first->block != next->block || first->max[along] != next->min[along]) return false;
    for (int axis = 0; axis < 3; axis++) {
        if (axis == along) continue;
        if (first->min[axis] != next->min[axis] || first->max[axis] != next->max[axis])
            return false;
    }
    return true;
}

/* Each box moves on into the next cell if it continues there. This uses up the grid. */
static void join_boxes(BuiltBox *grid, int size, BuiltBoxes *boxes) {
    const int strides[3] = {1, size * size, size}, total = size * size * size;
    for (int axis = 0; axis < 3; axis++) {
        for (int i = 0; i + strides[axis] < total; i++) {
            BuiltBox *next = &grid[i + strides[axis]];
            if (grid[i].block == ASH_AIR || !continues(&grid[i], next, axis)) continue;
            next->min[axis] = grid[i].min[axis];
            grid[i].block = ASH_AIR;
        }
    }
    for (int i = 0; i < total; i++) {
        if (grid[i].block != ASH_AIR) ARRAY_PUSH(*boxes, grid[i]);
    }
}

static void add_section(Comparison *comparison) {
    BuiltBox *grid = comparison->grid, *spare = comparison->coarser;
    for (int level = 0; level < BUILT_LEVELS; level++) {
        int size = SECTION_SIZE >> level;
        if (size > 1) shrink_grid(grid, size, spare);
        join_boxes(grid, size, &comparison->edits->built[level]);
        BuiltBox *used = grid;
        grid = spare;
        spare = used;
    }
}

static void drop_crowded_levels(FarEdits *edits) {
    for (int level = BUILT_LEVELS - 2; level >= 0; level--) {
        BuiltBoxes *boxes = &edits->built[level], coarser = edits->built[level + 1];
        if (boxes->count <= MOST_BOXES) continue;
        free(boxes->items);
        *boxes = (BuiltBoxes){memory_copy(coarser.items, (size_t)coarser.count * sizeof(BuiltBox)),
                              coarser.count, coarser.count};
    }
}

FarEdits *far_edits_find(const Terrain *terrain, TerrainScratch *scratch, const BlockTable *table,
                         const FarLook *palette, const Column *column) {
    Column *generated = column_create(column->pos);
    terrain_generate(terrain, scratch, generated);
    OverviewSample samples[SECTION_ROWS];
    Area area = area_of_column(column->pos);
    terrain_overview(terrain, scratch,
                     (OverviewGrid){area.min_x, area.min_z, 1, SECTION_SIZE, SECTION_SIZE},
                     samples);

    FarEdits *edits = NEW(FarEdits);
    edits->pos = column->pos;
    Comparison *comparison = NEW(Comparison);
    comparison->table = table;
    comparison->palette = palette;
    comparison->now = column;
    comparison->generated = generated;
    comparison->edits = edits;
    for (int i = 0; i < SECTION_ROWS; i++)
        edits->ground[i] = ground_at(comparison, i % SECTION_SIZE, i / SECTION_SIZE, &samples[i]);
    for (int level = 0; level < COLUMN_SECTIONS; level++) {
        if (fill_grid(comparison, level)) add_section(comparison);
    }
    drop_crowded_levels(edits);
    free(comparison);
    column_release(generated);
    return edits;
}

void far_edits_free(FarEdits *edits) {
    if (!edits) return;
    for (int level = 0; level < BUILT_LEVELS; level++) free(edits->built[level].items);
    free(edits);
}
