/* The table of tools, and drawing over the viewport's picture. */
#include "editor/viewport/viewport.h"
#include "editor/voxels/voxels.h"

#define NEAREST 0.05 /* blocks in front of the camera */

const Tool *const TOOLS[] = {
    &select_tool, &move_tool,  &rotate_tool, &scale_tool,  &place_tool,  &erase_tool, &paint_tool,
    &pick_tool,   &raise_tool, &lower_tool,  &smooth_tool, &region_tool, &paste_tool, NULL,
};

const Tool *viewport_tool(Editor *editor) {
    const Tool *tool = viewport_of(editor)->tool;
    return tool && (!tool->needs_world || editor->document->world) ? tool : &move_tool;
}

void viewport_set_tool(Editor *editor, const Tool *tool) {
    if (tool->needs_world && !editor->document->world) return;
    const Panel *earlier = viewport_tool(editor)->panel;
    viewport_of(editor)->tool = tool;
    if (tool->panel) {
        panel_show(editor, tool->panel);
    } else if (earlier && panel_is_shown(editor, earlier)) {
        panel_show(editor, &inspector_panel);
    }
}

static double depth_of(const ToolFrame *frame, AshVec3 point) {
    const AshCamera *camera = &frame->camera;
    return ash_vec3_dot(ash_vec3_sub(point, camera->position),
                        ash_direction(camera->yaw, camera->pitch));
}

bool tool_project(const ToolFrame *frame, AshVec3 point, GuiPoint *on_screen) {
    const double farthest = 1e3; /* pictures away from this one */
    AshRect area = frame->area;
    AshVec3 place = ash_camera_project(&frame->camera, area.width / area.height, point);
    place.x = ash_clamp(place.x, -farthest, farthest);
    place.y = ash_clamp(place.y, -farthest, farthest);
    *on_screen = (GuiPoint){area.x + (float)(1 + place.x) * area.width / 2,
                            area.y + (float)(1 - place.y) * area.height / 2};
    return place.z > NEAREST / 2;
}

AshVec3 tool_sight(const ToolFrame *frame, AshVec3 point) {
    const AshCamera *camera = &frame->camera;
    return camera->ortho_height > 0 ? ash_direction(camera->yaw, camera->pitch)
                                    : ash_vec3_unit(ash_vec3_sub(point, camera->position));
}

double tool_pixel_size(const ToolFrame *frame, AshVec3 point) {
    const AshCamera *camera = &frame->camera;
    double height = camera->ortho_height;
    if (height == 0) height = 2 * fabs(depth_of(frame, point)) * tan(ash_radians(camera->fov / 2));
    return height / frame->area.height;
}

void tool_draw_line(const ToolFrame *frame, AshVec3 from, AshVec3 to, AshColor color,
                    float thickness) {
    double from_depth = depth_of(frame, from) - NEAREST, to_depth = depth_of(frame, to) - NEAREST;
    if (from_depth <= 0 && to_depth <= 0) return;
    if (from_depth < 0 || to_depth < 0) {
        AshVec3 cut = ash_vec3_mix(from, to, from_depth / (from_depth - to_depth));
        *(from_depth < 0 ? &from : &to) = cut;
    }
    GuiPoint a, b;
    if (tool_project(frame, from, &a) && tool_project(frame, to, &b))
        draw_line(a, b, color, gui_px(10 * thickness) / 10);
}

static AshVec3 box_corner(AshBounds box, int corner) {
    return (AshVec3){corner & 1 ? box.max.x : box.min.x, corner & 2 ? box.max.y : box.min.y,
                     corner & 4 ? box.max.z : box.min.z};
}

void tool_draw_posed_box(const ToolFrame *frame, const AshPose *pose, AshBounds box, AshColor color,
                         float thickness) {
    for (int corner = 0; corner < 8; corner++) {
        for (int axis = 1; axis < 8; axis *= 2) {
            if (corner & axis) continue;
            tool_draw_line(frame, ash_pose_point(pose, box_corner(box, corner)),
                           ash_pose_point(pose, box_corner(box, corner | axis)), color, thickness);
        }
    }
}

void tool_draw_box(const ToolFrame *frame, AshBounds box, AshColor color, float thickness) {
    static const AshPose IN_THE_WORLD = {.axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    tool_draw_posed_box(frame, &IN_THE_WORLD, box, color, thickness);
}

void tool_draw_quad(const ToolFrame *frame, const AshVec3 corners[4], AshColor color) {
    GuiPoint points[4];
    for (int i = 0; i < 4; i++) {
        if (!tool_project(frame, corners[i], &points[i])) return;
    }
    gui_draw_convex(points, 4, color);
}
