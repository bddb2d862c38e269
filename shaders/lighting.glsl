// From baked light levels, the sun and point lights to the light on a surface.
#include "frame.glsl"

const vec3 UNLIT = vec3(0.0016, 0.0017, 0.0022);
const vec3 GLOWING = vec3(1.15);
const float DEEPEST_OCCLUSION = 0.3;

// Openness runs from 0 in a deep corner to 1.
float occlusion(float openness) {
    return mix(DEEPEST_OCCLUSION, 1.0, openness * (0.6 + 0.4 * openness));
}

// All but the sun's own light. `levels` is sky, red, green and blue, 0 to 1. Each side of a block
// has its own shade, so that shapes can be read in any light.
vec3 ambient_light(vec4 levels, vec3 normal) {
    float side = 0.68 + 0.32 * normal.y + 0.08 * (normal.z * normal.z - normal.x * normal.x);
    vec3 sky = shade_light * (levels.x * levels.x);
    vec3 lamps = levels.yzw * levels.yzw;
    lamps *= 0.3 + 1.25 * lamps;
    // Lamps count for less in daylight.
    return (UNLIT + sky) * side + lamps * (1.0 - min(1.6 * sky.g, 0.8)) * (0.6 + 0.4 * side);
}

// How squarely the sun meets a surface; a low sun still warms the ground.
float sun_facing(vec3 normal) {
    float facing = max(dot(normal, light_direction), 0.0);
    return mix(facing, sqrt(facing), 0.5);
}

// Stands in for a shadow map: only full sky light is in the open.
float open_to_sun(float sky_level) {
    float open = clamp(sky_level * 5.0 - 4.0, 0.0, 1.0);
    return mix(0.25 * sky_level * sky_level * sky_level, 1.0, open * open);
}

// The share of a point light that falls on a surface. `source` is one of `point_positions`.
float point_light_share(vec4 source, vec3 position, vec3 normal) {
    vec3 to_light = source.xyz - position;
    float squared = dot(to_light, to_light) + 0.01;
    float reach = squared * source.w;
    float window = max(1.0 - reach, 0.0);
    float facing = clamp(dot(normal, to_light) * inversesqrt(squared) * 0.7 + 0.3, 0.0, 1.0);
    return 1.3 * facing * window * window / (1.0 + 14.0 * reach);
}

vec3 point_lights_from(int first, vec3 position, vec3 normal) {
    vec3 sum = vec3(0.0);
    for (int i = first; i < int(point_light_count); i++)
        sum += point_lights[i].rgb * point_light_share(point_positions[i], position, normal);
    return sum;
}

// Blinn-Phong, with Schlick's quick stand-in for the power.
float highlight(vec3 normal, vec3 to_eye, vec3 to_light, float sharpness) {
    float facing = max(dot(normal, normalize(to_eye + to_light)), 0.0);
    float lobe = facing / (sharpness - sharpness * facing + facing);
    return lobe * lobe;
}

// What a texel's colour is multiplied by. Strong light rolls off, so that snow keeps its detail.
vec3 light_to_color(vec3 light) {
    vec3 color = sqrt(light * 1.22 / (1.0 + 0.2 * light));
#if defined(VERTEX) || defined(CLOSE_FOG) // as it always is in a liquid
    color *= liquid_filter.rgb;
#endif
    return color;
}
