/* What a world is made from: its packs' content and its terrain. Any thread may read a recipe. */
#ifndef WORLD_RECIPE_H
#define WORLD_RECIPE_H

#include "store/store.h"
#include "terrain/terrain.h"

typedef struct Recipe {
    AshContent *content;
    Terrain *terrain;
    AshGenerator generator; /* set before the terrain is loaded */
} Recipe;

/* Leaves out packs whose folders are gone or withheld. Their blocks become placeholders. */
bool recipe_load_content(Recipe *recipe, const WorldInfo *info, AshError *error);

/* Call it second. Adds the terrain's blocks to the info's names. */
bool recipe_load_terrain(Recipe *recipe, WorldInfo *info, AshError *error);

void recipe_free(Recipe *recipe);

/* A column as last saved: generated, with the edited sections laid over it. It is made even if a
 * saved section is damaged; `damage` then says which, and is otherwise empty. */
Column *recipe_make_column(const Recipe *recipe, Store *store, TerrainScratch *scratch,
                           ColumnPos pos, AshError *damage);

#endif
