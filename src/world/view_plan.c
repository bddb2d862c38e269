#include "world/view_plan.h"

#include <math.h>

#include "ashlar/vector.h"
#include "voxel/box.h"

#define COLUMN_RADIUS 24.0    /* blocks: a circle that holds a column and its overhanging models */
#define OUT_OF_SIGHT_COST 3.0 /* times the distance */
#define REPLAN_BLOCKS 3.0
#define REPLAN_DEGREES 15.0

static double gap(double point, double low) {
    return fmax(fmax(low - point, point - (low + SECTION_SIZE)), 0);
}

double view_distance_to(const Viewer *viewer, ColumnPos pos) {
    double x = gap(viewer->camera.position.x, (double)pos.x * SECTION_SIZE);
    double z = gap(viewer->camera.position.z, (double)pos.z * SECTION_SIZE);
    return sqrt(x * x + z * z);
}

static uint64_t near_levels_of(const Viewer *viewer, ColumnPos pos) {
    double level = view_distance_to(viewer, pos);
    if (level > NEAR_DISTANCE) return 0;
    double reach = sqrt(NEAR_DISTANCE * NEAR_DISTANCE - level * level),
           y = viewer->camera.position.y;
    if (y + reach < ASH_MIN_Y || y - reach > ASH_MAX_Y) return 0;
    return box_levels((AshBox){.min.y = (int)floor(y - reach), .max.y = (int)floor(y + reach)});
}

ColumnDetail view_detail_of(const Viewer *viewer, ColumnPos pos) {
    return (ColumnDetail){near_levels_of(viewer, pos),
                          view_distance_to(viewer, pos) > MIDDLE_DISTANCE};
}

/* Radians from the way the camera faces to the edge of its view, as seen from above. A camera
 * that has the ground beneath it or the sky above it in view sees all round. */
static double half_angle_from_above(const Viewer *viewer) {
    double up = tan(viewer->camera.fov / 2 * RADIANS_PER_DEGREE);
    double pitch = viewer->camera.pitch * RADIANS_PER_DEGREE;
    double ahead = cos(pitch) - fabs(sin(pitch)) * up;
    return ahead > 0 ? atan2(up * viewer->aspect, ahead) : M_PI;
}

static bool is_in_sight(const Viewer *viewer, double half_angle, ColumnPos pos) {
    double x = (pos.x + 0.5) * SECTION_SIZE - viewer->camera.position.x;
    double z = (pos.z + 0.5) * SECTION_SIZE - viewer->camera.position.z;
    double distance = sqrt(x * x + z * z);
    if (distance <= COLUMN_RADIUS) return true;
    double aside = remainder(atan2(x, -z) - viewer->camera.yaw * RADIANS_PER_DEGREE, 2 * M_PI);
    return fabs(aside) - asin(COLUMN_RADIUS / distance) <= half_angle;
}

static int by_cost(const void *a, const void *b) {
    float first = ((const PlannedColumn *)a)->cost, second = ((const PlannedColumn *)b)->cost;
    return (first > second) - (first < second);
}

void view_plan_make(ViewPlan *plan, const Viewer *viewer) {
    AshCell eye = ash_cell_at(viewer->camera.position);
    ColumnPos centre = column_at(eye.x, eye.z);
    int reach = (int)(viewer->distance / SECTION_SIZE) + 1;
    double half_angle = half_angle_from_above(viewer);
    plan->count = 0;
    for (int z = centre.z - reach; z <= centre.z + reach; z++) {
        for (int x = centre.x - reach; x <= centre.x + reach; x++) {
            ColumnPos pos = {x, z};
            double distance = view_distance_to(viewer, pos);
            if (distance > viewer->distance) continue;
            bool in_sight = is_in_sight(viewer, half_angle, pos);
            if (!in_sight && distance > viewer->all_round_distance) continue;
            double cost = distance * (in_sight ? 1 : OUT_OF_SIGHT_COST);
            ARRAY_PUSH(*plan, (PlannedColumn){pos, (float)cost});
        }
    }
    if (plan->count > 1) qsort(plan->items, (size_t)plan->count, sizeof(PlannedColumn), by_cost);
}

bool view_plan_still_serves(const Viewer *planned, const Viewer *viewer) {
    const AshCamera *was = &planned->camera, *now = &viewer->camera;
    double moved = ash_vec3_distance(was->position, now->position);
    return viewer->distance == planned->distance &&
           viewer->all_round_distance == planned->all_round_distance && moved < REPLAN_BLOCKS &&
           fabs(remainder(now->yaw - was->yaw, 360)) < REPLAN_DEGREES;
}

bool view_is_same(const Viewer *a, const Viewer *b) {
    return ash_vec3_equal(a->camera.position, b->camera.position) &&
           half_angle_from_above(a) == half_angle_from_above(b) && a->camera.yaw == b->camera.yaw &&
           view_plan_still_serves(a, b);
}
