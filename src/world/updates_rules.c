#include "world/updates_rules.h"

#include "content/block_type.h"

static const AshContent *content_of(const Batch *batch) {
    return batch->world->recipe.content;
}

/* Air above and below the world. */
static AshBlock block_at(Batch *batch, AshCell cell) {
    return cell.y < ASH_MIN_Y || cell.y > ASH_MAX_Y ? ASH_AIR : batch_get(batch, cell);
}

/* Liquids */

/* The source block of a liquid, or ASH_AIR for any other block. The level is a liquid's only state,
 * so its blocks are numbered by level from there. */
static AshBlock source_of(const AshContent *content, AshBlock block) {
    return block_has(&content->blocks, block, BLOCK_LIQUID) ? content->infos[block].plain : ASH_AIR;
}

/* Any spread uses the whole range of levels. These two are each other's inverse. */
static int level_at_distance(const Motion *motion, int distance) {
    return distance * LIQUID_LEVELS / (motion->spread + 1);
}

static int distance_at_level(const Motion *motion, int level) {
    return (level * (motion->spread + 1) + LIQUID_LEVELS - 1) / LIQUID_LEVELS;
}

/* A liquid runs sideways only where it cannot run down. A lake's upper layers rest on its lower
 * ones, but a stream that reaches a lake ends there. */
static bool spreads(Batch *batch, AshCell cell, AshBlock liquid) {
    const AshContent *content = content_of(batch);
    if (cell.y == ASH_MIN_Y) return true;
    AshBlock source = source_of(content, liquid), below = batch_get(batch, cell_above(cell, -1));
    if (source_of(content, below) == source) return liquid == source && below == source;
    return !motion_of(content, below)->washable;
}

/* What runs into a cell from above or the sides, or ASH_AIR. A cell that holds a liquid takes
 * `only` that; an empty one takes the deepest. */
static AshBlock inflow(Batch *batch, AshCell cell, AshBlock only) {
    const AshContent *content = content_of(batch);
    AshBlock falling = source_of(content, block_at(batch, cell_above(cell, 1)));
    if (falling && (!only || falling == only)) return (AshBlock)(falling + 1);

    AshBlock best = ASH_AIR;
    int best_level = LIQUID_LEVELS;
    for (int side = 0; side < LEVEL_SIDE_COUNT; side++) {
        AshCell beside = cell_level_with(cell, side);
        AshBlock block = batch_get(batch, beside), source = source_of(content, block);
        if (!source || (only && source != only) || !spreads(batch, beside, block)) continue;
        const Motion *motion = motion_of(content, block);
        bool is_fed_from_above =
            source_of(content, block_at(batch, cell_above(beside, 1))) == source;
        int distance = is_fed_from_above ? 0 : distance_at_level(motion, block - source);
        int level = level_at_distance(motion, distance + 1);
        if (level >= best_level) continue;
        best_level = level;
        best = (AshBlock)(source + level);
    }
    return best;
}

/* A liquid hardens where the other touches it, but hardens the other if it lies on top. */
static Reaction meet(Batch *batch, AshCell cell, const Motion *motion) {
    for (int i = 0; i < motion->meeting_count; i++) {
        Meeting meeting = motion->meetings[i];
        Reaction reaction = {REACTION_NONE, meeting.product, 1};
        for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
            AshBlock other = block_at(batch, ash_cell_beside(cell, side));
            if (source_of(content_of(batch), other) != meeting.liquid) continue;
            reaction.kind = side == ASH_DOWN ? REACTION_HARDEN_BELOW : REACTION_HARDEN;
            if (side != ASH_DOWN) break;
        }
        if (reaction.kind) return reaction;
    }
    return (Reaction){0};
}

static Reaction react_as_liquid(Batch *batch, AshCell cell, AshBlock block) {
    const Motion *motion = motion_of(content_of(batch), block);
    Reaction meeting = meet(batch, cell, motion);
    AshBlock source = source_of(content_of(batch), block);
    if (meeting.kind || block == source) return meeting;
    AshBlock next = inflow(batch, cell, source);
    return (Reaction){next == block ? REACTION_NONE : REACTION_FLOW, next, motion->pace};
}

/* Other blocks */

bool rules_gives_way(Batch *batch, AshCell cell) {
    if (cell.y < ASH_MIN_Y) return false;
    AshBlock block = batch_get(batch, cell);
    return motion_of(content_of(batch), block)->washable || source_of(content_of(batch), block);
}

/* A lake closes over what sinks in it. */
AshBlock rules_backfill(Batch *batch, AshCell cell, AshBlock displaced) {
    if (source_of(content_of(batch), displaced) != displaced) return ASH_AIR;
    for (int side = 0; side < LEVEL_SIDE_COUNT; side++) {
        if (batch_get(batch, cell_level_with(cell, side)) == displaced) return displaced;
    }
    return ASH_AIR;
}

static bool has_lost_support(Batch *batch, AshCell cell, AshBlock block) {
    AshSide side = content_of(batch)->infos[block].support;
    if (side == ASH_SIDE_COUNT) return false;
    return !ash_block_is_held_by(content_of(batch), block,
                                 block_at(batch, ash_cell_beside(cell, side)));
}

Reaction rules_reaction(Batch *batch, AshCell cell) {
    const AshContent *content = content_of(batch);
    AshBlock block = batch_get(batch, cell);
    const Motion *motion = motion_of(content, block);
    if (source_of(content, block)) return react_as_liquid(batch, cell, block);
    if (motion->falls && rules_gives_way(batch, cell_above(cell, -1))) {
        return (Reaction){REACTION_FALL, block, motion->pace};
    }
    if (has_lost_support(batch, cell, block)) return (Reaction){REACTION_BREAK, ASH_AIR, 1};
    AshBlock liquid = motion->washable ? inflow(batch, cell, ASH_AIR) : ASH_AIR;
    if (!liquid) return (Reaction){0};
    return (Reaction){REACTION_FLOW, liquid, motion_of(content, liquid)->pace};
}

bool rules_is_restless(const AshContent *content, AshBlock block) {
    AshBlock source = source_of(content, block);
    if (source) return block != source || motion_of(content, block)->meeting_count > 0;
    return content->infos[block].support != ASH_SIDE_COUNT;
}
