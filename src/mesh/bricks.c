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

/* Whether a coordinate is its brick's last towards `side`, or `side` is along another axis. */
SIMD_INLINE bool is_outermost(int coordinate, int axis, int side) {
    return side / 2 != axis || coordinate % BRICK_SIZE == (side % 2 ? 0 : BRICK_SIZE - 1);
}

/* `leaving` is the open cells that have an open neighbour towards `side`. */
SIMD_KERNEL(gather_exits, (Bricks * exits, const CellMask *leaving, int side),
            (exits, leaving, side)) {
    uint32_t outermost_x = side == ASH_EAST ? 0x88888888 : side == ASH_WEST ? 0x11111111 : ~0U;
    for (int layer = 0; layer < BRICKS_ACROSS; layer++) {
        uint32_t rows[SECTION_SIZE] = {0};
        for (int y = layer * BRICK_SIZE; y < (layer + 1) * BRICK_SIZE; y++) {
            if (!is_outermost(y, 1, side)) continue;
            for (int z = 0; z < SECTION_SIZE; z++) rows[z] |= leaving->rows[row_index(y, z)];
        }
        for (int z = 0; z < SECTION_SIZE; z++) rows[z] = squeeze_row(rows[z] & outermost_x);
        uint64_t bricks = 0;
        for (int z = 0; z < SECTION_SIZE; z++) {
            if (is_outermost(z, 2, side))
                bricks |= (uint64_t)rows[z] << z / BRICK_SIZE * BRICKS_ACROSS;
        }
        exits->layers[layer] = bricks;
    }
}

void bricks_find_exits(Bricks exits[ASH_SIDE_COUNT], const Neighbourhood *around, int level) {
    const CellMask *opaque = neighbourhood_section(around, 0, level, 0)->opaque;
    CellMask open, leaving;
    for (int row = 0; row < SECTION_ROWS; row++) open.rows[row] = ~opaque->rows[row];
    for (int side = 0; side < ASH_SIDE_COUNT; side++) {
        Cover cover = {opaque, section_beside(around, level, side)->opaque};
        cover_find_exposed(&leaving, &open, cover, side);
        gather_exits(&exits[side], &leaving, side);
    }
}
