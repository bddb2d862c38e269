/* Pictures of what the player sees, taken without a display. */
#ifndef GAME_UI_PHOTOGRAPHER_H
#define GAME_UI_PHOTOGRAPHER_H

#include "game/view_options.h"

typedef struct Studio Studio;

/* Fill in `options` and leave the rest zero. OpenGL is not started before the first picture. */
typedef struct Photographer {
    ViewOptions options;
    Studio *studio;
} Photographer;

/* A GamePhotographer whose context is a Photographer. */
bool photographer_shoot(void *context, Game *game, const char *file, bool with_hud,
                        AshError *error);

void photographer_close(Photographer *photographer);

#endif
