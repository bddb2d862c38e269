/* What a cell is about to do. That follows from the blocks within one cell of it, and from nothing
 * else: a flowing liquid is as deep as its neighbours make it, so one rule fills and drains it. */
#ifndef WORLD_UPDATES_RULES_H
#define WORLD_UPDATES_RULES_H

#include "world/updates_batch.h"

typedef enum ReactionKind {
    REACTION_NONE,
    REACTION_FLOW,   /* it becomes `block`: a liquid, or air */
    REACTION_HARDEN, /* it becomes `block` */
    REACTION_HARDEN_BELOW,
    REACTION_FALL,
    REACTION_BREAK,
} ReactionKind;

typedef struct Reaction {
    ReactionKind kind;
    AshBlock block;
    int pace; /* steps */
} Reaction;

/* The cell must be within the world. */
Reaction rules_reaction(Batch *batch, AshCell cell);

/* Whether a block may react though no liquid is beside it and an opaque block is under it. */
bool rules_is_restless(const AshContent *content, AshBlock block);

/* Whether a block can fall into this cell. */
bool rules_gives_way(Batch *batch, AshCell cell);

/* What fills the cell that a falling block leaves, when it has displaced `displaced`. */
AshBlock rules_backfill(Batch *batch, AshCell cell, AshBlock displaced);

static inline const Motion *motion_of(const AshContent *content, AshBlock block) {
    return &content->motions[content->blocks.states[block].type];
}

static inline AshCell cell_above(AshCell cell, int blocks) {
    return (AshCell){cell.x, cell.y + blocks, cell.z};
}

enum { LEVEL_SIDE_COUNT = 4 };

static inline AshCell cell_level_with(AshCell cell, int side) {
    int step = side % 2 ? -1 : 1;
    return (AshCell){cell.x + (side < 2 ? step : 0), cell.y, cell.z + (side < 2 ? 0 : step)};
}

#endif
