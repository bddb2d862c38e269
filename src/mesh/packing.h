/* Fills in a Quad in three stages: its place, its shading and its paint. */
#ifndef MESH_PACKING_H
#define MESH_PACKING_H

#include <string.h>

#include "mesh/quad.h"
#include "mesh/shade.h"

/* A quad that starts at `cell`, given as x, y, z. */
SIMD_INLINE Quad quad_make(const int cell[3], int width, int height) {
    return (Quad){.place = (uint32_t)(cell[0] | cell[1] << 5 | cell[2] << 10),
                  .shape = (uint32_t)((width - 1) | (height - 1) << 5)};
}

SIMD_INLINE Quad quad_shaded(Quad quad, Corners corners) {
    typedef uint16_t Lights __attribute__((vector_size(sizeof quad.light)));
    CornerLanes shade = {corners.at[0], corners.at[1], corners.at[2], corners.at[3]};
    Lights light = __builtin_convertvector((shade & 0x0F0F) | (shade >> 12 & 0xF0F0), Lights);
    memcpy(quad.light, &light, sizeof light);

    CornerLanes open = ~shade >> SHADE_OCCLUDER_SHIFT;
    quad.shape |= (open[0] | open[1] << 2 | open[2] << 4 | open[3] << 6) << QUAD_OPENNESS_SHIFT;

    /* Splitting along the brighter diagonal keeps a dark corner's shadow from streaking across.
     * Occlusion counts for most, then the sum of the four channels. */
    CornerLanes bright = open * 64 + ((shade & SHADE_LIGHT) * 0x01010101 >> 24);
    quad.place |= (uint32_t)(bright[1] + bright[3] > bright[0] + bright[2]) << QUAD_SPLIT_SHIFT;
    return quad;
}

SIMD_INLINE Quad quad_painted(Quad quad, FaceId face, uint16_t tint) {
    quad.place |= (uint32_t)tint << QUAD_TINT_SHIFT;
    quad.shape |= (uint32_t)face << QUAD_FACE_SHIFT;
    return quad;
}

/* Of a quad that is shaded, and not translucent. */
SIMD_INLINE Layer quad_layer(Quad quad) {
    uint64_t light;
    memcpy(&light, quad.light, sizeof light);
    bool sunless = !(light & SHADE_SKY * UINT64_C(0x0001000100010001));
    return (Layer)(sunless | quad.place >> QUAD_INNER_SHIFT);
}

#endif
