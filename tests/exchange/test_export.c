/* Placing, turning and exporting builds. */
#include "ashlar/build.h"
#include "content/foreign.h"
#include "formats/model.h"
#include "support/program.h"
#include "support/world_fixture.h"
#include "voxel/box.h"

static AshBuild *copy(AshWorld *world, AshBox box) {
    AshError error;
    AshBuild *build = ash_build_copy(world, box, NULL, &error);
    assert_ok(build, error);
    return build;
}

static void export_box(AshWorld *world, AshBox box, const char *path) {
    AshBuild *build = copy(world, box);
    AshError error;
    assert_ok(ash_build_save(build, path, NULL, &error), error);
    ash_build_destroy(build);
}

/* Stone in two opposite corners gives a .vox the size of the box. */
static void scatter(AshWorld *world, Random *random, AshBox box, int kinds) {
    AshBlock *blocks = fixture_read(world, box);
    int count = (int)ash_box_volume(box),
        first = random_int(random, 1, ash_block_count(ash_world_content(world)) - kinds);
    for (int i = 0; i < count; i++)
        blocks[i] = random_int(random, 0, 2)
                        ? (AshBlock)random_int(random, first, first + kinds - 1)
                        : ASH_AIR;
    blocks[0] = blocks[count - 1] = fixture_block(world, "stone");
    assert_true(ash_world_write(world, box, blocks, NULL) > 0);
    free(blocks);
}

static void test_export_then_import_gives_the_same_blocks(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    Random random = {1};
    for (int round = 0; round < 8; round++) {
        bool is_vox = round % 2;
        int sides[3] = {random_int(&random, 1, 9), random_int(&random, 1, 9),
                        random_int(&random, 2, 40)};
        sides[round / 2 % 3] = random_int(&random, 257, 300);
        AshCell min = {-17 + 1000 * round, 70, -3}, at = {999000000 + 1000 * round, 100, 11};
        AshBox box = {min, {min.x + sides[0] - 1, min.y + sides[1] - 1, min.z + sides[2] - 1}};
        scatter(world, &random, box, is_vox ? 250 : ash_block_count(ash_world_content(world)) - 1);
        const char *path = scratch_path(is_vox ? "round trip.VOX" : "round trip.schem");
        export_box(world, box, path);

        AshError error;
        AshBuild *build = ash_build_load(world, path, NULL, &error);
        assert_ok(build, error);
        AshBox placed = {at, {at.x + sides[0] - 1, at.y + sides[1] - 1, at.z + sides[2] - 1}};
        uint64_t empty = fixture_hash(world, placed);
        assert_int_equal(ash_build_place(build, world, at, NULL, NULL), ash_build_count(build));
        assert_int_equal(fixture_hash(world, placed), fixture_hash(world, box));
        assert_int_equal(ash_world_undo(world), ash_build_count(build));
        assert_int_equal(fixture_hash(world, placed), empty);
        ash_build_destroy(build);
    }
    ash_world_close(world);
}

static void test_schematics_use_minecrafts_names_where_there_are_any(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"planks", "minecraft:oak_planks"},
        {"leaves", "minecraft:oak_leaves[persistent=true]"},
        {"planks_slab[half=top]", "minecraft:oak_slab[type=top]"},
        {"torch", "minecraft:torch"},
        {"torch[facing=east]", "minecraft:wall_torch[facing=east]"},
        {"door[facing=east]", "minecraft:oak_door[facing=west,half=lower,hinge=left,open=false]"},
        {"lamp_red", "ashlar:lamp_red"}};
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    AshProblems problems = {0};
    ForeignTable table = foreign_table_read(ash_world_content(world), &problems);
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        char *name = foreign_from_block(&table, fixture_block(world, CASES[i][0]));
        assert_string_equal(name, CASES[i][1]);
        free(name);
    }
    foreign_table_free(&table);
    assert_true(ash_problems_finish(&problems, NULL));
    ash_world_close(world);
}

static bool cancel_halfway(void *context, double fraction) {
    (void)context;
    return fraction < 0.5;
}

static void test_air_is_kept_unless_asked_and_cancelling_changes_nothing(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_fill(world, (AshBox){{0, 70, 0}, {99, 70, 0}}, "bricks");
    AshBuild *build = copy(world, (AshBox){{0, 70, 0}, {99, 70, 1}});
    const AshBox target = {{0, 63, 0}, {99, 63, 1}};
    uint64_t before = fixture_hash(world, target);
    AshError error;
    assert_int_equal(ash_build_place(build, world, target.min,
                                     &(AshBuildOptions){.progress = cancel_halfway}, &error),
                     -1);
    assert_contains(error.message, "cancelled");
    assert_int_equal(fixture_hash(world, target), before);
    assert_int_equal(ash_world_redo(world), 0);
    assert_int_equal(ash_build_place(build, world, (AshCell){ASH_MAX_XZ, 0, 0}, NULL, &error), -1);
    assert_contains(error.message, "does not fit");
    assert_int_equal(ash_build_place(build, world, target.min, NULL, NULL), 100);
    assert_int_equal(
        ash_build_place(build, world, target.min, &(AshBuildOptions){.with_air = true}, NULL), 100);
    assert_string_equal(fixture_name_at(world, target.max), "air");
    ash_build_destroy(build);
    ash_world_close(world);
}

