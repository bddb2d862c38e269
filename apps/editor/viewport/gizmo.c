/* What dragging the gizmo does. */
#include "editor/viewport/viewport.h"

#define EDGE_ON 0.25 /* the cosine below which a ring is dragged like a slider */
#define LARGEST_SCALE 1e6

enum { ARM_PIXELS = 88 };

static bool find_place(Editor *editor, const ToolFrame *frame, GizmoMode mode, GizmoFrame *place) {
    AshEntity entity = selection_last(&editor->document->selection);
    const AshScene *scene = document_scene(editor->document);
    if (!ash_entity_exists(scene, entity)) return false;
    AshPose pose = ash_entity_pose(scene, entity);
    bool is_local = editor->settings.uses_local_axes || mode == GIZMO_SCALE;
    place->origin = pose.position;
    place->size = tool_pixel_size(frame, pose.position) * gui_px(ARM_PIXELS);
    for (int axis = 0; axis < 3; axis++) {
        AshVec3 own = ash_vec3_unit(pose_axis(&pose, axis));
        place->axes[axis] = is_local && ash_vec3_length(own) > 0 ? own : world_axis(axis);
    }
    return true;
}

static AshVec3 handle_axis(const Gizmo *gizmo, const ToolFrame *frame) {
    if (gizmo->handle == HANDLE_CENTER)
        return ash_vec3_scale(tool_sight(frame, gizmo->start.origin), -1);
    return gizmo->start.axes[(gizmo->handle - HANDLE_AXIS) % 3];
}

/* From the gizmo's origin to where the pointer meets the plane that the handle is dragged in. */
static bool find_pointer(const Gizmo *gizmo, GizmoMode mode, const ToolFrame *frame,
                         AshVec3 *offset) {
    const double farthest = 1000; /* arms */
    AshVec3 normal = handle_axis(gizmo, frame);
    if (mode != GIZMO_ROTATE && gizmo->handle < HANDLE_PLANE) {
        AshVec3 across = ash_vec3_cross(tool_sight(frame, gizmo->start.origin), normal);
        normal = ash_vec3_unit(ash_vec3_cross(normal, across));
    }
    double distance = ray_to_plane(frame->ray, gizmo->start.origin, normal);
    *offset = ash_vec3_sub(ash_vec3_along(frame->ray.origin, frame->ray.direction, distance),
                           gizmo->start.origin);
    return distance > 0 && ash_vec3_length(*offset) < farthest * gizmo->start.size;
}

static void begin_drag(Editor *editor, Gizmo *gizmo, GizmoMode mode, const ToolFrame *frame) {
    const AshScene *scene = document_scene(editor->document);
    EntityList tops = selection_tops(&editor->document->selection, scene);
    gizmo->dragged.count = 0;
    for (int i = 0; i < tops.count; i++) {
        AshEntity entity = tops.items[i];
        *LIST_ADD(gizmo->dragged) = (Dragged){entity, *ash_entity_transform(scene, entity),
                                              ash_entity_pose(scene, entity).position};
    }
    free(tops.items);
    find_pointer(gizmo, mode, frame, &gizmo->grabbed);
    gizmo->press = gui_input()->pointer;
    gizmo->amount = mode == GIZMO_SCALE ? (AshVec3){1, 1, 1} : (AshVec3){0};
    gizmo->angle = 0;
}

/* How far the pointer has taken it. A step of 0 does not snap. */

static double snapped(double value, double step) {
    return tidy_number(step > 0 ? snap_to(value, step) : value);
}

/* Along the world's axes it snaps to the grid, and along its own by whole steps. */
static AshVec3 measure_move(const Gizmo *gizmo, const ToolFrame *frame, double step) {
    AshVec3 offset, moved = {0};
    if (!find_pointer(gizmo, GIZMO_MOVE, frame, &offset)) return gizmo->amount;
    for (int i = 0; i < 3; i++) {
        bool is_free = gizmo->handle < HANDLE_PLANE ? gizmo->handle == HANDLE_AXIS + i
                                                    : gizmo->handle != HANDLE_PLANE + i;
        AshVec3 axis = gizmo->start.axes[i];
        double from =
            ash_vec3_dot(axis, world_axis(i)) == 1 ? ash_vec3_dot(gizmo->start.origin, axis) : 0;
        double distance = ash_vec3_dot(ash_vec3_sub(offset, gizmo->grabbed), axis);
        if (is_free) moved = ash_vec3_along(moved, axis, snapped(from + distance, step) - from);
    }
    return moved;
}

