/* Greedy merging: turns cube faces into few rectangles that look exactly as the faces would. */
#ifndef MESH_GREEDY_H
#define MESH_GREEDY_H

#include "mesh/slices.h"

void greedy_merge(Draft *draft, const FaceSet *faces);

#endif
