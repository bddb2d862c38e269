/* The editor's own camera: flying, orbiting, panning and the compass. */
#include "ashlar/physics.h"
#include "editor/viewport/viewport.h"

#define DEGREES_A_PIXEL 0.25
#define NOTCH 1.18 /* of the wheel: what it multiplies a distance or a speed by */
#define FAST 4.0   /* times the speed, with Shift */
#define NEAREST_PIVOT 0.2
#define FARTHEST_PIVOT 4000.0
#define LONGEST_FRAME 0.1 /* seconds; the first after a sleep would be a leap */

enum { COMPASS_SIZE = 76, COMPASS_BALL = 8 };

AshCamera orbit_view(const OrbitCamera *orbit, double fov) {
    AshVec3 forward = ash_direction(orbit->yaw, orbit->pitch);
    double height = 2 * orbit->distance * tan(ash_radians(fov / 2));
    return (AshCamera){.position = ash_vec3_along(orbit->pivot, forward, -orbit->distance),
                       .yaw = orbit->yaw,
                       .pitch = orbit->pitch,
                       .fov = fov,
                       .ortho_height = orbit->is_orthographic ? height : 0};
}

static AshVec3 right_of(const OrbitCamera *orbit) {
    return ash_direction(orbit->yaw + 90, 0);
}

static AshVec3 up_of(const OrbitCamera *orbit) {
    return ash_vec3_cross(right_of(orbit), ash_direction(orbit->yaw, orbit->pitch));
}

static double ground_at(AshWorld *world, AshVec3 point) {
    AshCell cell = ash_cell_at(point);
    return ash_world_height(world, cell.x, cell.z) + 1;
}

/* A scene's camera may lie underground, since a player who starts there is lifted out. */
static void climb_out(OrbitCamera *orbit, AshWorld *world) {
    const AshVec3 margin = {0.3, 0.3, 0.3};
    AshVec3 eye = orbit_view(orbit, 0).position;
    if (!ash_world_overlaps(world, ash_bounds_grown(ash_bounds(eye, eye), margin))) return;
    orbit->pivot.y = fmax(ground_at(world, orbit->pivot), ground_at(world, eye));
}

void camera_start(Editor *editor, Viewport *viewport) {
    const double ahead = 6.3, away = 14, aside = -32, down = -24;
    const AshScene *scene = editor->document->scene;
    AshCamera game = ash_entity_view(scene, ash_scene_camera(scene), 0);
    AshVec3 pivot = ash_vec3_along(game.position, ash_direction(game.yaw, game.pitch), ahead);
    if (!editor->document->world && ash_vec3_length(pivot) < 1) pivot = (AshVec3){0};
    viewport->camera = (OrbitCamera){pivot, game.yaw + aside, down, away, false};
    if (editor->document->world) climb_out(&viewport->camera, editor->document->world);
}

static void turn(OrbitCamera *orbit, GuiPoint moved) {
    double degrees = DEGREES_A_PIXEL * 100 / gui_px(100);
    orbit->yaw = remainder(orbit->yaw + moved.x * degrees, 360);
    orbit->pitch = ash_clamp(orbit->pitch - moved.y * degrees, -90, 90);
}

static void fly(Editor *editor, OrbitCamera *orbit) {
    const GuiInput *input = gui_input();
    const bool *down = input->state.down;
    double *speed = &editor->settings.fly_speed;
    *speed = tidy_number(ash_clamp(*speed * pow(NOTCH, input->state.wheel), 0.5, 500));
    AshVec3 before = ash_direction(orbit->yaw, orbit->pitch);
    turn(orbit, input->moved);
    AshVec3 forward = ash_direction(orbit->yaw, orbit->pitch);
    AshVec3 way = ash_vec3_scale(forward, down[ASH_KEY_W] - down[ASH_KEY_S]);
    way = ash_vec3_along(way, right_of(orbit), down[ASH_KEY_D] - down[ASH_KEY_A]);
    way.y += down[ASH_KEY_E] - down[ASH_KEY_Q];
    double blocks = *speed * (input->shift ? FAST : 1) * fmin(input->seconds, LONGEST_FRAME);
    orbit->pivot = ash_vec3_along(orbit->pivot, ash_vec3_sub(forward, before), orbit->distance);
    orbit->pivot = ash_vec3_along(orbit->pivot, ash_vec3_unit(way), blocks);
    if (ash_vec3_length(way) > 0) editor_wake(editor);
    editor->hint = "W A S D: fly  ·  E, Q: up and down  ·  Shift: faster  ·  Wheel: speed";
}

static void pan(const Editor *editor, Viewport *viewport, GuiPoint moved) {
    OrbitCamera *orbit = &viewport->camera;
    double blocks =
        2 * orbit->distance * tan(ash_radians(editor->settings.fov / 2)) / viewport->area.height;
    orbit->pivot = ash_vec3_along(orbit->pivot, right_of(orbit), -moved.x * blocks);
    orbit->pivot = ash_vec3_along(orbit->pivot, up_of(orbit), moved.y * blocks);
}

bool camera_steer(Editor *editor, Viewport *viewport, GuiTouch touch) {
    if (viewport->uses_game_camera || viewport->tool_is_held) return false;
    const GuiInput *input = gui_input();
    const bool *down = input->state.down;
    OrbitCamera *orbit = &viewport->camera;
    bool flies = touch.held && down[ASH_MOUSE_RIGHT];
    bool orbits = touch.held && (down[ASH_MOUSE_MIDDLE] || (down[ASH_MOUSE_LEFT] && input->alt));
    if (flies) {
        fly(editor, orbit);
    } else if (orbits && input->shift) {
        pan(editor, viewport, input->moved);
    } else if (orbits) {
        turn(orbit, input->moved);
    } else if (touch.hovered && !input->ctrl) {
        orbit->distance = ash_clamp(orbit->distance / pow(NOTCH, input->state.wheel), NEAREST_PIVOT,
                                    FARTHEST_PIVOT);
    }
    return flies || orbits;
}

