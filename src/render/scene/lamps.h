/* A scene's point and directional lights, as the shaders get them.
 *
 * The view is cut into columns, rows and shells round the eye, and each of those has a bit for
 * every lamp that reaches into it. A pixel looks only at the lamps that are in all three of its
 * own, so a lamp costs nothing where it does not shine. */
#ifndef RENDER_SCENE_LAMPS_H
#define RENDER_SCENE_LAMPS_H

#include "render/frame.h"
#include "render/gpu/gl.h"

/* These are repeated in lamps.glsl. Of more lamps in view, the nearest are used. */
enum { MAX_LAMPS = 128, LAMP_SLICES = 32 };

typedef struct ShaderLamp {
    vec3 position;
    float constant;
    vec3 color;
    float linear;
    float ambient, diffuse, specular, quadratic;
} ShaderLamp;

typedef uint32_t LampMask[MAX_LAMPS / 32];

/* The uniform block of lamps.glsl. */
typedef struct LampUniforms {
    vec4 slices_a_pixel;
    LampMask columns[LAMP_SLICES], rows[LAMP_SLICES], shells[LAMP_SLICES];
    ShaderLamp lamps[MAX_LAMPS];
} LampUniforms;

typedef struct FoundLamp {
    ShaderLamp lamp;
    float distance, range; /* a directional light has 0 and infinity */
} FoundLamp;

/* Zero is none. */
typedef struct Lamps {
    ARRAY(FoundLamp) found;
    GLuint buffer;
} Lamps;

/* Finds the lamps that shine into the view, but for the frame's sun, and binds their uniforms.
 * Returns the features that shaders need for them. */
unsigned lamps_bind(Lamps *lamps, const Frame *frame, const AshPose *poses);
void lamps_free(Lamps *lamps);

#endif
