#include "mesh/cover.h"

#include "base/simd.h"

/* Along x, a neighbour is the next bit. */
SIMD_INLINE void expose_along_x(uint32_t *restrict out, const uint32_t *cells, Cover cover,
                                int side) {
    const uint32_t *within = cover.within->rows, *beyond = cover.beyond->rows;
    for (int row = 0; row < SECTION_ROWS; row++) {
        out[row] =
            cells[row] & ~(side == ASH_EAST ? within[row] >> 1 | beyond[row] << SECTION_LAST
                                            : within[row] << 1 | beyond[row] >> SECTION_LAST);
    }
}

/* Along y or z, it is in the row `step` away. Of every `period` rows, those at one end have
 * theirs at the other end, in the next section. */
SIMD_INLINE void expose_across_rows(uint32_t *restrict out, const uint32_t *cells, Cover cover,
                                    int step, int period) {
    int size = step > 0 ? step : -step;
    int inner = step > 0 ? 0 : size, outer = step > 0 ? period - size : 0;
    int wrap = step > 0 ? size - period : period - size;
    for (int row = inner; row < inner + SECTION_ROWS - size; row++) {
        out[row] = cells[row] & ~cover.within->rows[row + step];
    }
    for (int first = outer; first < SECTION_ROWS; first += period) {
        for (int row = first; row < first + size; row++) {
            out[row] = cells[row] & ~cover.beyond->rows[row + wrap];
        }
    }
}

SIMD_KERNEL(find_exposed, (uint32_t *restrict out, const uint32_t *cells, Cover cover, int side),
            (out, cells, cover, side)) {
    if (side == ASH_EAST) expose_along_x(out, cells, cover, ASH_EAST);
    if (side == ASH_WEST) expose_along_x(out, cells, cover, ASH_WEST);
    if (side == ASH_UP) expose_across_rows(out, cells, cover, SECTION_SIZE, SECTION_ROWS);
    if (side == ASH_DOWN) expose_across_rows(out, cells, cover, -SECTION_SIZE, SECTION_ROWS);
    if (side == ASH_SOUTH) expose_across_rows(out, cells, cover, 1, SECTION_SIZE);
    if (side == ASH_NORTH) expose_across_rows(out, cells, cover, -1, SECTION_SIZE);
}

void cover_find_exposed(CellMask *exposed, const CellMask *cells, Cover cover, int side) {
    find_exposed(exposed->rows, cells->rows, cover, side);
}
