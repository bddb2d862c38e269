/* The Voxels panel: the current tool's settings above the palette of blocks. */
#include <stdio.h>

#include "editor/actions.h"
#include "editor/voxels/cells.h"
#include "editor/voxels/voxels.h"

enum { MAX_STRENGTH = 6, MAX_LIFT = 256, BUTTONS_A_ROW = 3, LEAST_PALETTE_HEIGHT = 150 };
enum { LEFT_BRACKET = 47, RIGHT_BRACKET = 48 }; /* the two keys after P, on any layout */

static const struct {
    const char *name, *help;
    Icon icon;
    int radius, height; /* to begin with; -1 if it has none */
} SHAPES[BRUSH_SHAPE_COUNT] = {
    [BRUSH_BLOCK] = {"Block", "one at a time", ICON_PENCIL, -1, -1},
    [BRUSH_BOX] = {"Box", "drag out its base", ICON_CUBE, -1, 1},
    [BRUSH_SPHERE] = {"Sphere", "round the pointer", ICON_SPHERE, 3, -1},
    [BRUSH_CYLINDER] = {"Cylinder", "stands on the face under the pointer", ICON_CYLINDER, 2, 6},
    [BRUSH_LINE] = {"Line", "drag from one end to the other", ICON_LINE, 0, -1},
};

Voxels *voxels_of(Editor *editor) {
    Voxels *voxels = panel_state(editor, &voxel_panel);
    if (voxels->is_set_up) return voxels;
    *voxels = (Voxels){true,
                       {.document = editor->document},
                       "bricks",
                       "grass",
                       .sculpt_radius = 8,
                       .strength = 1,
                       .stamp.options = {.progress = task_report, .context = editor}};
    for (int i = 0; i < BRUSH_SHAPE_COUNT; i++) {
        voxels->radius[i] = SHAPES[i].radius < 0 ? 0 : SHAPES[i].radius;
        voxels->height[i] = SHAPES[i].height < 0 ? 1 : SHAPES[i].height;
    }
    return voxels;
}

bool voxels_check(Editor *editor, bool succeeded, const AshError *error) {
    if (!succeeded) log_add(&editor->log, LOG_WARNING, error->message);
    return succeeded;
}

AshBlock voxels_block(Editor *editor, const char *name) {
    const AshContent *content = ash_world_content(editor->document->world);
    AshBlock block = ASH_AIR;
    AshError error;
    if (!voxels_check(editor, ash_block_find(content, name, &block, &error), &error))
        ash_block_find(content, "stone", &block, NULL);
    return block;
}

static bool is_brush(const Tool *tool) {
    return tool == &place_tool || tool == &erase_tool || tool == &paint_tool;
}

static bool shapes_ground(const Tool *tool) {
    return tool == &raise_tool || tool == &lower_tool || tool == &smooth_tool;
}

/* Keys */

static void nudge(int *value, int by, int least, int most) {
    *value = (int)ash_clamp(*value + by, least, most);
}

static void resize(Voxels *voxels, const Tool *tool, int by, bool upwards) {
    BrushShape shape = voxels->shape;
    if (tool == &paste_tool) {
        nudge(&voxels->lift, by, -MAX_LIFT, MAX_LIFT);
    } else if (tool == &region_tool) {
        nudge(&voxels->selection.max.y, by, voxels->selection.min.y, ASH_MAX_Y);
    } else if (shapes_ground(tool)) {
        nudge(upwards ? &voxels->strength : &voxels->sculpt_radius, by, 1,
              upwards ? MAX_STRENGTH : MAX_BRUSH_SIZE);
    } else if (SHAPES[shape].height > 0 && (upwards || SHAPES[shape].radius < 0)) {
        nudge(&voxels->height[shape], by, 1, MAX_BRUSH_SIZE);
    } else if (SHAPES[shape].radius >= 0) {
        nudge(&voxels->radius[shape], by, 0, MAX_BRUSH_SIZE);
    }
}

