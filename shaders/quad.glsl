// Turns a vertex number into a corner of a packed quad (src/mesh/quad.h) and its face
// (src/render/blocks/block_art.c). An instance is a run of quads of one section.
#include "frame.glsl"

layout(location = 0) in int run_first_texel;
layout(location = 1) in ivec4 run_corner_and_count;

uniform usampler2D quad_page;
uniform usampler2D face_table;

const int PAGE_WIDTH_BITS = 11;
const int FACE_TWO_SIDED = 1;
const int FACE_GLOWS = 2;
const int FACE_LIQUID = 4;
const int FACE_HAS_NO_SIDE = 8;

struct Corner {
    bool unused;   // past the end of its run, or left out while its column is handed over
    vec3 position;
    mat2x3 outwards; // along each edge, away from the quad's middle
    vec3 normal;   // for a two-sided face, on the eye's side
    vec2 uv;
    float layer;
    vec3 tint;
    vec4 levels;    // sky, red, green and blue light, 0 to 1
    float openness; // 0 in a deep corner, 1 in the open
    float shine;
    int flags;
};

vec3 unpack_position(int bits) {
    return vec3(ivec3(bits << 22, bits << 12, bits << 2) >> 22) / 256.0;
}

vec2 unpack_uv(int bits) {
    return vec2(ivec2(bits << 16, bits) >> 16) / 4096.0;
}

ivec4 fetch(usampler2D table, int index, int width_bits) {
    ivec2 texel = ivec2(index & ((1 << width_bits) - 1), index >> width_bits);
    return ivec4(texelFetch(table, texel, 0));
}

Corner quad_corner() {
    Corner corner;
    int in_run = gl_VertexID >> 2;
    corner.unused = in_run >= (run_corner_and_count.w & 255);
    ivec4 quad = fetch(quad_page, run_first_texel + (corner.unused ? 0 : in_run), PAGE_WIDTH_BITS);
    int turn = (quad.x & 0x7FFF) * 40503 >> 9 & 127; // scatters the cells of a section
    corner.unused = corner.unused || turn < run_corner_and_count.w >> 8;
    int face = (quad.y >> 18) & 0x3FFF;
    ivec4 shape = fetch(face_table, 2 * face, 9);
    ivec4 paint = fetch(face_table, 2 * face + 1, 9);

    // Whole numbers first, so that quads which share a corner get exactly the same one.
    ivec3 cell = run_corner_and_count.xyz + (ivec3(quad.x, quad.x >> 5, quad.x >> 10) & 31);
    vec3 origin = vec3(cell) + unpack_position(shape.x);
    vec3 edge_u = unpack_position(shape.y), edge_v = unpack_position(shape.z);
    corner.normal = normalize(cross(edge_u, edge_v));
    corner.flags = (shape.w >> 20) & 15;

    // A two-sided face seen from behind runs the other way round, so that it is not culled.
    bool turned = (corner.flags & FACE_TWO_SIDED) != 0 &&
                  dot(corner.normal, origin - eye_in_cell) > 0.0;
    int index = ((turned ? -gl_VertexID : gl_VertexID) + ((quad.x >> 30) & 1)) & 3;
    corner.normal *= turned ? -1.0 : 1.0;
    vec2 end = vec2(ivec2((index + 1) >> 1, index >> 1) & 1);
    vec2 steps = end * vec2((ivec2(quad.y, quad.y >> 5) & 31) + 1);
    corner.position = (origin + steps.x * edge_u + steps.y * edge_v) - eye_in_cell;
    corner.outwards = mat2x3((2.0 * end.x - 1.0) * edge_u, (2.0 * end.y - 1.0) * edge_v);

    corner.uv = unpack_uv(paint.x) + steps.x * unpack_uv(paint.y) + steps.y * unpack_uv(paint.z);
    // The walls of a liquid run down, a texture a second; one that glows is four times as thick.
    bool pours = (corner.flags & FACE_LIQUID) != 0 && abs(corner.normal.y) < 0.5;
    corner.uv.y -= pours ? fract(seconds * ((corner.flags & FACE_GLOWS) != 0 ? 0.25 : 1.0)) : 0.0;
    float frames = float(((shape.w >> 12) & 255) + 1);
    corner.layer = float(shape.w & 0xFFF) + floor(fract(seconds * intBitsToFloat(paint.w)) * frames);
    corner.tint = vec3(ivec3(quad.x >> 15, quad.x >> 20, quad.x >> 25) & 31) / 31.0;
    corner.shine = float((shape.w >> 24) & 255) / 255.0;

    int lights = index < 2 ? quad.z : quad.w;
    lights = (index & 1) == 0 ? lights : lights >> 16;
    corner.levels = vec4(ivec4(lights, lights >> 4, lights >> 8, lights >> 12) & 15) / 15.0;
    corner.openness = float((quad.y >> (10 + 2 * index)) & 3) / 3.0;
    return corner;
}

// Where all four corners of an unused quad go, so that it has no area.
const vec4 NOWHERE = vec4(0.0, 0.0, 0.0, 1.0);
