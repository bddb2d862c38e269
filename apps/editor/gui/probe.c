#include "editor/gui/probe.h"

#include "editor/model/text.h"

#define VARIABLE "ASHLAR_EDITOR_PROBE"

enum { KEY_PAUSE = 72, FRAMES_TO_SETTLE = 4 };

bool probe_take_event(Probe *probe, const AshEvent *event) {
    if (event->kind != ASH_EVENT_KEY_DOWN || (int)event->key != KEY_PAUSE || !getenv(VARIABLE))
        return false;
    probe->frames_to_wait = FRAMES_TO_SETTLE;
    return true;
}

void probe_begin_frame(Probe *probe) {
    if (probe->frames_to_wait > 0 && --probe->frames_to_wait == 0)
        probe->report = open_memstream(&probe->text, &probe->size);
}

void probe_end_frame(Probe *probe) {
    if (!probe->report) return;
    fclose(probe->report);
    ash_file_write(getenv(VARIABLE), probe->text, probe->size, NULL);
    free(probe->text);
    free((void *)probe->scopes.items);
    *probe = (Probe){0};
}

void probe_enter(Probe *probe, const char *name) {
    if (probe->report) *LIST_ADD(probe->scopes) = text_duplicate(name);
}

void probe_leave(Probe *probe) {
    if (probe->report) free(probe->scopes.items[--probe->scopes.count]);
}

void probe_add(Probe *probe, const char *name, AshRect area) {
    if (!probe->report || area.width <= 0 || area.height <= 0) return;
    fprintf(probe->report, "%d %d %d %d ", (int)area.x, (int)area.y, (int)area.width,
            (int)area.height);
    for (int i = 0; i < probe->scopes.count; i++) {
        if (probe->scopes.items[i]) fprintf(probe->report, "%s/", probe->scopes.items[i]);
    }
    fprintf(probe->report, "%s\n", name);
}
