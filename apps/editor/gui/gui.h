/* Dear ImGui, as C sees it. Call these between gui_session_begin and gui_session_end.
 *
 * Lengths are pixels, and places are from the window's top left; gui_px scales a length. Text is
 * always shown as it is, "%" and "##" too. A `name` identifies a widget within the names pushed
 * round it, and is never shown. A `label` does both. After a gui_begin_ function that returns
 * false, there is no end. */
#ifndef EDITOR_GUI_H
#define EDITOR_GUI_H

#include "ashlar/canvas.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct GuiPoint {
    float x, y;
} GuiPoint;

typedef enum GuiFont { GUI_REGULAR, GUI_BOLD, GUI_MONO, GUI_HEADING, GUI_FONT_COUNT } GuiFont;

/* Layout. Widgets follow one another downwards. */

/* From where the next widget goes to the end of the panel. */
AshRect gui_free_area(void);
void gui_move_to(float x, float y);
void gui_same_line(float gap); /* negative for the usual gap */
void gui_space(float width, float height);
void gui_separator(void);
void gui_next_width(float width);
float gui_widget_height(void);
float gui_text_height(void);
float gui_text_width(const char *text, int length); /* a negative length for all of it */

void gui_push_name(const char *name);
void gui_push_number(int number);
void gui_pop_name(void); /* ends either */
void gui_push_font(GuiFont font);
void gui_pop_font(void);
void gui_begin_disabled(bool disabled);
void gui_end_disabled(void);

/* Panels: areas that clip and scroll. They nest, and each pushes its name. */

enum { GUI_PADDED = 1, GUI_FIXED = 2, GUI_SCROLLS_SIDEWAYS = 4 };
void gui_begin_panel(const char *name, AshRect area, int flags);
void gui_end_panel(void);

/* The part of the panel that shows, without its scroll bars. */
AshRect gui_visible_area(void);
GuiPoint gui_scroll(void);
void gui_set_scroll(GuiPoint scroll);

/* These count the panels within it too. */
bool gui_panel_is_focused(void);
bool gui_panel_is_hovered(void);
void gui_focus_panel(void);

/* Menus and popups */

bool gui_begin_menu_bar(void);
void gui_end_menu_bar(void);
bool gui_begin_menu(const char *label);
void gui_end_menu(void);
bool gui_menu_item(const char *label, const char *shortcut, bool checked, bool enabled);

void gui_open_popup(const char *name);

/* Puts the next popup's top left corner here, rather than at the pointer. */
void gui_place_popup(float x, float y);

/* These three end with gui_end_popup. A dialog is open for as long as it is drawn. */
bool gui_begin_popup(const char *name);
bool gui_begin_dialog(float width);
bool gui_begin_combo(const char *name, const char *choice);
void gui_end_popup(void);
void gui_close_popup(void);
bool gui_popup_is_new(void); /* also for a panel that was not shown in the last frame */
bool gui_any_popup_is_open(void);

/* Widgets. Each returns whether it was clicked or changed. */

void gui_text(const char *text, AshColor color); /* wraps at the edge of the panel */
bool gui_button(const char *label, float width, bool is_default); /* a width of 0 fits it */
bool gui_checkbox(const char *label, bool *value);
bool gui_switch(const char *name, bool *value);  /* the box alone */
bool gui_choice(const char *label, bool chosen); /* a line of a combo */
bool gui_color_picker(const char *name, AshColor *color);

typedef struct GuiNumber {
    double min, max; /* both zero for any */
    float speed;     /* a pixel of dragging */
    int decimals;    /* shown */
    int figures;     /* if not 0, shown in their place; a drag then rounds to as many */
    bool is_whole;   /* a drag rounds to whole numbers, however slow it is */
} GuiNumber;

/* It is dragged, or clicked and typed into. */
bool gui_number(const char *name, double *value, GuiNumber how);

typedef struct GuiTextInput {
    const char *hint;
    bool waits_for_enter;    /* otherwise every change counts */
    bool is_command_line;    /* keeps Tab, Up and Down to itself */
    const char *replacement; /* for the text that is being typed, or NULL */
} GuiTextInput;

bool gui_text_input(const char *name, char *text, size_t size, GuiTextInput how);
void gui_focus_next(void);

/* What the pointer does to an area that the caller draws. */
typedef struct GuiTouch {
    bool hovered, held;
    bool pressed, clicked, double_clicked; /* the left button; a click is its release */
    bool wants_menu;                       /* the right button was released */
} GuiTouch;

/* Of two that overlap, the first is on top. The next widget goes below it. */
GuiTouch gui_touch(const char *name, AshRect area);

/* About the last widget */

AshRect gui_last_area(void);
bool gui_last_is_active(void);
bool gui_last_was_left(void);       /* it ceased to be active in this frame */
void gui_tooltip(const char *text); /* accepts NULL */

/* Lets the last widget be dragged. `kind` says what takes it, and `text` follows the pointer. */
bool gui_drag_from(const char *kind, const char *payload, const char *text);

/* The payload that is over the last widget, or NULL. */
const char *gui_drag_over(const char *kind, bool *dropped);

/* Whether something is being dragged or typed into; and the latter alone. */
bool gui_is_busy(void);
bool gui_is_typing(void);

/* Drawing, clipped to the panel */

void gui_draw_fill(AshRect area, AshColor color, float rounding);
void gui_draw_frame(AshRect area, AshColor color, float rounding, float thickness);
void gui_draw_path(const GuiPoint *points, int count, AshColor color, float thickness, bool closed);
void gui_draw_convex(const GuiPoint *points, int count, AshColor color);
void gui_draw_circle(GuiPoint centre, float radius, AshColor color, float thickness); /* 0 fills */
void gui_draw_text(GuiPoint at, const char *text, int length, AshColor color);

/* `texture` is OpenGL's name, and `part` runs from 0 to 1. */
void gui_draw_image(unsigned texture, AshRect area, AshRect part);
void gui_push_clip(AshRect area);
void gui_pop_clip(void);

void gui_set_cursor(AshCursor cursor);

#ifdef __cplusplus
}
#endif

#endif
