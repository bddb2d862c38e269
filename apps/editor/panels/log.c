/* The Log, and the console below it. */
#include "editor/editor.h"

enum { MAX_LINE = 1024 };

typedef struct LogPanel {
    int seen; /* the log's `added` */
    char line[MAX_LINE];
    AshNames history;
    int recalled; /* an index into the history, or its count for none */
    bool wants_keys;
} LogPanel;

AshColor log_color(LogLevel level) {
    static const ThemeColor COLORS[] = {COLOR_TEXT, COLOR_CALL, COLOR_WARNING, COLOR_ERROR};
    return gui_color(COLORS[level]);
}

static void draw_entry(Editor *editor, const LogEntry *entry, AshRect row) {
    const char *text = document_shorten(editor->document, entry->text);
    const char *file = entry->file ? document_within(editor->document, entry->file) : NULL;
    GuiTouch touch = widget_list_row(text, row, false);
    row = ash_rect_inset(row, gui_px(4), 0);
    if (gui_text_width(text, -1) > row.width - gui_px(20)) gui_tooltip(text);
    if (entry->level >= LOG_WARNING)
        icon_draw(ICON_WARNING, ash_rect_cut_left(&row, gui_px(14), gui_px(6)), gui_px(14),
                  log_color(entry->level));
    if (entry->repeats > 0) {
        const char *count = FORMAT("×%d", entry->repeats + 1);
        draw_label(ash_rect_cut_right(&row, gui_text_width(count, -1), gui_px(8)), count,
                   gui_color(COLOR_FAINT), ASH_ALIGN_RIGHT);
    }
    draw_label(row, text, log_color(entry->level), ASH_ALIGN_LEFT);
    if (touch.hovered) {
        editor->hint = file ? "Click: go to the line  ·  Right click: copy" : "Right click: copy";
        if (file) gui_set_cursor(ASH_CURSOR_HAND);
    }
    if (touch.wants_menu) ash_window_set_clipboard(editor->window, entry->text);
    if (touch.clicked && file) script_panel_open(editor, FORMAT("%s", file), entry->line);
}

static void draw_entries(Editor *editor, LogPanel *panel) {
    const Log *log = &editor->log;
    gui_push_font(GUI_MONO);
    Rows rows = rows_begin(log->entries.count, gui_text_height() + gui_px(3));
    /* It follows new entries, unless the user is pointing at older ones. */
    if (panel->seen != log->added && !gui_panel_is_hovered()) {
        scroll_to_show(rows_area(&rows, log->entries.count - 1));
        panel->seen = log->added;
    }
    for (int i = rows.first; i < rows.end && i < log->entries.count; i++) {
        gui_push_number(i);
        draw_entry(editor, &log->entries.items[i], rows_area(&rows, i));
        gui_pop_name();
    }
    gui_pop_font();
    if (log->entries.count == 0)
        widget_placeholder("What scripts print, and any faults, show here.");
}

/* The console */

static const char *completed(Editor *editor, const char *line, char *buffer) {
    enum { MOST_LISTED = 40 };
    const Document *document = editor->document;
    AshCompletion *found =
        ash_commands_complete(document->game ? document->game_commands : document->commands, line);
    AshError all = {""};
    for (int i = 0; found->count > 1 && i < found->count && i < MOST_LISTED; i++)
        ash_fail(&all, "%s%s ", all.message, found->candidates[i]);
    if (*all.message) log_add(&editor->log, LOG_INFO, all.message);
    const char *result =
        found->count == 0
            ? NULL
            : text_print(buffer, "%.*s%.*s%s", (int)found->start, line, (int)found->common_length,
                         found->candidates[0], found->count == 1 ? " " : "");
    ash_free(found);
    return result;
}

static const char *recalled(LogPanel *panel) {
    int wanted = panel->recalled + gui_key_pressed(ASH_KEY_DOWN) - gui_key_pressed(ASH_KEY_UP);
    if (wanted == panel->recalled || wanted < 0 || wanted > panel->history.count) return NULL;
    panel->recalled = wanted;
    return wanted < panel->history.count ? panel->history.items[wanted] : "";
}

static void draw_console(Editor *editor, LogPanel *panel, AshRect bar) {
    ToolButton clear = {.name = "Clear the log", ICON_TRASH};
    GuiTextInput how = {.hint = "Type a command, such as help. Tab completes it.",
                        .waits_for_enter = true,
                        .is_command_line = true};
    char buffer[TEXT_SIZE];
    if (gui_is_typing() && gui_panel_is_focused())
        how.replacement =
            gui_key_pressed(ASH_KEY_TAB) ? completed(editor, panel->line, buffer) : recalled(panel);
    gui_move_to(bar.x, bar.y);
    gui_next_width(bar.width - tool_button_width(clear) - gui_px(4));
    if (panel->wants_keys) gui_focus_next();
    panel->wants_keys = gui_text_input("Command", panel->line, sizeof panel->line, how);
    gui_same_line(gui_px(4));
    if (widget_tool_button(clear)) log_clear(&editor->log);
    if (!panel->wants_keys || !*panel->line) return;
    *LIST_ADD(panel->history) = text_duplicate(panel->line);
    panel->recalled = panel->history.count;
    document_run_command(editor->document, panel->line);
    *panel->line = '\0';
}

static void draw(Editor *editor, void *state) {
    AshRect area = ash_rect_inset(gui_free_area(), gui_px(4), gui_px(4));
    AshRect bar = ash_rect_cut_bottom(&area, gui_widget_height(), gui_px(4));
    gui_begin_panel("Entries", area, 0);
    draw_entries(editor, state);
    gui_end_panel();
    draw_console(editor, state, bar);
}

static void close_panel(void *state) {
    ash_names_free(&((LogPanel *)state)->history);
}

const Panel log_panel = {"Log", DOCK_BOTTOM, GUI_FIXED, sizeof(LogPanel), draw, close_panel};
