/* Bakes pictures into the layers of one array texture: one texture for each way in which blocks use
 * a picture, with fixed tints and overlays worked in. */
#ifndef CONTENT_TEXTURES_H
#define CONTENT_TEXTURES_H

#include "content/content.h"
#include "content/pictures.h"

/* The most that graphics cards of the OpenGL 3.3 age allow. */
enum { MAX_TEXTURE_LAYERS = 2048 };

/* What a face is drawn with. */
typedef struct Paint {
    uint16_t texture;
    uint8_t pass, tint;
} Paint;

typedef struct TextureUse {
    const Picture *picture; /* NULL gives the chequered "missing" texture */
    TintChoice tint;        /* if given, it takes the place of the picture's own */
    Pass pass;
} TextureUse;

typedef struct BakedTexture BakedTexture;
typedef ARRAY(BakedTexture) TextureBakery;

/* In the opaque pass a picture's holes are filled with a darker shade of it, which is how they look
 * in a tree's crown. */
Paint textures_bake(TextureBakery *bakery, TextureUse use);

/* Chooses the size of a layer, and empties the bakery. */
TextureSet textures_finish(TextureBakery *bakery, AshProblems *problems);
void textures_free(TextureSet *set);

#endif
