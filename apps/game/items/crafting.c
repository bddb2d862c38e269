#include "game/items/crafting.h"

#include <string.h>

enum { MAX_SOURCES = INVENTORY_SLOTS + ASH_GRID_CELLS, NO_SOURCE = -1 };

/* Finding a source for each ingredient. An item can fit several of them, through its groups, so
 * taking the first that fits could leave a later ingredient with none. */

typedef struct Matching {
    const AshRecipe *recipe;
    const AshItemInfo *items[MAX_SOURCES];
    int spare[MAX_SOURCES]; /* items that no ingredient has taken */
    int source_count;
    int source_of[ASH_GRID_CELLS];
} Matching;

static void add_sources(Matching *matching, const AshContent *content, const Stack *stacks,
                        int count, int most_of_each) {
    for (const Stack *stack = stacks; stack < stacks + count; stack++) {
        int source = matching->source_count++;
        matching->items[source] = stack->lent ? NULL : stack_info(content, stack);
        matching->spare[source] = stack->count < most_of_each ? stack->count : most_of_each;
    }
}

/* Takes a spare item, or else one from an ingredient that can find another. */
static bool find_source(Matching *matching, int cell, bool *tried) {
    for (int source = 0; source < matching->source_count; source++) {
        if (tried[source]) continue;
        if (!ash_item_fits(matching->items[source], matching->recipe->ingredients[cell])) continue;
        tried[source] = true;
        bool found = matching->spare[source] > 0;
        if (found) matching->spare[source]--;
        for (int other = 0; !found && other < ASH_GRID_CELLS; other++) {
            found = matching->source_of[other] == source && find_source(matching, other, tried);
        }
        if (!found) continue;
        matching->source_of[cell] = source;
        return true;
    }
    return false;
}

static bool find_sources(Matching *matching) {
    for (int cell = 0; cell < ASH_GRID_CELLS; cell++) matching->source_of[cell] = NO_SOURCE;
    for (int cell = 0; cell < ASH_GRID_CELLS; cell++) {
        bool tried[MAX_SOURCES] = {0};
        if (matching->recipe->ingredients[cell] && !find_source(matching, cell, tried))
            return false;
    }
    return true;
}

/* What a grid makes */

static bool lies_at(const Matching *grid, int left, int top, bool mirrored) {
    const AshRecipe *recipe = grid->recipe;
    for (int i = 0; i < recipe->width * recipe->height; i++) {
        int x = i % recipe->width, y = i / recipe->width;
        int cell = (top + y) * ASH_GRID_SIDE + left + (mirrored ? recipe->width - 1 - x : x);
        const char *ingredient = recipe->ingredients[i];
        if (ingredient && !ash_item_fits(grid->items[cell], ingredient)) return false;
    }
    return true;
}

/* The grid has as many full cells as the recipe has ingredients. */
static bool lies_in(Matching grid) {
    const AshRecipe *recipe = grid.recipe;
    if (recipe->kind == ASH_RECIPE_SHAPELESS) return find_sources(&grid);
    for (int top = 0; top + recipe->height <= ASH_GRID_SIDE; top++) {
        for (int left = 0; left + recipe->width <= ASH_GRID_SIDE; left++) {
            if (lies_at(&grid, left, top, false) || lies_at(&grid, left, top, true)) return true;
        }
    }
    return false;
}

const AshRecipe *crafting_match(const AshContent *content, const Stack *grid) {
    Matching matching = {0};
    add_sources(&matching, content, grid, ASH_GRID_CELLS, 1);
    for (int i = ash_recipe_count(content) - 1; i >= 0; i--) {
        const AshRecipe *recipe = matching.recipe = ash_recipe_at(content, i);
        int surplus = 0;
        for (int cell = 0; cell < ASH_GRID_CELLS; cell++) {
            surplus += (grid[cell].count > 0) - (recipe->ingredients[cell] != NULL);
        }
        if (recipe->kind != ASH_RECIPE_SMELTED && surplus == 0 && lies_in(matching)) return recipe;
    }
    return NULL;
}

const AshRecipe *crafting_smelted(const AshContent *content, const Stack *stack) {
    const AshItemInfo *item = stack_info(content, stack);
    for (int i = ash_recipe_count(content) - 1; item && i >= 0; i--) {
        const AshRecipe *recipe = ash_recipe_at(content, i);
        if (recipe->kind == ASH_RECIPE_SMELTED && ash_item_fits(item, recipe->ingredients[0])) {
            return recipe;
        }
    }
    return NULL;
}

/* From the pockets */

bool crafting_has_ingredients(const Inventory *inventory, const AshContent *content,
                              const AshRecipe *recipe) {
    Matching matching = {.recipe = recipe};
    add_sources(&matching, content, inventory->slots, INVENTORY_SLOTS, ASH_GRID_CELLS);
    add_sources(&matching, content, inventory->grid, ASH_GRID_CELLS, ASH_GRID_CELLS);
    return find_sources(&matching);
}

/* Empties the grid, and moves one set of ingredients into it. */
static bool lay_first_set(Inventory *inventory, const AshContent *content,
                          const AshRecipe *recipe) {
    if (!inventory_stow_grid(inventory, content)) return false;
    Matching matching = {.recipe = recipe};
    add_sources(&matching, content, inventory->slots, INVENTORY_SLOTS, ASH_GRID_CELLS);
    if (!find_sources(&matching)) return false;
    for (int i = 0; i < ASH_GRID_CELLS; i++) {
        if (!recipe->ingredients[i]) continue;
        Stack *cell = &inventory->grid[i / recipe->width * ASH_GRID_SIDE + i % recipe->width];
        stack_move(content, &inventory->slots[matching.source_of[i]], cell, 1);
    }
    return true;
}

static bool lay_next_set(Inventory *inventory, const AshContent *content) {
    for (Stack *cell = inventory->grid; cell < inventory->grid + ASH_GRID_CELLS; cell++) {
        bool added = cell->count == 0;
        for (int slot = 0; !added && slot < INVENTORY_SLOTS; slot++) {
            added = stack_move(content, &inventory->slots[slot], cell, 1) > 0;
        }
        if (!added) return false;
    }
    return true;
}

bool crafting_lay_out(Inventory *inventory, const AshContent *content, const AshRecipe *recipe) {
    Inventory trial = *inventory;
    bool is_there = crafting_match(content, trial.grid) == recipe;
    bool laid = is_there ? lay_next_set(&trial, content) : lay_first_set(&trial, content, recipe);
    if (laid) *inventory = trial;
    return laid;
}

bool crafting_make(Inventory *inventory, const AshContent *content, const AshRecipe *recipe) {
    Inventory trial = *inventory;
    if (!lay_first_set(&trial, content, recipe)) return false;
    memset(trial.grid, 0, sizeof trial.grid);
    bool made = inventory_put(&trial, content, recipe->result->name, recipe->count);
    if (made) *inventory = trial;
    return made;
}

Needs crafting_needs(const AshRecipe *recipe) {
    Needs needs = {0};
    for (int cell = 0; cell < ASH_GRID_CELLS; cell++) {
        const char *ingredient = recipe->ingredients[cell];
        if (!ingredient) continue;
        int known = 0;
        while (known < needs.count && strcmp(needs.ingredients[known], ingredient) != 0) known++;
        if (known == needs.count) needs.ingredients[needs.count++] = ingredient;
        needs.counts[known]++;
    }
    return needs;
}
