/* The state of the widgets during and between passes.
 *
 * A pass has at most one event, and the first widget that wants it uses it up. A direction that no
 * widget used moves the focus when the pass ends, by the areas that the pass listed. */
#ifndef UI_PASS_H
#define UI_PASS_H

#include "ashlar/ui.h"
#include "base/memory.h"

/* In canvas units. */
#define PADDING 6.0F
#define HAIRLINE 0.8F

enum { NO_WIDGET = -1, LIST_BAR = -2 };

typedef struct Placed {
    AshRect area;
    bool in_list;
} Placed;

struct AshUi {
    AshWindow *window;
    AshCanvas *canvas;
    AshEvent event;
    float pointer_x, pointer_y; /* pixels */
    bool using_keys;            /* the focus was moved more recently than the pointer */
    int focus, dragging;
    ARRAY(Placed) placed;
    AshRect focus_area;

    bool in_list;
    AshRect list_area, clip_outside_list;
    float *list_offset; /* NULL if this pass has no list */
    float bar_grip;     /* from the top of the thumb to where it is held */
};

typedef struct Direction {
    int x, y;
} Direction;

/* Where the event points, if it is an arrow or a gamepad direction. */
Direction pass_direction(const AshUi *ui);

/* In units. */
float pass_pointer_x(const AshUi *ui);
float pass_pointer_y(const AshUi *ui);

/* Lists a widget as ash_ui_touch does, but reacts to the mouse alone. */
AshTouch pass_touch_by_mouse(AshUi *ui, AshRect area);

/* Whether the event is a press of `key`, or its repeat. */
bool pass_is_stroke(const AshUi *ui, AshKey key);

#endif
