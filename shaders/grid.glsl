// Geometry that is made from vertex numbers alone: six vertices to a quad.

// Which end of each edge of its quad this vertex is at, 0 or 1.
ivec2 quad_end() {
    int vertex = gl_VertexID % 6;
    return ivec2(vertex == 1 || vertex == 2 || vertex == 4, vertex == 2 || vertex > 3);
}

// This vertex's place in a grid of quads, from 0 to 1.
vec2 grid_point(ivec2 size) {
    int quad = gl_VertexID / 6;
    return vec2(ivec2(quad % size.x, quad / size.x) + quad_end()) / vec2(size);
}
