/* Draws textured rectangles over the bound framebuffer, on the window's thread: one draw call for
 * each run of rectangles that share a texture. */
#ifndef RENDER_SPRITE_H
#define RENDER_SPRITE_H

#include "ashlar/canvas.h"

typedef struct SpriteBatch SpriteBatch;

typedef struct SpriteQuad {
    const AshTexture *texture;
    AshRect pixels, texels;
    AshColor tint;
    int z;
} SpriteQuad;

SpriteBatch *sprite_batch_create(AshError *error);
void sprite_batch_destroy(SpriteBatch *batch); /* accepts NULL */
void sprite_batch_clear(SpriteBatch *batch);
void sprite_batch_add(SpriteBatch *batch, SpriteQuad quad);

/* Returns the number of draw calls. */
int sprite_batch_draw(SpriteBatch *batch, AshSize window);
int sprite_batch_draw_into(SpriteBatch *batch, const AshTarget *target);
AshSize sprite_target_size(const AshTarget *target);

/* A white texture with one byte of coverage for each texel. */
AshTexture *sprite_mask_create(int side);
void sprite_mask_update(AshTexture *mask, int x, int y, AshSize size, const uint8_t *coverage,
                        int stride);

#endif
