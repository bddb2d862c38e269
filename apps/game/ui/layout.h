/* The measures and the pieces that every screen shares. Lengths are canvas units. */
#ifndef GAME_UI_LAYOUT_H
#define GAME_UI_LAYOUT_H

#include "ashlar/ui.h"

enum { GAP = 6, MARGIN = 14, ROW_HEIGHT = 24, LINE_HEIGHT = 15, HEADING_HEIGHT = 20 };

/* What a panel adds to the height of its contents. */
enum { PANEL_TRIM = 2 * MARGIN + HEADING_HEIGHT + GAP };

/* Above the icons and their counts. */
enum { LAYER_CURSOR = 10, LAYER_TOP = 20 };

AshColor faded(AshColor color, float opacity);

AshTextStyle body_style(void);
AshTextStyle note_style(void); /* small and faint */

/* Shades the picture and draws a panel in its middle. Returns the area below the heading. */
AshRect layout_panel(AshCanvas *canvas, const char *heading, float width, float content_height);

/* Draws a label at the left of `row`, and returns the last `width` units for its widget. */
AshRect layout_labelled(AshCanvas *canvas, AshRect row, const char *label, float width);

#endif
