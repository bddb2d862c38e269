/* The world's programs, each built on first use for the features that it is asked for.
 *
 * The set keeps the text of the last shader files that worked, so a faulty edit costs a notice and
 * nothing else. */
#ifndef RENDER_GPU_SHADERS_H
#define RENDER_GPU_SHADERS_H

#include "base/map.h"
#include "render/gpu/gl.h"
#include "render/notices.h"

typedef enum ShaderFile {
    SHADER_BLOCKS,
    SHADER_CASTERS,
    SHADER_SKY,
    SHADER_HEAVENS,
    SHADER_CLOUDS,
    SHADER_OVERLAY,
    SHADER_FAR_GROUND,
    SHADER_FAR_BOXES,
    SHADER_FAR_CARDS,
    SHADER_ENTITIES,
    SHADER_SMOOTH,
    SHADER_FILE_COUNT
} ShaderFile;

/* Each is defined in the shader under its name without the prefix. */
enum ShaderFeatures {
    FEATURE_CUTOUT = 1 << 0,
    FEATURE_TRANSLUCENT = 1 << 1,
    FEATURE_SHADOWS = 1 << 2,
    FEATURE_HIGHLIGHTS = 1 << 3,
    FEATURE_REFLECTIONS = 1 << 4,
    FEATURE_GLOW = 1 << 5,
    FEATURE_MULTISAMPLED = 1 << 6,
    FEATURE_SKYBOX = 1 << 7,
    FEATURE_CLOSE_FOG = 1 << 8,
    FEATURE_MORE_GLOWS = 1 << 9, /* than one */
    FEATURE_LAMPS = 1 << 10,     /* a scene's lights */
    FEATURE_TEXTURED = 1 << 11,
    FEATURE_CASTER = 1 << 12,    /* draws into a shadow map */
    FEATURE_SUBMERGED = 1 << 13, /* the eye is in a liquid */
};

/* Every program finds a sampler of a given name on the same unit. */
typedef enum TextureUnit {
    UNIT_SCRATCH, /* for uploads and for 2D; the active unit between passes */
    UNIT_QUADS,
    UNIT_FACES,
    UNIT_BLOCKS,
    UNIT_SHADOWS,
    UNIT_SKYBOX,
    UNIT_NOISE,
    UNIT_SUN,
    UNIT_MOON,
    UNIT_FAR_TILE,
    UNIT_NEAR_COLUMNS,
    UNIT_PICTURE, /* an entity's, or the red one of smooth terrain */
    UNIT_GREEN_PICTURE,
    UNIT_BLUE_PICTURE,
    UNIT_BLEND_MAP,
    UNIT_LATTICE,
    UNIT_COUNT
} TextureUnit;

enum { FRAME_BINDING, LAMPS_BINDING }; /* of the uniform blocks in frame.glsl and lamps.glsl */

typedef struct ShaderVariant {
    ShaderFile file;
    unsigned features;
    GLuint program; /* 0 if it cannot be built */
} ShaderVariant;

/* Zero, with `notices` set, is an empty set. */
typedef struct ShaderSet {
    ShaderSource sources[SHADER_FILE_COUNT];
    ARRAY(ShaderVariant) variants;
    Map rehearsed; /* kept here for rehearsal.c, so that it goes when the programs do */
    RenderNotices *notices;
    bool broken; /* a program could not be built even from the data folder */
} ShaderSet;

/* Reads the files again, and takes them if every program in use still builds. */
void shaders_reload(ShaderSet *shaders, const PackStack *packs);
void shaders_free(ShaderSet *shaders);

/* Makes a program current and returns it, or returns 0: then skip the draw. */
GLuint shaders_use(ShaderSet *shaders, ShaderFile file, unsigned features);

void texture_bind(TextureUnit unit, GLenum target, GLuint texture);

#endif
