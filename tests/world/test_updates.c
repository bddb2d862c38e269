/* Liquids, falling blocks and lost support. The ground of `flat` ends at y = 63. */
#include <string.h>

#include "ashlar/updates.h"
#include "support/program.h"
#include "support/world_fixture.h"
#include "world/updates_rules.h"

enum { FLOOR = 64, MOST_STEPS = 20000 };

static const AshBox AREA = {{-24, 50, -24}, {23, 100, 23}};

static AshWorld *flat_world(void) {
    return fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
}

static void run(AshWorld *world, int steps) {
    for (int i = 0; i < steps; i++) ash_world_update(world, false);
}

/* Returns how many events of a kind there were. */
static int settle_counting(AshWorld *world, AshBlockEventKind kind) {
    int count = 0;
    for (int step = 0; !ash_world_is_at_rest(world); step++) {
        assert_true(step < MOST_STEPS);
        AshBlockEvents events = ash_world_update(world, false);
        for (int i = 0; i < events.count; i++) count += events.items[i].kind == kind;
    }
    return count;
}

static void settle(AshWorld *world) {
    settle_counting(world, ASH_BLOCK_BROKE);
}

static int64_t count_type(AshWorld *world, AshBox box, const char *name) {
    const AshContent *content = ash_world_content(world);
    int64_t *counts = NEW_ARRAY(int64_t, ash_block_count(content)), total = 0;
    ash_world_count(world, box, counts);
    const AshBlockInfo *info = ash_block_info(content, fixture_block(world, name));
    for (int i = 0; i < info->variant_count; i++) total += counts[info->plain + i];
    free(counts);
    return total;
}

static void assert_block(AshWorld *world, int x, int y, int z, const char *name) {
    assert_string_equal(fixture_name_at(world, (AshCell){x, y, z}), name);
}

static int diamond(int radius) {
    return 2 * radius * (radius + 1) + 1;
}

static void water_runs_seven_blocks_and_drains(void **state) {
    (void)state;
    AshWorld *world = flat_world();
    for (int x = 0; x <= 999999968; x += 999999968) { /* both are corners of columns */
        AshCell source = {x, FLOOR, -x};
        AshBox around = box_grow((AshBox){source, source}, 12);
        fixture_set(world, source, "water");
        run(world, 11);
        assert_int_equal(count_type(world, around, "water"), 1);
        run(world, 1);
        assert_int_equal(count_type(world, around, "water"), diamond(1));
        settle(world);
        assert_int_equal(count_type(world, around, "water"), diamond(7));
        assert_block(world, x - 7, FLOOR, -x, "water[level=7]");
        assert_block(world, x + 1, FLOOR, -x - 2, "water[level=3]");
        fixture_set(world, source, "air");
        settle(world);
        assert_int_equal(count_type(world, around, "water"), 0);
    }
    ash_world_close(world);
}

static void water_falls_straight_and_spreads_below(void **state) {
    (void)state;
    AshWorld *world = flat_world();
    fixture_set(world, (AshCell){0, FLOOR + 34, 0}, "water");
    settle(world);
    assert_int_equal(count_type(world, AREA, "water"), 34 + diamond(7));
    fixture_set(world, (AshCell){0, FLOOR + 34, 0}, "stone");
    settle(world);
    assert_int_equal(count_type(world, AREA, "water"), 0);
    ash_world_close(world);
}

static void lava_and_water_meet_as_stone(void **state) {
    (void)state;
    AshWorld *world = flat_world();
    fixture_set(world, (AshCell){0, FLOOR, 0}, "lava");
    settle(world);
    assert_int_equal(count_type(world, AREA, "lava"), diamond(3));
    fixture_set(world, (AshCell){8, FLOOR, 0}, "water");
    assert_true(settle_counting(world, ASH_BLOCK_HARDENED) > 0);
    assert_block(world, 3, FLOOR, 0, "stone");
    assert_block(world, 0, FLOOR, 0, "lava");

    fixture_set(world, (AshCell){50, FLOOR - 1, 0}, "water");
    fixture_set(world, (AshCell){50, FLOOR + 2, 0}, "lava");
    settle(world);
    assert_block(world, 50, FLOOR - 1, 0, "stone");
    ash_world_close(world);
}

static void piles_fall_in_order_and_sink(void **state) {
    (void)state;
    AshWorld *world = flat_world();
    fixture_fill(world, (AshBox){{0, 60, 0}, {2, 63, 2}}, "water");
    fixture_fill(world, (AshBox){{1, 95, 1}, {1, 97, 1}}, "sand");
    fixture_set(world, (AshCell){1, 96, 1}, "gravel");
    assert_int_equal(settle_counting(world, ASH_BLOCK_LANDED), 1);
    assert_block(world, 1, 60, 1, "sand");
    assert_block(world, 1, 61, 1, "gravel");
    assert_block(world, 1, 62, 1, "sand");
    assert_block(world, 1, 63, 1, "water");
    assert_int_equal(count_type(world, AREA, "sand"), 2);

    fixture_set(world, (AshCell){0, ASH_MIN_Y + 3, 0}, "sand");
    fixture_fill(world, (AshBox){{0, ASH_MIN_Y, 0}, {0, ASH_MIN_Y + 2, 0}}, "air");
    settle(world);
    assert_block(world, 0, ASH_MIN_Y, 0, "sand");
    ash_world_close(world);
}

