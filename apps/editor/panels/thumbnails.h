/* Small pictures of a project's images and models, made a few at a time as they come into view. */
#ifndef EDITOR_THUMBNAILS_H
#define EDITOR_THUMBNAILS_H

#include "editor/editor.h"

Thumbnails *thumbnails_create(void);
void thumbnails_destroy(Thumbnails *thumbnails);

/* Draws the icon of its kind for a file without one. */
void thumbnail_draw(Editor *editor, const ProjectFile *file, AshRect area);

#endif
