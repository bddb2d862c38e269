/* A survival player can get every listed item from what the default world gives, but for a few. */
#include <string.h>

#include "ashlar/content.h"
#include "ashlar/creatures.h"
#include "game/items/crafting.h"
#include "game/player/harvest.h"
#include "game/sandbox.h"

static const char *const CREATIVE_ONLY[] = {"bedrock",  "water",       "lava",        "fire",
                                            "coal_ore", "diamond_ore", "emerald_ore", NULL};

/* What a preset is made of without saying so, and the keys under which it names further blocks. */
static const char *const USUAL_BLOCKS[] = {"stone", "log", "leaves", NULL};
static const char *const BLOCK_KEYS[] = {"block", "trunk", "leaves", "sea_surface", NULL};
static const char *const BLOCK_TABLES[] = {"ores", "plants", NULL};

enum { MAX_ITEMS = 1024 };

/* By the index of an item. */
typedef struct Reach {
    const AshContent *content;
    bool is_in_world[MAX_ITEMS], is_had[MAX_ITEMS];
    bool has_grown;
} Reach;

static bool is_among(const char *const *names, const char *name) {
    while (name && *names && strcmp(*names, name) != 0) names++;
    return name && *names;
}

static int index_of(const Reach *reach, const AshItemInfo *item) {
    int index = 0;
    while (ash_item_at(reach->content, index) != item) index++;
    return index;
}

static void note_block(Reach *reach, const char *name) {
    const AshItemInfo *item = ash_item_find(reach->content, name, NULL);
    if (item) reach->is_in_world[index_of(reach, item)] = true;
}

static void note_blocks_under(Reach *reach, AshJson *parent) {
    for (int i = 0; i < ash_json_count(parent); i++) {
        AshJson *member = ash_json_at(parent, i);
        const char *key = ash_json_key(member);
        if (is_among(BLOCK_TABLES, ash_json_key(parent))) note_block(reach, key);
        if (is_among(BLOCK_KEYS, key)) note_block(reach, ash_json_string(member, NULL, ""));
        note_blocks_under(reach, member);
    }
}

static void gain(Reach *reach, const AshItemInfo *item) {
    int index = index_of(reach, item);
    reach->has_grown |= !reach->is_had[index];
    reach->is_had[index] = true;
}

static void gain_drops(Reach *reach, const AshDrop *drops, int count) {
    for (int i = 0; i < count; i++) {
        if (drops[i].chance > 0 && drops[i].most > 0) gain(reach, drops[i].item);
    }
}

static bool has(const Reach *reach, const char *ingredient) {
    for (int i = 0; i < ash_item_count(reach->content); i++) {
        if (reach->is_had[i] && ash_item_fits(ash_item_at(reach->content, i), ingredient))
            return true;
    }
    return false;
}

static void dig(Reach *reach, AshBlock block) {
    const AshContent *content = reach->content;
    bool yields = harvest_yields(content, block, NULL);
    for (int i = 0; i < ash_item_count(content); i++) {
        yields |= reach->is_had[i] && harvest_yields(content, block, ash_item_at(content, i));
    }
    if (!yields || harvest_seconds(content, block, NULL) < 0) return;
    const AshBlockRules *rules = ash_block_rules(content, block);
    gain_drops(reach, rules->drops, rules->drop_count);
}

static void craft(Reach *reach, const AshRecipe *recipe) {
    if (recipe->kind == ASH_RECIPE_SMELTED && !has(reach, "furnace")) return;
    if (recipe_needs_table(recipe) && !has(reach, "crafting_table")) return;
    for (int cell = 0; cell < ASH_GRID_CELLS; cell++) {
        if (recipe->ingredients[cell] && !has(reach, recipe->ingredients[cell])) return;
    }
    gain(reach, recipe->result);
}

static void try_everything(Reach *reach) {
    const AshContent *content = reach->content;
    for (int i = 0; i < ash_item_count(content); i++) {
        if (reach->is_in_world[i]) dig(reach, ash_item_at(content, i)->block);
    }
    for (int i = 0; i < ash_creature_count(content); i++) {
        const AshCreatureInfo *kind = ash_creature_at(content, i);
        if (kind->habitat.weight > 0) gain_drops(reach, kind->drops, kind->drop_count);
    }
    for (int i = 0; i < ash_recipe_count(content); i++) craft(reach, ash_recipe_at(content, i));
}

static void every_listed_item_can_be_had_in_survival(void **state) {
    Reach reach = {.content = game_content(*state)};
    assert_in_range(ash_item_count(reach.content), 200, MAX_ITEMS);
    AshProblems problems = {0};
    AshJson *preset = ash_content_preset(reach.content, "default", &problems);
    note_blocks_under(&reach, preset);
    ash_json_free(preset);
    assert_true(ash_problems_finish(&problems, NULL));
    for (const char *const *name = USUAL_BLOCKS; *name; name++) note_block(&reach, *name);
    do {
        reach.has_grown = false;
        try_everything(&reach);
    } while (reach.has_grown);

    int wrong = 0;
    for (int i = 0; i < ash_item_count(reach.content); i++) {
        const AshItemInfo *item = ash_item_at(reach.content, i);
        if (!item->listed || reach.is_had[i] != is_among(CREATIVE_ONLY, item->name)) continue;
        print_error("%s %s\n", item->name, reach.is_had[i] ? "has a source" : "has no source");
        wrong++;
    }
    assert_int_equal(wrong, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {sandbox_test(every_listed_item_can_be_had_in_survival)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
