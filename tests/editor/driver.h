/* Works the real editor's window by mouse and keyboard, finding widgets by name.
 *
 * A name is the end of a widget's path, such as "Tree/Cube"; one that ends with * is any part of
 * it. Each look first waits until the editor has handled all earlier input (see
 * editor/gui/probe.h), so no test depends on how fast the machine is. */
#ifndef TESTS_EDITOR_DRIVER_H
#define TESTS_EDITOR_DRIVER_H

#include "support/desktop.h"

typedef struct Spot {
    int x, y;
} Spot;

/* For cmocka's group setup; desktop_stop ends it. */
int driver_start(void **state);

/* Returns once its window has this title, and so takes input. `project` may be NULL. */
Program *driver_launch(const char *project, const char *title);

/* How many widgets of that name show now. */
int driver_count(const char *name);

/* These wait for the widget, and fail if it takes minutes. */
Spot driver_find(const char *name);
void driver_click(const char *name);

void driver_click_at(Spot spot);
void driver_drag(Spot from, Spot to);

/* Clicks a field, and types a new value and Enter. */
void driver_fill(const char *name, const char *text);

#define PRESS(...) XDOTOOL("key", __VA_ARGS__)
#define TYPE(text) XDOTOOL("type", "--delay", "6", "--", text)

#endif
