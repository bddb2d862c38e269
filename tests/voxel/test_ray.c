#include <math.h>

#include "support/shapes.h"
#include "voxel/ray.h"

/* The times at which a ray enters and leaves a box. It misses if the first is the later. */
static void cross(const GridBox *box, const double origin[], const double way[], double times[2]) {
    times[0] = 0;
    times[1] = INFINITY;
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        if (way[axis] == 0) {
            if (origin[axis] < box->min[axis] || origin[axis] >= box->max[axis]) times[1] = -1;
            continue;
        }
        double a = (box->min[axis] - origin[axis]) / way[axis];
        double b = (box->max[axis] - origin[axis]) / way[axis];
        times[0] = fmax(times[0], fmin(a, b));
        times[1] = fmin(times[1], fmax(a, b));
    }
}

static bool lies_on_face(const GridBox *box, const AshRayHit *hit) {
    double point[] = {box->cell.x + hit->point.x, box->cell.y + hit->point.y,
                      box->cell.z + hit->point.z};
    int axis = (int)hit->side / 2;
    return fabs(point[axis] - (hit->side % 2 ? box->min[axis] : box->max[axis])) < 1e-5;
}

/* The ray must hit a box that it really touches, no later than the first that it passes into. */
static bool check_ray(Grid *grid, const GridBox *boxes, int count, const double origin[],
                      const double way[], double reach) {
    BlockReader reader = grid_reader(grid);
    AshRayHit hit = {0};
    bool found =
        ray_cast(&reader, grid_point(grid, origin), (AshVec3){way[0], way[1], way[2]}, reach, &hit);
    double speed = sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2]);
    double first_entry = INFINITY;
    bool touched = false;
    for (const GridBox *box = boxes; box < boxes + count; box++) {
        double times[2];
        cross(box, origin, way, times);
        if (times[0] < times[1]) first_entry = fmin(first_entry, times[0] * speed);
        if (times[0] > times[1] || fabs(times[0] * speed - hit.distance) > 1e-5) continue;
        AshCell cell = cell_offset(grid->corner, (int[]){box->cell.x, box->cell.y, box->cell.z});
        bool same_cell = cell.x == hit.cell.x && cell.y == hit.cell.y && cell.z == hit.cell.z;
        touched |= same_cell && (hit.inside || lies_on_face(box, &hit));
    }
    if (first_entry <= reach) assert_true(found);
    if (!found) return false;
    assert_true(touched);
    assert_true(hit.distance <= fmin(first_entry + 1e-5, reach));
    assert_true(way[hit.side / 2] * (hit.side % 2 ? 1 : -1) > 0);
    return true;
}

/* Origins are multiples of 1 / `parts`, and directions whole numbers up to `longest`. */
static void check_random_rays(int parts, int longest) {
    static GridBox boxes[GRID_MAX_BOXES];
    Random random = {(uint64_t)parts};
    int hits = 0;
    for (int round = 0; round < 50; round++) {
        Grid grid;
        grid_randomize(&grid, &random, round, 25);
        int count = grid_list_boxes(&grid, false, boxes);
        for (int i = 0; i < 400; i++) {
            double origin[AXIS_COUNT];
            double way[AXIS_COUNT];
            for (int axis = 0; axis < AXIS_COUNT; axis++) {
                origin[axis] = random_int(&random, -parts, (GRID_SIZE + 1) * parts) / (double)parts;
                way[axis] = random_int(&random, -longest, longest);
            }
            if (way[0] == 0 && way[1] == 0 && way[2] == 0) continue;
            hits += check_ray(&grid, boxes, count, origin, way, random_real(&random, 0, 12));
        }
    }
    assert_in_range(hits, 3000, 17000);
}

static void random_rays_agree_with_brute_force(void **state) {
    (void)state;
    check_random_rays(1 << 16, 1000000);
}

static void rays_along_axes_and_edges_agree_with_brute_force(void **state) {
    (void)state;
    check_random_rays(2, 2);
}

