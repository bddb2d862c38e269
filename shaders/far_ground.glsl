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

const float SIDE_OCCLUSION = 0.7; // a step is darkened by the ground at its foot

// FarTexel in src/mesh/far_tile.h.
const int SEA = 1, LIQUID = 2, GLOWS = 4;
struct Texel {
    vec4 top, side, cover;
    vec3 normal;
    int flags;
};

Texel texel_at(vec2 place) {
    ivec2 texel = clamp(ivec2(place / tile_corner.w), ivec2(0), textureSize(far_tile, 0) - 1);
    ivec4 bits = ivec4(texelFetch(far_tile, texel, 0));
    vec3 normal = vec3(ivec3(bits.w << 24, bits.w << 8, bits.w << 16) >> 24) / 127.0;
    return Texel(unpack_color(bits.x), unpack_color(bits.y), unpack_color(bits.z), normal,
                 bits.w >> 24);
}

// The shares of x sides, tops and z sides in what is seen of a slope.
vec3 face_shares(vec3 normal, vec3 to_eye) {
    vec3 seen = max(normal * to_eye, 0.0) + vec3(0.0, 0.0001, 0.0);
    return seen / (seen.x + seen.y + seen.z);
}

// The face that this pixel shows, and in w its occlusion. A side lies where the sheet passes from
// one block's top to the next, and follows the edges of the blocks.
vec4 step_face(vec3 place, vec3 facet, vec3 to_eye) {
    vec3 shares = face_shares(facet, to_eye);
    float sides = 1.0 - shares.y;
    vec2 in_block = fract(place.xz) - 0.5;
    float rise = fract(place.y + 0.7 * facet.y * dot(facet.xz, in_block));
    float on_side = step(abs(2.0 * rise - 1.0), sides);
    float along = abs(facet.x) > abs(facet.z) ? place.z : place.x;
    float on_x = step(fract(floor(along * 2.0) * 0.382 + floor(place.y) * 0.23) * sides, shares.x);
    float open = 1.0 + on_side * (0.4 * (rise - 0.5) / (sides + 0.001));
    return vec4(on_side * on_x, 1.0 - on_side, on_side * (1.0 - on_x), open);
}

// `relief` is the normal of the tops. Tilting it stands in for the shadows that steps would cast.
vec3 slope_light(vec3 shares, vec3 to_eye, vec3 relief, float sky_level) {
    vec4 levels = vec4(sky_level, 0.0, 0.0, 0.0);
    vec3 facing = vec3(sun_facing(vec3(sign(to_eye.x), 0.0, 0.0)), sun_facing(relief),
                       sun_facing(vec3(0.0, 0.0, sign(to_eye.z))));
    // Ambient light is linear in these, so one normal gives the mix of all three faces.
    vec3 mixed = vec3(sqrt(abs(shares.x)), shares.y, sqrt(abs(shares.z)));
    float sun = dot(facing, shares) * open_to_sun(sky_level);
    return (ambient_light(levels, mixed) + direct_light * sun) * mix(SIDE_OCCLUSION, 1.0, shares.y);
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
    vec3 facet = normalize(cross(dFdx(position), dFdy(position)) + UP * 1e-12);
#ifdef CUTOUT
    // A skirt that faces near terrain gives way to the curtain.
    vec2 before = position.xz + facet.xz * (abs(facet.y) < 0.01 ? 0.5 : 0.0);
    if (is_dissolved() || (depth == 0.0 && is_near(before, dither()))) discard;
#endif
    // Each part of a texel looks a little to one side, which frays the edges between coarse ones.
    float part = max(0.4 * tile_corner.w, 1.0);
    float grain = speckle(floor(place / part + vec3(0.0, 0.3, 0.0))) - 0.5;
    vec2 aside = vec2(grain, fract(grain * 17.0) - 0.5) * (0.8 * (tile_corner.w - 1.0));
    Texel texel = texel_at(place.xz + aside);
    bool is_sea = (texel.flags & SEA) != 0;
    // Skirts and the curtain's lip only fill cracks, so they take on the slope of the ground.
    bool is_surface = depth < 0.1 * tile_corner.w;
    if (is_surface && abs(facet.y) < 0.01) facet = texel.normal;
    float range = length(position), blocks_a_pixel = range * pixel_size;
    vec3 to_eye = position / -range;

    // Steps fade out as they shrink to a pixel, and far hills show more of their tops.
    float distant = is_sea ? 0.0 : clamp(range / 900.0 - 0.15, 0.0, 1.0);
    float crisp = is_sea ? 0.0 : clamp(1.7 - 1.3 * blocks_a_pixel, 0.0, 1.0);
    vec4 face = vec4(is_sea ? UP : face_shares(texel.normal, to_eye + UP * (0.4 * distant)), 1.0);
    face = mix(face, step_face(place, facet, to_eye), crisp);

    // Crowns stand upright: from a low angle they hide more than they cover, and show their sides.
    float slant = max(dot(texel.normal, to_eye), 0.03);
    float crowns = is_sea ? 0.0 : texel.cover.a * (1.0 + 0.9 / slant);
    float canopy = crowns * inversesqrt(1.0 + crowns * crowns);
    vec3 crown_sides = vec3(abs(to_eye.x), slant + 0.6, abs(to_eye.z));
    face = mix(face, vec4(face_shares(crown_sides, vec3(1.0)), 1.0), canopy);
    vec3 color = mix(mix(texel.side.rgb, texel.top.rgb, face.y), texel.cover.rgb, canopy);

    float roughness = is_sea ? 0.0 : 0.04 + 0.1 * (1.0 - face.y) + 0.25 * canopy;
    float buried = min(4.0 * darkness, 1.0) * clamp(depth - 2.0, 0.0, 1.0);
    vec3 relief = normalize(mix(UP, texel.normal * vec3(1.6, 1.0, 1.6), distant));
    vec3 light = slope_light(face.xyz, to_eye, relief, texel.top.a * (1.0 - buried));
    color *= light_to_color(light) * (face.w + grain * roughness);
    if (is_sea && is_surface) color = under_sea(color, texel, position, to_eye);
    result = vec4(mix(mix(fog, CAVE_COLOR, buried), color, clearness(position)), 1.0);
}
#endif
