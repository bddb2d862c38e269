#include "editor/viewport/viewport.h"

#include "ashlar/physics.h"
#include "editor/model/entities.h"
#include "editor/voxels/voxels.h"

static AshGraphics choose_graphics(const Editor *editor, const AshCamera *camera) {
    const EditorSettings *settings = &editor->settings;
    AshGraphics graphics = settings->quality
                               ? ash_graphics_preset((AshQuality)(settings->quality - 1))
                               : ash_renderer_suggest(editor->renderer, NULL);
    graphics.distance = settings->distance;
    if (camera->ortho_height > 0) graphics.horizon = 0;
    return graphics;
}

static AshView make_view(Editor *editor, const Viewport *viewport) {
    AshSimulation *game = editor->document->game;
    AshScene *scene = document_scene(editor->document);
    AshView view = {.scene = scene, .hour = ash_scene_environment(scene)->hour};
    if (game) view = ash_simulation_view(game);
    if (!viewport->uses_game_camera) {
        view.camera = orbit_view(&viewport->camera, editor->settings.fov);
        view.held = (AshHeldBlock){0};
    } else if (!game) {
        view.camera = ash_entity_view(scene, ash_scene_camera(scene), 0);
    }
    view.graphics = choose_graphics(editor, &view.camera);
    view.debug.wireframe = viewport->is_wireframe;
    return view;
}

static void set_up(Editor *editor, Viewport *viewport) {
    AshWorld *world = editor->document->world;
    if (viewport->is_set_up && viewport->has_world == (world != NULL)) return;
    viewport->has_world = world != NULL;
    viewport->is_set_up = viewport->shows_icons = true;
    viewport->shows_grid = !world;
    viewport->picture.files_revision = editor->files.revision;
    viewport->grid_height = world ? ash_world_spawn(world).y : 0;
    camera_start(editor, viewport);
}

/* Placing things */

/* Where a ray meets a block, an entity or the grid; or else a point as far away as the pivot. */
static AshVec3 point_on_surface(Editor *editor, const Viewport *viewport, AshRay ray) {
    const Document *document = editor->document;
    double reach = editor->settings.distance, nearest = reach, distance;
    if (ash_renderer_pick(editor->renderer, document_scene(document), ray, &distance))
        nearest = fmin(nearest, distance);
    AshRayHit hit;
    if (document->world && ash_world_ray(document->world, ray.origin, ray.direction, nearest, &hit))
        nearest = hit.distance;
    distance = ray_to_plane(ray, (AshVec3){0, viewport->grid_height, 0}, world_axis(1));
    if (nearest == reach && !document->world && distance > 0) nearest = fmin(nearest, distance);
    if (nearest == reach) nearest = viewport->camera.distance;
    AshVec3 point = ash_vec3_along(ray.origin, ray.direction, nearest);
    double step = editor->settings.move_snap;
    return tidy_vector((AshVec3){snap_to(point.x, step), point.y, snap_to(point.z, step)});
}

AshVec3 viewport_place_ahead(Editor *editor) {
    Viewport *viewport = viewport_of(editor);
    set_up(editor, viewport);
    AshCamera camera = make_view(editor, viewport).camera;
    return point_on_surface(editor, viewport, ash_camera_ray(&camera, 1, 0, 0));
}

/* A model that was made in centimetres would swallow the camera. */
static void shrink_if_huge(Editor *editor, AshScene *scene, AshEntity entity) {
    const double largest = 40; /* blocks from corner to corner */
    AshBounds bounds;
    if (!ash_renderer_bounds(editor->renderer, scene, entity, &bounds)) return;
    double size = ash_vec3_distance(bounds.max, bounds.min);
    if (!(size > largest) || isinf(size)) return;
    double scale = pow(10, -ceil(log10(size / largest)));
    ash_entity_transform(scene, entity)->scale = (AshVec3){scale, scale, scale};
    log_add(&editor->log, LOG_INFO,
            FORMAT("The model is %.0f blocks across, so its scale is %g", size, scale));
}

void viewport_place_file(Editor *editor, const char *path, AshVec3 ground) {
    AshEntity entity = entities_create_from_file(editor->document, path, ground);
    AshScene *scene = document_scene(editor->document);
    shrink_if_huge(editor, scene, entity);
    AshBounds bounds;
    if (ash_renderer_bounds(editor->renderer, scene, entity, &bounds))
        ash_entity_transform(scene, entity)->position.y = tidy_number(2 * ground.y - bounds.min.y);
    panel_show(editor, &viewport_panel);
}

static void cover_with_picture(Editor *editor, AshEntity entity, const char *path) {
    Document *document = editor->document;
    const AshComponentDesc *desc = ash_component_desc(document_scene(document), ASH_RENDERABLE);
    selection_set(&document->selection, entity);
    entities_set_field(document, ASH_RENDERABLE, ash_field_find(desc, "texture", NULL),
                       (AshValue){ASH_TYPE_FILE, .text = path}, NULL);
}

