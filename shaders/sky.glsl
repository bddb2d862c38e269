// The backdrop: one triangle over the whole picture, as far away as can be.
#include "atmosphere.glsl"
#include "dither.glsl"

#ifdef VERTEX
uniform vec3 corner_rays[3];

out vec3 ray;
flat out vec3 zenith, horizon, halo, to_sun;
flat out vec2 cave;

void main() {
    gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 1.0, 1.0);
    ray = corner_rays[gl_VertexID];
    zenith = zenith_color;
    horizon = horizon_color;
    halo = halo_color;
    to_sun = sun_direction;
    cave = vec2(darkness, cave_slope);
}
#endif

#ifdef FRAGMENT
in vec3 ray;
flat in vec3 zenith, horizon, halo, to_sun;
flat in vec2 cave;
out vec4 result;

void main() {
    vec3 direction = normalize(ray);
#ifdef SKYBOX
    vec3 color = skybox_color(direction, 0.0);
#else
    vec3 color = sky_gradient(direction, zenith, horizon, halo, to_sun);
    color += (dither() - 0.5) / 255.0; // hides the bands of a slow gradient
#endif
    result = vec4(mix(color, CAVE_COLOR, cave.x * is_below(direction, cave.y)), 1.0);
}
#endif
