/* The voxel light on an entity. */
#ifndef RENDER_SCENE_ENTITY_LIGHT_H
#define RENDER_SCENE_ENTITY_LIGHT_H

#include "render/frame.h"

/* Sky, red, green and blue light, 0 to 255, at an offset from the eye. Where that is dark it may be
 * inside a block, so the light `half_height` above it is taken. Without a world, far away, or where
 * the blocks have not loaded yet, it is that of the open sky. */
void entity_light(AshWorld *world, const Frame *frame, const vec3 centre, float half_height,
                  uint8_t levels[4]);

#endif
