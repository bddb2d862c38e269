/* Chooses installed fonts for the widgets. ImGui draws from a fixed atlas, so that starts with
 * Latin alone and is built again whenever a new character has been seen. */
#ifndef EDITOR_GUI_FONTS_H
#define EDITOR_GUI_FONTS_H

#include "ashlar/base.h"

typedef struct GuiFonts GuiFonts;

GuiFonts *gui_fonts_create(void);
void gui_fonts_destroy(GuiFonts *fonts);

/* Whether the text has a character that the atlas lacks. A negative length stands for all of it. */
bool gui_fonts_want(GuiFonts *fonts, const char *text, int length);

/* Builds the atlas, between frames, unless it is up to date. */
void gui_fonts_update(GuiFonts *fonts, float scale);

#endif
