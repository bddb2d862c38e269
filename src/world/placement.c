/* Where a held block goes, and which way it faces, when a player puts it against another. */
#include "ashlar/placement.h"

#include "ashlar/content.h"
#include "ashlar/vector.h"

static const AshBlockInfo *info_of(const AshWorld *world, AshBlock block) {
    return ash_block_info(ash_world_content(world), block);
}

bool ash_world_supports(AshWorld *world, AshCell cell, AshBlock block) {
    AshSide side = info_of(world, block)->support;
    if (side == ASH_SIDE_COUNT) return true;
    AshBlock neighbour = ash_world_get(world, ash_cell_beside(cell, side));
    return ash_block_is_held_by(ash_world_content(world), block, neighbour);
}

static bool has_room(AshWorld *world, AshBounds body, AshCell cell, AshBlock block) {
    return ash_world_check_box((AshBox){cell, cell}, NULL) &&
           info_of(world, ash_world_get(world, cell))->replaceable &&
           !ash_world_would_overlap(world, body, cell, block);
}

static bool fits(AshWorld *world, AshBounds body, AshCell cell, AshBlock block) {
    const AshBlockInfo *info = info_of(world, block);
    return block != ASH_AIR && has_room(world, body, cell, block) &&
           ash_world_supports(world, cell, block) &&
           (info->partner_side == ASH_SIDE_COUNT ||
            has_room(world, body, ash_cell_beside(cell, info->partner_side), info->partner));
}

/* Makes a cube of the slab at `cell`, if `half` is the half that it lacks. */
static bool complete_slab(AshWorld *world, AshBounds body, AshCell cell, AshBlock half,
                          AshPlacement *placement) {
    AshBlock cube = ash_block_merged(ash_world_content(world), ash_world_get(world, cell), half);
    *placement = (AshPlacement){cell, cube};
    return cube != ASH_AIR && !ash_world_would_overlap(world, body, cell, cube);
}

bool ash_world_plan_placement(AshWorld *world, const AshRayHit *target, AshBlock held, double yaw,
                              AshBounds body, AshPlacement *placement) {
    const AshContent *content = ash_world_content(world);
    bool overwrites = info_of(world, target->block)->replaceable;
    AshCell cell = overwrites ? target->cell : ash_cell_beside(target->cell, target->side);
    AshSide side = overwrites ? ASH_UP : target->side;
    AshVec3 point = ash_vec3_add(ash_cell_corner(target->cell), target->point);

    AshBlock turned = ash_block_to_place(content, held, side, point, yaw);
    if (side == ASH_UP || side == ASH_DOWN) {
        /* A slab's open face is in the middle of its cell, and the other half goes beyond it. */
        AshBlock half = ash_block_to_place(content, held, side ^ 1, point, yaw);
        if (complete_slab(world, body, target->cell, half, placement)) return true;
    }
    if (complete_slab(world, body, cell, turned, placement)) return true;
    /* A torch that the clicked face cannot hold stands on the floor instead. */
    if (turned == ASH_AIR || !ash_world_supports(world, cell, turned)) {
        turned = ash_block_to_place(content, held, ASH_UP, point, yaw);
    }
    *placement = (AshPlacement){cell, turned};
    return fits(world, body, cell, turned);
}

/* Whether the other half of the block at `cell` is in its place. */
static bool has_its_partner(AshWorld *world, AshCell cell, const AshBlockInfo *info) {
    if (info->partner_side == ASH_SIDE_COUNT) return false;
    AshBlock beside = ash_world_get(world, ash_cell_beside(cell, info->partner_side));
    const AshBlockInfo *other = info_of(world, beside);
    return other->plain == info->plain && other->partner_side == (info->partner_side ^ 1);
}

bool ash_world_set_with_partner(AshWorld *world, AshCell cell, AshBlock block) {
    const AshBlockInfo *before = info_of(world, ash_world_get(world, cell));
    const AshBlockInfo *after = info_of(world, block);
    bool was_whole = has_its_partner(world, cell, before);
    /* Turning a lone half must not overwrite what has taken the place of the other. */
    bool gets_partner =
        after->partner_side != ASH_SIDE_COUNT && (was_whole || after->plain != before->plain);
    ash_world_begin_edit(world);
    bool changed = ash_world_set(world, cell, block, NULL) > 0;
    if (changed && was_whole && after->partner_side != before->partner_side) {
        ash_world_set(world, ash_cell_beside(cell, before->partner_side), ASH_AIR, NULL);
    }
    if (changed && gets_partner) {
        ash_world_set(world, ash_cell_beside(cell, after->partner_side), after->partner, NULL);
    }
    ash_world_end_edit(world);
    return changed;
}
