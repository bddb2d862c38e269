/* Brushes: where the pointer aims in the world, and what a brush does there. No window is needed.
 */
#ifndef EDITOR_VOXELS_BRUSH_H
#define EDITOR_VOXELS_BRUSH_H

#include "ashlar/content.h"
#include "ashlar/render.h"

enum { MAX_BRUSH_SIZE = 64, MAX_BRUSH_REACH = 320 /* blocks */ };

typedef struct Aim {
    AshCell cell;
    AshSide side;
    AshVec3 point; /* from the cell's lowest corner */
    double yaw;    /* of the line of sight */
} Aim;

/* The first block that a line meets. Unless `hits_plants`, only solid ones count. */
bool aim_at_block(AshWorld *world, AshRay line, bool hits_plants, Aim *aim);

/* Slides `aim` to where the line crosses the plane of its face. */
bool aim_along_face(AshRay line, Aim *aim);

typedef enum BrushAction { BRUSH_PLACE, BRUSH_ERASE, BRUSH_PAINT } BrushAction;

typedef enum BrushShape {
    BRUSH_BLOCK,
    BRUSH_BOX,
    BRUSH_SPHERE,
    BRUSH_CYLINDER,
    BRUSH_LINE,
    BRUSH_SHAPE_COUNT
} BrushShape;

/* One touch of a brush. Boxes and lines run from `from` to `to`; the others are at `to`. */
typedef struct Dab {
    BrushAction action;
    BrushShape shape;
    AshBlock block;
    int radius, height; /* height: of a box or cylinder, out of the face or into it */
    Aim from, to;
} Dab;

/* For a block or a box, `from` and `to` are its corners. */
AshShape dab_shape(const Dab *dab);
bool dab_apply(const Dab *dab, AshWorld *world, AshError *error);

typedef enum SculptAction { SCULPT_RAISE, SCULPT_LOWER, SCULPT_SMOOTH } SculptAction;

typedef struct Sculpt {
    SculptAction action;
    AshCell centre;
    int radius, strength; /* strength: blocks at the centre */
    int beat;             /* counts the touches of one stroke, so that its slopes come out even */
} Sculpt;

/* Whether it is a whole cube that is not a tree's trunk. */
bool is_ground(const AshContent *content, AshBlock block);

/* Moves the ground's surface. Plants ride on it, and trees stay. */
bool sculpt_apply(const Sculpt *sculpt, AshWorld *world, AshError *error);

#endif
