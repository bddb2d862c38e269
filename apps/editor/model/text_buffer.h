/* UTF-8 text being edited, with a cursor, a selection and an undo of its own.
 *
 * Places are byte offsets, always at the start of a character. Lines count from 0. */
#ifndef EDITOR_TEXT_BUFFER_H
#define EDITOR_TEXT_BUFFER_H

#include "ashlar/base.h"
#include "game/list.h"

enum { INDENT_WIDTH = 4 };

/* Puts `text` in place of `length` bytes at `start`. Applying one turns it into its opposite. */
typedef struct TextSplice {
    int start, length;
    char *text;
} TextSplice;

typedef struct TextBuffer {
    char *text;
    int length;
    int cursor, anchor; /* the selection lies between them */
    LIST(int) lines;    /* where each starts */
    LIST(TextSplice) splices;
    int done;       /* the splices from here on have been undone */
    bool is_typing; /* the next letter joins the last splice */
    int revision;
} TextBuffer;

typedef enum TextMove {
    TEXT_LEFT,
    TEXT_RIGHT,
    TEXT_WORD_LEFT,
    TEXT_WORD_RIGHT,
    TEXT_LINE_START, /* the first letter, or from there the margin */
    TEXT_LINE_END,
} TextMove;

void text_buffer_init(TextBuffer *buffer, const char *text);
void text_buffer_free(TextBuffer *buffer);

int text_buffer_line_at(const TextBuffer *buffer, int place);

/* The end is in front of the line's "\n". A line that does not exist counts as the nearest. */
int text_buffer_line_start(const TextBuffer *buffer, int line);
int text_buffer_line_end(const TextBuffer *buffer, int line);

/* Where a move from `place` ends. */
int text_buffer_after_move(const TextBuffer *buffer, int place, TextMove move);

/* `selects` leaves the anchor where it is. */
void text_buffer_go_to(TextBuffer *buffer, int place, bool selects);
void text_buffer_select_word(TextBuffer *buffer, int place);

/* Selects the next match after the selection, going round the end. Ignores letter case. */
bool text_buffer_find(TextBuffer *buffer, const char *wanted);

/* The caller frees it. */
char *text_buffer_selected(const TextBuffer *buffer);

/* These two replace the selection. A new line is indented like the one that it leaves. */
void text_buffer_insert(TextBuffer *buffer, const char *text);
void text_buffer_break_line(TextBuffer *buffer);

/* Removes the selection or, without one, as far as a move goes. */
void text_buffer_erase(TextBuffer *buffer, TextMove move);

/* Shifts the selected lines by one indent. Without a selection, inwards is the Tab key. */
void text_buffer_indent(TextBuffer *buffer, bool inwards);

void text_buffer_set_text(TextBuffer *buffer, const char *text);
void text_buffer_undo(TextBuffer *buffer);
void text_buffer_redo(TextBuffer *buffer);

#endif