/* The axis, as long as the angle in degrees. */
static AshVec3 measure_turn(Gizmo *gizmo, const ToolFrame *frame, double step) {
    AshVec3 axis = handle_axis(gizmo, frame), sight = tool_sight(frame, gizmo->start.origin),
            offset;
    if (fabs(ash_vec3_dot(axis, sight)) < EDGE_ON) {
        AshVec3 tangent = ash_vec3_unit(ash_vec3_cross(sight, axis));
        GuiPoint from, to, pointer = gui_input()->pointer;
        tool_project(frame, gizmo->start.origin, &from);
        tool_project(frame, ash_vec3_along(gizmo->start.origin, tangent, gizmo->start.size), &to);
        float x = to.x - from.x, y = to.y - from.y;
        gizmo->angle = ((pointer.x - gizmo->press.x) * x + (pointer.y - gizmo->press.y) * y) /
                       fmaxf(x * x + y * y, 1);
    } else if (find_pointer(gizmo, GIZMO_ROTATE, frame, &offset)) {
        double angle = atan2(ash_vec3_dot(ash_vec3_cross(gizmo->grabbed, offset), axis),
                             ash_vec3_dot(gizmo->grabbed, offset));
        gizmo->angle += remainder(angle - gizmo->angle, 2 * M_PI);
    }
    return ash_vec3_scale(axis, snapped(ash_degrees(gizmo->angle), step > 0 ? step : 0.1));
}

static AshVec3 measure_scale(const Gizmo *gizmo, const ToolFrame *frame, double step) {
    GuiPoint pointer = gui_input()->pointer;
    double factor = expf((pointer.x - gizmo->press.x - pointer.y + gizmo->press.y) / gui_px(150));
    AshVec3 offset, axis = handle_axis(gizmo, frame), ones = {1, 1, 1};
    if (gizmo->handle != HANDLE_CENTER) {
        if (!find_pointer(gizmo, GIZMO_SCALE, frame, &offset)) return gizmo->amount;
        factor = 1 + ash_vec3_dot(ash_vec3_sub(offset, gizmo->grabbed), axis) / gizmo->start.size;
    }
    factor = fmax(snapped(factor, step), step > 0 ? step : 0.01);
    if (gizmo->handle == HANDLE_CENTER) return ash_vec3_scale(ones, factor);
    return ash_vec3_along(ones, world_axis(gizmo->handle - HANDLE_AXIS), factor - 1);
}

/* Applying it. A part that the drag leaves alone keeps its exact value. */

static double tidy_change(double before, double after) {
    return fabs(after - before) < 1e-4 ? before : tidy_number(after);
}

static AshVec3 tidy_changes(AshVec3 before, AshVec3 after) {
    return (AshVec3){tidy_change(before.x, after.x), tidy_change(before.y, after.y),
                     tidy_change(before.z, after.z)};
}

static void turn_entity(AshScene *scene, AshEntity entity, AshVec3 centre, AshVec3 turn) {
    AshVec3 axis = ash_vec3_unit(turn);
    double angle = ash_radians(ash_vec3_length(turn));
    AshTransform *transform = ash_entity_transform(scene, entity);
    AshVec3 scale = transform->scale;
    transform->scale = (AshVec3){1, 1, 1};
    AshPose pose = ash_entity_pose(scene, entity);
    pose.position =
        ash_vec3_add(centre, vector_turned(ash_vec3_sub(pose.position, centre), axis, angle));
    for (int i = 0; i < 3; i++) {
        AshVec3 turned = vector_turned(pose_axis(&pose, i), axis, angle);
        pose.axes[i][0] = (float)turned.x;
        pose.axes[i][1] = (float)turned.y;
        pose.axes[i][2] = (float)turned.z;
    }
    ash_entity_set_pose(scene, entity, &pose);
    transform->scale = scale;
}

static double scaled(double size, double factor) {
    return factor == 1 ? size
                       : ash_clamp(tidy_number(size * factor), -LARGEST_SCALE, LARGEST_SCALE);
}

