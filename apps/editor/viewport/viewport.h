/* The Scene panel: a picture that is drawn again only when it would differ, with the camera, the
 * tools and the running game on top of it. */
#ifndef EDITOR_VIEWPORT_H
#define EDITOR_VIEWPORT_H

#include "editor/viewport/gizmo.h"
#include "editor/viewport/space.h"
#include "editor/viewport/surface.h"
#include "editor/viewport/tool.h"

/* It looks at the pivot from `distance` blocks away. */
typedef struct OrbitCamera {
    AshVec3 pivot;
    double yaw, pitch, distance;
    bool is_orthographic;
} OrbitCamera;

#define CAMERA_HINT "Right button + WASD: fly  ·  Middle or Alt: orbit  ·  Wheel: zoom  ·  F: focus"

enum { TIMED_FRAMES = 120 };

typedef struct Picture {
    Surface surfaces[2]; /* the chosen size, and a rough one for a slow view that moves */

    bool is_rough;
    bool is_blank; /* the target for this frame holds no current picture */
    AshCanvas *hud;

    AshView view;     /* as last drawn */
    uint64_t overlay; /* a checksum of its lines and patches */
    int revision, files_revision, quality;
    double drawn_at;
    double redraw_at;    /* when it is drawn again though nothing has changed, or 0 */
    double full_seconds; /* that the last full picture took */

    AshRenderStats stats;
    float milliseconds[TIMED_FRAMES]; /* a ring */
    int frames_drawn;
} Picture;

typedef struct Viewport {
    bool is_set_up, has_world;
    OrbitCamera camera;
    bool uses_game_camera, shows_grid, shows_icons, is_wireframe;
    double grid_height;
    AshRect area; /* of the picture, when it was last shown */
    Picture picture;
    LineList lines;
    PatchList patches;

    const Tool *tool; /* NULL for the first choice */
    bool tool_is_held;
    Gizmo gizmo;
    GuiPoint press; /* where a selecting drag began */

    bool game_has_input;
    double game_clock; /* when the game was last advanced; 0 without one */
} Viewport;

static inline Viewport *viewport_of(Editor *editor) {
    return panel_state(editor, &viewport_panel);
}

/* viewport.c */

/* Where a new entity goes: on whatever is in the middle of the view. */
AshVec3 viewport_place_ahead(Editor *editor);

/* Makes an entity of a model or a picture, standing on a point. */
void viewport_place_file(Editor *editor, const char *path, AshVec3 ground);

/* Cuts one row from the top of `area`, or more if it is narrow. */
void viewport_draw_toolbar(Editor *editor, Viewport *viewport, AshRect *area);

/* camera.c */

AshCamera orbit_view(const OrbitCamera *orbit, double fov);

/* Looks at what the scene's camera does, from a little behind it. */
void camera_start(Editor *editor, Viewport *viewport);

/* Returns whether the mouse is moving the camera. */
bool camera_steer(Editor *editor, Viewport *viewport, GuiTouch touch);
void camera_focus_selection(Editor *editor);

/* Moves the selection to where the editor's camera is, facing the same way. */
void camera_align_selection(Editor *editor);

/* Takes clicks before the picture does, and gives the area to draw it in afterwards. */
AshRect camera_touch_compass(Viewport *viewport);
void camera_draw_compass(const Viewport *viewport, AshRect compass);

/* picture.c */

/* The first gives the surface for this frame. The second draws into it, if it must. */
const Surface *picture_prepare(Editor *editor, Viewport *viewport, const AshView *view);
void picture_update(Editor *editor, Viewport *viewport, AshView view);

/* Whether it is time to draw more of a view that has not changed, such as terrain that is loading.
 */
bool viewport_is_unfinished(Editor *editor);
void picture_free(Picture *picture);

/* guides.c */

void guides_add_grid(const Viewport *viewport, ToolFrame *frame);
void guides_draw(Editor *editor, const Viewport *viewport, const ToolFrame *frame);

/* The icon that stands for an entity in lists, and for a kind of component. */
Icon entity_icon(const AshScene *scene, AshEntity entity);
Icon component_icon(AshComponent component);

/* The entity under the pointer, by its icon or its shape, or zero. */
AshEntity guides_pick(Editor *editor, const ToolFrame *frame);

/* playtest.c */

void playtest_play(Editor *editor);
void playtest_pause(Editor *editor);
void playtest_step(Editor *editor);
void playtest_stop(Editor *editor);

/* Hands the keyboard and mouse to the running game, or takes them back. */
void playtest_give_input(Editor *editor, bool gives);

/* Whether the game took the event. */
bool playtest_take_event(Editor *editor, const AshEvent *event);
void playtest_advance(Editor *editor);

#endif
