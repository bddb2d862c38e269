/* The renderer's parts. renderer.c keeps them in step with a world, and passes.c draws a frame
 * with them. All of it runs on the thread that owns the GL context. */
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
    AshRenderStats stats;
};

/* Draws a prepared frame into the bound framebuffer, and counts it in the stats. `world` may be
 * NULL. */
void passes_draw(AshRenderer *renderer, AshWorld *world, Frame *frame);

/* From the driver's name for a device. */
bool device_is_software(const char *device);
AshQuality device_quality(const char *device);

#endif
