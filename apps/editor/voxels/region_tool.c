/* The tool that selects a box of blocks, and what is done with that. */
#include "editor/actions.h"
#include "editor/viewport/space.h"
#include "editor/voxels/cells.h"
#include "editor/voxels/voxels.h"

enum { HANDLE_RADIUS = 6, GRAB_DISTANCE = 11 };

/* Actions */

static void fill_with(Editor *editor, AshBlock block) {
    AshError error;
    editor_check(editor, region_fill(editor->document, voxels_of(editor)->selection, block, &error),
                 &error);
}

static void fill(Editor *editor) {
    fill_with(editor, voxels_block(editor, voxels_of(editor)->block));
}

static void clear(Editor *editor) {
    fill_with(editor, ASH_AIR);
}

static void replace(Editor *editor) {
    Voxels *voxels = voxels_of(editor);
    AshBlock old = voxels_block(editor, voxels->replaced),
             block = voxels_block(editor, voxels->block);
    AshError error;
    editor_check(editor, region_replace(editor->document, voxels->selection, old, block, &error),
                 &error);
}

static bool try_to_copy(Editor *editor) {
    AshBox box = voxels_of(editor)->selection;
    AshError error;
    if (!editor_check(editor, region_copy(editor->document, box, &error), &error)) return false;
    AshCell size = box_size(box);
    log_add(&editor->log, LOG_INFO,
            FORMAT("Copied %d \u00d7 %d \u00d7 %d blocks", size.x, size.y, size.z));
    return true;
}

static void copy(Editor *editor) {
    try_to_copy(editor);
}

static void cut(Editor *editor) {
    if (try_to_copy(editor)) clear(editor);
}

static void turn_by(Editor *editor, Turn turn) {
    if (viewport_tool(editor) == &paste_tool) {
        paste_turn(editor, turn);
        return;
    }
    AshError error;
    editor_check(editor, region_turn(editor->document, &voxels_of(editor)->selection, turn, &error),
                 &error);
}

void voxels_rotate(Editor *editor) {
    turn_by(editor, TURN_CLOCKWISE);
}

void voxels_mirror_x(Editor *editor) {
    turn_by(editor, MIRROR_X);
}

void voxels_mirror_z(Editor *editor) {
    turn_by(editor, MIRROR_Z);
}

static bool accept_path(Editor *editor, const char *path, AshError *error) {
    if (!region_save(editor->document, voxels_of(editor)->selection, FROM_HOME(path), error))
        return false;
    log_add(&editor->log, LOG_INFO, FORMAT("Saved the selection as %s", path));
    return true;
}

static bool accept_structure(Editor *editor, const char *name, AshError *error) {
    if (!*name) return ash_fail(error, "the structure needs a name");
    const char *ending = text_ends_with(name, ".json") ? "" : ".json";
    return accept_path(editor, FORMAT("structures/%s%s", name, ending), error);
}

static void save_structure(Editor *editor) {
    dialog_ask_text(editor, "Save as a structure",
                    "Its name. The world designer can then scatter it over the land.", "house",
                    accept_structure);
}

static void export(Editor *editor) {
    dialog_ask_text(
        editor, "Export the selection",
        "A path in the project, or an absolute one. It ends with .vox, .schem, .glb or .obj.",
        "exports/build.schem", accept_path);
}

static void select_none(Editor *editor) {
    voxels_of(editor)->has_selection = false;
}

const RegionAction REGION_ACTIONS[] = {
    {"Fill", "Fills the selection with the chosen block", ASH_KEY_ENTER, fill},
    {"Replace", "Changes one kind of block in it to the chosen one", WITH_SHIFT + ASH_KEY_ENTER,
     replace},
    {"Clear", "Fills it with air", ASH_KEY_DELETE, clear},
    {"Cut", "Copies and clears it", WITH_CTRL + ASH_KEY_X, cut},
    {"Copy", "Keeps it for pasting, also in other projects", WITH_CTRL + ASH_KEY_C, copy},
    {"Paste", "Shows the copied blocks under the pointer", WITH_CTRL + ASH_KEY_V, voxels_paste},
    TURN_ACTIONS,
    {"Structure\u2026", "Saves it as a structure for terrain presets", WITH_CTRL + ASH_KEY_T,
     save_structure},
    {"Export\u2026", "Saves it as .vox, .schem, .glb or .obj", WITH_CTRL + ASH_KEY_E, export},
    {"Deselect", "Selects nothing", ASH_KEY_ESCAPE, select_none},
    {0},
};

bool run_shortcut_among(Editor *editor, const RegionAction *actions, const AshEvent *event) {
    while (actions->label && actions->shortcut != shortcut_of(event)) actions++;
    if (actions->label) actions->run(editor);
    return actions->label != NULL;
}

static bool take_key(Editor *editor, const AshEvent *event) {
    return (voxels_of(editor)->has_selection &&
            run_shortcut_among(editor, REGION_ACTIONS, event)) ||
           voxels_take_key(editor, event);
}

/* Handles, one in the middle of each face */

static AshVec3 face_middle(AshBox box, AshSide side) {
    AshVec3 corners[4];
    face_corners(ash_box_bounds(box), side, corners);
    return ash_vec3_mix(corners[0], corners[2], 0.5);
}

