#include "mesh/bricks.h"

#include "base/simd.h"
#include "mesh/cover.h"

/* One bit for each group of four in a row, set if any of them is. */
SIMD_INLINE uint32_t squeeze_row(uint32_t row) {
    row = (row | row >> 1 | row >> 2 | row >> 3) & 0x11111111;
    row = (row | row >> 3) & 0x03030303;
    row = (row | row >> 6) & 0x000F000F;
    return (row | row >> 12) & 0xFF;
}

/* Whether a coordinate is its brick's last towards `side`, or `side` is not along that axis. */
SIMD_INLINE bool is_outermost(int coordinate, int axis, int side) {
    return side / 2 != axis || coordinate % BRICK_SIZE == (side % 2 ? 0 : BRICK_SIZE - 1);
}

/* The bricks that have any of `cells` on their face towards `side`; for SIDE_ANY, anywhere. */
SIMD_KERNEL(gather_bricks, (Bricks * bricks, const CellMask *cells, int side),
            (bricks, cells, side)) {
    uint32_t outermost_x = side == ASH_EAST ? 0x88888888 : side == ASH_WEST ? 0x11111111 : ~0U;
    uint32_t outermost[SECTION_SIZE];
    for (int z = 0; z < SECTION_SIZE; z++)
        outermost[z] = is_outermost(z, 2, side) ? outermost_x : 0;
    for (int layer = 0; layer < BRICKS_ACROSS; layer++) {
        uint32_t rows[SECTION_SIZE] = {0};
        for (int y = layer * BRICK_SIZE; y < (layer + 1) * BRICK_SIZE; y++) {
            if (!is_outermost(y, 1, side)) continue;
            for (int z = 0; z < SECTION_SIZE; z++)
                rows[z] |= cells->rows[row_index(y, z)] & outermost[z];
        }
        uint8_t squeezed[BRICKS_ACROSS];
        for (int z = 0; z < BRICKS_ACROSS; z++) {
            const uint32_t *four = &rows[z * BRICK_SIZE];
            squeezed[z] = (uint8_t)squeeze_row(four[0] | four[1] | four[2] | four[3]);
        }
        bricks->layers[layer] = 0;
        for (int z = 0; z < BRICKS_ACROSS; z++)
            bricks->layers[layer] |= (uint64_t)squeezed[z] << z * BRICKS_ACROSS;
    }
}

void bricks_of_cells(Bricks *bricks, const CellMask *cells) {
    gather_bricks(bricks, cells, SIDE_ANY);
}

void bricks_find_exits(Bricks exits[ASH_SIDE_COUNT], const Neighbourhood *around, int level) {
    const CellMask *opaque = neighbourhood_section(around, 0, level, 0)->opaque;
    CellMask open, leaving;
    for (int row = 0; row < SECTION_ROWS; row++) open.rows[row] = ~opaque->rows[row];
    for (int side = 0; side < ASH_SIDE_COUNT; side++) {
        Cover cover = {opaque, section_beside(around, level, side)->opaque};
        cover_find_exposed(&leaving, &open, cover, side);
        gather_bricks(&exits[side], &leaving, side);
    }
}
