#include <math.h>

#include "editor/editor.h"

const Panel *const PANELS[] = {
    &hierarchy_panel,  &viewport_panel,    &script_panel, &world_panel,  &block_panel,
    &inspector_panel,  &environment_panel, &voxel_panel,  &assets_panel, &log_panel,
    &statistics_panel, &raw_data_panel,    NULL,
};

enum { SPLITTER = 4, SMALLEST_DOCK = 90, TAB_HEIGHT = 26 };

#define LARGEST_SIDE_SHARE 0.36F
#define LARGEST_BOTTOM_SHARE 0.75F

void *panel_state(Editor *editor, const Panel *panel) {
    int index = 0;
    while (PANELS[index] != panel) index++;
    return editor->panel_states[index];
}

static Dock dock_of(const Editor *editor, const Panel *panel) {
    return settings_dock_of(&editor->settings, panel->name, panel->dock);
}

void panel_show(Editor *editor, const Panel *panel) {
    const Panel **center = &editor->shown[DOCK_CENTER];
    if (*center && ((*center)->flags & PANEL_FILLS_WINDOW)) *center = &viewport_panel;
    editor->shown[dock_of(editor, panel)] = panel;
    editor_wake(editor);
}

bool panel_is_shown(const Editor *editor, const Panel *panel) {
    return editor->shown[dock_of(editor, panel)] == panel;
}

/* Gives each dock a front tab that is its own, or NULL if it has none. */
static void settle_tabs(Editor *editor) {
    for (Dock dock = 0; dock < DOCK_COUNT; dock++) {
        const Panel **shown = &editor->shown[dock];
        if (*shown && dock_of(editor, *shown) != dock) *shown = NULL;
        for (const Panel *const *panel = PANELS; *panel && !*shown; panel++) {
            if (dock_of(editor, *panel) == dock) *shown = *panel;
        }
        if (*shown) text_replace(&editor->settings.front_tabs[dock], (*shown)->name);
    }
}

void panels_open(Editor *editor) {
    for (int i = 0; PANELS[i]; i++) {
        editor->panel_states[i] = allocate_zeroed(PANELS[i]->state_size);
        const char *front = editor->settings.front_tabs[dock_of(editor, PANELS[i])];
        if (front && strcmp(front, PANELS[i]->name) == 0) panel_show(editor, PANELS[i]);
    }
    panel_show(editor, &viewport_panel);
}

void panels_close(Editor *editor) {
    for (int i = 0; PANELS[i]; i++) {
        if (PANELS[i]->close) PANELS[i]->close(editor->panel_states[i]);
        free(editor->panel_states[i]);
        editor->panel_states[i] = NULL;
    }
}

void panels_reset_layout(Editor *editor) {
    settings_reset_layout(&editor->settings);
    for (Dock dock = 0; dock < DOCK_COUNT; dock++) editor->shown[dock] = NULL;
}

/* Tabs */

static void move_to_dock(Editor *editor, const char *name, Dock dock) {
    for (const Panel *const *panel = PANELS; *panel; panel++) {
        if (strcmp((*panel)->name, name) != 0 || *panel == &viewport_panel) continue;
        settings_set_dock(&editor->settings, name, dock);
        panel_show(editor, *panel);
    }
}

static void take_dragged_tab(Editor *editor, Dock dock, AshRect bar) {
    bool dropped;
    const char *name = gui_drag_over("panel", &dropped);
    if (name) gui_draw_frame(bar, gui_color(COLOR_ACCENT), 0, gui_px(2));
    if (name && dropped) move_to_dock(editor, name, dock);
}

static void draw_tab(Editor *editor, const Panel *panel, AshRect *rest, AshRect bar) {
    bool has_faults = panel == &log_panel && editor->log.faults > 0;
    const char *text =
        has_faults ? FORMAT("%s (%d)", panel->name, editor->log.faults) : panel->name;
    GuiTouch touch = widget_tab(rest, panel->name, text, panel_is_shown(editor, panel), NULL);
    if (touch.clicked) panel_show(editor, panel);
    if (panel == &viewport_panel || !gui_drag_from("panel", panel->name, panel->name))
        take_dragged_tab(editor, dock_of(editor, panel), bar);
    gui_push_name(panel->name);
    if (widget_begin_context_menu("Move", touch.wants_menu && panel != &viewport_panel)) {
        for (Dock dock = 0; dock < DOCK_COUNT; dock++) {
            if (gui_menu_item(FORMAT("Move to the %s", DOCK_NAMES[dock]), NULL,
                              dock == dock_of(editor, panel), true))
                move_to_dock(editor, panel->name, dock);
        }
        gui_end_popup();
    }
    gui_pop_name();
}

