#include <math.h>
#include <string.h>

#include "base/json.h"
#include "base/memory.h"
#include "support/check.h"

static void assert_problems(AshProblems *problems, const char *const *expected, int count) {
    for (int i = 0; i < problems->count && i < count; i++) {
        assert_contains(problems->items[i].message, expected[i]);
    }
    assert_int_equal(problems->count, count);
    ash_problems_finish(problems, NULL);
}

/* Writes a document on one line, and frees it. */
static void assert_writes_as(AshJson *root, const char *expected) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_put_value(writer, NULL, root);
    char *text = ash_json_finish(writer);
    assert_string_equal(text, expected);
    free(text);
    ash_json_free(root);
}

static void comments_trailing_commas_and_windows_paths_are_read(void **state) {
    (void)state;
    const char *cases[][2] = {
        {"// top\n{\"a\": [1, 2, /* x */ ], /* \" */ \"b\": {},} // end",
         "{\"a\": [1, 2], \"b\": {}}"},
        {"[\"a // b\", \"/* c */\", \",]\", \"\\\"//\"]",
         "[\"a // b\", \"/* c */\", \",]\", \"\\\"//\"]"},
        {"[1/**/,true//\n]", "[1, true]"},
        {"[\"maps\\terrain\\isle.png\"]", "[\"maps/terrain/isle.png\"]"},
        {"[\"maps\\\\\\u00e9.png\"]", "[\"maps\\\\é.png\"]"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        AshProblems problems = {0};
        assert_writes_as(ash_json_parse("f", cases[i][0], &problems), cases[i][1]);
        assert_int_equal(problems.count, 0);
    }
}

static void faults_of_syntax_are_placed_and_explained(void **state) {
    (void)state;
    const char *cases[][2] = {
        {"{\"é\": 1,\n /* é */ \"é\": 2}", "f:2:10: duplicate key \"é\""},
        {"{\"a\": 1\n  \"b\": 2}", "f:2:3: a comma is missing"},
        {"{\"a\": [1, 2]\n", "f:2:1: the file ends too soon"},
        {"{\"a\": \"open\n}", "f:1:7: this string is not closed"},
        {"{\"a\": \"x\\qy\"}", "f:1:7: a backslash"},
        {"{a: 1}", "f:1:2: "},
        {"{“a”: 1}", "straight double quotes"},
        {"{} /* open", "f:1:4: this comment is not closed"},
        {"[1,,]", "f:1:4: "},
        {"[,]", "f:1:2: "},
        {"[1e999]", "f:1:2: "},
        {"{} {}", "f:1:4: "},
        {" // nothing\n", "the file is empty"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        AshProblems problems = {0};
        assert_null(ash_json_parse("f", cases[i][0], &problems));
        assert_problems(&problems, &cases[i][1], 1);
    }
}

static void every_wrong_value_is_listed_and_gives_its_fallback(void **state) {
    (void)state;
    AshProblems problems = {0};
    AshJson *root = ash_json_parse("f",
                                   "{\"$schema\": \"x\", \"fov\": 500,\n"
                                   " \"count\": 1.5, \"mode\": \"creatve\",\n"
                                   " \"at\": [1, \"2\"], \"tint\": \"#12345\",\n"
                                   " \"inner\": {\"vsinc\": true}, \"gone\": null, \"zzz\": 0}",
                                   &problems);
    const char *const modes[] = {"spectator", "creative", NULL};
    double at[2] = {7, 7};
    assert_true(ash_json_number(root, "fov", 72, 30, 120) == 72);
    assert_int_equal(ash_json_int(root, "count", 3, 0, 9), 3);
    assert_int_equal(ash_json_choice(root, "mode", 0, modes), 0);
    assert_false(ash_json_numbers(root, "at", at, 2, 0, 9));
    assert_true(at[0] == 7);
    assert_int_equal(ash_json_color(root, "tint", (AshColor){.r = 9}).r, 9);
    assert_false(ash_json_bool(ash_json_object(root, "inner"), "vsync", false));
    assert_string_equal(ash_json_string(root, "gone", "fallback"), "fallback");
    assert_null(ash_json_require(root, "name"));
    ash_json_report_unknown(root);
    ash_json_free(root);
    const char *expected[] = {
        "f:4:12: unknown key \"vsinc\"; did you mean \"vsync\"?",
        "f:4:42: unknown key \"zzz\"; the keys here are: fov, count, mode",
        "f:1:25: \"fov\" must be a number from 30 to 120, not 500",
        "f:2:11: \"count\" must be a whole number from 0 to 9, not 1.5",
        "f:2:24: \"mode\" must be one of spectator, creative, not \"creatve\"; did you mean",
        "f:3:12: an item of \"at\" must be a number from 0 to 9, not \"2\"",
        "f:3:26: \"tint\" must be a colour",
        "f:1:1: \"name\" is missing",
    };
    assert_problems(&problems, expected, COUNT_OF(expected));
}

static void an_overlay_merges_and_keeps_each_value_in_its_file(void **state) {
    (void)state;
    AshProblems problems = {0};
    const char *base = "{\"a\": {\"x\": 1, \"y\": 2}, \"b\": [1, 2], \"c\": 3, "
                       "\"d\": {\"type\": \"noise\", \"size\": 4}}";
    const char *over = "{\"a\": {\"y\": 5}, \"b\": [6], \"c\": null, \"e\": null, "
                       "\"d\": {\"type\": \"sine\"}}";
    AshJson *root = json_overlay(ash_json_parse("base", base, &problems),
                                 ash_json_parse("over", over, &problems));
    ash_json_string(ash_json_get(root, "a"), "x", "");
    ash_json_string(ash_json_get(root, "a"), "y", "");
    assert_writes_as(root,
                     "{\"a\": {\"x\": 1, \"y\": 5}, \"b\": [6], \"d\": {\"type\": \"sine\"}}");
    assert_problems(&problems, (const char *[]){"base:1:13: ", "over:1:13: "}, 2);
}

static void written_text_is_short_and_valid(void **state) {
    (void)state;
    AshJsonWriter *writer = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(writer, NULL);
    ash_json_put_numbers(writer, "at", (double[]){0.1, -3, 1e9, NAN}, 4);
    ash_json_put_int(writer, "seed", INT64_MIN);
    ash_json_begin_array(writer, "list");
    ash_json_begin_object(writer, NULL);
    ash_json_put_string(writer, "\"", "é\n\\%s\xFF\xE2\x82");
    char *text = ash_json_finish(writer);
    assert_string_equal(text,
                        "{\n  \"at\": [0.1, -3, 1000000000, null],\n"
                        "  \"seed\": -9223372036854775808,\n  \"list\": [\n    {\n"
                        "      \"\\\"\": \"é\\u000a\\\\%s\uFFFD\uFFFD\uFFFD\"\n    }\n  ]\n}\n");
    free(text);
}

static void numbers_read_back_exactly(void **state) {
    (void)state;
    Random random = {3};
    for (int i = 0; i < 3000; i++) {
        double number = ldexp(random_real(&random, -1, 1), random_int(&random, -70, 70));
        AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
        ash_json_put_number(writer, NULL, number);
        char *text = ash_json_finish(writer);
        AshProblems problems = {0};
        AshJson *root = ash_json_parse("f", text, &problems);
        assert_true(ash_json_number(root, NULL, NAN, -INFINITY, INFINITY) == number);
        ash_json_free(root);
        free(text);
    }
}

static void damaged_text_gives_a_tree_or_one_problem(void **state) {
    (void)state;
    static const char whole[] =
        "{\"a\": [1, {\"b\\\"\": null},], // c\n \"d\\e.png\": /* e */ -2e3}";
    static const char signs[] = "\"\\/*,:[]{} \n1a";
    Random random = {4};
    for (int round = 0; round < 20000; round++) {
        char *text = string_format("%.*s", random_int(&random, 40, (int)sizeof whole + 20), whole);
        text[random_int(&random, 0, (int)strlen(text) - 1)] =
            signs[random_int(&random, 0, (int)strlen(signs) - 1)];
        AshProblems problems = {0};
        AshJson *root = ash_json_parse("f", text, &problems);
        assert_int_equal(problems.count, root ? 0 : 1);
        ash_json_free(root);
        ash_problems_finish(&problems, NULL);
        free(text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(comments_trailing_commas_and_windows_paths_are_read),
        cmocka_unit_test(faults_of_syntax_are_placed_and_explained),
        cmocka_unit_test(every_wrong_value_is_listed_and_gives_its_fallback),
        cmocka_unit_test(an_overlay_merges_and_keeps_each_value_in_its_file),
        cmocka_unit_test(written_text_is_short_and_valid),
        cmocka_unit_test(numbers_read_back_exactly),
        cmocka_unit_test(damaged_text_gives_a_tree_or_one_problem),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
