#include <math.h>

#include "support/shapes.h"
#include "voxel/sweep.h"

/* Every size and motion here is a whole number of these, so the reference is exact. */
static const double UNIT = 1.0 / 16;

typedef struct Scene {
    Grid grid;
    GridBox boxes[GRID_MAX_BOXES];
    int count;
} Scene;

static bool overlap(const GridBox *a, const GridBox *b) {
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        if (a->max[axis] <= b->min[axis] || b->max[axis] <= a->min[axis]) return false;
    }
    return true;
}

static bool overlaps_any(const Scene *scene, const GridBox *body) {
    for (int i = 0; i < scene->count; i++) {
        if (overlap(body, &scene->boxes[i])) return true;
    }
    return false;
}

/* Creeps a unit at a time, until the next would enter a box that the body did not start in. */
static double creep(const Scene *scene, GridBox *body, int axis, double motion) {
    GridBox start = *body;
    while (body->min[axis] - start.min[axis] != motion) {
        GridBox next = *body;
        next.min[axis] += copysign(UNIT, motion);
        next.max[axis] += copysign(UNIT, motion);
        for (const GridBox *box = scene->boxes; box < scene->boxes + scene->count; box++) {
            if (overlap(&next, box) && !overlap(&start, box))
                return body->min[axis] - start.min[axis];
        }
        *body = next;
    }
    return motion;
}

static AshBounds in_world(const Scene *scene, const GridBox *body) {
    return (AshBounds){grid_point(&scene->grid, body->min), grid_point(&scene->grid, body->max)};
}

static bool check_random_sweep(Scene *scene, Random *random) {
    GridBox body = {0};
    double motion[AXIS_COUNT];
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        body.min[axis] = random_int(random, -16, 16 * GRID_SIZE) * UNIT;
        body.max[axis] = body.min[axis] + random_int(random, 1, 32) * UNIT;
        motion[axis] = random_int(random, -40, 40) * UNIT;
    }
    BlockReader reader = grid_reader(&scene->grid);
    AshBounds bounds = in_world(scene, &body);
    assert_int_equal(sweep_overlaps(&reader, bounds), overlaps_any(scene, &body));
    AshVec3 moved = sweep_box(&reader, bounds, (AshVec3){motion[0], motion[1], motion[2]});

    bool z_first = fabs(motion[AXIS_Z]) > fabs(motion[AXIS_X]);
    assert_true(moved.y == creep(scene, &body, AXIS_Y, motion[AXIS_Y]));
    if (z_first) assert_true(moved.z == creep(scene, &body, AXIS_Z, motion[AXIS_Z]));
    assert_true(moved.x == creep(scene, &body, AXIS_X, motion[AXIS_X]));
    if (!z_first) assert_true(moved.z == creep(scene, &body, AXIS_Z, motion[AXIS_Z]));
    return moved.x != motion[AXIS_X] || moved.y != motion[AXIS_Y] || moved.z != motion[AXIS_Z];
}

static void sweeps_agree_with_creeping(void **state) {
    (void)state;
    static Scene scene;
    Random random = {1};
    int stopped = 0;
    for (int round = 0; round < 40; round++) {
        grid_randomize(&scene.grid, &random, round, 20);
        scene.count = grid_list_boxes(&scene.grid, true, scene.boxes);
        for (int i = 0; i < 200; i++) stopped += check_random_sweep(&scene, &random);
    }
    assert_in_range(stopped, 2000, 7000);
}

/* The position is rounded after every move, as a caller's is. */
static void rounding_never_lets_a_body_into_a_block(void **state) {
    (void)state;
    Random random = {2};
    for (int round = 0; round < 20; round++) {
        Grid grid;
        grid_randomize(&grid, &random, round, 25);
        BlockReader reader = grid_reader(&grid);
        AshVec3 middle = grid_point(&grid, (double[]){4, 3, 4});
        AshVec3 at = grid_point(&grid, (double[]){4, 10, 4});
        for (int i = 0; i < 2000; i++) {
            AshBounds body = {{at.x - 0.3, at.y, at.z - 0.3}, {at.x + 0.3, at.y + 1.8, at.z + 0.3}};
            assert_false(sweep_overlaps(&reader, body));
            AshVec3 push = {(middle.x - at.x) / 8 + random_real(&random, -1, 1),
                            (middle.y - at.y) / 8 + random_real(&random, -1, 1),
                            (middle.z - at.z) / 8 + random_real(&random, -1, 1)};
            AshVec3 moved = sweep_box(&reader, body, push);
            at = (AshVec3){at.x + moved.x, at.y + moved.y, at.z + moved.z};
        }
    }
}

static void no_speed_passes_through_a_slab(void **state) {
    (void)state;
    Grid grid = {0};
    grid.blocks[0][0][0] = SHAPE_SLAB;
    BlockReader reader = grid_reader(&grid);
    AshBounds body = {{0.2, 900, 0.2}, {0.8, 901.8, 0.8}};
    assert_true(sweep_box(&reader, body, (AshVec3){.y = -1e30}).y == -899.5);
}

static void immersion_is_the_share_of_height_in_liquid(void **state) {
    (void)state;
    Grid grid = {0};
    grid.blocks[0][0][0] = SHAPE_WATER;
    BlockReader reader = grid_reader(&grid);
    assert_true(sweep_immersion(&reader, (AshBounds){{0.5, 0.5, 0}, {1.5, 2.5, 1}}) == 0.25);
    assert_true(sweep_immersion(&reader, (AshBounds){{1, 0.5, 0}, {2, 2.5, 1}}) == 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sweeps_agree_with_creeping),
        cmocka_unit_test(rounding_never_lets_a_body_into_a_block),
        cmocka_unit_test(no_speed_passes_through_a_slab),
        cmocka_unit_test(immersion_is_the_share_of_height_in_liquid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
