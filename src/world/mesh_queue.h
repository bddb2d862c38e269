/* Meshes that wait for the renderer. A column has at most one update here, so an old mesh can
 * never arrive after a new one. */
#ifndef WORLD_MESH_QUEUE_H
#define WORLD_MESH_QUEUE_H

#include "base/map.h"
#include "world/stream.h"

typedef struct MeshQueue {
    MeshUpdate *first, *last;
    Map by_column;
    int64_t quads;
} MeshQueue;

/* Takes the update over, and merges it into the column's waiting one if there is one. */
void mesh_queue_push(MeshQueue *queue, MeshUpdate *update);

/* As stream_take. */
MeshUpdate *mesh_queue_take(MeshQueue *queue, int64_t *quad_budget);

void mesh_queue_clear(MeshQueue *queue);

#endif
