/* What a world's packs say about items, recipes and what blocks give when they are broken.
 *
 * Every type of block is an item of the same name. Any thread may call these. Results last as long
 * as the content, so store an item's name and not its address. */
#ifndef ASHLAR_ITEMS_H
#define ASHLAR_ITEMS_H

#include "ashlar/world.h"

enum { ASH_MAX_STACK = 64, ASH_GRID_SIDE = 3, ASH_GRID_CELLS = ASH_GRID_SIDE * ASH_GRID_SIDE };

typedef struct AshItemInfo {
    const char *name, *title;
    const char *picture;       /* for ash_content_image; NULL if it looks like its block */
    AshBlock block;            /* what it places, or ASH_AIR */
    bool listed;               /* a list of all items offers it */
    const char *const *groups; /* ends with NULL */
    int stack_limit;
    int heals;           /* health from eating it; 0 if it is no food */
    int harm;            /* of a blow with it */
    double fuel_seconds; /* for which it keeps a furnace going */

    const char *tool; /* its kind, such as "pickaxe"; or NULL */
    int tier;
    double speed; /* times that of a hand, at the blocks that ask for its kind */
    int uses;     /* before it wears out; 0 if it never does */
} AshItemInfo;

/* The blocks in the packs' order, then the other items. */
ASH_API int ash_item_count(const AshContent *content);
ASH_API const AshItemInfo *ash_item_at(const AshContent *content, int index);

/* Also reads a block's aliases and states. NULL for an unknown name; the error suggests one. */
ASH_API const AshItemInfo *ash_item_find(const AshContent *content, const char *name,
                                         AshError *error);

/* An ingredient is an item's name, or "#" and a group's. Either argument may be NULL. */
ASH_API bool ash_item_fits(const AshItemInfo *item, const char *ingredient);

/* Recipes */

typedef enum AshRecipeKind {
    ASH_RECIPE_SHAPED,
    ASH_RECIPE_SHAPELESS,
    ASH_RECIPE_SMELTED,
} AshRecipeKind;

typedef struct AshRecipe {
    AshRecipeKind kind;
    const AshItemInfo *result;
    int count;
    /* Row after row, with NULL for a gap. A shapeless recipe takes the smallest square that holds
     * it, and a smelted one has a single cell. */
    const char *ingredients[ASH_GRID_CELLS];
    int width, height;
    double seconds; /* in a furnace */
} AshRecipe;

ASH_API int ash_recipe_count(const AshContent *content);
ASH_API const AshRecipe *ash_recipe_at(const AshContent *content, int index);

/* Blocks in survival */

typedef struct AshDrop {
    const AshItemInfo *item;
    int least, most;
    double chance; /* from 0 to 1 */
} AshDrop;

typedef enum AshStation {
    ASH_STATION_NONE,
    ASH_STATION_TABLE,
    ASH_STATION_CHEST,
    ASH_STATION_FURNACE,
} AshStation;

typedef struct AshBlockRules {
    const char *tool; /* the kind that breaks it faster, or NULL */
    int tier;         /* above 0, it drops nothing without such a tool of this tier or more */
    const AshDrop *drops;
    int drop_count;
    int harm;           /* to a body that touches it */
    AshStation station; /* what using it opens */
    /* The plain blocks that a furnace shows when cold and when burning; they may be the same. */
    AshBlock cold, burning;
} AshBlockRules;

/* The same for every state of a type. */
ASH_API const AshBlockRules *ash_block_rules(const AshContent *content, AshBlock block);

#endif
