// The blocks of the world, in the opaque, CUTOUT and TRANSLUCENT passes.
//
// With no other feature, light is worked out at the corners and a pixel costs one texel and the
// fog. SHADOWS, HIGHLIGHTS, REFLECTIONS and POINT_LIGHTS move the sum of the lights to the pixel.
#include "atmosphere.glsl"
#include "lighting.glsl"

#if defined(SHADOWS) || defined(HIGHLIGHTS) || defined(REFLECTIONS) || defined(POINT_LIGHTS)
#define PIXEL_LIGHT
#endif

#ifdef VERTEX
#define BETWEEN out
#else
#define BETWEEN in
#endif

// With MSAA, a pixel's middle may lie outside the quad, where the texture has already wrapped.
#ifdef MULTISAMPLED
#define INSIDE centroid
#else
#define INSIDE
#endif

INSIDE BETWEEN vec2 uv;
INSIDE BETWEEN vec3 light; // a colour; with PIXEL_LIGHT, the ambient light alone
BETWEEN vec3 position;
INSIDE BETWEEN vec3 fog;
flat BETWEEN vec4 tint_and_layer;
#ifdef PIXEL_LIGHT
INSIDE BETWEEN vec2 sky_and_occlusion;
flat BETWEEN vec4 normal_and_shine; // the shine is negative for a liquid
#endif

#ifdef VERTEX
#include "quad.glsl"

// Pixels by which solid quads overlap. Where a small quad meets the middle of a long edge, rounding
// would otherwise leave pinholes.
const float OVERLAP = 0.03;

vec3 grown(Corner corner, float range) {
    float height = max(abs(dot(corner.normal, corner.position)), 0.02 * range);
    return corner.position + corner.outwards * (OVERLAP * pixel_size * range * range / height);
}

void main() {
    Corner corner = quad_corner();
    float range = length(corner.position) + 0.0001;
#ifdef TRANSLUCENT
    position = corner.position;
#else
    position = grown(corner, range);
#endif
    gl_Position = corner.unused ? NOWHERE : view_projection * vec4(position, 1.0);
    uv = corner.uv;
    tint_and_layer = vec4(corner.tint, corner.layer);
    fog = fog_color(corner.position / range, corner.levels.x);

    // Plants are lit like the ground that they stand on, and a liquid's surface alike from below.
    bool upright = (corner.flags & FACE_TWO_SIDED) != 0 &&
                   (corner.flags & (FACE_HAS_NO_SIDE | FACE_LIQUID)) != 0 &&
                   ((corner.flags & FACE_LIQUID) == 0 || corner.normal.y < 0.0);
    vec3 normal = upright ? vec3(0.0, 1.0, 0.0) : corner.normal;
    bool glows = (corner.flags & FACE_GLOWS) != 0;
    float open = occlusion(corner.openness);
    vec3 ambient = glows ? vec3(1.15) : ambient_light(corner.levels, normal) * open;
    float sky_level = glows ? 0.0 : corner.levels.x;
#ifdef PIXEL_LIGHT
    light = ambient;
    sky_and_occlusion = vec2(sky_level, glows ? 0.0 : open);
    normal_and_shine = vec4(normal, (corner.flags & FACE_LIQUID) != 0 ? -1.0 : corner.shine);
#else
    float sun = sun_facing(normal) * open_to_sun(sky_level) * open;
    light = light_to_color(ambient + direct_light * sun);
#endif
}
#endif

#ifdef FRAGMENT
#ifdef SHADOWS
#include "shadows.glsl"
#endif
#ifdef REFLECTIONS
#include "water.glsl"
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

// Takes and gives a premultiplied colour.
vec4 lit(vec4 surface) {
    vec3 normal = normal_and_shine.xyz;
    float shine = normal_and_shine.w;
    float facing = sun_facing(normal);
    float sun = sun_share(normal);
    float open = sky_and_occlusion.y;
    vec3 sum = light + direct_light * (sun * facing * open);
#ifdef POINT_LIGHTS
    sum += point_light(position, normal) * (open * max(1.0 - 1.5 * sum.g, 0.15));
#endif
    surface.rgb *= light_to_color(sum);

    vec3 to_eye = -normalize(position);
    float sharpness = 24.0;
#ifdef REFLECTIONS
    if (shine < 0.0) {
        normal = rippled(normal, position);
        sharpness = 260.0;
        float sky_level = sky_and_occlusion.x;
        float mirror = mirror_share(normal, to_eye) * sky_level * sky_level * (1.0 - submerged);
        surface = mix(surface, vec4(mirrored_sky(normal, to_eye), 1.0), mirror);
    }
#endif
#ifdef HIGHLIGHTS
#ifdef REFLECTIONS
    float strength = shine < 0.0 ? 1.6 : 0.6 * shine;
#else
    float strength = 0.6 * abs(shine);
#endif
    float glint = highlight(normal, to_eye, light_direction, sharpness) * min(4.0 * facing, 1.0);
    surface.rgb += sqrt(direct_light) * (glint * strength * sun);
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
#ifdef TRANSLUCENT
    result = mix(vec4(fog, 1.0) * surface.a, surface, clearness(position));
#else
    result = vec4(mix(fog, surface.rgb, clearness(position)), 1.0);
#endif
}
#endif
