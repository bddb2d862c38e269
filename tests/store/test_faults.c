/* Full disks, failing disks and crashes, at every step of a save, through a SQLite VFS. */
#include <signal.h>
#include <sqlite3.h>
#include <sys/wait.h>
#include <unistd.h>

#include "ashlar/files.h"
#include "store/saves.h"

typedef enum Fault { NO_FAULT, FAIL_ONCE, STAY_FULL, CRASH } Fault;

static struct {
    Fault fault;
    int steps_left; /* writes, syncs, truncations and deletions before the fault */
    bool struck;
    bool journal_unsynced, database_unsynced, out_of_order;
} disk;

static sqlite3_vfs *real_vfs;

/* The world file and its journal have methods of their own. */
enum { DATABASE, JOURNAL };
static sqlite3_io_methods real_methods[2], faulty_methods[2];

static int kind_of(const sqlite3_file *file) {
    return file->pMethods == &faulty_methods[JOURNAL] ? JOURNAL : DATABASE;
}

static bool step_fails(void) {
    if (disk.fault == NO_FAULT || disk.steps_left-- > 0) return false;
    if (disk.fault == CRASH) raise(SIGKILL);
    if (disk.fault == FAIL_ONCE) disk.fault = NO_FAULT;
    return disk.struck = true;
}

static int faulty_write(sqlite3_file *file, const void *bytes, int size, sqlite3_int64 offset) {
    int kind = kind_of(file);
    *(kind == JOURNAL ? &disk.journal_unsynced : &disk.database_unsynced) = true;
    disk.out_of_order |= kind == DATABASE && disk.journal_unsynced;
    real_methods[kind].xWrite(file, bytes, size / 2, offset); /* so that a fault tears the page */
    if (step_fails()) return SQLITE_FULL;
    return real_methods[kind].xWrite(file, bytes, size, offset);
}

/* Never really syncs, which keeps the test quick. */
static int faulty_sync(sqlite3_file *file, int flags) {
    (void)flags;
    if (step_fails()) return SQLITE_IOERR_FSYNC;
    *(kind_of(file) == JOURNAL ? &disk.journal_unsynced : &disk.database_unsynced) = false;
    return SQLITE_OK;
}

static int faulty_truncate(sqlite3_file *file, sqlite3_int64 size) {
    return step_fails() ? SQLITE_IOERR_TRUNCATE : real_methods[kind_of(file)].xTruncate(file, size);
}

static int faulty_delete(sqlite3_vfs *vfs, const char *name, int sync_folder) {
    (void)vfs;
    disk.out_of_order |= disk.database_unsynced || (disk.fault != NO_FAULT && !sync_folder);
    return step_fails() ? SQLITE_IOERR_DELETE : real_vfs->xDelete(real_vfs, name, false);
}

static int faulty_open(sqlite3_vfs *vfs, const char *name, sqlite3_file *file, int flags,
                       int *out_flags) {
    (void)vfs;
    int code = real_vfs->xOpen(real_vfs, name, file, flags, out_flags);
    if (code != SQLITE_OK) return code;
    int kind = flags & SQLITE_OPEN_MAIN_DB ? DATABASE : JOURNAL;
    real_methods[kind] = faulty_methods[kind] = *file->pMethods;
    faulty_methods[kind].xWrite = faulty_write;
    faulty_methods[kind].xSync = faulty_sync;
    faulty_methods[kind].xTruncate = faulty_truncate;
    file->pMethods = &faulty_methods[kind];
    return SQLITE_OK;
}

static int install_faulty_disk(void **state) {
    (void)state;
    static sqlite3_vfs vfs;
    real_vfs = sqlite3_vfs_find(NULL);
    vfs = *real_vfs;
    vfs.zName = "faulty";
    vfs.xOpen = faulty_open;
    vfs.xDelete = faulty_delete;
    return sqlite3_vfs_register(&vfs, true);
}

static void arm(Fault fault, int step) {
    disk = (__typeof__(disk)){.fault = fault, .steps_left = step};
}

static const char *world_with_first_save(void) {
    arm(NO_FAULT, 0);
    const char *path = scratch_path("world");
    ash_world_delete(path, NULL);
    Store *store = saves_create(path);
    AshError error;
    assert_ok(saves_write(store, 1, &error), error);
    store_close(store);
    return path;
}

