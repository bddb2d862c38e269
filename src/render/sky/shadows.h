/* Sun shadows: depth maps seen from the sun, in cascades that grow with distance from the eye.
 *
 * They do not shimmer, since a cascade keeps its size as the camera turns, moves only by whole
 * texels, and follows the sun in small steps. */
#ifndef RENDER_SKY_SHADOWS_H
#define RENDER_SKY_SHADOWS_H

#include "render/blocks/quad_runs.h"
#include "render/frame.h"
#include "render/gpu/shaders.h"

typedef struct Cascade {
    AshVec3 centre;
    mat4 matrix; /* from offsets from the eye to the map's clip space */
} Cascade;

/* Zero is none. */
typedef struct Shadows {
    int count; /* cascades that have a map */
    GLuint maps, framebuffer;
    Cascade cascades[ASH_MAX_SHADOWS];
    VisibleSections casters;
} Shadows;

/* Blocks from the eye within which terrain may cast a shadow into the view. */
double shadows_reach(const AshGraphics *graphics);

/* Places the cascades, and sets the frame's shadow uniforms. */
void shadows_prepare(Shadows *shadows, Frame *frame);

/* Draws and binds the maps. Leaves another framebuffer and viewport current. */
void shadows_draw(Shadows *shadows, const Frame *frame, const MeshStore *store, QuadRuns *runs,
                  ShaderSet *shaders, DrawCount *count);

size_t shadows_bytes(const Shadows *shadows);
void shadows_free(Shadows *shadows);

#endif
