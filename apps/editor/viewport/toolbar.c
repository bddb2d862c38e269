/* The strip above the picture: tools on the left, and the game and the view on the right. */
#include "editor/actions.h"
#include "editor/panels/fields.h"
#include "editor/viewport/viewport.h"

static bool add_button(ToolButton button) {
    bool clicked = widget_tool_button(button);
    gui_same_line(gui_px(2));
    return clicked;
}

static void add_divider(void) {
    AshRect area = gui_free_area();
    gui_draw_fill(
        (AshRect){area.x + gui_px(3), area.y + gui_px(3), 1, gui_widget_height() - gui_px(6)},
        gui_color(COLOR_LINE), 0);
    gui_space(gui_px(7), 1);
    gui_same_line(gui_px(2));
}

static AshRect cut_row(AshRect *area) {
    AshRect row = ash_rect_cut_top(area, gui_widget_height(), gui_px(4));
    gui_move_to(row.x + gui_px(6), row.y);
    return ash_rect_inset(row, gui_px(6), 0);
}

/* Returns the row that they end in. */
static AshRect draw_tools(Editor *editor, AshRect *area) {
    AshRect row = cut_row(area);
    for (const Tool *const *each = TOOLS; *each; each++) {
        const Tool *tool = *each;
        if (tool->needs_world && !editor->document->world) continue;
        if (tool->needs_world && each > TOOLS && !each[-1]->needs_world) add_divider();
        if (gui_free_area().width < tool_button_width((ToolButton){.icon = tool->icon}))
            row = cut_row(area);
        if (add_button(
                (ToolButton){tool->name, tool->icon,
                             .tooltip = FORMAT("%s (%s)", tool->name, ash_key_name(tool->key)),
                             .is_on = tool == viewport_tool(editor)}))
            viewport_set_tool(editor, tool);
    }
    add_divider();
    return row;
}

static void draw_gizmo_options(Editor *editor) {
    EditorSettings *settings = &editor->settings;
    bool is_local = settings->uses_local_axes;
    settings->uses_local_axes ^= add_button((ToolButton){.name = "Axes",
                                                         is_local ? ICON_CUBE : ICON_WORLD,
                                                         is_local ? "Local" : "World",
                                                         "The gizmo's axes (T)"});
    settings->snaps ^= add_button((ToolButton){.name = "Snap",
                                               ICON_MAGNET,
                                               .tooltip = "Snap (Y, or hold Ctrl)",
                                               .is_on = settings->snaps});
    bool opens = widget_tool_button((ToolButton){.name = "Snap steps", ICON_DOWN});
    if (!widget_begin_dropdown("Snapping", opens)) return;
    gui_space(gui_px(250), 0);
    for (const AshField *field = SETTING_FIELDS; field->name; field++) {
        if (text_ends_with(field->name, "_snap")) setting_row(editor, field);
    }
    gui_end_popup();
}

static void draw_game_buttons(Editor *editor) {
    const Document *document = editor->document;
    bool runs = document->game != NULL;
    if (add_button((ToolButton){
            .name = "Play", ICON_PLAY, NULL, "Play (F5)", runs && !document->is_paused}))
        playtest_play(editor);
    if (add_button(
            (ToolButton){"Pause", ICON_PAUSE, NULL, "Pause (F6)", document->is_paused, !runs}))
        playtest_pause(editor);
    if (add_button((ToolButton){.name = "Step", ICON_STEP, NULL, "One step (F7)"}))
        playtest_step(editor);
    if (add_button((ToolButton){"Stop", ICON_STOP, NULL, "Stop, and put everything back (F8)",
                                false, !runs}))
        playtest_stop(editor);
}

static void draw_view_menu(Editor *editor) {
    menu_items(editor, MENU_VIEW);
    gui_separator();
    if (!gui_begin_menu("Resolution")) return;
    for (int i = 0; RESOLUTION_NAMES[i]; i++) {
        if (gui_menu_item(TITLE(RESOLUTION_NAMES[i]), NULL, editor->settings.resolution == i, true))
            editor->settings.resolution = i;
    }
    gui_end_menu();
}

void viewport_draw_toolbar(Editor *editor, Viewport *viewport, AshRect *area) {
    enum { GAME_BUTTONS = 4, VIEW_BUTTONS = 2, OPTIONS_WIDTH = 150 };
    float button = tool_button_width((ToolButton){.icon = ICON_PLAY}) + gui_px(2);
    float right_width = (GAME_BUTTONS + VIEW_BUTTONS) * button;
    ash_rect_cut_top(area, gui_px(4), 0);
    AshRect row = draw_tools(editor, area);
    if (gui_free_area().width < gui_px(OPTIONS_WIDTH) + right_width) row = cut_row(area);
    float options_x = gui_free_area().x;
    if (!viewport_tool(editor)->needs_world) draw_gizmo_options(editor);

    /* In the middle, where there is room. The gizmo's options never move them. */
    float middle = row.x + floorf((row.width - GAME_BUTTONS * button) / 2);
    float end = row.x + row.width;
    gui_move_to(fminf(fmaxf(middle, options_x + gui_px(OPTIONS_WIDTH)), end - right_width), row.y);
    draw_game_buttons(editor);
    gui_move_to(end - VIEW_BUTTONS * button + gui_px(2), row.y);
    viewport->uses_game_camera ^= add_button((ToolButton){.name = "Game camera",
                                                          ICON_CAMERA,
                                                          NULL,
                                                          "Look through the game's camera (F4)",
                                                          viewport->uses_game_camera});
    if (!widget_begin_dropdown("View options",
                               widget_tool_button((ToolButton){.name = "View options", ICON_EYE})))
        return;
    draw_view_menu(editor);
    gui_end_popup();
}
