/* What scripts can do to the sandbox game's player, items and clock. */
#include <math.h>

#include "game/scripting.h"
#include "game/state.h"

enum { MAX_COUNT = INVENTORY_SLOTS * ASH_MAX_STACK, MAX_DROPS = 4096 };

static bool give_text(AshScriptCall *call, const char *text) {
    call->result = (AshScriptValue){.type = text ? ASH_SCRIPT_TEXT : ASH_SCRIPT_NONE, .text = text};
    return true;
}

static bool give_number(AshScriptCall *call, AshScriptType type, double number) {
    call->result = (AshScriptValue){.type = type, .number = number};
    return true;
}

static bool give_flag(AshScriptCall *call, bool flag) {
    call->result = (AshScriptValue){.type = ASH_SCRIPT_BOOL, .flag = flag};
    return true;
}

static bool give_vector(AshScriptCall *call, AshVec3 vector) {
    call->result = (AshScriptValue){.type = ASH_SCRIPT_VECTOR, .vector = vector};
    return true;
}

/* The player */

static bool player_position(AshScriptCall *call, AshError *error) {
    (void)error;
    return give_vector(call, game_position(call->context));
}

static bool eye_position(AshScriptCall *call, AshError *error) {
    (void)error;
    return give_vector(call, ash_walker_eye(&((Game *)call->context)->player));
}

static bool player_direction(AshScriptCall *call, AshError *error) {
    (void)error;
    return give_vector(call, game_facing(call->context));
}

static bool player_mode(AshScriptCall *call, AshError *error) {
    (void)error;
    return give_text(call, game_mode_name(game_mode(call->context)));
}

static bool player_health(AshScriptCall *call, AshError *error) {
    (void)error;
    return give_number(call, ASH_SCRIPT_INTEGER, game_vitals(call->context)->health);
}

static bool check_point(AshVec3 point, AshError *error) {
    bool is_inside = fmax(fabs(point.x), fabs(point.z)) <= ASH_MAX_XZ &&
                     point.y >= ASH_WALKER_MIN_Y && point.y <= ASH_WALKER_MAX_Y;
    return is_inside || ash_fail(error, "that position is outside the world");
}

static bool teleport_player(AshScriptCall *call, AshError *error) {
    if (!check_point(call->arguments[0].vector, error)) return false;
    game_move_player(call->context, call->arguments[0].vector);
    return true;
}

static bool push_player(AshScriptCall *call, AshError *error) {
    (void)error;
    game_push(call->context, call->arguments[0].vector);
    return true;
}

/* An amount that is left out is one. */
static bool read_amount(AshScriptValue value, int *amount, AshError *error) {
    *amount = value.type == ASH_SCRIPT_NONE ? 1 : (int)value.number;
    return (*amount >= 1 && *amount <= MAX_COUNT) ||
           ash_fail(error, "the amount must be from 1 to %d, not %d", MAX_COUNT, *amount);
}

static bool hurt_player(AshScriptCall *call, AshError *error) {
    int harm = 0;
    return read_amount(call->arguments[0], &harm, error) &&
           give_flag(call, game_hurt(call->context, harm, call->arguments[1].text, (AshVec3){0}));
}

static bool heal_player(AshScriptCall *call, AshError *error) {
    Game *game = call->context;
    int health = 0;
    if (!read_amount(call->arguments[0], &health, error)) return false;
    if (!game_is_dead(game))
        game->vitals.health = (int)fmin(game->vitals.health + health, FULL_HEALTH);
    return true;
}

/* Items */

static const char *read_item(const AshScriptCall *call, AshError *error) {
    const AshItemInfo *item =
        ash_item_find(game_content(call->context), call->arguments[0].text, error);
    return item ? item->name : NULL;
}

static bool is_owned(const Stack *stack, const char *item) {
    return stack_holds(stack, item) && !stack->lent;
}

static int count_carried(const Inventory *inventory, const char *item) {
    int count = 0;
    for (int i = 0; i < INVENTORY_SLOTS; i++) {
        if (is_owned(&inventory->slots[i], item)) count += inventory->slots[i].count;
    }
    return count;
}

static bool held_item(AshScriptCall *call, AshError *error) {
    (void)error;
    const AshItemInfo *item = game_held_item(call->context);
    return give_text(call, item ? item->name : NULL);
}

static bool count_item(AshScriptCall *call, AshError *error) {
    const char *item = read_item(call, error);
    return item && give_number(call, ASH_SCRIPT_INTEGER,
                               count_carried(game_inventory(call->context), item));
}

