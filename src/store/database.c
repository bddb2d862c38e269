#include "store/database.h"

#include <string.h>
#include <zlib.h>

#include "base/files.h"
#include "base/held_file.h"
#include "base/memory.h"

enum { PATIENCE_MILLISECONDS = 10000, PRIMARY_CODE_MASK = 0xFF };

const char DATABASE_DAMAGED[] = "the file is damaged";

static const char *describe(int code) {
    if (code == SQLITE_READONLY_DBMOVED) return "the file was moved or deleted while it was open";
    switch (code & PRIMARY_CODE_MASK) {
    case SQLITE_FULL:
        return "the disk is full";
    case SQLITE_IOERR:
        return "the disk reported an error, or is full";
    case SQLITE_BUSY:
        return "another program is keeping the file locked";
    case SQLITE_READONLY:
        return "the file or its folder is read-only";
    case SQLITE_CANTOPEN:
        return "the file or its journal cannot be opened";
    case SQLITE_ERROR: /* the statements are fixed, so a table is not what it should be */
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        return DATABASE_DAMAGED;
    default:
        return sqlite3_errstr(code);
    }
}

void database_fail(Database *database, const char *cause) {
    if (!database->failure) database->failure = cause;
}

static void check(Database *database, int code) {
    if (code == SQLITE_OK || code == SQLITE_ROW || code == SQLITE_DONE) return;
    database_fail(database, describe(code));
}

static void find_checksum(sqlite3_context *result, int count, sqlite3_value **values) {
    uLong sum = 0;
    for (int i = 0; i < count; i++) {
        const unsigned char *text = sqlite3_value_text(values[i]);
        if (text) sum = crc32_z(sum, text, (size_t)sqlite3_value_bytes(values[i]) + 1);
    }
    sqlite3_result_int64(result, (sqlite3_int64)sum);
}

