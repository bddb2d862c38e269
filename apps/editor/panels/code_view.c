#include "editor/panels/code_view.h"

#include <math.h>

enum { LONGEST_SHOWN = 2000 }; /* bytes of a line */

/* Where the text lies in this frame. */
typedef struct Page {
    TextBuffer *buffer;
    Rows rows;
    AshRect visible;
    float gutter, left; /* the width of the line numbers, and the x at which lines start */
} Page;

/* Measuring. The font has one advance for a tab, so tab stops are not kept. */

static float offset_of(const TextBuffer *buffer, int place) {
    int start = text_buffer_line_start(buffer, text_buffer_line_at(buffer, place));
    return place > start ? gui_text_width(buffer->text + start, place - start) : 0;
}

static int place_in_line(const TextBuffer *buffer, int line, float offset) {
    int start = text_buffer_line_start(buffer, line), end = text_buffer_line_end(buffer, line);
    float before = 0;
    for (int place = start; place < end && place < start + LONGEST_SHOWN;) {
        int next = text_buffer_after_move(buffer, place, TEXT_RIGHT);
        float after = before + gui_text_width(buffer->text + place, next - place);
        if (offset < (before + after) / 2) return place;
        before = after;
        place = next;
    }
    return end;
}

static AshRect cursor_area(const Page *page) {
    const TextBuffer *buffer = page->buffer;
    AshRect row = rows_area(&page->rows, text_buffer_line_at(buffer, buffer->cursor));
    return (AshRect){page->left + offset_of(buffer, buffer->cursor), row.y, gui_px(2), row.height};
}

/* Input */

static void take_mouse(Editor *editor, CodeView *view, const Page *page, GuiTouch touch) {
    const GuiInput *input = gui_input();
    if (touch.hovered) gui_set_cursor(ASH_CURSOR_TEXT);
    view->drags = touch.pressed ? !touch.double_clicked : view->drags && touch.held;
    if (!touch.pressed && !view->drags) return;
    int line = (int)floorf((input->pointer.y - page->rows.top.y) / page->rows.top.height);
    int place = place_in_line(page->buffer, line, input->pointer.x - page->left);
    view->column = 0;
    if (touch.double_clicked) {
        text_buffer_select_word(page->buffer, place);
        return;
    }
    text_buffer_go_to(page->buffer, place, !touch.pressed || input->shift);
    if (ash_rect_contains(page->visible, input->pointer.x, input->pointer.y)) return;
    view->frames_to_reveal = 1;
    editor_wake(editor);
}

static bool move_by_lines(CodeView *view, TextBuffer *buffer, const AshEvent *event, int page) {
    AshKey key = event->key;
    int lines = (key == ASH_KEY_DOWN) - (key == ASH_KEY_UP) +
                page * ((key == ASH_KEY_PAGE_DOWN) - (key == ASH_KEY_PAGE_UP));
    if (lines == 0) return false;
    if (view->column == 0) view->column = offset_of(buffer, buffer->cursor);
    int line = text_buffer_line_at(buffer, buffer->cursor) + lines;
    text_buffer_go_to(buffer, place_in_line(buffer, line, view->column), event->shift);
    return true;
}

static void take_keys(Editor *editor, CodeView *view, TextBuffer *buffer, bool is_read_only,
                      int page) {
    const GuiInput *input = gui_input();
    editor->keys_are_taken = true;
    for (const AshEvent *event = input->events; event < input->events + input->event_count;
         event++) {
        bool is_press = event->kind == ASH_EVENT_KEY_DOWN || event->kind == ASH_EVENT_KEY_REPEAT;
        bool types = event->kind == ASH_EVENT_TEXT && !is_read_only;
        if (types) text_buffer_insert(buffer, event->text);
        if (types || (is_press && code_take_key(editor, buffer, event, is_read_only))) {
            view->column = 0;
        } else if (!is_press || !move_by_lines(view, buffer, event, page)) {
            continue;
        }
        view->frames_to_reveal = 2;
    }
}

/* Drawing */

static void draw_backgrounds(const Page *page, const CodeStyle *style, bool has_keys) {
    const TextBuffer *buffer = page->buffer;
    int low = buffer->cursor < buffer->anchor ? buffer->cursor : buffer->anchor;
    int high = buffer->cursor + buffer->anchor - low;
    for (int line = page->rows.first; line < page->rows.end; line++) {
        int start = text_buffer_line_start(buffer, line), end = text_buffer_line_end(buffer, line);
        AshRect row = rows_area(&page->rows, line);
        AshRect band = {page->visible.x, row.y, page->visible.width, row.height};
        if (line + 1 == style->faulty_line) {
            gui_draw_fill(band, color_with_alpha(gui_color(COLOR_ERROR), 50), 0);
        } else if (has_keys && low == high && low >= start && low <= end) {
            gui_draw_fill(band, color_with_alpha(gui_color(COLOR_BUTTON), 110), 0);
        }
        if (low == high || high <= start || low > end) continue;
        float from = low > start ? offset_of(buffer, low) : 0;
        float to = high <= end ? offset_of(buffer, high) : offset_of(buffer, end) + gui_px(6);
        gui_draw_fill((AshRect){page->left + from, row.y, to - from, row.height},
                      gui_color(COLOR_SELECTED), 0);
    }
}

