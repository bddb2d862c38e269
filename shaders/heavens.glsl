// The sun, the moon and the stars: quads 0, 1 and the rest. They all turn about one pole.
#include "atmosphere.glsl"

#ifdef VERTEX
#include "grid.glsl"

uniform vec3 pole;
uniform vec2 body_sizes; // half the width of the sun and of the moon, one block away

out vec2 uv;
out float height;
flat out vec4 color;
flat out int body;

// Three numbers from 0 to 1.
vec3 random(int seed) {
    uvec3 bits = uint(seed) * uvec3(0x9E3779B1u, 0x85EBCA77u, 0xC2B2AE3Du);
    bits = (bits ^ (bits >> 15u)) * 0x2C1B3C6Du;
    bits = (bits ^ (bits >> 12u)) * 0x297A2D39u;
    return vec3(bits >> 8u) / 16777216.0;
}

// A third of the stars crowd into a band across the sky.
vec3 star_direction(int star, vec3 chance) {
    float across = 2.0 * chance.x - 1.0, angle = 6.2832 * chance.y;
    if (star % 3 == 0) across *= 0.08 + 0.2 * across * across;
    vec3 place = vec3(sqrt(1.0 - across * across) * vec2(cos(angle), sin(angle)), across);
    vec3 east = cross(pole, sun_direction);
    return place.x * pole + place.y * (0.8 * sun_direction + 0.6 * east) +
           place.z * (0.8 * east - 0.6 * sun_direction);
}

void main() {
    body = gl_VertexID / 6;
    uv = vec2(quad_end());

    vec3 direction = body == 0 ? sun_direction : -sun_direction;
    float size = body == 0 ? body_sizes.x : body_sizes.y;
    // With no alpha, the sun and the stars only ever brighten the sky.
    float sunset = 1.0 - smoothstep(0.0, 0.3, sun_direction.y);
    color = body == 0 ? vec4(mix(vec3(1.0), vec3(1.0, 0.8, 0.5), sunset), 0.0)
                      : vec4(0.45 + 0.55 * starlight);
    if (body > 1) {
        vec3 chance = random(body);
        float bright = chance.z * chance.z * chance.z;
        direction = star_direction(body, chance);
        size = max(0.0007 + 0.0013 * bright, 0.55 * pixel_size);
        vec3 hue = mix(vec3(0.7, 0.8, 1.0), vec3(1.0, 0.9, 0.75), fract(chance.z * 97.0));
        float twinkle = 0.85 + 0.15 * sin(seconds * 2.0 + chance.y * 400.0);
        float clear = smoothstep(0.0, 0.25, direction.y) *
                      smoothstep(0.0, 0.02, 0.995 + dot(direction, sun_direction));
        color = vec4(hue * ((0.16 + 0.84 * bright) * twinkle * clear * starlight), 0.0);
    }
    vec3 along = normalize(cross(pole, direction));
    vec3 ray = direction + size * ((2.0 * uv.x - 1.0) * cross(along, direction) +
                                   (2.0 * uv.y - 1.0) * along);
    height = ray.y;
    color *= sky_showing(direction);
    gl_Position = (view_projection * vec4(ray, 0.0)).xyww;
    gl_Position.z *= 0.9999999;
}
#endif

#ifdef FRAGMENT
uniform sampler2D sun_image;
uniform sampler2D moon_image;

in vec2 uv;
in float height;
flat in vec4 color;
flat in int body;
out vec4 result;

void main() {
    vec4 texel = vec4(1.0);
    if (body == 0) texel = textureLod(sun_image, uv, 0.0);
    if (body == 1) texel = textureLod(moon_image, uv, 0.0);
    result = vec4(texel.rgb * texel.a, texel.a) * color * smoothstep(-0.01, 0.03, height);
}
#endif
