// Distant builds, and the nearest of the distant crowns. An instance is a box, of which only the
// three faces towards the eye are drawn. Light and fog are found once a face.
#include "far.glsl"

#ifdef VERTEX
layout(location = 0) in vec3 box_min;
layout(location = 1) in vec3 box_max;
layout(location = 2) in vec4 top_and_glow;
layout(location = 3) in vec3 side;

flat out vec4 color_and_grain;
out vec3 place;

void main() {
    vec3 low = tile_corner.xyz + box_min, high = tile_corner.xyz + box_max;
    vec3 towards_eye = 1.0 - 2.0 * step(0.0, low + high);
    vec3 far_end = vec3(ivec3(gl_VertexID, gl_VertexID >> 1, gl_VertexID >> 2) & 1);
    vec3 upper = abs(0.5 + 0.5 * towards_eye - far_end);
    vec3 position = mix(low, high, upper);
    gl_Position = view_projection * vec4(position, 1.0);
#ifdef CUTOUT
    vec2 outermost = mix(high.xz - 0.1, low.xz + 0.1, 0.5 + 0.5 * towards_eye.xz);
    if (is_near(outermost, 1.0)) gl_Position = vec4(0.0, 0.0, 0.0, 1.0);
#endif

    // Only the last corner of a face counts, and that is at the near end of the face's own axis.
    vec3 normal = towards_eye * (1.0 - far_end);
    vec3 light = top_and_glow.a > 0.5 ? GLOWING : daylight(normal, normal.y < 0.0 ? 0.85 : 1.0);
    vec3 color = normal.y > 0.0 ? top_and_glow.rgb : side;
    float range = length(position), clear = clearness(position);
    float grain = 0.2 * clamp(0.7 / (range * pixel_size) - 0.4, 0.0, 1.0);
    color = mix(fog_color(position / range, 1.0), color * light_to_color(light), clear);
    color_and_grain = vec4(color, grain * clear);

    // The place is a little inside the box, so that a face never lies between two cells.
    place = mix(box_min + 0.01, box_max - 0.01, upper);
}
#endif

#ifdef FRAGMENT
flat in vec4 color_and_grain;
in vec3 place;
out vec4 result;

void main() {
#ifdef CUTOUT
    if (is_dissolved() || is_near(tile_corner.xz + place.xz, dither())) discard;
#endif
    float grain = (speckle(floor(place)) - 0.5) * color_and_grain.a;
    result = vec4(color_and_grain.rgb * (1.0 + grain), 1.0);
}
#endif
