/* The schemas and the manual say what the readers accept. */
#include <jansson.h>
#include <string.h>

#include "base/files.h"
#include "support/schema.h"
#include "terrain/land.h"

static void read_preset(const char *text, AshProblems *problems) {
    preset_check(land_content(), scratch_file("preset.json", text), problems);
}

static void read_template(const char *text, AshProblems *problems) {
    scratch_file("template.json", text);
    read_preset("{\"extends\": \"flat\", \"structures\": {\"s\": {\"file\": \"template.json\"}}}",
                problems);
}

/* The caller frees it. */
static char *read_text(const char *path) {
    AshError error;
    char *text = ash_file_read_text(path, &error);
    assert_ok(text, error);
    return text;
}

static void the_preset_schema_is_in_step(void **state) {
    (void)state;
    char *sample = read_text(land_write_json(
        "sample.json",
        "{'height': {'type': 'cellular', 'size': 9}, 'floor': {}, 'sea': {}, 'fields': {"
        "  'a': {'type': 'image', 'file': 'maps/valley.png'},"
        "  'b': {'type': 'sine', 'of': 'a', 'period': 2},"
        "  'c': {'type': 'curve', 'of': 'b', 'points': [[0, 0], [1, 1]]}},"
        " 'overhangs': {'reach': 1}, 'caves': {'lava': {}}, 'ores': {'clay': {}},"
        " 'trees': {'oak': {}}, 'structures': {'s': {'file': 'structures/well.json'}},"
        " 'biomes': {'a': {'when': {'x': {'above': 1}}, 'strata': [{'block': 'sand'}]},"
        "            'b': {'tint': {}}}}"));
    assert_schema_in_step("schemas/preset.schema.json", read_preset,
                          (const char *const[]){sample, NULL});
    free(sample);
}

static void the_template_schema_is_in_step(void **state) {
    (void)state;
    char *sample = read_text("packs/base/structures/ruin.json");
    assert_schema_in_step("schemas/structure.schema.json", read_template,
                          (const char *const[]){sample, NULL});
    free(sample);
}

static void assert_keys_are_documented(json_t *schema, const char *manual) {
    const char *key;
    json_t *part;
    json_object_foreach(json_object_get(schema, "properties"), key, part) {
        char *quoted = string_format("`%s`", key);
        if (key[0] != '$' && !strstr(manual, quoted)) fail_msg("the manual lacks %s", quoted);
        free(quoted);
    }
    json_object_foreach(schema, key, part) assert_keys_are_documented(part, manual);
}

static void the_manual_has_every_key_and_its_presets_work(void **state) {
    (void)state;
    char *manual = read_text("docs/terrain.md");
    const char *const schemas[] = {"schemas/preset.schema.json", "schemas/structure.schema.json"};
    for (int i = 0; i < COUNT_OF(schemas); i++) {
        json_t *schema = json_load_file(schemas[i], 0, NULL);
        assert_non_null(schema);
        assert_keys_are_documented(schema, manual);
        json_decref(schema);
    }
    int examples = 0;
    for (char *start = manual; (start = strstr(start, "```json")); examples++) {
        start += strlen("```json");
        char *example = string_format("%.*s", (int)strcspn(start, "`"), start);
        AshProblems problems = {0};
        (strstr(example, "\"legend\"") ? read_template : read_preset)(example, &problems);
        free(example);
        AshError error;
        assert_ok(ash_problems_finish(&problems, &error), error);
    }
    assert_true(examples >= 4);
    free(manual);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_preset_schema_is_in_step),
        cmocka_unit_test(the_template_schema_is_in_step),
        cmocka_unit_test(the_manual_has_every_key_and_its_presets_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
