#include "game/player/building.h"

#include "ashlar/content.h"
#include "ashlar/placement.h"
#include "game/player/harvest.h"
#include "game/state.h"

static const AshBlockInfo *info_of(const AshWorld *world, AshBlock block) {
    return ash_block_info(ash_world_content(world), block);
}

/* Breaks whatever leaned on the block that was at `cell`, and is not held by the one there now. */
static void drop_dependants(Game *game, AshCell cell) {
    AshWorld *world = game->desc.world;
    for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
        AshCell beside = ash_cell_beside(cell, side);
        AshBlock block = ash_world_get(world, beside);
        if (info_of(world, block)->support != (side ^ 1)) continue;
        if (!ash_world_supports(world, beside, block)) game_break_block(game, beside);
    }
}

/* One step of undo, with the other half of a door and whatever loses its support. */
static bool change(Game *game, AshCell cell, AshBlock block) {
    AshWorld *world = game->desc.world;
    AshSide other_half = info_of(world, ash_world_get(world, cell))->partner_side;
    ash_world_begin_edit(world);
    bool changed = ash_world_set_with_partner(world, cell, block);
    if (changed && other_half != ASH_SIDE_COUNT)
        drop_dependants(game, ash_cell_beside(cell, other_half));
    if (changed) drop_dependants(game, cell);
    ash_world_end_edit(world);
    return changed;
}

static void follow_breaking(Game *game, GameEvent event, bool yields) {
    containers_spill(game, event.cell);
    if (yields && game->mode == MODE_SURVIVAL) harvest_drop(game, event.cell, event.block);
    game_announce(game, event);
}

void building_update_blocks(Game *game) {
    game->block_events = ash_world_update(game->desc.world, game->desc.never_wait);
    for (int i = 0; i < game->block_events.count; i++) {
        AshBlockEvent update = game->block_events.items[i];
        if (update.kind != ASH_BLOCK_BROKE) continue;
        GameEvent event = block_event(EVENT_BLOCK_BROKEN, update.cell, update.block);
        event.cause = "by a block update";
        /* The two halves of a door break in turn, and are one item. */
        follow_breaking(game, event,
                        info_of(game->desc.world, update.block)->partner_side != ASH_DOWN);
    }
}

static bool break_block(Game *game, AshCell cell, const AshItemInfo *tool, bool yields) {
    AshWorld *world = game->desc.world;
    GameEvent event = block_event(EVENT_BLOCK_BROKEN, cell, ash_world_get(world, cell));
    event.item = tool ? tool->name : NULL;
    if (!change(game, cell, ASH_AIR)) return false;
    follow_breaking(game, event, yields);
    return true;
}

bool building_break(Game *game, AshCell cell) {
    const AshItemInfo *tool = game_held_item(game);
    AshBlock block = ash_world_get(game->desc.world, cell);
    return break_block(game, cell, tool, harvest_yields(game_content(game), block, tool));
}

bool game_break_block(Game *game, AshCell cell) {
    return break_block(game, cell, NULL, true);
}

bool building_use(Game *game, AshCell cell) {
    AshWorld *world = game->desc.world;
    const AshBlockInfo *info = info_of(world, ash_world_get(world, cell));
    if (!change(game, cell, info->used)) return false;
    game_announce(game, block_event(EVENT_BLOCK_TURNED, cell, info->used));
    return true;
}

bool building_place_held(Game *game, const AshRayHit *target) {
    AshWorld *world = game->desc.world;
    AshPlacement place;
    if (!ash_world_plan_placement(world, target, game_held_block(game), game->player.yaw,
                                  ash_walker_bounds(&game->player), &place)) {
        return false;
    }
    if (!change(game, place.cell, place.block)) return false;
    if (game->mode == MODE_SURVIVAL) stack_consume(game_held_stack(game), 1);
    game_announce(game, block_event(EVENT_BLOCK_PLACED, place.cell, place.block));
    return true;
}
