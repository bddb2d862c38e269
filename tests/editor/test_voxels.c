/* The voxel tools, without a window. */
#include "ashlar/files.h"
#include "editor/design_edits.h"
#include "editor/voxels/brush.h"
#include "editor/voxels/cells.h"
#include "editor/voxels/stamp.h"
#include "support/world_fixture.h"

typedef struct Bench {
    Log log;
    Document *document;
    AshWorld *world;
} Bench;

static int open_bench(void **state) {
    static int count;
    Bench *bench = *state = allocate_zeroed(sizeof *bench);
    bench->document = flat_project_open(FORMAT("project %d", count++), &bench->log);
    bench->world = bench->document->world;
    return 0;
}

static int close_bench(void **state) {
    Bench *bench = *state;
    document_close(bench->document, false);
    log_clear(&bench->log);
    free(bench);
    return 0;
}

static AshBlock named(const Bench *bench, const char *name) {
    AshBlock block = ASH_AIR;
    assert_true(ash_block_find(ash_world_content(bench->world), name, &block, NULL));
    return block;
}

static void put(const Bench *bench, AshCell cell, const char *name) {
    ash_world_set(document_edit_world(bench->document, "Set up"), cell, named(bench, name), NULL);
    document_end_step(bench->document);
}

static const char *at(const Bench *bench, int x, int y, int z) {
    return ash_block_info(ash_world_content(bench->world),
                          ash_world_get(bench->world, (AshCell){x, y, z}))
        ->name;
}

static Aim top_of(int x, int y, int z) {
    return (Aim){{x, y, z}, ASH_UP, {0.5, 1, 0.5}, 0};
}

static void aims_through_plants_and_along_a_face(void **state) {
    Bench *bench = *state;
    put(bench, (AshCell){0, 64, 0}, "tall_grass");
    AshRay down = {{0.5, 70, 0.5}, {0, -1, 0}};
    Aim aim;
    assert_true(aim_at_block(bench->world, down, true, &aim));
    assert_int_equal(aim.cell.y, 64);
    assert_true(aim_at_block(bench->world, down, false, &aim));
    assert_int_equal(aim.cell.y, 63);
    assert_int_equal(aim.side, ASH_UP);
    assert_true(aim_along_face((AshRay){{0.5, 68, -0.5}, {0.6, -0.8, 0}}, &aim));
    assert_true(ash_cell_equal(aim.cell, (AshCell){3, 63, -1}));
    assert_false(aim_along_face((AshRay){{0, 68, 0}, {1, 0, 0}}, &aim));
}

static void brushes_add_outside_and_take_from_inside(void **state) {
    Bench *bench = *state;
    Dab dab = {BRUSH_PLACE, BRUSH_BOX,        named(bench, "bricks"), 0,
               3,           top_of(0, 63, 0), top_of(1, 63, -3)};
    assert_true(dab_apply(&dab, bench->world, NULL));
    assert_int_equal(ash_world_count_built(bench->world), 2 * 3 * 4);
    assert_string_equal(at(bench, 1, 66, -3), "bricks");
    dab = (Dab){BRUSH_ERASE, BRUSH_CYLINDER, ASH_AIR, 1, 2, top_of(9, 63, 9), top_of(9, 63, 9)};
    assert_true(dab_apply(&dab, bench->world, NULL));
    assert_int_equal(ash_world_height(bench->world, 10, 9), 61);
    assert_int_equal(ash_world_height(bench->world, 11, 9), 63);

    dab = (Dab){BRUSH_PLACE, BRUSH_BLOCK,      named(bench, "door"), 0,
                1,           top_of(5, 63, 0), top_of(5, 63, 0)};
    assert_true(dab_apply(&dab, bench->world, NULL));
    assert_contains(at(bench, 5, 65, 0), "half=upper");
    dab = (Dab){BRUSH_ERASE, BRUSH_BLOCK, .to = top_of(5, 65, 0)};
    assert_true(dab_apply(&dab, bench->world, NULL));
    assert_string_equal(at(bench, 5, 64, 0), "air");
}

static void paint_spares_air_water_and_plants(void **state) {
    Bench *bench = *state;
    put(bench, (AshCell){0, 64, 0}, "poppy");
    put(bench, (AshCell){1, 63, 0}, "water");
    Dab dab = {BRUSH_PAINT, BRUSH_SPHERE,     named(bench, "sand"), 2,
               1,           top_of(0, 63, 0), top_of(0, 63, 0)};
    assert_true(dab_apply(&dab, bench->world, NULL));
    assert_string_equal(at(bench, -2, 63, 0), "sand");
    assert_string_equal(at(bench, 0, 64, 0), "poppy");
    assert_string_equal(at(bench, 1, 63, 0), "water");
    assert_string_equal(at(bench, 0, 65, 0), "air");
}

