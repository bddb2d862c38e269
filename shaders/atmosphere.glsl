// The colour of the sky in each direction, and the fog that fades everything into it.
#include "frame.glsl"

vec3 sky_gradient(vec3 direction, vec3 zenith, vec3 horizon, vec3 halo, vec3 to_sun) {
    float rise = max(direction.y + 0.02, 0.0);
    float low = 1.0 - rise * rise / (rise + 0.03); // levels off at the horizon, to leave no crease
    float low2 = low * low, low4 = low2 * low2;
    vec3 color = mix(zenith, horizon, 0.3 * low2 + 0.7 * low4 * low2);

    // The halo has a wide part that hugs the horizon, and a tight core.
    float near = 0.5 + 0.5 * dot(direction, to_sun);
    float near2 = near * near, near4 = near2 * near2;
    float core = 0.012 / (1.012 - near);
    return color + halo * (near4 * (0.12 + 0.62 * low4) + 0.75 * core);
}

#ifdef SKYBOX
uniform samplerCube skybox;

vec3 skybox_color(vec3 direction, float level) {
    return textureLod(skybox, vec3(direction.xy, -direction.z), level).rgb;
}

// Blurred to a few texels a side, so that fog takes its colours but none of its shapes.
vec3 sky_color(vec3 direction) {
    return skybox_color(direction, log2(float(textureSize(skybox, 0).x)) - 3.0);
}
#else
vec3 sky_color(vec3 direction) {
    return sky_gradient(direction, zenith_color, horizon_color, halo_color, sun_direction);
}
#endif

// What fog and sky turn to under ground.
const vec3 CAVE_COLOR = vec3(0.008, 0.009, 0.014);

// 1 for a direction that leaves the loaded area below `slope`.
float is_below(vec3 direction, float slope) {
    return clamp((slope - direction.y) * 40.0 + 0.5, 0.0, 1.0);
}

// How much of the sky in this direction can be seen, and is not behind rock.
float sky_showing(vec3 direction) {
    return 1.0 - darkness * is_below(direction, cave_slope);
}

// The fog before a surface that has this much sky light, 0 to 1.
vec3 fog_color(vec3 direction, float sky_level) {
    vec3 color = mix(sky_color(direction), fog_paint.rgb, fog_paint.a);
    return mix(color, CAVE_COLOR, darkness * (1.0 - min(2.0 * sky_level, 1.0)));
}

// Two numbers that may be interpolated, for clearness_of(): what the haze lets through, and how far a
// point is from the edge of the fog, as a share of the fog's depth.
vec2 fog_depths_in(vec3 position, vec3 scale, float density, float start) {
    float reach = dot(position * position, scale);
    float thickness = density * reach;
    return vec2(1.0 / (1.0 + thickness + 0.25 * sqrt(thickness)),
                (1.0 - sqrt(reach)) / (1.0 - start));
}

vec2 fog_depths(vec3 position) {
    return fog_depths_in(position, fog_scale, haze, fog_start);
}

// The share of a surface's own colour that reaches the eye.
float clearness_of(vec2 depths) {
    float edge = clamp(depths.y, 0.0, 1.0);
    return depths.x * edge * edge * (3.0 - 2.0 * edge);
}

float clearness(vec3 position) {
    return clearness_of(fog_depths(position));
}