/* The selection */

static AshBounds subtree_bounds(Editor *editor, AshScene *scene, AshEntity top) {
    AshVec3 position = ash_entity_pose(scene, top).position;
    AshBounds all = {position, position}, own;
    AshEntity end = entity_after_subtree(scene, top);
    for (AshEntity entity = top; entity != end; entity = ash_scene_next(scene, entity)) {
        if (ash_renderer_bounds(editor->renderer, scene, entity, &own))
            all = ash_bounds_joined(all, own);
    }
    return all;
}

void camera_focus_selection(Editor *editor) {
    const double least_radius = 1.2, margin = 1.5;
    AshScene *scene = document_scene(editor->document);
    EntityList tops = selection_tops(&editor->document->selection, scene);
    if (tops.count == 0) return;
    AshBounds all = subtree_bounds(editor, scene, tops.items[0]);
    for (int i = 1; i < tops.count; i++)
        all = ash_bounds_joined(all, subtree_bounds(editor, scene, tops.items[i]));
    free(tops.items);
    Viewport *viewport = viewport_of(editor);

    double radius = fmax(ash_vec3_distance(all.min, all.max) / 2, least_radius);
    viewport->camera.pivot = ash_bounds_center(all);
    viewport->camera.distance =
        fmin(margin * radius / sin(ash_radians(editor->settings.fov / 2)), FARTHEST_PIVOT);
    viewport->uses_game_camera = false;
    panel_show(editor, &viewport_panel);
}

void camera_align_selection(Editor *editor) {
    AshCamera camera = orbit_view(&viewport_of(editor)->camera, editor->settings.fov);
    AshScene *scene = document_edit_scene(editor->document, "Move to the view");
    AshEntity entity = selection_last(&editor->document->selection);
    AshTransform *transform = ash_entity_transform(scene, entity);
    AshPose pose = ash_transform_pose(
        &(AshTransform){camera.position, {camera.pitch, camera.yaw, 0}, {1, 1, 1}});
    AshVec3 scale = transform->scale;
    ash_entity_set_pose(scene, entity, &pose);
    *transform =
        (AshTransform){tidy_vector(transform->position), tidy_vector(transform->rotation), scale};
}

/* The compass: a ball for each end of each axis. A click looks from there. */

static AshVec3 side_direction(AshSide side) {
    return ash_vec3_on_axis((int)side / 2, side % 2 ? -1 : 1);
}

static AshRect ball_area(const OrbitCamera *orbit, AshRect compass, AshSide side) {
    float radius = gui_px(COMPASS_BALL), arm = compass.width / 2 - radius;
    AshRect ball = ash_rect_centered(compass, 2 * radius, 2 * radius);
    ball.x += arm * (float)ash_vec3_dot(side_direction(side), right_of(orbit));
    ball.y -= arm * (float)ash_vec3_dot(side_direction(side), up_of(orbit));
    return ball;
}

static bool faces_viewer(const OrbitCamera *orbit, AshSide side) {
    return ash_vec3_dot(side_direction(side), ash_direction(orbit->yaw, orbit->pitch)) < 0;
}

AshRect camera_touch_compass(Viewport *viewport) {
    static const struct {
        const char *name;
        double yaw, pitch;
    } VIEWS[ASH_SIDE_COUNT] = {{"From the east", -90, 0}, {"From the west", 90, 0},
                               {"From above", 0, -90},    {"From below", 0, 90},
                               {"From the south", 0, 0},  {"From the north", 180, 0}};
    AshRect area = ash_rect_inset(viewport->area, gui_px(8), gui_px(8));
    float size = gui_px(COMPASS_SIZE);
    AshRect compass = {area.x + area.width - size, area.y, size, size};
    OrbitCamera seen = viewport->camera;
    for (int i = 0; i < 2 * ASH_SIDE_COUNT && !viewport->uses_game_camera; i++) {
        AshSide side = (AshSide)(i % ASH_SIDE_COUNT);
        if (faces_viewer(&seen, side) != (i < ASH_SIDE_COUNT)) continue;
        if (gui_touch(VIEWS[side].name, ball_area(&seen, compass, side)).clicked) {
            viewport->camera.yaw = VIEWS[side].yaw;
            viewport->camera.pitch = VIEWS[side].pitch;
        }
        gui_tooltip(VIEWS[side].name);
    }
    return compass;
}

void camera_draw_compass(const Viewport *viewport, AshRect compass) {
    const OrbitCamera *orbit = &viewport->camera;
    GuiPoint middle = {compass.x + compass.width / 2, compass.y + compass.height / 2};
    for (int i = 0; i < 2 * ASH_SIDE_COUNT && !viewport->uses_game_camera; i++) {
        AshSide side = (AshSide)(i % ASH_SIDE_COUNT);
        if (faces_viewer(orbit, side) == (i < ASH_SIDE_COUNT)) continue;
        AshRect ball = ball_area(orbit, compass, side);
        GuiPoint centre = {ball.x + ball.width / 2, ball.y + ball.height / 2};
        AshColor color = gui_color((ThemeColor)(COLOR_X + side / 2));
        if (side % 2) {
            gui_draw_circle(centre, ball.width * 0.36F, color_with_alpha(color, 150), 0);
            continue;
        }
        draw_line(middle, centre, color, gui_px(2));
        gui_draw_circle(centre, ball.width / 2, color, 0);
        draw_label(ball, FORMAT("%c", 'X' + side / 2), (AshColor){16, 18, 22, 255},
                   ASH_ALIGN_CENTER);
    }
}
