/* A texture with a depth buffer, which a view is drawn into in place of the window. */
#ifndef RENDER_GPU_TARGET_H
#define RENDER_GPU_TARGET_H

#include "ashlar/render.h"
#include "render/gpu/multisample.h"

struct AshTarget {
    int width, height;
    GLuint texture, depth, framebuffer;
    Multisample multisample; /* its own, so that views of other sizes do not remake it */
};

#endif
