/* Where a creature can step: the edges of the graph that path.c searches. */
#include "ashlar/content.h"
#include "ashlar/physics.h"
#include "ashlar/vector.h"
#include "game/creatures/path.h"

/* Blocks. A swimmer's place is this far above the floor of the liquid's top cell. */
static const double SURFACE = 0.875, GAP = 0.01;

AshBounds strider_bounds(const AshCreatureInfo *kind, AshVec3 feet) {
    double half = kind->width / 2;
    return ash_bounds_moved((AshBounds){{-half, 0, -half}, {half, kind->height, half}}, feet);
}

int strider_harm(const Strider *strider, AshVec3 feet) {
    const AshContent *content = ash_world_content(strider->world);
    int most = 0;
    AshCell cell = ash_cell_at((AshVec3){feet.x, feet.y - GAP, feet.z});
    for (; cell.y < feet.y + strider->kind->height; cell.y++) {
        int harm = ash_block_rules(content, ash_world_get(strider->world, cell))->harm;
        if (harm > most) most = harm;
    }
    return most;
}

static bool passes(const Strider *strider, AshVec3 feet, AshVec3 motion) {
    AshVec3 moved = ash_world_sweep(strider->world, strider_bounds(strider->kind, feet), motion);
    return moved.x == motion.x && moved.z == motion.z;
}

/* Lowers `feet` onto the ground or a liquid, unless that is below `lowest`. */
static bool settle(const Strider *strider, AshVec3 *feet, double lowest) {
    const AshContent *content = ash_world_content(strider->world);
    AshVec3 down = {.y = lowest - GAP - feet->y};
    double ground =
        feet->y + ash_world_sweep(strider->world, strider_bounds(strider->kind, *feet), down).y;
    AshCell cell = ash_cell_at(*feet);
    for (; cell.y + SURFACE > ground; cell.y--) {
        if (!ash_block_info(content, ash_world_get(strider->world, cell))->liquid) continue;
        ground = cell.y + SURFACE;
        break;
    }
    feet->y = ground;
    return ground > lowest - GAP / 2;
}

bool strider_advance(const Strider *strider, AshVec3 *place, int dx, int dz) {
    AshVec3 level = {dx, 0, dz}, feet = *place;
    if (!passes(strider, feet, level)) {
        AshVec3 up = {.y = CLIMB_HEIGHT};
        feet.y += ash_world_sweep(strider->world, strider_bounds(strider->kind, feet), up).y;
        if (!passes(strider, feet, level)) return false;
    }
    feet = ash_vec3_add(feet, level);
    if (fabs(feet.x) > ASH_MAX_XZ || fabs(feet.z) > ASH_MAX_XZ) return false;
    if (!settle(strider, &feet, place->y - strider->deepest_drop - (1 - SURFACE))) return false;
    if (strider_harm(strider, feet) > 0) return false;
    *place = feet;
    return true;
}
