/* Scene files, and their schema. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "ashlar/files.h"
#include "scene/fields.h"
#include "scene/scene.h"
#include "scene/scenes.h"

#define SCHEMA "schemas/scene.schema.json"

static void any_scene_survives_text_and_cloning(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 30; seed++) {
        Random random = {seed};
        AshScene *scene = scenes_empty();
        for (int i = 0; i < 300; i++) scenes_scribble(scene, &random);
        char *text = ash_scene_to_text(scene);
        AshScene *read = scenes_parse(text), *clone = ash_scene_clone(scene);
        ash_scene_destroy(scene);
        assert_same_text(read, text);
        assert_same_text(clone, text);
        ash_scene_destroy(read);
        ash_scene_destroy(clone);
        ash_free(text);
    }
}

static void a_deleted_subtree_comes_back_with_the_references_to_it(void **state) {
    (void)state;
    Random random = {7};
    AshScene *scene = scenes_empty();
    for (int round = 0; round < 100; round++) {
        for (int i = 0; i < 6; i++) scenes_scribble(scene, &random);
        AshEntity entity = scenes_random_entity(scene, &random);
        if (!entity) continue;
        AshEntity parent = ash_entity_parent(scene, entity),
                  next = ash_entity_next_sibling(scene, entity);
        char *before = ash_scene_to_text(scene), *part = ash_entity_to_text(scene, entity);
        ash_entity_destroy(scene, entity);
        AshError error;
        assert_ok(ash_entity_from_text(scene, part, parent, next, &error), error);
        assert_same_text(scene, before);
        assert_false(ash_entity_from_text(scene, "{\"entities\": [{}, 3]}", 0, 0, NULL));
        assert_same_text(scene, before);
        ash_free(before);
        ash_free(part);
    }
    ash_scene_destroy(scene);
}

static void a_file_is_plain_and_keeps_what_is_unknown(void **state) {
    (void)state;
    AshScene *scene = scenes_parse("{'entities': [{'quest': {'steps': [1, 2]}, 'parent': 9, "
                                   "'name': 'Hat', 'camera': {'zoom': 2, 'fov': 72}},"
                                   "{'id': 9, 'transform': {'position': [0.1, 999000000.5, 0]}}], "
                                   "'author': 'me', 'environment': {'rain': true}}");
    assert_same_text(scene, requoted("{\n"
                                     "  'version': 1,\n"
                                     "  'author': 'me',\n"
                                     "  'environment': {\n"
                                     "    'rain': true\n"
                                     "  },\n"
                                     "  'entities': [\n"
                                     "    {\n"
                                     "      'id': 9,\n"
                                     "      'name': '',\n"
                                     "      'transform': {\n"
                                     "        'position': [0.1, 999000000.5, 0]\n"
                                     "      }\n"
                                     "    },\n"
                                     "    {\n"
                                     "      'id': 10,\n"
                                     "      'name': 'Hat',\n"
                                     "      'parent': 9,\n"
                                     "      'transform': {},\n"
                                     "      'camera': {\n"
                                     "        'zoom': 2\n"
                                     "      },\n"
                                     "      'quest': {\n"
                                     "        'steps': [1, 2]\n"
                                     "      }\n"
                                     "    }\n"
                                     "  ]\n"
                                     "}\n"));
    ash_scene_destroy(scene);
}

static void a_component_registered_late_takes_over_its_data(void **state) {
    (void)state;
    AshScene *scene =
        scenes_parse("{'entities': [{'late': {'count': 5, 'more': 1}}, {'bad': {'count': 50}}]}");
    AshComponentDesc desc = SAMPLE_DESC;
    desc.name = "bad";
    char *before = ash_scene_to_text(scene);
    AshError error;
    assert_false(ash_scene_register(scene, &desc, &error));
    assert_contains(error.message, "from 1 to 9");
    desc.name = "late";
    AshComponent late = ash_scene_register(scene, &desc, &error);
    assert_ok(late, error);
    assert_int_equal(((Sample *)ash_entity_get(scene, ash_scene_find_id(scene, 1), late))->count,
                     5);
    assert_same_text(scene, before);
    ash_free(before);
    ash_scene_destroy(scene);
}

static void faults_are_located(void **state) {
    (void)state;
    const char *const cases[][2] = {
        {"{'entities': [\n{'camera': {'fov': 500}}]}",
         "s.json:2:20: \"fov\" must be a number from 1"},
        {"{'entities': [{'renderable': {'mesh': 'cub'}}]}", "did you mean \"cube\"?"},
        {"{'entities': [{'id': 1}, {'id': 1}]}", "s.json:1:33: another entity has the id 1"},
        {"{'entities': [{'parent': 4}]}", "s.json:1:26: no entity has the id 4"},
        {"{'entities': [{'id': 1, 'parent': 2}, {'id': 2, 'parent': 1}]}", "under itself"},
        {"{'entities': [{'script': {'properties': {'a': {}}}}]}", "must hold a \"color\""},
        {"{'entities': [{'body': []}]}", "\"body\" must be an object"},
        {"{'entities': [{'name': 3}]}", "\"name\" must be a string"},
        {"{'version': 2, 'entities': 'new'}", "needs a newer Ashlar"},
        {"{'name': 'a project'}", "\"entities\" is missing"},
        {"[]", "must be an object"},
        {"{'entities': [", "s.json:1:"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        AshProblems problems = {0};
        AshError error;
        assert_null(ash_scene_parse(NULL, "s.json", requoted(cases[i][0]), &problems));
        assert_int_equal(problems.count, 1);
        ash_problems_finish(&problems, &error);
        assert_contains(error.message, cases[i][1]);
    }
}

static void a_scene_that_could_not_be_loaded_is_not_saved(void **state) {
    (void)state;
    const char *path = scratch_path("kept.json");
    AshScene *scene = ash_scene_create(NULL, NULL);
    AshError error;
    assert_ok(ash_scene_save(scene, path, &error), error);
    char *good = ash_scene_to_text(scene);
    ash_entity_transform(scene, ash_scene_camera(scene))->position.x = NAN;
    assert_false(ash_scene_save(scene, path, &error));
    assert_contains(error.message, "in entity 1 (\"Camera\"), \"position\" must be");
    AshProblems problems = {0};
    AshScene *loaded = ash_scene_load(NULL, path, &problems);
    assert_ok(ash_problems_finish(&problems, &error), error);
    assert_same_text(loaded, good);
    ash_free(good);
    ash_scene_destroy(loaded);
    ash_scene_destroy(scene);
}

/* The schema is made from the field tables, and from this frame. */

