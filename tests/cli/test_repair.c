/* `check` and `repair`, on worlds with damaged sections and damaged pages. */
#include <sqlite3.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/check.h"
#include "base/files.h"
#include "store/saves.h"
#include "support/program.h"

enum { PAGE_BYTES = 4096, SECTIONS = 300 };
#define EVERYTHING "hash -160 64 -160 159 159 159\nplayer\n"

static Bytes read_file(const char *path) {
    Bytes bytes;
    AshError error;
    assert_ok(file_read(path, SIZE_MAX / 2, &bytes, &error), error);
    return bytes;
}

static const char *write_file(const char *name, Bytes bytes) {
    const char *path = scratch_path(name);
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes.data, 1, bytes.size, file), bytes.size);
    fclose(file);
    return path;
}

static void assert_file_is(const char *path, Bytes expected) {
    Bytes bytes = read_file(path);
    assert_int_equal(bytes.size, expected.size);
    assert_memory_equal(bytes.data, expected.data, bytes.size);
    free(bytes.data);
}

static const char *exec(const char *world, const char *input) {
    ProgramDesc desc = {.arguments = WORDS("exec", world), .input = input};
    return assert_status(program_run(&desc), 0);
}

/* The state of every test is the bytes of this world. */
static int make_world(void **state) {
    static Bytes bytes;
    const char *path = scratch_path("sound");
    assert_status(RUN_ASHLAR("new", path, "--preset", "flat", "--seed", "-5000000000"), 0);
    exec(path, "fill -160 95 -160 159 128 159 stone\nsave\n"
               "fill -160 95 -160 159 128 159 bricks\ntp 7 64 9\n");
    assert_int_equal(saves_sql(path, "SELECT count(*) FROM sections"), SECTIONS);
    saves_sql(path, "INSERT INTO states VALUES ('long', hex(zeroblob(6000)), NULL)");
    bytes = read_file(path);
    *state = &bytes;
    return 0;
}

static int free_world(void **state) {
    free(((Bytes *)*state)->data);
    return 0;
}

/* The rows of a table of the sound world that another lacks, or has otherwise. */
static int rows_lost(const char *path, const char *table) {
    char *sql = sqlite3_mprintf("ATTACH %Q AS sound; SELECT count(*) FROM "
                                "(SELECT * FROM sound.%s EXCEPT SELECT * FROM main.%s)",
                                scratch_path("sound"), table, table);
    int count = saves_sql(path, sql);
    sqlite3_free(sql);
    return count;
}

static void every_damaged_section_is_named_and_set_aside(void **state) {
    const char *path = write_file("sections", *(Bytes *)*state), *copy = scratch_path("mended");
    saves_sql(path, "UPDATE sections SET data = x'0BAD' WHERE x = -1 AND z = 2");
    Bytes before = read_file(path);
    ProgramResult check = RUN_ASHLAR("check", path),
                  repair = RUN_ASHLAR("repair", path, "-o", copy);
    assert_status(check, 1);
    assert_contains(assert_status(repair, 0), "lost: 3");
    for (const char *const *place = WORDS("at -32 64 64 ", "at -32 96 64 ", "at -32 128 64 ");
         *place; place++) {
        assert_contains(check.errors, *place);
        assert_contains(repair.errors, *place);
    }
    assert_status(RUN_ASHLAR("check", copy), 0);
    assert_int_equal(rows_lost(copy, "sections"), 3);
    assert_int_equal(saves_sql(copy, "SELECT sum(data = x'0BAD') FROM damaged_sections"), 3);
    assert_refused(RUN_ASHLAR("repair", path, "-o", copy), 1, "already exists");
    assert_refused(RUN_ASHLAR("repair", path, "-o", path), 1, "already exists");
    assert_file_is(path, before);
    free(before.data);
}

/* Both changes leave text that reads well, so only a checksum can tell. */
static void a_changed_record_or_seed_is_named(void **state) {
    const char *path = write_file("records", *(Bytes *)*state), *copy = scratch_path("reseeded");
    saves_sql(path, "UPDATE states SET text = replace(text, '64', '65') WHERE key = 'player'");
    assert_refused(RUN_ASHLAR("check", path), 1, "the record \"player\" is damaged");
    assert_contains(RUN_ASHLAR("exec", path).errors, "the record \"player\" is damaged");

    saves_sql(path, "UPDATE world SET seed = seed + 1");
    assert_contains(RUN_ASHLAR("check", path).errors, "its seed or preset is damaged");
    assert_status(RUN_ASHLAR("repair", path, "-o", copy, "--terrain-from", scratch_path("sound")),
                  0);
    assert_status(RUN_ASHLAR("check", copy), 0);
    assert_int_equal(rows_lost(copy, "world"), 0);
}

