// The blocks of the world, in the opaque, CUTOUT and TRANSLUCENT passes.
//
// With no other feature, light and fog are worked out at the corners, and a pixel costs one texel.
// SHADOWS, HIGHLIGHTS, REFLECTIONS, GLOW and LAMPS move the sum of the lights to the pixel.
// CLOSE_FOG does the same for fog that is too near for the corners of a large quad.
// SUBMERGED is for an eye in a liquid.
#include "atmosphere.glsl"
#include "lighting.glsl"
#include "varyings.glsl"

#if defined SHADOWS || defined HIGHLIGHTS || defined REFLECTIONS || defined GLOW || defined LAMPS
#define PIXEL_LIGHT
#endif

// What a variant does not read is dropped by the compiler.
INSIDE BETWEEN vec2 uv;
INSIDE BETWEEN vec3 light; // with PIXEL_LIGHT, the ambient light; without, the colour of all light
INSIDE BETWEEN vec3 fog;
INSIDE BETWEEN vec2 depths;
flat BETWEEN vec4 tint_and_layer;
BETWEEN vec3 position;
#ifdef PIXEL_LIGHT
INSIDE BETWEEN vec2 sky_and_occlusion;
flat BETWEEN vec4 normal_and_shine; // the shine is negative for a liquid
flat BETWEEN vec4 sun_and_facing;
#endif
#ifdef SUBMERGED
flat BETWEEN float is_underside;
#endif
#ifdef GLOW
flat BETWEEN vec4 first_glow;
flat BETWEEN vec3 first_glow_light;
#endif

#ifdef VERTEX
#include "quad.glsl"

// Pixels by which solid quads overlap. Where a small quad meets the middle of a long edge, rounding
// would otherwise leave pinholes.
const float OVERLAP = 0.02;

// An edge that is seen at a slant must move further to gain the same share of a pixel.
vec3 grown(Corner corner, float range) {
    float depth = max((view_projection * vec4(corner.position, 1.0)).w, 0.5 * range);
    float height = max(abs(dot(corner.normal, corner.position)), 0.01 * range);
    vec2 slant = 1.0 + abs(corner.position * corner.outwards) / height;
    return corner.position + corner.outwards * slant * (OVERLAP * pixel_size * depth);
}

// Plants are lit like the ground that they stand on, and a liquid's surface alike from both sides.
// So are its low walls, which makes the steps of a stream read as one slope.
vec3 normal_for_light(Corner corner) {
    bool plant = (corner.flags & FACE_TWO_SIDED) != 0 && (corner.flags & FACE_LIQUID) == 0;
    float height = abs(corner.outwards[0].y) + abs(corner.outwards[1].y);
    bool surface = (corner.flags & FACE_LIQUID) != 0 && height < 0.5;
    return plant || surface ? vec3(0.0, 1.0, 0.0) : corner.normal;
}

void main() {
    Corner corner = quad_corner();
    float range = length(corner.position) + 0.0001;
    position = corner.position;
#ifdef SUBMERGED
    // Sky light fades as fast in water as under a roof, which is too dark for a diver.
    corner.levels.x = sqrt(corner.levels.x);
    is_underside = float((corner.flags & FACE_LIQUID) != 0 && corner.normal.y < -0.5);
#endif
#ifdef TRANSLUCENT
    vec3 drawn = corner.position; // an overlap would blend twice
#else
    vec3 drawn = grown(corner, range);
#endif
    gl_Position = corner.unused ? NOWHERE : view_projection * vec4(drawn, 1.0);
    uv = corner.uv;
    tint_and_layer = vec4(corner.tint, corner.layer);
    fog = fog_color(corner.position / range, corner.levels.x);
    depths = fog_depths(corner.position);

    vec3 normal = normal_for_light(corner);
    bool emits = (corner.flags & FACE_GLOWS) != 0;
    float open = emits ? 0.0 : occlusion(corner.openness);
    float facing = sun_facing(normal);
    vec3 ambient = emits ? GLOWING : ambient_light(corner.levels, normal) * open;
#ifdef PIXEL_LIGHT
    light = ambient;
    sky_and_occlusion = vec2(emits ? 0.0 : corner.levels.x, open);
    normal_and_shine = vec4(normal, (corner.flags & FACE_LIQUID) != 0 ? -1.0 : corner.shine);
    sun_and_facing = vec4(direct_light, facing);
#else
    light = light_to_color(ambient + direct_light * (facing * open_to_sun(corner.levels.x) * open));
#endif
#ifdef GLOW
    first_glow = glow_positions[0];
    first_glow_light = glow_lights[0].rgb;
#endif
}
#endif

