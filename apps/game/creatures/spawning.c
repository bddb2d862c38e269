/* Where and when creatures appear by themselves.
 *
 * Three times a second one place round the player is tried. Its tests run from the cheapest to the
 * dearest, so that a full herd costs next to nothing and light is seldom worked out. */
#include <string.h>

#include "ashlar/content.h"
#include "game/creatures/herd.h"

enum { ATTEMPT_STEPS = 20, ROLLS_IN_ATTEMPT = 64 };

/* Wild creatures near the player, at a preset's usual density. */
enum { ANIMAL_CAP = 16, HOSTILE_CAP = 6 };

/* Blocks. */
enum { NEAREST = 20, FURTHEST = 56, COUNTED_DISTANCE = 72, GROUP_RADIUS = 3 };
enum { SEARCH_DEPTH = 16, UNDERGROUND_DEPTH = 12, LIGHT_MARGIN = 17 + GROUP_RADIUS };

/* Levels of sky light that the night takes away, and the level at which a creature fades. */
enum { NIGHT_DIMMING = 11, DAYLIGHT = 12 };

/* Hours: the sky is half dimmed this long before and after noon, and changes for this long. */
static const double HALF_DAY = 6.5, TWILIGHT = 1.5;

typedef struct Attempt {
    Herd *herd;
    AshWorld *world;
    uint64_t rolls;
    bool has_room[2]; /* for animals, and for hostile creatures */
    const char *biome;
} Attempt;

static double roll(Attempt *attempt) {
    return herd_random(attempt->herd, 0, attempt->rolls++);
}

/* Light */

static int sky_dimming(const Game *game) {
    double from_noon = fabs(game_hour(game) - HOURS_PER_DAY / 2.0);
    return (int)(NIGHT_DIMMING * ash_clamp((from_noon - HALF_DAY) / TWILIGHT + 0.5, 0, 1));
}

static int light_level(const Game *game, AshCell cell) {
    AshLight light = ash_world_light(game_world(game), cell);
    return (int)fmax(light.sky - sky_dimming(game), fmax(light.red, fmax(light.green, light.blue)));
}

bool spawning_is_in_daylight(const Herd *herd, const Creature *creature) {
    const Game *game = herd->game;
    AshVec3 middle = creature_middle(creature);
    if (sky_dimming(game) > 0 || !game_can_read(game, cells_round(middle, middle, LIGHT_MARGIN))) {
        return false;
    }
    return ash_world_light(game_world(game), ash_cell_at(middle)).sky >= DAYLIGHT;
}

/* Places */

static const AshBlockInfo *block_at(AshWorld *world, AshCell cell) {
    return ash_block_info(ash_world_content(world), ash_world_get(world, cell));
}

/* Lowers `cell` to the first free one on an opaque block, which passes through the crowns of trees
 * and never ends under a liquid. */
static bool find_floor(AshWorld *world, AshCell *cell, int depth) {
    const AshBlockInfo *here = block_at(world, *cell);
    for (; depth > 0 && !here->liquid; depth--, cell->y--) {
        const AshBlockInfo *below = block_at(world, ash_cell_beside(*cell, ASH_DOWN));
        if (below->opaque && !here->solid) return true;
        here = below;
    }
    return false;
}

static bool is_among(const char *const *names, const char *name) {
    for (const char *const *listed = names; *listed; listed++) {
        if (strcmp(*listed, name) == 0) return true;
    }
    return !*names;
}

static AshVec3 feet_in(AshCell cell) {
    return (AshVec3){cell.x + 0.5, cell.y, cell.z + 0.5};
}

static bool is_hostile(const AshCreatureInfo *kind) {
    return kind->temper == ASH_TEMPER_HOSTILE;
}

static bool suits(const Attempt *attempt, const AshCreatureInfo *kind, AshCell cell) {
    const AshHabitat *habitat = &kind->habitat;
    AshWorld *world = attempt->world;
    if (habitat->weight == 0 || !attempt->has_room[is_hostile(kind)] ||
        !is_among(habitat->biomes, attempt->biome) ||
        !is_among(habitat->ground, block_at(world, ash_cell_beside(cell, ASH_DOWN))->type) ||
        ash_world_overlaps(world, strider_bounds(kind, feet_in(cell))) ||
        strider_harm(&(Strider){world, kind, 0}, feet_in(cell)) > 0) {
        return false;
    }
    int light = light_level(attempt->herd->game, cell);
    return light >= habitat->least_light && light <= habitat->most_light;
}

