/* The editor's colours, by what they are for. */
#ifndef EDITOR_GUI_THEME_H
#define EDITOR_GUI_THEME_H

#include "ashlar/base.h"

typedef enum Theme { THEME_DARK, THEME_LIGHT, THEME_COUNT } Theme;

typedef enum ThemeColor {
    COLOR_PANEL,
    COLOR_BAR, /* behind menus and tabs, and between panels */
    COLOR_POPUP,
    COLOR_FIELD,
    COLOR_BUTTON,
    COLOR_HOVER,
    COLOR_LINE,
    COLOR_TEXT,
    COLOR_FAINT,
    COLOR_ACCENT,
    COLOR_ON_ACCENT,
    COLOR_SELECTED,
    COLOR_GOOD,
    COLOR_WARNING,
    COLOR_ERROR,
    COLOR_KEYWORD,
    COLOR_STRING,
    COLOR_NUMBER,
    COLOR_CALL,
    COLOR_COMMENT,
    COLOR_X,
    COLOR_Y,
    COLOR_Z,
    COLOR_COUNT
} ThemeColor;

/* Fills COLOR_COUNT colours. */
void theme_palette(Theme theme, AshColor *palette);

static inline AshColor color_with_alpha(AshColor color, uint8_t alpha) {
    color.a = alpha;
    return color;
}

#endif
