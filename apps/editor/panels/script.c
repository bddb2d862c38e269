/* The Script editor: a tab for each of the document's drafts. Any text file may be one. */
#include <math.h>

#include "editor/panels/code_view.h"
#include "editor/panels/fields.h"

enum { MAX_SEARCH = 128 };

typedef struct ScriptPanel {
    char *current; /* the path of the draft in front */
    CodeView view;
    int faulty_line, faulty_revision; /* marked until the text changes */
    char search[MAX_SEARCH];
    bool searches_again;
} ScriptPanel;

static Draft *current_draft(const Document *document, const ScriptPanel *panel) {
    Draft *draft = NULL;
    for (int i = 0; i < document->drafts.count; i++) {
        draft = document->drafts.items[i];
        if (panel->current && strcmp(draft->path, panel->current) == 0) break;
    }
    return draft;
}

static void bring_to_front(ScriptPanel *panel, const Draft *draft) {
    text_replace(&panel->current, draft->path);
    panel->view = (CodeView){.wants_keys = true};
    panel->faulty_line = 0;
}

void script_panel_open(Editor *editor, const char *path, int line) {
    AshError error;
    Draft *draft = document_open_draft(editor->document, path, &error);
    if (!draft) {
        editor_check(editor, false, &error);
        return;
    }
    ScriptPanel *panel = panel_state(editor, &script_panel);
    bring_to_front(panel, draft);
    panel_show(editor, &script_panel);
    if (line == 0) return;
    text_buffer_go_to(&draft->buffer, text_buffer_line_start(&draft->buffer, line - 1), false);
    panel->view.frames_to_reveal = 3;
    panel->faulty_line = line;
    panel->faulty_revision = draft->buffer.revision;
}

static bool save(Editor *editor, Draft *draft) {
    AshError error;
    return editor_check(editor, document_save_draft(editor->document, draft, &error), &error);
}

static void draw_closing_question(Editor *editor) {
    Draft *draft = document_open_draft(editor->document, editor->dialog.text, NULL);
    int chosen = dialog_buttons(editor, TEXTS("Save", "Don't save", "Cancel"));
    if (chosen >= 0) dialog_close(editor);
    if (draft && (chosen == 1 || (chosen == 0 && save(editor, draft))))
        document_close_draft(editor->document, draft);
}

static void close_tab(Editor *editor, Draft *draft) {
    if (!draft_is_dirty(draft)) {
        document_close_draft(editor->document, draft);
        return;
    }
    dialog_show(editor, &(Dialog){.title = "Save your changes?", draw_closing_question},
                FORMAT("If you do not save %s, they will be lost.", draft->path), draft->path);
}

static void draw_tabs(Editor *editor, ScriptPanel *panel, AshRect bar) {
    Document *document = editor->document;
    Draft *closed = NULL, *current = current_draft(document, panel);
    for (int i = 0; i < document->drafts.count; i++) {
        Draft *draft = document->drafts.items[i];
        const char *text =
            FORMAT("%s%s", file_name_of(draft->path), draft_is_dirty(draft) ? " •" : "");
        AshRect share = bar;
        share.width = floorf(bar.width / (float)(document->drafts.count - i));
        bool closes;
        if (widget_tab(&share, draft->path, text, draft == current, &closes).pressed)
            bring_to_front(panel, draft);
        gui_tooltip(draft->path);
        ash_rect_cut_left(&bar, share.x - bar.x, 0);
        if (closes) closed = draft;
    }
    if (current && gui_input()->ctrl && gui_key_pressed(ASH_KEY_W) && gui_panel_is_focused())
        closed = current;
    if (closed) close_tab(editor, closed);
}

