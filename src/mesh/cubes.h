/* Decides which faces of cubes and liquids are drawn. */
#ifndef MESH_CUBES_H
#define MESH_CUBES_H

#include "mesh/draft.h"

void cubes_add(Draft *draft);

#endif
