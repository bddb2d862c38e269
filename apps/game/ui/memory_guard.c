#include "game/ui/memory_guard.h"

#include <math.h>

#include "ashlar/render.h"

#define CHECK_SECONDS 0.1
#define SHARE_KEPT 0.8 /* of the distance that had loaded when memory ran short */

enum {
    COLUMN_WIDTH = 32,
    RESERVE_BYTES = 160 << 20, /* for the jobs under way, edits, and the driver's own needs */
    /* Freed memory is reused, not given back, so only further growth calls for another cut. */
    GROWTH_BYTES = 24 << 20,
};

bool memory_guard_judge(MemoryGuard *guard, AshUsage usage, int columns_with_meshes) {
    bool is_short = usage.spare_bytes < RESERVE_BYTES ||
                    (guard->budget > 0 && usage.resident_bytes > guard->budget);
    bool has_grown =
        !guard->limit || usage.resident_bytes > guard->resident_at_limit + GROWTH_BYTES;
    int current = guard->limit ? guard->limit : guard->wanted;
    if (!is_short || !has_grown || current <= 2 * ASH_MIN_DISTANCE) return false;
    double loaded = sqrt(columns_with_meshes / M_PI) * COLUMN_WIDTH;
    int steps = (int)(fmin(loaded, current) * SHARE_KEPT / ASH_MIN_DISTANCE);
    guard->limit = (steps < 2 ? 2 : steps) * ASH_MIN_DISTANCE;
    guard->resident_at_limit = usage.resident_bytes;
    return true;
}

int memory_guard_limit(MemoryGuard *guard, int64_t budget_bytes, const AshWorld *world, int wanted,
                       AshError *notice) {
    if (wanted != guard->wanted || budget_bytes != guard->budget) {
        *guard = (MemoryGuard){.wanted = wanted, .budget = budget_bytes};
    }
    notice->message[0] = '\0';
    if (ash_seconds() >= guard->next_check) {
        guard->next_check = ash_seconds() + CHECK_SECONDS;
        if (memory_guard_judge(guard, ash_usage(), ash_world_stats(world).columns_with_meshes)) {
            ash_fail(notice, "Memory is short: the view distance is lowered from %d to %d blocks",
                     wanted, guard->limit);
        }
    }
    return guard->limit ? guard->limit : wanted;
}
