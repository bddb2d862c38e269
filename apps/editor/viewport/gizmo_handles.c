/* How the gizmo looks, and which of its handles is under a point. */
#include "editor/viewport/viewport.h"

/* Shares of an arm. */
#define PLANE_NEAR 0.28
#define PLANE_FAR 0.5
#define VIEW_RING 1.15

#define EDGE_ON 0.2 /* the cosine below which a plane is too narrow to use */

enum { RING_PIECES = 48, GRAB_PIXELS = 8, CENTER_PIXELS = 7, SHORTEST_ARM_PIXELS = 14 };

static const AshColor LIT = {255, 226, 80, 255}, NEUTRAL = {240, 242, 246, 230};
static const AshColor EDGE = {10, 12, 16, 150};

static float distance_to_segment(GuiPoint point, GuiPoint a, GuiPoint b) {
    float x = b.x - a.x, y = b.y - a.y;
    float along = ((point.x - a.x) * x + (point.y - a.y) * y) / fmaxf(x * x + y * y, 1e-6F);
    along = fminf(fmaxf(along, 0), 1);
    return hypotf(a.x + along * x - point.x, a.y + along * y - point.y);
}

/* Shapes. Each gives false if it cannot be used from here. */

static bool arm_of(const ToolFrame *frame, const GizmoFrame *place, int axis, GuiPoint ends[2]) {
    return tool_project(frame, place->origin, &ends[0]) &&
           tool_project(frame, ash_vec3_along(place->origin, place->axes[axis], place->size),
                        &ends[1]) &&
           hypotf(ends[1].x - ends[0].x, ends[1].y - ends[0].y) > gui_px(SHORTEST_ARM_PIXELS);
}

static bool square_of(const ToolFrame *frame, const GizmoFrame *place, int normal,
                      GuiPoint corners[4]) {
    if (fabs(ash_vec3_dot(place->axes[normal], tool_sight(frame, place->origin))) < EDGE_ON)
        return false;
    for (int i = 0; i < 4; i++) {
        double first = i == 1 || i == 2 ? PLANE_FAR : PLANE_NEAR,
               second = i < 2 ? PLANE_NEAR : PLANE_FAR;
        AshVec3 corner =
            ash_vec3_along(place->origin, place->axes[(normal + 1) % 3], first * place->size);
        corner = ash_vec3_along(corner, place->axes[(normal + 2) % 3], second * place->size);
        if (!tool_project(frame, corner, &corners[i])) return false;
    }
    return true;
}

/* The half that is nearer to the viewer, or all of one that faces them. */
static bool ring_of(const ToolFrame *frame, const GizmoFrame *place, int handle, GuiPoint *points) {
    AshVec3 sight = tool_sight(frame, place->origin);
    AshVec3 axis = handle == HANDLE_CENTER ? sight : place->axes[handle - HANDLE_AXIS];
    AshVec3 start = ash_vec3_cross(axis, sight);
    bool is_whole = ash_vec3_length(start) < EDGE_ON;
    if (is_whole) start = ash_vec3_cross(axis, ash_direction(frame->camera.yaw + 90, 0));
    start = ash_vec3_scale(ash_vec3_unit(start),
                           place->size * (handle == HANDLE_CENTER ? VIEW_RING : 1));
    for (int i = 0; i <= RING_PIECES; i++) {
        AshVec3 spoke = vector_turned(start, axis, (is_whole ? 2 : 1) * M_PI * i / RING_PIECES);
        if (!tool_project(frame, ash_vec3_add(place->origin, spoke), &points[i])) return false;
    }
    return true;
}

/* Pointing */

static bool is_in_square(const GuiPoint corners[4], GuiPoint point) {
    int turns = 0;
    for (int i = 0; i < 4; i++) {
        GuiPoint a = corners[i], b = corners[(i + 1) % 4];
        turns += (b.x - a.x) * (point.y - a.y) > (b.y - a.y) * (point.x - a.x);
    }
    return turns % 4 == 0;
}

/* Pixels, which count as fewer for a handle that should win. */
static float distance_to_handle(const ToolFrame *frame, GizmoMode mode, const GizmoFrame *place,
                                int handle, GuiPoint point) {
    GuiPoint points[RING_PIECES + 1];
    bool is_plane = handle >= HANDLE_PLANE && handle < HANDLE_CENTER;
    float nearest = INFINITY;
    if (is_plane) {
        bool is_there =
            mode == GIZMO_MOVE && square_of(frame, place, handle - HANDLE_PLANE, points);
        if (is_there && is_in_square(points, point)) nearest = 1;
    } else if (mode == GIZMO_ROTATE) {
        for (int i = ring_of(frame, place, handle, points) ? RING_PIECES : 0; i > 0; i--)
            nearest = fminf(nearest, distance_to_segment(point, points[i - 1], points[i]));
    } else if (handle == HANDLE_CENTER) {
        if (tool_project(frame, place->origin, &points[0]) &&
            distance_to_segment(point, points[0], points[0]) <= gui_px(CENTER_PIXELS + 3))
            nearest = -1;
    } else if (arm_of(frame, place, handle - HANDLE_AXIS, points)) {
        nearest = distance_to_segment(point, points[0], points[1]);
    }
    return nearest;
}

