/* A stack of packs read into tables that never change. Any thread may read them. */
#ifndef CONTENT_CONTENT_H
#define CONTENT_CONTENT_H

#include "ashlar/content.h"
#include "content/block_table.h"
#include "content/creatures.h"
#include "content/items.h"
#include "content/motions.h"

typedef struct Texture {
    int first_layer, frame_count; /* an animation's frames are consecutive layers */
    float frame_seconds;
    int own_size;     /* a power of two; its layers are this picture with each texel repeated */
    AshColor *texels; /* at its own size: frame after frame, top row first */
    bool cutout;      /* alpha is coverage, which mipmaps must keep */
    AshColor average; /* of the visible texels, before any biome tint */
} Texture;

/* The layers of one array texture. */
typedef struct TextureSet {
    Texture *textures;
    int count, layer_count;
    int size; /* texels along a layer's edge: a power of two */
} TextureSet;

struct AshContent {
    PackStack *packs;
    BlockTable blocks;
    TextureSet textures;
    const AshBlockInfo *infos; /* indexed by AshBlock */
    const AshBlock *catalog;
    int catalog_count;
    Motion *motions; /* indexed by block type */
    ItemTable items;
    CreatureTable creatures;
    char *font;
};

typedef struct ContentDesc {
    const char *const *packs; /* folders, laid over the base pack in this order */
    int pack_count;
    /* Block names, with states, that must be found: unknown ones become placeholders. */
    const char *const *kept_names;
    int kept_count;
} ContentDesc;

AshContent *content_load(const ContentDesc *desc, AshError *error);
void content_free(AshContent *content); /* accepts NULL */

/* Like content_load, but lists every problem. Content with problems is good only for finding blocks
 * and files, so that checking can go on. NULL if a pack's folder is missing. */
AshContent *content_read(const ContentDesc *desc, AshProblems *problems);

/* Changes when a file in the packs is added, removed or saved. It lists folders, so poll gently. */
uint64_t content_fingerprint(const AshContent *content);

#endif
