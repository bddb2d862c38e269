/* Everything that draws a game: the same for the window and for pictures taken without one. */
#ifndef GAME_UI_STUDIO_H
#define GAME_UI_STUDIO_H

#include "ashlar/render.h"
#include "game/game.h"
#include "game/ui/icons.h"

typedef struct Studio {
    AshWindow *window;
    AshRenderer *renderer;
    AshCanvas *canvas;
    Icons icons;
} Studio;

Studio *studio_create(const AshWindowDesc *desc, AshError *error);
void studio_destroy(Studio *studio); /* accepts NULL */

/* Takes the font and the icons from this content from now on. A faulty font leaves the last one. */
bool studio_use_content(Studio *studio, const AshContent *content, AshError *error);

/* Empties the canvas. `interface_size` is 1 for the usual. */
void studio_begin_canvas(Studio *studio, float interface_size);

/* The world as the player sees it. The hand and the outline count as a part of the HUD. */
AshView studio_view(Studio *studio, Game *game, AshGraphics graphics, bool with_hud);

/* Writes what has been drawn as a PNG. */
bool studio_save_picture(Studio *studio, const char *file, AshError *error);

/* Waits for the whole view, draws it and writes it. */
bool studio_photograph(Studio *studio, Game *game, AshGraphics graphics, const char *file,
                       bool with_hud, AshError *error);

#endif
