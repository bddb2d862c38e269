/* The designers' forms and samples, without a window. */
#include "ashlar/content.h"

#include "editor/design/sample.h"
#include "editor/design_edits.h"

typedef struct Bench {
    Log log;
    Document *document;
    Form form;
    Node path[8];
} Bench;

static int open_bench(void **state) {
    static int count;
    Bench *bench = *state = allocate_zeroed(sizeof *bench);
    bench->document = flat_project_open(FORMAT("project %d", count++), &bench->log);
    return 0;
}

static int close_bench(void **state) {
    Bench *bench = *state;
    form_close(&bench->form);
    document_close(bench->document, false);
    log_clear(&bench->log);
    free(bench);
    return 0;
}

/* The node at "a/b/c", in the subject as it now is. */
static const Node *node_of(Bench *bench, const char *place) {
    document_end_step(bench->document);
    form_follow(&bench->form);
    Node *node = bench->path;
    *node = form_root(&bench->form);
    for (char *rest = FORMAT("%s", place), *key; (key = strsep(&rest, "/")); node++)
        node[1] = node_member(node, key);
    return node;
}

static void assert_shows(Bench *bench, const char *place, const char *json) {
    char *shown = json_text_of(node_of(bench, place)->value);
    assert_string_equal(shown, json);
    ash_free(shown);
}

static void assert_file(const Bench *bench, const char *expected) {
    char *text = ash_file_read_text(ON_DISK(bench->document, bench->form.path, NULL), NULL);
    assert_non_null(text);
    assert_string_equal(text, expected);
    ash_free(text);
}

static Sample take_sample(Bench *bench) {
    form_follow(&bench->form);
    Sample sample = sample_finish(sample_start(&bench->form, (SampleDesc){.map_scale = 2}, NULL));
    form_set_faults(&bench->form, &sample.problems);
    return sample;
}

static void a_change_writes_only_itself(void **state) {
    Bench *bench = *state;
    Form *form = &bench->form;
    form_open(form, bench->document, "waves");
    form_set_number(form, node_of(bench, "sea/level"), 70);
    assert_file(bench, "{\n  \"extends\": \"waves\",\n  \"sea\": {\"level\": 70}\n}\n");
    form_set_number(form, node_of(bench, "height/of/1/period"), 50);
    assert_shows(bench, "height/of/1/period", "50");
    assert_shows(bench, "height/of/0/period", "96");
    assert_shows(bench, "height/offset", "66");
    assert_true(document_undo(bench->document, NULL) && document_undo(bench->document, NULL));
    assert_shows(bench, "sea/level", "57");
    assert_false(ash_file_info(ON_DISK(bench->document, form->path, NULL)).exists);
}

static void what_is_inherited_can_be_removed_and_restored(void **state) {
    Bench *bench = *state;
    Form *form = &bench->form;
    form_open(form, bench->document, "waves");
    form_set(form, node_of(bench, "sea"), NULL);
    assert_shows(bench, "sea", "null");
    form_restore(form, node_of(bench, "sea"), "{}");
    assert_shows(bench, "sea/level", "57");
    form_set(form, node_of(bench, "height"), "{\"of\": \"x\"}");
    assert_shows(bench, "height", "{\"of\": \"x\"}");
    form_revert(form, node_of(bench, "height"));
    assert_shows(bench, "height/type", "\"add\"");
    const Node *second = node_of(bench, "biomes/slope/strata/1");
    Node first = node_at(second->parent, 0);
    form_swap(form, &first, second);
    assert_shows(bench, "biomes/slope/strata/1/block", "\"grass\"");
}

static const char *with_height(char *buffer, int height) {
    return text_print(buffer,
                      "// Mine\n{\"extends\": \"flat\", \"hight\": [1], \"height\": %d /* low */}",
                      height);
}

static void comments_and_unknown_keys_stay_and_faults_are_placed(void **state) {
    Bench *bench = *state;
    char before[TEXT_SIZE], after[TEXT_SIZE];
    with_height(before, 5);
    assert_true(document_write_file(bench->document, "Write", "presets/mine.json", before,
                                    strlen(before), NULL));
    form_open(&bench->form, bench->document, "mine");
    form_set_number(&bench->form, node_of(bench, "height"), 9);
    assert_file(bench, with_height(after, 9));
    form_set_text(&bench->form, node_of(bench, "biomes/plains/strata/1/block"), "drit");

    Sample sample = take_sample(bench);
    assert_null(sample.world);
    assert_contains(form_fault(&bench->form, node_of(bench, "biomes/plains/strata/1/block"), false),
                    "dirt");
    assert_non_null(form_fault(&bench->form, node_of(bench, "biomes"), true));
    assert_null(form_fault(&bench->form, node_of(bench, "height"), true));
    assert_non_null(form_fault(&bench->form, node_of(bench, "hight"), false));
    sample_free(&sample);

    form_set(&bench->form, node_of(bench, "hight"), NULL);
    form_revert(&bench->form, node_of(bench, "biomes"));
    sample = take_sample(bench);
    assert_int_equal(bench->form.faults.count, 0);
    assert_int_equal(sample.focus.y, 9);
    assert_int_equal(sample.map.width, MAP_SIDE);
    sample_free(&sample);
}

