/* Every way of saving a text reads the same, whole or line by line. */
#include <fcntl.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "base/memory.h"
#include "base/text.h"
#include "support/check.h"

#define MARK "\xEF\xBB\xBF"

/* The C library's converter is the reference. */
static Bytes encode(const char *text, const char *encoding) {
    size_t left = strlen(text), room = 4 * left;
    Bytes bytes = {memory_alloc(room), 0};
    char *in = (char *)text, *out = (char *)bytes.data;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    bytes.size = (size_t)(out - (char *)bytes.data);
    return bytes;
}

static void assert_reads_as(const char *saved, const char *encoding, const char *expected) {
    AshError error;
    const char *path = scratch_path("text.txt");
    Bytes bytes = encode(saved, encoding);
    FILE *file = fopen(path, "wb");
    assert_int_equal(fwrite(bytes.data, 1, bytes.size, file), bytes.size);
    fclose(file);
    free(bytes.data);

    char *whole = ash_file_read_text(path, &error);
    assert_ok(whole, error);
    assert_string_equal(whole, expected);
    free(whole);

    Text joined = {0};
    AshLineReader *reader = ash_lines_open(path, &error);
    for (const char *line; (line = ash_lines_next(reader, &error));) {
        text_add_format(&joined, "%s\n", line);
    }
    assert_string_equal(error.message, "");
    assert_string_equal(joined.chars, expected);
    ash_lines_close(reader);
    free(joined.chars);
}

static void encodings_and_line_endings_read_the_same(void **state) {
    (void)state;
    const char *encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "WINDOWS-1252"};
    const char *endings[] = {"\n", "\r\n", "\r"};
    for (int i = 0; i < COUNT_OF(encodings); i++) {
        for (int n = 0; n < COUNT_OF(endings) * 2; n++) {
            bool has_mark = n % 2 && strncmp(encodings[i], "UTF", 3) == 0;
            const char *end = endings[n / 2];
            char *saved = string_format("%scafé “5 €”%s%sÿ%s", has_mark ? MARK : "", end, end, end);
            assert_reads_as(saved, encodings[i], "café “5 €”\n\nÿ\n");
            free(saved);
        }
    }
    assert_reads_as("石 is stone 🧱\n", "UTF-16LE", "石 is stone 🧱\n");
    assert_reads_as("石 is stone 🧱\n", "UTF-16BE", "石 is stone 🧱\n");
}

static void line_endings_may_straddle_reads(void **state) {
    (void)state;
    Random random = {1};
    Text saved = {0}, expected = {0};
    for (int i = 0; i < 200000; i++) {
        const char *line = (const char *[]){"", "a", "é"}[random_int(&random, 0, 2)];
        text_add(&saved, line);
        text_add(&saved, "\r\n");
        text_add(&expected, line);
        text_add(&expected, "\n");
    }
    assert_reads_as(saved.chars, "UTF-8", expected.chars);
    assert_reads_as(saved.chars, "UTF-16BE", expected.chars);
    free(saved.chars);
    free(expected.chars);
}

static void a_line_from_a_pipe_arrives_before_the_next_is_written(void **state) {
    (void)state;
    const char *path = scratch_path("pipe");
    assert_int_equal(mkfifo(path, 0600), 0);
    int writer = open(path, O_RDWR);
    AshLineReader *reader = ash_lines_open(path, NULL);
    assert_int_equal(write(writer, "one\r", 4), 4);
    assert_string_equal(ash_lines_next(reader, NULL), "one");
    assert_int_equal(write(writer, "\ntwo\nend", 8), 8);
    assert_true(ash_lines_wait(reader, 0));
    assert_string_equal(ash_lines_next(reader, NULL), "two");
    assert_false(ash_lines_wait(reader, 0.01)); /* "end" may yet go on */
    close(writer);
    assert_true(ash_lines_wait(reader, 0));
    assert_string_equal(ash_lines_next(reader, NULL), "end");
    assert_null(ash_lines_next(reader, NULL));
    ash_lines_close(reader);
}

static void what_is_not_text_is_refused_with_its_line(void **state) {
    (void)state;
    AshError error;
    const char zero[] = "a first line of text\nand then\0more";
    assert_null(text_decode("notes", zero, sizeof zero - 1, &error));
    assert_contains(error.message, "notes:2:1: this is not text");
    const uint8_t half_a_pair[] = {0xFF, 0xFE, 0x3E, 0xD8, 'a', 0};
    assert_null(text_decode("notes", half_a_pair, sizeof half_a_pair, &error));
}

static void any_bytes_give_valid_text_or_an_error(void **state) {
    (void)state;
    static const uint8_t awkward[] = {0, '\r', '\n', 'a', 0xFF, 0xFE, 0xD8, 0xDC, 0xE2, 0x82, 0xF0};
    Random random = {2};
    int decoded = 0;
    for (int round = 0; round < 5000; round++) {
        size_t size = (size_t)random_int(&random, 0, 9);
        uint8_t *bytes = memory_alloc(size);
        for (size_t i = 0; i < size; i++) {
            bytes[i] = awkward[random_int(&random, 0, COUNT_OF(awkward) - 1)];
        }
        char *text = text_decode("random", bytes, size, NULL);
        if (text) free(encode(text, "UTF-16LE").data);
        decoded += text != NULL;
        free(text);
        free(bytes);
    }
    assert_true(decoded > 1000);
}

static void the_nearest_name_is_a_likely_slip(void **state) {
    (void)state;
    const char *names[] = {"stone", "stone_bricks", "sand", "wool_red", "crafting_table", "y"};
    const char *slips[][2] = {{"stoen", "stone"},       {"STONE", "stone"},
                              {"snad", "sand"},         {"stone-brick", "stone_bricks"},
                              {"red_wool", "wool_red"}, {"crafting", "crafting_table"}};
    for (int i = 0; i < COUNT_OF(slips); i++) {
        assert_string_equal(ash_nearest_name(slips[i][0], names, COUNT_OF(names)), slips[i][1]);
    }
    assert_null(ash_nearest_name("zebra", names, COUNT_OF(names)));
    assert_null(ash_nearest_name("x", names, COUNT_OF(names)));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(encodings_and_line_endings_read_the_same),
        cmocka_unit_test(line_endings_may_straddle_reads),
        cmocka_unit_test(a_line_from_a_pipe_arrives_before_the_next_is_written),
        cmocka_unit_test(what_is_not_text_is_refused_with_its_line),
        cmocka_unit_test(any_bytes_give_valid_text_or_an_error),
        cmocka_unit_test(the_nearest_name_is_a_likely_slip),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
