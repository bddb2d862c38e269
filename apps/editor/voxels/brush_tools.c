/* The tools that place, erase, paint and pick blocks, and that shape the ground. */
#include <stdio.h>

#include "editor/voxels/cells.h"
#include "editor/voxels/voxels.h"

#define BEAT_SECONDS 0.2 /* between the touches of a held terrain brush */

static const AshColor ADDING = {255, 255, 255, 255}, REMOVING = {255, 96, 80, 255},
                      CHANGING = {255, 214, 80, 255};
static const char *const BRUSH_LABELS[] = {"Place blocks", "Erase blocks", "Paint blocks"};
static const char *const SCULPT_LABELS[] = {"Raise ground", "Lower ground", "Smooth ground"};

/* Picking */

static bool pick(Editor *editor, ToolFrame *frame) {
    Voxels *voxels = voxels_of(editor);
    AshWorld *world = editor->document->world;
    Aim aim;
    if (!frame->hovered || !aim_at_block(world, frame->ray, true, &aim)) return false;
    const char *name =
        ash_block_info(ash_world_content(world), ash_world_get(world, aim.cell))->name;
    cursor_draw_box(frame, (AshBox){aim.cell, aim.cell}, gui_color(COLOR_ACCENT));
    snprintf(voxels->hint, sizeof voxels->hint, "Click to pick %s at %d, %d, %d", name, aim.cell.x,
             aim.cell.y, aim.cell.z);
    editor->hint = voxels->hint;
    if (frame->pressed) snprintf(voxels->block, sizeof voxels->block, "%s", name);
    return true;
}

static void update_pick(Editor *editor, ToolFrame *frame) {
    const Tool *earlier = voxels_of(editor)->earlier_tool;
    pick(editor, frame);
    if (frame->released) viewport_set_tool(editor, earlier == &paint_tool ? earlier : &place_tool);
}

/* Brushes */

static bool waits_for_release(BrushShape shape) {
    return shape == BRUSH_BOX || shape == BRUSH_LINE;
}

static Dab dab_of(const Voxels *voxels, BrushAction action) {
    return (Dab){action,
                 voxels->shape,
                 .radius = voxels->radius[voxels->shape],
                 .height = voxels->height[voxels->shape],
                 .from = voxels->stroke.from,
                 .to = voxels->stroke.to};
}

static void apply(Editor *editor, Dab dab) {
    Voxels *voxels = voxels_of(editor);
    if (dab.action != BRUSH_ERASE) dab.block = voxels_block(editor, voxels->block);
    AshWorld *world = document_edit_world(editor->document, BRUSH_LABELS[dab.action]);
    AshError error;
    if (!voxels_check(editor, dab_apply(&dab, world, &error), &error)) voxels->stroke.is_on = false;
}

/* However fast the pointer moves, the stroke has no gaps. Paint follows the surface, so it is not
 * joined across a leap from one surface to another. */
static void apply_along(Editor *editor, Dab dab, AshCell last) {
    enum { LONGEST_LEAP = 16 };
    AshVec3 way = ash_vec3_sub(ash_cell_center(dab.to.cell), ash_cell_center(last));
    double longest = fmax(fabs(way.x), fmax(fabs(way.y), fabs(way.z)));
    int steps = (int)ceil(longest / fmax(dab.radius / 2.0, 1));
    if (dab.action == BRUSH_PAINT && longest > LONGEST_LEAP) steps = 1;
    for (int i = 1; i <= steps; i++) {
        dab.to.cell = ash_cell_at(ash_vec3_along(ash_cell_center(last), way, (double)i / steps));
        apply(editor, dab);
    }
}

/* A drag that adds or removes keeps to the face where it began, or it would climb its own blocks.
 */
static void follow_pointer(Editor *editor, ToolFrame *frame, BrushAction action) {
    Voxels *voxels = voxels_of(editor);
    Stroke *stroke = &voxels->stroke;
    AshCell last = stroke->to.cell;
    bool follows_surface =
        voxels->shape == BRUSH_LINE || (action == BRUSH_PAINT && voxels->shape != BRUSH_BOX);
    if (follows_surface) {
        aim_at_block(editor->document->world, frame->ray, false, &stroke->to);
    } else if (gui_input()->moved.x != 0 || gui_input()->moved.y != 0) {
        aim_along_face(frame->ray, &stroke->to);
    }
    if (!waits_for_release(voxels->shape)) apply_along(editor, dab_of(voxels, action), last);
}

static void show_dab(Editor *editor, const ToolFrame *frame, const Dab *dab) {
    Voxels *voxels = voxels_of(editor);
    AshColor color = dab->action == BRUSH_PLACE   ? ADDING
                     : dab->action == BRUSH_ERASE ? REMOVING
                                                  : CHANGING;
    AshShape shape = dab_shape(dab);
    AshBox box = ash_box(shape.from, shape.to);
    bool is_box = dab->shape == BRUSH_BLOCK || dab->shape == BRUSH_BOX;
    cursor_draw_box(frame, is_box ? box : (AshBox){shape.from, shape.from}, color);
    if (!is_box) cursor_draw_shape(frame, &shape, color);
    if (!voxels->stroke.is_on || !waits_for_release(dab->shape)) return;
    AshCell size = box_size(box);
    snprintf(voxels->hint, sizeof voxels->hint, "%d \u00d7 %d \u00d7 %d blocks. Escape cancels.",
             size.x, size.y, size.z);
    editor->hint = voxels->hint;
}

