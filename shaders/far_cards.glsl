// Distant trunks and crowns, a few pixels each. Each is a box, drawn as one card that faces
// the eye, on which the box's top and two sides are painted.
#include "far.glsl"

#ifdef VERTEX
layout(location = 0) in vec3 box_min;
layout(location = 1) in vec3 box_max;
layout(location = 2) in vec4 top_and_glow;
layout(location = 3) in vec4 side_and_taper;

flat out ivec3 colors; // of the x side, the top and the z side
out vec2 from_edges; // above 0 on the x side, and on the top

// A crown is not flat on top: its steps show, even from level with it.
const float CROWN_STEPS = 0.1;

void main() {
    vec3 size = box_max - box_min, middle = tile_corner.xyz + 0.5 * (box_min + box_max);
    vec3 ahead = normalize(middle + vec3(0.001, 0.0, 0.0));
    vec2 level = normalize(ahead.xz);
    vec3 right = vec3(-level.y, 0.0, level.x), up = cross(right, ahead);

    vec2 corner = vec2(ivec2(gl_VertexID, gl_VertexID >> 1) & 1);
    vec2 widths = abs(level) * size.zx; // of the x and the z side
    float side_height = size.y * up.y, top_height = size.x * abs(ahead.y);
    float across = (corner.x - 0.5) * (1.0 - side_and_taper.a * corner.y * up.y);
    float width = mix(widths.x + widths.y, size.x, 0.3), height = side_height + top_height;
    vec3 position = middle + right * (across * width) + up * ((corner.y - 0.5) * height);
    gl_Position = view_projection * vec4(position, 1.0);
#ifdef CUTOUT
    vec2 outermost = middle.xz + 0.4 * sign(level) * size.xz;
    if (is_near(outermost, speckle(box_min))) gl_Position = vec4(0.0, 0.0, 0.0, 1.0);
#endif

    float top_share = (ahead.y < 0.0 ? top_height / height : 0.0) + CROWN_STEPS;
    from_edges.x = across * sign(level.x * level.y) - 0.5 + widths.x / (widths.x + widths.y);
    from_edges.y = corner.y - 1.0 + top_share;

    float clear = clearness(middle);
    vec3 fog = fog_color(ahead, 1.0) * (1.0 - clear), side = side_and_taper.rgb * clear;
    vec3 top_color = fog + top_and_glow.rgb * clear * light_to_color(daylight(UP, 1.0));
    vec3 x_color = fog + side * light_to_color(daylight(vec3(-sign(level.x), 0.0, 0.0), 1.0));
    vec3 z_color = fog + side * light_to_color(daylight(vec3(0.0, 0.0, -sign(level.y)), 1.0));
    colors = ivec3(pack_color(x_color), pack_color(top_color), pack_color(z_color));
}
#endif

#ifdef FRAGMENT
flat in ivec3 colors;
in vec2 from_edges;
out vec4 result;

void main() {
#ifdef CUTOUT
    if (is_dissolved()) discard;
#endif
    int color = from_edges.y > 0.0 ? colors.y : from_edges.x > 0.0 ? colors.x : colors.z;
    result = vec4(unpack_color(color).rgb, 1.0);
}
#endif
