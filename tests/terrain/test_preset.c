/* Reading presets: extending, and what is said about mistakes. */

#include "terrain/land.h"

#define ON_FLAT(keys) "{'extends': 'flat',\n" keys "}"

static const struct {
    const char *preset, *message;
} MISTAKES[] = {
    {"[]", "bad.json:1:1:"},
    {"{" BARE_BIOMES "}", "\"height\""},
    {"{'height': 3}", "\"biomes\""},
    {"{'extends': 'flta'}", "bad.json:1:13: unknown preset \"flta\"; did you mean \"flat\"?"},
    {"{'extends': 'bad.json'}", "bad.json:1:13: a cycle"},
    {"{'extends': '../elsewhere.json'}", "bad.json:1:13:"},
    {ON_FLAT("'hieght': 3"), "did you mean \"height\"?"},
    {ON_FLAT("'stone': 'stoen'"),
     "bad.json:2:10: unknown block \"stoen\"; did you mean \"stone\"?"},
    {ON_FLAT("'height': true"), "bad.json:2:11: expected a number"},
    {ON_FLAT("'height': 'slope'"), "a cycle"},
    {ON_FLAT("'height': 'a', 'fields': {'a': {'of': 'b'}, 'b': 'a'}"), "bad.json:2:50: a cycle"},
    {ON_FLAT("'height': 'hils', 'fields': {'hills': 1}"), "did you mean \"hills\"?"},
    {ON_FLAT("'fields': {'x': 1}"), "bad.json:2:12: \"x\" is built in"},
    {ON_FLAT("'height': {'type': 'perlim', 'size': 5}"), "did you mean \"perlin\"?"},
    {ON_FLAT("'height': {'type': 'perlin', 'size': 0}"), "bad.json:2:38:"},
    {ON_FLAT("'height': {'type': 'perlin', 'size': 9, 'warp': [1]}"), "must be two fields"},
    {ON_FLAT("'height': {'type': 'add', 'of': [1]}"), "two or more"},
    {ON_FLAT("'height': {'type': 'curve', 'of': 1, 'points': [[1, 0], [0, 1]]}"),
     "bad.json:2:57: the curve is not sorted"},
    {ON_FLAT("'height': {'type': 'curve', 'of': 1, 'points': [[1, 0], [1, 1], [1, 2]]}"),
     "three points"},
    {ON_FLAT("'height': {'type': 'image', 'file': 'maps/valey.png'}"),
     "bad.json:2:37: there is no file"},
    {ON_FLAT("'height': {'type': 'image', 'file': 'bad.json'}"), "bad.json:2:37:"},
    {ON_FLAT("'caves': {'y': [9, 3]}"), "lowest first"},
    {ON_FLAT("'biomes': {'other': {}}"), "\"other\" needs a \"when\""},
    {ON_FLAT("'biomes': {'plains': {'when': {'x': {'above': 0}}}}"), "one biome must have no"},
    {ON_FLAT("'biomes': {'b': {'when': {'x': {'above': 2, 'below': 1}}}}"), "nothing is both"},
    {ON_FLAT("'biomes': {'b': {'when': {'x': {}}}}"), "needs \"above\""},
    {ON_FLAT("'biomes': {'plains': {'trees': {'oak': 0.1}}}"), "unknown tree \"oak\""},
    {ON_FLAT("'biomes': {'plains': {'plants': {'fern': 0.6, 'poppy': 0.6}}}"), "add up to 1.2"},
    {ON_FLAT("'biomes': {'plains': {'plants': {'fern': -1}}}"), "bad.json:2:42:"},
    {ON_FLAT("'structures': {'s': {'file': 'structures/ruin.json', 'biomes': ['plain']}}"),
     "did you mean \"plains\"?"},
    {ON_FLAT("'structures': {'s': {'file': 'ragged.json'}}"),
     "ragged.json:2:9: this row has 1 characters"},
    {ON_FLAT("'structures': {'s': {'file': 'unlisted.json'}}"), "\"?\" is not in the legend"},
    {"{'extends': 'parent.json'}", "parent.json:2:10: unknown block"},
};

static void each_mistake_gets_one_located_message(void **state) {
    (void)state;
    land_write_json("ragged.json", "{'legend': {'#': 'stone'}, 'layers':\n[['##', '#']]}");
    land_write_json("unlisted.json", "{'legend': {'#': 'stone'}, 'layers': [['#?']]}");
    land_write_json("parent.json", ON_FLAT("'stone': 'cheese'"));
    for (int i = 0; i < COUNT_OF(MISTAKES); i++) {
        AshProblems problems = {0};
        preset_check(land_content(), land_write_json("bad.json", MISTAKES[i].preset), &problems);
        if (problems.count != 1) fail_msg("%d problems in %s", problems.count, MISTAKES[i].preset);
        assert_contains(problems.items[0].message, MISTAKES[i].message);
        ash_problems_finish(&problems, NULL);
    }
}

static void every_problem_is_listed_at_once(void **state) {
    (void)state;
    AshProblems problems = {0};
    preset_check(land_content(),
                 land_write_json("bad.json", ON_FLAT("'stone': 'x', 'sea': {'levl': 3},"
                                                     "'fields': {'unused': {'type': 'abs'}}")),
                 &problems);
    assert_int_equal(problems.count, 3);
    ash_problems_finish(&problems, NULL);
}