static void apply(const Gizmo *gizmo, GizmoMode mode, AshScene *scene, const Dragged *dragged) {
    AshTransform *transform = ash_entity_transform(scene, dragged->entity);
    if (!transform) return;
    const AshTransform *before = &dragged->transform;
    AshVec3 amount = gizmo->amount;
    *transform = *before;
    if (mode == GIZMO_MOVE) {
        ash_entity_set_position(scene, dragged->entity, ash_vec3_add(dragged->position, amount));
    } else if (mode == GIZMO_ROTATE) {
        turn_entity(scene, dragged->entity, gizmo->start.origin, amount);
    } else {
        transform->scale =
            (AshVec3){scaled(before->scale.x, amount.x), scaled(before->scale.y, amount.y),
                      scaled(before->scale.z, amount.z)};
    }
    transform->position = tidy_changes(before->position, transform->position);
    transform->rotation = tidy_changes(before->rotation, transform->rotation);
    ash_entity_snap(scene, dragged->entity);
}

static void draw_amount(const Gizmo *gizmo, GizmoMode mode) {
    AshVec3 amount = tidy_vector(gizmo->amount);
    const char *text = mode == GIZMO_ROTATE
                           ? FORMAT("%g°", tidy_number(ash_vec3_length(gizmo->amount)))
                           : FORMAT("%g,  %g,  %g", amount.x, amount.y, amount.z);
    GuiPoint pointer = gui_input()->pointer;
    draw_badge((GuiPoint){pointer.x + gui_px(16), pointer.y + gui_px(14)}, ASH_ALIGN_LEFT, text,
               gui_color(COLOR_TEXT));
}

static void drag(Editor *editor, Gizmo *gizmo, GizmoMode mode, const ToolFrame *frame) {
    const EditorSettings *settings = &editor->settings;
    const GuiInput *input = gui_input();
    if (input->pointer.x == gizmo->press.x && input->pointer.y == gizmo->press.y) return;
    double snaps = settings->snaps != input->ctrl;
    AshVec3 amount = mode == GIZMO_MOVE ? measure_move(gizmo, frame, snaps * settings->move_snap)
                     : mode == GIZMO_ROTATE
                         ? measure_turn(gizmo, frame, snaps * settings->rotate_snap)
                         : measure_scale(gizmo, frame, snaps * settings->scale_snap);
    if (ash_vec3_equal(amount, gizmo->amount)) return;
    gizmo->amount = amount;
    AshScene *scene = document_edit_scene(editor->document, viewport_tool(editor)->name);
    for (int i = 0; i < gizmo->dragged.count; i++)
        apply(gizmo, mode, scene, &gizmo->dragged.items[i]);
}

static void update(Editor *editor, ToolFrame *frame) {
    const Tool *tool = viewport_tool(editor);
    GizmoMode mode = tool == &move_tool     ? GIZMO_MOVE
                     : tool == &rotate_tool ? GIZMO_ROTATE
                                            : GIZMO_SCALE;
    Gizmo *gizmo = &viewport_of(editor)->gizmo;
    GizmoFrame place;
    bool shows = find_place(editor, frame, mode, &place);
    int pointed = shows && frame->hovered && (frame->pressed || !frame->held)
                      ? gizmo_handle_at(frame, mode, &place, gui_input()->pointer)
                      : HANDLE_NONE;
    if (frame->pressed && pointed) {
        gizmo->handle = pointed;
        gizmo->start = place;
        begin_drag(editor, gizmo, mode, frame);
    }
    if (!gizmo->handle) select_update(editor, frame);
    if (!frame->held) gizmo->handle = HANDLE_NONE;
    if (gizmo->handle) drag(editor, gizmo, mode, frame);
    if (find_place(editor, frame, mode, &place))
        gizmo_draw(frame, mode, &place, gizmo->handle ? gizmo->handle : pointed);
    if (gizmo->handle) {
        draw_amount(gizmo, mode);
        editor->hint = "Ctrl: snap, or stop snapping  ·  Escape or the right button: cancel";
    }
}

#define GIZMO_TOOL(title, picture, shortcut)                                                       \
    {                                                                                              \
        .name = (title), .icon = (picture), .key = (shortcut), .update = update,                   \
        .hint = "Click: select  ·  Ctrl: snap  ·  " CAMERA_HINT                                    \
    }

const Tool move_tool = GIZMO_TOOL("Move", ICON_MOVE, ASH_KEY_W);
const Tool rotate_tool = GIZMO_TOOL("Rotate", ICON_ROTATE, ASH_KEY_E);
const Tool scale_tool = GIZMO_TOOL("Scale", ICON_SCALE, ASH_KEY_R);
