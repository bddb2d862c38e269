// Ripples, the sky as water mirrors it, and the surface as a diver sees it.
#include "atmosphere.glsl"

uniform sampler2D noise_texture;

// Blocks after which the ripples repeat. Every scale and speed below fits a whole number of times
// into it, and into the hour of `seconds`.
const float RIPPLE_PERIOD = 1000.0;

vec3 rippled(vec3 normal, vec3 position) {
    vec2 place = (position.xz + ripple_origin.xy) / RIPPLE_PERIOD;
    vec2 swell = textureLod(noise_texture, place * vec2(19.0, 29.0) + seconds / 150.0, 0.0).gb;
    vec2 chop = textureLod(noise_texture, place.yx * vec2(83.0, 61.0) - seconds / 90.0, 0.0).bg;
    // They flatten out with distance, before they get finer than the pixels.
    float height = 0.34 / (1.0 + 0.0003 * dot(position, position));
    vec2 slope = (swell + chop - 1.0) * height * normal.y;
    return normalize(normal + vec3(slope.x, 0.0, slope.y));
}

// Fresnel's law, a little stronger than life.
float mirror_share(vec3 normal, vec3 to_eye) {
    float slant = 1.0 - max(dot(normal, to_eye), 0.0);
    float slant2 = slant * slant;
    return 0.04 + 0.86 * slant2 * slant2;
}

vec3 mirrored_sky(vec3 normal, vec3 to_eye) {
    vec3 direction = reflect(-to_eye, normal);
    return sky_color(vec3(direction.x, abs(direction.y), direction.z));
}

// Overhead it lets the sky through, and at a slant it mirrors the deep. Premultiplied.
vec4 surface_from_below(vec3 position) {
    vec3 normal = rippled(vec3(0.0, 1.0, 0.0), position);
    float window = smoothstep(0.1, 0.95, dot(normal * vec3(1.8, 1.0, 1.8), normalize(position)));
    vec3 bright = mix(zenith_color, vec3(zenith_color.b), 0.35) * 1.3;
    float opacity = mix(0.9, 0.7, window);
    return vec4(mix(mix(horizon_color, zenith_color, 0.4), bright, window), 1.0) * opacity;
}