static void an_unknown_name_lists_the_presets(void **state) {
    (void)state;
    AshError error;
    assert_null(terrain_resolve_preset(land_content(), "zzzzzz", &error));
    assert_contains(error.message, "default, flat, flooded");
}

static void extending_changes_only_what_it_names(void **state) {
    (void)state;
    Land plain = land_open("waves", 1),
         lava = land_open("{'extends': 'waves', 'sea': {'block': 'lava'}}", 1);
    Land dry = land_open("{'extends': 'waves', 'sea': null, 'caves': null}", 1);
    OverviewSample pond = land_sample(&plain, 72, 72), pool = land_sample(&lava, 72, 72);
    assert_int_equal(pond.ground, 50);
    assert_int_equal(pool.ground, 50);
    assert_int_equal(pool.sea_level, pond.sea_level);
    assert_int_equal(pool.sea, land_block_named("lava"));
    assert_int_equal(land_sample(&dry, 72, 72).sea, ASH_AIR);
    land_close(&plain);
    land_close(&lava);
    land_close(&dry);
}

static void beaches_follow_a_moved_sea(void **state) {
    (void)state;
    Land land = land_open("{'extends': 'waves', 'sea': {'level': 70}}", 1);
    for (int i = 0; i < 96; i++) {
        OverviewSample sample = land_sample(&land, i, i);
        assert_int_equal(sample.surface, land_block_named(sample.ground < 72 ? "sand" : "grass"));
    }
    land_close(&land);
}

static void a_field_of_another_type_replaces_the_old_one(void **state) {
    (void)state;
    Land land = land_open("{'extends': 'waves', 'height': {'type': 'abs', 'of': 'x'}}", 1);
    assert_int_equal(land_sample(&land, -7, 0).ground, 7);
    land_close(&land);
}

/* Each biome covers all that the one before does, so it shows only if it is tried after that. */
static void biomes_are_tried_by_priority_then_inherited_then_as_written(void **state) {
    (void)state;
    land_write_json("old.json", "{'height': 5, 'biomes': {'rest': {},"
                                " 'z': {'when': {'x': {'below': 2}}},"
                                " 'a': {'when': {'x': {'below': 3}}}}}");
    Land land = land_open("{'extends': 'old.json', 'biomes': {"
                          " 'late': {'priority': -1, 'when': {'x': {'below': 6}}},"
                          " 'y': {'when': {'x': {'below': 4}}}, 'b': {'when': {'x': {'below': 5}}},"
                          " 'z': {'strata': []},"
                          " 'urgent': {'priority': 1, 'when': {'x': {'below': 1}}}}}",
                          1);
    const char *const order[] = {"urgent", "z", "a", "y", "b", "late", "rest"};
    for (int x = 0; x < COUNT_OF(order); x++) {
        assert_string_equal(terrain_biome(land.terrain, land.scratch, x, 0), order[x]);
    }
    land_close(&land);
}

static void a_pack_can_extend_the_preset_that_it_hides(void **state) {
    (void)state;
    land_write_json("pack/pack.json", "{}");
    land_write_json("pack/presets/flat.json", "{'extends': 'flat', 'height': 12}");
    const char *folder = scratch_path("pack");
    AshError error;
    AshContent *content = content_load(&(ContentDesc){.packs = &folder, .pack_count = 1}, &error);
    assert_ok(content, error);
    char *resolved = terrain_resolve_preset(content, "flat", &error);
    assert_ok(resolved, error);
    Land land = land_open(scratch_file("resolved.json", resolved), 1);
    assert_int_equal(land_get(&land, 0, 12, 0), land_block_named("grass"));
    land_close(&land);
    free(resolved);
    content_free(content);
}

static void a_world_outlives_the_pack_that_its_preset_names(void **state) {
    (void)state;
    land_write_json("mod/pack.json", "{'aliases': {'old_marble': 'marble'}}");
    land_write_json("mod/blocks/mod.json", "{'marble': {'texture': 'stone'}}");
    const char *folder = scratch_path("mod"), *kept = "marble";
    AshError error;
    AshContent *with = content_load(&(ContentDesc){.packs = &folder, .pack_count = 1}, &error);
    assert_ok(with, error);
    char *resolved = terrain_resolve_preset(
        with, land_write_json("mod.json", ON_FLAT("'stone': 'old_marble'")), &error);
    assert_ok(resolved, error);
    AshContent *without =
        content_load(&(ContentDesc){.kept_names = &kept, .kept_count = 1}, &error);
    assert_ok(without, error);
    Terrain *terrain = terrain_create(resolved, 1, &without->blocks, &error);
    assert_ok(terrain, error);
    terrain_free(terrain);
    free(resolved);
    content_free(with);
    content_free(without);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_mistake_gets_one_located_message),
        cmocka_unit_test(every_problem_is_listed_at_once),
        cmocka_unit_test(an_unknown_name_lists_the_presets),
        cmocka_unit_test(extending_changes_only_what_it_names),
        cmocka_unit_test(beaches_follow_a_moved_sea),
        cmocka_unit_test(a_field_of_another_type_replaces_the_old_one),
        cmocka_unit_test(biomes_are_tried_by_priority_then_inherited_then_as_written),
        cmocka_unit_test(a_pack_can_extend_the_preset_that_it_hides),
        cmocka_unit_test(a_world_outlives_the_pack_that_its_preset_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