/* By weight among those that suit the place, or NULL. */
static const AshCreatureInfo *choose_kind(Attempt *attempt, AshCell cell) {
    const AshContent *content = ash_world_content(attempt->world);
    const AshCreatureInfo *chosen = NULL;
    double total = 0;
    for (int i = 0; i < ash_creature_count(content); i++) {
        const AshCreatureInfo *kind = ash_creature_at(content, i);
        if (!suits(attempt, kind, cell)) continue;
        total += kind->habitat.weight;
        if (roll(attempt) * total < kind->habitat.weight) chosen = kind;
    }
    return chosen;
}

/* On the surface, or at the player's own depth while they are under the ground. */
static bool choose_place(Attempt *attempt, AshCell *cell) {
    const Game *game = attempt->herd->game;
    AshVec3 player = game->player.feet, way = ash_direction(360 * roll(attempt), 0);
    AshVec3 point = ash_vec3_along(player, way, NEAREST + (FURTHEST - NEAREST) * roll(attempt));
    if (!game_can_read(game, cells_round(point, point, LIGHT_MARGIN))) return false;
    *cell = ash_cell_at(point);
    int surface = ash_world_height(attempt->world, cell->x, cell->z) + 1;
    bool is_below = surface > player.y + UNDERGROUND_DEPTH && roll(attempt) < 0.5;
    cell->y = is_below ? cell->y + SEARCH_DEPTH / 2 : surface;
    return find_floor(attempt->world, cell, SEARCH_DEPTH) &&
           ash_vec3_distance(feet_in(*cell), player) < FURTHEST;
}

/* Groups */

static bool find_room(Attempt *attempt) {
    const Herd *herd = attempt->herd;
    int counts[2] = {0};
    for (int i = 0; i < herd->creatures.count; i++) {
        const Creature *creature = &herd->creatures.items[i];
        if (!creature->kind || distance_to_player(herd, creature) > COUNTED_DISTANCE) continue;
        counts[is_hostile(creature->kind)]++;
    }
    double density = ash_world_creature_density(attempt->world);
    attempt->has_room[false] = counts[false] < ANIMAL_CAP * density;
    attempt->has_room[true] = counts[true] < HOSTILE_CAP * density;
    return herd->creatures.count < MAX_CREATURES && (attempt->has_room[0] || attempt->has_room[1]);
}

static void add_group(Attempt *attempt, const AshCreatureInfo *kind, AshCell first) {
    const AshHabitat *habitat = &kind->habitat;
    int size = habitat->least_group +
               (int)(roll(attempt) * (habitat->most_group - habitat->least_group + 1));
    herd_add(attempt->herd, kind, feet_in(first))->wild = true;
    double bearing = 360 * roll(attempt);
    for (int i = 1; i < size && find_room(attempt); i++) {
        AshVec3 way = ash_direction(bearing + 360.0 * i / size, 0);
        AshCell cell = ash_cell_at(ash_vec3_along(feet_in(first), way, GROUP_RADIUS));
        cell.y += GROUP_RADIUS;
        if (find_floor(attempt->world, &cell, 2 * GROUP_RADIUS) && suits(attempt, kind, cell)) {
            herd_add(attempt->herd, kind, feet_in(cell))->wild = true;
        }
    }
}

void spawning_step(Herd *herd) {
    AshWorld *world = game_world(herd->game);
    if (ash_world_creature_density(world) == 0) return;
    herd->spawn_steps = count_on(herd->spawn_steps);
    if (herd->spawn_steps % ATTEMPT_STEPS != 0) return;
    Attempt attempt = {herd, world, .rolls = (uint64_t)herd->spawn_steps * ROLLS_IN_ATTEMPT};
    AshCell cell;
    if (!find_room(&attempt) || !choose_place(&attempt, &cell)) return;
    attempt.biome = ash_world_biome(world, cell.x, cell.z);
    const AshCreatureInfo *kind = choose_kind(&attempt, cell);
    if (kind) add_group(&attempt, kind, cell);
}
