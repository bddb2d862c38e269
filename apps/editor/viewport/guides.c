/* What the editor shows in the scene and the game does not: the grid, icons and outlines. */
#include "ashlar/content.h"
#include "ashlar/physics.h"
#include "editor/viewport/viewport.h"

enum { GRID_LINES = 20, MAJOR_LINE = 5, GRID_PIECES = 4 }; /* lines on each side of the middle */
enum { ICON_RADIUS = 13, MAX_ICONS = 200, MAX_OUTLINES = 200 };

static const AshColor OUTLINE = {255, 170, 50, 255}, BODY_OUTLINE = {110, 235, 150, 255};
static const AshComponent MARKED[] = {ASH_CAMERA, ASH_DIRECTIONAL_LIGHT, ASH_POINT_LIGHT};

Icon component_icon(AshComponent component) {
    static const Icon ICONS[] = {[ASH_TRANSFORM] = ICON_MOVE,   [ASH_RENDERABLE] = ICON_CUBE,
                                 [ASH_POINT_LIGHT] = ICON_BULB, [ASH_DIRECTIONAL_LIGHT] = ICON_SUN,
                                 [ASH_CAMERA] = ICON_CAMERA,    [ASH_BODY] = ICON_BODY,
                                 [ASH_SCRIPT] = ICON_SCRIPT,    [ASH_SMOOTH_TERRAIN] = ICON_TERRAIN,
                                 [ASH_SOUND] = ICON_SOUND};
    return component < COUNT_OF(ICONS) ? ICONS[component] : ICON_COMPONENT;
}

Icon entity_icon(const AshScene *scene, AshEntity entity) {
    static const AshComponent TELLING[] = {ASH_CAMERA,     ASH_DIRECTIONAL_LIGHT, ASH_POINT_LIGHT,
                                           ASH_RENDERABLE, ASH_SMOOTH_TERRAIN,    ASH_SOUND,
                                           ASH_BODY};
    for (int i = 0; i < COUNT_OF(TELLING); i++) {
        if (ash_entity_get(scene, entity, TELLING[i])) return component_icon(TELLING[i]);
    }
    return ICON_ENTITY;
}

/* The grid */

/* In pieces that fade towards the edge. It runs along `axis`, `across` blocks from the middle. */
static void add_grid_line(ToolFrame *frame, AshVec3 middle, int axis, double across, double reach,
                          AshColor color) {
    AshVec3 start = ash_vec3_along(middle, world_axis(2 - axis), across);
    for (int piece = -GRID_PIECES; piece < GRID_PIECES; piece++) {
        double from = reach * piece / GRID_PIECES, to = reach * (piece + 1) / GRID_PIECES;
        double strength = fmin(1.6 * (1 - hypot(across, (from + to) / 2) / reach), 1);
        if (strength <= 0) continue;
        *LIST_ADD(*frame->lines) =
            (AshLine){.from = ash_vec3_along(start, world_axis(axis), from),
                      .to = ash_vec3_along(start, world_axis(axis), to),
                      .color = color_with_alpha(color, (uint8_t)(color.a * strength))};
    }
}

void guides_add_grid(const Viewport *viewport, ToolFrame *frame) {
    const double above_ground = 0.01;
    const OrbitCamera *orbit = &viewport->camera;
    double away = fmax(orbit->distance, fabs(frame->camera.position.y - viewport->grid_height));
    double step = pow(MAJOR_LINE, fmax(ceil(log(away / GRID_LINES / 1.5) / log(MAJOR_LINE)), 0));
    AshVec3 middle = {snap_to(orbit->pivot.x, step * MAJOR_LINE),
                      viewport->grid_height + above_ground,
                      snap_to(orbit->pivot.z, step * MAJOR_LINE)};
    for (int axis = 0; axis <= 2; axis += 2) {
        for (int line = -GRID_LINES; line <= GRID_LINES; line++) {
            AshColor color = {120, 126, 138, line % MAJOR_LINE ? 80 : 170};
            if ((axis ? middle.x : middle.z) + line * step == 0)
                color = gui_color((ThemeColor)(COLOR_X + axis));
            add_grid_line(frame, middle, axis, line * step, GRID_LINES * step, color);
        }
    }
}

/* Icons */

typedef struct Marker {
    AshEntity entity;
    AshComponent component;
    GuiPoint place;
} Marker;

static int find_markers(const AshScene *scene, const ToolFrame *frame, Marker *markers) {
    int count = 0;
    for (int kind = 0; kind < COUNT_OF(MARKED); kind++) {
        AshComponentArray all = ash_scene_components(scene, MARKED[kind]);
        for (int i = 0; i < all.count && count < MAX_ICONS; i++) {
            Marker marker = {.entity = all.entities[i], .component = MARKED[kind]};
            if (tool_project(frame, ash_entity_pose(scene, marker.entity).position,
                             &marker.place) &&
                ash_rect_contains(frame->area, marker.place.x, marker.place.y))
                markers[count++] = marker;
        }
    }
    return count;
}

/* So that a dark light still shows. */
static uint8_t paler(uint8_t level) {
    return (uint8_t)((3 * level + UINT8_MAX) / 4);
}