int gizmo_handle_at(const ToolFrame *frame, GizmoMode mode, const GizmoFrame *place,
                    GuiPoint point) {
    int best = HANDLE_NONE;
    float nearest = gui_px(GRAB_PIXELS);
    for (int handle = HANDLE_AXIS; handle <= HANDLE_CENTER; handle++) {
        float distance = distance_to_handle(frame, mode, place, handle, point);
        if (distance < nearest) best = handle;
        nearest = fminf(nearest, distance);
    }
    return best;
}

/* Drawing */

static void name_handle(int handle, GuiPoint point) {
    static const char *const NAMES[] = {"", "X", "Y", "Z", "YZ", "XZ", "XY", "centre"};
    gui_name_area(FORMAT("Gizmo %s", NAMES[handle]), square_round(point, 2));
}

static AshColor color_of(int handle, int lit) {
    if (handle == lit) return LIT;
    if (handle == HANDLE_CENTER) return NEUTRAL;
    return gui_color((ThemeColor)(COLOR_X + (handle - HANDLE_AXIS) % 3));
}

/* A dark edge keeps a green handle from vanishing into grass. */
static void draw_edged(const GuiPoint *points, int count, AshColor color, float thickness) {
    gui_draw_path(points, count, EDGE, thickness + gui_px(2), false);
    gui_draw_path(points, count, color, thickness, false);
}

static void draw_arm(GizmoMode mode, const GuiPoint ends[2], AshColor color) {
    GuiPoint tip = ends[1];
    float length = hypotf(tip.x - ends[0].x, tip.y - ends[0].y), width = gui_px(5.5F);
    float x = (tip.x - ends[0].x) / length * width, y = (tip.y - ends[0].y) / length * width;
    GuiPoint neck = {tip.x - 2 * x, tip.y - 2 * y};
    GuiPoint root = {ends[0].x + 2 * x, ends[0].y + 2 * y};
    GuiPoint head[] = {{tip.x + x, tip.y + y}, {neck.x - y, neck.y + x}, {neck.x + y, neck.y - x}};
    if (mode == GIZMO_MOVE) {
        gui_draw_path(head, 3, EDGE, gui_px(2), true);
        draw_edged((GuiPoint[]){root, neck}, 2, color, gui_px(3));
        gui_draw_convex(head, 3, color);
    } else {
        gui_draw_fill(square_round(tip, width + gui_px(1)), EDGE, 1);
        draw_edged((GuiPoint[]){root, tip}, 2, color, gui_px(3));
        gui_draw_fill(square_round(tip, width), color, 1);
    }
}

static void draw_rings(const ToolFrame *frame, const GizmoFrame *place, int lit) {
    static const int RINGS[] = {HANDLE_CENTER, HANDLE_AXIS, HANDLE_AXIS + 1, HANDLE_AXIS + 2};
    for (int i = 0; i < COUNT_OF(RINGS); i++) {
        GuiPoint points[RING_PIECES + 1];
        if (!ring_of(frame, place, RINGS[i], points)) continue;
        draw_edged(points, RING_PIECES + 1, color_of(RINGS[i], lit), gui_px(i ? 3 : 1.5F));
        name_handle(RINGS[i], points[RING_PIECES / 2]);
    }
}

void gizmo_draw(const ToolFrame *frame, GizmoMode mode, const GizmoFrame *place, int lit) {
    if (mode == GIZMO_ROTATE) {
        draw_rings(frame, place, lit);
        return;
    }
    GuiPoint points[4];
    for (int axis = 0; axis < 3 && mode == GIZMO_MOVE; axis++) {
        if (!square_of(frame, place, axis, points)) continue;
        gui_draw_convex(points, 4, color_with_alpha(color_of(HANDLE_PLANE + axis, lit), 110));
        gui_draw_path(points, 4, color_of(HANDLE_PLANE + axis, lit), gui_px(1), true);
        name_handle(HANDLE_PLANE + axis,
                    (GuiPoint){(points[0].x + points[2].x) / 2, (points[0].y + points[2].y) / 2});
    }
    for (int axis = 0; axis < 3; axis++) {
        if (!arm_of(frame, place, axis, points)) continue;
        draw_arm(mode, points, color_of(HANDLE_AXIS + axis, lit));
        name_handle(HANDLE_AXIS + axis, points[1]);
    }
    if (!tool_project(frame, place->origin, &points[0])) return;
    gui_draw_circle(points[0], gui_px(CENTER_PIXELS), color_of(HANDLE_CENTER, lit), gui_px(2));
    name_handle(HANDLE_CENTER, points[0]);
}
