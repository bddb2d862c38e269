/* The player's hand: what it points at, what it holds, and when it acts.
 *
 * A press acts at once. A held button acts again after a rest, or as soon after that as it can. */
#include "ashlar/content.h"
#include "game/arithmetic.h"
#include "game/player/building.h"
#include "game/player/harvest.h"
#include "game/state.h"

enum { SWING_STEPS = 14 };

/* The rest after building, after digging a block out, and after a blow or a bite. */
enum { REPEAT_STEPS = 15, DUG_STEPS = 10, LONG_REST_STEPS = 30 };

static bool has_hand(const Game *game) {
    return game->mode != MODE_SPECTATOR && !game->flight.playing && !game_is_dead(game);
}

static bool find_target(Game *game, AshVec3 eye, AshRayHit *target) {
    if (!has_hand(game)) return false;
    AshVec3 direction = game_facing(game);
    AshVec3 end = ash_vec3_along(eye, direction, REACH_BLOCKS);
    /* The margin holds a placed block and that block's own neighbours. */
    if (!game_can_read(game, cells_round(eye, end, 3)) ||
        !ash_world_ray(game->desc.world, eye, direction, REACH_BLOCKS, target)) {
        return false;
    }
    GameEvent aim = {EVENT_AIM, eye, .direction = direction, .reach = target->distance};
    return !game_announce(game, aim);
}

bool game_target(Game *game, AshRayHit *target) {
    return find_target(game, game_eye(game).position, target);
}

Stack *game_held_stack(Game *game) {
    return &game->inventory.slots[game->inventory.selected];
}

const AshItemInfo *game_held_item(const Game *game) {
    return stack_info(game_content(game), inventory_held(&game->inventory));
}

AshBlock game_held_block(const Game *game) {
    const AshItemInfo *item = game_held_item(game);
    return item ? item->block : ASH_AIR;
}

bool game_take_in_hand(Game *game, const char *item) {
    return inventory_pick(&game->inventory, item) ||
           (game->mode != MODE_SURVIVAL &&
            inventory_lend(&game->inventory, game_content(game), item));
}

void game_pick_block(Game *game) {
    AshRayHit target;
    if (!game_target(game, &target)) return;
    const AshBlockInfo *info = ash_block_info(game_content(game), target.block);
    if (!info->placeholder) game_take_in_hand(game, info->type);
}

void game_throw_held(Game *game, int count) {
    if (game->mode == MODE_SPECTATOR || game_held_stack(game)->count == 0) return;
    drops_throw(game, game_held_stack(game), count);
    game->hand.swing_steps = SWING_STEPS;
}

double game_arm_swing(const Game *game) {
    if (game->hand.swing_steps == 0) return 0;
    return fmax(1 - (game->hand.swing_steps - 1 + game->drawn_behind) / SWING_STEPS, 0);
}

double game_dug(const Game *game, AshCell cell) {
    return ash_cell_equal(cell, game->hand.cell) ? game->hand.dug : 0;
}

static void swing(Hand *hand, int rest_steps) {
    hand->swing_steps = SWING_STEPS;
    hand->rest_steps = rest_steps;
}

/* `target` is NULL when no block is in reach. */
static GameEvent hand_event(Game *game, GameEventKind kind, const AshRayHit *target) {
    GameEvent event =
        target ? block_event(kind, target->cell, target->block) : player_event(game, kind);
    const AshItemInfo *item = game_held_item(game);
    event.item = item ? item->name : NULL;
    return event;
}

/* Using */

static bool has_use(const Game *game, AshBlock block) {
    return ash_block_info(game_content(game), block)->used != block ||
           ash_block_rules(game_content(game), block)->station != ASH_STATION_NONE;
}

static bool use_block(Game *game, const AshRayHit *target) {
    if (game_announce(game, hand_event(game, EVENT_USE_BLOCK, target))) return true;
    if (ash_block_rules(game_content(game), target->block)->station == ASH_STATION_NONE) {
        return has_use(game, target->block) && building_use(game, target->cell);
    }
    desk_open(game, target->cell);
    game_announce(game, block_event(EVENT_OPENED, target->cell, target->block));
    return true;
}