/* Of those under the pointer, one that faces the eye comes first. */
static AshSide handle_under_pointer(const ToolFrame *frame, AshBox box) {
    AshSide nearest = ASH_SIDE_COUNT;
    float least = INFINITY;
    for (AshSide side = 0; side < ASH_SIDE_COUNT && frame->hovered; side++) {
        GuiPoint at;
        if (!tool_project(frame, face_middle(box, side), &at)) continue;
        float distance = pointer_distance(at);
        if (distance > gui_px(GRAB_DISTANCE)) continue;
        distance += face_is_seen(frame, face_middle(box, side), side) ? 0 : gui_px(HANDLE_RADIUS);
        if (distance < least) least = distance, nearest = side;
    }
    return nearest;
}

static void draw_handles(const ToolFrame *frame, AshBox box, AshSide lit) {
    static const char *const NAMES[] = {"East", "West", "Top", "Bottom", "South", "North"};
    for (int pass = 0; pass < 2 * ASH_SIDE_COUNT; pass++) {
        AshSide side = (AshSide)(pass % ASH_SIDE_COUNT);
        bool is_seen = face_is_seen(frame, face_middle(box, side), side);
        GuiPoint at;
        if (is_seen != (pass >= ASH_SIDE_COUNT) ||
            !tool_project(frame, face_middle(box, side), &at))
            continue;
        float radius = gui_px(HANDLE_RADIUS) * (side == lit ? 1.3F : is_seen ? 1 : 0.6F);
        gui_draw_circle(at, radius + gui_px(1.5F), (AshColor){255, 255, 255, is_seen ? 255 : 110},
                        0);
        gui_draw_circle(at, radius, gui_color((ThemeColor)(COLOR_X + side_axis(side))), 0);
        gui_name_area(FORMAT("%s handle", NAMES[side]), square_round(at, radius));
    }
}

/* The face goes to where its axis passes nearest to the line of sight. */
static void drag_face(const ToolFrame *frame, const Stroke *stroke, AshBox *box) {
    int axis = side_axis(stroke->face);
    AshVec3 start = face_middle(stroke->before, stroke->face), along = world_axis(axis);
    AshVec3 normal = ash_vec3_cross(along, ash_vec3_cross(frame->ray.direction, along));
    double distance = ray_to_plane(frame->ray, start, ash_vec3_unit(normal));
    if (distance < 0 || distance > MAX_BRUSH_REACH) return;
    int32_t plane = (int32_t)lround(
        ash_vec3_get(ash_vec3_along(frame->ray.origin, frame->ray.direction, distance), axis));
    int32_t *low = cell_axis(&box->min, axis), *high = cell_axis(&box->max, axis);
    if (side_sign(stroke->face) > 0) *high = plane > *low ? plane - 1 : *low;
    if (side_sign(stroke->face) < 0) *low = plane < *high ? plane : *high;
    *box = box_within_heights(*box);
}

/* Selecting */

static AshBox box_taking_in(AshBox box, AshCell cell) {
    return (AshBox){ash_box(box.min, cell).min, ash_box(box.max, cell).max};
}

static void update(Editor *editor, ToolFrame *frame) {
    Voxels *voxels = voxels_of(editor);
    Stroke *stroke = &voxels->stroke;
    voxels->earlier_tool = &region_tool;
    if (stroke->is_on && frame->cancelled) voxels->selection = stroke->before;
    stroke->is_on &= !frame->cancelled && (frame->held || frame->released);
    AshSide handle =
        voxels->has_selection ? handle_under_pointer(frame, voxels->selection) : ASH_SIDE_COUNT;
    Aim aim;
    bool is_aimed = (frame->hovered || stroke->is_on) &&
                    aim_at_block(editor->document->world, frame->ray, false, &aim);
    if (frame->pressed && (is_aimed || handle != ASH_SIDE_COUNT)) {
        bool starts_anew =
            handle == ASH_SIDE_COUNT && !(voxels->has_selection && gui_input()->shift);
        *stroke =
            (Stroke){true, .face = handle,
                     .before = starts_anew ? (AshBox){aim.cell, aim.cell} : voxels->selection};
        voxels->has_selection = true;
    }
    if (stroke->is_on && stroke->face != ASH_SIDE_COUNT)
        drag_face(frame, stroke, &voxels->selection);
    if (stroke->is_on && stroke->face == ASH_SIDE_COUNT && is_aimed)
        voxels->selection = box_taking_in(stroke->before, aim.cell);
    if (!stroke->is_on && is_aimed && handle == ASH_SIDE_COUNT)
        cursor_draw_box(frame, (AshBox){aim.cell, aim.cell}, (AshColor){255, 255, 255, 200});
    if (voxels->has_selection) {
        cursor_draw_box(frame, voxels->selection, gui_color(COLOR_ACCENT));
        draw_handles(frame, voxels->selection, stroke->is_on ? stroke->face : handle);
    }
    stroke->is_on &= !frame->released;
}

const Tool region_tool = {
    "Select blocks",
    ICON_REGION,
    ASH_KEY_M,
    "Drag from one corner to another. Drag a dot to move its face; Shift+click takes in more.",
    .needs_world = true,
    .update = update,
    .take_key = take_key,
    .panel = &voxel_panel};
