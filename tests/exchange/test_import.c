/* Reading .vox files and schematics. */
#include <stdio.h>

#include "ashlar/build.h"
#include "base/numbers.h"
#include "content/foreign_table.h"
#include "formats/nbt.h"
#include "support/program.h"
#include "support/schema.h"
#include "support/voxel_files.h"
#include "support/world_fixture.h"

static AshWorld *world;

static int open_world(void **state) {
    (void)state;
    world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    return 0;
}

static int close_world(void **state) {
    (void)state;
    ash_world_close(world);
    return 0;
}

static AshBuild *load(const char *path, bool exact_colors) {
    AshError error;
    AshBuild *build =
        ash_build_load(world, path, &(AshBuildOptions){.exact_colors = exact_colors}, &error);
    assert_ok(build, error);
    return build;
}

static const char *name_at(const AshBuild *build, int x, int y, int z) {
    return ash_block_info(ash_world_content(world), ash_build_get(build, (AshCell){x, y, z}))->name;
}

static void assert_figures(const AshBuild *build, AshCell size, int64_t count) {
    AshCell found = ash_build_size(build);
    assert_memory_equal(&found, &size, sizeof size);
    assert_int_equal(ash_build_count(build), count);
}

static void assert_refused_for(const char *path, const char *cause) {
    AshError error;
    assert_null(ash_build_load(world, path, NULL, &error));
    assert_contains(error.message, path);
    assert_contains(error.message, cause);
}

/* Arms of 3, 2 and 1 along the file's x, y and z: red, green and blue in the default palette. */
static void add_axes_model(ByteWriter *chunks) {
    vox_chunk(chunks, "SIZE", "iii", 4, 3, 2);
    vox_chunk(chunks, "XYZI", "iiiii", 4, VOXEL(0, 0, 0, 1), VOXEL(3, 0, 0, 36),
              VOXEL(0, 2, 0, 186), VOXEL(0, 0, 1, 85));
}

static void add_transform(ByteWriter *chunks, int id, int child, int layer, const char *rotation,
                          const char *translation) {
    vox_chunk(chunks, "nTRN", "iiiiiiissss", id, 0, child, -1, layer, 1, 2, "_r", rotation, "_t",
              translation);
}

static void test_a_model_is_not_mirrored(void **state) {
    (void)state;
    ByteWriter chunks = {0};
    vox_chunk(&chunks, "PACK", "i", 2);
    add_axes_model(&chunks);
    vox_chunk(&chunks, "what", "is", 7, "an unknown chunk");
    vox_chunk(&chunks, "SIZE", "iii", 9, 9, 9);
    vox_chunk(&chunks, "XYZI", "ii", 1, VOXEL(8, 8, 8, 1));
    const char *path = vox_file("axes.SCHEM", &chunks);
    AshBuild *build = load(path, true);
    assert_figures(build, (AshCell){4, 2, 3}, 4);
    /* x, y and z are right-handed in the file, and so are their images: x, -z and y. */
    assert_string_equal(name_at(build, 0, 0, 2), "color_ffffff");
    assert_string_equal(name_at(build, 3, 0, 2), "color_ff0000");
    assert_string_equal(name_at(build, 0, 0, 0), "color_00ff00");
    assert_string_equal(name_at(build, 0, 1, 2), "color_9999ff");
    ash_build_destroy(build);
    assert_true(ash_world_reload_if_changed(world));
    build = load(path, false);
    assert_string_equal(name_at(build, 3, 0, 2), "wool_red");
    ash_build_destroy(build);
}

