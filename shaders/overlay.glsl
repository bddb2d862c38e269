// Lines and washes of plain colour, and the block in the hand.
#include "lighting.glsl"

const int PAINT_PLAIN = 0;
const int PAINT_OPAQUE = 1;
const int PAINT_CUTOUT = 2;

#ifdef VERTEX
layout(location = 0) in vec3 position;
layout(location = 1) in vec4 texel_and_paint;
layout(location = 2) in vec4 vertex_color;
layout(location = 3) in vec3 normal;

uniform mat4 transform;
uniform vec4 eye_light; // sky, red, green and blue, 0 to 15

centroid out vec2 uv;
flat out vec2 layer_and_paint;
flat out vec4 color;
flat out vec3 light;

void main() {
    gl_Position = transform * vec4(position, 1.0);
    uv = texel_and_paint.xy;
    layer_and_paint = texel_and_paint.zw;
    color = vertex_color;

    vec4 levels = eye_light / 15.0;
    vec3 sum = ambient_light(levels, normal) + 0.5 * glows_from(0, vec3(0.0), normal) +
               direct_light * (sun_facing(normal) * open_to_sun(levels.x));
    light = normal == vec3(0.0) ? vec3(1.0) : light_to_color(sum + 0.01);
}
#endif

#ifdef FRAGMENT
uniform sampler2DArray block_textures;

centroid in vec2 uv;
flat in vec2 layer_and_paint;
flat in vec4 color;
flat in vec3 light;
out vec4 result;

void main() {
    int paint = int(layer_and_paint.y);
    vec4 texel = textureLod(block_textures, vec3(uv, layer_and_paint.x), 0.0);
    vec4 surface = texel * color;
    if (paint == PAINT_PLAIN) surface = color;
    if (paint == PAINT_OPAQUE) surface = vec4(mix(texel.rgb, surface.rgb, texel.a), 1.0);
    if (paint == PAINT_CUTOUT) {
        if (texel.a < 0.5) discard;
        surface.a = 1.0;
    }
    result = vec4(surface.rgb * light * surface.a, surface.a);
}
#endif
