/* Builds one block's faces and boxes from parts.
 *
 * Lengths here are sixteenths of a block, the texels of the usual texture. A part shows the region
 * of its texture that a whole cube would show in the same place: upright and unmirrored from
 * outside, with north at the top of the top face. */
#ifndef CONTENT_MODEL_H
#define CONTENT_MODEL_H

#include "base/map.h"
#include "content/textures.h"

enum { UNITS = 16 };

/* Every distinct face of every block. */
typedef struct FaceList {
    ARRAY(Face) faces;
    Map by_hash;
} FaceList;

/* point' = matrix * point + offset. It must not mirror. */
typedef struct Transform {
    float matrix[3][3], offset[3];
} Transform;

extern const Transform TRANSFORM_NONE;

/* `first`, then `second`. */
Transform transform_chain(Transform first, Transform second);

/* Quarter turns about the cell's upright centre line, which take north to east. */
Transform transform_turns(int turns);

/* Masks have bit n set for side n. */
typedef struct Part {
    float min[3], max[3];
    uint8_t omitted;  /* sides that are not drawn */
    uint8_t mirrored; /* sides whose texture is flipped left to right */
    uint8_t framed;   /* sides that, across their narrow way, show only the border of the texture */
    uint8_t needs;    /* as in ModelFace */
    bool yields;      /* leaves out its face on each side where the block is joined */
    float texture_drop[ASH_SIDE_COUNT]; /* takes a side's texels from this much further down */
} Part;

/* The part as it lies after transform_turns, so that its textures can stay in line with the world.
 */
Part part_turned(Part part, int turns);

typedef ARRAY(ModelBox) ModelBoxes;

typedef struct Model {
    /* These apply to whatever is added next. */
    Transform transform;
    Paint paints[ASH_SIDE_COUNT];
    uint8_t face_flags, shine;

    FaceList *face_list;
    ARRAY(ModelFace) faces;
    ModelBoxes collision, outline;
} Model;

/* One side of a part, which is not added to the model's own faces. */
FaceId model_side(Model *model, const Part *part, AshSide side);

void model_draw(Model *model, Part part);

/* A two-sided sheet with the whole of the north texture. `corner` is at its bottom left. */
void model_draw_sheet(Model *model, const float corner[3], const float across[3],
                      const float up[3]);

void model_add_box(const Model *model, ModelBoxes *boxes, Part part);

#endif
