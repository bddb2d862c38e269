/* Makes tiles of distant terrain to order, on the workers, with the player's edits in them.
 *
 * The renderer decides which tiles it wants and keeps them. Call these on the world's thread. A new
 * epoch of the stream voids every order. */
#ifndef WORLD_FAR_H
#define WORLD_FAR_H

#include "mesh/far_tile.h"

typedef struct FarDelivery {
    uint64_t ticket;
    FarTile *tile; /* the taker frees it */
} FarDelivery;

/* Zero until the first order. */
typedef struct FarWorks {
    FarLook *palette;
    Map edited;               /* of EditedColumn, by column_key */
    ARRAY(ColumnPos) changed; /* since far_take_change last ran dry */
    ARRAY(FarDelivery) finished;
    uint64_t last_ticket;
    int running; /* jobs */
} FarWorks;

/* Starts on a tile, and returns the ticket that it will come with. Returns 0 if the workers have
 * enough to do, or must first look at edited columns: order it again later. */
uint64_t far_order(AshWorld *world, FarPlace place);

/* Whether far_order would turn down any tile. */
bool far_is_busy(const AshWorld *world);

/* False if no tile is ready. */
bool far_take(AshWorld *world, FarDelivery *delivery);

/* Waits for some work to end. False if there is none. */
bool far_wait(AshWorld *world);

/* Takes a column that was edited: the tiles ordered so far that reach it are out of date. */
bool far_take_change(AshWorld *world, ColumnPos *pos);

/* The y of the generated ground or sea at a place. It makes no blocks. */
int far_land_height(AshWorld *world, int32_t x, int32_t z);

/* Frees what is known of the edits outside an area. It is found again when needed. */
void far_forget_outside(AshWorld *world, Area kept);

/* For the rest of the world. */
void far_mark_edited(FarWorks *works, ColumnPos pos);
void far_reset(AshWorld *world);

#endif