/* Tokens may span lines, so they are found from the top. JSON can be huge, and hardly needs that.
 */
static void draw_text(const Page *page, Language language) {
    static const ThemeColor COLORS[] = {COLOR_TEXT,   COLOR_KEYWORD, COLOR_STRING,
                                        COLOR_NUMBER, COLOR_CALL,    COLOR_COMMENT};
    enum { LINES_OF_CONTEXT = 3000 };
    const TextBuffer *buffer = page->buffer;
    int token_end = text_buffer_line_start(buffer, page->rows.first - LINES_OF_CONTEXT);
    Token token = {0};
    for (int line = page->rows.first; line < page->rows.end; line++) {
        int place = text_buffer_line_start(buffer, line), end = text_buffer_line_end(buffer, line);
        GuiPoint at = {page->left, rows_area(&page->rows, line).y + gui_px(1)};
        while (place < end && at.x < page->visible.x + page->visible.width) {
            for (; token_end <= place; token_end += token.length)
                token = syntax_next(language, buffer->text + token_end);
            int length = (token_end < end ? token_end : end) - place;
            gui_draw_text(at, buffer->text + place, length, gui_color(COLORS[token.kind]));
            at.x += gui_text_width(buffer->text + place, length);
            place += length;
        }
    }
}

static void draw_line_numbers(const Page *page) {
    AshRect gutter = {page->visible.x, page->visible.y, page->gutter, page->visible.height};
    gui_draw_fill(gutter, gui_color(COLOR_FIELD), 0);
    int current = text_buffer_line_at(page->buffer, page->buffer->cursor);
    for (int line = page->rows.first; line < page->rows.end; line++) {
        AshRect row = rows_area(&page->rows, line);
        draw_label((AshRect){gutter.x, row.y, gutter.width - gui_px(10), row.height},
                   FORMAT("%d", line + 1), gui_color(line == current ? COLOR_TEXT : COLOR_COMMENT),
                   ASH_ALIGN_RIGHT);
    }
}

/* Going by bytes is near enough for a scroll bar. */
static float widest_line(const TextBuffer *buffer) {
    int longest = buffer->length - buffer->lines.items[buffer->lines.count - 1];
    for (int i = 1; i < buffer->lines.count; i++) {
        int length = buffer->lines.items[i] - buffer->lines.items[i - 1];
        if (length > longest) longest = length;
    }
    return (float)(longest + 2) * gui_text_width("m", 1);
}

static void reveal_cursor(Editor *editor, CodeView *view, const Page *page) {
    if (view->frames_to_reveal == 0) return;
    view->frames_to_reveal--;
    AshRect cursor = cursor_area(page);
    scroll_to_show(ash_rect_inset(cursor, -page->gutter - gui_px(8), -cursor.height));
    editor_wake(editor);
}

void code_view_draw(Editor *editor, CodeView *view, TextBuffer *buffer, const CodeStyle *style,
                    AshRect area) {
    gui_draw_fill(area, gui_color(COLOR_FIELD), 0);
    gui_begin_panel("Text", area, GUI_SCROLLS_SIDEWAYS);
    gui_push_font(GUI_MONO);
    float line_height = gui_text_height() + gui_px(3);
    if (view->wants_keys && !editor->dialog.was_drawn) {
        gui_focus_panel();
        view->wants_keys = false;
    }
    bool has_keys = gui_panel_is_focused();
    if (has_keys)
        take_keys(editor, view, buffer, style->is_read_only, (int)(area.height / line_height));

    Page page = {.buffer = buffer, .visible = gui_visible_area()};
    page.gutter = gui_text_width(FORMAT("%3d", buffer->lines.count), -1) + gui_px(18);
    float width = page.gutter + widest_line(buffer);
    gui_space(width, 0);
    page.rows = rows_begin(buffer->lines.count, line_height);
    page.left = page.rows.top.x + page.gutter + gui_px(2);
    AshRect whole = {
        page.rows.top.x, page.rows.top.y, fmaxf(width, page.visible.width),
        fmaxf((float)buffer->lines.count * line_height, page.visible.height - gui_px(6))};
    take_mouse(editor, view, &page, gui_touch("Page", whole));
    reveal_cursor(editor, view, &page);
    draw_backgrounds(&page, style, has_keys);
    draw_text(&page, style->language);
    if (has_keys) gui_draw_fill(cursor_area(&page), gui_color(COLOR_TEXT), 0);
    draw_line_numbers(&page);
    gui_pop_font();
    gui_end_panel();
}
