/* Where a section's cubes stop looking alike, light aside: the block or its tint changes. */
#ifndef MESH_SEAMS_H
#define MESH_SEAMS_H

#include "voxel/column.h"

typedef struct Seams {
    CellMask after[3]; /* for each axis, the cells that differ from the next one up that axis */
    CellMask transposed[3];      /* those of y and z again, with bits that run along z */
    uint32_t transposed_heights; /* a bit for each layer of them that is filled in */
} Seams;

/* What lies beyond the section's last cell on an axis is left undefined. */
void seams_find(Seams *seams, const Column *column, int level, const BlockTable *table);

/* Fills in `transposed` at more heights. */
void seams_transpose(Seams *seams, uint32_t heights);

#endif
