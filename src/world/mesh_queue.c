#include "world/mesh_queue.h"

#include <stdlib.h>

void mesh_update_free(MeshUpdate *update) {
    for (int level = 0; update && level < COLUMN_SECTIONS; level++) free(update->meshes[level]);
    free(update);
}

static int64_t quads_in(const MeshUpdate *update) {
    int64_t quads = 0;
    for (int level = 0; level < COLUMN_SECTIONS; level++) {
        if (update->meshes[level]) quads += mesh_quad_count(&update->meshes[level]->layout);
    }
    return quads;
}

void mesh_queue_push(MeshQueue *queue, MeshUpdate *update) {
    queue->quads += quads_in(update);
    MeshUpdate *waiting = map_get(&queue->by_column, column_key(update->pos));
    if (!waiting) {
        update->next = NULL;
        *(queue->first ? &queue->last->next : &queue->first) = update;
        queue->last = update;
        map_put(&queue->by_column, column_key(update->pos), update);
        return;
    }
    waiting->unloaded = update->unloaded;
    waiting->urgent |= update->urgent;
    waiting->levels |= update->levels;
    for (uint64_t levels = update->levels; levels;) {
        int level = take_bit(&levels);
        SectionMesh *outdated = waiting->meshes[level];
        waiting->meshes[level] = update->meshes[level];
        update->meshes[level] = outdated;
    }
    queue->quads -= quads_in(update);
    mesh_update_free(update);
}

MeshUpdate *mesh_queue_take(MeshQueue *queue, int64_t *quad_budget) {
    MeshUpdate *before = NULL, *update = queue->first;
    for (; update && *quad_budget <= 0 && !update->urgent; update = update->next) before = update;
    if (!update) return NULL;
    *(before ? &before->next : &queue->first) = update->next;
    if (update == queue->last) queue->last = before;
    map_remove(&queue->by_column, column_key(update->pos));
    queue->quads -= quads_in(update);
    *quad_budget -= quads_in(update);
    return update;
}

void mesh_queue_clear(MeshQueue *queue) {
    for (int64_t budget = INT64_MAX; queue->first;)
        mesh_update_free(mesh_queue_take(queue, &budget));
    map_free(&queue->by_column);
}
