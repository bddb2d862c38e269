#include "game/effects/props.h"

#include "ashlar/content.h"
#include "game/arithmetic.h"
#include "game/effects/cast.h"
#include "game/state.h"

enum { MAX_CHIPS = 96, CHIPS_OF_A_BLOCK = 18, CHIPS_OF_A_STROKE = 3 };

/* Blocks. */
static const double BLOCK_SIZE = 0.26, PICTURE_SIZE = 0.46, CHIP_SIZE = 0.09;
static const double HOVER = 0.1, BOB = 0.05, HEAP_SHIFT = 0.06, DRAWN_DISTANCE = 48;
static const double CHIP_FULL_SIZE_DISTANCE = 2.5;

static const double SPIN_SECONDS = 5, BOB_SECONDS = 2.2, CHIP_SECONDS = 0.75;
static const double CHIP_SPEED = 2.2;  /* blocks a second */
static const double CHIP_GRAVITY = 16; /* blocks a second, each second */
static const double DEEPEST_FLOOR = 4; /* blocks that a chip falls at most */

/* Its whole flight follows from its start, so a step has nothing to do for it. */
typedef struct Chip {
    AshBlock block; /* ASH_AIR for none */
    AshVec3 start, velocity;
    double floor, born;
} Chip;

typedef struct Props {
    Chip chips[MAX_CHIPS]; /* a ring */
    uint64_t chips_made;
    Cast cast;
} Props;

/* Chips */

/* From -1 to 1 on each axis. */
static AshVec3 random_vector(uint64_t seed) {
    return (AshVec3){2 * random_share(3 * seed) - 1, 2 * random_share(3 * seed + 1) - 1,
                     2 * random_share(3 * seed + 2) - 1};
}

static void add_chips(Props *props, Game *game, AshBlock block, AshVec3 middle, double spread,
                      int count) {
    double fall =
        ash_world_sweep(game->desc.world,
                        (AshBounds){middle, ash_vec3_add(middle, (AshVec3){0.01, 0.01, 0.01})},
                        (AshVec3){.y = -DEEPEST_FLOOR})
            .y;
    for (int i = 0; i < count; i++) {
        AshVec3 offset = random_vector(props->chips_made);
        AshVec3 velocity =
            ash_vec3_scale((AshVec3){offset.x / 2, 1 + offset.y / 2, offset.z / 2}, CHIP_SPEED);
        props->chips[props->chips_made++ % MAX_CHIPS] =
            (Chip){block, ash_vec3_along(middle, offset, spread), velocity, middle.y + fall,
                   game->seconds};
    }
}

/* They fly from just in front of the place that was struck. */
static void add_stroke_chips(Props *props, Game *game, AshBlock block) {
    AshRayHit hit;
    if (!game_target(game, &hit)) return;
    AshVec3 outwards = ash_vec3_sub(ash_cell_center(ash_cell_beside(hit.cell, hit.side)),
                                    ash_cell_center(hit.cell));
    AshVec3 point = ash_vec3_add(ash_cell_corner(hit.cell), hit.point);
    add_chips(props, game, block, ash_vec3_along(point, outwards, CHIP_SIZE), 2 * CHIP_SIZE,
              CHIPS_OF_A_STROKE);
}

/* Posing */

static AshRenderable *show(Props *props, AshScene *scene, AshVec3 position, AshVec3 rotation,
                           double size) {
    return cast_show(&props->cast, scene, (AshTransform){position, rotation, {size, size, size}});
}

static void show_as_block(AshRenderable *look, Game *game, AshBlock block) {
    look->mesh = ASH_MESH_BLOCK;
    look->block = ash_scene_text(game->scene, ash_block_info(game_content(game), block)->name);
}

static void show_chip(Props *props, Game *game, const Chip *chip) {
    double age = game_seconds(game) - chip->born;
    if (chip->block == ASH_AIR || age < 0 || age >= CHIP_SECONDS) return;
    double size = CHIP_SIZE * fmin(1, 3 * (1 - age / CHIP_SECONDS));
    AshVec3 position = ash_vec3_along(chip->start, chip->velocity, age);
    position.y = fmax(position.y - CHIP_GRAVITY * age * age / 2, chip->floor + size / 2);
    /* One that flies at the eye shrinks, so as not to fill the view. */
    size *= fmin(1, ash_vec3_distance(game->pose.eye, position) / CHIP_FULL_SIZE_DISTANCE);
    AshRenderable *look =
        show(props, game->scene, position, ash_vec3_scale(chip->velocity, 90 + 200 * age), size);
    show_as_block(look, game, chip->block);
    look->casts_shadow = false;
}

static int heap_size(int count) {
    return 1 + (count > 1) + (count > ASH_MAX_STACK / 4);
}

/* A stack shows as a small heap. An item that no pack defines is a plain cube. */
static void show_drop(Props *props, Game *game, const Drop *drop, double lag) {
    AshVec3 position = ash_vec3_mix(drop->position, drop->last_position, lag);
    if (ash_vec3_distance(game->player.feet, position) > DRAWN_DISTANCE) return;
    const AshItemInfo *item = stack_info(game_content(game), &drop->stack);
    double size = item && item->picture ? PICTURE_SIZE : BLOCK_SIZE, seconds = game_seconds(game);
    position.y += size / 2 + HOVER + BOB * sin(2 * M_PI * (seconds / BOB_SECONDS + drop->turn));
    AshVec3 rotation = {.y = 360 * fmod(seconds / SPIN_SECONDS + drop->turn, 1)};
    AshVec3 shift = ash_vec3_scale(ash_direction(rotation.y + 40, 35), HEAP_SHIFT);
    for (int shown = 0; shown < heap_size(drop->stack.count); shown++) {
        AshRenderable *look = show(props, game->scene, position, rotation, size);
        look->casts_shadow = true;
        if (item && item->picture) {
            look->mesh = ASH_MESH_SPRITE;
            look->texture = ash_scene_text(game->scene, item->picture);
        } else if (item) {
            show_as_block(look, game, item->block);
        }
        position = ash_vec3_add(position, shift);
    }
}

static void pose(Props *props, Game *game, double lag) {
    for (int i = 0; i < game->drops.count; i++) show_drop(props, game, &game->drops.items[i], lag);
    for (int i = 0; i < MAX_CHIPS; i++) show_chip(props, game, &props->chips[i]);
    cast_finish(&props->cast, game->scene);
}

static bool hear(void *context, Game *game, const GameEvent *event) {
    Props *props = context;
    if (event->kind == EVENT_DRAWING) {
        pose(props, game, event->amount);
    } else if (event->kind == EVENT_BLOCK_BROKEN) {
        add_chips(props, game, event->block, event->position, 0.4, CHIPS_OF_A_BLOCK);
    } else if (event->kind == EVENT_DIGGING) {
        add_stroke_chips(props, game, event->block);
    } else if (event->kind == EVENT_RELOADED) {
        memset(props->chips, 0, sizeof props->chips);
    } else if (event->kind == EVENT_CLOSING) {
        free(props->cast.entities.items);
        free(props);
    }
    return false;
}

void props_start(Game *game) {
    Props *props = allocate(sizeof *props);
    game_listen(game, hear, props);
}
