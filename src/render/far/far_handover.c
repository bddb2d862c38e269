#include "render/far/far_handover.h"

#include "render/culling/visibility.h"

/* Blocks. A column that arrives this far inside the distance, or this close to the eye, is late,
 * and shows at once. */
enum { RIM_WIDTH = 2 * SECTION_SIZE, CLOSE_DISTANCE = 32 };

bool far_handover_advance(MeshStore *store, AshVec3 eye, double distance, float step) {
    double inside_rim = fmin(fmax(distance - RIM_WIDTH, CLOSE_DISTANCE), distance);
    bool is_under_way = false;
    int cursor = 0;
    for (StoredColumn *column; (column = map_next(&store->columns, &cursor));) {
        double range = column_distance(column->pos, eye);
        bool at_once = range <= inside_rim || range > distance + HANDOVER_MARGIN;
        float change = (at_once ? 1 : step) * (range > distance ? -1.0F : 1.0F);
        column->nearness = glm_clamp_zo(column->nearness + change);
        is_under_way |= column->nearness > 0 && column->nearness < 1;
    }
    return is_under_way;
}
