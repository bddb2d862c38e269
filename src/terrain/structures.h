/* Structures: templates set down at most once in each square of a grid, wholly inside it. */
#ifndef TERRAIN_STRUCTURES_H
#define TERRAIN_STRUCTURES_H

#include "terrain/canvas.h"
#include "terrain/overview.h"
#include "terrain/sites.h"

typedef struct Building {
    const Structure *structure;
    Area area;
    int y; /* of its lowest layer */
    int quarter_turns;
} Building;
typedef ARRAY(Building) Buildings;

/* Replaces `buildings` with those that meet an area. It overwrites `sites`. */
void structures_find(const Terrain *terrain, Sites *sites, Area area, Buildings *buildings);

/* `sites` describes the canvas's column. */
void structures_draw(const Buildings *buildings, const Sites *sites, Canvas *canvas);

#endif
