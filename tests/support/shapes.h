/* A small grid of blocks of every kind of shape, for testing rays and sweeps without a world. */
#ifndef TESTS_SUPPORT_SHAPES_H
#define TESTS_SUPPORT_SHAPES_H

#include "support/check.h"
#include "voxel/block_reader.h"

enum { SHAPE_AIR, SHAPE_CUBE, SHAPE_WATER, SHAPE_SLAB, SHAPE_STAIR, SHAPE_FENCE, SHAPE_PLANT };
enum { SHAPE_COUNT = SHAPE_PLANT + 1, GRID_SIZE = 8, GRID_MAX_BOXES = 5 * 512 };

/* Everything outside it is air. */
typedef struct Grid {
    AshCell corner;
    AshBlock blocks[GRID_SIZE][GRID_SIZE][GRID_SIZE]; /* [x][y][z] */
} Grid;

/* One box of one block, counted from the grid's corner. */
typedef struct GridBox {
    AshCell cell;
    double min[AXIS_COUNT], max[AXIS_COUNT];
} GridBox;

/* At the origin, across it, far away and at the world's edges, in turn. */
void grid_randomize(Grid *grid, Random *random, int round, int percent_filled);

BlockReader grid_reader(Grid *grid);

/* A point counted from the grid's corner, in the world. */
AshVec3 grid_point(const Grid *grid, const double point[AXIS_COUNT]);

/* Lists every collision box or every outline box, and returns how many there are. */
int grid_list_boxes(Grid *grid, bool collision, GridBox boxes[GRID_MAX_BOXES]);

#endif
