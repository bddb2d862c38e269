/* Streaming: keeps meshes coming for the columns round a viewer. This is all that the renderer
 * sees of a world. Call these on the world's thread. */
#ifndef WORLD_STREAM_H
#define WORLD_STREAM_H

#include "mesh/quad.h"
#include "voxel/column.h"

typedef struct Viewer {
    AshCamera camera;
    double aspect;   /* width over height */
    double distance; /* blocks: a column is meshed if any of it is this near, measured level */
    /* Blocks: beyond this, columns outside the camera's view are not meshed. A single picture sets
     * it to the reach of its shadows, and a game to `distance`. */
    double all_round_distance;
} Viewer;

/* New meshes for some sections of one column. */
typedef struct MeshUpdate {
    ColumnPos pos;
    bool unloaded;                        /* forget the whole column */
    bool urgent;                          /* an edit or an unload */
    uint64_t levels;                      /* the sections to replace, a bit each */
    SectionMesh *meshes[COLUMN_SECTIONS]; /* NULL where a section has nothing to draw */
    struct MeshUpdate *next;
} MeshUpdate;

/* Once a frame: collects finished work, remeshes small edits and starts more jobs. Never waits for
 * generation. */
void stream_update(AshWorld *world, const Viewer *viewer);

/* Waits until there is an update to take. False once the last viewer's view is complete. */
bool stream_wait(AshWorld *world);

/* The next update, or NULL. Its quads are subtracted from `*quad_budget`; once that is spent, only
 * edits and unloads are handed over, so that an edit's meshes all change in one frame. */
MeshUpdate *stream_take(AshWorld *world, int64_t *quad_budget);
void mesh_update_free(MeshUpdate *update);

/* Differs between worlds, and changes when the content is reloaded or the stream restarted: every
 * earlier mesh and texture is then void. */
uint64_t stream_epoch(const AshWorld *world);

/* Starts a new epoch, for a renderer that has none of the meshes handed over so far. */
void stream_restart(AshWorld *world);

#endif
