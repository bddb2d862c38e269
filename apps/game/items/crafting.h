/* Recipes against stacks: what a grid makes, and where a recipe's ingredients are to be had. */
#ifndef GAME_ITEMS_CRAFTING_H
#define GAME_ITEMS_CRAFTING_H

#include "game/items/inventory.h"

enum { SMALL_GRID_SIDE = 2 };

static inline bool recipe_needs_table(const AshRecipe *recipe) {
    return recipe->width > SMALL_GRID_SIDE || recipe->height > SMALL_GRID_SIDE;
}

/* The recipe in a grid, anywhere and perhaps mirrored; or NULL. Of two, the later wins. */
const AshRecipe *crafting_match(const AshContent *content, const Stack *grid);

/* What a furnace makes of a stack, or NULL. */
const AshRecipe *crafting_smelted(const AshContent *content, const Stack *stack);

/* Whether the slots and the grid hold a recipe's ingredients between them. */
bool crafting_has_ingredients(const Inventory *inventory, const AshContent *content,
                              const AshRecipe *recipe);

/* These two change nothing when they fail. The first lays a recipe out in the grid, or adds another
 * set of ingredients if it is there already. The second crafts it once, from the slots to the
 * slots. */
bool crafting_lay_out(Inventory *inventory, const AshContent *content, const AshRecipe *recipe);
bool crafting_make(Inventory *inventory, const AshContent *content, const AshRecipe *recipe);

/* The ingredients of a recipe, each once. */
typedef struct Needs {
    const char *ingredients[ASH_GRID_CELLS];
    int counts[ASH_GRID_CELLS];
    int count;
} Needs;

Needs crafting_needs(const AshRecipe *recipe);

#endif
