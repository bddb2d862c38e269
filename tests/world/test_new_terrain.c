/* Changing a world's terrain under its builds, and undo across that and across a reload. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "ashlar/content.h"
#include "ashlar/files.h"
#include "support/check.h"

static const AshBox AREA = {{-8, 40, -8}, {39, 99, 7}};
enum { CELLS = 48 * 60 * 16 };

static AshBlock block_named(AshWorld *world, const char *name) {
    AshBlock block = ASH_AIR;
    AshError error;
    assert_ok(ash_block_find(ash_world_content(world), name, &block, &error), error);
    return block;
}

static const char *name_at(AshWorld *world, AshCell cell) {
    return ash_block_info(ash_world_content(world), ash_world_get(world, cell))->name;
}

static uint64_t hash_area(AshWorld *world) {
    static AshBlock blocks[CELLS];
    ash_world_read(world, AREA, blocks);
    uint64_t hash = 0;
    for (int i = 0; i < CELLS; i++) hash = hash * 1000003 + blocks[i];
    return hash;
}

static AshWorld *create(const char *path, const char *preset) {
    AshError error;
    AshWorld *world = ash_world_create(&(AshWorldDesc){path, 1, preset, .threads = 1}, &error);
    assert_ok(world, error);
    return world;
}

static void builds_stay_or_go(void **state) {
    (void)state;
    AshError error;
    const char *path = scratch_path("built.ashlar");
    AshWorld *world = create(path, "flat"), *bare = create(NULL, "waves");
    AshCell tower = {1, 90, 1}, pit = {2, 50, 2};
    ash_world_set(world, tower, block_named(world, "bricks"), NULL);
    assert_ok(ash_world_save(world, &error), error);
    ash_world_set(world, pit, ASH_AIR, NULL);
    assert_int_equal(ash_world_count_built(world), 2);

    assert_false(ash_world_set_terrain(world, "wavs", 1, true, &error));
    assert_contains(error.message, "waves");
    assert_ok(ash_world_set_terrain(world, "waves", 1, false, &error), error);
    assert_int_equal(hash_area(world), hash_area(bare));
    assert_int_equal(ash_world_count_built(world), 0);

    ash_world_undo(world);
    assert_ok(ash_world_set_terrain(world, "waves", 1, true, &error), error);
    assert_ok(ash_world_save(world, &error), error);
    ash_world_close(world);
    world = ash_world_open(&(AshWorldDesc){path, .threads = 1}, &error);
    assert_ok(world, error);
    ash_world_set(bare, tower, block_named(bare, "bricks"), NULL);
    ash_world_set(bare, pit, ASH_AIR, NULL);
    assert_int_equal(hash_area(world), hash_area(bare));
    ash_world_close(world);
    ash_world_close(bare);
}

static void undo_and_redo_retrace_every_step(void **state) {
    (void)state;
    enum { STEPS = 14 };
    static const char *const PRESETS[] = {"flat", "waves", "wool"};
    Random random = {3};
    AshWorld *world = create(NULL, "flat");
    uint64_t hashes[STEPS + 1] = {hash_area(world)};
    for (int i = 1; i <= STEPS; i++) {
        ash_world_begin_edit(world);
        if (i % 3 == 0)
            assert_true(ash_world_set_terrain(world, PRESETS[i / 3 % 3], i, i % 2, NULL));
        AshCell at = {random_int(&random, -8, 36), random_int(&random, 40, 96), 0};
        ash_world_fill(world, (AshBox){at, {at.x + 3, at.y + 3, 3}}, block_named(world, "lamp"),
                       NULL);
        ash_world_end_edit(world);
        if (i % 4 == 0) assert_true(ash_world_save(world, NULL));
        hashes[i] = hash_area(world);
    }
    for (int i = STEPS; i > 0; i--) {
        assert_true(ash_world_undo(world) > 0);
        assert_int_equal(hash_area(world), hashes[i - 1]);
    }
    assert_int_equal(ash_world_seed(world), 1);
    for (int i = 1; i <= STEPS; i++) {
        assert_true(ash_world_redo(world) > 0);
        assert_int_equal(hash_area(world), hashes[i]);
    }
    ash_world_close(world);
}

static void undo_outlives_a_reload(void **state) {
    (void)state;
    scratch_file("pack/presets/mine.json", "{\"extends\": \"flat\"}");
    scratch_file("pack/blocks/b.json", "{\"ruby\": {\"texture\": \"stone\"}}");
    const char *pack = scratch_path("pack");
    AshWorldDesc desc = {.preset = "mine", .packs = &pack, .pack_count = 1, .keeps_terrain = true};
    AshWorld *world = ash_world_create(&desc, NULL);
    assert_false(ash_world_reload_if_changed(world));
    AshCell cell = {0, 63, 0};
    ash_world_set(world, cell, block_named(world, "ruby"), NULL);
    ash_world_set(world, cell, block_named(world, "planks"), NULL);
    scratch_file("pack/blocks/a.json", "{\"opal\": {\"texture\": \"stone\"}}");
    while (!ash_world_reload_if_changed(world)) usleep(10000);
    ash_world_undo(world);
    assert_string_equal(name_at(world, cell), "ruby");
    ash_world_undo(world);
    assert_string_equal(name_at(world, cell), "grass");
    ash_world_close(world);
}

static uint64_t hash_names(const char *path) {
    AshError error;
    const char *pack = scratch_path("village");
    AshWorldDesc desc = {path, .packs = &pack, .pack_count = ash_file_info(pack).exists};
    AshWorld *world = ash_world_open(&desc, &error);
    assert_ok(world, error);
    static AshBlock blocks[CELLS];
    ash_world_read(world, AREA, blocks);
    uint64_t hash = 0;
    for (int i = 0; i < CELLS; i++) {
        const char *name = ash_block_info(ash_world_content(world), blocks[i])->name;
        for (; *name; name++) hash = hash * 1000003 + (uint8_t)*name;
    }
    ash_world_close(world);
    return hash;
}

static void terrain_outlives_changes_to_presets_structures_and_blocks(void **state) {
    (void)state;
    scratch_file("village/blocks/b.json",
                 "{\"roof\": {\"texture\": \"stone\", \"shape\": \"stairs\"},"
                 " \"wall\": {\"texture\": \"stone\"}}");
    scratch_file("village/structures/hut.json",
                 "{\"legend\": {\"r\": \"roof\", \"w\": \"wall\"}, \"layers\": [[\"rww\"]]}");
    scratch_file(
        "village/presets/village.json",
        "{\"extends\": \"flat\","
        " \"structures\": {\"hut\": {\"file\": \"structures/hut.json\", \"spacing\": 8}}}");
    const char *pack = scratch_path("village"), *path = scratch_path("village.ashlar");
    AshError error;
    AshWorld *world = ash_world_create(
        &(AshWorldDesc){path, 1, "village", .packs = &pack, .pack_count = 1}, &error);
    assert_ok(world, error);
    ash_world_close(world);
    uint64_t hash = hash_names(path);

    /* The block that turned no longer does, and the other now does. */
    scratch_file("village/blocks/b.json",
                 "{\"wall\": {\"texture\": \"stone\", \"shape\": \"stairs\"},"
                 " \"roof\": {\"texture\": \"stone\"}}");
    scratch_file("village/structures/hut.json", "{}");
    scratch_file("village/presets/flat.json", "{\"extends\": \"flat\", \"height\": 50}");
    assert_int_equal(hash_names(path), hash);
    assert_int_equal(rename(pack, scratch_path("gone")), 0);
    assert_int_equal(hash_names(path), hash);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(builds_stay_or_go),
        cmocka_unit_test(undo_and_redo_retrace_every_step),
        cmocka_unit_test(undo_outlives_a_reload),
        cmocka_unit_test(terrain_outlives_changes_to_presets_structures_and_blocks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