static void test_directional_blocks_turn_with_a_build(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_set(world, (AshCell){0, 70, 0}, "door[facing=east]");
    fixture_set(world, (AshCell){2, 70, 1}, "log[axis=x]");
    fixture_set(world, (AshCell){1, 70, 0}, "torch[facing=north]");
    AshBuild *build = copy(world, (AshBox){{0, 70, 0}, {2, 70, 1}});
    assert_true(ash_build_turn(build, false, 1, NULL));
    assert_int_equal(ash_build_get(build, (AshCell){1, 0, 0}),
                     fixture_block(world, "door[facing=south]"));
    assert_int_equal(ash_build_get(build, (AshCell){0, 0, 2}), fixture_block(world, "log[axis=z]"));
    assert_int_equal(ash_build_get(build, (AshCell){1, 0, 1}),
                     fixture_block(world, "torch[facing=east]"));
    assert_true(ash_build_turn(build, false, -1, NULL) && ash_build_turn(build, true, 0, NULL));
    assert_int_equal(ash_build_get(build, (AshCell){2, 0, 0}),
                     fixture_block(world, "door[facing=west,hinge=right]"));
    assert_int_equal(ash_build_get(build, (AshCell){1, 0, 0}),
                     fixture_block(world, "torch[facing=north]"));
    ash_build_destroy(build);
    ash_world_close(world);
}

static char *find_in_scratch(void *context, const char *path, AshError *error) {
    (void)context;
    return pack_find(scratch_path(""), path, error);
}

/* A bar of bricks through a tile's border and a block of grass apart from it: two boxes. */
static void test_assimp_reads_the_meshes_back(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_fill(world, (AshBox){{10, 70, -5}, {49, 71, -3}}, "bricks");
    fixture_set(world, (AshCell){12, 75, -5}, "grass");
    const char *const names[] = {"a house.glb", "a house.obj"};
    for (int i = 0; i < 2; i++) {
        export_box(world, (AshBox){{9, 70, -5}, {49, 80, 0}}, scratch_path(names[i]));
        ModelData model;
        AshError error;
        assert_ok(
            model_data_read(&(ModelSource){names[i], .find = find_in_scratch}, &model, &error),
            error);
        assert_int_equal(model.warnings.count, 0);
        assert_int_equal(model_triangles(&model), 2 * (10 + 6));
        vec3 box[2];
        model_rest_box(&model, box);
        assert_true(glm_vec3_eqv_eps(box[0], (vec3){1, 0, 0}) &&
                    glm_vec3_eqv_eps(box[1], (vec3){41, 6, 3}));
        assert_int_equal(model.textures.count,
                         4); /* bricks; and the top, side and bottom of grass */
        int green = 0;
        for (int t = 0; t < model.textures.count; t++) {
            const AshImage *image = &model.textures.items[t];
            assert_int_equal(image->width, 16);
            green += image->pixels[0].g > image->pixels[0].r;
        }
        assert_int_equal(green, 2);
        model_data_free(&model);
    }
    ash_world_close(world);
}

static void test_the_console_and_the_command_line(void **state) {
    (void)state;
    const char *path = scratch_path("cli.world"), *file = scratch_path("ground.schem");
    assert_status(RUN_ASHLAR("new", path, "--preset", "flat"), 0);
    assert_refused(RUN_ASHLAR("export", path, "--from", "0,0,0", "--to", "1,1,1", "-o", "x.stl"), 2,
                   ".glb");
    assert_status(RUN_ASHLAR("export", path, "--from", "1,64,0", "--to", "-1,63,0", "-o", file), 0);
    char *script = string_format("import \"%s\" 0 80 0 1\nget 0 80 2\nundo\n", file);
    const char *replies =
        assert_status(program_run(&(ProgramDesc){WORDS("exec", path), .input = script}), 0);
    assert_contains(replies, "\"size\": [1, 2, 3], \"placed\": 3");
    assert_contains(replies, "\"block\": \"grass\"");
    assert_contains(replies, "{\"changed\": 3}");
    free(script);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_export_then_import_gives_the_same_blocks),
        cmocka_unit_test(test_schematics_use_minecrafts_names_where_there_are_any),
        cmocka_unit_test(test_air_is_kept_unless_asked_and_cancelling_changes_nothing),
        cmocka_unit_test(test_directional_blocks_turn_with_a_build),
        cmocka_unit_test(test_assimp_reads_the_meshes_back),
        cmocka_unit_test(test_the_console_and_the_command_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
