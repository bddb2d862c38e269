#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "store/saves.h"
#include "store/schema.h"

static const char *saved_world(const char *name) {
    const char *path = scratch_path(name);
    Store *store = saves_create(path);
    AshError error;
    assert_ok(saves_write(store, 1, &error), error);
    store_close(store);
    return path;
}

static Bytes contents(const char *path) {
    Bytes bytes;
    AshError error;
    assert_ok(file_read(path, MAX_TEXT_BYTES, &bytes, &error), error);
    return bytes;
}

static void assert_still_holds(const char *path, Bytes before) {
    Bytes after = contents(path);
    assert_int_equal(after.size, before.size);
    assert_memory_equal(after.data, before.data, before.size);
    free(before.data);
    free(after.data);
}

static void assert_not_opened(const char *path, const char *cause) {
    Bytes before = contents(path);
    AshError error;
    assert_null(store_open(path, &error));
    assert_contains(error.message, path);
    assert_contains(error.message, cause);
    assert_still_holds(path, before);
}

static void what_made_the_world_comes_back(void **state) {
    (void)state;
    char *packs[] = {"/z'); DROP TABLE packs; --", "/a/päck"}, *names[] = {"stone", "old"};
    WorldInfo back, info = {.seed = INT64_MIN,
                            .generator_version = 3,
                            .preset_source = "100%s.json",
                            .preset = "{\"a\": 1}",
                            .packs = {packs, 2, 0},
                            .block_names = {names, 2, 0}};
    AshError error;
    const char *path = scratch_path("info");
    Store *store = store_create(path, &info, &error);
    assert_ok(store, error);
    assert_ok(saves_write(store, 1, &error), error);
    info.block_names.count = 0;
    assert_ok(store_write(store, saves_table(), &(SaveBatch){.info = &info}, &error), error);
    store_close(store);

    store = store_open(path, &error);
    assert_ok(store && store_read_info(store, &back, &error), error);
    assert_true(back.seed == INT64_MIN && back.generator_version == 3);
    assert_string_equal(back.preset_source, info.preset_source);
    assert_string_equal(back.preset, info.preset);
    assert_int_equal(back.packs.count, 2);
    assert_string_equal(back.packs.items[0], packs[0]);
    assert_string_equal(back.block_names.items[1], "old");
    assert_string_equal(back.block_names.items[2], "air");
    world_info_free(&back);
    store_close(store);
}

static void any_name_is_just_a_name(void **state) {
    (void)state;
    const char *names[] = {":memory:", "file:x?mode=memory", "Мой мир 世界", "100%25 #1", "-o"};
    char *home = getcwd(NULL, 0);
    saves_table();
    assert_true(ash_folder_make(scratch_path("names"), NULL));
    assert_int_equal(chdir(scratch_path("names")), 0);
    for (int i = 0; i < COUNT_OF(names); i++) {
        Store *store = saves_create(names[i]);
        assert_true(saves_write(store, 1, NULL));
        store_close(store);
        assert_int_equal(saves_verify_file(names[i]), 1);
    }
    AshNames found = ash_folder_list(".");
    assert_int_equal(found.count, COUNT_OF(names));
    for (int i = 0; i < COUNT_OF(names); i++) assert_true(names_find(&found, names[i]) >= 0);
    ash_names_free(&found);
    assert_int_equal(chdir(home), 0);
    free(home);
}

static void other_files_are_refused_and_left_alone(void **state) {
    (void)state;
    assert_not_opened(scratch_file("empty", ""), "is an empty file");
    assert_not_opened(scratch_file("notes", "Dear diary"), "is not an Ashlar world");
    saves_sql(scratch_path("other"), "PRAGMA user_version = 1; CREATE TABLE t (a)");
    assert_not_opened(scratch_path("other"), "is not an Ashlar world");
    saves_sql(saved_world("newer"), "PRAGMA user_version = 2");
    assert_not_opened(scratch_path("newer"), "newer version");
    assert_int_equal(truncate(saved_world("cut"), 9000), 0);
    assert_not_opened(scratch_path("cut"), "damaged");

    AshError error;
    assert_null(store_open(scratch_path(""), &error));
    assert_contains(error.message, "is a folder");
    assert_null(store_open(scratch_path("absent"), &error));
    assert_contains(error.message, "no such file");
    assert_false(ash_file_info(scratch_path("absent")).exists);
}

