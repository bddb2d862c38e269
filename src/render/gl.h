/* OpenGL 3.3 core and OpenGL ES 3.0, and programs built for either from the same shader files.
 * Everything here needs the window's context to be current.
 *
 * A shader file holds both stages, under `#ifdef VERTEX` and `#ifdef FRAGMENT`, and has no #version
 * or precision lines. `#include "name.glsl"` brings in another file, once. */
#ifndef RENDER_GL_H
#define RENDER_GL_H

#include <epoxy/gl.h>

#include "content/content.h"

/* Builds shaders/`name` from the last pack that has it, or else from the data folder. `packs` and
 * `defines` may be NULL; `defines` is names with spaces between. Returns 0 after a failure, whose
 * message gives the file and line. */
GLuint gl_program_load(const PackStack *packs, const char *name, const char *defines,
                       AshError *error);

#endif
