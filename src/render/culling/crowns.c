#include "render/culling/crowns.h"

#include "base/numbers.h"

/* Blocks. Inner faces last a little longer, to stay behind the last holes. */
enum { HOLES_DISTANCE = 48, INNER_DISTANCE = 51 };

void crowns_begin(Crowns *crowns, const BlockTable *table) {
    crowns->faces = table->faces;
    ARRAY_RESERVE(crowns->solid_faces, table->face_count);
    for (int face = 0; face < table->face_count; face++)
        crowns->solid_faces.items[face] = (FaceId)face;
    for (int i = 0; i < table->state_count; i++) {
        const BlockState *state = &table->states[i];
        for (int side = 0; state->flags & BLOCK_FOLIAGE && side < ASH_SIDE_COUNT; side++)
            crowns->solid_faces.items[state->faces[side]] = state->other_faces[side];
    }
}

/* To the nearest cell of a cube's quad. */
static int squared_distance(Quad quad, int side, AshCell eye) {
    int gaps[3] = {eye.x - quad_cell(quad, 0), eye.y - quad_cell(quad, 1),
                   eye.z - quad_cell(quad, 2)};
    int *along_u = &gaps[side_axis_u(side)], *along_v = &gaps[side_axis_v(side)];
    *along_u -= clamp_int(*along_u, 0, quad_width(quad) - 1);
    *along_v -= clamp_int(*along_v, 0, quad_height(quad) - 1);
    return gaps[0] * gaps[0] + gaps[1] * gaps[1] + gaps[2] * gaps[2];
}

void crowns_divide(Crowns *crowns, const Quad *quads, uint32_t count, AshCell eye) {
    for (uint32_t i = 0; i < count; i++) {
        Quad quad = quads[i];
        FaceId face = quad_face(quad), solid = crowns->solid_faces.items[face];
        bool inner = quad.place >> QUAD_INNER_SHIFT;
        int reach = inner ? INNER_DISTANCE : HOLES_DISTANCE;
        if (solid == face ||
            squared_distance(quad, crowns->faces[face].side, eye) <= reach * reach) {
            ARRAY_PUSH(crowns->cutout, quad);
        } else if (!inner) {
            quad.shape ^= (uint32_t)(face ^ solid) << QUAD_FACE_SHIFT;
            ARRAY_PUSH(crowns->solid, quad);
        }
    }
}

void crowns_free(Crowns *crowns) {
    free(crowns->solid_faces.items);
    free(crowns->solid.items);
    free(crowns->cutout.items);
}
