/* The visible surface of a build as a textured model, made by the same mesher as the world's. */
#ifndef MESH_BUILD_SURFACE_H
#define MESH_BUILD_SURFACE_H

#include "content/build.h"
#include "formats/model.h"

/* The model has one mesh, material and repeating texture for each texture in use, with the tint
 * worked in, and no nodes. The build's lowest corner is its origin. Free it even after a failure.
 */
bool build_surface(const AshBuild *build, ModelData *model, const VolumeTask *task);

#endif
