// From baked light levels, the sun and glows to the light on a surface.
#include "frame.glsl"

const vec3 UNLIT = vec3(0.0028, 0.003, 0.004);
const vec3 GLOWING = vec3(1.15);
const float DEEPEST_OCCLUSION = 0.3;

// Openness runs from 0 in a deep corner to 1.
float occlusion(float openness) {
    return mix(DEEPEST_OCCLUSION, 1.0, openness * (0.6 + 0.4 * openness));
}

// Each channel loses one level a block, so on its own a warm light would fade to pure red. Taking
// half of the hue from the gaps between the channels, which do not change, keeps it warm.
vec3 block_light(vec3 levels) {
    float peak = max(max(levels.r, levels.g), max(levels.b, 0.001));
    vec3 color = mix(levels, peak * (1.0 - peak + levels), 0.5);
    return color * color * (0.6 + 1.3 * peak * peak);
}

// Each side of a block has its own shade, so that shapes can be read in any light.
float side_shade(vec3 normal) {
    return 0.72 + 0.28 * normal.y + 0.04 * normal.x * normal.x - 0.16 * normal.z * normal.z;
}

// All but the sun's own light. `levels` is sky, red, green and blue, 0 to 1.
vec3 ambient_light(vec4 levels, vec3 normal) {
    float side = side_shade(normal);
    vec3 sky = shade_light * (levels.x * levels.x);
    float dusk = 1.0 - min(1.8 * sky.g, 0.85); // block light counts for less in daylight
    return (UNLIT + sky) * side + block_light(levels.yzw) * (dusk * (0.4 + 0.6 * side));
}

// How squarely the sun meets a surface; a low sun still warms the ground.
float sun_facing(vec3 normal) {
    float facing = max(dot(normal, light_direction), 0.0);
    return mix(facing, sqrt(facing), 0.5) * (1.0 - 0.25 * normal.z * normal.z);
}

// Stands in for a shadow map: only full sky light is in the open.
float open_to_sun(float sky_level) {
    float open = clamp(sky_level * 5.0 - 4.0, 0.0, 1.0);
    return mix(0.25 * sky_level * sky_level * sky_level, 1.0, open * open);
}

// The share of a glow (an AshGlow, or a torch in the hand) that falls on a surface. `source` is one
// of `glow_positions`.
float glow_share(vec4 source, vec3 position, vec3 normal) {
    vec3 to_light = source.xyz - position;
    float squared = dot(to_light, to_light) + 0.01;
    float reach = squared * source.w;
    float window = max(1.0 - reach, 0.0);
    float facing = clamp(dot(normal, to_light) * inversesqrt(squared) * 0.7 + 0.3, 0.0, 1.0);
    return 1.2 * facing * window * window / (1.0 + 8.0 * reach);
}

vec3 glows_from(int first, vec3 position, vec3 normal) {
    vec3 sum = vec3(0.0);
    for (int i = first; i < int(glow_count); i++)
        sum += glow_lights[i].rgb * glow_share(glow_positions[i], position, normal);
    return sum;
}

// What glows are multiplied by where there is this much other light: they fade in daylight.
float glow_strength(vec3 light) {
    return max(1.0 - 1.5 * light.g, 0.15);
}

// Blinn-Phong, with Schlick's quick stand-in for the power.
float highlight(vec3 normal, vec3 to_eye, vec3 to_light, float sharpness) {
    float facing = max(dot(normal, normalize(to_eye + to_light)), 0.0);
    float lobe = facing / (sharpness - sharpness * facing + facing);
    return lobe * lobe;
}

// The highlight on a surface of some shininess, where 0 is matt. It fades as the light sets.
float gloss(vec3 normal, vec3 to_eye, vec3 to_light, float shininess) {
    float risen = clamp(4.0 * dot(normal, to_light), 0.0, 1.0);
    return highlight(normal, to_eye, to_light, 2.0 * shininess + 1.0) * risen * min(shininess, 1.0);
}

// What a texel's colour is multiplied by. Strong light rolls off, so that snow keeps its detail.
vec3 light_to_color(vec3 light) {
    vec3 color = sqrt(light * 1.22 / (1.0 + 0.2 * light));
#if defined VERTEX || defined SUBMERGED
    color *= liquid_filter.rgb;
#endif
    return color;
}
