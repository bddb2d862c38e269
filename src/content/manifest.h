/* A pack's pack.json: what it says about textures, aliases and the font. */
#ifndef CONTENT_MANIFEST_H
#define CONTENT_MANIFEST_H

#include "base/memory.h"
#include "content/block_table.h"
#include "content/packs.h"

/* A fixed colour, or one of the biome's. */
typedef struct TintChoice {
    bool is_given;
    Tint biome;
    AshColor color; /* white unless it is fixed */
} TintChoice;

/* An entry of "textures", or a cell of an atlas. The values are strings, or NULL if not given. */
typedef struct TextureEntry {
    AshJson *member;
    AshJson *image, *overlay;
    int grid[2], cell[2]; /* across and down; the grid is 0 unless the image is an atlas */
    double fps;           /* 0 if not given */
    TintChoice tint, overlay_tint;
} TextureEntry;

typedef struct Manifest {
    AshJson *root; /* NULL for a pack without the file */
    AshJson *aliases, *font;
    ARRAY(TextureEntry) textures;
} Manifest;

Manifest manifest_read(const char *folder, AshProblems *problems);
void manifest_free(Manifest *manifest);

/* "#rrggbb", "grass", "foliage" or "none". */
TintChoice tint_read(AshJson *from, const char *key);

#endif
