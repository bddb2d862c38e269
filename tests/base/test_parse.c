#include "ashlar/parse.h"

#include "base/memory.h"
#include "support/check.h"

static void numbers_are_whole_words_in_range(void **state) {
    (void)state;
    double number = 0;
    assert_true(ash_parse_number("-.5e1", 0, 0, &number, NULL) && number == -5);
    assert_true(ash_parse_number("+24", 0, 24, &number, NULL) && number == 24);
    const char *wrong[] = {"", " 1", "1 ", "1,5", "nan", "inf", "1e999", "0x10", "-", "1e", "25"};
    for (int i = 0; i < COUNT_OF(wrong); i++) {
        assert_false(ash_parse_number(wrong[i], 0, 24, &number, NULL));
    }
    assert_false(ash_parse_number("1e999", 0, 0, &number, NULL));
}

static void integers_never_wrap(void **state) {
    (void)state;
    int64_t integer = 0;
    assert_true(ash_parse_integer("-010", 0, 0, &integer, NULL) && integer == -10);
    AshError error;
    assert_false(ash_parse_integer("4294967297", 1, 9, &integer, &error));
    assert_string_equal(error.message, "must be from 1 to 9, not \"4294967297\"");
    assert_false(ash_parse_integer("9223372036854775808", 0, 0, &integer, NULL));
    assert_false(ash_parse_integer("1.5", 0, 0, &integer, NULL));
    assert_false(ash_parse_integer("+", 0, 0, &integer, NULL));
}

static void seeds_are_numbers_or_text(void **state) {
    (void)state;
    assert_true(ash_parse_seed("0") == 0);
    assert_true(ash_parse_seed("-9223372036854775808") == INT64_MIN);
    assert_true(ash_parse_seed("18446744073709551615") == -1);
    assert_true(ash_parse_seed("18446744073709551616") != ash_parse_seed("18446744073709551617"));
    assert_true(ash_parse_seed("glacier") == INT64_C(-8355436915554748908));
    assert_true(ash_parse_seed(NULL) != ash_parse_seed(""));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_whole_words_in_range),
        cmocka_unit_test(integers_never_wrap),
        cmocka_unit_test(seeds_are_numbers_or_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
