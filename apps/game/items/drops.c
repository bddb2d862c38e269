#include "game/items/drops.h"

#include "game/arithmetic.h"
#include "game/saving/records.h"
#include "game/state.h"

/* Blocks. */
static const double SIZE = 0.25;
static const double PICKUP_DISTANCE = 2; /* from the nearest part of the player */
static const double JOIN_DISTANCE = 0.8;
static const double THROW_BELOW_EYE = 0.4;

/* Blocks a second. */
static const double HOP_SPEED = 2.4, SCATTER_SPEED = 0.7, THROW_SPEED = 7;
static const double FALL_SPEED = 40, FLY_SPEED = 9, ESCAPE_SPEED = 6, REST_SPEED = 0.02;

static const double GRAVITY = 24; /* blocks a second, each second */

/* A drop floats with this share under the surface, and nears that at this many blocks a second for
 * each share that it is away. */
static const double FLOATING_IMMERSION = 0.6, BUOYANCY = 4;

/* The share of its level speed that a drop keeps in a step on the ground or in a liquid. */
static const double SLIDE = 0.75;

enum { SCATTER_WAIT_STEPS = 12, THROW_WAIT_STEPS = 120, REST_CHECK_STEPS = 12, STEP_MARGIN = 3 };

static Drop *add_drop(Game *game, Stack stack, AshVec3 position) {
    Drop *drop = LIST_ADD(game->drops);
    drop->stack = stack;
    drop->stack.lent = false;
    drop->position = drop->last_position = position;
    drop->turn = random_share((uint64_t)game->drops.count);
    return drop;
}

void drops_scatter(Game *game, Stack *stack, AshVec3 position) {
    if (stack->count == 0) return;
    Drop *drop = add_drop(game, *stack, position);
    drop->velocity.x = SCATTER_SPEED * (2 * game_roll(game) - 1);
    drop->velocity.z = SCATTER_SPEED * (2 * game_roll(game) - 1);
    drop->velocity.y = HOP_SPEED;
    drop->wait_steps = SCATTER_WAIT_STEPS;
    *stack = (Stack){0};
}

void drops_throw(Game *game, Stack *stack, int count) {
    if (count > stack->count) count = stack->count;
    if (count <= 0) return;
    AshVec3 chest = ash_vec3_sub(ash_walker_eye(&game->player), (AshVec3){.y = THROW_BELOW_EYE});
    Drop *drop = add_drop(game, *stack, chest);
    drop->stack.count = count;
    drop->velocity = ash_vec3_scale(game_facing(game), THROW_SPEED);
    drop->velocity.y += HOP_SPEED;
    drop->wait_steps = THROW_WAIT_STEPS;
    stack_consume(stack, count);
}

void game_drop_items(Game *game, const char *item, int count, AshVec3 position) {
    Stack all = stack_of(item, count);
    while (all.count > 0) {
        Stack one = {0};
        stack_move(game_content(game), &all, &one, all.count);
        drops_scatter(game, &one, position);
    }
}

/* Moving */

static AshBounds bounds_of(const Drop *drop) {
    AshBounds box = {{-SIZE / 2, 0, -SIZE / 2}, {SIZE / 2, SIZE, SIZE / 2}};
    return ash_bounds_moved(box, drop->position);
}

/* Out of a block: towards a free cell beside it, or else upwards. */
static void escape(Drop *drop, AshWorld *world) {
    static const AshVec3 ways[] = {{.y = 1}, {.x = 1}, {.x = -1}, {.z = 1}, {.z = -1}, {.y = -1}};
    AshVec3 way = ways[0];
    for (int i = (int)(sizeof ways / sizeof *ways) - 1; i >= 0; i--) {
        if (!ash_world_overlaps(world, ash_bounds_moved(bounds_of(drop), ways[i]))) way = ways[i];
    }
    drop->position = ash_vec3_along(drop->position, way, ESCAPE_SPEED * STEP_SECONDS);
    drop->velocity = (AshVec3){0};
    drop->resting = false;
}

static void fall(Drop *drop, AshWorld *world) {
    AshVec3 *velocity = &drop->velocity;
    double immersion = ash_world_immersion(world, bounds_of(drop));
    velocity->y = immersion > 0 ? (immersion - FLOATING_IMMERSION) * BUOYANCY
                                : fmax(velocity->y - GRAVITY * STEP_SECONDS, -FALL_SPEED);
    AshVec3 wanted = ash_vec3_scale(*velocity, STEP_SECONDS);
    AshVec3 motion = ash_world_sweep(world, bounds_of(drop), wanted);
    bool is_held = immersion > 0 || motion.y > wanted.y;
    double slide = is_held ? SLIDE : 1;
    *velocity = (AshVec3){motion.x == wanted.x ? velocity->x * slide : 0,
                          motion.y == wanted.y ? velocity->y : 0,
                          motion.z == wanted.z ? velocity->z * slide : 0};
    drop->resting = is_held && ash_vec3_length(motion) < REST_SPEED * STEP_SECONDS;
    if (drop->resting) {
        *velocity = (AshVec3){0};
    } else {
        drop->position = ash_vec3_add(drop->position, motion);
    }
}

