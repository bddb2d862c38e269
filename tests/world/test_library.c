/* What programs do with worlds: shapes, arrays, trials and terrain of their own. */
#include <math.h>

#include "support/program.h"
#include "support/world_fixture.h"
#include "terrain/overview.h"
#include "world/world.h"

static AshWorld *flat_world(const char *path) {
    return fixture_create(&(AshWorldDesc){.path = path, .preset = "flat", .threads = 2});
}

/* From the centre of a cell to the shape's axis; infinite beyond a cylinder's ends. */
static double distance_to(const AshShape *shape, AshCell cell) {
    AshCell from = shape->from, to = shape->kind == ASH_SHAPE_SPHERE ? from : shape->to;
    double ax = to.x - from.x, ay = to.y - from.y, az = to.z - from.z;
    double px = cell.x - from.x, py = cell.y - from.y, pz = cell.z - from.z;
    double along = (px * ax + py * ay + pz * az) / fmax(ax * ax + ay * ay + az * az, 1);
    if (shape->kind == ASH_SHAPE_CYLINDER && (along < 0 || along > 1)) return INFINITY;
    along = fmin(fmax(along, 0), 1);
    return hypot(hypot(px - along * ax, py - along * ay), pz - along * az);
}

static AshCell random_cell(Random *random, int x) {
    return (AshCell){x + random_int(random, -20, 20), random_int(random, 45, 85),
                     random_int(random, -20, 20)};
}

static void shapes_hold_the_cells_within_their_radius(void **state) {
    (void)state;
    Random random = {1};
    AshWorld *world = flat_world(NULL);
    AshBlock bricks = fixture_block(world, "bricks");
    for (int round = 0; round < 18; round++) {
        int x = round % 2 ? -999000000 : 0;
        AshBox box = {{x - 32, 33, -32}, {x + 32, 97, 32}};
        AshShape shape = {(AshShapeKind)(round % 3), random_cell(&random, x),
                          random_cell(&random, x), random_real(&random, 1, 12),
                          .keeps_air = round % 4 == 0};
        AshBlock *before = fixture_read(world, box);
        int64_t changed = ash_world_fill_shape(world, &shape, bricks, NULL), expected = 0;
        AshBlock *after = fixture_read(world, box);
        for (int i = 0; i < 65 * 65 * 65; i++) {
            AshCell cell = {box.min.x + i % 65, box.min.y + i / (65 * 65), box.min.z + i / 65 % 65};
            bool is_painted = distance_to(&shape, cell) <= shape.radius &&
                              (before[i] != ASH_AIR || !shape.keeps_air);
            if (after[i] != (is_painted ? bricks : before[i])) fail_msg("round %d", round);
            expected += is_painted;
        }
        assert_int_equal(changed, expected);
        assert_int_equal(ash_world_undo(world), expected);
        free(before);
        free(after);
    }
    ash_world_close(world);
}

static void thin_lines_are_whole_and_odd_shapes_are_refused_or_cut(void **state) {
    (void)state;
    AshWorld *world = flat_world(NULL);
    AshBlock lamp = fixture_block(world, "lamp");
    AshShape line = {ASH_SHAPE_LINE, {3, 70, -8}, {-47, 91, 30}, .radius = 0};
    assert_int_equal(ash_world_fill_shape(world, &line, lamp, NULL), 51);
    assert_int_equal(ash_world_get(world, line.to), lamp);
    AshShape ball = {.from = {ASH_MAX_XZ, ASH_MAX_Y, 0}, .radius = 1};
    assert_int_equal(ash_world_fill_shape(world, &ball, lamp, NULL), 5);
    ball.radius = NAN;
    assert_int_equal(ash_world_fill_shape(world, &ball, lamp, NULL), -1);
    line.to.x = INT32_MAX;
    assert_int_equal(ash_world_fill_shape(world, &line, lamp, NULL), -1);
    ash_world_close(world);
}

static void an_array_is_written_in_one_step(void **state) {
    (void)state;
    Random random = {2};
    AshWorld *world = flat_world(NULL);
    AshBox box = {{-35, 50, -3}, {10, 70, 40}};
    size_t count = (size_t)ash_box_volume(box);
    AshBlock *before = fixture_read(world, box), *blocks = NEW_ARRAY(AshBlock, count);
    for (size_t i = 0; i < count; i++) {
        blocks[i] = (AshBlock)(random_int(&random, 0, 2) ? random_int(&random, 0, 200) : ASH_KEEP);
    }
    uint64_t hash = fixture_hash(world, box);
    int64_t changed = ash_world_write(world, box, blocks, NULL), expected = 0;
    AshBlock *after = fixture_read(world, box);
    for (size_t i = 0; i < count; i++) {
        assert_int_equal(after[i], blocks[i] == ASH_KEEP ? before[i] : blocks[i]);
        expected += after[i] != before[i];
    }
    assert_int_equal(changed, expected);
    assert_int_equal(ash_world_undo(world), expected);
    blocks[count - 1] = ASH_KEEP - 1;
    assert_int_equal(ash_world_write(world, box, blocks, NULL), -1);
    assert_int_equal(fixture_hash(world, box), hash);
    free(before);
    free(blocks);
    free(after);
    ash_world_close(world);
}