static void a_world_without_its_first_page_comes_back_whole(void **state) {
    Bytes bytes = read_file(write_file("headless", *(Bytes *)*state));
    memset(bytes.data, 0, PAGE_BYTES);
    const char *path = write_file("headless", bytes), *copy = scratch_path("whole");
    assert_contains(RUN_ASHLAR("check", path).errors, "ashlar repair");
    assert_contains(assert_status(RUN_ASHLAR("repair", path, "-o", copy), 0), "lost: 0");
    assert_int_equal(rows_lost(copy, "world") + rows_lost(copy, "states"), 0);
    assert_string_equal(exec(copy, EVERYTHING), exec(scratch_path("sound"), EVERYTHING));

    memset(bytes.data + PAGE_BYTES, 0, PAGE_BYTES);
    write_file("headless", bytes);
    assert_refused(RUN_ASHLAR("repair", path, "-o", scratch_path("none")), 1, "--terrain-from");
    free(bytes.data);
}

static int count_sections(AshProblems *problems) {
    int count = 0;
    for (int i = 0; i < problems->count; i++)
        count += strstr(problems->items[i].message, "the section at") != NULL;
    ash_problems_finish(problems, NULL);
    return count;
}

/* Returns how many sections are lost, and how many of those were named. */
static int repair_bytes(Bytes bytes, int *named) {
    AshRepairDesc desc = {.path = write_file("torn", bytes),
                          .copy = scratch_path("copy"),
                          .terrain_from = scratch_path("sound")};
    ash_file_remove(desc.copy, NULL);
    AshProblems losses = {0};
    AshError error;
    assert_ok(ash_world_repair(&desc, &losses, &error), error);
    *named = count_sections(&losses);
    assert_file_is(desc.path, bytes);
    assert_int_equal(saves_sql(desc.copy, "SELECT count(*) FROM pragma_integrity_check "
                                          "WHERE integrity_check = 'ok'"),
                     1);
    return rows_lost(desc.copy, "sections");
}

static void a_damaged_page_costs_only_its_own_sections(void **state) {
    const Bytes *sound = *state;
    Bytes bytes = read_file(write_file("torn", *sound));
    Random random = {3};
    int total = 0, named = 0;
    for (size_t start = 0; start < bytes.size; start += PAGE_BYTES) {
        for (size_t i = 0; i < PAGE_BYTES; i++)
            bytes.data[start + i] = (uint8_t)random_bits(&random);
        int lost = repair_bytes(bytes, &named);
        assert_int_equal(named, lost);
        total += lost;
        if (lost > 0) {
            AshProblems problems = {0};
            ash_check(&(AshCheckDesc){.path = scratch_path("torn")}, &problems);
            assert_int_equal(count_sections(&problems), lost);
        }
        memcpy(bytes.data, sound->data, bytes.size);
    }
    assert_int_equal(total, SECTIONS);

    bytes.size -= bytes.size / 3;
    assert_in_range(repair_bytes(bytes, &named), 0, SECTIONS - 1);
    for (int round = 0; round < 10; round++) {
        for (int i = 0; i < 40; i++) {
            bytes.data[random_int(&random, PAGE_BYTES, (int)bytes.size - 1)] ^= 0xA5;
        }
        repair_bytes(bytes, &named);
    }
    free(bytes.data);
}

static void a_save_that_was_cut_short_is_undone_in_the_copy_alone(void **state) {
    sqlite3 *saver = NULL;
    sqlite3_open(write_file("saving", *(Bytes *)*state), &saver);
    sqlite3_exec(saver, "BEGIN; DELETE FROM sections WHERE x < 3", NULL, NULL, NULL);
    assert_int_equal(sqlite3_db_cacheflush(saver), SQLITE_OK);
    Bytes world = read_file(scratch_path("saving"));
    Bytes journal = read_file(scratch_path("saving-journal"));
    sqlite3_close(saver);
    assert_memory_not_equal(world.data, ((Bytes *)*state)->data, world.size);

    const char *path = write_file("cut", world), *journal_path = write_file("cut-journal", journal);
    assert_status(RUN_ASHLAR("repair", path, "-o", scratch_path("uncut")), 0);
    assert_int_equal(rows_lost(scratch_path("uncut"), "sections"), 0);
    assert_file_is(path, world);
    assert_file_is(journal_path, journal);
    free(world.data);
    free(journal.data);
}

static void other_files_are_refused(void **state) {
    const char *newer = write_file("newer", *(Bytes *)*state), *copy = scratch_path("never");
    saves_sql(newer, "PRAGMA user_version = 99");
    assert_refused(RUN_ASHLAR("repair", newer, "-o", copy), 1, "newer version");
    assert_refused(RUN_ASHLAR("check", newer), 1, "newer version");
    assert_refused(RUN_ASHLAR("repair", scratch_file("note", "hi"), "-o", copy), 1,
                   "not an Ashlar");
    assert_refused(RUN_ASHLAR("repair", scratch_path("absent"), "-o", copy), 1, "absent");
    assert_false(ash_file_info(copy).exists);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_damaged_section_is_named_and_set_aside),
        cmocka_unit_test(a_changed_record_or_seed_is_named),
        cmocka_unit_test(a_world_without_its_first_page_comes_back_whole),
        cmocka_unit_test(a_damaged_page_costs_only_its_own_sections),
        cmocka_unit_test(a_save_that_was_cut_short_is_undone_in_the_copy_alone),
        cmocka_unit_test(other_files_are_refused),
    };
    return cmocka_run_group_tests(tests, make_world, free_world);
}