static void test_the_scene_graph_turns_mirrors_and_hides(void **state) {
    (void)state;
    ByteWriter chunks = {0};
    add_axes_model(&chunks);
    add_transform(&chunks, 0, 1, -1, "17", "0 0 0"); /* (x, y) goes to (-y, x) */
    vox_chunk(&chunks, "nGRP", "iiiiiii", 1, 0, 4, 2, 3, 4, 5);
    add_transform(&chunks, 2, 6, 0, "4", "0 0 0");
    add_transform(&chunks, 3, 6, 0, "20", "10 0 0"); /* x goes to -x */
    add_transform(&chunks, 4, 6, 1, "4", "0 0 50");
    vox_chunk(&chunks, "nTRN", "iissiiiii", 5, 1, "_hidden", "1", 6, -1, 0, 1, 0);
    vox_chunk(&chunks, "nSHP", "iiiiissiiss", 6, 0, 2, 9, 1, "_f", "5", 0, 1, "_f", "0");
    vox_chunk(&chunks, "LAYR", "iissi", 1, 1, "_hidden", "1", -1);
    AshBuild *build = load(vox_file("scene.vox", &chunks), true);
    /* In the file's axes the white corners land at (0, -2) and (0, 11), the red at y = 1 and 8. */
    assert_figures(build, (AshCell){3, 2, 14}, 8);
    assert_string_equal(name_at(build, 2, 0, 13), "color_ffffff");
    assert_string_equal(name_at(build, 2, 0, 10), "color_ff0000");
    assert_string_equal(name_at(build, 2, 0, 3), "color_ff0000");
    assert_string_equal(name_at(build, 2, 0, 0), "color_ffffff");
    assert_string_equal(name_at(build, 0, 0, 0), "color_00ff00");
    ash_build_destroy(build);
}

static void test_names_and_states_are_translated(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"minecraft:cave_air", "air"},
        {"minecraft:oak_log[axis=x]", "log[axis=x]"},
        {"minecraft:brick_stairs[facing=east,half=top,shape=straight]",
         "bricks_stairs[facing=east,half=top]"},
        {"minecraft:oak_slab[type=top,waterlogged=false]", "planks_slab[half=top]"},
        {"minecraft:oak_slab[type=double]", "planks"},
        {"minecraft:wall_torch[facing=west]", "torch[facing=west]"},
        {"minecraft:iron_door[facing=north,half=upper]", "door[facing=south,half=upper]"},
        {"minecraft:barrier", "barrier"},
        {"minecraft:structure_void", "barrier"},
        {"minecraft:red_concrete", "wool_red"},
        {"minecraft:mossy_stone_brick_slab[type=double]", "mossy_cobblestone"},
        {"minecraft:cut_sandstone_slab[type=top]", "sandstone_slab[half=top]"},
        {"minecraft:jungle_log[axis=z]", NULL},
        {"some_mod:air", "stone"},
        {"some_mod:air[wet=true]", "stone"},
    };
    const char *names[COUNT_OF(CASES) + 1] = {0};
    for (int i = 0; i < COUNT_OF(CASES); i++) names[i] = CASES[i][0];
    AshBuild *build = load(schematic_row("row.schem", names), false);
    assert_figures(build, (AshCell){COUNT_OF(CASES), 1, 1}, COUNT_OF(CASES) - 1);
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        if (CASES[i][1]) assert_string_equal(name_at(build, i, 0, 0), CASES[i][1]);
        if (!CASES[i][1]) assert_contains(name_at(build, i, 0, 0), "log[axis=z]");
    }
    int count = 0;
    const AshStandIn *stand_ins = ash_build_stand_ins(build, &count);
    assert_int_equal(count, 7);
    assert_string_equal(stand_ins[0].name, "some_mod:air");
    assert_int_equal(stand_ins[0].count, 2);
    ash_build_destroy(build);
}

static void test_old_ids_and_their_data(void **state) {
    (void)state;
    ByteWriter nbt = schematic_begin(4, 2, 1);
    schematic_put_bytes(&nbt, "Blocks", (uint8_t[]){64, 17, 134, 0, 64, 35, 126, 1}, 8);
    schematic_put_bytes(&nbt, "Data", (uint8_t[]){0, 6, 6, 0, 9, 14, 8, 0}, 8);
    schematic_put_bytes(&nbt, "AddBlocks", (uint8_t[]){0, 0, 0, 0x20}, 4);
    nbt_write_end(&nbt);
    AshBuild *build = load(binary_file("old.schematic", &nbt, false), false);
    assert_figures(build, (AshCell){4, 2, 1}, 7);
    assert_string_equal(name_at(build, 0, 0, 0), "door[facing=west,hinge=right]");
    assert_string_equal(name_at(build, 0, 1, 0), "door[facing=west,half=upper,hinge=right]");
    assert_string_equal(name_at(build, 1, 0, 0), "birch_log[axis=x]");
    assert_string_equal(name_at(build, 2, 0, 0), "spruce_planks_stairs[facing=south,half=top]");
    assert_string_equal(name_at(build, 1, 1, 0), "wool_red");
    assert_string_equal(name_at(build, 2, 1, 0), "planks_slab[half=top]");
    int count = 0;
    assert_string_equal(ash_build_stand_ins(build, &count)[0].name, "id 513");
    ash_build_destroy(build);
}