#ifdef FRAGMENT
#ifdef SHADOWS
#include "shadows.glsl"
#endif
#if defined REFLECTIONS || defined SUBMERGED
#include "water.glsl"
#endif
#ifdef LAMPS
#include "lamps.glsl"
#endif

uniform sampler2DArray block_textures;
out vec4 result;

#ifdef PIXEL_LIGHT
float sun_share(vec3 normal) {
    float sky_level = sky_and_occlusion.x;
#ifdef SHADOWS
    // Where there is no sky light, rock that is not in the maps is in the way.
    return sunlit(position, normal, open_to_sun(sky_level)) * smoothstep(0.1, 0.8, sky_level);
#else
    return open_to_sun(sky_level);
#endif
}

vec3 all_light(vec3 normal, float sun) {
    float open = sky_and_occlusion.y;
    vec3 sum = light + sun_and_facing.rgb * (sun_and_facing.a * sun * open);
#ifdef GLOW
    vec3 from_glows = first_glow_light * glow_share(first_glow, position, normal);
#ifdef MORE_GLOWS
    from_glows += glows_from(1, position, normal);
#endif
    sum += from_glows * (open * glow_strength(sum));
#endif
    return sum;
}

// Takes and gives a premultiplied colour.
vec4 lit(vec4 surface) {
    vec3 normal = normal_and_shine.xyz, to_eye = -normalize(position);
    float sun = sun_share(normal);
    vec3 sum = all_light(normal, sun), lamp_glint = vec3(0.0);
#ifdef LAMPS
    vec3 from_lamps = vec3(0.0);
    add_lamps(position, normal, 12.0, from_lamps, lamp_glint);
    sum += from_lamps * sky_and_occlusion.y;
    lamp_glint *= 0.6 * abs(normal_and_shine.w);
#endif
    surface.rgb = surface.rgb * light_to_color(sum) + lamp_glint;

    float sharpness = 24.0, strength = 0.6 * abs(normal_and_shine.w);
#ifdef REFLECTIONS
    if (normal_and_shine.w < 0.0) {
        normal = rippled(normal, position);
        sharpness = 260.0;
        strength = 1.6;
        float sky_level = sky_and_occlusion.x;
        float mirror = mirror_share(normal, to_eye) * sky_level * sky_level * (1.0 - submerged);
        surface = mix(surface, vec4(mirrored_sky(normal, to_eye), 1.0), mirror);
    }
#endif
#ifdef HIGHLIGHTS
    float glint = highlight(normal, to_eye, light_direction, sharpness) * strength;
    surface.rgb += sqrt(sun_and_facing.rgb) * (glint * sun * min(4.0 * sun_and_facing.a, 1.0));
#endif
    return surface;
}
#else
vec4 lit(vec4 surface) {
    return vec4(surface.rgb * light, surface.a);
}
#endif

void main() {
    vec4 texel = texture(block_textures, vec3(uv, tint_and_layer.w));
#if defined(TRANSLUCENT)
    vec4 surface = vec4(texel.rgb * tint_and_layer.rgb * texel.a, texel.a);
#elif defined(CUTOUT)
    if (texel.a < 0.5) discard;
    vec4 surface = vec4(texel.rgb * tint_and_layer.rgb, 1.0);
#else
    vec4 surface = vec4(texel.rgb * mix(vec3(1.0), tint_and_layer.rgb, texel.a), 1.0);
#endif
    surface = lit(surface);
#if defined SUBMERGED && defined TRANSLUCENT
    surface = mix(surface, surface_from_below(position), 0.85 * is_underside);
#endif
#ifdef CLOSE_FOG
    float clear = clearness(position);
#else
    float clear = clearness_of(depths);
#endif
#ifdef TRANSLUCENT
    result = mix(vec4(fog, 1.0) * surface.a, surface, clear);
#else
    result = vec4(mix(fog, surface.rgb, clear), 1.0);
#endif
}
#endif
