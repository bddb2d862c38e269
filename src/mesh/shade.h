/* Smooth light and ambient occlusion for the corners of faces.
 *
 * A corner takes the mean light of the four cells that meet there in front of the face. A Shade
 * gives each channel a byte, so one addition sums all four channels, and counts the opaque cells
 * in its top two bits as it goes. */
#ifndef MESH_SHADE_H
#define MESH_SHADE_H

#include "base/simd.h"
#include "voxel/light.h"

/* From the lowest byte: sky, green, red, blue. That order folds into a quad's with one shift. */
typedef uint32_t Shade;

#define SHADE_LIGHT UINT32_C(0x0F0F0F0F)
#define SHADE_OCCLUDERS UINT32_C(0xC0000000)
enum { SHADE_SKY = 0x0F, SHADE_OCCLUDER_SHIFT = 30, SHADE_OPAQUE = 1 << SHADE_OCCLUDER_SHIFT };

/* Where a shade's four channels and its count of occluders start. */
enum { SHADE_FIELDS = 5 };
static const int FIELD_SHIFTS[SHADE_FIELDS] = {0, 8, 16, 24, SHADE_OCCLUDER_SHIFT};

/* A section's cells and one more all round. An opaque cell holds just SHADE_OPAQUE. */
enum { SHADE_SPAN = SECTION_SIZE + 2, SHADE_ROW = 40 /* padded to whole vectors */ };
typedef struct ShadeGrid {
    Shade cells[SHADE_SPAN * SHADE_SPAN * SHADE_ROW];
} ShadeGrid;

/* Corners are in the order of a Quad's. */
typedef struct Corners {
    Shade at[4];
} Corners;

typedef Shade CornerLanes __attribute__((vector_size(sizeof(Corners))));

/* Fills one height of the section at `level`; y is from -1 to 32. */
void shade_grid_fill(ShadeGrid *grid, const LightField *light, int level, int y);

/* How far apart in the grid two neighbours along `axis` are. */
SIMD_INLINE int shade_stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? SHADE_SPAN * SHADE_ROW : SHADE_ROW;
}

SIMD_INLINE const Shade *shade_cell(const ShadeGrid *grid, int x, int y, int z) {
    return &grid->cells[(x + 1) + (y + 1) * shade_stride(1) + (z + 1) * shade_stride(2)];
}

/* The cell that lights a face: its neighbour, unless the face is sunk beneath an opaque one. */
SIMD_INLINE const Shade *shade_front(const Shade *cell, int side) {
    const Shade *front = cell + (side % 2 ? -1 : 1) * shade_stride(side / 2);
    return *front == SHADE_OPAQUE ? cell : front;
}

/* The corners of a face towards `side` that is lit by the cell `front`, which is not opaque. */
SIMD_INLINE Corners shade_corners(const Shade *front, int side) {
    int u = shade_stride(side_axis_u(side)), v = shade_stride(side_axis_v(side));
    CornerLanes along_u = {front[-u], front[u], front[u], front[-u]};
    CornerLanes along_v = {front[-v], front[-v], front[v], front[v]};
    CornerLanes across = {front[-u - v], front[u - v], front[u + v], front[v - u]};

    /* Two opaque sides hide the cell between them, so that no light leaks through an edge. */
    CornerLanes u_opaque = (CornerLanes)(along_u == SHADE_OPAQUE),
                v_opaque = (CornerLanes)(along_v == SHADE_OPAQUE);
    CornerLanes sealed = u_opaque & v_opaque;
    across = (across & ~sealed) | (sealed & SHADE_OPAQUE);
    CornerLanes across_opaque = (CornerLanes)(across == SHADE_OPAQUE);

    /* An opaque cell stands in with the front's light, so the mean is always of four. */
    Shade own = *front;
    CornerLanes sum = own + along_u + along_v + across + (u_opaque & own) + (v_opaque & own) +
                      (across_opaque & own);
    CornerLanes mean = ((sum + 0x02020202) >> 2 & SHADE_LIGHT) | (sum & SHADE_OCCLUDERS);
    return (Corners){{mean[0], mean[1], mean[2], mean[3]}};
}

SIMD_INLINE Corners shade_flat(Shade shade) {
    return (Corners){{shade, shade, shade, shade}};
}

SIMD_INLINE Shade shade_any_corner(Corners corners) {
    return corners.at[0] | corners.at[1] | corners.at[2] | corners.at[3];
}

/* The shade at a point of a face; `u` and `v` run from 0 to 1. */
Shade shade_between(Corners corners, float u, float v);

#endif
