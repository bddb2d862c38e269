/* Figures about the player, the world and the renderer, and a graph of recent frames. */
#ifndef GAME_UI_DEBUG_OVERLAY_H
#define GAME_UI_DEBUG_OVERLAY_H

#include "game/ui/studio.h"

enum { FRAMES_KEPT = 120 };

/* Zero is empty. */
typedef struct Meters {
    double seconds[FRAMES_KEPT]; /* a ring */
    int next, count;
    double memory_read; /* on the clock of ash_seconds */
    int64_t resident_bytes;
} Meters;

void meters_add_frame(Meters *meters, double seconds);

void debug_overlay_draw(Studio *studio, Game *game, Meters *meters);

#endif