static void creating_never_overwrites(void **state) {
    (void)state;
    const char *path = saved_world("travel-journal");
    Bytes before = contents(path);
    AshError error;
    assert_null(store_create(path, &(WorldInfo){0}, &error));
    assert_contains(error.message, "already exists");
    assert_null(store_create(scratch_path("travel"), &(WorldInfo){0}, &error));
    assert_contains(error.message, "rename one of them");
    assert_true(ash_file_rename(saved_world("moved in"), scratch_path("travel"), NULL));
    assert_not_opened(scratch_path("travel"), "rename one of them");
    assert_still_holds(path, before);

    assert_null(store_create(scratch_path("no/folder"), &(WorldInfo){0}, &error));
    assert_contains(error.message, "no/folder: cannot create it: No such file");
}

static void one_writes_while_others_may_read(void **state) {
    (void)state;
    const char *path = saved_world("shared");
    Store *writer = store_open(path, NULL);
    assert_not_opened(path, "in use by another process");
    assert_false(ash_world_delete(path, NULL));
    assert_false(ash_world_rename(path, scratch_path("elsewhere"), NULL));
    assert_true(saves_write(writer, 2, NULL));
    Store *reader = store_open_read_only(path, NULL);
    assert_int_equal(saves_verify(reader), 2);
    store_close(reader);
    store_close(writer);

    assert_false(ash_world_rename(path, saved_world("taken"), NULL));
    assert_true(ash_world_rename(path, scratch_path("elsewhere"), NULL));
    assert_int_equal(saves_verify_file(scratch_path("elsewhere")), 2);
    assert_true(ash_world_delete(scratch_path("elsewhere"), NULL));
    assert_false(ash_file_info(path).exists || ash_file_info(scratch_path("elsewhere")).exists);
}

static void a_read_only_file_can_be_read(void **state) {
    (void)state;
    const char *path = saved_world("protected");
    assert_int_equal(chmod(path, S_IRUSR), 0);
    assert_not_opened(path, "is read-only");
    Bytes before = contents(path);
    Store *store = store_open_read_only(path, NULL);
    assert_int_equal(saves_verify(store), 1);
    assert_false(saves_write(store, 2, NULL));
    store_close(store);
    assert_still_holds(path, before);
}

static void a_deleted_file_fails_the_save(void **state) {
    (void)state;
    Store *store = store_open(saved_world("gone"), NULL);
    assert_true(ash_file_remove(scratch_path("gone"), NULL));
    AshError error;
    assert_false(saves_write(store, 2, &error));
    assert_contains(error.message, "moved or deleted");
    store_close(store);
}

static void a_damaged_section_is_named_and_kept(void **state) {
    (void)state;
    const char *path = saved_world("damaged");
    saves_sql(path, "INSERT INTO sections SELECT x, z, 40, data FROM sections WHERE x = -1;"
                    "UPDATE sections SET data = x'0BAD' WHERE x = -1 AND level = 34");
    Store *store = store_open(path, NULL);
    Column *column = column_create((ColumnPos){-1, 0});
    AshError error;
    assert_false(store_load_column(store, saves_table(), column, &error));
    assert_contains(error.message, "the section at -32 64 0 is damaged");
    assert_true(section_is_air(column->sections[34]));
    assert_false(section_is_air(column->sections[40]));
    column_release(column);

    assert_true(saves_write(store, 2, NULL) && saves_write(store, 3, NULL));
    assert_int_equal(saves_verify(store), 3);
    store_close(store);
    assert_int_equal(saves_sql(path, "SELECT count(*) FROM damaged_sections"), 1);
    assert_int_equal(saves_sql(path, "SELECT data = x'0BAD' FROM damaged_sections"), 1);
}

static const char *const LATER_STEPS[] = {NULL, "CREATE TABLE entities (a)", "not a statement"};

static void a_migration_backs_up_first_and_is_all_or_nothing(void **state) {
    (void)state;
    const char *path = saved_world("old"), *elsewhere = scratch_path("elsewhere");
    Database database = database_open(path);
    assert_false(schema_migrate(&database, &(Schema){LATER_STEPS, 3}, false, path, NULL));
    assert_int_equal(saves_verify_file(scratch_path("old.v1")), 1);
    assert_int_equal(saves_sql(path, "PRAGMA user_version"), 1);

    assert_int_equal(symlink(elsewhere, scratch_path("old.v1-2")), 0);
    assert_true(schema_migrate(&database, &(Schema){LATER_STEPS, 2}, false, path, NULL));
    database_close(&database);
    assert_int_equal(saves_sql(path, "PRAGMA user_version; SELECT a FROM entities"), 2);
    assert_int_equal(saves_verify_file(scratch_path("old.v1-3")), 1);
    assert_false(ash_file_info(elsewhere).exists);
}

