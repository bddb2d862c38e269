/* The public questions about blocks, and the rules by which a player places them. */
#include <math.h>

#include "content/block_type.h"
#include "content/content.h"

int ash_block_count(const AshContent *content) {
    return content->blocks.state_count;
}

const AshBlockInfo *ash_block_info(const AshContent *content, AshBlock block) {
    return &content->infos[block];
}

bool ash_block_find(const AshContent *content, const char *name, AshBlock *block, AshError *error) {
    return block_table_find(&content->blocks, name, block, error);
}

const AshBlock *ash_block_catalog(const AshContent *content, int *count) {
    *count = content->catalog_count;
    return content->catalog;
}

const char *ash_block_state(const AshContent *content, AshBlock block, const char *state) {
    return type_get_state(block_type_of(&content->blocks, block), block, state);
}

AshBlock ash_block_with_state(const AshContent *content, AshBlock block, const char *state,
                              const char *value) {
    type_set_state(block_type_of(&content->blocks, block), &block, state, value, NULL);
    return block;
}

/* Placing */

static int nearest_facing(double yaw) {
    int turns = (int)lround(fmod(yaw, 360) / 90) % FACING_COUNT;
    return (turns + FACING_COUNT) % FACING_COUNT;
}

/* Whether a point lies in the half of its cell that is towards `side`. */
static bool is_towards(AshVec3 point, AshSide side) {
    double coordinate = (double[]){point.x, point.y, point.z}[side / 2];
    double within = coordinate - floor(coordinate);
    return side % 2 ? within < 0.5 : within > 0.5;
}

AshBlock ash_block_to_place(const AshContent *content, AshBlock block, AshSide side, AshVec3 hit,
                            double yaw) {
    static const uint8_t axis_values[] = {1, 0, 2};
    const BlockType *type = block_type_of(&content->blocks, block);
    if (type_has_state(type, STATE_MOUNT) && side == ASH_DOWN) return ASH_AIR;

    /* Every state is worked out here, and the type takes the ones that it has. */
    StateValues values = {0};
    int ahead = nearest_facing(yaw), behind = (ahead + 2) % FACING_COUNT;
    values.of[STATE_AXIS] = axis_values[side / 2 % 3];
    values.of[STATE_FACING] = (uint8_t)(type->shape == SHAPE_STAIRS ? ahead : behind);
    values.of[STATE_HALF] = side == ASH_DOWN || (side != ASH_UP && is_towards(hit, ASH_UP));
    values.of[STATE_HINGE] = is_towards(hit, facing_side(ahead + 1));
    for (int facing = 0; facing < FACING_COUNT; facing++) {
        if (facing_side(facing) == side) values.of[STATE_MOUNT] = (uint8_t)(facing + 1);
    }
    return type_block(type, values);
}

AshBlock ash_block_merged(const AshContent *content, AshBlock block, AshBlock other) {
    const BlockType *type = block_type_of(&content->blocks, block);
    return block != other && type == block_type_of(&content->blocks, other) ? type->whole : ASH_AIR;
}

/* Whether a body would hit the block at the middle of this side of its cell. */
static bool is_firm_at(const BlockState *state, AshSide side) {
    float point[3] = {0.5F, 0.5F, 0.5F};
    point[side / 2] = side % 2 ? 0 : 1;
    for (int i = 0; i < state->collision_count; i++) {
        const ModelBox *box = &state->collision[i];
        bool holds = !box->needs;
        for (int axis = 0; axis < 3; axis++) {
            holds &= box->min[axis] <= point[axis] && point[axis] <= box->max[axis];
        }
        if (holds) return true;
    }
    return false;
}

bool ash_block_is_held_by(const AshContent *content, AshBlock block, AshBlock neighbour) {
    const AshBlockInfo *info = &content->infos[block];
    if (info->support == ASH_SIDE_COUNT) return true;
    bool is_same_type = content->infos[neighbour].plain == info->plain;
    if (info->support == info->partner_side) return is_same_type;
    if (is_same_type && block_type_of(&content->blocks, block)->support == SUPPORT_SOLID_OR_SAME) {
        return true;
    }
    return is_firm_at(&content->blocks.states[neighbour], info->support ^ 1);
}
