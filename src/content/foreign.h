/* Translates between blocks and the names and colours of other programs, by a ForeignTable. */
#ifndef CONTENT_FOREIGN_H
#define CONTENT_FOREIGN_H

#include "content/foreign_table.h"

enum { FOREIGN_NAME_SIZE = 256 }; /* longer names are cut short */

typedef struct Translation {
    AshBlock block;               /* air only if a rule says so */
    bool is_stand_in;             /* no rule of RULES_BLOCKS matched */
    char name[FOREIGN_NAME_SIZE]; /* the foreign one, without "minecraft:" or states */
} Translation;

/* Takes a name such as "minecraft:oak_stairs[facing=east]", or a swatch's name for an old id. */
Translation foreign_to_block(const ForeignTable *table, const char *text);

/* A name that foreign_to_block turns into this very block: Minecraft's if there is one. The caller
 * frees it. */
char *foreign_from_block(const ForeignTable *table, AshBlock block);

/* The opaque block of the nearest colour, leaving out those that glow, change with the biome,
 * cannot be broken or are listed in the table. */
AshBlock foreign_nearest_block(const ForeignTable *table, AshColor color);

#endif