static void update_brush(Editor *editor, ToolFrame *frame, BrushAction action) {
    Voxels *voxels = voxels_of(editor);
    Stroke *stroke = &voxels->stroke;
    voxels->earlier_tool = viewport_tool(editor);
    stroke->is_on &= !frame->cancelled && (frame->held || frame->released);
    if (stroke->is_on) {
        follow_pointer(editor, frame, action);
    } else {
        if (gui_input()->ctrl && pick(editor, frame)) return;
        bool hits_plants = action == BRUSH_ERASE && voxels->shape == BRUSH_BLOCK;
        if (!frame->hovered ||
            !aim_at_block(editor->document->world, frame->ray, hits_plants, &stroke->from))
            return;
        stroke->to = stroke->from;
        stroke->is_on = frame->pressed;
        if (stroke->is_on && !waits_for_release(voxels->shape))
            apply(editor, dab_of(voxels, action));
    }
    Dab dab = dab_of(voxels, action);
    show_dab(editor, frame, &dab);
    if (stroke->is_on && frame->released && waits_for_release(voxels->shape)) apply(editor, dab);
    stroke->is_on &= !frame->released;
}

static void update_place(Editor *editor, ToolFrame *frame) {
    update_brush(editor, frame, BRUSH_PLACE);
}

static void update_erase(Editor *editor, ToolFrame *frame) {
    update_brush(editor, frame, BRUSH_ERASE);
}

static void update_paint(Editor *editor, ToolFrame *frame) {
    update_brush(editor, frame, BRUSH_PAINT);
}

/* The ground */

static void update_sculpt(Editor *editor, ToolFrame *frame, SculptAction action) {
    Voxels *voxels = voxels_of(editor);
    Stroke *stroke = &voxels->stroke;
    AshWorld *world = editor->document->world;
    voxels->earlier_tool = viewport_tool(editor);
    if (frame->pressed) *stroke = (Stroke){0};
    /* A brush that is held still stays where it is, though the hill grows towards the eye. */
    bool stays =
        frame->held && stroke->beat > 0 && gui_input()->moved.x == 0 && gui_input()->moved.y == 0;
    if (!(frame->hovered || frame->held) ||
        (!stays && !aim_at_block(world, frame->ray, false, &stroke->to)))
        return;
    AshCell *centre = &stroke->to.cell;
    const AshContent *content = ash_world_content(world);
    while (centre->y > ASH_MIN_Y && !is_ground(content, ash_world_get(world, *centre))) centre->y--;
    while (is_ground(content, ash_world_get(world, ash_cell_beside(*centre, ASH_UP)))) centre->y++;
    AshColor color = action == SCULPT_RAISE ? ADDING : action == SCULPT_LOWER ? REMOVING : CHANGING;
    cursor_draw_ring(frame, world, *centre, voxels->sculpt_radius + 0.5, color);
    cursor_draw_box(frame, (AshBox){*centre, *centre}, color);
    if (!frame->held && !frame->pressed) return;
    editor_wake(editor);
    if (ash_seconds() < stroke->next_beat) return;
    Sculpt sculpt = {action, *centre, voxels->sculpt_radius, voxels->strength, stroke->beat++};
    AshError error;
    world = document_edit_world(editor->document, SCULPT_LABELS[action]);
    voxels_check(editor, sculpt_apply(&sculpt, world, &error), &error);
    stroke->next_beat = ash_seconds() + BEAT_SECONDS;
}

static void update_raise(Editor *editor, ToolFrame *frame) {
    update_sculpt(editor, frame, SCULPT_RAISE);
}

static void update_lower(Editor *editor, ToolFrame *frame) {
    update_sculpt(editor, frame, SCULPT_LOWER);
}

static void update_smooth(Editor *editor, ToolFrame *frame) {
    update_sculpt(editor, frame, SCULPT_SMOOTH);
}

#define VOXEL_TOOL .needs_world = true, .take_key = voxels_take_key, .panel = &voxel_panel
#define BRUSH_KEYS " 1 to 5 choose a shape, [ and ] its size. Ctrl+click picks a block."
#define GROUND_KEYS " [ and ] change the radius."

const Tool place_tool = {
    "Place blocks",         ICON_CUBE, ASH_KEY_B, "Click or drag to add blocks." BRUSH_KEYS,
    .update = update_place, VOXEL_TOOL};
const Tool erase_tool = {
    "Erase blocks",         ICON_ERASER, ASH_KEY_X, "Click or drag to remove blocks." BRUSH_KEYS,
    .update = update_erase, VOXEL_TOOL};
const Tool paint_tool = {"Paint blocks",
                         ICON_BRUSH,
                         ASH_KEY_P,
                         "Click or drag to change the blocks that are there." BRUSH_KEYS,
                         .update = update_paint,
                         VOXEL_TOOL};
const Tool pick_tool = {
    "Pick a block",        ICON_DROPPER, ASH_KEY_I, "Click a block to build with it.",
    .update = update_pick, VOXEL_TOOL};
const Tool raise_tool = {"Raise ground",
                         ICON_RAISE,
                         ASH_KEY_U,
                         "Hold the button to build up a hill." GROUND_KEYS,
                         .update = update_raise,
                         VOXEL_TOOL};
const Tool lower_tool = {
    "Lower ground",         ICON_LOWER, ASH_KEY_J, "Hold the button to dig a hollow." GROUND_KEYS,
    .update = update_lower, VOXEL_TOOL};
const Tool smooth_tool = {"Smooth ground",
                          ICON_SMOOTH,
                          ASH_KEY_K,
                          "Hold the button to even out steps and bumps." GROUND_KEYS,
                          .update = update_smooth,
                          VOXEL_TOOL};