static void assert_hit(Grid *grid, AshVec3 origin, AshVec3 way, AshCell cell, AshSide side) {
    BlockReader reader = grid_reader(grid);
    AshRayHit hit = {0};
    assert_true(ray_cast(&reader, origin, way, 1e300, &hit));
    assert_memory_equal(&hit.cell, &cell, sizeof cell);
    assert_int_equal(hit.side, side);
}

static void a_ray_goes_round_an_edge_but_not_through_a_seam(void **state) {
    (void)state;
    Grid grid = {0};
    grid.blocks[1][0][0] = grid.blocks[1][0][1] = SHAPE_CUBE;
    assert_hit(&grid, (AshVec3){0.5, 0.5, 0.5}, (AshVec3){1, 0, 1}, (AshCell){1, 0, 1}, ASH_WEST);
    grid.blocks[1][0][1] = SHAPE_AIR;
    grid.blocks[0][0][1] = SHAPE_CUBE;
    assert_hit(&grid, (AshVec3){0.5, 0.5, 0.5}, (AshVec3){1, 0, 1}, (AshCell){0, 0, 1}, ASH_NORTH);
}

static void any_length_of_direction_and_reach_will_do(void **state) {
    (void)state;
    Grid grid = {0};
    grid.blocks[0][0][0] = SHAPE_CUBE;
    assert_hit(&grid, (AshVec3){0.5, 9, 0.5}, (AshVec3){0, -1e308, 0}, (AshCell){0}, ASH_UP);
    assert_hit(&grid, (AshVec3){0.5, 9, 0.5}, (AshVec3){0, -5e-324, 0}, (AshCell){0}, ASH_UP);
    assert_hit(&grid, (AshVec3){0.5, 1e9, 0.5}, (AshVec3){0, -1, 0}, (AshCell){0}, ASH_UP);
    assert_hit(&grid, (AshVec3){-1e-30, 0.5, 0.5}, (AshVec3){1, 0, 0}, (AshCell){0}, ASH_WEST);

    BlockReader reader = grid_reader(&grid);
    AshRayHit hit;
    AshVec3 above = {0.5, 9, 0.5};
    assert_false(ray_cast(&reader, above, (AshVec3){1, 0, 0}, INFINITY, &hit));
    assert_false(ray_cast(&reader, above, (AshVec3){0}, 100, &hit));
    assert_false(ray_cast(&reader, above, (AshVec3){NAN, -1, 0}, 100, &hit));
    assert_false(ray_cast(&reader, (AshVec3){1e300, 0, 0}, (AshVec3){-1, 0, 0}, 100, &hit));
    assert_false(ray_cast(&reader, above, (AshVec3){0, -1, 0}, 7.999, &hit));
    assert_true(ray_cast(&reader, above, (AshVec3){0, -1, 0}, 8, &hit));
}

static void a_ray_that_starts_in_a_block_hits_it(void **state) {
    (void)state;
    Grid grid = {0};
    grid.blocks[0][0][0] = SHAPE_SLAB;
    BlockReader reader = grid_reader(&grid);
    AshRayHit hit = {0};
    assert_true(ray_cast(&reader, (AshVec3){0.5, 0.25, 0.5}, (AshVec3){0, 1, 0}, 0, &hit));
    assert_true(hit.inside && hit.distance == 0);
    assert_false(ray_cast(&reader, (AshVec3){0.5, 0.5, 0.5}, (AshVec3){0, 1, 0}, 9, &hit));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_rays_agree_with_brute_force),
        cmocka_unit_test(rays_along_axes_and_edges_agree_with_brute_force),
        cmocka_unit_test(a_ray_goes_round_an_edge_but_not_through_a_seam),
        cmocka_unit_test(any_length_of_direction_and_reach_will_do),
        cmocka_unit_test(a_ray_that_starts_in_a_block_hits_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
