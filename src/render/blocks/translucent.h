/* Keeps the translucent quads of a section in order from back to front.
 *
 * In a grid, a cell can hide only cells that are more steps from the eye than it is. So the order
 * changes only when the eye enters another cell in line with the section. */
#ifndef RENDER_BLOCKS_TRANSLUCENT_H
#define RENDER_BLOCKS_TRANSLUCENT_H

#include "render/blocks/mesh_store.h"

/* Copies the translucent ones of a new section's quads, if their order can matter. */
void translucent_keep(StoredSection *section, const Quad *quads);

/* Sorts and uploads them again if need be. `eye` counts from the section's lowest corner. */
void translucent_sort(StoredSection *section, AshCell eye, const Face *faces, const QuadPool *pool);

#endif
