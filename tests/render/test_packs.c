/* Packs that change the sky and the shaders, and faulty edits to them. */
#include <stdio.h>

#include "ashlar/image.h"
#include "base/memory.h"
#include "content/sky.h"
#include "render/studio.h"
#include "support/program.h"
#include "support/schema.h"

#define GREEN_SKY                                                                                  \
    "{\"colors\": [{\"sun_height\": 0, \"zenith\": \"#00ff00\", \"horizon\": \"#00ff00\","         \
    "\"glow\": \"#000000\", \"direct\": \"#ffffff\", \"shade\": \"#808080\","                      \
    "\"cloud\": \"#ffffff\", \"cloud_shade\": \"#808080\"}]}"

#define SKYBOX                                                                                     \
    "{\"skybox\": {\"east\": \"0.png\", \"west\": \"1.png\", \"up\": \"2.png\","                   \
    "\"down\": \"3.png\", \"south\": \"4.png\", \"north\": \"5.png\"}}"

#define SKY_SHADER(color)                                                                          \
    "#ifdef VERTEX\n"                                                                              \
    "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 1, "   \
    "1); }\n"                                                                                      \
    "#else\n"                                                                                      \
    "out vec4 result;\n"                                                                           \
    "void main() { result = vec4(" color ", 1); }\n"                                               \
    "#endif\n"

enum { FACE_SIZE = 8 };

/* With a new renderer, which has no last good sky or shaders yet. */
static void load_pack(Studio *studio, const char *pack) {
    ash_renderer_destroy(studio->renderer);
    studio->renderer = ash_renderer_create(studio->window, NULL);
    studio_load(studio, &(AshWorldDesc){
                            .preset = "flat", .packs = WORDS(scratch_path(pack)), .pack_count = 1});
    assert_false(ash_world_reload_if_changed(studio->world));
    studio_look(studio, (AshVec3){0.5, 500, 0.5}, 0, 30);
}

static Rgb sky_color(Studio *studio) {
    Photo photo = studio_shoot(studio);
    return photo_middle(&photo);
}

static void save_and_reload(Studio *studio, const char *file, const char *text) {
    scratch_file(file, text);
    double deadline = ash_seconds() + 30;
    while (!ash_world_reload_if_changed(studio->world)) {
        assert_true(ash_seconds() < deadline);
        ash_window_pace(studio->window, 100);
    }
}

static void assert_notice(Studio *studio, const char *part) {
    AshError notice;
    assert_true(ash_renderer_take_notice(studio->renderer, &notice));
    assert_contains(notice.message, part);
    assert_false(ash_renderer_take_notice(studio->renderer, &notice));
}

static void a_faulty_sky_keeps_the_last_good_one(void **state) {
    scratch_file("green/sky.json", GREEN_SKY);
    load_pack(*state, "green");
    assert_below(color_gap(sky_color(*state), (Rgb){0, 255, 0}), 2);
    save_and_reload(*state, "green/sky.json", "{\n  \"starz\": 5}");
    assert_below(color_gap(sky_color(*state), (Rgb){0, 255, 0}), 2);
    assert_notice(*state, "green/sky.json:2:3: ");
    save_and_reload(*state, "green/sky.json", "{}");
    assert_below(200, sky_color(*state).b);
}

static void a_faulty_shader_keeps_the_last_good_one(void **state) {
    scratch_file("red/shaders/sky.glsl", SKY_SHADER("1, 0, 0"));
    load_pack(*state, "red");
    assert_below(color_gap(sky_color(*state), (Rgb){255, 0, 0}), 2);

    save_and_reload(*state, "red/shaders/sky.glsl", SKY_SHADER("1, 0, oops"));
    assert_below(color_gap(sky_color(*state), (Rgb){255, 0, 0}), 2);
    assert_notice(*state, "red/shaders/sky.glsl:5: ");

    save_and_reload(*state, "red/shaders/sky.glsl", "\n#include \"nothing.glsl\"\n");
    assert_below(color_gap(sky_color(*state), (Rgb){255, 0, 0}), 2);
    assert_notice(*state, "red/shaders/sky.glsl:2: ");

    save_and_reload(*state, "red/shaders/sky.glsl", SKY_SHADER("1, 0.5, 0.25"));
    assert_below(color_gap(sky_color(*state), (Rgb){255, 128, 64}), 2);
}

