/* The editor as a whole, for the command line. */
#ifndef EDITOR_RUN_H
#define EDITOR_RUN_H

#include "ashlar/window.h"

typedef struct Editor Editor;

typedef struct EditorDesc {
    const char *project; /* NULL for the start screen */
    const char *const *packs;
    int pack_count;
    int threads;
    bool trust;
    AshWindowDesc window;
    void (*report)(const char *format, ...); /* for what cannot be shown in the window */
} EditorDesc;

Editor *editor_open(const EditorDesc *desc, AshError *error);

/* Sleeps until there is something to do, and does it. False once the user has quit. */
bool editor_frame(Editor *editor);

/* Writes the autosave without touching the window, for when the display has gone. */
bool editor_rescue(Editor *editor, AshError *error);
void editor_close(Editor *editor);

#endif
