// Light and fog on the meshes of a scene, for entities.glsl and smooth.glsl. With CASTER they are
// drawn into a shadow map instead.
#include "atmosphere.glsl"
#include "lighting.glsl"
#include "varyings.glsl"

#ifndef CASTER
BETWEEN vec3 position;
INSIDE BETWEEN vec3 smooth_normal;
INSIDE BETWEEN vec3 fog;
flat BETWEEN vec4 sky_and_level;   // the light from the sky, and the voxel level that it comes from
flat BETWEEN vec4 blocks_and_haze; // the light from blocks
flat BETWEEN vec4 sun_and_start;   // the direct light, and where the fog starts
flat BETWEEN vec3 to_sun;
flat BETWEEN vec2 fog_scales;      // level and upright
#endif

#ifdef VERTEX
#ifdef CASTER
uniform mat4 cascade;

void place_surface(vec3 offset, vec3 normal, vec4 levels) {
    gl_Position = cascade * vec4(offset, 1.0);
}
#else
// `levels` is as for ambient_light().
void place_surface(vec3 offset, vec3 normal, vec4 levels) {
    gl_Position = view_projection * vec4(offset, 1.0);
    position = offset;
    smooth_normal = normal;
    fog = fog_color(normalize(offset + vec3(0.0, 0.0001, 0.0)), levels.x);
    vec3 sky = ambient_light(vec4(levels.x, 0.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0));
    sky_and_level = vec4(sky, levels.x);
    blocks_and_haze = vec4(ambient_light(levels, vec3(0.0, 1.0, 0.0)) - sky, haze);
    sun_and_start = vec4(direct_light, fog_start);
    to_sun = light_direction;
    fog_scales = fog_scale.xy;
}
#endif
#endif

#if defined(FRAGMENT) && !defined(CASTER)
#ifdef SHADOWS
#include "shadows.glsl"
#endif
#ifdef LAMPS
#include "lamps.glsl"
#endif

float sun_share(vec3 normal) {
    float open = open_to_sun(sky_and_level.w);
#ifdef SHADOWS
    return sunlit(position, 1.5 * normal, open) * smoothstep(0.1, 0.8, sky_and_level.w);
#else
    return open;
#endif
}

// A shininess of 0 is matt.
vec3 lit_color(vec3 color, vec3 normal, float shininess) {
    float side = side_shade(normal), sun = sun_share(normal);
    float facing = max(dot(normal, to_sun), 0.0);
    vec3 light = sky_and_level.rgb * side + blocks_and_haze.rgb * (0.4 + 0.6 * side) +
                 sun_and_start.rgb * (facing * sun);
    vec3 glint = vec3(0.0);
    if (shininess > 0.0)
        glint = sun_glint.rgb * (sun * gloss(normal, -normalize(position), to_sun, shininess));
#ifdef GLOW
    light += glows_from(0, position, normal) * glow_strength(light);
#endif
#ifdef LAMPS
    add_lamps(position, normal, shininess, light, glint);
#endif
    return color * light_to_color(light) * liquid_filter.rgb + glint;
}

// Faces may be too large for fog to be worked out at their corners.
vec3 fogged(vec3 color) {
    vec2 depths = fog_depths_in(position, fog_scales.xyx, blocks_and_haze.w, sun_and_start.w);
    return mix(fog, color, clearness_of(depths));
}
#endif
