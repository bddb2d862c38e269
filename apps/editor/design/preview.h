/* The live pictures beside a form. They follow its subject through samples, one at a time, and hold
 * the last good picture until the next is worth showing. During a drag they are rough, so that the
 * widgets keep up with the pointer. Zero is ready for use. */
#ifndef EDITOR_DESIGN_PREVIEW_H
#define EDITOR_DESIGN_PREVIEW_H

#include "editor/design/sample.h"
#include "editor/editor.h"
#include "editor/viewport/surface.h"

typedef struct Preview {
    SampleDesc desc;
    bool is_stale; /* `desc` has changed; the form's own changes are noticed */
    int revision;  /* of the form, when the last job began */
    SampleJob *job;
    Sample sample;     /* the last good one */
    AshWorld *retired; /* for the next job to close */
    bool has_faults;
    double changed_at;             /* of the oldest change that no job has yet, or 0 */
    double started_at, arrived_at; /* the same for the last job, and when its sample came */
    double seconds;                /* from a change to the picture that showed it last */

    AshRenderer *renderer; /* its own, so that the viewport keeps its meshes */
    Surface front, back;   /* shown, and being drawn */
    bool is_new;           /* the sample has not been shown yet */

    bool is_finished; /* `front` has all of the view */
    AshTexture *map;
    GuiPoint map_dragged;

    double yaw, pitch, distance, hour;
} Preview;

/* Call it first in each frame. It gives the form its faults. */
void preview_follow(Preview *preview, Editor *editor, Form *form);

/* Dragging turns it, and the wheel zooms. */
void preview_show_view(Preview *preview, Editor *editor, FormKind kind, AshRect area);

/* A click or a drag moves the place that both pictures show. */
void preview_show_map(Preview *preview, AshRect area);
void preview_free(Preview *preview);

#endif
