#include "editor/model/text_buffer.h"

#include "editor/model/text.h"

static const char INDENT[INDENT_WIDTH + 1] = "    ";

static int lower(int a, int b) {
    return a < b ? a : b;
}

static int higher(int a, int b) {
    return a > b ? a : b;
}

static char *copy_range(const TextBuffer *buffer, int start, int end) {
    return memcpy(allocate_zeroed((size_t)(end - start) + 1), buffer->text + start,
                  (size_t)(end - start));
}

static void find_lines(TextBuffer *buffer) {
    buffer->lines.count = 0;
    *LIST_ADD(buffer->lines) = 0;
    for (const char *at = buffer->text; (at = strchr(at, '\n'));)
        *LIST_ADD(buffer->lines) = (int)(++at - buffer->text);
}

void text_buffer_init(TextBuffer *buffer, const char *text) {
    *buffer = (TextBuffer){.text = text_duplicate(text), .length = (int)strlen(text)};
    find_lines(buffer);
}

static void forget_undone(TextBuffer *buffer) {
    while (buffer->splices.count > buffer->done)
        free(buffer->splices.items[--buffer->splices.count].text);
}

void text_buffer_free(TextBuffer *buffer) {
    buffer->done = 0;
    forget_undone(buffer);
    free(buffer->splices.items);
    free(buffer->lines.items);
    free(buffer->text);
}

/* Places */

