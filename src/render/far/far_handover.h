/* Hands a column over between distant terrain and its own blocks, gradually.
 *
 * Coming nearer, its blocks appear one by one while the tile is still whole, and then the tile
 * dissolves; going away is the reverse. One of the two is always whole, so no hole can open, and
 * the blocks need no shader that discards. */
#ifndef RENDER_FAR_HANDOVER_H
#define RENDER_FAR_HANDOVER_H

#include "render/blocks/mesh_store.h"

/* Blocks beyond the distance at which a column may still be on its way out. */
enum { HANDOVER_MARGIN = SECTION_SIZE };

/* Moves the `nearness` of every column towards 1 or 0 by `step`. Returns whether any has further
 * to go. */
bool far_handover_advance(MeshStore *store, AshVec3 eye, double distance, float step);

#endif