static void a_trial_leaves_nothing_behind(void **state) {
    (void)state;
    Random random = {3};
    const char *path = scratch_path("tried.ashlar");
    AshBox box = {{-40, 50, -40}, {40, 80, 40}};
    AshWorld *world = flat_world(path);
    fixture_set(world, (AshCell){1, 64, 1}, "lamp");
    fixture_set(world, (AshCell){2, 64, 1}, "glass");
    ash_world_undo(world);
    ash_world_set_state(world, "score", "1");
    uint64_t hash = fixture_hash(world, box);

    ash_world_begin_trial(world);
    assert_int_equal(ash_world_undo(world), 0);
    for (int i = 0; i < 30; i++) fixture_scribble(world, &random, box, WORDS("air", "bricks"));
    ash_world_undo(world);
    ash_world_set_state(world, "score", "2");
    ash_world_set_state(world, "lives", "3");
    assert_false(ash_world_save(world, NULL));
    assert_int_not_equal(fixture_hash(world, box), hash);
    ash_world_end_trial(world);

    assert_int_equal(fixture_hash(world, box), hash);
    assert_int_equal(ash_world_light(world, (AshCell){1, 65, 1}).red, 14);
    assert_int_equal(ash_world_redo(world), 1);
    assert_int_equal(ash_world_undo(world), 1);
    fixture_save_and_close(world);
    world = fixture_open(&(AshWorldDesc){.path = path});
    assert_int_equal(fixture_hash(world, box), hash);
    assert_string_equal(ash_world_state(world, "score"), "1");
    assert_null(ash_world_state(world, "lives"));
    ash_world_close(world);
}

/* Terrain of the caller's own: a sea in the west, sawtooth hills with a tunnel, and a void. */

enum { STONE, SAND, WATER, NO_BLOCK = -1, SEA_LEVEL = 30, VOID_Z = 20 };
static const char *const BLOCKS[] = {"stone", "sand", "water", NULL};

static int top_at(int32_t x, int32_t z) {
    return x < 3 ? 10 : 40 + ((x + 3 * z) & 63);
}

static void sawtooth(AshStack *stack, int32_t x, int32_t z, void *context) {
    if (z >= *(const int *)context) return;
    ash_stack_fill(stack, 0, SEA_LEVEL, WATER);
    ash_stack_fill(stack, INT32_MIN, top_at(x, z), STONE);
    ash_stack_fill(stack, top_at(x, z), top_at(x, z), SAND);
    ash_stack_fill(stack, -5, -3, NO_BLOCK);
}

static const char *expected_at(AshCell cell) {
    int top = top_at(cell.x, cell.z);
    if (cell.z >= VOID_Z || (cell.y >= -5 && cell.y <= -3)) return "air";
    return cell.y < top ? "stone" : cell.y == top ? "sand" : cell.y <= SEA_LEVEL ? "water" : "air";
}

static void assert_overview_matches(AshWorld *world) {
    enum { SIDE = 9, STEP = 13, CORNER = -50 };
    OverviewSample samples[SIDE * SIDE];
    terrain_overview(world->recipe.terrain, world_own_scratch(world)->terrain,
                     (OverviewGrid){CORNER, CORNER, STEP, SIDE, SIDE}, samples);
    for (int i = 0; i < SIDE * SIDE; i++) {
        int x = CORNER + i % SIDE * STEP, z = CORNER + i / SIDE * STEP;
        assert_int_equal(samples[i].ground, z < VOID_Z ? top_at(x, z) : ASH_MIN_Y);
        assert_int_equal(samples[i].sea != ASH_AIR, z < VOID_Z && x < 3);
    }
}

static void a_function_makes_the_terrain_beside_another_world(void **state) {
    (void)state;
    Random random = {4};
    int void_z = VOID_Z;
    AshWorldDesc desc = {.path = scratch_path("own.ashlar"),
                         .threads = 2,
                         .generator = {sawtooth, BLOCKS, .context = &void_z}};
    AshWorld *world = fixture_create(&desc), *other = flat_world(NULL);
    for (int i = 0; i < 5000; i++) {
        AshCell cell = {random_int(&random, -40, 40), random_int(&random, -40, 110),
                        random_int(&random, -40, 40)};
        assert_string_equal(fixture_name_at(world, cell), expected_at(cell));
    }
    assert_string_equal(fixture_name_at(world, (AshCell){0, ASH_MIN_Y, 0}), "stone");
    AshCell spawn = ash_cell_at(ash_world_spawn(world));
    assert_true(spawn.x >= 3 && spawn.y == top_at(spawn.x, spawn.z) + 1);
    assert_overview_matches(world);

    fixture_set(world, (AshCell){5, 200, 5}, "lamp");
    assert_string_equal(fixture_name_at(other, (AshCell){5, 200, 5}), "air");
    fixture_save_and_close(world);
    assert_int_equal(ash_world_height(other, 5, 5), 63);
    ash_world_close(other);

    world = fixture_open(&desc);
    assert_int_equal(ash_world_height(world, 5, 5), 200);
    assert_int_equal(ash_world_height(world, 6, 5), top_at(6, 5));
    ash_world_close(world);
    AshError error;
    assert_null(ash_world_open(&(AshWorldDesc){.path = desc.path}, &error));
    assert_contains(error.message, "comes from the program that made it");
    assert_null(ash_world_create(
        &(AshWorldDesc){.generator = {sawtooth, .blocks = WORDS("stonne")}}, &error));
    assert_contains(error.message, "did you mean \"stone\"?");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_hold_the_cells_within_their_radius),
        cmocka_unit_test(thin_lines_are_whole_and_odd_shapes_are_refused_or_cut),
        cmocka_unit_test(an_array_is_written_in_one_step),
        cmocka_unit_test(a_trial_leaves_nothing_behind),
        cmocka_unit_test(a_function_makes_the_terrain_beside_another_world),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