static void draw_marker(const Document *document, Marker marker) {
    const AshScene *scene = document_scene(document);
    float radius = gui_px(ICON_RADIUS);
    AshRect area = square_round(marker.place, radius);
    AshColor color = {235, 238, 244, 255};
    if (marker.component != ASH_CAMERA) {
        AshColor light = ((AshLamp *)ash_entity_get(scene, marker.entity, marker.component))->color;
        color = (AshColor){paler(light.r), paler(light.g), paler(light.b), 255};
    }
    gui_draw_circle(marker.place, radius, (AshColor){20, 23, 29, 190}, 0);
    bool is_selected = selection_has(&document->selection, marker.entity);
    gui_draw_circle(marker.place, radius, is_selected ? OUTLINE : color_with_alpha(color, 70),
                    gui_px(is_selected ? 2 : 1));
    icon_draw(component_icon(marker.component), area, gui_px(16), color);
    gui_name_area(FORMAT("Icon of %s", ash_entity_name(scene, marker.entity)), area);
}

AshEntity guides_pick(Editor *editor, const ToolFrame *frame) {
    const Viewport *viewport = viewport_of(editor);
    AshScene *scene = document_scene(editor->document);

    Marker markers[MAX_ICONS];
    bool shows_icons = viewport->shows_icons && !viewport->uses_game_camera;
    for (int i = shows_icons ? find_markers(scene, frame, markers) : 0; --i >= 0;) {
        if (pointer_distance(markers[i].place) <= gui_px(ICON_RADIUS)) return markers[i].entity;
    }
    double distance;
    AshEntity entity = ash_renderer_pick(editor->renderer, scene, frame->ray, &distance);
    AshWorld *world = editor->document->world;
    AshRayHit hit;
    bool is_hidden = entity && world &&
                     ash_world_ray(world, frame->ray.origin, frame->ray.direction,
                                   fmin(distance, frame->reach), &hit) &&
                     ash_block_info(ash_world_content(world), hit.block)->opaque;
    return is_hidden ? 0 : entity;
}

/* Outlines */

static void draw_frustum(const ToolFrame *frame, const AshScene *scene, AshEntity entity) {
    const double aspect = 16.0 / 9, depth = 2;
    AshCamera camera = ash_entity_view(scene, entity, 0);
    AshVec3 corners[4], forward = ash_direction(camera.yaw, camera.pitch);
    for (int i = 0; i < 4; i++) {
        AshRay ray = ash_camera_ray(&camera, aspect, i == 1 || i == 2 ? 1 : -1, i < 2 ? -1 : 1);
        corners[i] =
            ash_vec3_along(ray.origin, ray.direction, depth / ash_vec3_dot(ray.direction, forward));
        tool_draw_line(frame, ray.origin, corners[i], OUTLINE, 1);
    }
    for (int i = 0; i < 4; i++) tool_draw_line(frame, corners[i], corners[(i + 1) % 4], OUTLINE, 1);
}

static void draw_rays(const ToolFrame *frame, const AshPose *pose) {
    enum { RAYS = 6 };
    AshVec3 back = ash_vec3_unit(pose_axis(pose, 2));
    AshVec3 aside = ash_vec3_scale(ash_vec3_unit(pose_axis(pose, 0)), 0.35);
    for (int i = 0; i < RAYS; i++) {
        AshVec3 from =
            ash_vec3_add(pose->position, vector_turned(aside, back, 2 * M_PI * i / RAYS));
        tool_draw_line(frame, from, ash_vec3_along(from, back, -2.5), OUTLINE, 1);
    }
}

static void draw_outline(Editor *editor, const ToolFrame *frame, AshEntity entity) {
    AshScene *scene = document_scene(editor->document);
    AshPose pose = ash_entity_pose(scene, entity);
    AshBounds box;
    if (ash_entity_bounds(scene, entity, &box)) tool_draw_box(frame, box, BODY_OUTLINE, 1);
    const AshRenderable *renderable = ash_entity_get(scene, entity, ASH_RENDERABLE);
    if (renderable && renderable->mesh != ASH_MESH_MODEL) {
        AshVec3 half = {0.5, renderable->mesh == ASH_MESH_PLANE ? 0 : 0.5,
                        renderable->mesh == ASH_MESH_SPRITE ? 0 : 0.5};
        tool_draw_posed_box(frame, &pose, (AshBounds){ash_vec3_scale(half, -1), half}, OUTLINE,
                            1.3F);
    } else if (ash_renderer_bounds(editor->renderer, scene, entity, &box)) {
        tool_draw_box(frame, box, OUTLINE, 1.3F);
    }
    if (ash_entity_get(scene, entity, ASH_CAMERA)) draw_frustum(frame, scene, entity);
    if (ash_entity_get(scene, entity, ASH_DIRECTIONAL_LIGHT)) draw_rays(frame, &pose);
}

void guides_draw(Editor *editor, const Viewport *viewport, const ToolFrame *frame) {
    const EntityList *chosen = &editor->document->selection.chosen;
    for (int i = 1; i <= chosen->count && i <= MAX_OUTLINES; i++)
        draw_outline(editor, frame, chosen->items[chosen->count - i]);
    if (!viewport->shows_icons) return;
    Marker markers[MAX_ICONS];
    int count = find_markers(document_scene(editor->document), frame, markers);
    for (int i = 0; i < count; i++) draw_marker(editor->document, markers[i]);
}