static float tab_width(const Panel *panel) {
    return gui_text_width(panel->name, -1) + gui_px(20);
}

/* Tabs that do not fit all shrink, so that none goes out of reach. */
static void draw_tabs(Editor *editor, Dock dock, AshRect bar) {
    float needed = 0;
    for (const Panel *const *panel = PANELS; *panel; panel++) {
        if (dock_of(editor, *panel) == dock) needed += tab_width(*panel);
    }
    AshRect rest = bar;
    for (const Panel *const *panel = PANELS; *panel; panel++) {
        if (dock_of(editor, *panel) != dock) continue;
        AshRect room = rest;
        if (needed > bar.width) room.width = floorf(tab_width(*panel) * bar.width / needed);
        draw_tab(editor, *panel, &room, bar);
        ash_rect_cut_left(&rest, room.x - rest.x, 0);
    }
    gui_touch(DOCK_NAMES[dock], rest);
    take_dragged_tab(editor, dock, bar);
}

static void draw_dock(Editor *editor, Dock dock, AshRect area) {
    const Panel *shown = editor->shown[dock];
    if (!shown) return;
    AshRect bar = ash_rect_cut_top(&area, gui_px(TAB_HEIGHT), 0);
    gui_draw_fill(bar, gui_color(COLOR_BAR), 0);
    gui_push_name("Tabs");
    draw_tabs(editor, dock, bar);
    gui_pop_name();
    gui_begin_panel(shown->name, area, shown->flags);
    shown->draw(editor, panel_state(editor, shown));
    gui_end_panel();
}

/* Splitters */

typedef AshRect Cut(AshRect *rect, float length, float gap);

/* Cuts a dock from one edge of `rest`, and lets its splitter be dragged. */
static AshRect cut_dock(Editor *editor, Dock dock, AshRect *rest, float largest) {
    if (!editor->shown[dock]) return (AshRect){0};
    Cut *cut = dock == DOCK_LEFT    ? ash_rect_cut_left
               : dock == DOCK_RIGHT ? ash_rect_cut_right
                                    : ash_rect_cut_bottom;
    double *size = &editor->settings.dock_sizes[dock];
    AshRect area = cut(rest, floorf(fminf(gui_px((float)*size), largest)), 0);
    AshRect splitter = cut(rest, gui_px(SPLITTER), 0);
    GuiTouch touch = gui_touch(FORMAT("Splitter %s", DOCK_NAMES[dock]), splitter);
    gui_draw_fill(splitter, gui_color(touch.hovered || touch.held ? COLOR_ACCENT : COLOR_BAR), 0);
    if (touch.hovered || touch.held)
        gui_set_cursor(dock == DOCK_BOTTOM ? ASH_CURSOR_UP_DOWN : ASH_CURSOR_SIDEWAYS);
    if (touch.held) {
        GuiPoint pointer = gui_input()->pointer;
        float wanted = dock == DOCK_LEFT    ? pointer.x - area.x
                       : dock == DOCK_RIGHT ? area.x + area.width - pointer.x
                                            : area.y + area.height - pointer.y;
        wanted = fminf(wanted - gui_px(SPLITTER) / 2, largest);
        *size = roundf(fmaxf(wanted * 100 / gui_px(100), SMALLEST_DOCK));
    }
    return area;
}

void panels_draw(Editor *editor, AshRect area) {
    settle_tabs(editor);
    if (editor->shown[DOCK_CENTER]->flags & PANEL_FILLS_WINDOW) {
        draw_dock(editor, DOCK_CENTER, area);
        return;
    }
    AshRect areas[DOCK_COUNT];
    float widest = area.width * LARGEST_SIDE_SHARE;
    areas[DOCK_RIGHT] = cut_dock(editor, DOCK_RIGHT, &area, widest);
    areas[DOCK_BOTTOM] = cut_dock(editor, DOCK_BOTTOM, &area, area.height * LARGEST_BOTTOM_SHARE);
    areas[DOCK_LEFT] = cut_dock(editor, DOCK_LEFT, &area, widest);
    areas[DOCK_CENTER] = area;
    for (Dock dock = 0; dock < DOCK_COUNT; dock++) draw_dock(editor, dock, areas[dock]);
}
