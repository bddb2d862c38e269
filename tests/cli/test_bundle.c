#include <string.h>
#include <unistd.h>

#include "ashlar/files.h"
#include "ashlar/image.h"
#include "support/program.h"

static const char *make_project(const char *name) {
    char path[100];
    snprintf(path, sizeof path, "%s/project.json", name);
    scratch_file(path, "{\n  \"name\": \"Gems\" // a comment\n}\n");
    snprintf(path, sizeof path, "%s/scenes/main.json", name);
    scratch_file(path, "{\"version\": 1, \"entities\": [{\"camera\": {}}]}");
    return scratch_path(name);
}

static bool has(const char *name) {
    return ash_file_info(scratch_path(name)).exists;
}

static bool mentions(const char *name, const char *part) {
    char *text = ash_file_read_text(scratch_path(name), NULL);
    assert_non_null(text);
    bool found = strstr(text, part) != NULL;
    ash_free(text);
    return found;
}

static void runs_from_anywhere(void **state) {
    (void)state;
    const char *project = make_project("gems");
    scratch_file("gems/init.py", "open('python ran', 'w').close()\n");
    assert_status(RUN_ASHLAR("bundle", project, "-o", scratch_path("out/first/")), 0);
    assert_true(ash_file_rename(project, scratch_path("gone"), NULL));
    assert_true(
        ash_file_rename(scratch_path("out/first"), scratch_path("my $game's h\u00f6me"), NULL));
    assert_int_equal(symlink("../my $game's h\u00f6me/run", scratch_path("out/link")), 0);

    ProgramDesc run = {WORDS("--size", "96x64", "--quality", "low"),
                       WORDS("ASHLAR_SNAPSHOT=shot.png", "ASHLAR_DATA=/nowhere"),
                       .program = "./link", .folder = scratch_path("out")};
    assert_status(program_run(&run), 0);
    AshImage image;
    assert_true(ash_image_load(scratch_path("out/shot.png"), &image, NULL));
    assert_int_equal(image.width, 96);
    ash_free(image.pixels);
    assert_false(has("out/python ran"));
    assert_true(mentions("my $game's h\u00f6me/game/project.json", "\"id\": \"gems-"));
}

static void names_its_libraries(void **state) {
    (void)state;
    const char *project = make_project("plain"), *folder = scratch_path("plain/dist");
    assert_status(RUN_ASHLAR("bundle", project, "-o", folder), 0);
    assert_true(mentions("plain/dist/libraries.txt", "libsdl2-2.0-0"));
    assert_true(mentions("plain/dist/libraries.txt", "libopenal"));
    assert_false(mentions("plain/dist/libraries.txt", "libassimp"));
    assert_false(mentions("plain/dist/libraries.txt", "libpython"));

    scratch_file("plain/models/tile.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    assert_status(RUN_ASHLAR("bundle", project, "-o", folder), 0);
    assert_true(mentions("plain/dist/libraries.txt", "libassimp"));
    assert_false(has("plain/dist/game/dist"));

    ProgramDesc run = {WORDS("--help"), .program = scratch_path("plain/dist/run")};
    assert_contains(assert_status(program_run(&run), 0), "--size");
    scratch_file("plain/dist/libraries.txt", "libabsent.so.7 required libabsent7 a test\n");
    assert_refused(program_run(&run), 1, "libabsent.so.7 is missing");
    scratch_file("plain/dist/libraries.txt", "libabsent.so.7 optional libabsent7 a test\n");
    assert_status(program_run(&run), 0);
}

static void overwrites_only_a_bundle(void **state) {
    (void)state;
    const char *project = make_project("careful"), *folder = scratch_path("shipped");
    scratch_file("papers/.hidden", "mine");
    assert_refused(RUN_ASHLAR("bundle", project, "-o", scratch_path("papers")), 1, "not a bundle");
    assert_refused(RUN_ASHLAR("bundle", project, "-o", scratch_path("papers/.hidden")), 1,
                   "a file");
    assert_refused(RUN_ASHLAR("bundle", project, "-o", project), 1, "the project itself");

    const char *old = scratch_file("careful/old.txt", "");
    assert_status(RUN_ASHLAR("bundle", project, "-o", folder), 0);
    assert_true(ash_file_remove(old, NULL));
    assert_status(RUN_ASHLAR("bundle", project, "-o", folder), 0);
    assert_false(has("shipped/game/old.txt"));
    scratch_file("shipped/game/notes.txt", "mine");
    assert_refused(RUN_ASHLAR("bundle", project, "-o", folder), 1, "game/notes.txt");
    assert_true(has("shipped/game/notes.txt"));
}

static void refuses_a_project_with_problems(void **state) {
    (void)state;
    const char *project = make_project("faulty");
    scratch_file("faulty/blocks/a.json", "{\"ruby\": {\"texture\": \"stone\", \"shne\": 1}}");
    scratch_file("faulty/scenes/other.json", "{\"entities\": [{\"camra\": {}}]}");
    ProgramResult result = RUN_ASHLAR("bundle", project, "-o", scratch_path("never"));
    assert_status(result, 1);
    assert_contains(result.errors, "a.json:1:");
    assert_contains(result.errors, "other.json:1:");
    assert_false(has("never"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(runs_from_anywhere),
        cmocka_unit_test(names_its_libraries),
        cmocka_unit_test(overwrites_only_a_bundle),
        cmocka_unit_test(refuses_a_project_with_problems),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
