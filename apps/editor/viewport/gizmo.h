/* The handles that move, rotate and scale the selection.
 *
 * A drag always works from the transforms that it began with, so nothing drifts however long it is.
 */
#ifndef EDITOR_GIZMO_H
#define EDITOR_GIZMO_H

#include "editor/viewport/tool.h"

typedef enum GizmoMode { GIZMO_MOVE, GIZMO_ROTATE, GIZMO_SCALE } GizmoMode;

/* HANDLE_AXIS and HANDLE_PLANE are each followed by those for Y and Z. A plane goes by its normal.
 */
enum { HANDLE_NONE, HANDLE_AXIS, HANDLE_PLANE = HANDLE_AXIS + 3, HANDLE_CENTER = HANDLE_PLANE + 3 };

typedef struct GizmoFrame {
    AshVec3 origin, axes[3]; /* unit vectors */
    double size;             /* blocks along an arm */
} GizmoFrame;

typedef struct Dragged {
    AshEntity entity;
    AshTransform transform;
    AshVec3 position; /* in the world */
} Dragged;

typedef struct Gizmo {
    int handle; /* being dragged */
    GizmoFrame start;
    AshVec3 grabbed; /* from the origin to the point that was under the pointer */
    GuiPoint press;
    double angle;   /* radians so far */
    AshVec3 amount; /* an offset, an axis as long as its degrees, or three factors */
    LIST(Dragged) dragged;
} Gizmo;

/* Draws the handles, with `lit` picked out. */
void gizmo_draw(const ToolFrame *frame, GizmoMode mode, const GizmoFrame *place, int lit);
int gizmo_handle_at(const ToolFrame *frame, GizmoMode mode, const GizmoFrame *place,
                    GuiPoint point);

/* Clicks and rubber bands, for every tool that selects entities. */
void select_update(Editor *editor, ToolFrame *frame);

#endif