static void frail_blocks_break_once(void **state) {
    (void)state;
    AshWorld *world = flat_world();
    fixture_fill(world, (AshBox){{-10, FLOOR, -10}, {-10, FLOOR + 2, -10}}, "reeds");
    fixture_set(world, (AshCell){0, FLOOR, -20}, "stone");
    fixture_set(world, (AshCell){1, FLOOR, -20}, "torch[facing=east]");
    fixture_set(world, (AshCell){12, FLOOR, 10}, "poppy");
    fixture_set(world, (AshCell){10, FLOOR, 12}, "fence");
    assert_int_equal(settle_counting(world, ASH_BLOCK_BROKE), 0);

    fixture_fill(world, (AshBox){{-20, FLOOR - 1, -15}, {-5, FLOOR - 1, 0}}, "air");
    fixture_set(world, (AshCell){0, FLOOR, -20}, "air");
    fixture_set(world, (AshCell){10, FLOOR, 10}, "water");
    assert_int_equal(settle_counting(world, ASH_BLOCK_BROKE), 3 + 1 + 1);
    assert_int_equal(count_type(world, AREA, "reeds") + count_type(world, AREA, "torch"), 0);
    assert_block(world, 12, FLOOR, 10, "water[level=2]");
    assert_block(world, 10, FLOOR, 12, "fence");
    ash_world_close(world);
}

static void undo_restores_only_its_own_cells(void **state) {
    (void)state;
    AshWorld *world = flat_world();
    uint64_t untouched = fixture_hash(world, AREA);
    fixture_set(world, (AshCell){10, FLOOR, 10}, "water");
    fixture_set(world, (AshCell){25, FLOOR, 10}, "bricks");
    settle(world);
    assert_int_equal(ash_world_undo(world), 1);
    assert_int_equal(count_type(world, AREA, "water"), diamond(7));
    assert_int_equal(ash_world_undo(world), 1);
    settle(world);
    assert_int_equal(fixture_hash(world, AREA), untouched);
    assert_int_equal(ash_world_undo(world), 0);
    assert_int_equal(ash_world_redo(world), 1);
    settle(world);
    assert_int_equal(count_type(world, AREA, "water"), diamond(7));

    ash_world_begin_edit(world);
    fixture_set(world, (AshCell){1, 70, 1}, "bricks");
    assert_true(
        ash_world_set_without_undo(world, (AshCell){2, 70, 1}, fixture_block(world, "lamp")));
    fixture_set(world, (AshCell){3, 70, 1}, "bricks");
    ash_world_end_edit(world);
    assert_int_equal(ash_world_undo(world), 2);
    assert_block(world, 2, 70, 1, "lamp");
    ash_world_close(world);
}

static void a_trial_takes_back_updates_and_keeps_them_due(void **state) {
    (void)state;
    AshWorld *world = flat_world();
    fixture_set(world, (AshCell){0, FLOOR, 0}, "water");
    for (int round = 0; round < 2; round++) {
        ash_world_begin_trial(world);
        settle(world);
        assert_int_equal(count_type(world, AREA, "water"), diamond(7));
        ash_world_end_trial(world);
        assert_int_equal(count_type(world, AREA, "water"), 1);
    }
    ash_world_close(world);
}

static void scribble(AshWorld *world, uint64_t seed) {
    Random random = {seed};
    const char *const *names =
        WORDS("water", "lava", "sand", "gravel", "air", "air", "stone", "torch");
    for (int i = 0; i < 24; i++) {
        fixture_scribble(world, &random, (AshBox){{-12, 58, -12}, {11, 72, 11}}, names);
        run(world, random_int(&random, 0, 1) * random_int(&random, 0, 20));
    }
}

/* The reference asks every cell, where updates ask only those that they were told of. */
static void no_cell_is_left_wanting_to_move(void **state) {
    (void)state;
    for (uint64_t seed = 1; seed <= 6; seed++) {
        AshWorld *world = flat_world();
        scribble(world, seed);
        settle(world);
        Batch batch = {.world = world};
        for (int y = AREA.min.y; y <= 74; y++) {
            for (int z = AREA.min.z; z <= AREA.max.z; z++) {
                for (int x = AREA.min.x; x <= AREA.max.x; x++) {
                    assert_int_equal(rules_reaction(&batch, (AshCell){x, y, z}).kind,
                                     REACTION_NONE);
                }
            }
        }
        batch_commit(&batch);
        ash_world_close(world);
    }
}

