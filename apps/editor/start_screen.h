/* What the editor shows while no project is open: templates, and recent projects. */
#ifndef EDITOR_START_SCREEN_H
#define EDITOR_START_SCREEN_H

#include "editor/editor.h"

/* Also gives the window its icon. */
StartScreen *start_screen_create(Editor *editor);
void start_screen_destroy(StartScreen *screen); /* accepts NULL */
void start_screen_draw(Editor *editor, StartScreen *screen, AshRect area);

#endif
