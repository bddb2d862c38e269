/* Blocks as pictures to choose from. Zero, with a document, is ready for use. */
#ifndef EDITOR_VOXELS_PALETTE_H
#define EDITOR_VOXELS_PALETTE_H

#include "ashlar/canvas.h"
#include "editor/model/document.h"

enum { PALETTE_SEARCH_SIZE = 64 };

/* Icons are painted into one texture as they are first needed. */
typedef struct Palette {
    Document *document;
    const AshContent *content;
    int content_revision;
    AshTexture *atlas;
    LIST(AshBlock) painted; /* by place in the atlas */
    char search[PALETTE_SEARCH_SIZE], popup_search[PALETTE_SEARCH_SIZE];
} Palette;

void palette_free(Palette *palette);

/* Blocks go by name here, since their numbers change with the packs. A name that is returned lasts
 * until the packs are reloaded, and is NULL unless a block was chosen in this frame. */

void palette_draw_icon(Palette *palette, const char *name, AshRect area);

/* A search field and a grid, which fill `area`. Enter takes the exact match, or the first. */
const char *palette_grid(Palette *palette, const char *chosen, AshRect area);

/* The same in a popup that is open, which a choice closes. */
const char *palette_choose(Palette *palette, const char *chosen);

/* A button that shows a block, and opens such a popup. */
const char *palette_button(Palette *palette, const char *name, const char *chosen, float width);

#endif
