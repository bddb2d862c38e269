/* What the left mouse button does in the viewport. A new tool is one `const Tool`, declared here
 * and listed in tools.c. */
#ifndef EDITOR_TOOL_H
#define EDITOR_TOOL_H

#include "editor/editor.h"

typedef LIST(AshLine) LineList;
typedef LIST(AshPatch) PatchList;

/* One frame of the viewport, as a tool sees it. */
typedef struct ToolFrame {
    AshRect area; /* of the picture, in the window */
    AshCamera camera;
    AshRay ray;   /* under the pointer */
    double reach; /* blocks to follow it, as far as the world is drawn */
    bool hovered; /* never while the camera is being moved */
    bool pressed, held, released;
    bool cancelled; /* by Escape or the right button, in place of a release; the edit is undone */

    /* Lines for the picture itself, where nearer things hide them. A change redraws the whole view,
     * which is slow on some machines; the tool_draw functions cost nothing. */
    LineList *lines;
    PatchList *patches; /* likewise */
} ToolFrame;

typedef struct Tool {
    const char *name;
    Icon icon;
    AshKey key;       /* chooses it */
    const char *hint; /* for the status bar, unless `update` sets the editor's own */
    bool needs_world;
    void (*update)(Editor *editor, ToolFrame *frame);

    /* These may be NULL. `take_key` sees each key press before the shortcuts do, and says whether
     * it used it. */
    bool (*take_key)(Editor *editor, const AshEvent *event);
    const Panel *panel; /* comes to the front with it */
} Tool;

extern const Tool select_tool, move_tool, rotate_tool, scale_tool;

/* Ends with NULL. */
extern const Tool *const TOOLS[];

const Tool *viewport_tool(Editor *editor);
void viewport_set_tool(Editor *editor, const Tool *tool);

/* False for a point behind the camera. */
bool tool_project(const ToolFrame *frame, AshVec3 point, GuiPoint *on_screen);

/* The direction in which a point is seen. */
AshVec3 tool_sight(const ToolFrame *frame, AshVec3 point);

/* How many blocks one pixel covers at a point. */
double tool_pixel_size(const ToolFrame *frame, AshVec3 point);

/* These draw over the picture. A thickness is in pixels before scaling. */
void tool_draw_line(const ToolFrame *frame, AshVec3 from, AshVec3 to, AshColor color,
                    float thickness);
void tool_draw_box(const ToolFrame *frame, AshBounds box, AshColor color, float thickness);
void tool_draw_posed_box(const ToolFrame *frame, const AshPose *pose, AshBounds box, AshColor color,
                         float thickness);
void tool_draw_quad(const ToolFrame *frame, const AshVec3 corners[4], AshColor color);

#endif
