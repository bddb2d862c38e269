/* A stack of packs read into tables that never change. Any thread may read them. */
#ifndef CONTENT_CONTENT_H
#define CONTENT_CONTENT_H

#include "content/block_table.h"

typedef struct Texture {
    int first_layer, frame_count; /* an animation's frames are consecutive layers */
    float frame_seconds;
    bool cutout;      /* alpha is coverage, which mipmaps must keep */
    AshColor average; /* of the visible texels, before any biome tint */
} Texture;

/* The layers of one array texture. */
typedef struct TextureSet {
    const Texture *textures;
    const AshColor *texels; /* layer after layer, top row first */
    int count, layer_count;
    int size; /* texels along a layer's edge: a power of two */
} TextureSet;

typedef struct PackStack PackStack;

struct AshContent {
    PackStack *packs;
    BlockTable blocks;
    TextureSet textures;
};

typedef struct ContentDesc {
    const char *const *packs; /* folders, laid over the base pack in this order */
    int pack_count;
    /* Block names, with states, that must be found: unknown ones become placeholders. */
    const char *const *kept_names;
    int kept_count;
} ContentDesc;

AshContent *content_load(const ContentDesc *desc, AshError *error);
void content_free(AshContent *content);

/* Changes when a file in the packs is added, removed or saved. It lists folders, so poll gently. */
uint64_t content_fingerprint(const AshContent *content);

#endif
