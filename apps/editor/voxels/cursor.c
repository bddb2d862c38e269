/* Outlines over the viewport's picture that show where a voxel tool will act. */
#include "editor/viewport/space.h"
#include "editor/voxels/cells.h"
#include "editor/voxels/voxels.h"

#define THICKNESS 1.6F

enum { WASH = 34 /* alpha */, CIRCLE_POINTS = 48, RING_CLIMB = 12 /* blocks */ };

void face_corners(AshBounds box, AshSide side, AshVec3 corners[4]) {
    int axis = side_axis(side), across = (axis + 1) % 3, up = (axis + 2) % 3;
    for (int i = 0; i < 4; i++) {
        corners[i] = side_sign(side) > 0 ? box.max : box.min;
        *ash_vec3_part(&corners[i], across) =
            ash_vec3_get(i == 1 || i == 2 ? box.max : box.min, across);
        *ash_vec3_part(&corners[i], up) = ash_vec3_get(i >= 2 ? box.max : box.min, up);
    }
}

bool face_is_seen(const ToolFrame *frame, AshVec3 on_face, AshSide side) {
    return side_sign(side) * ash_vec3_get(tool_sight(frame, on_face), side_axis(side)) < 0;
}

/* A dark edge keeps a line in sight over snow as well as over stone. */
static void draw_path(const ToolFrame *frame, const AshVec3 *points, int count, AshColor color) {
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < (count == 2 ? 1 : count); i++) {
            tool_draw_line(frame, points[i], points[(i + 1) % count],
                           pass ? color : (AshColor){0, 0, 0, 80},
                           pass ? THICKNESS : 2 * THICKNESS);
        }
    }
}

void cursor_draw_box(const ToolFrame *frame, AshBox box, AshColor color) {
    tool_draw_box(frame, ash_box_bounds(box), color_with_alpha(color, 2 * WASH), 1);
    for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
        AshVec3 corners[4];
        face_corners(ash_box_bounds(box), side, corners);
        if (!face_is_seen(frame, corners[0], side)) continue;
        tool_draw_quad(frame, corners, color_with_alpha(color, WASH));
        draw_path(frame, corners, 4, color);
    }
}

static void draw_circle(const ToolFrame *frame, AshVec3 centre, AshVec3 normal, double radius,
                        AshColor color) {
    AshVec3 spoke = ash_vec3_unit(ash_vec3_cross(normal, world_axis(fabs(normal.y) > 0.9 ? 0 : 1)));
    AshVec3 points[CIRCLE_POINTS];
    for (int i = 0; i < CIRCLE_POINTS; i++)
        points[i] = ash_vec3_along(
            centre, vector_turned(spoke, normal, 2 * M_PI * i / CIRCLE_POINTS), radius);
    draw_path(frame, points, CIRCLE_POINTS, color);
}

void cursor_draw_shape(const ToolFrame *frame, const AshShape *shape, AshColor color) {
    AshVec3 from = ash_cell_center(shape->from), to = ash_cell_center(shape->to);
    AshVec3 sight = tool_sight(frame, to);
    AshVec3 axis = ash_cell_equal(shape->from, shape->to) ? world_axis(1)
                                                          : ash_vec3_unit(ash_vec3_sub(to, from));
    if (shape->kind == ASH_SHAPE_CYLINDER) {
        from = ash_vec3_along(from, axis, -0.5);
        to = ash_vec3_along(to, axis, 0.5);
    }
    draw_circle(frame, from, shape->kind == ASH_SHAPE_LINE ? sight : axis, shape->radius, color);
    draw_circle(frame, to, shape->kind == ASH_SHAPE_CYLINDER ? axis : sight, shape->radius, color);
    AshVec3 sideways = ash_vec3_unit(ash_vec3_cross(axis, sight));
    for (int sign = -1; sign <= 1 && shape->kind != ASH_SHAPE_SPHERE; sign += 2) {
        AshVec3 edge[] = {ash_vec3_along(from, sideways, sign * shape->radius),
                          ash_vec3_along(to, sideways, sign * shape->radius)};
        draw_path(frame, edge, 2, color);
    }
}

void cursor_draw_ring(const ToolFrame *frame, AshWorld *world, AshCell centre, double radius,
                      AshColor color) {
    const AshContent *content = ash_world_content(world);
    AshVec3 points[CIRCLE_POINTS];
    for (int i = 0; i < CIRCLE_POINTS; i++) {
        double angle = 2 * M_PI * i / CIRCLE_POINTS;
        points[i] = ash_vec3_add(ash_cell_center(centre),
                                 (AshVec3){radius * cos(angle), 0, radius * sin(angle)});
        AshCell cell = cell_moved(ash_cell_at(points[i]), ASH_UP, RING_CLIMB);
        while (cell.y > centre.y - RING_CLIMB && !is_ground(content, ash_world_get(world, cell)))
            cell.y--;
        points[i].y = cell.y + 1;
    }
    draw_path(frame, points, CIRCLE_POINTS, color);
}
