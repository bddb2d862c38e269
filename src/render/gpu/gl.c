#include "render/gpu/gl.h"

#include <string.h>

enum { LOG_BYTES = 4096 };

static const char CORE_VERSION[] = "#version 330 core\n";
static const char ES_VERSION[] = "#version 300 es\n"
                                 "precision highp float;\n"
                                 "precision highp int;\n"
                                 "precision highp usampler2D;\n"
                                 "precision mediump sampler2DArray;\n"
                                 "precision highp sampler2DArrayShadow;\n";

/* What comes before the file's own text. */
static char *preamble(GLenum stage, const char *defines) {
    char *text = string_format("%s#define %s\n", epoxy_is_desktop_gl() ? CORE_VERSION : ES_VERSION,
                               stage == GL_VERTEX_SHADER ? "VERTEX" : "FRAGMENT");
    while (*(defines += strspn(defines, " "))) {
        int length = (int)strcspn(defines, " ");
        char *longer = string_format("%s#define %.*s\n", text, length, defines);
        free(text);
        text = longer;
        defines += length;
    }
    return text;
}

static bool attach_stage(GLuint program, GLenum stage, const ShaderSource *source,
                         const char *defines, AshError *error) {
    char *start = preamble(stage, defines);
    const char *parts[] = {start, "#line 1\n", source->text.items};
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, COUNT_OF(parts), parts, (GLint[]){-1, -1, source->text.count});
    glCompileShader(shader);
    free(start);

    GLint compiled;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled) {
        glAttachShader(program, shader);
    } else {
        char log[LOG_BYTES] = "";
        glGetShaderInfoLog(shader, sizeof log, NULL, log);
        shader_source_explain(source, log, error);
    }
    glDeleteShader(shader);
    return compiled;
}

static bool link_program(GLuint program, const ShaderSource *source, AshError *error) {
    GLint linked;
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked) return true;
    char log[LOG_BYTES] = "";
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    return shader_source_explain(source, log, error);
}

GLuint gl_program_build(const ShaderSource *source, const char *defines, AshError *error) {
    if (!defines) defines = "";
    GLuint program = glCreateProgram();
    if (attach_stage(program, GL_VERTEX_SHADER, source, defines, error) &&
        attach_stage(program, GL_FRAGMENT_SHADER, source, defines, error) &&
        link_program(program, source, error))
        return program;
    glDeleteProgram(program);
    return 0;
}

GLuint gl_program_load(const PackStack *packs, const char *name, const char *defines,
                       AshError *error) {
    ShaderSource source;
    if (!shader_source_read(&source, packs, name, error)) return 0;
    GLuint program = gl_program_build(&source, defines, error);
    shader_source_free(&source);
    return program;
}

GLuint gl_texture_create(GLenum target) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    gl_texture_sampling(target, GL_NEAREST, GL_NEAREST, GL_CLAMP_TO_EDGE);
    return texture;
}

void gl_texture_sampling(GLenum target, GLint min_filter, GLint mag_filter, GLint wrap) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, min_filter);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, mag_filter);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
}

GLuint gl_image_texture(const AshImage *image) {
    GLuint texture = gl_texture_create(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image->width, image->height, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, image->pixels);
    return texture;
}

GLuint gl_buffer_create(GLenum target, const void *items, int count, size_t size) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, count * (GLsizeiptr)size, items, GL_STATIC_DRAW);
    return buffer;
}

void gl_buffer_stream(GLuint buffer, const void *items, int count, size_t size) {
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, count * (GLsizeiptr)size, items, GL_STREAM_DRAW);
}

void gl_attribute(GLuint index, GlAttribute attribute, size_t stride, bool per_instance) {
    glEnableVertexAttribArray(index);
    glVertexAttribPointer(index, attribute.size, attribute.type, attribute.type != GL_FLOAT,
                          (GLsizei)stride, (void *)attribute.offset);
    glVertexAttribDivisor(index, per_instance);
}

GLuint gl_framebuffer_swap(GLuint framebuffer) {
    GLuint before = (GLuint)gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return before;
}

AshColor *gl_read_pixels(int width, int height) {
    size_t row = (size_t)width;
    AshColor *pixels = NEW_ARRAY(AshColor, row * (size_t)height);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int y = 0; y < (height + 1) / 2; y++) {
        AshColor *top = pixels + (size_t)y * row;
        AshColor *bottom = pixels + (size_t)(height - 1 - y) * row;
        for (size_t x = 0; x < row; x++) {
            AshColor upper = bottom[x], lower = top[x];
            upper.a = lower.a = 255;
            top[x] = upper;
            bottom[x] = lower;
        }
    }
    return pixels;
}

int gl_integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}
