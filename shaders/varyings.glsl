// Qualifiers that let one line declare a value for both the vertex and the fragment shader.
#ifdef VERTEX
#define BETWEEN out
#else
#define BETWEEN in
#endif

// With MSAA, a pixel's middle may lie outside the quad, where the texture has already wrapped.
#ifdef MULTISAMPLED
#define INSIDE centroid
#else
#define INSIDE
#endif