static void assert_one_file(void) {
    AshNames names = ash_folder_list(scratch_path(""));
    assert_int_equal(names.count, 1);
    ash_names_free(&names);
}

/* Returns whether the save had that many steps. */
static bool fail_at(Fault fault, int step, bool try_again) {
    const char *path = world_with_first_save();
    AshError error;
    Store *store = store_open(path, &error);
    assert_ok(store, error);
    arm(fault, step);
    bool saved = saves_write(store, 2, &error), struck = disk.struck;
    assert_int_equal(saved, !struck);
    if (!saved) assert_contains(error.message, "world: cannot save: the disk");
    if (try_again) {
        arm(NO_FAULT, 0);
        assert_int_equal(saves_verify(store), saved ? 2 : 1);
        assert_ok(saves_write(store, 2, &error), error);
    }
    store_close(store);
    arm(NO_FAULT, 0);
    assert_int_equal(saves_verify_file(path), saved || try_again ? 2 : 1);
    assert_one_file();
    return struck;
}

static void a_failed_step_keeps_the_last_save_and_a_later_one_succeeds(void **state) {
    (void)state;
    int step = 0;
    while (fail_at(FAIL_ONCE, step, true)) step++;
    assert_true(step > 20);
}

static void a_disk_that_stays_full_keeps_the_last_save(void **state) {
    (void)state;
    int step = 0;
    while (fail_at(STAY_FULL, step, false) && fail_at(STAY_FULL, step, true)) step++;
    assert_true(step > 20);
}

static bool crash_at(const char *path, int step) {
    pid_t child = fork();
    if (child == 0) {
        Store *store = store_open(path, NULL);
        arm(CRASH, step);
        _exit(store && saves_write(store, 2, NULL) ? 0 : 1);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(status == 0 || WTERMSIG(status) == SIGKILL);
    return status != 0;
}

static void a_crash_at_any_step_leaves_a_whole_save(void **state) {
    (void)state;
    int step = 0;
    for (bool crashed = true; crashed; step++) {
        const char *path = world_with_first_save();
        crashed = crash_at(path, step);
        if (step % 2) {
            AshError error;
            Store *reader = store_open_read_only(path, &error);
            assert_ok(reader, error);
            assert_int_equal(saves_verify(reader), crashed ? 1 : 2);
            store_close(reader);
        }
        assert_int_equal(saves_verify_file(path), crashed ? 1 : 2);
        assert_one_file();
    }
    assert_true(step > 20);
}

static void a_crashed_worlds_journal_never_reaches_a_new_world(void **state) {
    (void)state;
    for (int step = 0; crash_at(world_with_first_save(), step); step += 5) {
        const char *path = scratch_path("world");
        assert_true(ash_file_remove(path, NULL));
        store_close(saves_create(path));
        assert_int_equal(saves_sql(path, "SELECT count(*) FROM sections"), 0);
    }
}

/* What a power cut needs: journal synced, then file written and synced, then journal removed. */
static void a_save_syncs_in_order_before_it_returns(void **state) {
    (void)state;
    Store *store = store_open(world_with_first_save(), NULL);
    arm(CRASH, INT32_MAX);
    assert_true(saves_write(store, 2, NULL));
    assert_true(disk.steps_left < INT32_MAX);
    assert_false(disk.out_of_order || disk.database_unsynced);

    arm(CRASH, INT32_MAX);
    SavedState same = {"number", "2"};
    assert_true(store_write(store, saves_table(), &(SaveBatch){.states = {&same, 1, 0}}, NULL));
    assert_int_equal(disk.steps_left, INT32_MAX);
    store_close(store);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failed_step_keeps_the_last_save_and_a_later_one_succeeds),
        cmocka_unit_test(a_disk_that_stays_full_keeps_the_last_save),
        cmocka_unit_test(a_crash_at_any_step_leaves_a_whole_save),
        cmocka_unit_test(a_crashed_worlds_journal_never_reaches_a_new_world),
        cmocka_unit_test(a_save_syncs_in_order_before_it_returns),
    };
    return cmocka_run_group_tests(tests, install_faulty_disk, saves_release);
}
