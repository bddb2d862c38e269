/* Pictures of a world from above. */
#ifndef ASHLAR_MAP_H
#define ASHLAR_MAP_H

#include "ashlar/image.h"
#include "ashlar/world.h"

typedef struct AshMapDesc {
    int32_t x, z; /* the centre */
    int radius;   /* the map runs from x - radius to x + radius - 1, and z likewise; 512 */
    int scale;    /* blocks to a pixel; the least that keeps the picture within 2048 pixels */

    /* Called now and then on the caller's thread, with a fraction that ends at 1. */
    void (*progress)(void *context, double fraction);
    void *context;
    ASH_RESERVED(8);
} AshMapDesc;

/* Draws the world as last saved, with -Z at the top and light from the top left. */
ASH_API bool ash_world_draw_map(AshWorld *world, const AshMapDesc *desc, AshImage *image,
                                AshError *error);

#endif
