/* The landscape behind the title menu: a world that is never saved, and a slow flight over it. */
#ifndef GAME_UI_BACKDROP_H
#define GAME_UI_BACKDROP_H

#include "ashlar/camera_path.h"
#include "ashlar/render.h"

/* Zero is closed. */
typedef struct Backdrop {
    AshWorld *world;
    AshCameraPath *path;
    double opened; /* on the clock of ash_seconds */
} Backdrop;

/* Only the packs and the threads of `desc` matter. */
bool backdrop_open(Backdrop *backdrop, AshWorldDesc desc, AshError *error);
void backdrop_close(Backdrop *backdrop);

AshView backdrop_view(const Backdrop *backdrop, AshGraphics graphics);

#endif
