#include "render/gpu/multisample.h"

#include "base/numbers.h"

enum { COLOR, DEPTH, RESOLVED, BYTES_A_SAMPLE = 4 };

static void attach(Multisample *target, int buffer, int samples) {
    glBindRenderbuffer(GL_RENDERBUFFER, target->renderbuffers[buffer]);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples,
                                     buffer == DEPTH ? GL_DEPTH_COMPONENT24 : GL_RGBA8,
                                     target->width, target->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER,
                              buffer == DEPTH ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0,
                              GL_RENDERBUFFER, target->renderbuffers[buffer]);
    target->bytes += (size_t)target->width * (size_t)target->height * BYTES_A_SAMPLE *
                     (size_t)max_int(samples, 1);
}

static bool create_buffers(Multisample *target, int samples) {
    glGenRenderbuffers(COUNT_OF(target->renderbuffers), target->renderbuffers);
    /* ES resolves only between equal formats, and the window's is not known. */
    if (!epoxy_is_desktop_gl()) {
        glGenFramebuffers(1, &target->resolved);
        glBindFramebuffer(GL_FRAMEBUFFER, target->resolved);
        attach(target, RESOLVED, 0);
    }
    glGenFramebuffers(1, &target->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    attach(target, COLOR, samples);
    attach(target, DEPTH, samples);
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

void multisample_prepare(Multisample *target, int width, int height, int samples) {
    if (width == target->width && height == target->height && samples == target->samples) return;
    Multisample none = {.width = width, .height = height, .samples = samples};
    multisample_free(target);
    *target = none;
    samples = min_int(samples, gl_integer(GL_MAX_SAMPLES));
    if (samples < 2 || create_buffers(target, samples)) return;
    multisample_free(target);
    *target = none;
}

static void copy_color(const Multisample *target, GLuint from, GLuint to) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, target->width, target->height, 0, 0, target->width, target->height,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

void multisample_resolve(const Multisample *target, GLuint framebuffer) {
    if (!target->framebuffer) return;
    if (target->resolved) copy_color(target, target->framebuffer, target->resolved);
    copy_color(target, target->resolved ? target->resolved : target->framebuffer, framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
}

void multisample_free(Multisample *target) {
    glDeleteFramebuffers(2, (GLuint[]){target->framebuffer, target->resolved});
    glDeleteRenderbuffers(COUNT_OF(target->renderbuffers), target->renderbuffers);
    *target = (Multisample){0};
}
