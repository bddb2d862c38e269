/* Lights and meshes some sections of one column, on a worker or on the world's own thread. */
#ifndef WORLD_REMESH_H
#define WORLD_REMESH_H

#include "world/world.h"

typedef struct Remesh {
    Neighbourhood around;
    const BlockTable *table;
    uint64_t levels;
    ColumnDetail detail;
    AshWorldWork work; /* what running it took */
} Remesh;

MeshUpdate *remesh_run(Remesh *remesh, Scratch *scratch);

#endif
