/* The tables of a world file, its version, and the rows that are not sections. */
#ifndef STORE_SCHEMA_H
#define STORE_SCHEMA_H

#include "base/held_file.h"
#include "store/database.h"
#include "store/store.h"

/* Step n takes a file from format version n to n + 1; version 0 is an empty database. */
typedef struct Schema {
    const char *const *steps;
    int version;
} Schema;

extern const Schema world_schema;

/* Whether it is a world that this program can read. Looks at the first bytes only, so that SQLite
 * never touches a file that is not ours. */
bool schema_identify(const HeldFile *file, const char *path, AshError *error);

/* Whether it is a world, but of a later format. */
bool schema_is_newer(const HeldFile *file);

/* Whether a row of the sections table lies within the world. */
bool schema_is_section_place(int64_t x, int64_t z, int64_t level);

/* Runs the steps from `version` on, within the caller's transaction. */
void schema_apply(Database *database, const Schema *schema, int version);

/* Brings an older file up to date, after copying it to PATH.vVERSION. If it is only to be read, it
 * is left as it is, and `database` becomes a copy in memory. */
bool schema_migrate(Database *database, const Schema *schema, bool read_only, const char *path,
                    AshError *error);

/* These too work within the caller's transaction. */
void schema_write_info(Database *database, const WorldInfo *info);
void schema_read_info(Database *database, WorldInfo *info);
void schema_write_states(Database *database, const StateList *states);
void schema_read_states(Database *database, StateList *states);
void schema_add_block_names(Database *database, const char *const *names, int count);

/* Adds a problem, under `name`, for each of those rows that fails its checksum; a row without one
 * passes. Returns whether the seed and the preset do. */
bool schema_check_rows(Database *database, const char *name, AshProblems *problems);

/* Makes every checksum that of what its row now holds. */
void schema_accept_rows(Database *database);

#endif
