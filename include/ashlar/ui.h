/* Immediate-mode widgets that work by mouse, keyboard and gamepad.
 *
 * A screen is a function that lists its widgets. Run it once for each event, and then once with no
 * event and draw the canvas. No click or key is lost, however many arrive in one frame.
 *
 *     ash_canvas_begin(canvas, ash_ui_scale(ash_window_size(window), 1));
 *     ash_ui_begin(ui, event);
 *     if (ash_ui_button(ui, area, "Play", ASH_BUTTON_PRIMARY)) play();
 *     ash_ui_end(ui);
 *     if (!event) ash_canvas_draw(canvas);
 *
 * A widget is known by its place in that list, counted from 0. The arrows, Tab and the gamepad's
 * directions move the focus; Enter, Space and A press. Use it on the window's thread. */
#ifndef ASHLAR_UI_H
#define ASHLAR_UI_H

#include "ashlar/canvas.h"

typedef struct AshUi AshUi;

/* Looks */

typedef struct AshTheme {
    AshColor text, faint_text, accent, danger;
    AshColor shade;       /* over the picture behind a screen */
    AshColor panel, well; /* behind widgets; behind fields and lists */
    AshColor face;        /* of a button */
    AshColor edge;
} AshTheme;

ASH_API const AshTheme *ash_theme(void);

/* A scale for the canvas that grows with the window, times `preference`, but never leaves fewer
 * units than these. */
enum { ASH_UI_WIDTH = 640, ASH_UI_HEIGHT = 360 };
ASH_API float ash_ui_scale(AshSize window, float preference);

/* A raised slab and a sunken one. */
ASH_API void ash_canvas_slab(AshCanvas *canvas, AshRect area, AshColor color);
ASH_API void ash_canvas_well(AshCanvas *canvas, AshRect area);

/* Passes */

ASH_API AshUi *ash_ui_create(AshWindow *window, AshCanvas *canvas);
ASH_API void ash_ui_destroy(AshUi *ui); /* accepts NULL */

/* `event` may be NULL. */
ASH_API void ash_ui_begin(AshUi *ui, const AshEvent *event);
ASH_API void ash_ui_end(AshUi *ui);

/* The event of this pass, or one of kind ASH_EVENT_NONE once it has been used. */
ASH_API const AshEvent *ash_ui_event(const AshUi *ui);
ASH_API void ash_ui_use_event(AshUi *ui);

/* Whether the event is a press of `key`. If so, it is used. */
ASH_API bool ash_ui_key(AshUi *ui, AshKey key);

/* Likewise for Escape and the gamepad's B. */
ASH_API bool ash_ui_back(AshUi *ui);

/* Gives a widget the focus and ends any drag. Call it when the screen changes. */
ASH_API void ash_ui_set_focus(AshUi *ui, int widget);
ASH_API int ash_ui_focus(const AshUi *ui);

/* The number that the next widget will have. */
ASH_API int ash_ui_next(const AshUi *ui);

/* Where the user is: the pointer, or the middle of the focused widget if keys were used last. */
ASH_API AshRect ash_ui_cursor(const AshUi *ui);

/* Widgets. Those that edit a value return whether it changed. */

/* The behaviour without the looks, for widgets of your own. */
typedef struct AshTouch {
    bool lit;       /* under the pointer, or focused if keys were used last */
    bool focused;   /* keys go to it */
    bool pressed;   /* left button, Enter, Space or A */
    bool secondary; /* right button or X */
    bool dragged;   /* the left button went down on it, and is still down */
    bool dropped;   /* the left button went down on another widget, and came up on this one */
    bool shift;     /* held with the press; Y presses with it */
} AshTouch;

ASH_API AshTouch ash_ui_touch(AshUi *ui, AshRect area);

typedef enum AshButtonStyle {
    ASH_BUTTON_PLAIN,
    ASH_BUTTON_PRIMARY,
    ASH_BUTTON_DANGER,
    ASH_BUTTON_DISABLED,
} AshButtonStyle;

ASH_API bool ash_ui_button(AshUi *ui, AshRect area, const char *label, AshButtonStyle style);
ASH_API bool ash_ui_toggle(AshUi *ui, AshRect area, bool *value);

/* Steps round `count` options, of which `label` names the current one. */
ASH_API bool ash_ui_choice(AshUi *ui, AshRect area, const char *label, int *index, int count);

/* Picks one of `count` stops along a track. */
ASH_API bool ash_ui_slider(AshUi *ui, AshRect area, const char *label, int *index, int count);

/* Zero is an empty field. */
typedef struct AshTextField {
    char text[512];
    int cursor, anchor; /* bytes; what lies between them is selected */
    float scroll;
} AshTextField;

/* Keeps as much of `text` as fits, and puts the cursor at its end. */
ASH_API void ash_text_field_set(AshTextField *field, const char *text);

/* `hint` shows while it is empty. Enter is left for the screen to use. */
ASH_API bool ash_ui_text_field(AshUi *ui, AshRect area, AshTextField *field, const char *hint);

/* Widgets between these two are cut to `area`, which scrolls by wheel, by its bar and to follow the
 * focus. Returns the area of the whole content. A screen has one list at most, and `offset` must
 * last until ash_ui_end. */
ASH_API AshRect ash_ui_begin_list(AshUi *ui, AshRect area, float content_height, float *offset);
ASH_API void ash_ui_end_list(AshUi *ui);

/* A note beside the cursor; call it last. `detail` may be NULL. */
ASH_API void ash_ui_tooltip(AshUi *ui, const char *title, const char *detail);

#endif
