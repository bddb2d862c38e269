#include "render/gpu/shaders.h"

#include <stdio.h>
#include <string.h>

static const char *const FILE_NAMES[SHADER_FILE_COUNT] = {
    "blocks.glsl",    "casters.glsl",  "sky.glsl",        "heavens.glsl",
    "clouds.glsl",    "overlay.glsl",  "far_ground.glsl", "far_boxes.glsl",
    "far_cards.glsl", "entities.glsl", "smooth.glsl"};

static const char *const FEATURE_NAMES[] = {
    "CUTOUT", "TRANSLUCENT", "SHADOWS",    "HIGHLIGHTS", "REFLECTIONS", "GLOW",   "MULTISAMPLED",
    "SKYBOX", "CLOSE_FOG",   "MORE_GLOWS", "LAMPS",      "TEXTURED",    "CASTER", "SUBMERGED"};

static const char *const SAMPLER_NAMES[UNIT_COUNT] = {[UNIT_QUADS] = "quad_page",
                                                      [UNIT_FACES] = "face_table",
                                                      [UNIT_BLOCKS] = "block_textures",
                                                      [UNIT_SHADOWS] = "shadow_maps",
                                                      [UNIT_SKYBOX] = "skybox",
                                                      [UNIT_NOISE] = "noise_texture",
                                                      [UNIT_SUN] = "sun_image",
                                                      [UNIT_MOON] = "moon_image",
                                                      [UNIT_FAR_TILE] = "far_tile",
                                                      [UNIT_NEAR_COLUMNS] = "near_columns",
                                                      [UNIT_PICTURE] = "picture",
                                                      [UNIT_GREEN_PICTURE] = "green_picture",
                                                      [UNIT_BLUE_PICTURE] = "blue_picture",
                                                      [UNIT_BLEND_MAP] = "blend_map",
                                                      [UNIT_LATTICE] = "lattice"};

static void connect_inputs(GLuint program) {
    glUseProgram(program);
    for (int unit = UNIT_SCRATCH + 1; unit < UNIT_COUNT; unit++)
        glUniform1i(glGetUniformLocation(program, SAMPLER_NAMES[unit]), unit);
    GLuint frame = glGetUniformBlockIndex(program, "Frame");
    if (frame != GL_INVALID_INDEX) glUniformBlockBinding(program, frame, FRAME_BINDING);
    GLuint lamps = glGetUniformBlockIndex(program, "Lamps");
    if (lamps != GL_INVALID_INDEX) glUniformBlockBinding(program, lamps, LAMPS_BINDING);
}

static GLuint build(const ShaderSource *source, unsigned features, AshError *error) {
    char defines[256] = "";
    size_t length = 0;
    for (int i = 0; i < COUNT_OF(FEATURE_NAMES); i++) {
        if (features >> i & 1)
            length += (size_t)snprintf(defines + length, sizeof defines - length, "%s ",
                                       FEATURE_NAMES[i]);
    }
    GLuint program = gl_program_build(source, defines, error);
    if (program) connect_inputs(program);
    return program;
}

static bool read_sources(ShaderSet *fresh, const PackStack *packs, AshError *error) {
    for (int file = 0; file < SHADER_FILE_COUNT; file++) {
        if (!shader_source_read(&fresh->sources[file], packs, FILE_NAMES[file], error))
            return false;
    }
    return true;
}

static bool have_same_sources(const ShaderSet *a, const ShaderSet *b) {
    for (int file = 0; file < SHADER_FILE_COUNT; file++) {
        int size = a->sources[file].text.count;
        if (size != b->sources[file].text.count) return false;
        if (size &&
            memcmp(a->sources[file].text.items, b->sources[file].text.items, (size_t)size) != 0)
            return false;
    }
    return true;
}

static bool build_variants(ShaderSet *fresh, const ShaderSet *old, AshError *error) {
    for (int i = 0; i < old->variants.count; i++) {
        ShaderVariant variant = old->variants.items[i];
        variant.program = build(&fresh->sources[variant.file], variant.features, error);
        if (!variant.program) return false;
        ARRAY_PUSH(fresh->variants, variant);
    }
    return true;
}

void shaders_reload(ShaderSet *shaders, const PackStack *packs) {
    ShaderSet fresh = {.notices = shaders->notices};
    AshError error;
    bool is_read = read_sources(&fresh, packs, &error);
    if (is_read && have_same_sources(&fresh, shaders)) {
        shaders_free(&fresh);
    } else if (is_read && build_variants(&fresh, shaders, &error)) {
        shaders_free(shaders);
        *shaders = fresh;
    } else {
        shaders_free(&fresh);
        notices_add(shaders->notices, &error);
    }
}

void shaders_free(ShaderSet *shaders) {
    for (int file = 0; file < SHADER_FILE_COUNT; file++)
        shader_source_free(&shaders->sources[file]);
    for (int i = 0; i < shaders->variants.count; i++)
        glDeleteProgram(shaders->variants.items[i].program);
    free(shaders->variants.items);
    map_free(&shaders->rehearsed);
}

/* Where a pack's shader has never worked, the data folder's own stands in. */
static GLuint build_or_fall_back(ShaderSet *shaders, ShaderFile file, unsigned features) {
    AshError error;
    GLuint program = 0;
    if (shaders->sources[file].text.count > 0) {
        program = build(&shaders->sources[file], features, &error);
        if (program) return program;
        notices_add(shaders->notices, &error);
    }
    ShaderSource stock;
    if (shader_source_read(&stock, NULL, FILE_NAMES[file], &error))
        program = build(&stock, features, &error);
    shader_source_free(&stock);
    if (!program) {
        notices_add(shaders->notices, &error);
        shaders->broken = true;
    }
    return program;
}

static GLuint find_program(ShaderSet *shaders, ShaderFile file, unsigned features) {
    for (int i = 0; i < shaders->variants.count; i++) {
        const ShaderVariant *variant = &shaders->variants.items[i];
        if (variant->file == file && variant->features == features) return variant->program;
    }
    GLuint program = build_or_fall_back(shaders, file, features);
    ARRAY_PUSH(shaders->variants, (ShaderVariant){file, features, program});
    return program;
}

GLuint shaders_use(ShaderSet *shaders, ShaderFile file, unsigned features) {
    GLuint program = find_program(shaders, file, features);
    glUseProgram(program);
    return program;
}

void texture_bind(TextureUnit unit, GLenum target, GLuint texture) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(target, texture);
    glActiveTexture(GL_TEXTURE0 + UNIT_SCRATCH);
}
