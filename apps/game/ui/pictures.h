/* The small pictures of the packs that the game shows, each read when it is first wanted. */
#ifndef GAME_UI_PICTURES_H
#define GAME_UI_PICTURES_H

#include "ashlar/canvas.h"
#include "ashlar/content.h"
#include "game/list.h"

typedef struct KeptPicture KeptPicture;

/* Zero is empty. */
typedef struct Pictures {
    const AshContent *content;
    LIST(KeptPicture *) kept;
} Pictures;

/* Frees what came from the content before. The new one may be NULL. */
void pictures_use_content(Pictures *pictures, const AshContent *content);

/* It lasts until the content changes. NULL if it cannot be read; `ashlar check` says why. */
const AshImage *pictures_image(Pictures *pictures, const char *path);

/* Draws a picture as a dark shape, which fills with its colours towards ASH_EAST (the right) or
 * ASH_UP as `share` goes from 0 to 1. */
void pictures_draw_gauge(Pictures *pictures, AshCanvas *canvas, const char *path, AshRect area,
                         float share, AshSide towards);

#endif
