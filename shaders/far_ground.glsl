// Distant ground, sea and canopy: a smooth sheet, coloured as the blocks that it stands for.
//
// A slope of blocks shows tops and two kinds of side, in shares that follow from its normal and the
// line of sight. Where a block is larger than a pixel, these are drawn as steps; further off they
// are mixed.
#include "far.glsl"

#ifdef VERTEX
layout(location = 0) in vec4 vertex;

out vec4 position_and_depth;
out vec3 fog;

void main() {
    vec3 position = tile_corner.xyz + vertex.xyz;
    gl_Position = view_projection * vec4(position, 1.0);
    // The sheet's vertices have no w, which then reads as 1. The curtain's have minus their depth.
    position_and_depth = vec4(position, max(-vertex.w, 0.0));
    fog = fog_color(normalize(position), 1.0);
}
#endif

#ifdef FRAGMENT
#ifdef REFLECTIONS
#include "water.glsl"
#endif

uniform usampler2D far_tile;

in vec4 position_and_depth; // the depth is above 0 only on the curtain round near terrain
in vec3 fog;
out vec4 result;

// FarTexel in src/mesh/far_tile.h.
const int SEA = 1, LIQUID = 2, GLOWS = 4;
struct Texel {
    vec4 top, side, cover;
    vec3 normal;
    int flags;
};

vec4 unpack_color(int bits) {
    return vec4(ivec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255) / 255.0;
}

Texel texel_at(vec2 place) {
    ivec4 bits = ivec4(texelFetch(far_tile, clamp(ivec2(place / tile_corner.w), 0, 63), 0));
    vec3 normal = vec3(ivec3(bits.w << 24, bits.w << 8, bits.w << 16) >> 24) / 127.0;
    return Texel(unpack_color(bits.x), unpack_color(bits.y), unpack_color(bits.z), normal, bits.w >> 24);
}

// The shares of x sides, tops and z sides in what is seen of a slope.
vec3 face_shares(vec3 normal, vec3 to_eye) {
    vec3 seen = max(normal * to_eye, 0.0) + vec3(0.0, 0.0001, 0.0);
    return seen / (seen.x + seen.y + seen.z);
}

// Picks one face for this pixel. Sides lie where the sheet passes from one block's top to the next.
vec3 stepped(vec3 shares, vec3 place, vec3 normal, float blocks_a_pixel) {
    float sides = 1.0 - shares.y;
    float on_side = clamp((sides - abs(2.0 * fract(place.y) - 1.0)) / (blocks_a_pixel + 0.01) + sides, 0.0, 1.0);
    float along = abs(normal.x) > abs(normal.z) ? place.z : place.x;
    float on_x = step(fract(floor(along * 2.0) * 0.382 + floor(place.y) * 0.27) * sides, shares.x);
    return vec3(on_side * on_x, 1.0 - on_side, on_side * (1.0 - on_x));
}

// `relief` is how much of the slope's own tilt shades its tops, as the shadows of its steps would.
vec3 lit_blocks(vec3 top, vec3 side, vec3 shares, vec3 to_eye, vec3 relief, float sky_level) {
    float x_part = shares.x / (shares.x + shares.z + 0.0001);
    vec3 side_light = mix(daylight(vec3(0.0, 0.0, sign(to_eye.z)), sky_level),
                          daylight(vec3(sign(to_eye.x), 0.0, 0.0), sky_level), x_part);
    vec3 light = mix(side_light * 0.8, daylight(relief, sky_level), shares.y);
    return mix(side, top, shares.y) * light_to_color(light);
}

vec3 under_sea(vec3 bed, Texel texel, vec3 position, vec3 to_eye) {
    vec3 light = (texel.flags & GLOWS) != 0 ? GLOWING : daylight(UP, 1.0);
    vec3 color = mix(bed, texel.cover.rgb * light_to_color(light), texel.cover.a);
    float liquid = float((texel.flags & (LIQUID | GLOWS)) == LIQUID);
    vec3 normal = UP;
    vec2 sharpness_and_strength = vec2(24.0, 0.6);
#ifdef REFLECTIONS
    normal = rippled(normal, position);
    sharpness_and_strength = vec2(260.0, 1.6);
    color = mix(color, mirrored_sky(normal, to_eye), mirror_share(normal, to_eye) * liquid);
#endif
#ifdef HIGHLIGHTS
    float glint = highlight(normal, to_eye, light_direction, sharpness_and_strength.x);
    color += sqrt(direct_light) *
             (glint * min(4.0 * sun_facing(UP), 1.0) * sharpness_and_strength.y * liquid);
#endif
    return color;
}

void main() {
    vec3 position = position_and_depth.xyz, place = position - tile_corner.xyz;
    float depth = position_and_depth.w;
    vec3 facet = normalize(cross(dFdx(position), dFdy(position)));
#ifdef CUTOUT
    // A skirt that faces near terrain gives way to the curtain.
    vec2 before = position.xz + facet.xz * (abs(facet.y) < 0.01 ? 0.5 : 0.0);
    if (is_dissolved() || (depth == 0.0 && is_near(before))) discard;
#endif
    Texel texel = texel_at(place.xz);
    bool is_sea = (texel.flags & SEA) != 0;
    float range = length(position), blocks_a_pixel = range * pixel_size;
    vec3 to_eye = position / -range;

    float crisp = is_sea ? 0.0 : clamp(2.0 - 2.0 * blocks_a_pixel, 0.0, 1.0);
    float distant = clamp(range / 900.0 - 0.15, 0.0, 1.0);
    vec3 shares = face_shares(texel.normal, to_eye + UP * (0.4 * distant));
    shares = mix(shares, stepped(face_shares(facet, to_eye), place, facet, blocks_a_pixel), crisp);
    shares = is_sea ? UP : shares;
    vec3 relief = normalize(mix(UP, texel.normal * vec3(1.6, 1.0, 1.6), is_sea ? 0.0 : distant));

    // Crowns stand upright, so from a low angle they hide more than they cover, and show their sides.
    float slant = max(dot(texel.normal, to_eye), 0.03);
    float crowns = is_sea ? 0.0 : texel.cover.a * (1.0 + 0.6 / slant);
    float canopy = crowns * inversesqrt(1.0 + crowns * crowns);
    float grain = speckle(floor(vec3(place.xz / tile_corner.w, place.y * crisp))) - 0.5;
    shares = mix(shares, face_shares(vec3(sign(to_eye.x), 1.0, sign(to_eye.z)), vec3(to_eye.x, slant + 0.5, to_eye.z)), canopy);
    vec3 top = mix(texel.top.rgb, texel.cover.rgb * 0.9, canopy);
    vec3 side = mix(texel.side.rgb, texel.cover.rgb * 0.9, canopy);

    float buried = min(4.0 * darkness, 1.0) * clamp(depth - 2.0, 0.0, 1.0);
    vec3 color = lit_blocks(top, side, shares, to_eye, relief, texel.top.a * (1.0 - buried));
    color *= 1.0 + grain * (is_sea ? 0.0 : 0.05 + 0.3 * canopy);
    if (is_sea && depth < 0.1 * tile_corner.w) color = under_sea(color, texel, position, to_eye);
    result = vec4(mix(mix(fog, CAVE_COLOR, buried), color, clearness(position)), 1.0);
}
#endif
