/* The renderer's parts. renderer.c keeps them in step with a world, frame.c works out the light and
 * air of a view, and passes.c draws it. All of it runs on the thread that owns the GL context, and
 * the GPU sees only offsets from the eye.
 *
 *   gpu/      OpenGL helpers, shaders and framebuffers
 *   blocks/   block textures, and the quads of near terrain on the GPU
 *   culling/  which of those quads may show
 *   far/      distant terrain
 *   sky/      the sky, clouds and the sun's shadows
 *   scene/    entities, lamps and smooth terrain
 *   overlay/  outlines, lines and the hand */
#ifndef RENDER_RENDERER_H
#define RENDER_RENDERER_H

#include "render/blocks/block_art.h"
#include "render/culling/sieve.h"
#include "render/far/far_pass.h"
#include "render/gpu/target.h"
#include "render/overlay/overlay.h"
#include "render/scene/scene_pass.h"
#include "render/sky/sky_pass.h"

struct AshRenderer {
    AshWindow *window;
    char *device;
    bool is_software;
    RenderNotices notices;

    /* These follow the world's content. */
    uint64_t epoch; /* of the stream that they were loaded for */
    bool loaded;
    uint64_t packs; /* the identity of those that the shaders and the sky came from */
    ShaderSet shaders;
    BlockArt art;
    SkyPass sky;
    MeshStore store;
    FarPass far;

    GLuint frame_buffer; /* holds FrameUniforms */
    QuadRuns runs;
    Shadows shadows;
    Multisample multisample;
    Overlay overlay;
    ScenePass scene;
    VisibleSections visible, sifted;
    Sieve sieve;

    AshCamera culling_camera; /* the view's own, unless the frustum is frozen */
    bool frozen;
    bool has_drawn;
    AshRenderStats stats;
};

/* One frame on its way through the passes. */
typedef struct Drawing {
    AshRenderer *renderer;
    Frame *frame;
    unsigned features; /* that every pass of blocks has */
    DrawCount count;
} Drawing;

/* One pass of some sections, with the blending and the depth test that it needs. */
void passes_draw_blocks(Drawing *drawing, const VisibleSections *list, Pass pass);

/* Has the driver build a shader or two that later frames are likely to need. Call it at the end of
 * a frame, while that is still bound. It changes no pixel. */
void rehearse(const Drawing *drawing);

/* Draws a prepared frame into the bound framebuffer, and counts it in the stats. `world` may be
 * NULL. */
void passes_draw(AshRenderer *renderer, AshWorld *world, Frame *frame);

/* From the driver's name for a device. */
bool device_is_software(const char *device);
AshQuality device_quality(const char *device);

#endif
