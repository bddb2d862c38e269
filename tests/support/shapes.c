#include "support/shapes.h"

#include <math.h>

static const ModelBox cube[] = {{{0, 0, 0}, {1, 1, 1}, 0}};
static const ModelBox plant[] = {{{0.125F, 0, 0.125F}, {0.875F, 0.75F, 0.875F}, 0}};
static const ModelBox stair[] = {{{0, 0, 0}, {1, 0.5F, 1}, 0}, {{0.5F, 0.5F, 0}, {1, 1, 1}, 0}};
static const ModelBox fence[] = {
    {{0.375F, 0, 0.375F}, {0.625F, 1.5F, 0.625F}, 0},
    {{0.625F, 0, 0.375F}, {1, 1.5F, 0.625F}, 1 << ASH_EAST},
    {{0, 0, 0.375F}, {0.375F, 1.5F, 0.625F}, 1 << ASH_WEST},
    {{0.375F, 0, 0.625F}, {0.625F, 1.5F, 1}, 1 << ASH_SOUTH},
    {{0.375F, 0, 0}, {0.625F, 1.5F, 0.375F}, 1 << ASH_NORTH},
};

#define SOLID(boxes, count)                                                                        \
    .collision = (boxes), .collision_count = (count), .outline = (boxes), .outline_count = (count)

static const BlockState states[SHAPE_COUNT] = {
    [SHAPE_CUBE] = {.flags = BLOCK_CUBE | BLOCK_SOLID, SOLID(cube, 1)},
    [SHAPE_WATER] = {.flags = BLOCK_CUBE | BLOCK_LIQUID, .outline = cube, .outline_count = 1},
    [SHAPE_SLAB] = {.flags = BLOCK_SOLID, SOLID(stair, 1)},
    [SHAPE_STAIR] = {.flags = BLOCK_SOLID, SOLID(stair, 2)},
    [SHAPE_FENCE] = {.flags = BLOCK_SOLID, .join_group = 1, SOLID(fence, 5)},
    [SHAPE_PLANT] = {.outline = plant, .outline_count = 1},
};

static const BlockTable table = {.states = states, .state_count = SHAPE_COUNT};

static AshBlock block_at(const Grid *grid, int64_t x, int64_t y, int64_t z) {
    bool within = x >= 0 && x < GRID_SIZE && y >= 0 && y < GRID_SIZE && z >= 0 && z < GRID_SIZE;
    return within ? grid->blocks[x][y][z] : ASH_AIR;
}

static AshBlock read_block(void *context, AshCell cell) {
    const Grid *grid = context;
    return block_at(grid, (int64_t)cell.x - grid->corner.x, (int64_t)cell.y - grid->corner.y,
                    (int64_t)cell.z - grid->corner.z);
}

BlockReader grid_reader(Grid *grid) {
    return (BlockReader){&table, read_block, grid};
}

static AshCell nth_cell(int index) {
    return (AshCell){index % GRID_SIZE, index / GRID_SIZE % GRID_SIZE,
                     index / GRID_SIZE / GRID_SIZE};
}

void grid_randomize(Grid *grid, Random *random, int round, int percent_filled) {
    static const AshCell corners[] = {
        {0, 0, 0},
        {-4, -4, -4},
        {999000000, 60, -999000000},
        {-ASH_MAX_XZ, ASH_MIN_Y, -ASH_MAX_XZ},
        {ASH_MAX_XZ + 1 - GRID_SIZE, ASH_MAX_Y + 1 - GRID_SIZE, ASH_MAX_XZ + 1 - GRID_SIZE},
    };
    grid->corner = corners[round % (int)(sizeof corners / sizeof *corners)];
    for (int i = 0; i < GRID_SIZE * GRID_SIZE * GRID_SIZE; i++) {
        AshCell at = nth_cell(i);
        bool filled = random_int(random, 1, 100) <= percent_filled;
        int block = filled ? random_int(random, SHAPE_CUBE, SHAPE_COUNT - 1) : SHAPE_AIR;
        grid->blocks[at.x][at.y][at.z] = (AshBlock)block;
    }
}

AshVec3 grid_point(const Grid *grid, const double point[AXIS_COUNT]) {
    return (AshVec3){grid->corner.x + point[0], grid->corner.y + point[1],
                     grid->corner.z + point[2]};
}

static bool is_joined(const Grid *grid, AshCell cell, unsigned needs) {
    if (needs == 0) return true;
    AshCell beside = ash_cell_beside(cell, (AshSide)__builtin_ctz(needs));
    AshBlock block = block_at(grid, beside.x, beside.y, beside.z);
    return block == SHAPE_FENCE || block == SHAPE_CUBE;
}

int grid_list_boxes(Grid *grid, bool collision, GridBox boxes[GRID_MAX_BOXES]) {
    int count = 0;
    for (int i = 0; i < GRID_SIZE * GRID_SIZE * GRID_SIZE; i++) {
        AshCell at = nth_cell(i);
        const BlockState *state = &states[grid->blocks[at.x][at.y][at.z]];
        if (state->flags & BLOCK_LIQUID) continue;
        for (int n = 0; n < (collision ? state->collision_count : state->outline_count); n++) {
            const ModelBox *box = &state->outline[n];
            if (!is_joined(grid, at, box->needs)) continue;
            double top = collision ? box->max[1] : fmin(box->max[1], 1);
            boxes[count++] = (GridBox){
                at,
                {at.x + (double)box->min[0], at.y + (double)box->min[1],
                 at.z + (double)box->min[2]},
                {at.x + (double)box->max[0], at.y + top, at.z + (double)box->max[2]},
            };
        }
    }
    return count;
}
