/* Breaking, placing and using blocks, for the ready-made player. The blocks are endless. */
#ifndef ENGINE_BUILDER_H
#define ENGINE_BUILDER_H

#include "ashlar/simulation.h"

/* Zero holds the first block of the catalog. */
typedef struct Builder {
    int choice;     /* an index into the catalog, wrapping round */
    int rest_steps; /* until a held button acts again */
} Builder;

void builder_step(AshSimulation *simulation);

/* Adds the outline of the block aimed at, and the block in hand. */
void builder_show(const Builder *builder, AshWorld *world, AshView *view);
void builder_draw_hud(const Builder *builder, AshWorld *world, AshCanvas *canvas);

#endif
