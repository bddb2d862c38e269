/* SQLite, with errors that stick.
 *
 * After one step fails, every later one does nothing, so a piece of work is straight-line code
 * between database_begin and database_end, and only the end is checked. Use a database from one
 * thread at a time. */
#ifndef STORE_DATABASE_H
#define STORE_DATABASE_H

#include <sqlite3.h>

#include "ashlar/base.h"

typedef struct Database {
    sqlite3 *connection;
    const char *failure; /* the first cause since database_end, or NULL */
} Database;

/* The one cause that callers tell from the others, by its address. */
extern const char DATABASE_DAMAGED[];

/* The path is a file's name and nothing else; NULL is a database in memory. Never makes a file. A
 * failure shows at the first database_end. Statements may call checksum_of(...): the CRC-32 of its
 * values as text, each with a zero byte after it. */
Database database_open(const char *path);
void database_close(Database *database);

/* SQLite takes any PATH-journal, PATH-wal or PATH-shm for its own, and deletes it. This fails if
 * one of them is something else: a world called "travel-journal" beside one called "travel", a
 * link, or a journal that no save wrote. */
bool database_check_neighbours(const char *path, AshError *error);

/* Fails unless a new database may take this name. Removes the journal of one that crashed and was
 * then deleted, which SQLite would play into the new one. */
bool database_make_room(const char *path, AshError *error);

/* Writes a copy that appears whole or not at all. Refuses to overwrite. */
bool database_write_new_file(const Database *database, const char *path, AshError *error);

/* Starts a transaction. One for writing waits until no other connection is writing. */
typedef enum Transaction { TRANSACTION_READ, TRANSACTION_WRITE } Transaction;
void database_begin(Database *database, Transaction kind);

/* Commits and returns NULL, or rolls back and returns the cause, which is a constant string. */
const char *database_end(Database *database);

/* Fails the work for a reason of the caller's own, unless it has failed already. */
void database_fail(Database *database, const char *cause);

/* Replaces all that a database holds in one transaction of its own. Returns as database_end. */
const char *database_replace(Database *database, const Database *source);

/* Runs statements that take no values. */
void database_run(Database *database, const char *sql);

typedef struct Query {
    Database *database;
    sqlite3_stmt *statement;
    int bound; /* how many of its ? have a value */
} Query;

Query query_begin(Database *database, const char *sql);
void query_end(Query *query);

/* Each gives the next ? its value, which must last until the query has run. */
void query_bind_int(Query *query, int64_t value);
void query_bind_text(Query *query, const char *text); /* NULL is "" */
void query_bind_bytes(Query *query, const void *bytes, size_t size);

/* Runs to the next row. After the last one it returns false, and is ready for new values. */
bool query_next(Query *query);

/* Columns of the current row. Text is never NULL. */
int64_t query_int(const Query *query, int column);
const char *query_text(const Query *query, int column);
const void *query_bytes(const Query *query, int column, size_t *size);

#endif
