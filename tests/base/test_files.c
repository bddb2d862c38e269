#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "support/check.h"

static void assert_takes(char *text, const char *expected) {
    assert_non_null(text);
    assert_string_equal(text, expected);
    free(text);
}

static void a_failed_write_leaves_the_old_file_and_nothing_else(void **state) {
    (void)state;
    const char *path = scratch_file("full/settings.json", "old");
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    AshError error;
    bool written = ash_file_write(path, "much longer", 11, &error);
    setrlimit(RLIMIT_FSIZE, &usual);

    assert_false(written);
    assert_contains(error.message, "settings.json: cannot write it");
    assert_takes(ash_file_read_text(path, NULL), "old");
    assert_ok(ash_file_remove(path, &error), error);
    assert_ok(ash_file_remove(scratch_path("full"), &error), error); /* so it was empty */
}

static void writing_keeps_a_link_and_the_mode(void **state) {
    (void)state;
    const char *target = scratch_file("target", "old"), *link = scratch_path("link");
    assert_int_equal(chmod(target, 0640), 0);
    assert_int_equal(symlink(target, link), 0);
    AshError error;
    assert_ok(ash_file_write(link, "new", 3, &error), error);
    assert_takes(ash_file_read_text(target, NULL), "new");
    struct stat status;
    assert_int_equal(stat(target, &status), 0);
    assert_int_equal(status.st_mode & ACCESSPERMS, 0640);
}

static void reading_has_a_limit_and_names_the_file(void **state) {
    (void)state;
    const char *path = scratch_file("five", "12345");
    Bytes bytes;
    AshError error;
    assert_false(file_read(path, 4, &bytes, &error));
    assert_contains(error.message, "five: the file is larger");
    assert_ok(file_read(path, 5, &bytes, &error), error);
    assert_takes((char *)bytes.data, "12345");
    assert_null(ash_file_read_text(scratch_path("absent"), &error));
    assert_contains(error.message, "absent: cannot read it");
    assert_null(ash_file_read_text(scratch_path(""), &error));
}

static void folders_are_made_listed_and_never_overwritten(void **state) {
    (void)state;
    AshError error;
    assert_ok(ash_folder_make(scratch_path("世界/a b/c/"), &error), error);
    const char *second = scratch_file("世界/b", "2"), *first = scratch_file("世界/a", "1");
    scratch_file("世界/.hidden", "");
    assert_false(ash_folder_make(first, &error));
    assert_false(ash_file_rename(first, second, &error));
    assert_takes(ash_file_read_text(second, NULL), "2");
    assert_ok(ash_file_rename(first, scratch_path("世界/z"), &error), error);

    AshNames names = ash_folder_list(scratch_path("世界"));
    assert_int_equal(names.count, 3);
    assert_string_equal(names.items[0], "a b");
    assert_string_equal(names.items[2], "z");
    ash_names_free(&names);
}

static void known_folders_follow_the_environment(void **state) {
    (void)state;
    setenv("HOME", "/home/someone", true);
    setenv("XDG_CONFIG_HOME", "/elsewhere", true);
    setenv("XDG_DATA_HOME", "relative/so/ignored", true);
    assert_takes(ash_folder_path(ASH_FOLDER_USER_CONFIG, "x", NULL), "/elsewhere/ashlar/x");
    assert_takes(ash_folder_path(ASH_FOLDER_USER_DATA, NULL, NULL),
                 "/home/someone/.local/share/ashlar");

    AshError error;
    char *manifest = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, "packs/base/pack.json", &error);
    assert_ok(manifest, error);
    assert_true(ash_file_info(manifest).exists);
    free(manifest);
    setenv("ASHLAR_DATA", scratch_path("nowhere"), true);
    assert_null(ash_folder_path(ASH_FOLDER_PROGRAM_DATA, NULL, &error));
    assert_contains(error.message, "ASHLAR_DATA");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failed_write_leaves_the_old_file_and_nothing_else),
        cmocka_unit_test(writing_keeps_a_link_and_the_mode),
        cmocka_unit_test(reading_has_a_limit_and_names_the_file),
        cmocka_unit_test(folders_are_made_listed_and_never_overwritten),
        cmocka_unit_test(known_folders_follow_the_environment),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
