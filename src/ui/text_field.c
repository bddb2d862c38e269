/* One line of editable text. It always holds whole UTF-8 characters, and no control characters. */
#include <math.h>
#include <string.h>

#include "base/numbers.h"
#include "base/text.h"
#include "ui/pass.h"

static int length_of(const AshTextField *field) {
    return (int)strlen(field->text);
}

/* The next boundary between characters, or between words, in the direction -1 or 1. */
static int step_from(const AshTextField *field, int at, int direction, bool by_word) {
    const char *text = field->text;
    int limit = direction < 0 ? 0 : length_of(field);
    while (at != limit) {
        at += direction;
        bool in_character = ((unsigned char)text[at] & 0xC0) == 0x80;
        bool starts_word = at > 0 && text[at - 1] == ' ' && text[at] != ' ';
        if (!in_character && (starts_word || !by_word)) break;
    }
    return at;
}

static bool is_control(uint32_t character) {
    return character < ' ' || (character >= 0x7F && character < 0xA0);
}

/* Puts as much of `text` as fits in the place of the selection. */
static void replace_selection(AshTextField *field, const char *text) {
    int start = min_int(field->cursor, field->anchor), end = max_int(field->cursor, field->anchor);
    const char *rest = field->text + end;
    size_t room = sizeof field->text - 1 - strlen(rest);
    Text result = {0};
    text_add_bytes(&result, field->text, (size_t)start);
    size_t kept = result.length;
    while (text[strspn(text, "\r\n")]) { /* the end of a pasted line is left off */
        if (strncmp(text, "\r\n", 2) == 0) text++;
        uint32_t character = utf8_next(&text);
        text_add_character(&result, is_control(character) ? ' ' : character);
        if (result.length > room) break;
        kept = result.length;
    }
    memmove(field->text + kept, rest, strlen(rest) + 1);
    if (kept) memcpy(field->text, result.chars, kept);
    field->cursor = field->anchor = (int)kept;
    free(result.chars);
}

void ash_text_field_set(AshTextField *field, const char *text) {
    AshTextField result = {0};
    replace_selection(&result, text);
    *field = result;
}

static void move_cursor(AshTextField *field, int to, bool selecting) {
    field->cursor = to;
    if (!selecting) field->anchor = to;
}

static void copy_selection(AshUi *ui, const AshTextField *field) {
    if (field->cursor == field->anchor) return;
    AshTextField copy = *field;
    copy.text[max_int(field->cursor, field->anchor)] = '\0';
    ash_window_set_clipboard(ui->window, copy.text + min_int(field->cursor, field->anchor));
}

/* Shortcuts follow the layout's letters, or on a layout without Latin ones the physical keys. */
static bool is_shortcut(const AshUi *ui, char letter) {
    const AshEvent *event = &ui->event;
    if (!event->ctrl || event->kind == ASH_EVENT_KEY_UP) return false;
    if (event->symbol < 0x80) return event->symbol == (uint32_t)letter;
    return event->key == (AshKey)(ASH_KEY_A + letter - 'a');
}

static bool run_shortcut(AshUi *ui, AshTextField *field) {
    if (is_shortcut(ui, 'a')) {
        field->anchor = 0;
        field->cursor = length_of(field);
    } else if (is_shortcut(ui, 'c') || is_shortcut(ui, 'x')) {
        copy_selection(ui, field);
        if (is_shortcut(ui, 'x')) replace_selection(field, "");
    } else if (is_shortcut(ui, 'v')) {
        char *pasted = ash_window_clipboard(ui->window);
        replace_selection(field, pasted);
        free(pasted);
    } else {
        return false;
    }
    return true;
}

