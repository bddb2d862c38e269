/* What streaming remembers, and what the rest of the world asks of it. */
#ifndef WORLD_STREAM_STATE_H
#define WORLD_STREAM_STATE_H

#include "world/mesh_queue.h"
#include "world/view_plan.h"

typedef struct Stream {
    uint64_t epoch;
    Viewer viewer;  /* the latest */
    Viewer planned; /* the one that `plan` was made for; its distance is 0 before the first */
    ViewPlan plan;
    int settled; /* the columns of the plan before this one have no more work to start */
    Map columns; /* of StreamedColumn: those in the plan, and those that have just left it */
    ARRAY(ColumnPos) edited; /* since the last update */
    MeshQueue queue;
} Stream;

/* Has the meshes of the sections that a box touches made again: by the workers, or for the next
 * frame if the edit is `urgent` and small. */
void stream_mark_edited(Stream *stream, AshBox box, bool urgent);

/* Whether a column's blocks are near the viewer, or needed for a mesh that is yet to be made. */
bool stream_needs_blocks(const Stream *stream, ColumnPos pos);

void stream_add_stats(const Stream *stream, AshWorldStats *stats);

#endif
