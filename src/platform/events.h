/* Turns SDL's events into the engine's, on the window's thread.
 *
 * Every ASH_EVENT_KEY_DOWN is followed by exactly one ASH_EVENT_KEY_UP, even if the window loses
 * the focus or the gamepad is unplugged first. */
#ifndef PLATFORM_EVENTS_H
#define PLATFORM_EVENTS_H

#include <SDL.h>

#include "ashlar/input.h"
#include "base/memory.h"

/* Zero is ready for use. */
typedef struct Events {
    ARRAY(AshEvent) queue; /* one SDL event may become several */
    int taken;
    bool down[ASH_KEY_COUNT];
    double tilt[ASH_AXIS_COUNT]; /* before the dead zone */
    AshKey repeating;            /* the gamepad direction being held */
    double next_repeat;          /* on the clock of ash_seconds */
    char *dropped;               /* the path of the last drop, from SDL */
} Events;

bool events_poll(Events *events, SDL_Window *window, AshEvent *event);
double events_axis(const Events *events, AshAxis axis);

#endif
