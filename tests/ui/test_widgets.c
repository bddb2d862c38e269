/* A small screen, worked by events. */
#include <string.h>

#include "ashlar/ui.h"
#include "base/text.h"
#include "support/check.h"

enum { FIELD, SLIDER, FIRST_ROW, ROWS = 20, OK_BUTTON = FIRST_ROW + ROWS };

static AshWindow *window;
static AshCanvas *canvas;
static AshUi *ui;
static struct Form {
    AshTextField field;
    int stop, pressed;
    float scroll;
} form;

static int set_up(void **state) {
    (void)state;
    AshError error;
    window =
        ash_window_open(&(AshWindowDesc){.width = 800, .height = 600, .offscreen = true}, &error);
    assert_ok(window, error);
    canvas = ash_canvas_create(window, &error);
    assert_ok(canvas, error);
    ui = ash_ui_create(window, canvas);
    form = (struct Form){.pressed = -1};
    return 0;
}

static int tear_down(void **state) {
    (void)state;
    ash_ui_destroy(ui);
    ash_canvas_destroy(canvas);
    ash_window_close(window);
    return 0;
}

static void send(AshEvent event) {
    ash_canvas_begin(canvas, 2);
    ash_ui_begin(ui, &event);
    ash_ui_text_field(ui, (AshRect){0, 0, 300, 20}, &form.field, "hint");
    ash_ui_slider(ui, (AshRect){0, 20, 300, 20}, "slider", &form.stop, 11);
    AshRect rows = ash_ui_begin_list(ui, (AshRect){0, 40, 300, 100}, ROWS * 20, &form.scroll);
    for (int i = 0; i < ROWS; i++)
        if (ash_ui_button(ui, ash_rect_cut_top(&rows, 20, 0), "row", ASH_BUTTON_PLAIN))
            form.pressed = FIRST_ROW + i;
    ash_ui_end_list(ui);
    if (ash_ui_button(ui, (AshRect){0, 150, 300, 20}, "OK", ASH_BUTTON_PRIMARY))
        form.pressed = OK_BUTTON;
    ash_ui_end(ui);
}

static void press(AshKey key) {
    send((AshEvent){.kind = ASH_EVENT_KEY_DOWN, .key = key});
}

static void shortcut(char letter) {
    send((AshEvent){ASH_EVENT_KEY_DOWN, ASH_KEY_Q, .symbol = (uint32_t)letter, .ctrl = true});
}

static void type(const char *text) {
    AshEvent event = {.kind = ASH_EVENT_TEXT};
    memcpy(event.text, text, strlen(text) + 1);
    send(event);
}

/* In units, of two pixels each. */
static void mouse(AshEventKind kind, float x, float y) {
    AshKey key = kind == ASH_EVENT_POINTER ? ASH_KEY_NONE : ASH_MOUSE_LEFT;
    send((AshEvent){kind, key, .x = 2 * x, .y = 2 * y});
}

static void the_mouse_reaches_only_what_it_sees(void **state) {
    (void)state;
    mouse(ASH_EVENT_KEY_DOWN, 50, 145);
    assert_int_equal(form.pressed, -1);
    mouse(ASH_EVENT_KEY_DOWN, 50, 160);
    assert_int_equal(form.pressed, OK_BUTTON);
    send((AshEvent){.kind = ASH_EVENT_WHEEL, .y = -100});
    mouse(ASH_EVENT_KEY_DOWN, 50, 135);
    assert_int_equal(form.pressed, FIRST_ROW + ROWS - 1);

    mouse(ASH_EVENT_KEY_DOWN, 298, 135);
    mouse(ASH_EVENT_POINTER, 100, 0);
    assert_true(form.scroll == 0);
}

static void a_slider_follows_a_drag_until_it_ends(void **state) {
    (void)state;
    mouse(ASH_EVENT_KEY_DOWN, 107, 30);
    assert_int_equal(form.stop, 5);
    mouse(ASH_EVENT_POINTER, 399, 200);
    assert_int_equal(form.stop, 10);
    mouse(ASH_EVENT_KEY_UP, 399, 200);
    mouse(ASH_EVENT_POINTER, 0, 30);
    press(ASH_PAD_LEFT);
    assert_int_equal(form.stop, 9);
}

