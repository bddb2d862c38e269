#include <string.h>

#include "ashlar/json.h"
#include "support/program.h"

static void assert_edit(const char *text, const char *const *path, const char *value,
                        const char *expected) {
    AshError error;
    char *result = ash_json_edit(text, path, value, &error);
    assert_ok(result, error);
    assert_string_equal(result, expected);
    ash_free(result);
}

static void keeps_comments_and_layout(void **state) {
    (void)state;
    const char *text = "// hills\n{\n  \"a\": [1,  2], /* two */\n  \"b\": {\"c\": 3} // last\n}\n";
    assert_edit(text, WORDS("a", "1"), "7",
                "// hills\n{\n  \"a\": [1,  7], /* two */\n  \"b\": {\"c\": 3} // last\n}\n");
    assert_edit(
        text, WORDS("b", "d"), "true",
        "// hills\n{\n  \"a\": [1,  2], /* two */\n  \"b\": {\"c\": 3, \"d\": true} // last\n}\n");
    assert_edit(text, WORDS("e"), "null",
                "// hills\n{\n  \"a\": [1,  2], /* two */\n  \"b\": {\"c\": 3}, // last\n  \"e\": "
                "null\n}\n");
    assert_edit(text, WORDS("a", "1"), NULL,
                "// hills\n{\n  \"a\": [1], /* two */\n  \"b\": {\"c\": 3} // last\n}\n");
    assert_edit(text, WORDS("x", "y"), NULL, text);
    assert_edit("{}", WORDS("a", "b", "c"), "1", "{\n  \"a\": {\n    \"b\": {\"c\": 1}\n  }\n}");
    assert_edit("{\n  \"a\": 1,\n  \"b\": 2\n}", WORDS("b"), NULL, "{\n  \"a\": 1\n}");
    assert_edit("[1, 2,]", WORDS("2"), "3", "[1, 2, 3]");
}

static void refuses_what_is_not_json(void **state) {
    (void)state;
    AshError error;
    assert_null(ash_json_edit("{\"a\": [7]}", WORDS("a", "b"), "1", &error));
    assert_contains(error.message, "a list has no such item");
    assert_edit("[7]", WORDS("a"), NULL, "[7]");
    assert_null(ash_json_edit("{", WORDS("a"), "1", &error));
    assert_null(ash_json_edit("{}", WORDS("a"), "nonsense", &error));
    assert_null(ash_json_edit("[]", WORDS("0", "a"), "1", &error));
    assert_contains(error.message, "no such item");
}

/* A table of numbers is edited at random, in text with comments and commas in awkward places. */
static void agrees_with_a_table(void **state) {
    (void)state;
    enum { KEYS = 4, EDITS = 400 };
    static const char *const NAMES[KEYS] = {"a", "b", "\u00e9\"", "d"};
    const char *start =
        "{ // top\n \"a\": {\"a\": 1 /* , */ , \"b\": 2, // ,\n }, \"b\": { // none\n}}";
    Random random = {7};
    for (int round = 0; round < EDITS / 10; round++) {
        int table[KEYS][KEYS] = {{1, 2}};
        char *text = strdup(start);
        for (int edit = 0; edit < 10; edit++) {
            int outer = random_int(&random, 0, KEYS - 1), inner = random_int(&random, 0, KEYS - 1);
            table[outer][inner] = random_int(&random, 0, 2);
            const char *value = (const char *[]){NULL, "1", "2"}[table[outer][inner]];
            AshError error;
            char *changed = ash_json_edit(text, WORDS(NAMES[outer], NAMES[inner]), value, &error);
            assert_ok(changed, error);
            free(text);
            text = changed;
        }
        AshProblems problems = {0};
        AshJson *root = ash_json_parse("edited", text, &problems);
        for (int i = 0; i < KEYS * KEYS; i++) {
            AshJson *row = ash_json_get(root, NAMES[i / KEYS]);
            assert_int_equal(ash_json_int(row, NAMES[i % KEYS], 0, 0, 2),
                             table[i / KEYS][i % KEYS]);
        }
        assert_contains(text, "// top");
        assert_contains(text, "// none");
        ash_json_free(root);
        assert_true(ash_problems_finish(&problems, NULL));
        free(text);
    }
}

static void locates_a_problem(void **state) {
    (void)state;
    AshProblems problems = {0};
    AshJson *root = ash_json_parse("file", "{\"\u00e9\": 1,\n \"\u00fc\": [2, \"x\"]}", &problems);
    AshJson *wrong = ash_json_at(ash_json_get(root, "\u00fc"), 1);
    ash_json_int(wrong, NULL, 0, 0, 9);
    assert_ptr_equal(ash_json_locate(root, &problems.items[0]), wrong);
    ash_json_free(root);
    ash_problems_finish(&problems, NULL);
}

static void a_member_is_renamed_in_its_place(void **state) {
    (void)state;
    const char *text = "[{\"a\\\"\" /* kept */ : 1, \"b\": 2}]";
    char *changed = ash_json_rename(text, (const char *[]){"0", "a\"", NULL}, "c\\", NULL);
    assert_string_equal(changed, "[{\"c\\\\\" /* kept */ : 1, \"b\": 2}]");
    ash_free(changed);
    assert_null(ash_json_rename(text, (const char *[]){"0", "a\"", NULL}, "b", NULL));
    assert_null(ash_json_rename(text, (const char *[]){"0", "z", NULL}, "c", NULL));
    assert_null(ash_json_rename(text, (const char *[]){"0", NULL}, "c", NULL));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_member_is_renamed_in_its_place),
        cmocka_unit_test(keeps_comments_and_layout),
        cmocka_unit_test(refuses_what_is_not_json),
        cmocka_unit_test(agrees_with_a_table),
        cmocka_unit_test(locates_a_problem),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
