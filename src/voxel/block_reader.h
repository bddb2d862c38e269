/* Blocks read one cell at a time, from a world or from anything else: all that rays and sweeps
 * need. Both count from a cell near their start, which keeps them exact far from the origin. */
#ifndef VOXEL_BLOCK_READER_H
#define VOXEL_BLOCK_READER_H

#include "content/block_table.h"

enum { AXIS_X, AXIS_Y, AXIS_Z, AXIS_COUNT };

typedef struct BlockReader {
    const BlockTable *table;
    AshBlock (*read)(void *context, AshCell cell);
    void *context;
} BlockReader;

static inline AshCell cell_offset(AshCell cell, const int offset[AXIS_COUNT]) {
    return (AshCell){cell.x + offset[AXIS_X], cell.y + offset[AXIS_Y], cell.z + offset[AXIS_Z]};
}

static inline const BlockState *reader_state(const BlockReader *reader, AshCell cell) {
    return &reader->table->states[reader->read(reader->context, cell)];
}

/* Bit n is set if `state`, standing at `cell`, reaches out to its neighbour on side n. */
static inline unsigned reader_joins(const BlockReader *reader, AshCell cell,
                                    const BlockState *state) {
    unsigned joins = 0;
    for (AshSide side = 0; state->join_group && side < ASH_SIDE_COUNT; side++) {
        if (side / 2 == AXIS_Y) continue;
        if (block_joins(state, reader_state(reader, ash_cell_beside(cell, side)))) {
            joins |= 1U << side;
        }
    }
    return joins;
}

static inline bool model_box_is_present(const ModelBox *box, unsigned joins) {
    return (box->needs & ~joins) == 0;
}

#endif
