/* Caves: tunnels along the lines where two 3D noises are both near zero, which a third noise
 * swells into chambers. The noises are taken on a coarse lattice and interpolated. */
#ifndef TERRAIN_CAVES_H
#define TERRAIN_CAVES_H

#include "terrain/canvas.h"
#include "terrain/sites.h"

/* Claims the hollow cells of the column that `sites` describes. */
void caves_draw(const Terrain *terrain, const Sites *sites, Canvas *canvas);

/* Whether a cave takes the top block of a site. */
bool caves_open_at(const Terrain *terrain, const Site *site);

#endif
