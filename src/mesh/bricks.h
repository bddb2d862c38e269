/* A section seen coarsely, as 8 x 8 x 8 bricks of 4 x 4 x 4 cells, for working out what a camera
 * can see. */
#ifndef MESH_BRICKS_H
#define MESH_BRICKS_H

#include "base/numbers.h"
#include "voxel/column.h"

enum { BRICK_SIZE = 4, BRICKS_ACROSS = SECTION_SIZE / BRICK_SIZE };

/* A set of bricks: bit z * 8 + x of layers[y]. */
typedef struct Bricks {
    uint64_t layers[BRICKS_ACROSS];
} Bricks;

#define BRICKS_AT_X0 UINT64_C(0x0101010101010101)

/* Adds the bricks that hold any of a box of cells, with coordinates from 0 to 31. */
static inline void bricks_add_box(Bricks *bricks, AshBox cells) {
    uint64_t along_x = bit_range(cells.min.x / BRICK_SIZE, cells.max.x / BRICK_SIZE) * BRICKS_AT_X0;
    uint64_t along_z = bit_range(cells.min.z / BRICK_SIZE * BRICKS_ACROSS,
                                 (cells.max.z / BRICK_SIZE + 1) * BRICKS_ACROSS - 1);
    for (int y = cells.min.y / BRICK_SIZE; y <= cells.max.y / BRICK_SIZE; y++) {
        bricks->layers[y] |= along_x & along_z;
    }
}

void bricks_of_cells(Bricks *bricks, const CellMask *cells);

/* For each side, the bricks of the middle column's section that have an open cell on that side,
 * facing an open cell of the next brick. */
void bricks_find_exits(Bricks exits[ASH_SIDE_COUNT], const Neighbourhood *around, int level);

#endif
