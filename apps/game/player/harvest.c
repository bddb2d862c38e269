#include "game/player/harvest.h"

#include "ashlar/content.h"
#include "ashlar/vector.h"
#include "game/state.h"

/* How many times longer a block takes without the tool that it needs. */
static const double UNFIT_SLOWNESS = 3;

static bool suits(const AshBlockRules *rules, const AshItemInfo *tool) {
    return tool && tool->tool && rules->tool && strcmp(tool->tool, rules->tool) == 0;
}

bool harvest_yields(const AshContent *content, AshBlock block, const AshItemInfo *tool) {
    const AshBlockRules *rules = ash_block_rules(content, block);
    return rules->tier == 0 || (suits(rules, tool) && tool->tier >= rules->tier);
}

double harvest_seconds(const AshContent *content, AshBlock block, const AshItemInfo *tool) {
    double seconds = ash_block_info(content, block)->break_seconds;
    if (suits(ash_block_rules(content, block), tool)) seconds /= tool->speed;
    return harvest_yields(content, block, tool) ? seconds : seconds * UNFIT_SLOWNESS;
}

void harvest_drop(Game *game, AshCell cell, AshBlock block) {
    const AshBlockInfo *info = ash_block_info(game_content(game), block);
    const AshBlockRules *rules = ash_block_rules(game_content(game), block);
    /* A block of a missing pack becomes an item again when the pack is back. */
    if (info->placeholder) game_drop_items(game, info->type, 1, ash_cell_center(cell));
    for (int i = 0; i < rules->drop_count; i++) {
        const AshDrop *drop = &rules->drops[i];
        if (game_roll(game) >= drop->chance) continue;
        int count = drop->least + (int)(game_roll(game) * (drop->most - drop->least + 1));
        game_drop_items(game, drop->item->name, count, ash_cell_center(cell));
    }
}

void harvest_wear_tool(Game *game) {
    const AshItemInfo *tool = game_held_item(game);
    if (!tool || tool->uses == 0 || game->mode != MODE_SURVIVAL) return;
    Stack *held = game_held_stack(game);
    if (++held->wear < tool->uses) return;
    held->wear = 0;
    stack_consume(held, 1);
    announce_item(game, EVENT_WORN_OUT, tool->name, 1);
}
