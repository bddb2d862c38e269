// The colour of the sky in each direction, and the fog that fades everything into it.
#include "frame.glsl"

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
    float low = 1.0 - max(direction.y, 0.0);
    float low2 = low * low, low4 = low2 * low2;
    vec3 color = mix(zenith_color, horizon_color, 0.3 * low2 + 0.7 * low4 * low2);

    // A wide glow that hugs the horizon, and a tight halo.
    float near = 0.5 + 0.5 * dot(direction, sun_direction);
    float near2 = near * near, near4 = near2 * near2;
    float halo = 0.012 / (1.012 - near);
    return color + glow_color * (near4 * (0.12 + 0.62 * low4) + 0.6 * halo);
}
#endif

const vec3 CAVE_COLOR = vec3(0.008, 0.009, 0.014);

// What is left of a colour of the sky, where `hidden` of it is behind rock.
vec3 seen_from_eye(vec3 color, float hidden) {
    return mix(mix(color, CAVE_COLOR, darkness * hidden), liquid_color.rgb, submerged);
}

// 1 for a direction that leaves the loaded area under ground.
float ends_under_ground(vec3 direction) {
    return clamp((cave_slope - direction.y) * 40.0 + 0.5, 0.0, 1.0);
}

// The fog before a surface that has this much sky light, 0 to 1.
vec3 fog_color(vec3 direction, float sky_level) {
    return seen_from_eye(sky_color(direction), 1.0 - min(2.0 * sky_level, 1.0));
}

// The share of a surface's own colour that reaches the eye.
float clearness(vec3 position) {
    float reach = dot(position * position, fog_scale);
    float edge = clamp((1.0 - reach) / (1.0 - fog_start), 0.0, 1.0);
    return edge * edge * (3.0 - 2.0 * edge) / (1.0 + haze * reach);
}
