/* OpenGL 3.3 core and OpenGL ES 3.0, and programs built for either from the same shader files.
 * Everything here needs the window's context to be current.
 *
 * A shader file holds both stages, under `#ifdef VERTEX` and `#ifdef FRAGMENT`, and has no #version
 * or precision lines. `#include "name.glsl"` brings in another file, once. */
#ifndef RENDER_GPU_GL_H
#define RENDER_GPU_GL_H

#include <epoxy/gl.h>

#include "render/gpu/shader_source.h"

/* Builds shaders/`name` from the last pack that has it, or else from the data folder. `packs` and
 * `defines` may be NULL; `defines` is names with spaces between. Returns 0 after a failure, whose
 * message gives the file and line. */
GLuint gl_program_load(const PackStack *packs, const char *name, const char *defines,
                       AshError *error);

/* The same, from text that is already read. */
GLuint gl_program_build(const ShaderSource *source, const char *defines, AshError *error);

/* A new texture, left bound, that is sampled without filtering or repeating. */
GLuint gl_texture_create(GLenum target);

/* Sets how the bound texture is sampled. */
void gl_texture_sampling(GLenum target, GLint min_filter, GLint mag_filter, GLint wrap);

/* A new texture, as from gl_texture_create, that holds a picture. Its pixels may be NULL. */
GLuint gl_image_texture(const AshImage *image);

/* A new buffer, left bound, that holds `count` items of `size` bytes and will not change. */
GLuint gl_buffer_create(GLenum target, const void *items, int count, size_t size);

/* Replaces what a vertex buffer holds, for one draw or one frame, and leaves it bound. */
void gl_buffer_stream(GLuint buffer, const void *items, int count, size_t size);

typedef struct GlAttribute {
    GLint size;
    GLenum type; /* bytes are read as 0 to 1 */
    size_t offset;
} GlAttribute;

/* Has the bound vertex array read an attribute from the bound buffer. */
void gl_attribute(GLuint index, GlAttribute attribute, size_t stride, bool per_instance);

/* Binds a framebuffer, and returns the one that was bound. */
GLuint gl_framebuffer_swap(GLuint framebuffer);

/* Of the bound framebuffer: opaque, top row first. The caller frees them. */
AshColor *gl_read_pixels(int width, int height);

int gl_integer(GLenum name);

#endif
