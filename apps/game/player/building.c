#include "game/player/building.h"

#include "ashlar/content.h"
#include "ashlar/placement.h"
#include "game/player/harvest.h"
#include "game/state.h"

static const AshBlockInfo *info_of(const AshWorld *world, AshBlock block) {
    return ash_block_info(ash_world_content(world), block);
}

static bool has_partner(const AshBlockInfo *info) {
    return info->partner_side != ASH_SIDE_COUNT;
}

/* Whether the other half of the block at `cell` is in its place. */
static bool partner_is_there(AshWorld *world, AshCell cell, const AshBlockInfo *info) {
    if (!has_partner(info)) return false;
    AshBlock beside = ash_world_get(world, ash_cell_beside(cell, info->partner_side));
    const AshBlockInfo *other = info_of(world, beside);
    return other->plain == info->plain && other->partner_side == (info->partner_side ^ 1);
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

/* Sets a block and, unless `side` is ASH_SIDE_COUNT, its partner on that side. */
static bool change(Game *game, AshCell cell, AshBlock block, AshSide side, AshBlock partner) {
    AshWorld *world = game->desc.world;
    ash_world_begin_edit(world);
    bool changed = ash_world_set(world, cell, block, NULL) > 0;
    if (changed && side != ASH_SIDE_COUNT) {
        ash_world_set(world, ash_cell_beside(cell, side), partner, NULL);
        drop_dependants(game, ash_cell_beside(cell, side));
    }
    if (changed) drop_dependants(game, cell);
    ash_world_end_edit(world);
    return changed;
}

static void follow_breaking(Game *game, GameEvent event, bool yields) {
    containers_spill(game, event.cell);
    if (yields && game->player.mode == MODE_SURVIVAL) harvest_drop(game, event.cell, event.block);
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
    const AshBlockInfo *info = info_of(world, event.block);
    AshSide side = partner_is_there(world, cell, info) ? info->partner_side : ASH_SIDE_COUNT;
    if (!change(game, cell, ASH_AIR, side, ASH_AIR)) return false;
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
    AshSide side = partner_is_there(world, cell, info) ? info->partner_side : ASH_SIDE_COUNT;
    if (!change(game, cell, info->used, side, info_of(world, info->used)->partner)) return false;
    game_announce(game, block_event(EVENT_BLOCK_TURNED, cell, info->used));
    return true;
}

bool building_place_held(Game *game, const AshRayHit *target) {
    AshWorld *world = game->desc.world;
    AshPlacement place;
    if (!ash_world_plan_placement(world, target, game_held_block(game), game->player.yaw,
                                  player_bounds(&game->player), &place)) {
        return false;
    }
    const AshBlockInfo *info = info_of(world, place.block);
    if (!change(game, place.cell, place.block, info->partner_side, info->partner)) return false;
    if (game->player.mode == MODE_SURVIVAL) stack_consume(game_held_stack(game), 1);
    game_announce(game, block_event(EVENT_BLOCK_PLACED, place.cell, place.block));
    return true;
}