static void draw_opening(Editor *editor) {
    bool opens = widget_tool_button((ToolButton){.name = "Open a script", ICON_FOLDER});
    if (widget_begin_dropdown("Open", opens)) {
        const char *path = file_chooser(editor, ASH_FILE_SCRIPT, NULL, editor->picker_search);
        if (path) script_panel_open(editor, path, 0);
        if (path) gui_close_popup();
        gui_end_popup();
    }
    gui_same_line(gui_px(2));
    if (widget_tool_button((ToolButton){.name = "New script", ICON_PLUS}))
        dialog_new_script(editor, false);
}

static void draw_search(ScriptPanel *panel, TextBuffer *buffer, float width) {
    bool starts = gui_input()->ctrl && !gui_input()->shift && gui_key_pressed(ASH_KEY_F) &&
                  gui_panel_is_focused();
    if (starts || panel->searches_again) gui_focus_next();
    gui_next_width(width);
    panel->searches_again =
        gui_text_input("Find", panel->search, sizeof panel->search,
                       (GuiTextInput){.hint = "Find (Ctrl+F)", .waits_for_enter = true});
    if (gui_last_was_left() && gui_key_pressed(ASH_KEY_ESCAPE)) panel->view.wants_keys = true;
    if (panel->searches_again && text_buffer_find(buffer, panel->search))
        panel->view.frames_to_reveal = 2;
}

static void draw_footer(Editor *editor, ScriptPanel *panel, Draft *draft, AshRect bar) {
    AshError error;
    gui_move_to(bar.x, bar.y);
    if (widget_tool_button((ToolButton){.name = "Save",
                                        ICON_FILE,
                                        "Save",
                                        "A running game takes the new version at once (Ctrl+S)",
                                        .is_disabled = !draft_is_dirty(draft)}))
        save(editor, draft);
    gui_same_line(gui_px(2));
    if (widget_tool_button((ToolButton){.name = "Reload",
                                        ICON_REVERT,
                                        "Reload",
                                        "Takes the text on disk. Ctrl+Z brings yours back."}))
        editor_check(editor, document_reload_draft(editor->document, draft, &error), &error);
    gui_same_line(gui_px(8));
    draw_search(panel, &draft->buffer, fminf(gui_px(200), gui_free_area().width - gui_px(80)));
    const char *place =
        FORMAT("Line %d", text_buffer_line_at(&draft->buffer, draft->buffer.cursor) + 1);
    AshRect label = ash_rect_cut_right(&bar, gui_text_width(place, -1) + gui_px(4), 0);
    draw_label(label, place, gui_color(COLOR_FAINT), ASH_ALIGN_LEFT);
    gui_name_area(place, label);
}

static void draw(Editor *editor, void *state) {
    ScriptPanel *panel = state;
    panel->view.wants_keys |= gui_popup_is_new();
    AshRect area = gui_free_area();
    ash_rect_cut_top(&area, gui_px(4), 0);
    AshRect tabs = ash_rect_cut_top(&area, gui_widget_height() + gui_px(4), 0);
    AshRect buttons = ash_rect_cut_left(&tabs, 2 * gui_widget_height() + gui_px(16), 0);
    gui_move_to(buttons.x + gui_px(6), buttons.y);
    draw_opening(editor);
    draw_tabs(editor, panel, tabs);
    Draft *draft = current_draft(editor->document, panel);
    if (!draft) {
        widget_placeholder("Open a script or make one with the buttons above.");
        return;
    }
    AshRect footer = ash_rect_cut_bottom(&area, gui_widget_height() + gui_px(8), 0);
    bool is_marked = draft->buffer.revision == panel->faulty_revision;
    CodeStyle style = {language_of(draft->path), .faulty_line = is_marked ? panel->faulty_line : 0};
    gui_push_name(draft->path);
    code_view_draw(editor, &panel->view, &draft->buffer, &style, area);
    gui_pop_name();
    draw_footer(editor, panel, draft, ash_rect_inset(footer, gui_px(6), gui_px(4)));
}

static void close_panel(void *state) {
    free(((ScriptPanel *)state)->current);
}

const Panel script_panel = {"Script", DOCK_CENTER, GUI_FIXED, sizeof(ScriptPanel),
                            draw,     close_panel};
