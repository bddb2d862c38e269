#include "world/recipe.h"

#include "base/files.h"
#include "world/places.h"

bool recipe_load_content(Recipe *recipe, const WorldInfo *info, AshError *error) {
    AshNames present = places_packs(info);
    ContentDesc desc = {.packs = (const char *const *)present.items,
                        .pack_count = present.count,
                        .kept_names = (const char *const *)info->block_names.items,
                        .kept_count = info->block_names.count};
    recipe->content = content_load(&desc, error);
    ash_names_free(&present);
    return recipe->content != NULL;
}

bool recipe_load_terrain(Recipe *recipe, WorldInfo *info, AshError *error) {
    const BlockTable *table = &recipe->content->blocks;
    recipe->terrain = terrain_create(info->preset, info->seed, table, error);
    if (!recipe->terrain) return false;
    if (recipe->generator.function) {
        return terrain_use_generator(recipe->terrain, &recipe->generator, error);
    }
    int count = 0;
    const AshBlock *blocks = terrain_blocks(recipe->terrain, &count);
    for (int i = 0; i < count; i++)
        names_add_once(&info->block_names, table->states[blocks[i]].name);
    return true;
}

void recipe_free(Recipe *recipe) {
    if (recipe->terrain) terrain_free(recipe->terrain);
    if (recipe->content) content_free(recipe->content);
    *recipe = (Recipe){0};
}

Column *recipe_make_column(const Recipe *recipe, Store *store, TerrainScratch *scratch,
                           ColumnPos pos, AshError *damage) {
    const BlockTable *table = &recipe->content->blocks;
    Column *column = column_create(pos);
    terrain_generate(recipe->terrain, scratch, column);
    if (store_load_column(store, table, column, damage)) damage->message[0] = '\0';
    column_find_sky(column, table);
    return column;
}
