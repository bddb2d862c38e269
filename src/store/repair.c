/* Makes a sound copy of a damaged world. SQLite never opens the original, since even reading a file
 * makes it undo a save that was cut short. */
#include "ashlar/check.h"
#include "store/salvage.h"
#include "store/schema.h"

/* Whatever else is wrong with a header, one that says "newer" is believed. */
static bool check_not_newer(const char *path, AshError *error) {
    HeldFile *file = held_file_open(path, error);
    bool readable = file && (!schema_is_newer(file) || schema_identify(file, path, error));
    held_file_close(file);
    return readable;
}

static bool copy_file(const char *from, const char *to, AshError *error) {
    Bytes bytes = {0};
    bool done = file_read(from, MAX_SALVAGE_BYTES, &bytes, error) &&
                file_create_whole(to, bytes.data, bytes.size, error);
    free(bytes.data);
    return done;
}

/* Has SQLite play the journal into a draft, and reads that. */
static bool read_rolled_back(const AshRepairDesc *desc, const char *journal, Bytes *bytes,
                             AshError *error) {
    char *draft = string_format("%s.draft", desc->copy);
    char *draft_journal = string_format("%s-journal", draft);
    bool done = database_make_room(draft, error) && copy_file(desc->path, draft, error);
    if (done) {
        done = copy_file(journal, draft_journal, error);
        Database database = database_open(draft);
        database_run(&database, "PRAGMA user_version");
        database_close(&database);
        done = done && file_read(draft, MAX_SALVAGE_BYTES, bytes, error);
        ash_file_remove(draft, NULL);
        ash_file_remove(draft_journal, NULL);
    }
    free(draft_journal);
    free(draft);
    return done;
}

static bool read_last_save(const AshRepairDesc *desc, Bytes *bytes, AshError *error) {
    char *resolved = path_resolve(desc->path);
    char *journal = string_format("%s-journal", resolved ? resolved : desc->path);
    double modified = ash_file_info(desc->path).modified;
    bool done = ash_file_info(journal).size > 0
                    ? read_rolled_back(desc, journal, bytes, error)
                    : file_read(desc->path, MAX_SALVAGE_BYTES, bytes, error);
    free(journal);
    free(resolved);
    if (!done || ash_file_info(desc->path).modified == modified) return done;
    return ash_fail(error, "%s: another program is saving it; close that first", desc->path);
}

static bool borrow_terrain(Database *database, const char *path, AshError *error) {
    WorldInfo info = {0};
    Store *store = store_open_read_only(path, error);
    bool found = store && store_read_info(store, &info, error);
    store_close(store);
    if (found) schema_write_info(database, &info);
    world_info_free(&info);
    return found;
}

static bool write_copy(const AshRepairDesc *desc, Salvage *salvage, AshError *error) {
    if (salvage->rows == 0) {
        return ash_fail(error, "%s: is not an Ashlar world, or nothing is left of it", desc->path);
    }
    if (!salvage->has_terrain && !desc->terrain_from) {
        return ash_fail(error,
                        "%s: its seed and preset are lost; name a backup, or a new world with the "
                        "same ones, with --terrain-from",
                        desc->path);
    }
    Database *database = &salvage->database;
    bool borrows = desc->terrain_from && (!salvage->has_terrain || salvage->doubts_terrain);
    if (borrows && !borrow_terrain(database, desc->terrain_from, error)) return false;
    const char *failure = database_end(database);
    if (failure) return ash_fail(error, "%s: cannot repair it: %s", desc->path, failure);
    return database_write_new_file(database, desc->copy, error);
}

/* SQLite's own files are named after a database, and are removed with no questions asked. */
static bool check_name(const char *path, AshError *error) {
    if (!path_has_extension(path, "-journal") && !path_has_extension(path, "-wal")) return true;
    return ash_fail(error, "%s: has the name of a world's journal; rename it first", path);
}

bool ash_world_repair(const AshRepairDesc *desc, AshProblems *losses, AshError *error) {
    Bytes bytes = {0};
    bool done = check_name(desc->path, error) && check_name(desc->copy, error) &&
                check_not_newer(desc->path, error) &&
                database_check_neighbours(desc->path, error) && read_last_save(desc, &bytes, error);
    if (done) {
        Salvage salvage = salvage_world(bytes, desc->path, losses);
        done = write_copy(desc, &salvage, error);
        database_close(&salvage.database);
    }
    free(bytes.data);
    return done;
}
