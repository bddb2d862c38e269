/* Tells a test where the widgets are.
 *
 * If $ASHLAR_EDITOR_PROBE names a file, the Pause key writes it once the widgets have settled: a
 * line "X Y WIDTH HEIGHT Panel/Section/Widget" for each one that can be seen. Input is handled in
 * order, so the file also shows that everything before the key has been. */
#ifndef EDITOR_GUI_PROBE_H
#define EDITOR_GUI_PROBE_H

#include <stdio.h>

#include "ashlar/canvas.h"
#include "game/list.h"

/* Zero is ready for use. */
typedef struct Probe {
    int frames_to_wait; /* 0 unless it has been asked */
    FILE *report;       /* during the frame that is reported */
    char *text;
    size_t size;
    LIST(char *) scopes;
} Probe;

/* Whether the event was a request for the file. */
bool probe_take_event(Probe *probe, const AshEvent *event);
void probe_begin_frame(Probe *probe);
void probe_end_frame(Probe *probe);

void probe_enter(Probe *probe, const char *name); /* NULL adds nothing to the path */
void probe_leave(Probe *probe);
void probe_add(Probe *probe, const char *name, AshRect area);

#endif
