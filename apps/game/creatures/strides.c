/* Where a creature can step: the edges of the graph that path.c searches. */
#include "ashlar/content.h"
#include "ashlar/physics.h"
#include "game/arithmetic.h"
#include "game/creatures/path.h"

/* Blocks. A swimmer's place is this far above the floor of the liquid's top cell. */
static const double SURFACE = 0.875, GAP = 0.01;

AshBounds walker_bounds(const AshCreatureInfo *kind, AshVec3 feet) {
    double half = kind->width / 2;
    return ash_bounds_moved((AshBounds){{-half, 0, -half}, {half, kind->height, half}}, feet);
}

int walker_harm(const Walker *walker, AshVec3 feet) {
    const AshContent *content = ash_world_content(walker->world);
    int most = 0;
    AshCell cell = ash_cell_at((AshVec3){feet.x, feet.y - GAP, feet.z});
    for (; cell.y < feet.y + walker->kind->height; cell.y++) {
        int harm = ash_block_rules(content, ash_world_get(walker->world, cell))->harm;
        if (harm > most) most = harm;
    }
    return most;
}

static bool passes(const Walker *walker, AshVec3 feet, AshVec3 motion) {
    AshVec3 moved = ash_world_sweep(walker->world, walker_bounds(walker->kind, feet), motion);
    return moved.x == motion.x && moved.z == motion.z;
}

/* Lowers `feet` onto the ground or a liquid, unless that is below `lowest`. */
static bool settle(const Walker *walker, AshVec3 *feet, double lowest) {
    const AshContent *content = ash_world_content(walker->world);
    AshVec3 down = {.y = lowest - GAP - feet->y};
    double ground =
        feet->y + ash_world_sweep(walker->world, walker_bounds(walker->kind, *feet), down).y;
    AshCell cell = ash_cell_at(*feet);
    for (; cell.y + SURFACE > ground; cell.y--) {
        if (!ash_block_info(content, ash_world_get(walker->world, cell))->liquid) continue;
        ground = cell.y + SURFACE;
        break;
    }
    feet->y = ground;
    return ground > lowest - GAP / 2;
}

bool walker_stride(const Walker *walker, AshVec3 *place, int dx, int dz) {
    AshVec3 level = {dx, 0, dz}, feet = *place;
    if (!passes(walker, feet, level)) {
        AshVec3 up = {.y = CLIMB_HEIGHT};
        feet.y += ash_world_sweep(walker->world, walker_bounds(walker->kind, feet), up).y;
        if (!passes(walker, feet, level)) return false;
    }
    feet = ash_vec3_add(feet, level);
    if (fabs(feet.x) > ASH_MAX_XZ || fabs(feet.z) > ASH_MAX_XZ) return false;
    if (!settle(walker, &feet, place->y - walker->deepest_drop - (1 - SURFACE))) return false;
    if (walker_harm(walker, feet) > 0) return false;
    *place = feet;
    return true;
}
