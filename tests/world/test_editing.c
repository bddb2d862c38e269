/* Edits, undo and saving, against a plain array. */
#include <string.h>

#include "base/memory.h"
#include "support/world_fixture.h"
#include "voxel/box.h"

static const char *const PALETTE[] = {"air", "stone", "log[axis=z]", "water", "lamp", NULL};

static void test_fill_and_replace_match_an_array(void **state) {
    (void)state;
    const AshBox area = {{-20, 50, -40}, {19, 69, -1}};
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    AshBlock *expected = fixture_read(world, area);
    Random random = {1};
    for (int edit = 0; edit < 60; edit++) {
        AshCell corners[2];
        for (int i = 0; i < 2; i++) {
            corners[i] = (AshCell){random_int(&random, -20, 19), random_int(&random, 50, 69),
                                   random_int(&random, -40, -1)};
        }
        AshBox box = ash_box(corners[0], corners[1]);
        AshBlock old = fixture_block(world, PALETTE[random_int(&random, 0, 4)]);
        AshBlock block = fixture_block(world, PALETTE[random_int(&random, 0, 4)]);
        int64_t changed = 0, held = 0;
        for (int i = 0; i < 40 * 20 * 40; i++) {
            if (!box_holds(box, (AshCell){i % 40 - 20, i / 1600 + 50, i / 40 % 40 - 40})) continue;
            bool painted = expected[i] != block && (edit % 2 || expected[i] == old);
            if (painted) expected[i] = block;
            changed += painted;
            held += expected[i] == old;
        }
        assert_int_equal(edit % 2 ? ash_world_fill(world, box, block, NULL)
                                  : ash_world_replace(world, box, &old, 1, block, NULL),
                         changed);
        int64_t *counts = NEW_ARRAY(int64_t, ash_block_count(ash_world_content(world)));
        ash_world_count(world, box, counts);
        assert_int_equal(counts[old], held);
        free(counts);
    }
    AshBlock *blocks = fixture_read(world, area);
    assert_memory_equal(blocks, expected, (size_t)ash_box_volume(area) * sizeof *blocks);
    free(blocks);
    free(expected);
    ash_world_close(world);
}

static void test_undo_and_redo_retrace_every_step(void **state) {
    (void)state;
    enum { STEPS = 25 };
    const AshBox area = {{-12, 55, -12}, {12, 70, 12}};
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    Random random = {2};
    uint64_t hashes[STEPS + 1] = {fixture_hash(world, area)};
    int64_t changes[STEPS];
    for (int step = 0; step < STEPS; step++) {
        while ((changes[step] = fixture_scribble(world, &random, area, PALETTE)) == 0) continue;
        hashes[step + 1] = fixture_hash(world, area);
    }
    for (int step = STEPS - 1; step >= 0; step--) {
        assert_int_equal(ash_world_undo(world), changes[step]);
        assert_int_equal(fixture_hash(world, area), hashes[step]);
    }
    assert_int_equal(ash_world_undo(world), 0);
    for (int step = 0; step < STEPS; step++) assert_int_equal(ash_world_redo(world), changes[step]);
    assert_int_equal(fixture_hash(world, area), hashes[STEPS]);

    ash_world_undo(world);
    ash_world_begin_edit(world);
    fixture_set(world, (AshCell){0, 200, 0}, "stone");
    fixture_set(world, (AshCell){0, 200, 0}, "glass");
    fixture_set(world, (AshCell){99, 200, 0}, "stone");
    ash_world_end_edit(world);
    assert_int_equal(ash_world_redo(world), 0);
    assert_int_equal(ash_world_undo(world), 2);
    assert_string_equal(fixture_name_at(world, (AshCell){0, 200, 0}), "air");
    ash_world_close(world);
}

static void wander_off(AshWorld *world) {
    for (int i = 1; i < 400; i++) ash_world_get(world, (AshCell){i * 32, 0, 500});
}

