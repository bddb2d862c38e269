/* The framebuffer for drawing with MSAA. Without MSAA, frames go straight to the window. */
#ifndef RENDER_GPU_MULTISAMPLE_H
#define RENDER_GPU_MULTISAMPLE_H

#include "render/gpu/gl.h"

/* Zero is none. */
typedef struct Multisample {
    int width, height, samples; /* as asked for */
    GLuint framebuffer;         /* 0 without MSAA, or if the driver refused */
    GLuint renderbuffers[3];    /* colour, depth, resolved colour */
    GLuint resolved;            /* a framebuffer for that last one */
    size_t bytes;
} Multisample;

/* Makes the buffers again if anything has changed. May leave another framebuffer bound. */
void multisample_prepare(Multisample *target, int width, int height, int samples);

/* Averages the samples into `framebuffer`, and binds that. */
void multisample_resolve(const Multisample *target, GLuint framebuffer);
void multisample_free(Multisample *target);

#endif
