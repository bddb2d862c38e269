/* Meshes the blocks that are not cubes, one face of their model at a time. */
#ifndef MESH_MODELS_H
#define MESH_MODELS_H

#include "mesh/draft.h"

/* Call it last, so that plants end their group. */
void models_add(Draft *draft);

#endif
