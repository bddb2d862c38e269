/* Finds which faces are hidden by a neighbour, for 32 cells at a time. */
#ifndef MESH_COVER_H
#define MESH_COVER_H

#include "voxel/column.h"

/* The cells that hide a face: those in the section, and those in the next one towards a side. */
typedef struct Cover {
    const CellMask *within, *beyond;
} Cover;

/* Sets `exposed` to the `cells` whose neighbour towards `side` is not in the cover. */
void cover_find_exposed(CellMask *exposed, const CellMask *cells, Cover cover, int side);

/* The section next to the middle column's section at `level`. SIDE_ANY gives that one itself. */
static inline const Section *section_beside(const Neighbourhood *around, int level, int side) {
    AshCell at = ash_cell_beside((AshCell){0, level, 0}, (AshSide)side);
    return neighbourhood_section(around, at.x, at.y, at.z);
}

#endif
