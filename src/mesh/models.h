/* Meshes the blocks that are not cubes, one face of their model at a time. */
#ifndef MESH_MODELS_H
#define MESH_MODELS_H

#include "mesh/draft.h"

/* Call it last, so that plants end their group. */
void models_add(Draft *draft);

/* Adds the wall of a liquid, from the surface of its lower neighbour on `side` up to `top`. */
void models_add_riser(Draft *draft, AshCell cell, int side, float top);

#endif
