/* The script editor's text, its colours, and the editor's settings file. */
#include <string.h>

#include "ashlar/files.h"
#include "editor/model/settings.h"
#include "editor/model/syntax.h"
#include "editor/model/text.h"
#include "editor/model/text_buffer.h"
#include "support/check.h"

static void type_at_random(TextBuffer *buffer, Random *random) {
    static const char *const PIECES[] = {"a",    "é",  "世", " ",  "\n", "\t",
                                         "--[[", "]]", "\"", "\\", "1.5"};
    TextMove move = (TextMove)random_int(random, TEXT_LEFT, TEXT_LINE_END);
    bool flag = random_int(random, 0, 1);
    switch (random_int(random, 0, 9)) {
    case 0:
        text_buffer_go_to(buffer, random_int(random, -2, buffer->length + 2), flag);
        break;
    case 1:
        text_buffer_go_to(buffer, text_buffer_after_move(buffer, buffer->cursor, move), flag);
        break;
    case 2:
        text_buffer_erase(buffer, move);
        break;
    case 3:
        text_buffer_indent(buffer, flag);
        break;
    case 4:
        text_buffer_break_line(buffer);
        break;
    case 5:
        (flag ? text_buffer_undo : text_buffer_redo)(buffer);
        break;
    default:
        text_buffer_insert(buffer, PIECES[random_int(random, 0, COUNT_OF(PIECES) - 1)]);
    }
}

static void assert_tokens_cover(const TextBuffer *buffer, Language language) {
    int place = 0;
    for (Token token; (token = syntax_next(language, buffer->text + place)).length > 0;)
        place += token.length;
    assert_int_equal(place, buffer->length);
}

static void random_typing_all_undone_gives_the_same_text(void **state) {
    (void)state;
    const char *original = "function f()\n    return 'größe'\nend\n";
    for (uint64_t seed = 1; seed <= 40; seed++) {
        Random random = {seed};
        TextBuffer buffer;
        text_buffer_init(&buffer, original);
        for (int i = 0; i < 200; i++) {
            type_at_random(&buffer, &random);
            assert_int_equal(strlen(buffer.text), buffer.length);
            assert_int_not_equal(buffer.text[buffer.cursor] & 0xC0, 0x80);
            assert_tokens_cover(&buffer, (Language)(i % (LANGUAGE_GLSL + 1)));
        }
        char *edited = text_duplicate(buffer.text);
        int done = buffer.done;
        while (buffer.done > 0) text_buffer_undo(&buffer);
        assert_string_equal(buffer.text, original);
        while (buffer.done < done) text_buffer_redo(&buffer);
        assert_string_equal(buffer.text, edited);
        free(edited);
        text_buffer_free(&buffer);
    }
}

static void lines_are_indented_and_a_word_is_one_undo(void **state) {
    (void)state;
    TextBuffer buffer;
    text_buffer_init(&buffer, "a\n\n  b");
    text_buffer_go_to(&buffer, buffer.length, true);
    text_buffer_indent(&buffer, true);
    assert_string_equal(buffer.text, "    a\n\n      b");
    text_buffer_indent(&buffer, false);
    assert_string_equal(buffer.text, "a\n\n  b");
    text_buffer_go_to(&buffer, buffer.length, false);
    text_buffer_break_line(&buffer);
    text_buffer_insert(&buffer, "c");
    text_buffer_insert(&buffer, "d");
    assert_string_equal(buffer.text, "a\n\n  b\n  cd");
    assert_true(text_buffer_find(&buffer, "B"));
    assert_int_equal(text_buffer_line_at(&buffer, buffer.cursor), 2);
    text_buffer_undo(&buffer);
    assert_string_equal(buffer.text, "a\n\n  b\n  ");
    text_buffer_free(&buffer);
}

/* `expected` has a letter for the kind of each byte. */
static void assert_colours(const char *file, const char *text, const char *expected) {
    char kinds[TEXT_SIZE] = "";
    for (int place = 0; text[place];) {
        Token token = syntax_next(language_of(file), text + place);
        memset(kinds + place, ".ksnfc"[token.kind], (size_t)token.length);
        place += token.length;
    }
    assert_string_equal(kinds, expected);
}

static void tokens_get_their_kinds(void **state) {
    (void)state;
    assert_colours("a.lua", "if x1 f(2.5) '\\'' --[[\n]] ends", "kk....f.nnn..ssss.ccccccc.....");
    assert_colours("A.PY", "'''\n''' # if\n\"open\nNone", "sssssss.cccc.sssss.kkkk");
    assert_colours("a.json", "{\"a\": \"b\"}", ".fff..sss.");
}

static void settings_survive_and_a_faulty_file_is_kept(void **state) {
    (void)state;
    setenv("XDG_CONFIG_HOME", scratch_path("config"), 1);
    const char *path = scratch_file("config/ashlar/editor.json",
                                    "\xEF\xBB\xBF{\"theme\": \"light\",\r\n\"distance\": -4}");
    EditorSettings settings;
    AshError error;
    assert_false(editor_settings_load(&settings, &error));
    assert_contains(error.message, "editor.json:2");
    assert_true(ash_file_info(FORMAT("%s.old", path)).exists);
    settings.dock_sizes[DOCK_LEFT] = 333;
    settings_set_dock(&settings, "Log", DOCK_RIGHT);
    for (int i = 0; i < 30; i++) settings_add_recent(&settings, FORMAT("/p%d", i % 13));
    assert_ok(editor_settings_save(&settings, &error), error);
    editor_settings_free(&settings);

    assert_ok(editor_settings_load(&settings, &error), error);
    assert_int_equal(settings.theme, 1);
    assert_int_equal(settings.distance, 128);
    assert_int_equal(settings.dock_sizes[DOCK_LEFT], 333);
    assert_int_equal(settings_dock_of(&settings, "Log", DOCK_BOTTOM), DOCK_RIGHT);
    assert_int_equal(settings.recent.count, 10);
    assert_string_equal(settings.recent.items[0], "/p3");
    editor_settings_free(&settings);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_typing_all_undone_gives_the_same_text),
        cmocka_unit_test(lines_are_indented_and_a_word_is_one_undo),
        cmocka_unit_test(tokens_get_their_kinds),
        cmocka_unit_test(settings_survive_and_a_faulty_file_is_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
