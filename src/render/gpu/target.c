#include "render/gpu/target.h"

#include "base/numbers.h"

static bool attach_buffers(AshTarget *target) {
    target->texture = gl_image_texture(&(AshImage){target->width, target->height, NULL});
    gl_texture_sampling(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR, GL_CLAMP_TO_EDGE);
    glGenRenderbuffers(1, &target->depth);
    glBindRenderbuffer(GL_RENDERBUFFER, target->depth);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, target->width, target->height);
    glGenFramebuffers(1, &target->framebuffer);
    GLuint before = gl_framebuffer_swap(target->framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, target->texture, 0);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, target->depth);
    bool complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    gl_framebuffer_swap(before);
    return complete;
}

AshTarget *ash_target_create(int width, int height, AshError *error) {
    int largest = min_int(gl_integer(GL_MAX_RENDERBUFFER_SIZE), ASH_MAX_IMAGE_SIDE);
    if (min_int(width, height) < 1 || max_int(width, height) > largest) {
        ash_fail(error, "a target cannot be %dx%d: each side must be from 1 to %d", width, height,
                 largest);
        return NULL;
    }
    AshTarget *target = memory_copy(&(AshTarget){.width = width, .height = height}, sizeof *target);
    if (attach_buffers(target)) return target;
    ash_target_destroy(target);
    ash_fail(error, "the graphics driver refused a target of %dx%d", width, height);
    return NULL;
}

void ash_target_destroy(AshTarget *target) {
    if (!target) return;
    multisample_free(&target->multisample);
    glDeleteFramebuffers(1, &target->framebuffer);
    glDeleteRenderbuffers(1, &target->depth);
    glDeleteTextures(1, &target->texture);
    free(target);
}

unsigned ash_target_gl_name(const AshTarget *target) {
    return target->texture;
}

AshImage ash_target_read(const AshTarget *target) {
    GLuint before = gl_framebuffer_swap(target->framebuffer);
    AshImage image = {target->width, target->height, gl_read_pixels(target->width, target->height)};
    gl_framebuffer_swap(before);
    return image;
}