bool voxels_take_key(Editor *editor, const AshEvent *event) {
    Voxels *voxels = voxels_of(editor);
    const Tool *tool = viewport_tool(editor);
    int key = (int)event->key, shape = key - ASH_KEY_1;
    if (event->ctrl) {
        if (gui_key_of(event) == ASH_KEY_V) voxels_paste(editor);
        return gui_key_of(event) == ASH_KEY_V;
    }
    if (shape >= 0 && shape < BRUSH_SHAPE_COUNT && is_brush(tool)) {
        voxels->shape = (BrushShape)shape;
    } else if (key == LEFT_BRACKET || key == RIGHT_BRACKET) {
        resize(voxels, tool, key == RIGHT_BRACKET ? 1 : -1, false);
    } else if (key == ASH_KEY_PAGE_UP || key == ASH_KEY_PAGE_DOWN) {
        resize(voxels, tool, key == ASH_KEY_PAGE_UP ? 1 : -1, true);
    } else {
        return false;
    }
    return true;
}

/* Settings */

static void show_size(const char *label, const char *help, int *value, int least, int most) {
    double number = *value;
    widget_label(label, help);
    GuiNumber how = {least, most, .speed = least < 0 ? 0.1F : 0, .is_whole = true};
    if (widget_number(label, &number, how)) *value = (int)lround(number);
}

static void show_brush(Voxels *voxels) {
    widget_label("Shape", NULL);
    for (int i = 0; i < BRUSH_SHAPE_COUNT; i++) {
        if (i > 0) gui_same_line(gui_px(2));
        const char *tooltip = FORMAT("%s (%d): %s", SHAPES[i].name, i + 1, SHAPES[i].help);
        if (widget_tool_button((ToolButton){SHAPES[i].name, SHAPES[i].icon, .tooltip = tooltip,
                                            .is_on = voxels->shape == (BrushShape)i}))
            voxels->shape = (BrushShape)i;
    }
    BrushShape shape = voxels->shape;
    if (SHAPES[shape].radius >= 0)
        show_size("Radius", "Blocks ([ and ])", &voxels->radius[shape], 0, MAX_BRUSH_SIZE);
    if (SHAPES[shape].height >= 0) {
        show_size("Height", "Blocks out of the face, or into it (Page Up and Page Down)",
                  &voxels->height[shape], 1, MAX_BRUSH_SIZE);
    }
}

static void show_actions(Editor *editor, const RegionAction *actions, bool are_enabled) {
    float gap = gui_px(3), width = (gui_free_area().width + gap) / BUTTONS_A_ROW - gap;
    for (int i = 0; actions[i].label; i++) {
        const RegionAction *action = &actions[i];
        if (i % BUTTONS_A_ROW) gui_same_line(gap);
        gui_begin_disabled(!are_enabled && action->run != voxels_paste);
        bool is_clicked = gui_button(action->label, width, false);
        gui_tooltip(FORMAT("%s (%s)", action->help, SHORTCUT_TEXT(action->shortcut)));
        gui_end_disabled();
        if (is_clicked) action->run(editor);
    }
}

static bool show_cell(const char *label, const char *help, AshCell *cell, int least, int most) {
    widget_label(label, help);
    float width = gui_free_area().width;
    bool changed = false;
    for (int axis = 0; axis < 3; axis++) {
        double number = *cell_axis(cell, axis);
        widget_share_row(axis, 3, width);
        changed |= gui_number(FORMAT("%s %c", label, "XYZ"[axis]), &number,
                              (GuiNumber){least, most, 0.1F, .is_whole = true});
        *cell_axis(cell, axis) = (int32_t)lround(number);
    }
    return changed;
}

static void show_selection(Editor *editor, Voxels *voxels) {
    enum { MAX_SIDE = 4096 };
    AshCell corner = voxels->selection.min, size = box_size(voxels->selection);
    gui_begin_disabled(!voxels->has_selection);
    bool changed = show_cell("Corner", "The lowest x, y and z", &corner, -ASH_MAX_XZ, ASH_MAX_XZ);
    changed |= show_cell("Size", "Blocks. Page Up and Page Down move the top.", &size, 1, MAX_SIDE);
    if (changed) voxels->selection = box_within_heights(box_at(corner, size));
    gui_end_disabled();
    show_actions(editor, REGION_ACTIONS, voxels->has_selection);
    widget_label("Replace", "The kind of block that Replace looks for");
    const char *choice =
        palette_button(&voxels->palette, "Replaced", voxels->replaced, gui_free_area().width);
    if (choice) snprintf(voxels->replaced, sizeof voxels->replaced, "%s", choice);
}