/* A door or a chest answers once for each press. Sneaking builds against it instead. */
static void use(Game *game, const AshRayHit *target) {
    Hand *hand = &game->hand;
    bool pressed = action_is_pressed(&game->actions, ACTION_USE);
    bool minds_block = target && !action_is_active(&game->actions, ACTION_SNEAK);
    if (pressed) {
        hand->use_is_spent =
            (minds_block && use_block(game, target)) ||
            (game_held_item(game) && game_announce(game, hand_event(game, EVENT_USE_ITEM, target)));
        if (hand->use_is_spent) swing(hand, REPEAT_STEPS);
    }
    if (hand->use_is_spent || (minds_block && has_use(game, target->block))) return;
    if (vitals_eat(game)) {
        swing(hand, LONG_REST_STEPS);
    } else if (target && game_held_block(game) != ASH_AIR && building_place_held(game, target)) {
        swing(hand, REPEAT_STEPS);
    }
}

/* Striking and digging */

static bool strike(Game *game, const AshRayHit *target) {
    const AshItemInfo *item = game_held_item(game);
    GameEvent event = hand_event(game, EVENT_STRIKE, NULL);
    event.position = ash_walker_eye(&game->player);
    event.direction = game_facing(game);
    event.reach = fmin(target ? target->distance : REACH_BLOCKS, STRIKE_BLOCKS);
    event.amount = item ? item->harm : 1;
    return game_announce(game, event);
}

/* `dug` is how far the last step had got, with the block that the hand was then at. */
static void dig(Game *game, const AshRayHit *target, double dug) {
    Hand *hand = &game->hand;
    const AshContent *content = game_content(game);
    double seconds = harvest_seconds(content, target->block, game_held_item(game));
    if (!ash_cell_equal(hand->cell, target->cell)) dug = 0;
    hand->cell = target->cell;
    if (seconds >= 0) hand->dug = dug + STEP_SECONDS / fmax(seconds, STEP_SECONDS);
    if (hand->dug + 1e-6 >= 1) {
        hand->dug = 0;
        if (building_break(game, target->cell) && seconds > 0) harvest_wear_tool(game);
        hand->rest_steps = DUG_STEPS;
    } else if (hand->swing_steps == 0 || action_is_pressed(&game->actions, ACTION_BREAK)) {
        swing(hand, 0);
        game_announce(game, hand_event(game, EVENT_DIGGING, target));
    }
    if (hand->swing_steps == 0) hand->swing_steps = SWING_STEPS;
}

static void hit(Game *game, const AshRayHit *target, double dug) {
    Hand *hand = &game->hand;
    if (action_is_pressed(&game->actions, ACTION_BREAK)) hand->swing_steps = SWING_STEPS;
    if (strike(game, target)) {
        harvest_wear_tool(game);
        swing(hand, LONG_REST_STEPS);
    } else if (target && game->mode == MODE_SURVIVAL) {
        dig(game, target, dug);
    } else if (target && building_break(game, target->cell)) {
        swing(hand, REPEAT_STEPS);
    }
}

void hand_step(Game *game) {
    Hand *hand = &game->hand;
    double dug = hand->dug;
    hand->dug = 0;
    if (hand->rest_steps > 0) hand->rest_steps--;
    if (hand->swing_steps > 0) hand->swing_steps--;
    if (!has_hand(game)) return;

    for (GameAction action = ACTION_BREAK; action <= ACTION_USE; action++) {
        bool repeats = action_is_active(&game->actions, action) && hand->rest_steps == 0;
        if (!repeats && !action_is_pressed(&game->actions, action)) continue;
        AshRayHit found;
        const AshRayHit *target =
            find_target(game, ash_walker_eye(&game->player), &found) ? &found : NULL;
        if (action == ACTION_BREAK) hit(game, target, dug);
        if (action == ACTION_USE) use(game, target);
    }
}
