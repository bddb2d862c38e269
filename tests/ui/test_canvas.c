/* Sprites and text, judged by the pixels that they leave, on both kinds of OpenGL. */
#include <epoxy/gl.h>
#include <string.h>

#include "ashlar/canvas.h"
#include "support/program.h"

enum { SIDE = 128 };

static AshWindow *window;
static AshCanvas *canvas;
static AshColor picture[SIDE][SIDE]; /* bottom row first */

static const AshColor RED = {255, 0, 0, 255}, GREEN = {0, 255, 0, 255}, BLUE = {0, 0, 255, 255};
static const AshColor BLACK = {0, 0, 0, 255};
static const AshRect WHOLE = {0, 0, SIDE, SIDE};

static int open_canvas(AshGl gl) {
    AshError error;
    AshWindowDesc desc = {.width = SIDE, .height = SIDE, .gl = gl, .offscreen = true};
    window = ash_window_open(&desc, &error);
    assert_ok(window, error);
    canvas = ash_canvas_create(window, &error);
    assert_ok(canvas, error);
    return 0;
}

static int open_core(void **state) {
    (void)state;
    return open_canvas(ASH_GL_CORE);
}

static int open_es(void **state) {
    (void)state;
    return open_canvas(ASH_GL_ES);
}

static int close_canvas(void **state) {
    (void)state;
    ash_canvas_destroy(canvas);
    ash_window_close(window);
    return 0;
}

/* Draws on black, and begins again. Returns the number of draw calls. */
static int develop(void) {
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    int draw_calls = ash_canvas_draw(canvas);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    assert_int_equal(glGetError(), GL_NO_ERROR);
    ash_canvas_begin(canvas, 1);
    return draw_calls;
}

static bool pixel_is(int x, int y, AshColor color) {
    return memcmp(&picture[SIDE - 1 - y][x], &color, 3) == 0;
}

static int count_pixels(AshRect area, AshColor color) {
    int count = 0;
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            count += ash_rect_contains(area, (float)x, (float)y) && pixel_is(x, y, color);
    return count;
}

static void sprites_have_a_region_a_scale_a_tint_and_an_order(void **state) {
    (void)state;
    AshColor texels[] = {RED, GREEN, BLUE, {255, 255, 255, 255}};
    AshTexture *atlas = ash_texture_create(&(AshImage){2, 2, texels}, ASH_FILTER_NEAREST);
    ash_canvas_begin(canvas, 2);
    ash_canvas_sprite(canvas,
                      &(AshSprite){atlas, {1, 1, 1, 1}, {.x = 5, .y = 5}, 10, BLUE, .z = 1});
    ash_canvas_sprite(canvas, &(AshSprite){atlas, {0, 0, 2, 1}, .area = {0, 0, 20, 10}});
    assert_int_equal(develop(), 1);
    assert_int_equal(count_pixels((AshRect){10, 10, 20, 20}, BLUE), 400);
    assert_int_equal(count_pixels((AshRect){0, 0, 20, 20}, RED), 300);
    assert_int_equal(count_pixels(WHOLE, GREEN), 300);

    ash_canvas_clip(canvas, (AshRect){15, 0, 10, 5});
    ash_canvas_sprite(canvas, &(AshSprite){.texture = atlas, .scale = 10});
    develop();
    assert_int_equal(count_pixels(WHOLE, GREEN), 25);
    assert_int_equal(count_pixels(WHOLE, BLACK), SIDE * SIDE - 25);
    ash_texture_destroy(atlas);
}

static void text_has_a_colour_a_shadow_and_a_background_in_one_batch(void **state) {
    (void)state;
    AshTextStyle style = {40, RED, GREEN, BLUE, .bold = true, .align = ASH_ALIGN_RIGHT};
    ash_canvas_fill(canvas, (AshRect){0, 0, 1, 1}, RED);
    ash_canvas_text(canvas, WHOLE, "Ж", style);
    assert_int_equal(develop(), 1);
    AshRect right = ash_rect_column(WHOLE, 1, 2, 0);
    assert_true(count_pixels(right, RED) > 200 && count_pixels(right, GREEN) > 20);
    assert_true(count_pixels(right, BLUE) > 500);
    assert_int_equal(count_pixels(ash_rect_column(WHOLE, 0, 2, 0), BLACK), SIDE * SIDE / 2 - 1);
}

