/* The voxel tools of the viewport, and the Voxels panel, which holds their settings and state. */
#ifndef EDITOR_VOXELS_VOXELS_H
#define EDITOR_VOXELS_VOXELS_H

#include "editor/viewport/tool.h"
#include "editor/voxels/brush.h"
#include "editor/voxels/palette.h"
#include "editor/voxels/stamp.h"

enum { BLOCK_NAME_SIZE = 256 };

/* The drag that is going on. */
typedef struct Stroke {
    bool is_on;
    Aim from, to;
    int beat;
    double next_beat; /* on the clock of ash_seconds */
    AshSide face;     /* of the selection, if that is being dragged; otherwise ASH_SIDE_COUNT */
    AshBox before;    /* the selection when the drag began */
} Stroke;

typedef struct Voxels {
    bool is_set_up;
    Palette palette;
    char block[BLOCK_NAME_SIZE], replaced[BLOCK_NAME_SIZE];

    BrushShape shape;
    int radius[BRUSH_SHAPE_COUNT], height[BRUSH_SHAPE_COUNT];
    int sculpt_radius, strength;
    Stroke stroke;
    const Tool *earlier_tool; /* to go back to after picking */

    bool has_selection;
    AshBox selection;

    Stamp stamp;
    int lift;        /* blocks that the stamp hangs above the ground */
    AshCell landing; /* under the middle of its base */

    char hint[256];
} Voxels;

extern const Tool place_tool, erase_tool, paint_tool, pick_tool, raise_tool, lower_tool,
    smooth_tool, region_tool, paste_tool;

Voxels *voxels_of(Editor *editor);

/* The block of that name, or stone after saying that it is gone. */
AshBlock voxels_block(Editor *editor, const char *name);

/* Unless `succeeded`, logs the error. Returns `succeeded`. */
bool voxels_check(Editor *editor, bool succeeded, const AshError *error);

/* The keys for every voxel tool: shapes, sizes and pasting. */
bool voxels_take_key(Editor *editor, const AshEvent *event);

/* region_tool.c */

/* One of the things that the panel and the keys do with the selection. */
typedef struct RegionAction {
    const char *label, *help;
    int shortcut; /* as in an Action */
    void (*run)(Editor *editor);
} RegionAction;

/* These turn what is being pasted, or else the selection. */
void voxels_rotate(Editor *editor);
void voxels_mirror_x(Editor *editor);
void voxels_mirror_z(Editor *editor);

/* clang-format off */
#define TURN_ACTIONS \
    {"Rotate", "A quarter turn clockwise; stairs and logs turn too", ASH_KEY_R, voxels_rotate}, \
    {"Mirror X", "Swaps east and west", ASH_KEY_H, voxels_mirror_x}, \
    {"Mirror Z", "Swaps north and south", WITH_SHIFT + ASH_KEY_H, voxels_mirror_z}
/* clang-format on */

/* Both end with one that has no label. */
extern const RegionAction REGION_ACTIONS[], STAMP_ACTIONS[];

bool run_shortcut_among(Editor *editor, const RegionAction *actions, const AshEvent *event);

/* paste_tool.c */

/* A schematic does. So does a .vox, unless there is no world: then it is an entity's model. */
bool imports_as_blocks(const Editor *editor, const char *path);

/* Shows the blocks of a file under the pointer, to be turned and placed. */
void voxels_import(Editor *editor, const char *on_disk);
void voxels_paste(Editor *editor);
void paste_turn(Editor *editor, Turn turn);

/* cursor.c: what shows where a tool will act. */

void cursor_draw_box(const ToolFrame *frame, AshBox box, AshColor color);
void cursor_draw_shape(const ToolFrame *frame, const AshShape *shape, AshColor color);

/* A ring that lies on the ground. */
void cursor_draw_ring(const ToolFrame *frame, AshWorld *world, AshCell centre, double radius,
                      AshColor color);
void face_corners(AshBounds box, AshSide side, AshVec3 corners[4]);
bool face_is_seen(const ToolFrame *frame, AshVec3 on_face, AshSide side);

#endif
