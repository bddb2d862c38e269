/* The keys of the script editor, but for those that depend on how the text is laid out. */
#include "editor/panels/code_view.h"

static bool move_cursor(TextBuffer *buffer, const AshEvent *event) {
    AshKey key = event->key;
    bool is_back = key == ASH_KEY_LEFT || key == ASH_KEY_HOME;
    int place;
    if (key == ASH_KEY_HOME || key == ASH_KEY_END) {
        place = event->ctrl ? (is_back ? 0 : buffer->length)
                            : text_buffer_after_move(buffer, buffer->cursor,
                                                     is_back ? TEXT_LINE_START : TEXT_LINE_END);
    } else if (key != ASH_KEY_LEFT && key != ASH_KEY_RIGHT) {
        return false;
    } else if (buffer->cursor != buffer->anchor && !event->shift) {
        place = is_back == (buffer->cursor < buffer->anchor) ? buffer->cursor : buffer->anchor;
    } else {
        TextMove by_word = is_back ? TEXT_WORD_LEFT : TEXT_WORD_RIGHT;
        place = text_buffer_after_move(buffer, buffer->cursor,
                                       event->ctrl ? by_word
                                       : is_back   ? TEXT_LEFT
                                                   : TEXT_RIGHT);
    }
    text_buffer_go_to(buffer, place, event->shift);
    return true;
}

static void copy(Editor *editor, const TextBuffer *buffer) {
    char *text = text_buffer_selected(buffer);
    if (*text) ash_window_set_clipboard(editor->window, text);
    free(text);
}

static void paste(Editor *editor, TextBuffer *buffer) {
    char *text = ash_window_clipboard(editor->window), *out = text;
    for (const char *at = text; *at; at++) {
        if (*at != '\r' || at[1] != '\n') *out++ = *at;
    }
    *out = '\0';
    for (char *at = text; (at = strchr(at, '\r'));) *at = '\n';
    if (*text) text_buffer_insert(buffer, text);
    ash_free(text);
}

static bool change_text(Editor *editor, TextBuffer *buffer, const AshEvent *event) {
    AshKey key = gui_key_of(event);
    if (key == ASH_KEY_ENTER) {
        text_buffer_break_line(buffer);
    } else if (key == ASH_KEY_TAB) {
        text_buffer_indent(buffer, !event->shift);
    } else if (key == ASH_KEY_BACKSPACE) {
        text_buffer_erase(buffer, event->ctrl ? TEXT_WORD_LEFT : TEXT_LEFT);
    } else if (key == ASH_KEY_DELETE) {
        text_buffer_erase(buffer, event->ctrl ? TEXT_WORD_RIGHT : TEXT_RIGHT);
    } else if (event->ctrl && key == ASH_KEY_X) {
        copy(editor, buffer);
        text_buffer_insert(buffer, "");
    } else if (event->ctrl && key == ASH_KEY_V) {
        paste(editor, buffer);
    } else if (event->ctrl && (key == ASH_KEY_Z || key == ASH_KEY_Y)) {
        (key == ASH_KEY_Y || event->shift ? text_buffer_redo : text_buffer_undo)(buffer);
    } else {
        return false;
    }
    return true;
}

bool code_take_key(Editor *editor, TextBuffer *buffer, const AshEvent *event, bool is_read_only) {
    AshKey with_ctrl = event->ctrl ? gui_key_of(event) : ASH_KEY_NONE;
    if (with_ctrl == ASH_KEY_C) {
        copy(editor, buffer);
    } else if (with_ctrl == ASH_KEY_A) {
        text_buffer_go_to(buffer, buffer->length, false);
        text_buffer_go_to(buffer, 0, true);
    } else {
        return move_cursor(buffer, event) || (!is_read_only && change_text(editor, buffer, event));
    }
    return false;
}