static void test_edits_survive_unloading_and_reopening(void **state) {
    (void)state;
    const AshWorldDesc desc = {.path = scratch_path("edits.ashlar"), .preset = "flat"};
    const AshCell corner = {ASH_MAX_XZ, ASH_MAX_Y, -ASH_MAX_XZ}, dug = {-1, 63, -1};
    AshWorld *world = fixture_create(&desc);
    fixture_set(world, corner, "log[axis=x]");
    fixture_set(world, dug, "air");
    ash_world_set_state(world, "note", "it's kept");
    ash_world_set_state(world, "draft", "to be removed");
    wander_off(world);
    assert_int_equal(ash_world_stats(world).unsaved_sections, 2);
    assert_true(ash_world_save(world, NULL));
    wander_off(world);
    assert_false(ash_world_is_loaded(world, (AshBox){dug, dug}));
    assert_int_equal(ash_world_height(world, dug.x, dug.z), 62);
    wander_off(world);
    assert_int_equal(ash_world_undo(world), 1);
    ash_world_set_state(world, "draft", NULL);
    fixture_save_and_close(world);

    world = fixture_open(&desc);
    assert_null(ash_world_state(world, "draft"));
    assert_string_equal(fixture_name_at(world, corner), "log[axis=x]");
    assert_string_equal(fixture_name_at(world, dug), "grass");
    assert_string_equal(ash_world_state(world, "note"), "it's kept");
    ash_world_close(world);
}

static void test_a_failed_save_keeps_the_edits(void **state) {
    (void)state;
    AshWorldDesc desc = {.path = scratch_path("locked.ashlar"), .preset = "flat"};
    ash_world_close(fixture_create(&desc));
    desc.read_only = true;
    AshWorld *world = fixture_open(&desc);
    fixture_set(world, (AshCell){0, 70, 0}, "bricks");
    ash_world_save_in_background(world);
    AshError error;
    assert_false(ash_world_save(world, &error));
    assert_contains(error.message, "locked.ashlar");
    assert_true(ash_world_take_notice(world, &error));
    assert_contains(error.message, "your changes are kept");
    wander_off(world);
    assert_string_equal(fixture_name_at(world, (AshCell){0, 70, 0}), "bricks");
    ash_world_close(world);
}

static void test_bad_edits_change_nothing(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    AshError error;
    assert_int_equal(ash_world_fill(world, (AshBox){{0, 0, 0}, {0, 1024, 0}}, 1, &error), -1);
    assert_contains(error.message, "outside the world");
    assert_int_equal(ash_world_fill(world, WORLD_BOX, 1, &error), -1);
    assert_contains(error.message, "too large");
    assert_int_equal(ash_world_set(world, (AshCell){0}, UINT16_MAX, &error), -1);
    assert_int_equal(ash_world_stats(world).unsaved_sections, 0);
    ash_world_close(world);
}

static void test_a_survey_counts_what_is_there_on_any_number_of_threads(void **state) {
    (void)state;
    for (int threads = 1; threads <= 3; threads += 2) {
        AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "forest", .threads = threads});
        AshBlock log_block = fixture_block(world, "log");
        int64_t found = ash_world_survey(world, 45, log_block);
        assert_int_equal(ash_world_stats(world).columns_with_blocks, 0);
        const AshContent *content = ash_world_content(world);
        int64_t *counts = NEW_ARRAY(int64_t, ash_block_count(content)), logs = 0;
        ash_world_count(world, (AshBox){{-45, ASH_MIN_Y, -45}, {44, ASH_MAX_Y, 44}}, counts);
        for (int i = 0; i < ash_block_info(content, log_block)->variant_count; i++)
            logs += counts[log_block + i];
        assert_true(logs > 0);
        assert_int_equal(found, logs);
        free(counts);
        ash_world_close(world);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_fill_and_replace_match_an_array),
        cmocka_unit_test(test_undo_and_redo_retrace_every_step),
        cmocka_unit_test(test_edits_survive_unloading_and_reopening),
        cmocka_unit_test(test_a_failed_save_keeps_the_edits),
        cmocka_unit_test(test_bad_edits_change_nothing),
        cmocka_unit_test(test_a_survey_counts_what_is_there_on_any_number_of_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