static void test_files_past_a_limit_are_refused(void **state) {
    (void)state;
    ByteWriter bytes = {0};
    add_transform(&bytes, 0, 0, 0, "4", "0 0 0");
    assert_refused_for(vox_file("loop.vox", &bytes), "holds itself");
    for (int id = 0; id < 40; id++) vox_chunk(&bytes, "nGRP", "iiiii", id, 0, 2, id + 1, id + 1);
    vox_chunk(&bytes, "nGRP", "iii", 40, 0, 0);
    assert_refused_for(vox_file("bomb.vox", &bytes), "limit");
    write_bytes(&bytes, "VOX \xFF\0\0\0", 8);
    assert_refused_for(binary_file("new.vox", &bytes, false), "version 255");

    bytes = schematic_begin(65535, 65535, 65535);
    schematic_put_bytes(&bytes, "Blocks", (uint8_t[]){1}, 1);
    nbt_write_end(&bytes);
    assert_refused_for(binary_file("vast.schem", &bytes, true), "65535 x 65535 x 65535");
    bytes = schematic_begin(1, 1, 1);
    nbt_write_integer(&bytes, NBT_INT, "Version", 4);
    nbt_write_end(&bytes);
    assert_refused_for(binary_file("new.schem", &bytes, true), "version 4");
    for (int depth = 0; depth < 100000; depth++) nbt_write_tag(&bytes, NBT_COMPOUND, "");
    assert_refused_for(binary_file("deep.schem", &bytes, true), "nested");
    assert_refused_for(scratch_file("text.vox", "hello"), "not a MagicaVoxel");
    assert_refused_for(scratch_file("empty.vox", ""), "empty");
}

static void test_a_file_cut_anywhere_is_refused(void **state) {
    (void)state;
    ByteWriter chunks = {0};
    add_axes_model(&chunks);
    const char *paths[] = {vox_file("whole.vox", &chunks),
                           schematic_row("whole.schem", WORDS("stone", "dirt"))};
    const char *cut = scratch_path("cut");
    for (int i = 0; i < 2; i++) {
        Bytes file;
        assert_true(file_read(paths[i], 1000, &file, NULL));
        for (size_t size = 4; size < file.size; size++) {
            FILE *stream = fopen(cut, "wb");
            assert_int_equal(fwrite(file.data, 1, size, stream), size);
            fclose(stream);
            assert_refused_for(cut, "cut off");
        }
        free(file.data);
    }
}

static void read_table(const char *text, AshProblems *problems) {
    ForeignTable table = {.content = ash_world_content(world)};
    foreign_table_add(&table, ash_json_parse("import.json", text, problems));
    foreign_table_free(&table);
}

static void test_a_pack_extends_the_table(void **state) {
    (void)state;
    assert_schema_in_step("schemas/import.schema.json", read_table,
                          WORDS("{\"blocks\": {\"a\": \"stone\"}, \"not_for_colors\": [\"a\"]}"));
    const char *pack = scratch_path("pack"), *path = scratch_path("packed.world");
    const char *file = schematic_row("mod.schem", WORDS("some_mod:marble", "minecraft:stone"));
    scratch_file("pack/import.json",
                 "{\"blocks\": {\"some_mod:*\": \"diorite\", \"stone\": \"slat\"}}");
    assert_status(RUN_ASHLAR("new", path, "--preset", "flat", "--pack", pack), 0);
    assert_refused(RUN_ASHLAR("import", path, file, "--at", "0,70,0"), 1, "import.json:1:");
    scratch_file("pack/import.json",
                 "{\"blocks\": {\"some_mod:*\": \"diorite\", \"stone\": \"slate\"}}");
    assert_contains(assert_status(RUN_ASHLAR("import", path, file, "--at", "-1,70,0", "--json"), 0),
                    "{\"size\": [2, 1, 1], \"placed\": 2");
    ProgramDesc count = {WORDS("exec", path), .input = "count -1 70 0 0 70 0\n"};
    assert_contains(assert_status(program_run(&count), 0), "\"diorite\": 1, \"slate\": 1");
}