static void directions_visit_every_widget_and_scroll_to_it(void **state) {
    (void)state;
    for (int widget = SLIDER; widget <= OK_BUTTON; widget++) {
        press(widget % 2 ? ASH_KEY_DOWN : ASH_PAD_STICK_DOWN);
        assert_int_equal(ash_ui_focus(ui), widget);
        press(ASH_PAD_A);
        assert_int_equal(form.pressed, widget == SLIDER ? -1 : widget);
    }
    assert_true(form.scroll == ROWS * 20 - 100);
    press(ASH_KEY_UP);
    assert_int_equal(ash_ui_focus(ui), OK_BUTTON - 1);
    press(ASH_KEY_TAB);
    press(ASH_KEY_TAB);
    assert_int_equal(ash_ui_focus(ui), FIELD);
}

static void a_field_edits_whole_characters(void **state) {
    (void)state;
    type("añ世界");
    press(ASH_KEY_LEFT);
    press(ASH_KEY_BACKSPACE);
    type("%s");
    assert_string_equal(form.field.text, "añ%s界");
    shortcut('a');
    shortcut('x');
    assert_string_equal(form.field.text, "");
    shortcut('v');
    shortcut('v');
    assert_string_equal(form.field.text, "añ%s界añ%s界");
    ash_window_set_clipboard(window, "two\nlines\n");
    shortcut('a');
    shortcut('v');
    assert_string_equal(form.field.text, "two lines");
}

static void no_editing_leaves_broken_text(void **state) {
    (void)state;
    static const AshKey KEYS[] = {ASH_KEY_LEFT, ASH_KEY_RIGHT, ASH_KEY_BACKSPACE, ASH_KEY_DELETE};
    Random random = {5};
    size_t longest = 0;
    for (int i = 0; i < 1000; i++) {
        if (random_int(&random, 0, 2) == 0) type("é 世界𝄞 word");
        send((AshEvent){ASH_EVENT_KEY_DOWN, KEYS[random_int(&random, 0, 3)],
                        .shift = random_int(&random, 0, 3) == 0,
                        .ctrl = random_int(&random, 0, 5) == 0});
        for (const char *cursor = form.field.text; *cursor;)
            assert_int_not_equal(utf8_next(&cursor), REPLACEMENT_CHARACTER);
        if (strlen(form.field.text) > longest) longest = strlen(form.field.text);
    }
    assert_int_equal(longest, sizeof form.field.text - 1);
}

static void a_field_reads_every_line_ending_alike(void **state) {
    (void)state;
    static const char *const TEXTS[] = {"a b", "a\nb\n", "a\r\nb\r\n", "a\rb\r\n\r\n", "a\177b"};
    for (size_t i = 0; i < sizeof TEXTS / sizeof *TEXTS; i++) {
        AshTextField field;
        ash_text_field_set(&field, TEXTS[i]);
        assert_string_equal(field.text, "a b");
    }
}

static void every_window_has_room_for_the_screens(void **state) {
    (void)state;
    Random random = {9};
    for (int i = 0; i < 1000; i++) {
        AshSize size = {random_int(&random, 1, 8000), random_int(&random, 1, 5000)};
        float scale = ash_ui_scale(size, (float)random_real(&random, 0.5, 1.5));
        assert_true(scale > 0 && (float)size.width / scale > ASH_UI_WIDTH - 0.01F &&
                    (float)size.height / scale > ASH_UI_HEIGHT - 0.01F);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(the_mouse_reaches_only_what_it_sees, set_up, tear_down),
        cmocka_unit_test_setup_teardown(a_slider_follows_a_drag_until_it_ends, set_up, tear_down),
        cmocka_unit_test_setup_teardown(directions_visit_every_widget_and_scroll_to_it, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(a_field_edits_whole_characters, set_up, tear_down),
        cmocka_unit_test_setup_teardown(no_editing_leaves_broken_text, set_up, tear_down),
        cmocka_unit_test(a_field_reads_every_line_ending_alike),
        cmocka_unit_test(every_window_has_room_for_the_screens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