static uint64_t picture_of(const char *text) {
    ash_canvas_text(canvas, WHOLE, text, (AshTextStyle){.size = 30});
    develop();
    uint64_t hash = 0;
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) hash = hash * 31 + picture[y][x].r;
    return hash;
}

/* Of the DejaVu fonts, only the serif ones have the mathematical italic letters. */
static void another_font_supplies_what_the_first_lacks(void **state) {
    (void)state;
    uint64_t missing = picture_of("\U0010FFF0");
    assert_true(missing != picture_of(""));
    assert_true(picture_of("\U0001D434") != missing);
    assert_true(picture_of("\xFF") == picture_of("\uFFFD"));

    AshError error;
    assert_false(ash_canvas_set_font(canvas, scratch_file("font.ttf", "not a font"), &error));
    assert_contains(error.message, "font.ttf");
    assert_true(picture_of("\U0010FFF0") == missing);
}

static void a_chosen_font_comes_first(void **state) {
    (void)state;
    const char *mono = assert_status(
        program_run(&(ProgramDesc){.program = "fc-match",
                                   .arguments = WORDS("--format=%{file}", "DejaVu Sans Mono")}),
        0);
    AshTextStyle style = {0};
    uint64_t fallback = picture_of("\U0001D434");
    AshError error;
    assert_ok(ash_canvas_set_font(canvas, mono, &error), error);
    assert_true(ash_canvas_text_width(canvas, "ii", style) ==
                ash_canvas_text_width(canvas, "WW", style));
    assert_true(picture_of("\U0001D434") == fallback);
    assert_true(ash_canvas_set_font(canvas, NULL, NULL));
    assert_true(ash_canvas_text_width(canvas, "ii", style) <
                ash_canvas_text_width(canvas, "WW", style));
}

static void long_text_stays_in_its_area(void **state) {
    (void)state;
    const char *text = "Ein Donaudampfschifffahrtskapitän über alles";
    AshRect area = {10, 10, 60, 14};
    for (int wrap = 0; wrap <= 1; wrap++) {
        AshTextStyle style = {.wrap = wrap};
        if (wrap) area.height = ash_canvas_text_height(canvas, area.width, text, style);
        ash_canvas_text(canvas, area, text, style);
        develop();
        AshRect room = ash_rect_inset(area, -1, 0);
        int ink = SIDE * SIDE - count_pixels(WHOLE, BLACK);
        assert_true(ink > 100);
        assert_int_equal(ink, (int)(room.width * room.height) - count_pixels(room, BLACK));
    }
    assert_true(area.height >= 60);
}

static void text_comes_back_after_the_glyph_texture_fills(void **state) {
    (void)state;
    uint64_t before = picture_of("Ashlar");
    for (int size = 240; size < 256; size++)
        ash_canvas_text_width(canvas, "ABCDEFGHKMNOQRUVWXYZ", (AshTextStyle){.size = (float)size});
    ash_canvas_begin(canvas, 1);
    assert_true(picture_of("Ashlar") == before);
    assert_true(picture_of("new") != picture_of(""));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sprites_have_a_region_a_scale_a_tint_and_an_order),
        cmocka_unit_test(text_has_a_colour_a_shadow_and_a_background_in_one_batch),
        cmocka_unit_test(another_font_supplies_what_the_first_lacks),
        cmocka_unit_test(a_chosen_font_comes_first),
        cmocka_unit_test(long_text_stays_in_its_area),
        cmocka_unit_test(text_comes_back_after_the_glyph_texture_fills),
    };
    return cmocka_run_group_tests_name("core", tests, open_core, close_canvas) +
           cmocka_run_group_tests_name("es", tests, open_es, close_canvas);
}