static void take_dragged_file(Editor *editor, const Viewport *viewport, const ToolFrame *frame) {
    bool dropped;
    const char *path = gui_drag_over("file", &dropped);
    if (!path) return;
    Document *document = editor->document;
    AshFileKind kind = file_kind_of(path);
    AshEntity target = kind == ASH_FILE_MODEL ? 0 : guides_pick(editor, frame);
    AshVec3 point = point_on_surface(editor, viewport, frame->ray);
    GuiPoint marker;
    if (tool_project(frame, point, &marker))
        gui_draw_circle(marker, gui_px(9), gui_color(COLOR_WARNING), gui_px(2));
    if (!dropped) return;
    if (kind == ASH_FILE_SCRIPT && target) {
        selection_set(&document->selection, target);
        entities_attach_script(document, path);
    } else if (kind == ASH_FILE_IMAGE &&
               ash_entity_get(document_scene(document), target, ASH_RENDERABLE)) {
        cover_with_picture(editor, target, path);
    } else if ((kind == ASH_FILE_MODEL || kind == ASH_FILE_IMAGE) &&
               (!imports_as_blocks(editor, path) || gui_input()->shift)) {
        viewport_place_file(editor, path, point);
    } else {
        editor_open_file(editor, path);
    }
}

/* The pointer */

static ToolFrame make_tool_frame(Viewport *viewport, const AshView *view) {
    AshRect area = viewport->area;
    GuiPoint pointer = gui_input()->pointer;
    double x = 2 * (pointer.x - area.x) / area.width - 1;
    double y = 1 - 2 * (pointer.y - area.y) / area.height;
    viewport->lines.count = viewport->patches.count = 0;
    return (ToolFrame){.area = area,
                       .camera = view->camera,
                       .ray = ash_camera_ray(&view->camera, area.width / area.height, x, y),
                       .reach = view->graphics.distance,
                       .lines = &viewport->lines,
                       .patches = &viewport->patches};
}

static void follow_button(Viewport *viewport, GuiTouch touch, bool steers, ToolFrame *frame) {
    const AshInputState *input = &gui_input()->state;
    bool was_held = viewport->tool_is_held;
    frame->hovered = touch.hovered && !steers;
    frame->pressed = touch.pressed && !steers;
    frame->cancelled =
        was_held && (input->pressed[ASH_KEY_ESCAPE] || input->pressed[ASH_MOUSE_RIGHT]);
    frame->held = frame->pressed || (was_held && !frame->cancelled && input->down[ASH_MOUSE_LEFT]);
    frame->released = was_held && !frame->held && !frame->cancelled;
    viewport->tool_is_held = frame->held;
}

static void draw_banner(AshRect area, const char *text) {
    GuiPoint top = {floorf(area.x + area.width / 2), area.y + gui_px(8)};
    draw_badge(top, ASH_ALIGN_CENTER, text, gui_color(COLOR_TEXT));
}

static void run_game(Editor *editor, const Viewport *viewport, GuiTouch touch) {
    if (touch.clicked) playtest_give_input(editor, true);
    if (!viewport->game_has_input) draw_banner(viewport->area, "Click to control the game");
    editor->hint = "Escape: give the mouse and keys back  ·  F6: pause  ·  F8: stop";
}

static void run_tool(Editor *editor, Viewport *viewport, ToolFrame *frame) {
    const Tool *tool = viewport_tool(editor);
    if (!editor->hint) editor->hint = tool->hint;
    if (!viewport->uses_game_camera) guides_draw(editor, viewport, frame);
    if (viewport->shows_grid && !viewport->uses_game_camera) guides_add_grid(viewport, frame);
    tool->update(editor, frame);
    if (frame->cancelled) document_cancel_step(editor->document);
    if (viewport->uses_game_camera && !ash_scene_camera(document_scene(editor->document)))
        draw_banner(viewport->area, "The scene has no active camera");
}

static void draw(Editor *editor, void *state) {
    Viewport *viewport = state;
    const Document *document = editor->document;
    set_up(editor, viewport);
    AshRect area = gui_free_area();
    viewport_draw_toolbar(editor, viewport, &area);
    if (area.width < 1 || area.height < 1) return;
    viewport->area = area;
    if (editor->task.is_running) {
        surface_show(&viewport->picture.surfaces[viewport->picture.is_rough], area);
        return;
    }
    gui_push_clip(area);
    AshRect compass = camera_touch_compass(viewport);
    GuiTouch touch = gui_touch("View", area);
    bool steers = camera_steer(editor, viewport, touch);
    AshView view = make_view(editor, viewport);
    ToolFrame frame = make_tool_frame(viewport, &view);
    follow_button(viewport, touch, steers, &frame);

    /* The widgets are drawn at the end of the frame, so the texture may be filled after this. */
    const Surface *surface = picture_prepare(editor, viewport, &view);
    surface_show(surface, area);
    take_dragged_file(editor, viewport, &frame);
    if (document->game && !document->is_paused && viewport->uses_game_camera) {
        run_game(editor, viewport, touch);
    } else {
        run_tool(editor, viewport, &frame);
    }
    camera_draw_compass(viewport, compass);
    if (document->game) {
        gui_draw_frame(area, gui_color(document->is_paused ? COLOR_WARNING : COLOR_GOOD), 0,
                       gui_px(2));
    }
    gui_pop_clip();
    if (surface->target) picture_update(editor, viewport, make_view(editor, viewport));
}

static void close_panel(void *state) {
    Viewport *viewport = state;
    picture_free(&viewport->picture);
    free(viewport->lines.items);
    free(viewport->patches.items);
    free(viewport->gizmo.dragged.items);
}

const Panel viewport_panel = {"Scene", DOCK_CENTER, GUI_FIXED, sizeof(Viewport), draw, close_panel};