static void a_block_type_starts_as_another(void **state) {
    Bench *bench = *state;
    Form *form = &bench->form;
    form->kind = FORM_BLOCK;
    form_open(form, bench->document, "sandstone");
    assert_false(form_create(form, "stone", NULL));
    assert_false(form_create(form, "../Ruby", NULL));
    assert_true(form_create(form, "ruby", NULL));
    form_set_text(form, node_of(bench, "texture/side"), "bricks");
    assert_shows(bench, "texture", "{\"all\": \"sandstone_top\", \"side\": \"bricks\"}");
    form_set_number(form, node_of(bench, "emission"), 99);
    Sample sample = take_sample(bench);
    assert_contains(form_fault(form, node_of(bench, "emission"), false), "15");
    sample_free(&sample);
    form_set_number(form, node_of(bench, "emission"), 9);
    sample = take_sample(bench);
    assert_int_equal(ash_world_light(sample.world, (AshCell){0, 64, 0}).red, 9);
    sample_free(&sample);
}

static void an_applied_preset_is_saved_with_the_builds(void **state) {
    Bench *bench = *state;
    Document *document = bench->document;
    AshError error;
    form_open(&bench->form, document, "flat");
    assert_ok(form_create(&bench->form, "high", &error), error);
    form_set_number(&bench->form, node_of(bench, "height"), 80);
    ash_world_set(document_edit_world(document, "Dig"), (AshCell){0, 10, 0}, ASH_AIR, NULL);
    assert_false(document_set_terrain(document, "absent", 5, true, &error));
    assert_string_equal(document_undo_label(document), "Dig");
    assert_ok(document_set_terrain(document, "high", INT64_MAX, true, &error), error);
    assert_true(document_undo(document, NULL));
    assert_ok(document_save(document, &error), error);
    assert_true(document_redo(document, NULL));
    assert_ok(document_autosave(document, &error), error);

    DocumentDesc desc = {FORMAT("%s", document->folder), .threads = 1, .recovers = true,
                         .log = &bench->log};
    document_close(document, true);
    document = bench->document = document_open(&desc, &error);
    assert_ok(document, error);
    assert_string_equal(ash_project_info(document->project)->preset, "flat");
    assert_ok(document_save(document, &error), error);

    assert_string_equal(ash_project_info(document->project)->preset, "high");
    assert_true(ash_project_info(document->project)->seed == INT64_MAX);
    AshWorld *world = ash_project_open_world(document->project, ASH_WORLD_TO_TRY, 1, &error);
    assert_ok(world, error);
    assert_int_equal(ash_world_height(world, 0, 0), 80);
    assert_int_equal(ash_world_count_built(world), 1);
    ash_world_close(world);
}

static void an_entry_is_renamed_in_its_place(void **state) {
    Bench *bench = *state;
    static const char text[] =
        "{\"extends\": \"flat\", \"stone\": \"sand\", \"height\": {\"of\": \"%s\"},\n"
        "\"fields\": {\"%s\": /* kept */ 70, \"b\": {\"type\": \"add\", \"of\": [\"%s\", "
        "\"%s\"]}},\n"
        "\"biomes\": {\"dunes\": {\"when\": {\"%s\": {\"above\": 1}}, \"plants\": {\"sand\": 0}}}}";
    char *versions[] = {SCRATCH, SCRATCH};
    for (int i = 0; i < 2; i++) {
        const char *name = i ? "level" : "sand";
        text_print(versions[i], text, name, name, name, name, name);
    }
    assert_true(document_write_file(bench->document, "Write", "presets/mine.json", versions[0],
                                    strlen(versions[0]), NULL));
    form_open(&bench->form, bench->document, "mine");
    for (const char *const *name = TEXTS("b", "slope", "", "a/b"); *name; name++)
        assert_false(form_rename(&bench->form, "fields", "sand", *name, NULL));
    assert_true(form_rename(&bench->form, "fields", "sand", "level", NULL));
    assert_file(bench, versions[1]);
    assert_true(document_undo(bench->document, NULL));
    assert_file(bench, versions[0]);
}

static void any_inherited_entry_can_be_renamed_without_a_fault(void **state) {
    Bench *bench = *state;
    form_open(&bench->form, bench->document, "default");
    for (const char *const *group = TEXTS("fields", "biomes", "trees", "structures"); *group;
         group++) {
        int count = ash_json_count(node_of(bench, *group)->value);
        for (int i = 0; i < count && i < 3; i++) {
            Node first = node_at(node_of(bench, *group), 0);
            assert_true(form_rename(&bench->form, *group, first.key, FORMAT("new_%d", i), NULL));
            assert_null(node_of(bench, JOINED(*group, first.key))->value);
        }
        assert_true(count > 0 && ash_json_count(node_of(bench, *group)->value) == count);
    }
    Sample sample = take_sample(bench);
    assert_non_null(sample.world);
    sample_free(&sample);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, open_bench, close_bench)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_change_writes_only_itself),
        TEST(what_is_inherited_can_be_removed_and_restored),
        TEST(comments_and_unknown_keys_stay_and_faults_are_placed),
        TEST(a_block_type_starts_as_another),
        TEST(an_entry_is_renamed_in_its_place),
        TEST(any_inherited_entry_can_be_renamed_without_a_fault),
        TEST(an_applied_preset_is_saved_with_the_builds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
