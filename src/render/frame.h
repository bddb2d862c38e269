/* One frame's view, light and air: worked out once, then shared by every pass and shader. */
#ifndef RENDER_FRAME_H
#define RENDER_FRAME_H

#include "ashlar/render.h"
#include "content/sky.h"
#include "render/blocks/mesh_store.h"
#include "render/frustum.h"

/* The uniform block of frame.glsl, which explains the fields. */
typedef struct FrameUniforms {
    mat4 view_projection;
    vec3 eye_in_cell;
    float pixel_size;
    vec3 sun_direction;
    float seconds;
    vec3 light_direction;
    float starlight;
    vec3 direct_light;
    float darkness;
    vec3 shade_light;
    float cave_slope;
    vec3 zenith_color;
    float fog_start;
    vec3 horizon_color;
    float haze;
    vec3 halo_color;
    float submerged;
    vec3 fog_scale;
    float glow_count;
    vec4 liquid_filter;
    vec4 ripple_origin;
    vec4 fog_paint;
    vec4 sun_glint;
    vec4 glow_positions[ASH_MAX_GLOWS], glow_lights[ASH_MAX_GLOWS];
    mat4 shadow_turn;
    vec4 cascade_scales[ASH_MAX_SHADOWS], cascade_offsets[ASH_MAX_SHADOWS];
} FrameUniforms;

typedef struct Frame {
    AshView view; /* with defaults filled in and settings clamped */
    const AshContent *content;
    int width, height;
    double aspect;
    AshCell eye;
    AshLight eye_light;
    bool waits;  /* for whatever has not loaded yet */
    float sight; /* blocks beyond which fog hides everything; may be infinite */
    SkyStop colors;
    bool has_own_backdrop; /* a scene's colour or skybox takes the place of the packs' sky */
    GLuint skybox;         /* the scene's, or 0 */
    AshEntity sun;         /* the directional light that casts the shadows, or 0 */
    FrameUniforms uniforms;
} Frame;

/* A copy with defaults filled in and every value within its range. */
AshView view_settled(const AshView *view);

static inline bool graphics_have_horizon(const AshGraphics *graphics) {
    return graphics->horizon > graphics->distance;
}

static inline bool frame_is_orthographic(const Frame *frame) {
    return frame->view.camera.ortho_height > 0;
}

static inline bool frame_has_hand(const Frame *frame) {
    return frame->view.held.picture || frame->view.held.block != ASH_AIR;
}

static inline void color_to_vector(AshColor color, vec3 vector) {
    glm_vec3_divs((vec3){color.r, color.g, color.b}, 255, vector);
}

static inline void color_to_vector_and_alpha(AshColor color, float vector[4]) {
    color_to_vector(color, vector);
    vector[3] = (float)color.a / 255;
}

/* Fills in everything but the shadow uniforms, given `view`, `content`, `width` and `height`.
 * `world` may be NULL. */
void frame_prepare(Frame *frame, AshWorld *world, const Sky *sky, const MeshStore *store);

/* `value` less the nearest lower multiple of `period`: small enough for a float. */
static inline float wrapped(double value, double period) {
    return (float)(value - floor(value / period) * period);
}

#endif