static void an_older_file_that_is_only_read_is_migrated_in_memory(void **state) {
    (void)state;
    const char *path = saved_world("museum");
    Bytes before = contents(path);
    Database database = database_open(path);
    database_run(&database, "PRAGMA query_only = ON");
    AshError error;
    assert_ok(schema_migrate(&database, &(Schema){LATER_STEPS, 2}, true, path, &error), error);
    Query select = query_begin(&database, "SELECT count(*) FROM sections LEFT JOIN entities");
    assert_true(query_next(&select));
    assert_int_equal(query_int(&select, 0), 3);
    query_end(&select);
    database_close(&database);
    assert_still_holds(path, before);
    assert_false(ash_file_info(scratch_path("museum.v1")).exists);
}

static void write_bytes(const char *path, Bytes bytes) {
    FILE *file = fopen(path, "wb");
    assert_true(file && fwrite(bytes.data, 1, bytes.size, file) == bytes.size && !fclose(file));
}

/* Ruins each page in turn. A save is then either whole, or refused with the file as it was. */
static void a_save_never_adds_to_the_damage_of_a_page(void **state) {
    (void)state;
    enum { PAGE_BYTES = 4096 };
    const char *path = saved_world("worn");
    saves_sql(path, "CREATE TABLE t AS SELECT zeroblob(9000); DROP TABLE t"); /* for free pages */
    Bytes sound = contents(path);
    int refusals = 0;
    for (size_t page = PAGE_BYTES; page < sound.size; page += PAGE_BYTES) {
        Bytes damaged = {memory_copy(sound.data, sound.size), sound.size};
        memset(damaged.data + page, 0, 8);
        write_bytes(path, damaged);
        AshError error;
        Store *store = store_open(path, &error);
        bool saved = store && saves_write(store, 2, &error);
        store_close(store);
        if (saved) {
            free(damaged.data);
            assert_int_equal(
                saves_sql(path, "SELECT integrity_check = 'ok' FROM pragma_integrity_check"), 1);
            continue;
        }
        refusals++;
        assert_contains(error.message, "damaged; `ashlar repair`");
        assert_still_holds(path, damaged);
    }
    assert_true(refusals >= 10); /* every table and index, and the list of free pages */
    free(sound.data);
}

enum { RACING_SAVES = 20 };

static void *keep_saving(void *store) {
    bool saved = true;
    for (int number = 2; number <= RACING_SAVES; number++)
        saved &= saves_write(store, number, NULL);
    return saved ? store : NULL;
}

static void columns_load_while_another_thread_saves(void **state) {
    (void)state;
    Store *store = saves_create(NULL);
    assert_true(saves_write(store, 1, NULL));
    pthread_t writer;
    assert_int_equal(pthread_create(&writer, NULL, keep_saving, store), 0);
    for (int i = 0; i < 5 * RACING_SAVES; i++) {
        Column *column = column_create((ColumnPos){0, i % RACING_SAVES});
        assert_true(store_load_column(store, saves_table(), column, NULL));
        column_release(column);
    }
    void *result = NULL;
    pthread_join(writer, &result);
    assert_non_null(result);
    assert_int_equal(saves_verify(store), RACING_SAVES);
    store_close(store);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_made_the_world_comes_back),
        cmocka_unit_test(any_name_is_just_a_name),
        cmocka_unit_test(other_files_are_refused_and_left_alone),
        cmocka_unit_test(creating_never_overwrites),
        cmocka_unit_test(one_writes_while_others_may_read),
        cmocka_unit_test(a_read_only_file_can_be_read),
        cmocka_unit_test(a_deleted_file_fails_the_save),
        cmocka_unit_test(a_damaged_section_is_named_and_kept),
        cmocka_unit_test(a_migration_backs_up_first_and_is_all_or_nothing),
        cmocka_unit_test(an_older_file_that_is_only_read_is_migrated_in_memory),
        cmocka_unit_test(a_save_never_adds_to_the_damage_of_a_page),
        cmocka_unit_test(columns_load_while_another_thread_saves),
    };
    return cmocka_run_group_tests(tests, NULL, saves_release);
}
