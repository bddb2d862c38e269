/* The player's hand: what it points at, what it holds, and when it acts.
 *
 * A press acts at once. A held button acts again after a rest, or as soon after that as it can. */
#include "ashlar/content.h"
#include "game/building.h"
#include "game/state.h"
#include "game/vector.h"

enum { REACH_BLOCKS = 6, REPEAT_STEPS = 15, SWING_STEPS = 14 };

static bool find_target(Game *game, AshVec3 eye, AshRayHit *target) {
    if (game->player.mode == MODE_SPECTATOR || game->flight.playing) return false;
    AshWorld *world = game->desc.world;
    AshVec3 direction = ash_direction(game->player.yaw, game->player.pitch);
    AshVec3 end = vector_add(eye, vector_scale(direction, REACH_BLOCKS));
    /* The margin holds a placed block and that block's own neighbours. */
    if (game->desc.never_wait && !ash_world_is_loaded(world, cells_round(eye, end, 3)))
        return false;
    return ash_world_ray(world, eye, direction, REACH_BLOCKS, target);
}

bool game_target(Game *game, AshRayHit *target) {
    return find_target(game, game_camera(game).position, target);
}

AshBlock game_held_block(const Game *game) {
    const AshContent *content = ash_world_content(game->desc.world);
    const Stack *held = inventory_held(&game->inventory);
    AshBlock block = ASH_AIR;
    if (held->count == 0 || !ash_block_find(content, held->item, &block, NULL)) return ASH_AIR;
    return ash_block_info(content, block)->placeholder ? ASH_AIR : block;
}

void game_pick_block(Game *game) {
    AshRayHit target;
    if (!game_target(game, &target)) return;
    const AshBlockInfo *info = ash_block_info(ash_world_content(game->desc.world), target.block);
    if (!info->placeholder) inventory_pick(&game->inventory, info->type);
}

double game_arm_swing(const Game *game) {
    if (game->hand.swing_steps == 0) return 0;
    return fmax(1 - (game->hand.swing_steps - 1 + game->drawn_behind) / SWING_STEPS, 0);
}

/* A door turns once for each press. Sneaking builds against it instead. */
static bool use(Game *game, const AshRayHit *target) {
    AshWorld *world = game->desc.world;
    const Actions *actions = &game->actions;
    if (building_has_use(world, target->block) && !action_is_active(actions, ACTION_SNEAK)) {
        return action_is_pressed(actions, ACTION_USE) && building_use(world, target->cell);
    }
    AshBlock block = game_held_block(game);
    return block != ASH_AIR && building_place(world, &game->player, target, block);
}

static bool act(Game *game, GameAction action) {
    AshRayHit target;
    if (!find_target(game, player_eye(&game->player), &target)) return false;
    if (action == ACTION_USE) return use(game, &target);
    return building_break(game->desc.world, target.cell);
}

void hand_step(Game *game) {
    Hand *hand = &game->hand;
    if (hand->rest_steps > 0) hand->rest_steps--;
    if (hand->swing_steps > 0) hand->swing_steps--;
    if (game->player.mode == MODE_SPECTATOR) return;

    for (GameAction action = ACTION_BREAK; action <= ACTION_USE; action++) {
        bool pressed = action_is_pressed(&game->actions, action);
        bool repeats = action_is_active(&game->actions, action) && hand->rest_steps == 0;
        if (!pressed && !repeats) continue;
        bool acted = act(game, action);
        if (acted) hand->rest_steps = REPEAT_STEPS;
        if (acted || (pressed && action == ACTION_BREAK)) hand->swing_steps = SWING_STEPS;
    }
}