static const char FRAME[] =
    "{'$schema': 'http://json-schema.org/draft-07/schema#', 'title': 'Ashlar scene',"
    "'type': 'object', 'required': ['entities'], 'properties': {"
    "'version': {'const': 1}, 'environment': {'$ref': '#/definitions/environment'},"
    "'entities': {'type': 'array', 'items': {'$ref': '#/definitions/entity'}}}}";
static const char ENTITY_KEYS[] =
    "{'id': {'description': 'Its own number in this scene.', 'type': 'integer', 'minimum': 1},"
    "'parent': {'description': 'The id of its parent.', 'type': 'integer', 'minimum': 1},"
    "'name': {'description': 'What it is called.', 'type': 'string'}}";
static const char SCRIPT_KEYS[] =
    "{'properties': {'description': 'Values for the fields of the script.', 'type': 'object'}}";

static void put_members(AshJsonWriter *json, const char *text) {
    AshProblems problems = {0};
    AshJson *root = ash_json_parse("frame", requoted(text), &problems);
    for (int i = 0; i < ash_json_count(root); i++) {
        ash_json_put_value(json, ash_json_key(ash_json_at(root, i)), ash_json_at(root, i));
    }
    ash_json_free(root);
    assert_true(ash_problems_finish(&problems, NULL));
}

static void put_number_rule(AshJsonWriter *json, const AshField *field) {
    Range range = field_range(field);
    ash_json_put_string(json, "type", field->type == ASH_TYPE_INT ? "integer" : "number");
    if (range.min > -DBL_MAX) ash_json_put_number(json, "minimum", range.min);
    if (range.max < DBL_MAX) ash_json_put_number(json, "maximum", range.max);
}

