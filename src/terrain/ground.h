/* The ground itself: strata, ores, stone, the sea, and the plants on top. */
#ifndef TERRAIN_GROUND_H
#define TERRAIN_GROUND_H

#include "terrain/canvas.h"
#include "terrain/sites.h"

/* What lasts from ground_draw to ground_draw_plants. */
typedef struct Ground {
    int lowest, highest; /* every cell is ground up to `lowest`, and none is over `highest` */
    uint32_t rows[ASH_MAX_Y - ASH_MIN_Y + 1][SECTION_SIZE]; /* the heights between, lowest first */
    uint32_t bare[SECTION_SIZE]; /* the sites whose top block no cave or structure took */
} Ground;

void ground_draw(Ground *ground, const Terrain *terrain, const Sites *sites, Canvas *canvas);
void ground_draw_plants(const Ground *ground, const Terrain *terrain, const Sites *sites,
                        Canvas *canvas);

#endif