static bool read_again(Editor *editor, AshError *error) {
    return stamp_refresh(&voxels_of(editor)->stamp, editor->document, true, error);
}

static void show_stamp(Editor *editor, Voxels *voxels) {
    Stamp *stamp = &voxels->stamp;
    if (!stamp->build) return;
    AshCell size = ash_build_size(stamp->build);
    widget_note(file_name_of(stamp->path));
    widget_fact("Size", FORMAT("%d \u00d7 %d \u00d7 %d", size.x, size.y, size.z));
    int stand_ins = 0;
    ash_build_stand_ins(stamp->build, &stand_ins);
    if (stand_ins > 0)
        widget_note(FORMAT("%d kinds of block have stand-ins; the log lists them.", stand_ins));
    show_size("Lift", "Blocks above the ground (Page Up and Page Down)", &voxels->lift, -MAX_LIFT,
              MAX_LIFT);
    gui_checkbox("Its air clears blocks", &stamp->options.with_air);
    if (text_ends_with(stamp->path, ".vox") &&
        gui_checkbox("Exact colours", &stamp->options.exact_colors))
        task_start(editor, "Reading blocks", stamp->path, read_again);
    show_actions(editor, STAMP_ACTIONS, true);
}

static void show_palette(Editor *editor, Voxels *voxels) {
    gui_separator();
    AshRect row = take_row(gui_widget_height());
    palette_draw_icon(&voxels->palette, voxels->block,
                      ash_rect_cut_left(&row, row.height, gui_px(6)));
    draw_label(row, voxels->block, gui_color(COLOR_TEXT), ASH_ALIGN_LEFT);
    AshRect area = gui_free_area();
    area.height = fmaxf(area.height, gui_px(LEAST_PALETTE_HEIGHT));
    const char *choice = palette_grid(&voxels->palette, voxels->block, area);
    if (!choice) return;
    snprintf(voxels->block, sizeof voxels->block, "%s", choice);
    const Tool *tool = viewport_tool(editor);
    if (tool != &paint_tool && tool != &region_tool) viewport_set_tool(editor, &place_tool);
}

static void draw(Editor *editor, void *state) {
    (void)state;
    Voxels *voxels = voxels_of(editor);
    if (!editor->document->world && ash_project_info(editor->document->project)->has_world) {
        widget_note("The world could not be opened. The log says why.");
        return;
    }
    if (!editor->document->world) {
        widget_note("This project has no voxel world. The world designer can give it one.");
        if (gui_button("Open the world designer", 0, false)) panel_show(editor, &world_panel);
        return;
    }
    const Tool *tool = viewport_tool(editor);
    if (tool->panel == &voxel_panel) widget_heading(tool->name);
    if (tool->panel != &voxel_panel)
        widget_note("Choose a block, or a voxel tool above the scene.");
    if (is_brush(tool)) show_brush(voxels);
    if (shapes_ground(tool)) {
        show_size("Radius", "Blocks ([ and ])", &voxels->sculpt_radius, 1, MAX_BRUSH_SIZE);
        show_size("Strength", "Blocks at a time (Page Up and Page Down)", &voxels->strength, 1,
                  MAX_STRENGTH);
    }
    if (tool == &region_tool) show_selection(editor, voxels);
    if (tool == &paste_tool) show_stamp(editor, voxels);
    if (tool != &paste_tool && !shapes_ground(tool)) show_palette(editor, voxels);
}

static void close_panel(void *state) {
    Voxels *voxels = state;
    palette_free(&voxels->palette);
    stamp_free(&voxels->stamp);
}

const Panel voxel_panel = {"Voxels",       DOCK_RIGHT, GUI_PADDED,
                           sizeof(Voxels), draw,       .close = close_panel};