static void put_field_rule(AshJsonWriter *json, const AshField *field) {
    ash_json_begin_object(json, field->name);
    ash_json_put_string(json, "description", field->help);
    if (field->type == ASH_TYPE_VEC3) {
        put_members(json, "{'type': 'array', 'minItems': 3, 'maxItems': 3}");
        ash_json_begin_object(json, "items");
        put_number_rule(json, field);
        ash_json_end(json);
    } else if (field->type == ASH_TYPE_CHOICE) {
        ash_json_begin_array(json, "enum");
        for (int i = 0; field->choices[i]; i++) ash_json_put_string(json, NULL, field->choices[i]);
        ash_json_end(json);
    } else if (field->type == ASH_TYPE_COLOR) {
        put_members(json, "{'type': 'string', 'pattern': '^#([0-9a-fA-F]{2}){3,4}$'}");
    } else if (field->type == ASH_TYPE_BOOL) {
        ash_json_put_string(json, "type", "boolean");
    } else if (type_is_text(field->type)) {
        ash_json_put_string(json, "type", "string");
    } else {
        put_number_rule(json, field);
        ash_json_put_number(json, "default", field->initial.number);
    }
    ash_json_end(json);
}

static void put_component_rule(AshJsonWriter *json, const AshComponentDesc *desc) {
    ash_json_begin_object(json, desc->name);
    ash_json_put_string(json, "description", desc->help);
    put_members(json, "{'type': 'object', 'additionalProperties': false}");
    ash_json_begin_object(json, "properties");
    for (int i = 0; i < desc->field_count; i++) {
        if (!desc->fields[i].transient) put_field_rule(json, &desc->fields[i]);
    }
    if (desc == builtin_component(ASH_SCRIPT)) put_members(json, SCRIPT_KEYS);
    ash_json_end(json);
    ash_json_end(json);
}

static void the_schema_is_in_step(void **state) {
    (void)state;
    AshJsonWriter *json = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(json, NULL);
    put_members(json, FRAME);
    ash_json_begin_object(json, "definitions");
    put_component_rule(json, ash_environment_desc());
    ash_json_begin_object(json, "entity");
    put_members(json, "{'type': 'object', 'additionalProperties': {'type': 'object'}}");
    ash_json_begin_object(json, "properties");
    put_members(json, ENTITY_KEYS);
    for (AshComponent kind = ASH_TRANSFORM; builtin_component(kind); kind++) {
        put_component_rule(json, builtin_component(kind));
    }
    char *expected = ash_json_finish(json);
    if (getenv("UPDATE_SCHEMA")) ash_file_write(SCHEMA, expected, strlen(expected), NULL);
    char *found = ash_file_read_text(SCHEMA, NULL);
    bool is_in_step = found && strcmp(found, expected) == 0;
    ash_free(found);
    ash_free(expected);
    if (!is_in_step) fail_msg(SCHEMA " is out of date; run this test with UPDATE_SCHEMA=1");
}

static void assert_documented(const char *manual, const AshComponentDesc *desc) {
    for (int i = -1; i < desc->field_count; i++) {
        char *word = string_format("`%s`", i < 0 ? desc->name : desc->fields[i].name);
        if (!strstr(manual, word)) fail_msg("docs/scenes.md does not mention %s", word);
        free(word);
    }
}

static void the_manual_names_every_field(void **state) {
    (void)state;
    AshError error;
    char *manual = ash_file_read_text("docs/scenes.md", &error);
    assert_ok(manual, error);
    assert_documented(manual, ash_environment_desc());
    for (AshComponent kind = ASH_NAME; builtin_component(kind); kind++) {
        assert_documented(manual, builtin_component(kind));
    }
    ash_free(manual);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_scene_survives_text_and_cloning),
        cmocka_unit_test(a_deleted_subtree_comes_back_with_the_references_to_it),
        cmocka_unit_test(a_file_is_plain_and_keeps_what_is_unknown),
        cmocka_unit_test(a_component_registered_late_takes_over_its_data),
        cmocka_unit_test(faults_are_located),
        cmocka_unit_test(a_scene_that_could_not_be_loaded_is_not_saved),
        cmocka_unit_test(the_schema_is_in_step),
        cmocka_unit_test(the_manual_names_every_field),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
