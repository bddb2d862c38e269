/* One frame's view, light and air: worked out once, then shared by every pass and shader. */
#ifndef RENDER_FRAME_H
#define RENDER_FRAME_H

#include "ashlar/render.h"
#include "content/sky.h"
#include "render/frustum.h"
#include "render/mesh_store.h"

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
    vec3 glow_color;
    float submerged;
    vec3 fog_scale;
    float point_light_count;
    vec4 liquid_filter;
    vec4 ripple_origin;
    vec4 point_positions[ASH_MAX_POINT_LIGHTS], point_lights[ASH_MAX_POINT_LIGHTS];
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
    SkyStop colors;
    FrameUniforms uniforms;
} Frame;

/* A copy with defaults filled in and every value within its range. */
AshView view_settled(const AshView *view);

static inline bool graphics_have_horizon(const AshGraphics *graphics) {
    return graphics->horizon > graphics->distance;
}

/* Fills in everything but the shadow uniforms, given `view`, `width` and `height`. */
void frame_prepare(Frame *frame, AshWorld *world, const Sky *sky, const MeshStore *store);

/* `value` less the nearest lower multiple of `period`: small enough for a float. */
static inline float wrapped(double value, double period) {
    return (float)(value - floor(value / period) * period);
}

#endif
