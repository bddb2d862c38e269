/* The editor's own widgets, made of the bridge's. Panels include this. */
#ifndef EDITOR_GUI_WIDGETS_H
#define EDITOR_GUI_WIDGETS_H

#include "editor/gui/icons.h"

/* For gui_draw_image. */
#define WHOLE_TEXTURE ((AshRect){0, 0, 1, 1})

/* One line, half way down `area`, cut short with an ellipsis if it is too wide. */
void draw_label(AshRect area, const char *text, AshColor color, AshAlign align);
void draw_line(GuiPoint from, GuiPoint to, AshColor color, float thickness);

/* Text on a plate that stands out from a picture. `at` is on its top edge, where `align` says. */
void draw_badge(GuiPoint at, AshAlign align, const char *text, AshColor color);

AshRect square_round(GuiPoint middle, float half_side);
float pointer_distance(GuiPoint point);

/* Takes a strip of the panel's width from the layout. */
AshRect take_row(float height);

void widget_heading(const char *text);
void widget_note(const char *text);

/* Fills the panel with a line that says why it is empty. */
void widget_placeholder(const char *text);

/* Draws a label, and leaves the rest of its row to the next widget. `help` may be NULL. */
GuiTouch widget_label(const char *label, const char *help);
GuiTouch widget_short_label(const char *label, float width);

/* A labelled row that only shows a value. */
void widget_fact(const char *label, const char *value);

typedef struct ToolButton {
    const char *name;
    Icon icon;
    const char *text;    /* after the icon, or NULL */
    const char *tooltip; /* the name */
    bool is_on, is_disabled;
} ToolButton;

/* A flat button. Follow it with gui_same_line in a toolbar. */
bool widget_tool_button(ToolButton button);
float tool_button_width(ToolButton button);

/* Opens the popup of that name below the last widget if `opens`, and then begins it. */
bool widget_begin_dropdown(const char *name, bool opens);

/* The same at the pointer, for a right click. */
bool widget_begin_context_menu(const char *name, bool opens);

/* gui_number. One without a speed has a narrow range, and a bar shows where in that it is. */
bool widget_number(const char *name, double *value, GuiNumber how);

/* Call it before each of `count` widgets that are to share `width` pixels of a row. */
void widget_share_row(int index, int count, float width);

/* Shows a choice, which may be NULL, for a list that drops down from it. */
GuiTouch widget_list_button(const char *name, Icon icon, const char *choice, float width);
bool widget_color_button(const char *name, AshColor color, float width);

/* In a popup that has just opened: empties `text`, and gives the next widget the keys. */
void widget_start_typing(char *text);
bool widget_search(char *text, size_t size, float width);

/* Whether Enter has just ended the typing into the last widget. */
bool widget_was_entered(void);

/* `choices` ends with NULL, and they are shown as titles. */
bool widget_choose(const char *name, int *chosen, const char *const *choices);

/* A bar that folds what follows it. `is_folded` may be NULL. `spare` pixels on its right are left
 * free for a button of the caller's. */
GuiTouch widget_section(const char *title, Icon icon, bool *is_folded, float spare);

/* A tab, cut from the left of `bar`. With `closes`, it has a button that sets that. */
GuiTouch widget_tab(AshRect *bar, const char *name, const char *text, bool is_current,
                    bool *closes);

/* A sunken panel as wide as the row, for a list. It ends with gui_end_panel. */
void widget_begin_list(const char *name, float height);

/* Lists of any length: only the rows from `first` to before `end` can be seen. */
typedef struct Rows {
    AshRect top; /* the area of row 0 */
    int first, end;
} Rows;

Rows rows_begin(int count, float height);
AshRect rows_area(const Rows *rows, int row);

/* Draws the background of a row that can be selected. */
GuiTouch widget_list_row(const char *name, AshRect area, bool is_selected);

/* The same with an icon, text and, on the right, fainter text or NULL. */
GuiTouch widget_list_item(const char *text, AshRect area, Icon icon, const char *detail,
                          bool is_selected);

/* Scrolls the panel as little as is needed to show `area`. */
void scroll_to_show(AshRect area);

#endif
