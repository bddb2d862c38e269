/* Finding files in the stack of packs, and never outside it. */
#include <unistd.h>

#include "base/memory.h"
#include "content/packs.h"
#include "support/program.h"

static PackStack *open_packs(const char *first, const char *second) {
    AshError error;
    PackStack *packs = packs_open(WORDS(scratch_path(first), scratch_path(second)), 2, &error);
    assert_ok(packs, error);
    return packs;
}

static void assert_reads(const PackStack *packs, const char *path, const char *expected) {
    AshError error;
    char *text = packs_read_text(packs, path, &error);
    assert_ok(text, error);
    assert_string_equal(text, expected);
    free(text);
}

static void assert_not_found(const PackStack *packs, const char *path, const char *cause) {
    AshError error;
    assert_null(packs_find(packs, path, &error));
    assert_contains(error.message, cause);
}

static void later_packs_hide_earlier_files(void **state) {
    (void)state;
    scratch_file("low/notes/both.txt", "low");
    scratch_file("low/notes/only.txt", "only low");
    scratch_file("high/notes/both.txt", "high");
    scratch_file("high/notes/other.md", "");
    PackStack *packs = open_packs("low", "high");
    assert_reads(packs, "notes/both.txt", "high");
    assert_reads(packs, "notes/only.txt", "only low");
    assert_not_found(packs, "notes/olny.txt", "did you mean \"only.txt\"?");
    AshNames names = packs_list(packs, "notes", ".txt");
    assert_int_equal(names.count, 2);
    assert_string_equal(names.items[0], "both");
    ash_names_free(&names);
    packs_close(packs);

    AshError error;
    assert_null(packs_open(WORDS(scratch_path("absent")), 1, &error));
    assert_contains(error.message, "absent: no such pack folder");
}

static void windows_paths_work_where_they_are_unambiguous(void **state) {
    (void)state;
    scratch_file("case/Maps/Été.TXT", "summer");
    scratch_file("case/Maps/twin.txt", "lower");
    scratch_file("case/Maps/TWIN.txt", "upper");
    PackStack *packs = open_packs("case", "case");
    assert_reads(packs, "maps\\été.txt", "summer");
    assert_reads(packs, ".\\maps\\..\\MAPS/TWIN.txt", "upper");
    assert_not_found(packs, "maps/Twin.txt", "could be \"TWIN.txt\" or \"twin.txt\"");
    packs_close(packs);
}

static void nothing_outside_a_pack_is_read(void **state) {
    (void)state;
    const char *outside = scratch_file("inner2/note.txt", "outside");
    scratch_file("inner/real.txt", "inside");
    assert_int_equal(symlink(outside, scratch_path("inner/file.txt")), 0);
    assert_int_equal(symlink(scratch_path("inner2"), scratch_path("inner/folder")), 0);
    assert_int_equal(symlink("real.txt", scratch_path("inner/near.txt")), 0);
    assert_int_equal(symlink("inner", scratch_path("linked_pack")), 0);
    PackStack *packs = open_packs("linked_pack", "inner");
    const char *ways_out[] = {outside,    "../inner2/note.txt", "x\\..\\..\\inner2\\note.txt",
                              "file.txt", "folder/note.txt",    "C:\\note.txt"};
    for (int i = 0; i < COUNT_OF(ways_out); i++) {
        assert_not_found(packs, ways_out[i], "outside the pack's folder");
    }
    assert_int_equal(packs_list(packs, "folder", ".txt").count, 0);
    assert_reads(packs, "near.txt", "inside");
    packs_close(packs);
}

static void the_fingerprint_follows_pack_files_only(void **state) {
    (void)state;
    scratch_file("watched/blocks/a.json", "{}");
    PackStack *packs = open_packs("watched", "watched");
    uint64_t last = packs_fingerprint(packs);
    scratch_file("watched/test.world", "saved here by its owner");
    assert_true(packs_fingerprint(packs) == last);
    const char *files[] = {"watched/blocks/a.json", "watched/sky.json", "watched/shaders/a.glsl",
                           "watched/textures/rocks/A.PNG"};
    for (int i = 0; i < COUNT_OF(files); i++) {
        scratch_file(files[i], "changed");
        assert_true(packs_fingerprint(packs) != last);
        last = packs_fingerprint(packs);
    }
    assert_true(ash_file_remove(scratch_path(files[0]), NULL));
    assert_true(packs_fingerprint(packs) != last);
    packs_close(packs);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(later_packs_hide_earlier_files),
        cmocka_unit_test(windows_paths_work_where_they_are_unambiguous),
        cmocka_unit_test(nothing_outside_a_pack_is_read),
        cmocka_unit_test(the_fingerprint_follows_pack_files_only),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