static bool give_item(AshScriptCall *call, AshError *error) {
    Game *game = call->context;
    const char *item = read_item(call, error);
    int count = 0;
    return item && read_amount(call->arguments[1], &count, error) &&
           give_flag(call, inventory_put(&game->inventory, game_content(game), item, count));
}

static bool take_item(AshScriptCall *call, AshError *error) {
    Inventory *inventory = game_inventory(call->context);
    const char *item = read_item(call, error);
    int count = 0;
    if (!item || !read_amount(call->arguments[1], &count, error)) return false;
    if (count_carried(inventory, item) < count) return give_flag(call, false);
    for (int i = 0; count > 0; i++) {
        Stack *stack = &inventory->slots[(inventory->selected + i) % INVENTORY_SLOTS];
        if (!is_owned(stack, item)) continue;
        int taken = stack->count < count ? stack->count : count;
        stack_consume(stack, taken);
        count -= taken;
    }
    return give_flag(call, true);
}

static bool drop_item(AshScriptCall *call, AshError *error) {
    Game *game = call->context;
    const char *item = read_item(call, error);
    int count = 0;
    if (!item || !read_amount(call->arguments[1], &count, error) ||
        !check_point(call->arguments[2].vector, error)) {
        return false;
    }
    if (game->drops.count >= MAX_DROPS) return ash_fail(error, "too many items lie about already");
    game_drop_items(game, item, count, call->arguments[2].vector);
    return true;
}

/* The clock */

static bool get_hour(AshScriptCall *call, AshError *error) {
    (void)error;
    return give_number(call, ASH_SCRIPT_NUMBER, game_hour(call->context));
}

static bool set_hour(AshScriptCall *call, AshError *error) {
    (void)error;
    game_set_hour(call->context, call->arguments[0].number);
    return true;
}

#define ITEM ASH_NEEDS("item", TEXT)

static const AshScriptFunction FUNCTIONS[] = {
    {"player_position", "The centre of the player's feet.", player_position, ASH_GIVES(VECTOR)},
    {"player_eye", "Where the player looks from.", eye_position, ASH_GIVES(VECTOR)},
    {"player_direction", "Which way the player looks.", player_direction, ASH_GIVES(VECTOR)},
    {"player_mode", "\"creative\", \"survival\" or \"spectator\".", player_mode, ASH_GIVES(TEXT)},
    {"player_health", "From 0 to 20.", player_health, ASH_GIVES(INTEGER)},
    {"teleport_player", "Moves the player's feet.", teleport_player,
     .parameters = {ASH_NEEDS("position", VECTOR)}},
    {"push_player", "Adds to the player's velocity, in blocks a second.", push_player,
     .parameters = {ASH_NEEDS("velocity", VECTOR)}},
    {"hurt_player",
     "Takes health in survival, and says whether it did. `cause` ends \"You died ...\".",
     hurt_player,
     {ASH_NEEDS("harm", INTEGER), ASH_NEEDS("cause", TEXT)},
     ASH_GIVES(BOOL)},
    {"heal_player", "Gives health to a living player.", heal_player,
     .parameters = {ASH_NEEDS("health", INTEGER)}},
    {"held_item", "The name of what is in the hand.", held_item, ASH_MAY_GIVE(TEXT)},
    {"count_item", "How many the player carries.", count_item, {ITEM}, ASH_GIVES(INTEGER)},
    {"give_item",
     "Adds `count` (1) to the inventory if all fit, and says whether they did.",
     give_item,
     {ITEM, ASH_MAY_TAKE("count", INTEGER)},
     ASH_GIVES(BOOL)},
    {"take_item",
     "Takes `count` (1), from the hand first, if the player has that many.",
     take_item,
     {ITEM, ASH_MAY_TAKE("count", INTEGER)},
     ASH_GIVES(BOOL)},
    {"drop_item", "Makes items that lie in the world.", drop_item,
     .parameters = {ITEM, ASH_NEEDS("count", INTEGER), ASH_NEEDS("position", VECTOR)}},
    {"get_hour", "The time of day; 12 is noon.", get_hour, ASH_GIVES(NUMBER)},
    {"set_hour", "Sets the time of day.", set_hour, .parameters = {ASH_NEEDS("hour", NUMBER)}},
};

AshScriptExtension player_extension(Game *game) {
    return (AshScriptExtension){.title = "In the sandbox game: the player and items",
                                .functions = FUNCTIONS,
                                .function_count = sizeof FUNCTIONS / sizeof *FUNCTIONS,
                                .context = game};
}
