/* The frame round every dialog, and the plain ones. */
#include <math.h>
#include <stdio.h>

#include "editor/editor.h"

enum { USUAL_WIDTH = 460, BUTTON_WIDTH = 96 };

void dialog_show(Editor *editor, const Dialog *dialog, const char *message, const char *text) {
    Dialog next = *dialog;
    snprintf(next.message, sizeof next.message, "%s", message ? message : "");
    snprintf(next.text, sizeof next.text, "%s", text ? text : "");
    next.was_drawn = editor->dialog.was_drawn;
    editor->dialog = next;
    editor_wake(editor);
}

void dialog_close(Editor *editor) {
    editor->dialog.draw = NULL;
    editor_wake(editor);
}

void dialog_draw(Editor *editor) {
    Dialog *dialog = &editor->dialog;
    if (!dialog->draw && !dialog->was_drawn) return;
    if (!gui_begin_dialog(gui_px(dialog->width > 0 ? dialog->width : USUAL_WIDTH))) return;
    if (dialog->draw) {
        dialog->age++;
        dialog->was_typing = gui_is_typing();
        gui_push_font(GUI_HEADING);
        gui_text(dialog->title, gui_color(COLOR_TEXT));
        gui_pop_font();
        gui_space(0, gui_px(2));
        if (*dialog->message) gui_text(dialog->message, gui_color(COLOR_TEXT));
        gui_push_name(dialog->title);
        dialog->draw(editor);
        gui_pop_name();
    }
    dialog->was_drawn = dialog->draw != NULL;
    if (!dialog->draw) gui_close_popup();
    gui_end_popup();
}

float dialog_room(const Editor *editor, float height) {
    const float rest_of_dialog = 170;
    return fminf(gui_px(height),
                 (float)ash_window_size(editor->window).height - gui_px(rest_of_dialog));
}

static float button_width(const char *label) {
    return fmaxf(gui_px(BUTTON_WIDTH), gui_text_width(label, -1) + gui_px(24));
}

int dialog_buttons(Editor *editor, const char *const *labels) {
    const Dialog *dialog = &editor->dialog;
    if (*dialog->error.message) gui_text(dialog->error.message, gui_color(COLOR_ERROR));
    gui_space(0, gui_px(6));
    int count = 0, chosen = -1;
    float gap = gui_px(8), width = -gap;
    while (labels[count]) width += button_width(labels[count++]) + gap;
    AshRect row = gui_free_area();
    gui_move_to(row.x + row.width - width, row.y);
    for (int i = 0; i < count; i++) {
        if (i > 0) gui_same_line(gap);
        if (gui_button(labels[i], button_width(labels[i]), i == 0)) chosen = i;
    }
    /* The key that opened the dialog must not answer it, nor one that closes a list within it. */
    if (dialog->age <= 1 || !gui_panel_is_focused()) return chosen;
    if (gui_key_pressed(ASH_KEY_ESCAPE)) return count - 1;
    bool ends_a_field = count == 1 && dialog->was_typing;
    return gui_key_pressed(ASH_KEY_ENTER) && !ends_a_field ? 0 : chosen;
}

void dialog_accept(Editor *editor, const char *text) {
    Dialog asked = editor->dialog;
    dialog_close(editor);
    if (asked.accept(editor, FORMAT("%s", text), &asked.error)) {
        if (asked.then) asked.then(editor);
    } else {
        asked.age = 0;
        editor->dialog = asked;
    }
}

void dialog_accept_or_cancel(Editor *editor, const char *text) {
    const char *verb = editor->dialog.verb;
    int chosen = dialog_buttons(editor, TEXTS(verb ? verb : "OK", "Cancel"));
    if (chosen == 0) dialog_accept(editor, text);
    if (chosen == 1) dialog_close(editor);
}

void dialog_draw_closing(Editor *editor) {
    if (dialog_buttons(editor, TEXTS("Close")) == 0) dialog_close(editor);
}

void dialog_tell(Editor *editor, const char *title, const char *message) {
    dialog_show(editor, &(Dialog){.title = title, dialog_draw_closing}, message, NULL);
}

void dialog_draw_question(Editor *editor) {
    Dialog *dialog = &editor->dialog;
    if (dialog->age == 1 || gui_popup_is_new()) gui_focus_next();
    gui_next_width(gui_free_area().width);
    gui_text_input("Name", dialog->text, sizeof dialog->text, (GuiTextInput){0});
    dialog_accept_or_cancel(editor, dialog->text);
}

void dialog_ask_text(Editor *editor, const char *title, const char *message, const char *initial,
                     DialogAccept *accept) {
    dialog_show(editor, &(Dialog){.title = title, dialog_draw_question, .accept = accept}, message,
                initial);
}