static void test_the_samples_give_their_figures(void **state) {
    (void)state;
    static const struct {
        const char *name;
        AshCell size;
        int count;
    } SAMPLES[] = {{"chr_knight.vox", {18, 15, 8}, 398},
                   {"test_groups.vox", {84, 48, 8}, 1754},
                   {"test_multiple_model_scene.vox", {106, 16, 106}, 12926},
                   {"green-cottage.schem", {17, 12, 12}, 627},
                   {"smallhouse1.schem", {21, 28, 20}, 3201},
                   {"2x2_chunk_vert.schem", {32, 384, 32}, 101763},
                   {"sponge-v3.schem", {17, 12, 12}, 627},
                   {"viking-house1.schematic", {23, 35, 23}, 2492}};
    const char *folder = getenv("ASHLAR_SAMPLES");
    if (!folder) skip();
    for (int i = 0; i < COUNT_OF(SAMPLES); i++) {
        char *path = path_join(folder, SAMPLES[i].name);
        AshBuild *build = load(path, false);
        assert_figures(build, SAMPLES[i].size, SAMPLES[i].count);
        ash_build_destroy(build);
        free(path);
    }
}

static void test_a_vox_is_a_model_and_a_structure(void **state) {
    (void)state;
    ByteWriter chunks = {0};
    add_axes_model(&chunks);
    const char *path = vox_file("kit/axes.vox", &chunks);
    assert_contains(assert_status(RUN_ASHLAR("check", path, "--json"), 0), "\"triangles\": 44");

    schematic_row("kit/ramp.schem",
                  WORDS("minecraft:oak_stairs[facing=east]", "minecraft:gold_block"));
    const char *preset = scratch_file(
        "kit/town.json", "{\"extends\": \"flat\", \"structures\": {\n"
                         "\"a\": {\"file\": \"ramp.schem\", \"spacing\": 8, \"sink\": 0},\n"
                         "\"b\": {\"file\": \"axes.vox\", \"spacing\": 64, \"sink\": 0}}}");
    AshWorldDesc desc = {.path = scratch_path("town.world"), .preset = preset};
    ash_world_close(fixture_create(&desc));
    assert_true(ash_file_remove(path, NULL));
    AshWorld *town = fixture_open(&desc);
    int red = 0;
    unsigned sides_seen = 0;
    for (int i = 0; i < 64 * 64; i++) {
        AshCell cell = {i % 64, 64, i / 64};
        red += !strcmp(fixture_name_at(town, cell), "wool_red");
        const char *facing =
            ash_block_state(ash_world_content(town), ash_world_get(town, cell), "facing");
        if (!facing) continue;
        AshSide side = facing[0] == 'n'   ? ASH_NORTH
                       : facing[0] == 'e' ? ASH_EAST
                       : facing[0] == 's' ? ASH_SOUTH
                                          : ASH_WEST;
        assert_string_equal(fixture_name_at(town, ash_cell_beside(cell, side)), "gold_block");
        sides_seen |= 1U << side;
    }
    assert_int_equal(red, 1);
    assert_int_equal(count_bits(sides_seen), 4);
    ash_world_close(town);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_a_model_is_not_mirrored),
        cmocka_unit_test(test_the_scene_graph_turns_mirrors_and_hides),
        cmocka_unit_test(test_names_and_states_are_translated),
        cmocka_unit_test(test_old_ids_and_their_data),
        cmocka_unit_test(test_files_past_a_limit_are_refused),
        cmocka_unit_test(test_a_file_cut_anywhere_is_refused),
        cmocka_unit_test(test_a_pack_extends_the_table),
        cmocka_unit_test(test_the_samples_give_their_figures),
        cmocka_unit_test(test_a_vox_is_a_model_and_a_structure),
    };
    return cmocka_run_group_tests(tests, open_world, close_world);
}