int text_buffer_line_at(const TextBuffer *buffer, int place) {
    int low = 0, high = buffer->lines.count - 1;
    while (low < high) {
        int middle = (low + high + 1) / 2;
        if (buffer->lines.items[middle] <= place) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    return low;
}

int text_buffer_line_start(const TextBuffer *buffer, int line) {
    return buffer->lines.items[higher(0, lower(line, buffer->lines.count - 1))];
}

int text_buffer_line_end(const TextBuffer *buffer, int line) {
    int start = text_buffer_line_start(buffer, line);
    return start + (int)strcspn(buffer->text + start, "\n");
}

static int word_start(const TextBuffer *buffer, int place) {
    while (place > 0 && byte_is_in_word(buffer->text[place - 1])) place--;
    return place;
}

static int word_end(const TextBuffer *buffer, int place) {
    while (byte_is_in_word(buffer->text[place])) place++;
    return place;
}

int text_buffer_after_move(const TextBuffer *buffer, int place, TextMove move) {
    const char *text = buffer->text;
    int line = text_buffer_line_at(buffer, place), start = text_buffer_line_start(buffer, line);
    int first_letter = start + (int)strspn(text + start, " \t");
    switch (move) {
    case TEXT_LEFT:
        while (place > 0 && byte_continues_character(text[--place])) continue;
        return place;
    case TEXT_RIGHT:
        while (place < buffer->length && byte_continues_character(text[++place])) continue;
        return place;
    case TEXT_WORD_LEFT:
        while (place > 0 && text[place - 1] == ' ') place--;
        return lower(word_start(buffer, place), higher(place - 1, 0));
    case TEXT_WORD_RIGHT:
        while (text[place] == ' ') place++;
        return higher(word_end(buffer, place), lower(place + 1, buffer->length));
    case TEXT_LINE_START:
        return place == first_letter ? start : first_letter;
    default:
        return text_buffer_line_end(buffer, line);
    }
}

void text_buffer_go_to(TextBuffer *buffer, int place, bool selects) {
    place = higher(0, lower(place, buffer->length));
    while (place > 0 && byte_continues_character(buffer->text[place])) place--;
    buffer->cursor = place;
    if (!selects) buffer->anchor = place;
    buffer->is_typing = false;
}

static void select_range(TextBuffer *buffer, int start, int end) {
    text_buffer_go_to(buffer, start, false);
    text_buffer_go_to(buffer, end, true);
}

void text_buffer_select_word(TextBuffer *buffer, int place) {
    select_range(buffer, word_start(buffer, place), word_end(buffer, place));
}

bool text_buffer_find(TextBuffer *buffer, const char *wanted) {
    const char *found = strcasestr(buffer->text + higher(buffer->cursor, buffer->anchor), wanted);
    if (!found) found = strcasestr(buffer->text, wanted);
    if (!found) return false;
    int start = (int)(found - buffer->text);
    select_range(buffer, start, start + (int)strlen(wanted));
    return true;
}

char *text_buffer_selected(const TextBuffer *buffer) {
    return copy_range(buffer, lower(buffer->cursor, buffer->anchor),
                      higher(buffer->cursor, buffer->anchor));
}

/* Changes */

static void apply(TextBuffer *buffer, TextSplice *splice) {
    int added = (int)strlen(splice->text), end = splice->start + splice->length;
    int length = buffer->length - splice->length + added;
    char *text = allocate_zeroed((size_t)length + 1);
    memcpy(text, buffer->text, (size_t)splice->start);
    memcpy(text + splice->start, splice->text, (size_t)added);
    memcpy(text + splice->start + added, buffer->text + end, (size_t)(buffer->length - end));
    free(splice->text);
    *splice = (TextSplice){splice->start, added, copy_range(buffer, splice->start, end)};
    free(buffer->text);
    buffer->text = text;
    buffer->length = length;
    buffer->revision++;
    find_lines(buffer);
    text_buffer_go_to(buffer, splice->start + added, false);
}

void text_buffer_insert(TextBuffer *buffer, const char *text) {
    int start = lower(buffer->cursor, buffer->anchor);
    int length = abs(buffer->cursor - buffer->anchor);
    if (length == 0 && !*text) return;
    bool is_letter = byte_is_in_word(*text) && strlen(text) <= sizeof(uint32_t);
    bool joins = buffer->is_typing && is_letter;
    TextSplice splice = {start, length, text_duplicate(text)};
    apply(buffer, &splice);
    forget_undone(buffer);
    if (joins) {
        buffer->splices.items[buffer->done - 1].length += splice.length;
        free(splice.text);
    } else {
        *LIST_ADD(buffer->splices) = splice;
        buffer->done++;
    }
    buffer->is_typing = is_letter;
}

void text_buffer_break_line(TextBuffer *buffer) {
    int place = lower(buffer->cursor, buffer->anchor);
    int start = text_buffer_line_start(buffer, text_buffer_line_at(buffer, place));
    int margin = lower((int)strspn(buffer->text + start, " \t"), place - start);
    text_buffer_insert(buffer, FORMAT("\n%.*s", margin, buffer->text + start));
}

void text_buffer_erase(TextBuffer *buffer, TextMove move) {
    if (buffer->cursor == buffer->anchor)
        text_buffer_go_to(buffer, text_buffer_after_move(buffer, buffer->cursor, move), true);
    text_buffer_insert(buffer, "");
}

void text_buffer_indent(TextBuffer *buffer, bool inwards) {
    int low = lower(buffer->cursor, buffer->anchor), high = higher(buffer->cursor, buffer->anchor);
    int first = text_buffer_line_at(buffer, low), start = text_buffer_line_start(buffer, first);
    if (inwards && low == high) {
        text_buffer_insert(buffer, INDENT + (low - start) % INDENT_WIDTH);
        return;
    }
    int last = text_buffer_line_at(buffer, higher(low, high - 1));
    int end = text_buffer_line_end(buffer, last);
    char *shifted = allocate_zeroed((size_t)(end - start + (last - first + 1) * INDENT_WIDTH) + 1);
    char *out = shifted;
    for (int line = first; line <= last; line++) {
        const char *text = buffer->text + text_buffer_line_start(buffer, line);
        if (!inwards) text += *text == '\t' ? 1 : lower((int)strspn(text, " "), INDENT_WIDTH);
        size_t length = strcspn(text, "\n");
        if (inwards && length > 0) out = stpcpy(out, INDENT);
        out = mempcpy(out, text, length + (line < last));
    }
    select_range(buffer, start, end);
    text_buffer_insert(buffer, shifted);
    if (low != high) select_range(buffer, start, buffer->cursor);
    free(shifted);
}

void text_buffer_set_text(TextBuffer *buffer, const char *text) {
    if (strcmp(buffer->text, text) == 0) return;
    int cursor = buffer->cursor;
    select_range(buffer, 0, buffer->length);
    text_buffer_insert(buffer, text);
    text_buffer_go_to(buffer, cursor, false);
}

void text_buffer_undo(TextBuffer *buffer) {
    if (buffer->done > 0) apply(buffer, &buffer->splices.items[--buffer->done]);
}

void text_buffer_redo(TextBuffer *buffer) {
    if (buffer->done < buffer->splices.count) apply(buffer, &buffer->splices.items[buffer->done++]);
}