/* Returns whether the event was for the field. */
static bool edit(AshUi *ui, AshTextField *field) {
    const AshEvent *event = &ui->event;
    int erase = pass_is_stroke(ui, ASH_KEY_DELETE) - pass_is_stroke(ui, ASH_KEY_BACKSPACE);
    int move = pass_is_stroke(ui, ASH_KEY_RIGHT) - pass_is_stroke(ui, ASH_KEY_LEFT);
    bool selected = field->cursor != field->anchor;
    if (event->kind == ASH_EVENT_TEXT) {
        replace_selection(field, event->text);
    } else if (erase) {
        if (!selected) field->cursor = step_from(field, field->cursor, erase, event->ctrl);
        replace_selection(field, "");
    } else if (move && selected && !event->shift) {
        move_cursor(field, (move < 0 ? min_int : max_int)(field->cursor, field->anchor), false);
    } else if (move) {
        move_cursor(field, step_from(field, field->cursor, move, event->ctrl), event->shift);
    } else if (pass_is_stroke(ui, ASH_KEY_HOME) || pass_is_stroke(ui, ASH_KEY_END)) {
        move_cursor(field, event->key == ASH_KEY_HOME ? 0 : length_of(field), event->shift);
    } else {
        return run_shortcut(ui, field);
    }
    return true;
}

static float width_up_to(AshUi *ui, const AshTextField *field, int end) {
    AshTextField start = *field;
    start.text[end] = '\0';
    return ash_canvas_text_width(ui->canvas, start.text, (AshTextStyle){0});
}

static int boundary_nearest(AshUi *ui, const AshTextField *field, float x) {
    int at = 0;
    while (field->text[at]) {
        int next = step_from(field, at, 1, false);
        if (x < (width_up_to(ui, field, at) + width_up_to(ui, field, next)) / 2) break;
        at = next;
    }
    return at;
}

static void draw_text(AshUi *ui, AshRect inside, AshTextField *field, bool focused) {
    const AshTheme *theme = ash_theme();
    float cursor = width_up_to(ui, field, field->cursor);
    float whole = width_up_to(ui, field, length_of(field));
    field->scroll = fminf(fmaxf(field->scroll, cursor - inside.width), cursor);
    field->scroll = fmaxf(0, fminf(field->scroll, whole - inside.width));

    AshRect clip = ash_canvas_clip(ui->canvas, (AshRect){0});
    ash_canvas_clip(ui->canvas, ash_rect_overlap(clip, ash_rect_inset(inside, -1, 0)));
    AshRect line = {inside.x - field->scroll, inside.y, whole, inside.height};
    if (focused) {
        float anchor = width_up_to(ui, field, field->anchor);
        AshColor selection = theme->accent;
        selection.a = 90;
        AshRect span = {line.x + fminf(cursor, anchor), line.y, fabsf(cursor - anchor),
                        line.height};
        ash_canvas_fill(ui->canvas, span, selection);
        AshRect caret = {line.x + cursor, line.y, ash_canvas_snap(ui->canvas, HAIRLINE),
                         line.height};
        ash_canvas_fill(ui->canvas, caret, theme->accent);
    }
    ash_canvas_text(ui->canvas, line, field->text, (AshTextStyle){.color = theme->text});
    ash_canvas_clip(ui->canvas, clip);
}

bool ash_ui_text_field(AshUi *ui, AshRect area, AshTextField *field, const char *hint) {
    AshTextField before = *field;
    AshRect inside = ash_rect_inset(area, PADDING, area.height / 5);
    AshTouch touch = pass_touch_by_mouse(ui, area);
    if (touch.pressed || (touch.dragged && ui->event.kind == ASH_EVENT_POINTER)) {
        int at = boundary_nearest(ui, field, pass_pointer_x(ui) - inside.x + field->scroll);
        move_cursor(field, at, touch.shift || !touch.pressed);
    }
    if (touch.focused && edit(ui, field)) ash_ui_use_event(ui);

    const AshTheme *theme = ash_theme();
    ash_canvas_well(ui->canvas, area);
    if (touch.focused || touch.lit)
        ash_canvas_frame(ui->canvas, area, HAIRLINE, touch.focused ? theme->accent : theme->face);
    if (!field->text[0])
        ash_canvas_text(ui->canvas, ash_rect_inset(inside, 2, 0), hint,
                        (AshTextStyle){.color = {124, 115, 102, 255}});
    draw_text(ui, inside, field, touch.focused);
    return strcmp(before.text, field->text) != 0;
}
