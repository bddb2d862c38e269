/* A text buffer on screen: line numbers, syntax colours, a cursor and the usual keys. */
#ifndef EDITOR_CODE_VIEW_H
#define EDITOR_CODE_VIEW_H

#include "editor/editor.h"
#include "editor/model/syntax.h"

typedef struct CodeStyle {
    Language language;
    bool is_read_only;
    int faulty_line; /* from 1; 0 for none */
} CodeStyle;

/* Zero is ready for use. */
typedef struct CodeView {
    int frames_to_reveal; /* scrolls to the cursor; a new panel cannot in its first frame */
    bool wants_keys;
    bool drags;
    float column; /* pixels that moving up and down keeps to; 0 for the cursor's own */
} CodeView;

void code_view_draw(Editor *editor, CodeView *view, TextBuffer *buffer, const CodeStyle *style,
                    AshRect area);

/* code_keys.c. Returns whether it was a key of the text's. */
bool code_take_key(Editor *editor, TextBuffer *buffer, const AshEvent *event, bool is_read_only);

#endif
