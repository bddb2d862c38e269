/* The tables behind ashlar/items.h, and the readers that fill them once the blocks are built. A
 * faulty item is still defined, so that its faults do not cause more. */
#ifndef CONTENT_ITEMS_H
#define CONTENT_ITEMS_H

#include "ashlar/items.h"
#include "content/entries.h"

#define ITEM_PICTURES "images/items"

enum { MAX_TIER = 100, MAX_HARM = 1000, MAX_FURNACE_SECONDS = 3600 };

typedef struct ItemTable {
    ARRAY(AshItemInfo) list;
    const AshItemInfo **by_name; /* sorted */
    ARRAY(AshRecipe) recipes;
    AshBlockRules *rules; /* one for each type of block */
    ARRAY(void *) owned;  /* the strings and lists that all of these point to */
} ItemTable;

/* In this order: each needs the one before. */
void items_read(AshContent *content, AshProblems *problems);
void item_rules_read(AshContent *content, const Entries *blocks);
void recipes_read(AshContent *content, AshProblems *problems);

void items_free(ItemTable *table);

/* The table takes `memory`, or a copy of `text`, which may be NULL. */
void *items_keep(ItemTable *table, void *memory);
const char *items_keep_text(ItemTable *table, const char *text);

/* The item that a string value names. NULL if it is missing, or after reporting a fault. */
const AshItemInfo *item_named_by(const AshContent *content, AshJson *value);

/* Reads one drop or a list of them. A missing value gives one `usual`, unless that is NULL. */
const AshDrop *drops_read(AshContent *content, AshJson *value, const char *usual, int *count);

#endif