Database database_open(const char *path) {
    /* With "./" in front, SQLite gives no meaning to ":memory:" or "file:". */
    char *name = path ? string_format("%s%s", *path == '/' ? "" : "./", path) : NULL;
    int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | SQLITE_OPEN_EXRESCODE;
    Database database = {0};
    check(&database, sqlite3_open_v2(name ? name : ":memory:", &database.connection, flags, NULL));
    free(name);
    if (database.failure) return database;

    sqlite3_busy_timeout(database.connection, PATIENCE_MILLISECONDS);
    /* Worlds are passed around, so no code that one holds may run. */
    sqlite3_db_config(database.connection, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
    sqlite3_db_config(database.connection, SQLITE_DBCONFIG_ENABLE_VIEW, 0, NULL);
    sqlite3_db_config(database.connection, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL);
    sqlite3_drop_modules(database.connection, NULL);
    sqlite3_create_function(database.connection, "checksum_of", -1, SQLITE_UTF8 | SQLITE_DIRECTONLY,
                            NULL, find_checksum, NULL, NULL);
    /* EXTRA also syncs the removal of the journal, which is the moment of commit. */
    database_run(&database, "PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON;"
                            "PRAGMA synchronous = EXTRA");
    return database;
}

void database_close(Database *database) {
    sqlite3_close(database->connection);
    *database = (Database){0};
}

static const struct {
    const char *suffix;
    uint8_t first_byte; /* or 0, before SQLite has finished the file's header */
} neighbours[] = {{"-journal", 0xD9}, {"-wal", 0x37}, {"-shm", 0x18}};

/* A journal that ends with this mark names a further file, anywhere, which SQLite would delete. It
 * comes of a transaction over several databases, and no save is one. */
static const uint8_t NAMES_ANOTHER_FILE[] = {0xD9, 0xD5, 0x05, 0xF9, 0x20, 0xA1, 0x63, 0xD7};

static bool is_foreign(const char *path, uint8_t own_first_byte) {
    PathKind kind = path_kind(path);
    if (kind != PATH_FILE) return kind != PATH_ABSENT;
    HeldFile *file = held_file_open(path, NULL);
    if (!file) return false;
    uint8_t first = 0, last[sizeof NAMES_ANOTHER_FILE] = {0};
    held_file_read(file, 0, &first, 1);
    held_file_read(file, -(int64_t)sizeof last, last, sizeof last);
    held_file_close(file);
    return (first != 0 && first != own_first_byte) ||
           memcmp(last, NAMES_ANOTHER_FILE, sizeof last) == 0;
}

bool database_check_neighbours(const char *path, AshError *error) {
    char *resolved = path_resolve(path);
    bool clear = true;
    for (int i = 0; clear && i < COUNT_OF(neighbours); i++) {
        char *name = string_format("%s%s", resolved ? resolved : path, neighbours[i].suffix);
        if (is_foreign(name, neighbours[i].first_byte))
            clear = ash_fail(error, "%s: saving needs the name %s; rename one of them", path, name);
        free(name);
    }
    free(resolved);
    return clear;
}

bool database_make_room(const char *path, AshError *error) {
    if (ash_file_info(path).exists) {
        return ash_fail(error, "%s: already exists, and is never overwritten", path);
    }
    if (!database_check_neighbours(path, error)) return false;
    for (int i = 0; i < COUNT_OF(neighbours); i++) {
        char *name = string_format("%s%s", path, neighbours[i].suffix);
        ash_file_remove(name, NULL);
        free(name);
    }
    return true;
}

bool database_write_new_file(const Database *database, const char *path, AshError *error) {
    if (!database_make_room(path, error)) return false;
    sqlite3_int64 size = 0;
    void *image = sqlite3_serialize(database->connection, "main", &size, 0);
    bool done = image ? file_create_whole(path, image, (size_t)size, error)
                      : ash_fail(error, "%s: out of memory", path);
    sqlite3_free(image);
    return done;
}

void database_run(Database *database, const char *sql) {
    if (database->failure) return;
    check(database, sqlite3_exec(database->connection, sql, NULL, NULL, NULL));
}

void database_begin(Database *database, Transaction kind) {
    database_run(database, kind == TRANSACTION_WRITE ? "BEGIN IMMEDIATE" : "BEGIN");
}

const char *database_end(Database *database) {
    database_run(database, "COMMIT");
    if (database->connection && !sqlite3_get_autocommit(database->connection)) {
        sqlite3_exec(database->connection, "ROLLBACK", NULL, NULL, NULL);
    }
    const char *failure = database->failure;
    database->failure = NULL;
    return failure;
}

const char *database_replace(Database *database, const Database *source) {
    sqlite3_backup *copy =
        sqlite3_backup_init(database->connection, "main", source->connection, "main");
    if (!copy) return describe(sqlite3_errcode(database->connection));
    int code = sqlite3_backup_step(copy, -1);
    sqlite3_backup_finish(copy);
    return code == SQLITE_DONE ? NULL : describe(code);
}

Query query_begin(Database *database, const char *sql) {
    Query query = {.database = database};
    if (database->failure) return query;
    check(database, sqlite3_prepare_v2(database->connection, sql, -1, &query.statement, NULL));
    return query;
}

void query_end(Query *query) {
    sqlite3_finalize(query->statement);
    query->statement = NULL;
}

void query_bind_int(Query *query, int64_t value) {
    if (query->database->failure) return;
    check(query->database, sqlite3_bind_int64(query->statement, ++query->bound, value));
}

void query_bind_text(Query *query, const char *text) {
    if (query->database->failure) return;
    check(query->database,
          sqlite3_bind_text(query->statement, ++query->bound, text ? text : "", -1, SQLITE_STATIC));
}

void query_bind_bytes(Query *query, const void *bytes, size_t size) {
    if (query->database->failure) return;
    check(query->database,
          sqlite3_bind_blob64(query->statement, ++query->bound, bytes, size, SQLITE_STATIC));
}

bool query_next(Query *query) {
    if (query->database->failure) return false;
    int code = sqlite3_step(query->statement);
    if (code == SQLITE_ROW) return true;
    check(query->database, code);
    sqlite3_reset(query->statement);
    query->bound = 0;
    return false;
}

int64_t query_int(const Query *query, int column) {
    return sqlite3_column_int64(query->statement, column);
}

const char *query_text(const Query *query, int column) {
    const char *text = (const char *)sqlite3_column_text(query->statement, column);
    return text ? text : "";
}

const void *query_bytes(const Query *query, int column, size_t *size) {
    const void *bytes = sqlite3_column_blob(query->statement, column);
    *size = (size_t)sqlite3_column_bytes(query->statement, column);
    return bytes;
}
