// What the shaders of distant terrain share. With CUTOUT, a tile leaves out the columns of near
// terrain, and the pixels that belong to the tile that it is dissolving into.
#include "atmosphere.glsl"
#include "dither.glsl"
#include "lighting.glsl"

uniform vec4 tile_corner; // from the eye, at y = 0; w is blocks a texel

const vec3 UP = vec3(0.0, 1.0, 0.0);

// The light on a face, as blocks.glsl has it where no block shines and no shadow map reaches.
vec3 daylight(vec3 normal, float sky_level) {
    return ambient_light(vec4(sky_level, 0.0, 0.0, 0.0), normal) +
           direct_light * (sun_facing(normal) * open_to_sun(sky_level));
}

// A colour in one number is cheaper to hand from vertices to pixels.
int pack_color(vec3 color) {
    ivec3 bytes = ivec3(min(color, 1.0) * 255.0 + 0.5);
    return bytes.r | bytes.g << 8 | bytes.b << 16;
}

vec4 unpack_color(int bits) {
    return vec4(ivec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255) / 255.0;
}

// From 0 to 1, and unrelated from one whole-numbered cell to the next.
float speckle(vec3 cell) {
    vec3 parts = fract(cell * vec3(0.1372, 0.3719, 0.2531));
    return fract((parts.x + parts.y + 3.7) * (parts.z + parts.y + 5.3) * (parts.x + 41.0));
}

#ifdef CUTOUT
uniform usampler2D near_columns;
uniform vec2 near_corner; // of that texture, from the eye
uniform vec2 dither_range;

const float COLUMN_SIZE = 32.0;

// `chance` is from 0 to 1, and decides for a column that is being handed over.
bool is_near(vec2 place, float chance) {
    ivec2 column = ivec2((place - near_corner) / COLUMN_SIZE);
    column = clamp(column, ivec2(0), textureSize(near_columns, 0) - 1);
    return float(texelFetch(near_columns, column, 0).r) > chance * 254.0;
}

#ifdef FRAGMENT
bool is_dissolved() {
    return dither() < dither_range.x || dither() >= dither_range.y;
}
#endif
#endif
