/* The C examples and the program's own use of projects, drawn without a display and in a window. */
#include <string.h>

#include "ashlar/ashlar.h"
#include "base/files.h"
#include "base/memory.h"
#include "scene/scenes.h"
#include "support/desktop.h"

static AshImage load_picture(const char *path) {
    AshImage image;
    AshError error;
    assert_ok(ash_image_load(path, &image, &error), error);
    return image;
}

/* The pixels of a picture in which one channel is well above both others. */
static int count_strong(const char *path, int channel) {
    enum { MARGIN = 40 };
    AshImage image = load_picture(path);
    int count = 0;
    for (int i = 0; i < image.width * image.height; i++) {
        const int parts[] = {image.pixels[i].r, image.pixels[i].g, image.pixels[i].b};
        count += parts[channel] > parts[(channel + 1) % 3] + MARGIN &&
                 parts[channel] > parts[(channel + 2) % 3] + MARGIN;
    }
    ash_free(image.pixels);
    return count;
}

enum { RED, GREEN, BLUE };

static void each_example_draws_its_picture(void **state) {
    (void)state;
    const struct {
        const char *name, *output;
        int channel; /* of its grass, its lamp or its cubes */
    } examples[] = {
        {"component", "", BLUE},
        {"culling", "", GREEN},
        {"game", "", GREEN},
        {"generator", "", GREEN},
        {"headless", "top is at y = 86", GREEN},
        {"hud", "", GREEN},
        {"models", "", RED},
        {"window", "", GREEN},
    };
    char *build = path_folder(getenv("ASHLAR_PROGRAM"));
    for (int i = 0; i < COUNT_OF(examples); i++) {
        char *program = string_format("%s/example_%s", build, examples[i].name);
        const char *picture = scratch_path(examples[i].name);
        char *variable = string_format("ASHLAR_SNAPSHOT=%s", picture);
        ProgramResult result =
            program_run(&(ProgramDesc){WORDS(picture), WORDS(variable), .program = program});
        assert_contains(assert_status(result, 0), examples[i].output);
        assert_string_equal(result.errors, "");
        assert_in_range(count_strong(picture, examples[i].channel), 100, INT32_MAX);
        free(variable);
        free(program);
    }
    free(build);

    AshNames files = ash_folder_list("examples");
    int sources = 0;
    for (int i = 0; i < files.count; i++) sources += path_has_extension(files.items[i], ".c");
    assert_int_equal(sources, COUNT_OF(examples));
    ash_names_free(&files);
}

/* Writes the next block of JSON in the manual to a file, and returns what follows it. */
static const char *copy_block(const char *manual, const char *file) {
    const char *start = strstr(manual, "```json\n");
    const char *end = start ? strstr(start += strlen("```json\n"), "```") : NULL;
    assert_non_null(end);
    char *text = string_format("%.*s", (int)(end - start), start);
    scratch_file(file, text);
    free(text);
    return end;
}

static const char *project_of_the_manual(void) {
    AshError error;
    char *manual = ash_file_read_text("docs/scenes.md", &error);
    assert_ok(manual, error);
    copy_block(copy_block(manual, "my_game/project.json"), "my_game/scenes/main.json");
    ash_free(manual);
    return scratch_path("my_game");
}

static void the_project_of_the_manual_shows_a_red_ball(void **state) {
    (void)state;
    const char *project = project_of_the_manual(), *picture = scratch_path("ball.png");
    assert_status(RUN_ASHLAR("check", project), 0);
    ProgramResult result =
        RUN_ASHLAR("render", project, "-o", picture, "--steps", "300", "--json", "--size",
                   "320x180", "--distance", "32", "--horizon", "0", "--quality", "low");
    assert_contains(assert_status(result, 0), "\"entities\": 1,");
    assert_in_range(count_strong(picture, RED), 150, 600);
    assert_false(ash_file_info(scratch_path("data/ashlar")).exists);
}

static void a_missing_texture_is_a_warning_and_a_bad_model_an_error(void **state) {
    (void)state;
    const char *project = scratch_file("lacking/project.json", "{}"),
               *picture = scratch_path("lacking.png");
    scratch_file("lacking/scenes/main.json",
                 requoted("{'entities': [{'renderable': {'texture': 'gone.png'}}]}"));
    ProgramResult result = RUN_ASHLAR("render", project, "-o", picture, "--size", "64x64");
    assert_status(result, 0);
    assert_contains(result.errors, "gone.png");

    scratch_file("lacking/junk.glb", "junk");
    scratch_file("lacking/scenes/main.json",
                 requoted("{'entities': [{'renderable': {'mesh': 'model', 'model': 'junk.glb', "
                          "'block': 'stoen'}}]}"));
    assert_status(RUN_ASHLAR("render", project, "-o", picture, "--size", "64x64"), 1);
    result = RUN_ASHLAR("check", project);
    assert_status(result, 1);
    assert_contains(result.errors, "junk.glb");
    assert_contains(result.errors, "did you mean \"stone\"?");
}

static void a_project_is_played_in_a_window_and_saved_elsewhere(void **state) {
    (void)state;
    const char *project = project_of_the_manual();
    Program *game = desktop_launch(WORDS("play", project, "--look", "0,-89", "--size", "640x360",
                                         "--distance", "16", "--horizon", "0"));
    desktop_wait_for_title("My game");
    XDOTOOL("mousemove", "320", "180", "click", "1", "key", "Escape");
    desktop_wait_for_title("Paused - My game");
    XDOTOOL("key", "Escape");
    desktop_wait_for_title("My game");
    XDOTOOL("key", "Escape");
    desktop_wait_for_title("Paused - My game");
    XDOTOOL("key", "q");
    assert_status(program_finish(game, 0), 0);

    setenv("XDG_DATA_HOME", scratch_path("data"), true);
    AshProblems problems = {0};
    AshProject *opened = ash_project_open(&(AshProjectDesc){.path = project}, &problems);
    AshWorld *world = ash_project_open_world(opened, ASH_WORLD_TO_PLAY, 1, NULL);
    assert_in_range(ash_world_height(world, 0, 5), 50, 62);
    ash_world_close(world);
    ash_project_close(opened);
    AshNames files = ash_folder_list(project);
    assert_int_equal(files.count, 2);
    ash_names_free(&files);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_example_draws_its_picture),
        cmocka_unit_test(the_project_of_the_manual_shows_a_red_ball),
        cmocka_unit_test(a_missing_texture_is_a_warning_and_a_bad_model_an_error),
        cmocka_unit_test(a_project_is_played_in_a_window_and_saved_elsewhere),
    };
    return cmocka_run_group_tests(tests, desktop_start, desktop_stop);
}
