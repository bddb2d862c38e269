// Draws blocks into a shadow map. With CUTOUT, the holes in a texture let the sun through.

#ifdef VERTEX
#include "quad.glsl"

uniform mat4 cascade;
#ifdef CUTOUT
out vec3 texel;
#endif

void main() {
    Corner corner = quad_corner();
    vec4 place = cascade * vec4(corner.position, 1.0);
    place.z = max(place.z, -1.0); // what is nearer the sun than the map reaches still casts
    bool flame = (corner.flags & FACE_GLOWS) != 0 && (corner.flags & FACE_TWO_SIDED) != 0;
    gl_Position = corner.unused || flame ? NOWHERE : place;
#ifdef CUTOUT
    texel = vec3(corner.uv, corner.layer);
#endif
}
#endif

#ifdef FRAGMENT
#ifdef CUTOUT
uniform sampler2DArray block_textures;
in vec3 texel;
#endif

void main() {
#ifdef CUTOUT
    if (texture(block_textures, texel).a < 0.5) discard;
#endif
}
#endif
