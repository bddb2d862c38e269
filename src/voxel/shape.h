/* Spheres, cylinders and lines as cells. */
#ifndef VOXEL_SHAPE_H
#define VOXEL_SHAPE_H

#include "ashlar/world.h"
#include "voxel/section.h"

/* A box that holds the shape. Its ends and radius must be within reach of the world. */
AshBox shape_box(const AshShape *shape);

/* Sets `mask` to the cells of the shape within `cells`, a part of one section. */
void shape_mask(const AshShape *shape, AshBox cells, CellMask *mask);

#endif