static void join_neighbours(Game *game, Drop *drop) {
    for (int i = 0; i < game->drops.count && drop->stack.count > 0; i++) {
        Drop *other = &game->drops.items[i];
        if (other == drop || !other->resting || other->stack.count == 0) continue;
        if (ash_vec3_distance(other->position, drop->position) > JOIN_DISTANCE) continue;
        int moved = stack_move(game_content(game), &drop->stack, &other->stack, drop->stack.count);
        if (moved > 0 && drop->wait_steps > other->wait_steps) other->wait_steps = drop->wait_steps;
    }
}

static void move(Game *game, Drop *drop) {
    AshWorld *world = game->desc.world;
    if (drop->position.y < ASH_MIN_Y - STEP_MARGIN) {
        drop->position = drop->last_position = game_spawn(game);
        drop->velocity = (AshVec3){0};
    }
    if (!game_can_read(game, cells_round(drop->position, drop->position, STEP_MARGIN))) return;
    bool was_resting = drop->resting;
    if (ash_world_overlaps(world, bounds_of(drop))) {
        escape(drop, world);
    } else {
        fall(drop, world);
    }
    if (drop->resting && !was_resting) join_neighbours(game, drop);
}

/* Picking up */

static bool is_wanted(const Game *game, const Drop *drop) {
    if (drop->wait_steps > 0 || game->mode == MODE_SPECTATOR || game_is_dead(game)) {
        return false;
    }
    AshBounds body = ash_walker_bounds(&game->player);
    AshVec3 at = drop->position;
    AshVec3 nearest = {ash_clamp(at.x, body.min.x, body.max.x),
                       ash_clamp(at.y, body.min.y, body.max.y),
                       ash_clamp(at.z, body.min.z, body.max.z)};
    if (ash_vec3_distance(nearest, at) > PICKUP_DISTANCE) return false;
    for (int slot = 0; slot < INVENTORY_SLOTS; slot++) {
        if (stack_room(game_content(game), &drop->stack, &game->inventory.slots[slot])) return true;
    }
    return false;
}

/* Returns what the player took. */
static Stack fly_to_player(Game *game, Drop *drop) {
    AshVec3 waist = ash_vec3_add(game->player.feet, (AshVec3){.y = ASH_WALKER_EYE_HEIGHT / 2});
    AshVec3 offset = ash_vec3_sub(waist, drop->position);
    double stride = (FLY_SPEED + ash_vec3_length(game->player.velocity)) * STEP_SECONDS;
    drop->resting = false;
    drop->velocity = (AshVec3){0};
    Stack taken = drop->stack;
    taken.count = 0;
    if (ash_vec3_length(offset) <= stride + SIZE) {
        taken.count = inventory_take(&game->inventory, game_content(game), &drop->stack);
    } else {
        drop->position = ash_vec3_along(drop->position, offset, stride / ash_vec3_length(offset));
    }
    return taken;
}

void drops_step(Game *game) {
    for (int i = game->drops.count - 1; i >= 0; i--) {
        if (i >= game->drops.count) continue; /* a listener has moved the player far away */
        Drop *drop = &game->drops.items[i];
        drop->last_position = drop->position;
        if (drop->wait_steps > 0) drop->wait_steps--;
        Stack taken;
        taken.count = 0; /* and no more, since this runs for every drop in every step */
        if (is_wanted(game, drop)) {
            taken = fly_to_player(game, drop);
        } else if (!drop->resting || game_is_due(game, i, REST_CHECK_STEPS)) {
            move(game, drop);
        }
        if (drop->stack.count == 0) LIST_REMOVE(game->drops, i);
        if (taken.count > 0) announce_item(game, EVENT_PICKED_UP, taken.item, taken.count);
    }
}

/* Saving */

static int count_drops(void *context) {
    return ((Game *)context)->drops.count;
}

static AshVec3 drop_position(void *context, int index) {
    return ((Game *)context)->drops.items[index].position;
}

static void write_drop(void *context, int index, AshJsonWriter *writer) {
    const Drop *drop = &((Game *)context)->drops.items[index];
    stack_write(writer, &drop->stack);
    record_put_vector(writer, "position", drop->position);
    if (!drop->resting) record_put_vector(writer, "velocity", drop->velocity);
    if (drop->wait_steps > 0) ash_json_put_int(writer, "wait_steps", drop->wait_steps);
}

static void read_drop(void *context, AshJson *object) {
    AshVec3 position;
    Stack stack = stack_read(object);
    AshJson *place = ash_json_require(object, "position");
    if (!record_read_vector(place, NULL, 2.0 * ASH_MAX_XZ, &position) || stack.count == 0) return;
    Drop *drop = add_drop(context, stack, position);
    drop->resting = !record_read_vector(object, "velocity", FALL_SPEED, &drop->velocity);
    drop->wait_steps = ash_json_int(object, "wait_steps", 0, 0, THROW_WAIT_STEPS);
}

static void forget_drop(void *context, int index) {
    Game *game = context;
    LIST_REMOVE(game->drops, index);
}

void drops_start(Game *game) {
    columns_add_keeper(game, (Keeper){"drops", game, count_drops, drop_position, write_drop,
                                      read_drop, forget_drop});
}