static void a_fault_in_an_include_is_placed_there(void **state) {
    scratch_file("included/shaders/grid.glsl", "// One.\n// Two.\nint three = ;\n");
    load_pack(*state, "included");
    assert_below(200, sky_color(*state).b);
    assert_notice(*state, "included/shaders/grid.glsl:3: ");
}

/* Each side has a colour of its own, with white in its top left quarter. */
static Rgb side_color(int side) {
    return (Rgb){40 * side, 200 - 30 * side, side % 2 * 100};
}

static void write_skybox(const char *pack) {
    char name[64];
    snprintf(name, sizeof name, "%s/sky.json", pack);
    scratch_file(name, SKYBOX);
    for (int side = 0; side < ASH_SIDE_COUNT; side++) {
        Rgb color = side_color(side);
        AshColor pixels[FACE_SIZE * FACE_SIZE];
        for (int i = 0; i < COUNT_OF(pixels); i++) {
            bool marked = i % FACE_SIZE < 3 && i / FACE_SIZE < 3;
            pixels[i] = marked
                            ? (AshColor){255, 255, 255, 255}
                            : (AshColor){(uint8_t)color.r, (uint8_t)color.g, (uint8_t)color.b, 255};
        }
        snprintf(name, sizeof name, "%s/%d.png", pack, side);
        assert_true(ash_image_save_png(scratch_path(name),
                                       &(AshImage){FACE_SIZE, FACE_SIZE, pixels}, NULL));
    }
}

static void a_skybox_is_upright_and_not_mirrored(void **state) {
    static const double LOOKS[ASH_SIDE_COUNT][2] = {{90, 0},  {270, 0}, {0, 90},
                                                    {0, -90}, {180, 0}, {0, 0}};
    Studio *studio = *state;
    write_skybox("box");
    load_pack(studio, "box");
    for (int side = 0; side < ASH_SIDE_COUNT; side++) {
        studio_look(studio, (AshVec3){0.5, 1000, 0.5}, LOOKS[side][0], LOOKS[side][1]);
        Photo photo = studio_shoot(studio);
        assert_below(color_gap(photo_near(&photo, 150, 20), side_color(side)), 3);
        assert_below(250, brightness(photo_near(&photo, 40, 20)));
    }
}

static void read_sky(const char *text, AshProblems *problems) {
    scratch_file("probed/sky.json", text);
    PackStack *packs = packs_open(WORDS(scratch_path("probed")), 1, NULL);
    sky_check(packs, problems);
    packs_close(packs);
}

static void the_schema_is_in_step(void **state) {
    (void)state;
    write_skybox("probed");
    assert_schema_in_step("schemas/sky.schema.json", read_sky,
                          WORDS(GREEN_SKY, SKYBOX, "{\"sun\": {}, \"moon\": {}, \"clouds\": {}}"));
}

static void assert_sky_refused(const char *text, const char *part) {
    AshProblems problems = {0};
    AshError error;
    read_sky(text, &problems);
    assert_false(ash_problems_finish(&problems, &error));
    assert_contains(error.message, part);
}

static void bad_skies_are_explained(void **state) {
    (void)state;
    assert_sky_refused("{\"colors\": []}", "1 to 32");
    assert_sky_refused("{\"colors\": null}", "colors");
    assert_sky_refused("{\"sun\": {\"image\": \"images/son.png\"}}", "sun.png");
    assert_sky_refused("{\"skybox\": {\"east\": \"images/sun.png\"}}", "west");
    assert_sky_refused("[]", "object");
    write_skybox("probed");
    AshColor pixels[2] = {0};
    assert_true(ash_image_save_png(scratch_path("probed/3.png"), &(AshImage){2, 1, pixels}, NULL));
    assert_sky_refused(SKYBOX, "must be 8x8");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_faulty_sky_keeps_the_last_good_one),
        cmocka_unit_test(a_faulty_shader_keeps_the_last_good_one),
        cmocka_unit_test(a_fault_in_an_include_is_placed_there),
        cmocka_unit_test(a_skybox_is_upright_and_not_mirrored),
        cmocka_unit_test(the_schema_is_in_step),
        cmocka_unit_test(bad_skies_are_explained),
    };
    return cmocka_run_group_tests(tests, studio_open_core, studio_close);
}
