/* The inside of a canvas, shared by its sprites and its text. */
#ifndef UI_CANVAS_H
#define UI_CANVAS_H

#include "render/sprite.h"
#include "ui/fonts.h"

struct AshCanvas {
    AshWindow *window;
    AshTarget *target; /* NULL for the window */
    SpriteBatch *batch;
    Fonts *fonts;
    AshSize size; /* pixels */
    float scale;  /* pixels to a unit */
    AshRect clip; /* units */
    int layer;
};

/* Adds as much of a quad as is inside the clip area. Without a texture it is plain colour. */
void canvas_add(AshCanvas *canvas, SpriteQuad quad);

/* White, if `color` is all zero. */
AshColor canvas_color_or_white(AshColor color);

#endif