static void the_ground_keeps_its_grass_and_plants(void **state) {
    Bench *bench = *state;
    put(bench, (AshCell){0, 64, 0}, "poppy");
    Sculpt sculpt = {SCULPT_RAISE, {0, 63, 0}, 5, 4, 0};
    assert_true(sculpt_apply(&sculpt, bench->world, NULL));
    assert_string_equal(at(bench, 0, 68, 0), "poppy");
    assert_string_equal(at(bench, 0, 67, 0), "grass");
    assert_string_equal(at(bench, 0, 63, 0), "dirt");
    assert_int_equal(ash_world_height(bench->world, 6, 0), 63);
    sculpt.action = SCULPT_LOWER;
    assert_true(sculpt_apply(&sculpt, bench->world, NULL));
    assert_int_equal(ash_world_count_built(bench->world), 1);

    ash_world_fill(bench->world, (AshBox){{2, 64, 2}, {2, 67, 2}}, named(bench, "stone"), NULL);
    sculpt.action = SCULPT_SMOOTH;
    assert_true(sculpt_apply(&sculpt, bench->world, NULL));
    assert_int_equal(ash_world_height(bench->world, 2, 2), 63);
}

static void a_selection_turns_with_its_stairs(void **state) {
    Bench *bench = *state;
    put(bench, (AshCell){0, 64, 0}, "planks_stairs[facing=east]");
    AshBox box = {{0, 64, 0}, {3, 64, 0}}, start = box;
    uint64_t before = fixture_hash(bench->world, DESIGN_EDITS_AREA);
    assert_true(region_turn(bench->document, &box, TURN_CLOCKWISE, NULL));
    assert_string_equal(at(bench, box.min.x, 64, box.min.z), "planks_stairs[facing=south]");
    for (int i = 0; i < 3; i++)
        assert_true(region_turn(bench->document, &box, TURN_CLOCKWISE, NULL));
    assert_memory_equal(&box, &start, sizeof box);
    assert_int_equal(fixture_hash(bench->world, DESIGN_EDITS_AREA), before);
    assert_true(region_turn(bench->document, &box, MIRROR_X, NULL));
    assert_string_equal(at(bench, 3, 64, 0), "planks_stairs[facing=west]");
    assert_true(region_replace(bench->document, box, named(bench, "planks_stairs"),
                               named(bench, "glass"), NULL));
    assert_string_equal(at(bench, 3, 64, 0), "glass");
}

static void a_stamp_keeps_its_turns_when_it_is_read_again(void **state) {
    Bench *bench = *state;
    Document *document = bench->document;
    put(bench, (AshCell){0, 64, 0}, "planks_stairs[facing=east]");
    put(bench, (AshCell){2, 64, 1}, "log[axis=x]");
    AshError error;
    assert_ok(region_save(document, (AshBox){{0, 64, 0}, {2, 64, 1}}, "a/b.schem", &error), error);
    Stamp stamp = {0};
    assert_ok(stamp_load(&stamp, document, ON_DISK(document, "a/b.schem", NULL), &error), error);
    assert_int_equal(stamp.ghost.faces.count, 2 * ASH_SIDE_COUNT);
    Random random = {5};
    AshBox place = {{10, 70, 10}, {12, 70, 12}};
    for (int i = 0; i < 10; i++) {
        Turn turn = {random_int(&random, 0, 1), i % 4};
        assert_true(stamp_turn(&stamp, document, turn, NULL));
        uint64_t hashes[2];
        for (int read_again = 0; read_again < 2; read_again++) {
            assert_true(stamp_refresh(&stamp, document, read_again, NULL));
            assert_true(stamp_place(&stamp, document, place.min, NULL));
            hashes[read_again] = fixture_hash(bench->world, place);
            assert_true(document_undo(document, NULL));
        }
        assert_int_equal(hashes[0], hashes[1]);
    }
    assert_int_equal(ash_world_count_built(bench->world), 2);
    assert_false(stamp_load(&stamp, document, scratch_file("cut.vox", "VOX "), &error));
    assert_non_null(stamp.build);
    stamp_free(&stamp);
}

static void any_edits_are_undone_and_redone_step_by_step(void **state) {
    enum { EDITS = 60 };
    Bench *bench = *state;
    Document *document = bench->document;
    Random random = {11};
    uint64_t hashes[EDITS + 1] = {fixture_hash(bench->world, DESIGN_EDITS_AREA)};
    for (int i = 0; i < EDITS; i++) {
        int before = document->history.done;
        design_edit_at_random(document, &random);
        document_update(document);
        assert_in_range(document->history.done, before, before + 1);
        hashes[document->history.done] = fixture_hash(bench->world, DESIGN_EDITS_AREA);
    }
    assert_true(document->history.done > EDITS / 2);
    while (document_undo(document, NULL))
        assert_int_equal(fixture_hash(bench->world, DESIGN_EDITS_AREA),
                         hashes[document->history.done]);
    assert_false(ash_file_info(ON_DISK(document, "presets/flat.json", NULL)).exists);
    while (document_redo(document, NULL))
        assert_int_equal(fixture_hash(bench->world, DESIGN_EDITS_AREA),
                         hashes[document->history.done]);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, open_bench, close_bench)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(aims_through_plants_and_along_a_face),
        TEST(brushes_add_outside_and_take_from_inside),
        TEST(paint_spares_air_water_and_plants),
        TEST(the_ground_keeps_its_grass_and_plants),
        TEST(a_selection_turns_with_its_stairs),
        TEST(a_stamp_keeps_its_turns_when_it_is_read_again),
        TEST(any_edits_are_undone_and_redone_step_by_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
