// Smooth terrain: patches of a grid, lifted and painted by a blend map. Without TEXTURED there is
// no map, and all of it counts as red.
#include "surface.glsl"

BETWEEN vec4 cell_and_map; // a place in the three pictures, and in the blend map
INSIDE BETWEEN vec4 sky_and_rim;  // the grid fades into the sky before it ends

#ifdef VERTEX
layout(location = 0) in vec3 vertex_position;
layout(location = 4) in vec2 patch_corner;

uniform highp sampler2D lattice; // the shares of red, green and blue at each vertex
uniform vec3 corner;
uniform float cell_size;
uniform int cells;
uniform ivec2 first_cell; // of the grid in the map; above -cells
uniform vec3 heights;

float lift(ivec2 cell) {
    return dot(texelFetch(lattice, (cell + 2 * cells) % cells, 0).rgb, heights);
}

void main() {
    vec2 in_grid = min(patch_corner + vertex_position.xz, float(cells));
    ivec2 cell = first_cell + ivec2(in_grid);
    vec3 offset = corner + vec3(in_grid.x * cell_size, lift(cell), in_grid.y * cell_size);
    vec3 normal = vec3(lift(cell - ivec2(1, 0)) - lift(cell + ivec2(1, 0)), 2.0 * cell_size,
                       lift(cell - ivec2(0, 1)) - lift(cell + ivec2(0, 1)));
    place_surface(offset, normalize(normal), vec4(1.0, 0.0, 0.0, 0.0));

    cell_and_map = vec4(in_grid, vec2(cell) / float(cells));
    float reach = max(0.5 * float(cells - 1), 1.0) * cell_size;
    sky_and_rim = vec4(sky_color(normalize(offset + vec3(0.0, 0.0001, 0.0))),
                       length(offset.xz) / reach);
}
#endif

#ifdef FRAGMENT
#ifdef CASTER
void main() {}
#else
uniform sampler2D blend_map, picture, green_picture, blue_picture;
out vec4 result;

void main() {
    vec2 uv = cell_and_map.xy;
    vec3 color = texture(picture, uv).rgb;
#ifdef TEXTURED
    vec3 shares = texture(blend_map, cell_and_map.zw).rgb;
    color = shares.r * color + shares.g * texture(green_picture, uv).rgb +
            shares.b * texture(blue_picture, uv).rgb;
#endif
    color = fogged(lit_color(color, normalize(smooth_normal), 0.0));
    result = vec4(mix(color, sky_and_rim.rgb, smoothstep(0.7, 1.0, sky_and_rim.a)), 1.0);
}
#endif
#endif
