/* Contexts and events, without a display. */
#include <epoxy/gl.h>
#include <math.h>
#include <signal.h>

#include "ashlar/window.h"
#include "support/check.h"
#include "support/virtual_input.h"

static int pixels_per_unit = 1;

/* Takes the place of SDL's own, since no test display is a scaled one. */
void SDL_GL_GetDrawableSize(SDL_Window *window, int *w, int *h) {
    SDL_GetWindowSize(window, w, h);
    *w *= pixels_per_unit;
    *h *= pixels_per_unit;
}

static AshWindow *open_window(AshWindowDesc desc) {
    AshError error;
    use_virtual_display();
    AshWindow *window = ash_window_open(&desc, &error);
    assert_ok(window, error);
    for (AshEvent event; ash_window_poll(window, &event);) continue;
    return window;
}

/* Repeats depend on the clock, so they are passed over. */
static AshEvent expect(AshWindow *window, AshEventKind kind, AshKey key) {
    AshEvent event = {.kind = ASH_EVENT_KEY_REPEAT};
    while (event.kind == ASH_EVENT_KEY_REPEAT) assert_true(ash_window_poll(window, &event));
    assert_int_equal(event.kind, kind);
    assert_int_equal(event.key, key);
    return event;
}

static void expect_nothing(AshWindow *window) {
    for (AshEvent event; ash_window_poll(window, &event);)
        assert_int_equal(event.kind, ASH_EVENT_KEY_REPEAT);
}

static void both_kinds_of_context_open_offscreen(void **state) {
    (void)state;
    for (AshGl gl = ASH_GL_CORE; gl <= ASH_GL_ES; gl++) {
        AshWindow *window =
            open_window((AshWindowDesc){.width = 33, .height = 17, .gl = gl, .offscreen = true});
        assert_int_equal(epoxy_is_desktop_gl(), gl == ASH_GL_CORE);
        assert_int_equal(ash_window_size(window).width, 33);
        ash_window_close(window);
    }
}

static void a_missing_display_is_an_error(void **state) {
    (void)state;
    unsetenv("SDL_VIDEODRIVER");
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    AshError error;
    assert_null(ash_window_open(&(AshWindowDesc){0}, &error));
    assert_contains(error.message, "no display");
}

static void clicks_are_in_pixels_on_a_scaled_display(void **state) {
    (void)state;
    AshWindow *window = open_window((AshWindowDesc){.width = 200, .height = 100});
    pixels_per_unit = 2;
    push_pointer(150, 40);
    push_key(ASH_MOUSE_RIGHT, true);
    AshEvent move = expect(window, ASH_EVENT_POINTER, ASH_KEY_NONE);
    AshEvent click = expect(window, ASH_EVENT_KEY_DOWN, ASH_MOUSE_RIGHT);
    assert_true(move.x == 300 && move.y == 80 && click.x == 300 && click.y == 80);
    assert_int_equal(ash_window_size(window).width, 400);
    pixels_per_unit = 1;
    ash_window_close(window);
}

static void losing_the_focus_releases_everything_once(void **state) {
    (void)state;
    AshWindow *window = open_window((AshWindowDesc){.width = 64, .height = 64});
    push_key(ASH_KEY_W, true);
    push_key(ASH_MOUSE_LEFT, true);
    push_window_event(SDL_WINDOWEVENT_FOCUS_LOST);
    push_key(ASH_KEY_W, false);
    expect(window, ASH_EVENT_KEY_DOWN, ASH_KEY_W);
    assert_true(ash_window_key_is_down(window, ASH_KEY_W));
    expect(window, ASH_EVENT_KEY_DOWN, ASH_MOUSE_LEFT);
    expect(window, ASH_EVENT_KEY_UP, ASH_KEY_W);
    expect(window, ASH_EVENT_KEY_UP, ASH_MOUSE_LEFT);
    expect(window, ASH_EVENT_FOCUS_LOST, ASH_KEY_NONE);
    expect_nothing(window);
    assert_false(ash_window_key_is_down(window, ASH_KEY_W));
    ash_window_close(window);
}

static void signals_and_the_close_button_ask_to_quit(void **state) {
    (void)state;
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};
    signal(SIGINT, SIG_IGN); /* as in a shell's background job */
    signal(SIGHUP, SIG_DFL);
    AshWindow *window = open_window((AshWindowDesc){.width = 64, .height = 64});
    for (int i = 0; i < 3; i++) {
        raise(SIGNALS[i]);
        assert_true(expect(window, ASH_EVENT_QUIT, ASH_KEY_NONE).from_signal);
        expect_nothing(window);
    }
    push_window_event(SDL_WINDOWEVENT_CLOSE);
    assert_false(expect(window, ASH_EVENT_QUIT, ASH_KEY_NONE).from_signal);
    ash_window_close(window);
}

static void a_gamepad_gives_keys_and_axes_until_unplugged(void **state) {
    (void)state;
    AshWindow *window = open_window((AshWindowDesc){.width = 64, .height = 64});
    SDL_Joystick *pad = plug_in_gamepad();
    expect_nothing(window);
    set_pad_axis(pad, SDL_CONTROLLER_AXIS_LEFTX, 0.15);
    expect_nothing(window);
    assert_true(ash_window_axis(window, ASH_AXIS_LEFT_X) == 0);

    set_pad_button(pad, ASH_PAD_Y, true);
    expect(window, ASH_EVENT_KEY_DOWN, ASH_PAD_Y);
    expect_nothing(window);
    set_pad_axis(pad, SDL_CONTROLLER_AXIS_LEFTX, 0.6);
    expect(window, ASH_EVENT_KEY_DOWN, ASH_PAD_STICK_RIGHT);
    assert_true(fabs(ash_window_axis(window, ASH_AXIS_LEFT_X) - 0.5) < 0.001);
    expect_nothing(window);

    unplug_gamepad(pad);
    int releases = 0;
    for (AshEvent event; ash_window_poll(window, &event);)
        releases += event.kind == ASH_EVENT_KEY_UP;
    assert_int_equal(releases, 2);
    assert_true(ash_window_axis(window, ASH_AXIS_LEFT_X) == 0);
    ash_window_close(window);
}

static void key_names_read_back(void **state) {
    (void)state;
    assert_int_equal(ash_key_from_name("left SHIFT"), ASH_KEY_LEFT_SHIFT);
    assert_int_equal(ash_key_from_name("no such key"), ASH_KEY_NONE);
    for (AshKey key = 0; key < ASH_KEY_COUNT; key++)
        if (ash_key_name(key)[0]) assert_int_equal(ash_key_from_name(ash_key_name(key)), key);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_kinds_of_context_open_offscreen),
        cmocka_unit_test(a_missing_display_is_an_error),
        cmocka_unit_test(clicks_are_in_pixels_on_a_scaled_display),
        cmocka_unit_test(losing_the_focus_releases_everything_once),
        cmocka_unit_test(signals_and_the_close_button_ask_to_quit),
        cmocka_unit_test(a_gamepad_gives_keys_and_axes_until_unplugged),
        cmocka_unit_test(key_names_read_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
