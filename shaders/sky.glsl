// The backdrop: one triangle over the whole picture, as far away as can be.
#include "atmosphere.glsl"

#ifdef VERTEX
uniform vec3 corner_rays[3];
out vec3 ray;

void main() {
    ray = corner_rays[gl_VertexID];
    gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 1.0, 1.0);
}
#endif

#ifdef FRAGMENT
in vec3 ray;
out vec4 result;

// Less than one step of colour, in a fine pattern that hides the bands of a slow gradient.
float dither() {
    return (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0;
}

void main() {
    vec3 direction = normalize(ray);
#ifdef SKYBOX
    vec3 color = skybox_color(direction, 0.0);
#else
    vec3 color = sky_color(direction);
#endif
    // From under a liquid, the sky shows in a window overhead.
    float window = submerged * (1.0 - darkness) * smoothstep(0.25, 0.9, direction.y);
    vec3 seen = seen_from_eye(color, ends_under_ground(direction));
    result = vec4(mix(seen, sqrt(color) * liquid_filter.rgb * horizon_color, window) + dither(), 1.0);
}
#endif
