// A scene's entities: instances of a mesh, each with its own matrix, colour and voxel light.
#include "surface.glsl"

INSIDE BETWEEN vec2 uv;
INSIDE BETWEEN vec4 color;
flat BETWEEN float shininess; // negative if it is unlit

#ifdef VERTEX
layout(location = 0) in vec3 vertex_position;
layout(location = 1) in vec3 vertex_normal;
layout(location = 2) in vec2 vertex_uv;
layout(location = 3) in vec4 vertex_color;
layout(location = 4) in mat3x4 rows;
layout(location = 7) in vec4 instance_color;
layout(location = 8) in vec4 levels;
layout(location = 9) in vec2 shininess_and_tiling;

// By the inverse transpose, but for its length: this keeps normals upright on a stretched mesh.
vec3 turned_normal() {
    vec3 x = rows[0].xyz, y = rows[1].xyz, z = rows[2].xyz;
    vec3 normal = vertex_normal * mat3(cross(y, z), cross(z, x), cross(x, y));
    return normalize(dot(x, cross(y, z)) < 0.0 ? -normal : normal);
}

void main() {
    place_surface(vec4(vertex_position, 1.0) * rows, turned_normal(), levels);
    uv = vertex_uv * shininess_and_tiling.y;
    color = vertex_color * instance_color;
    shininess = shininess_and_tiling.x;
}
#endif

#ifdef FRAGMENT
uniform sampler2D picture;
#ifndef CASTER
out vec4 result;
#endif

void main() {
    vec4 surface = color;
#ifdef TEXTURED
    surface *= texture(picture, uv);
#endif
#ifdef CUTOUT
    if (surface.a < 0.5 * color.a) discard;
#endif
#ifndef CASTER
    vec3 normal = normalize(gl_FrontFacing ? smooth_normal : -smooth_normal);
    vec3 seen = fogged(shininess < 0.0 ? surface.rgb : lit_color(surface.rgb, normal, shininess));
#ifdef TRANSLUCENT
    result = vec4(seen * surface.a, surface.a);
#else
    result = vec4(seen, 1.0);
#endif
#endif
}
#endif