static void threads_and_reloads_change_nothing(void **state) {
    (void)state;
    AshWorld *steady = flat_world();
    AshWorldDesc desc = {.path = scratch_path("flood.world"), .preset = "flat", .threads = 4};
    AshWorld *reloaded = fixture_create(&desc);
    scribble(steady, 9);
    scribble(reloaded, 9);
    for (int round = 0; round < 4; round++) {
        assert_false(ash_world_is_at_rest(reloaded));
        fixture_save_and_close(reloaded);
        reloaded = fixture_open(&desc);
        run(steady, 17);
        run(reloaded, 17);
        assert_int_equal(fixture_hash(reloaded, AREA), fixture_hash(steady, AREA));
    }
    ash_world_close(steady);
    ash_world_close(reloaded);
}

static void a_great_flood_is_spread_over_steps(void **state) {
    (void)state;
    AshWorld *world = flat_world();
    fixture_fill(world, (AshBox){{0, FLOOR + 1, 0}, {127, FLOOR + 1, 127}}, "water");
    int flowed = 0;
    for (int step = 0; step < MOST_STEPS && !ash_world_is_at_rest(world); step++) {
        int count = ash_world_update(world, false).count;
        assert_true(count <= 1000);
        flowed += count;
    }
    assert_int_equal(flowed, 128 * 128 + 4 * 128 * 7 + 4 * 21);
    ash_world_close(world);
}

static void terrain_rests_and_a_window_never_waits(void **state) {
    (void)state;
    AshWorldDesc desc = {.path = scratch_path("far.world"), .preset = "flat"};
    AshWorld *world = fixture_create(&desc);
    assert_int_equal(count_type(world, AREA, "water"), 0);
    assert_true(ash_world_is_at_rest(world));
    fixture_set(world, (AshCell){0, FLOOR, 0}, "water");
    fixture_save_and_close(world);

    world = fixture_open(&desc);
    ash_world_update(world, true);
    assert_int_equal(ash_world_stats(world).work.columns_generated, 0);
    while (jobs_wait(world->jobs)) continue;
    for (int step = 0; step < MOST_STEPS && !ash_world_is_at_rest(world); step++) {
        ash_world_update(world, true);
        jobs_wait(world->jobs);
    }
    assert_int_equal(count_type(world, AREA, "water"), diamond(7));
    ash_world_close(world);
}

static void edits_without_time_do_not_pile_up(void **state) {
    (void)state;
    Agenda agenda = {0};
    Random random = {3};
    for (int i = 0; i < 50000; i++) {
        AshCell cell = {random_int(&random, 0, 99), random_int(&random, 0, 99), 5};
        agenda_disturb(&agenda, (AshBox){cell, cell});
    }
    assert_in_range(agenda.disturbed.count, 1, 3000);
    agenda_free(&agenda);
}

static void a_pack_adds_a_liquid_and_a_falling_block(void **state) {
    (void)state;
    scratch_file("honey/blocks/honey.json",
                 "{\"honey\": {\"shape\": \"liquid\", \"texture\": \"lava\", \"spread\": 5,"
                 "\"pace\": 2, \"meets\": {\"water\": \"glass\"}}, \"bricks\": {\"falls\": true}}");
    AshWorld *world = fixture_create(
        &(AshWorldDesc){.preset = "flat", .packs = WORDS(scratch_path("honey")), .pack_count = 1});
    fixture_set(world, (AshCell){0, FLOOR, 0}, "honey");
    fixture_set(world, (AshCell){9, FLOOR + 2, 9}, "bricks");
    run(world, 10);
    assert_int_equal(count_type(world, AREA, "honey"), diamond(5));
    assert_block(world, 9, FLOOR, 9, "bricks");
    fixture_set(world, (AshCell){6, FLOOR, 0}, "water");
    settle(world);
    assert_block(world, 5, FLOOR, 0, "glass");
    ash_world_close(world);

    scratch_file("odd/blocks/odd.json", "{\"lava\": {\"meets\": {\"sand\": \"glass\"}}}");
    AshError error;
    assert_null(ash_world_create(
        &(AshWorldDesc){.packs = WORDS(scratch_path("odd")), .pack_count = 1}, &error));
    assert_contains(error.message, "odd.json:1:21: \"sand\" is not another liquid");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(water_runs_seven_blocks_and_drains),
        cmocka_unit_test(water_falls_straight_and_spreads_below),
        cmocka_unit_test(lava_and_water_meet_as_stone),
        cmocka_unit_test(piles_fall_in_order_and_sink),
        cmocka_unit_test(frail_blocks_break_once),
        cmocka_unit_test(undo_restores_only_its_own_cells),
        cmocka_unit_test(a_trial_takes_back_updates_and_keeps_them_due),
        cmocka_unit_test(no_cell_is_left_wanting_to_move),
        cmocka_unit_test(threads_and_reloads_change_nothing),
        cmocka_unit_test(a_great_flood_is_spread_over_steps),
        cmocka_unit_test(terrain_rests_and_a_window_never_waits),
        cmocka_unit_test(edits_without_time_do_not_pile_up),
        cmocka_unit_test(a_pack_adds_a_liquid_and_a_falling_block),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
